"""The values of a sample's density, likelihood and derivatives: (1) to (16), and (19)."""

from collections.abc import Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize, stats

from truncens.numerics.arrays import Array
from truncens.replication.evidence.calculus import gradient
from truncens.replication.papers.bhattacharyya.cases.parent import Selection, share_by_quadrature
from truncens.replication.papers.bhattacharyya.inputs import Law, Rule
from truncens.replication.papers.bhattacharyya.names import (
    CORRELATIONS,
    MEANS,
    PARAMETERS,
    RESTRICTED,
    SDS,
)
from truncens.replication.papers.bhattacharyya.parameters import (
    correlation_matrix,
    covariance_matrix,
    moments_of,
    sample_symbols,
)
from truncens.replication.papers.bhattacharyya.selection import is_selected
from truncens.selected.fit import fit_selected

CANDIDATES = 400  # from whom a sample is selected
FEWEST_FOR_STATISTICS = 4  # with fewer, a sample's correlation matrix is singular


def draw_selected(law: Law, rng: np.random.Generator) -> Array:
    """Return the scores of those who pass, with a row for each."""
    parameters = moments_of(law)
    covariance = covariance_matrix(parameters)
    scores = rng.multivariate_normal(parameters[MEANS], covariance, CANDIDATES, method="cholesky")
    return scores[is_selected(scores, law["rule"])]


class Trainees(Selection):
    """The `scores` of a selected sample, with scipy's density at the given parameters."""

    def __init__(self, scores: ArrayLike, **law: Any) -> None:
        super().__init__(**law)
        self.scores = np.array(scores, float)
        self.n = len(self.scores)
        self.X1, self.X2, self.X3 = self.scores[0]  # (1) is tested on the first candidate

        standard = (self.scores - self.parameters[MEANS]) / self.parameters[SDS]
        self.sums = standard.sum(axis=0)
        self.sums_of_products = standard.T @ standard
        self.correlation = correlation_matrix(self.parameters)
        self.cofactors = np.linalg.inv(self.correlation) * np.linalg.det(self.correlation)

        log_densities = self.log_densities(self.parameters)
        self.f = np.exp(log_densities[0])  # the density of the first candidate
        self.L = log_densities.sum()  # the log-likelihood

        if self.n >= FEWEST_FOR_STATISTICS:
            correlations = np.corrcoef(self.scores.T)[np.triu_indices(3, 1)]
            statistics = np.array([*self.scores.mean(0), *self.scores.std(0), *correlations])
            for name, value in sample_symbols(statistics).items():
                setattr(self, name, value)

    def X(self, i: int, alpha: int) -> float:
        """Return score i of candidate α. The paper counts both from 1."""
        return self.scores[alpha - 1, i - 1]

    def sigmai(self, i: int) -> float:
        """Return the standard deviation of score i."""
        return self.parameters[SDS][i - 1]

    def R(self, i: int, j: int) -> float:
        """Return a cofactor of the correlation matrix."""
        return self.cofactors[i - 1, j - 1]

    def C(self, i: int, j: int) -> float:
        """Return the sum of products of standard scores i and j, or the sum of i if j is 0."""
        if j == 0:
            return self.sums[i - 1]
        return self.sums_of_products[i - 1, j - 1]

    def log_densities(self, parameters: Array) -> Array:
        """Return the log-density of each candidate, at any values of the nine parameters."""
        normal = stats.multivariate_normal(parameters[MEANS], covariance_matrix(parameters))
        log_share = np.log(self.share(parameters[RESTRICTED]))
        return np.atleast_1d(normal.logpdf(self.scores)) - log_share

    @cached_property
    def _slopes_of_L(self) -> Array:
        return gradient(lambda parameters: self.log_densities(parameters).sum(), self.parameters)

    def Derivative(self, of: str, name: str) -> float:
        """Return the numerical derivative of G or of L in the named parameter."""
        if of == "G":
            return self.slopes_of_G[name]
        return self._slopes_of_L[PARAMETERS.index(name)]


class ByConditioning(Trainees):
    """The density is a product over the scores, each given the earlier ones. G is by quadrature."""

    def log_densities(self, parameters: Array) -> Array:
        root = np.linalg.cholesky(covariance_matrix(parameters))
        whitened = np.linalg.solve(root, (self.scores - parameters[MEANS]).T).T
        conditionals = stats.norm.logpdf(whitened) - np.log(root.diagonal())
        log_share = np.log(share_by_quadrature(parameters[RESTRICTED], self.rule))
        return conditionals.sum(axis=1) - log_share


class ByMatrices(Trainees):
    """The derivatives of L in ρ13 and ρ23 come from the matrix formula for a normal sample."""

    def Derivative(self, of: str, name: str) -> float:
        inverse = np.linalg.inv(self.correlation)
        slopes = inverse @ self.sums_of_products @ inverse - self.n * inverse
        return {"rho13": slopes[0, 2], "rho23": slopes[1, 2]}[name]


def _trainees_at(parameters: Array, scores: Array, rule: Rule) -> Trainees:
    mean = parameters[MEANS]
    return Trainees(
        scores, rule=rule, mean=mean, sd=parameters[SDS], correlation=parameters[CORRELATIONS]
    )


def at_the_maximum(scores: Array, rule: Rule, **_: object) -> Trainees:
    """Return a sample with the parameters at the library's estimates."""
    fit = fit_selected(scores, **rule)
    return _trainees_at(np.array(list(fit.estimates.values())), scores, rule)


def at_partial_maximum(names: Sequence[str], scores: Array, **law: Any) -> Trainees:
    """Return a sample with the named parameters of X3 at the values that maximise its likelihood.

    The other parameters keep their true values.
    """
    truth = np.concatenate([law["mean"], law["sd"], law["correlation"]], dtype=float)
    free = [PARAMETERS.index(name) for name in names]

    def with_values(values: Array) -> Array:
        parameters = truth.copy()
        parameters[free] = values
        return parameters

    def log_likelihood_of_x3(values: Array) -> float:
        """Return the log-likelihood of X3 given the two tests. No other part involves `names`."""
        parameters = with_values(values)
        root = np.linalg.cholesky(covariance_matrix(parameters))
        residual_sd = root[2, 2]
        standard_residuals = np.linalg.inv(root)[2] @ (scores - parameters[MEANS]).T
        return -standard_residuals @ standard_residuals / 2 - len(scores) * np.log(residual_sd)

    slopes = partial(gradient, log_likelihood_of_x3, step=2e-4)
    solution = optimize.root(slopes, truth[free], tol=1e-12)
    return _trainees_at(with_values(solution.x), scores, law["rule"])
