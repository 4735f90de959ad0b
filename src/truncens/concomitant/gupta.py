"""Gupta's linear estimates of μ and σ, from the k smallest of n normal values.

They are the intercept and slope of the ordered values' least-squares line on the normal scores.
Harrell and Sen's modified estimators use them in place of maximum likelihood.
"""

from functools import lru_cache

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.numerics.rank_quadrature import normal_quantile, single_moments


@lru_cache(maxsize=4)
def normal_scores(n: int, k: int) -> Array:
    """The expected k smallest of n standard normal values."""
    scores = single_moments(normal_quantile, n, k)
    scores.flags.writeable = False  # every caller shares the cached array
    return scores


def gupta_weights(n: int, k: int) -> Array:
    """The two rows of weights that take the ordered values to Gupta's μ and σ.

    Applied to the concomitants, they give Watterson's estimates of μ_x and ρσ_x. The first row is
    Harrell and Sen's (3.2).
    """
    scores = normal_scores(n, k)
    centred = scores - scores.mean()
    slope = centred / (centred @ centred)
    intercept = 1 / k - scores.mean() * slope
    return np.array([intercept, slope])


@lru_cache(maxsize=4)
def gupta_covariance(n: int, k: int) -> Array:
    """The covariance matrix of Gupta's estimates, over σ², to within a few per cent.

    The exact one needs the k² covariances of the ranks. We give each rank its exact variance, but
    correlate the ranks like a Brownian motion. That is true in large samples if the rank with a
    proportion p below it has the time p/(1 − p). Our times, ψ′(n + 1 − r)/ψ′(r) with ψ′ the
    trigamma function, are near that. They also match the exact law in either tail, where the ranks
    behave like logarithms of gamma variables, whose variances are values of ψ′. A Brownian motion
    has independent increments, so one cumulative sum does.
    """
    rank = np.arange(1, k + 1)
    time = special.polygamma(1, n + 1 - rank) / special.polygamma(1, rank)
    variance = single_moments(normal_quantile, n, k, power=2) - normal_scores(n, k) ** 2
    weights_on_motion = gupta_weights(n, k) * np.sqrt(variance / time)
    # An increment moves its own rank and every later one.
    weights_on_increments = np.cumsum(weights_on_motion[:, ::-1], axis=1)[:, ::-1]
    effects = weights_on_increments * np.sqrt(np.diff(time, prepend=0))
    return effects @ effects.T
