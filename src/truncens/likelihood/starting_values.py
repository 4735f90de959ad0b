"""Where the search for the maximum starts."""

from typing import NamedTuple

import numpy as np

from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.statistics import SufficientStatistics
from truncens.numerics.arrays import Array, Numeric, pieces

# The scan tries each of these offsets of μ with each of these ratios of σ, in the data's sds.
_OFFSETS = np.sinh(np.linspace(-3, 3, 13))
_RATIOS = 2.0 ** np.arange(-3, 6)
# An interval counts as reaching at most this many ranges of the data beyond the data.
_REACH = 3


class Start(NamedTuple):
    mu: Numeric
    sigma: Numeric


def naive_moments(statistics: SufficientStatistics) -> Start:
    """The mean and sd, with each censored unit put at its limit.

    A unit in an interval is put half at each end. Windows of truncation are left out.
    """
    exact, tails, intervals = statistics
    values = tails.limit
    weight = tails.weight
    if statistics.has_intervals:
        values = np.hstack([values, *_ends_near_the_data(statistics)])
        weight = np.hstack([weight, intervals.weight / 2, intervals.weight / 2])
    weight = np.maximum(weight, 0)  # a window's weight is negative
    weighted = weight * values
    size = exact.size + weight.sum(axis=-1)
    mean = (exact.total + weighted.sum(axis=-1)) / size
    mean_square = (exact.squares + np.vecdot(weighted, values)) / size
    variance = np.maximum(mean_square - mean * mean, 1e-15 * mean_square)  # against rounding
    return Start(mean, np.sqrt(variance))


def _ends_near_the_data(statistics: SufficientStatistics) -> tuple[Array, Array]:
    """The intervals' ends, with any that lies far beyond all the other data brought nearer.

    A unit from 11 to 10⁹ tells us little more than one above 11. Its far end must not set the scale
    of the search, or the true peak would look like a single point.
    """
    exact, tails, intervals = statistics
    mean = exact.total / np.maximum(exact.size, 1)
    sd = np.sqrt(np.maximum(exact.squares / np.maximum(exact.size, 1) - mean * mean, 0))
    has_units = np.column_stack([exact.size, tails.weight, intervals.weight]) > 0
    # The data certainly reach up to the highest lower end, and down to the lowest upper end.
    lower_ends = np.column_stack([mean + sd, tails.limit, intervals.low])
    upper_ends = np.column_stack([mean - sd, tails.limit, intervals.high])
    top = lower_ends.max(axis=1, where=has_units, initial=-np.inf, keepdims=True)
    bottom = upper_ends.min(axis=1, where=has_units, initial=np.inf, keepdims=True)
    reach = _REACH * abs(top - bottom)
    return np.maximum(intervals.low, bottom - reach), np.minimum(intervals.high, top + reach)


def allowing_for_censoring(statistics: SufficientStatistics, naive: Start) -> Start:
    """The naive moments, moved towards the censored side and widened by the odds of censoring.

    The constants are a rule of thumb. They save about one Newton step, and cannot change the
    answer, since an untruncated likelihood has only one peak.
    """
    exact, tails, intervals = statistics
    censored = tails.weight.sum(axis=-1)
    above_less_below = np.vecdot(tails.weight, tails.side)
    others = exact.size + censored / 20  # so that the odds are at most 20
    if statistics.has_intervals:
        others = others + intervals.weight.sum(axis=-1)
    return Start(
        mu=naive.mu + 0.75 * naive.sigma * above_less_below / others,
        sigma=naive.sigma * (1 + 0.45 * censored / others),
    )


def best_of_scan(statistics: SufficientStatistics, naive: Start) -> Start:
    """For each sample, the point of highest likelihood on a wide grid round the naive moments."""
    offset, ratio = (axis.ravel() for axis in np.meshgrid(_OFFSETS, _RATIOS))
    # As a truncated law nears an exponential one, its μ moves away in proportion to σ².
    offset = offset * np.maximum(1, ratio * ratio / 4)
    mu = naive.mu[:, None] + np.outer(naive.sigma, offset)
    sigma = np.outer(naive.sigma, ratio)
    best = _log_likelihoods(statistics, mu, sigma).argmax(axis=1)
    samples = np.arange(statistics.samples)
    return Start(mu[samples, best], sigma[samples, best])


def _log_likelihoods(statistics: SufficientStatistics, mu: Array, sigma: Array) -> Array:
    """ℓ at several points for each sample, with −∞ wherever it cannot be computed."""
    sample_of_point = np.repeat(np.arange(len(mu)), mu.shape[1])
    gamma = (mu / sigma).ravel()
    delta = 1 / sigma.ravel()
    values = np.empty(mu.size)
    for part in pieces(mu.size):
        own = statistics.select(sample_of_point[part])
        values[part] = evaluate(own, gamma[part], delta[part]).log_likelihood
    return np.fmax(values, -np.inf).reshape(mu.shape)
