"""Tests section 3's claim that the optimal quadratic estimator of σX² gains little over (3.3).

Both estimators are quadratic forms X′AX in the k concomitants. With σX = 1, those are
X = μX + ρZ + √(1 − ρ²) e, where Z holds the standard normal order statistics and e is independent
noise. We require A1 = 0, as (3.3) does, since otherwise the variance would depend on μX. With
M = E ZZ′, the mean of the form is then

    (1 − ρ²) tr A + ρ² tr AM,

so it is unbiased at every ρ if tr A = tr AM = 1. At ρ = 0 its variance is exactly 2 tr A², which
the paper's optimal estimator minimises. At any other ρ the variance needs the fourth product
moments of Z, so we simulate it. At ρ = 0 the simulation checks the exact value.
"""

from typing import NamedTuple

import numpy as np

from truncens.concomitant.gupta import gupta_weights, normal_scores
from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import mean_and_error


class Estimators(NamedTuple):
    """An array for each of the two estimators."""

    simple: Array  # (3.3), with the weights (3.7) from the corrected (3.5)
    optimal: Array


class SimpleAgainstOptimal:
    """Collects both estimates from the simulated samples of one design."""

    def __init__(self, n: int, k: int, rho: Array) -> None:
        self.design = {"n": n, "k": k}
        self.rho = rho
        self.forms = matrices(n, k)
        self.simple: list[Array] = []
        self.optimal: list[Array] = []

    def add(self, y: Array, errors: Array) -> None:
        self.simple.append(_estimates(self.forms.simple, y, errors, self.rho))
        self.optimal.append(_estimates(self.forms.optimal, y, errors, self.rho))

    def rows(self) -> list[Record]:
        """Return the comparison at each correlation."""
        simple = np.hstack(self.simple)
        optimal = np.hstack(self.optimal)
        rows = []
        for i, rho in enumerate(self.rho):
            simulated = Estimators(simple[i], optimal[i])
            rows.append(self.design | {"rho": rho} | _compare(self.forms, simulated, rho))
        return rows


def matrices(n: int, k: int) -> Estimators:
    """Return each estimator's matrix A."""
    scores = normal_scores(n, k)
    covariance = rank_quadrature.covariances(rank_quadrature.normal_quantile, n, k)
    mean_products = covariance + np.outer(scores, scores)
    return Estimators(_simple_matrix(n, k, mean_products), _optimal_matrix(k, mean_products))


def _simple_matrix(n: int, k: int, mean_products: Array) -> Array:
    """Return the matrix of Σ cᵢ (Xᵢ − Watterson's estimate)², with the shortest unbiased c."""
    watterson_weights, _ = gupta_weights(n, k)
    to_residuals = np.eye(k) - watterson_weights
    # The mean of each squared residual, at ρ = 0 and at ρ = 1.
    if_independent = np.vecdot(to_residuals, to_residuals)
    if_identical = np.vecdot(to_residuals @ mean_products, to_residuals)
    weights, *_ = np.linalg.lstsq(np.array([if_independent, if_identical]), np.ones(2))
    return to_residuals.T @ np.diag(weights) @ to_residuals


def _optimal_matrix(k: int, mean_products: Array) -> Array:
    """Return the A with the least tr A², among those with A1 = 0 and tr A = tr AM = 1.

    Let H subtract a vector's mean. Then A1 = 0 says that A = HAH, and the other two conditions say
    that A has an inner product of 1 with H and with HMH. Least squares gives the shortest such A.
    It is a combination of H and HMH, and so does have A1 = 0.
    """
    centring = np.eye(k) - 1 / k
    conditions = np.array([centring.ravel(), (centring @ mean_products @ centring).ravel()])
    entries, *_ = np.linalg.lstsq(conditions, np.ones(2))
    return entries.reshape(k, k)


def _estimates(matrix: Array, y: Array, errors: Array, rho: Array) -> Array:
    """Return X′AX, with a row for each correlation and a column for each sample.

    `y` and `errors` have a row for each rank, and X = ρy + √(1 − ρ²) errors.
    """
    times_y = matrix @ y
    yy = np.einsum("ij,ij->j", y, times_y)
    ye = np.einsum("ij,ij->j", errors, times_y)
    ee = np.einsum("ij,ij->j", errors, matrix @ errors)
    sd_of_error = np.sqrt(1 - rho * rho)
    coefficients = np.column_stack([rho * rho, 2 * rho * sd_of_error, sd_of_error * sd_of_error])
    return coefficients @ np.array([yy, ye, ee])


def _compare(forms: Estimators, simulated: Estimators, rho: float) -> Record:
    """Return the variances of the simulated estimates at one correlation, and their ratio.

    The ratio is the efficiency of (3.3), relative to the optimal estimator. The exact values are
    left empty unless ρ = 0.
    """
    # Both estimators have the mean 1, so a variance is the mean of these.
    squares_of_simple = (simulated.simple - 1) ** 2
    squares_of_optimal = (simulated.optimal - 1) ** 2
    efficiency = squares_of_optimal.mean() / squares_of_simple.mean()
    # The delta method, for a ratio of two means from the same samples.
    influence = (squares_of_optimal - efficiency * squares_of_simple) / squares_of_simple.mean()
    exact = {
        "exact_variance_simple": 2 * np.sum(forms.simple**2),
        "exact_variance_optimal": 2 * np.sum(forms.optimal**2),
        "exact_efficiency": np.sum(forms.optimal**2) / np.sum(forms.simple**2),
    }
    return {
        **mean_and_error("mean_simple", simulated.simple),
        **mean_and_error("mean_optimal", simulated.optimal),
        **mean_and_error("variance_simple", squares_of_simple),
        **mean_and_error("variance_optimal", squares_of_optimal),
        "efficiency": efficiency,
        "efficiency_mcse": influence.std(ddof=1) / np.sqrt(len(influence)),
        **mean_and_error("negative_simple", simulated.simple < 0),
        **mean_and_error("negative_optimal", simulated.optimal < 0),
        **(exact if rho == 0 else dict.fromkeys(exact, "")),
    }
