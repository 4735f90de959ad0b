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


class Parameters(NamedTuple):
    """A value for each of the five parameters, in the order of the paper's information matrix."""

    mu_x: Numeric
    mu_y: Numeric
    sigma_x: Numeric
    sigma_y: Numeric
    rho: Numeric


class PairMoments(NamedTuple):
    """The statistics (5.1) of the observed pairs, with divisor k, for any number of samples."""

    mean_x: Numeric
    mean_y: Numeric
    sxx: Numeric  # the variance of x
    syy: Numeric  # the variance of y
    sxy: Numeric  # their covariance


def estimates_given_y(sample: PairMoments, mu_y: Numeric, sigma_y: Numeric) -> Parameters:
    """Return the given estimates of μY and σY, with the other three from (5.7) to (5.9)."""
    slope = sample.sxy / sample.syy
    mu_x = sample.mean_x + slope * (mu_y - sample.mean_y)
    sigma_x = np.sqrt(sample.sxx + slope * slope * (sigma_y * sigma_y - sample.syy))
    return Parameters(mu_x, mu_y, sigma_x, sigma_y, rho=slope * sigma_y / sigma_x)


def quadratic_terms(n: int, k: int) -> tuple[Array, Array]:
    """Return the a and b in E(Xᵢ − Watterson's estimate)² = σX² (aᵢ + ρ² bᵢ), (3.4) to (3.6)."""
    watterson_weights, _ = gupta_weights(n, k)
    to_residuals = np.eye(k) - watterson_weights
    a = np.vecdot(to_residuals, to_residuals)
    covariance = rank_quadrature.covariances(normal_quantile, n, k)
    b = np.vecdot(to_residuals @ covariance, to_residuals) + normal_scores(n, k) ** 2 - a
    return a, b


def information_bound(n: int, k: int, rho: float) -> Array:
    """Return the inverse of the information matrix (4.6) to (4.20), at unit standard deviations.

    It does not use those fifteen formulas. Instead, the likelihood is factorised into that of the
    lifetimes and that of the regression of x on y. The observed information is linear in the data's
    sums, so their expectations can stand in for them. Only the last observed lifetime enters
    otherwise, and we integrate over that.
    """
    mean = normal_scores(n, k).mean()
    variance = rank_quadrature.single_moments(normal_quantile, n, k, power=2).mean() - mean**2

    # The lifetimes: one sample for each quadrature node of the last, and then their average.
    below, above, weights = rank_quadrature.beta_rule(k, n + 1 - k)
    last = normal_quantile(below, above)
    samples = stopped_at_failure(n, k, np.full_like(last, mean), np.full_like(last, variance), last)
    expected = Derivatives(*np.vecdot(evaluate(samples, 0.0, 1.0), weights))
    of_y = unrestricted_variables.univariate(0.0, 1.0, expected.covariance(0.0, 1.0), 0.0)

    # The expected moments of the observed (y, x), where x is ρy plus an independent error.
    covariance = variance * np.array([[1, rho], [rho, rho * rho]]) + np.diag([0, 1 - rho * rho])
    pairs = Moments(k, mean * np.array([1, rho]), covariance)
    _, bound = with_x_first(unrestricted_variables.extend(of_y, pairs))
    return bound
