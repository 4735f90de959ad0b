"""Carries a fitted normal parent over to variables that were never restricted.

Selection on some variables leaves the regression of the others on them intact. The likelihood
then factorises: least squares on the observed units gives that regression, independently of the
restricted fit. This is Bhattacharyya, Rao and Kapoor's (19) and Harrell and Sen's (5.7) to (5.9).

Sampling error is carried along as a list of independent *sources*, each of unit variance. For each
source we keep the change that it makes in every estimate. The delta method is then only the chain
rule applied to those changes, and a covariance is a sum of their products.
"""

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array
from truncens.summary import Moments


class Parent(NamedTuple):
    """A fitted multivariate normal law, and its sampling error."""

    mean: Array
    covariance: Array
    # The changes in those two. The first axis of each runs over the sources of error.
    mean_errors: Array
    covariance_errors: Array
    log_likelihood: float

    def transformed(self, matrix: Array) -> "Parent":
        """The law of `matrix` times the variables. The log-likelihood is left as it is."""
        return Parent(
            mean=matrix @ self.mean,
            covariance=matrix @ self.covariance @ matrix.T,
            mean_errors=self.mean_errors @ matrix.T,
            covariance_errors=matrix @ self.covariance_errors @ matrix.T,
            log_likelihood=self.log_likelihood,
        )


def univariate(mu: float, sigma: float, covariance: Array, log_likelihood: float) -> Parent:
    """The parent of one variable, from estimates of (μ, σ) and their covariance matrix."""
    sd = np.sqrt(covariance.diagonal())
    r = covariance[0, 1] / (sd[0] * sd[1])
    # A Cholesky factor, with a row for each source and a column for each of μ and σ.
    errors = np.array([[1, r], [0, math.sqrt(max(1 - r * r, 0))]]) * sd
    return Parent(
        mean=np.array([mu]),
        covariance=np.array([[sigma**2]]),
        mean_errors=errors[:, :1],
        covariance_errors=2 * sigma * errors[:, 1:, None],
        log_likelihood=log_likelihood,
    )


def extend(parent: Parent, sample: Moments) -> Parent:
    """The parent with the variables that `sample` has beyond its own, added one at a time."""
    while len(parent.mean) < len(sample.mean):
        parent = _add_variable(parent, sample.leading(len(parent.mean) + 1))
    return parent


def _add_variable(parent: Parent, sample: Moments) -> Parent:
    """The parent with the sample's last variable, which is regressed on all the earlier ones."""
    new = len(parent.mean)  # the new variable's index, and the number of earlier ones
    root = np.linalg.cholesky(sample.covariance)
    whitening = np.linalg.inv(root[:new, :new])  # of the earlier variables, in the sample
    slopes = root[new, :new] @ whitening
    residual_variance = root[new, new] ** 2
    shift = parent.mean - sample.mean[:new]  # which undoes the selection

    # The new variable is a linear function of the earlier ones, plus an intercept and a residual.
    carried = parent.transformed(np.concatenate([np.eye(new), slopes[None]]))
    carried.mean[new] = sample.mean[new] + slopes @ shift
    carried.covariance[new, new] += residual_variance

    # The regression brings sources of its own: a slope on each whitened variable, then the
    # intercept, and then the residual variance.
    mean_errors = np.zeros((new + 2, new + 1))
    covariance_errors = np.zeros((new + 2, new + 1, new + 1))
    standard_error = math.sqrt(residual_variance / sample.n)  # of the intercept and of each slope
    slope_errors = standard_error * whitening
    mean_errors[:new, new] = slope_errors @ shift
    in_covariances = slope_errors @ carried.covariance[:new]
    covariance_errors[:new, new, :] += in_covariances
    covariance_errors[:new, :, new] += in_covariances
    mean_errors[-2, new] = standard_error
    covariance_errors[-1, new, new] = residual_variance * math.sqrt(2 / sample.n)

    of_regression = -sample.n * (math.log(2 * math.pi * residual_variance) + 1) / 2
    return Parent(
        mean=carried.mean,
        covariance=carried.covariance,
        mean_errors=np.concatenate([carried.mean_errors, mean_errors]),
        covariance_errors=np.concatenate([carried.covariance_errors, covariance_errors]),
        log_likelihood=parent.log_likelihood + of_regression,
    )


def parameters(parent: Parent, names: list[str]) -> tuple[dict[str, float], Array]:
    """The means, sds and correlations under `names`, and the covariance matrix of them all."""
    first, second = np.array(list(combinations(range(len(parent.mean)), 2))).T  # of each pair
    sd = np.sqrt(parent.covariance.diagonal())
    rho = parent.covariance[first, second] / (sd[first] * sd[second])

    log_sd_errors = parent.covariance_errors.diagonal(axis1=1, axis2=2) / (2 * sd * sd)
    rho_errors = parent.covariance_errors[:, first, second] / (sd[first] * sd[second])
    rho_errors -= rho * (log_sd_errors[:, first] + log_sd_errors[:, second])
    errors = np.concatenate([parent.mean_errors, log_sd_errors * sd, rho_errors], axis=1)

    values = np.concatenate([parent.mean, sd, rho]).tolist()
    return dict(zip(names, values, strict=True)), errors.T @ errors
