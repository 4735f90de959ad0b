"""The maximum-likelihood estimates of μ and σ, for samples that `existence` has not ruled out.

Without truncation the log-likelihood is concave, and one climb by Newton's method finds its peak.

Under truncation it may have a second peak. It may also rise for ever as σ grows, while the law
within the window nears an exponential or a uniform one. So unless the first peak is sharp, we climb
again from the best point of a wide scan, and the higher peak must beat the limit at infinite σ.
"""

from typing import NamedTuple

import numpy as np

from truncens.likelihood import single_fit, starting_values
from truncens.likelihood.constrained import INFINITE_SDS, FixedSigma, constrained_maximum
from truncens.likelihood.coordinates import Coordinates, NaturalCoordinates, OlsenCoordinates
from truncens.likelihood.derivatives import evaluate, rounding_error
from truncens.likelihood.starting_values import Start
from truncens.likelihood.statistics import SufficientStatistics
from truncens.numerics import newton
from truncens.numerics.arrays import Array, Numeric

# A peak is sharp if σ has at most this relative standard error. Then 1/σ² is five standard errors
# from zero, so the limiting laws, and the second peaks that lie towards them, are out of reach.
SHARP = 0.1
# A truncated law whose σ is more than this many of the data's sds is taken for its limiting law.
WIDEST = 1e3

# What a user is told when the search finds no estimate, without and with truncation.
TOO_FLAT = (
    "no finite estimate was found: the likelihood is too flat for its maximum to be located in "
    "double precision. More exactly observed values would pin it down"
)
TOO_WIDE = (
    "no finite estimate was found: the likelihood keeps rising, or stays level, as sigma grows and "
    "the law within the limits of truncation nears an exponential or uniform one"
)


class Maximum(NamedTuple):
    """The estimates of each sample, or NaN where it has none.

    `covariance` is that of (μ, σ), and has the shape (samples, 2, 2).
    """

    mu: Array
    sigma: Array
    covariance: Array
    log_likelihood: Array


def is_sharp(sigma: Numeric, covariance: Array) -> Array:
    """Whether each peak is sharp, given its σ and the covariance matrix of (μ, σ)."""
    return covariance[..., 1, 1] <= (SHARP * sigma) ** 2


@np.errstate(all="ignore")
def maximise(statistics: SufficientStatistics, is_truncated: bool = False) -> Maximum:
    """The highest peak of each sample's likelihood."""
    single = single_fit.by_plain_newton(statistics, is_truncated)
    if single is not None and (not is_truncated or is_sharp(single.sigma, single.covariance)):
        return Maximum._make([np.array([field]) for field in single])

    naive = starting_values.naive_moments(statistics)
    if is_truncated:
        return _maximise_truncated(statistics, naive)
    start = starting_values.allowing_for_censoring(statistics, naive)
    return _climb(statistics, start, naive.sigma, OlsenCoordinates())


def _maximise_truncated(statistics: SufficientStatistics, naive: Start) -> Maximum:
    best = _climb(statistics, naive, naive.sigma, NaturalCoordinates())
    doubtful = np.flatnonzero(~is_sharp(best.sigma, best.covariance))
    if len(doubtful) == 0:
        return best

    # From here on, we deal only with the doubtful samples.
    statistics = statistics.select(doubtful)
    naive = Start(naive.mu[doubtful], naive.sigma[doubtful])
    start = starting_values.best_of_scan(statistics, naive)
    second = _climb(statistics, start, naive.sigma, NaturalCoordinates())
    first_height = np.fmax(best.log_likelihood[doubtful], -np.inf)  # −∞ if it found no peak
    is_higher = second.log_likelihood > first_height + 1e-9
    for field, second_field in zip(best, second, strict=True):
        field[doubtful[is_higher]] = second_field[is_higher]

    beats_limit = best.log_likelihood[doubtful] > _at_infinite_sigma(statistics, naive.sigma)
    is_too_wide = best.sigma[doubtful] > WIDEST * naive.sigma
    for field in best:
        field[doubtful[~beats_limit | is_too_wide]] = np.nan
    return best


def _at_infinite_sigma(statistics: SufficientStatistics, scale: Array) -> Array:
    """The log-likelihood of each sample's best limiting law."""
    limit = constrained_maximum(
        statistics,
        samples=np.arange(len(scale)),
        curve=FixedSigma(INFINITE_SDS * scale),
        guess=np.zeros(len(scale)),
        is_unimodal=np.zeros(len(scale), bool),
        noise=rounding_error(statistics),
    )
    return limit.log_likelihood


def _climb(
    statistics: SufficientStatistics, start: Start, scale: Array, coordinates: Coordinates
) -> Maximum:
    """The peak above each sample's start, or NaN where Newton's method ends at no true peak."""

    def surface(samples: Array, point: Array) -> newton.Quadratic:
        is_whole_batch = len(samples) == len(scale)
        own = statistics if is_whole_batch else statistics.select(samples)
        gamma, delta = coordinates.gamma_and_delta(point, scale[samples])
        return coordinates.quadratic(point, evaluate(own, gamma, delta))

    first_point = coordinates.point(start.mu, start.sigma, scale)
    peak = newton.maximise(surface, first_point, rounding_error(statistics))
    gamma, delta = coordinates.gamma_and_delta(peak.point, scale)
    top = evaluate(statistics, gamma, delta)

    is_peak = peak.converged & (top.determinant > 0) & (top.info_gamma_gamma > 0)
    mu = np.where(is_peak, gamma / delta, np.nan)
    sigma = np.where(is_peak, 1 / delta, np.nan)
    log_likelihood = np.where(is_peak, top.log_likelihood, np.nan)
    return Maximum(mu, sigma, top.covariance(mu, sigma), log_likelihood)
