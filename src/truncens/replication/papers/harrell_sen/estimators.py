"""The paper's estimators for many samples at once, and the bound on their variances."""

from typing import NamedTuple

import numpy as np

from truncens import unrestricted_variables
from truncens.concomitant.fit import stopped_at_failure, with_x_first
from truncens.concomitant.gupta import gupta_weights, normal_scores
from truncens.likelihood.derivatives import Derivatives, evaluate
from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.rank_quadrature import normal_quantile
from truncens.summary import Moments


class PairMoments(NamedTuple):
    """The statistics (5.1), with divisor k, for any number of samples."""

    mean_x: Numeric
    mean_y: Numeric
    sxx: Numeric
    syy: Numeric
    sxy: Numeric


def estimates_given_y(
    sample: PairMoments, mu_y: Numeric, sigma_y: Numeric
) -> tuple[Numeric, Numeric, Numeric]:
    """μ_x, σ_x and ρ by (5.9), (5.8) and (5.7), given estimates for y."""
    slope = sample.sxy / sample.syy
    mu_x = sample.mean_x + slope * (mu_y - sample.mean_y)
    sigma_x = np.sqrt(sample.sxx + slope * slope * (sigma_y * sigma_y - sample.syy))
    return mu_x, sigma_x, slope * sigma_y / sigma_x


def quadratic_terms(n: int, k: int) -> tuple[Array, Array]:
    """a and b in E(x_i − Watterson's mean)² = σ_x²·(a_i + ρ²·b_i), which is (3.4) to (3.6)."""
    to_residuals = np.eye(k) - gupta_weights(n, k)[0]
    a = np.vecdot(to_residuals, to_residuals)
    covariance = rank_quadrature.covariances(normal_quantile, n, k)
    b = np.vecdot(to_residuals @ covariance, to_residuals) + normal_scores(n, k) ** 2 - a
    return a, b


def information_bound(n: int, k: int, rho: float) -> Array:
    """The inverse Fisher information at unit sds, for μ_x, μ_y, σ_x, σ_y and ρ: (4.6) to (4.20).

    It is assembled from the factorised likelihood, and not from those fifteen formulas. The
    observed information is linear in the data's sums, so their expectations can stand in for them.
    Only the last observed y enters otherwise, and we integrate over that.
    """
    mean = normal_scores(n, k).mean()
    variance = rank_quadrature.single_moments(normal_quantile, n, k, power=2).mean() - mean**2
    u, rest, weights = rank_quadrature.beta_rule(k, n + 1 - k)
    last = normal_quantile(u, rest)
    statistics = stopped_at_failure(n, k, np.full(len(u), mean), np.full(len(u), variance), last)
    expected = Derivatives(*np.vecdot(evaluate(statistics, 0.0, 1.0), weights))
    of_y = unrestricted_variables.univariate(0.0, 1.0, expected.covariance(0.0, 1.0), 0.0)

    # The expected moments of the observed pairs, with x = ρy + an independent error.
    covariance = variance * np.array([[1, rho], [rho, rho * rho]]) + np.diag([0, 1 - rho * rho])
    pairs = Moments(k, mean * np.array([1, rho]), covariance)
    _, bound = with_x_first(unrestricted_variables.extend(of_y, pairs))
    return bound
