"""The range within which a simulation of the paper's size should fall, if it has no mistake.

A *run* is one simulation of the paper's size. A *band* lies between two quantiles of what a run
gives, at the probabilities `BAND`. We estimate a band's edges from our own simulation, and then
move them outwards, so that no verdict rests on that simulation's noise.
"""

import math

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import BAND

OWN_ERRORS = 3  # each edge moves outwards by this many of its standard errors


def band_from_moments(mean: float, sd: float, skewness: float, runs: int) -> Array:
    """Return the band of a statistic, from its first three moments over a number of runs.

    Two thousand runs are too few to read a 0.05% tail off directly, so we use Cornish and Fisher's
    expansion. An edge's standard error is that for normal data, in which the mean, the standard
    deviation and the skewness have variances of 1, 1/2 and 6, divided by the number of runs.
    """
    z = special.ndtri(BAND)
    per_skewness = (z * z - 1) / 6
    error = np.sqrt((1 + z * z / 2 + 6 * per_skewness * per_skewness) / runs)
    return mean + sd * (z + skewness * per_skewness + np.sign(z) * OWN_ERRORS * error)


def band_of_proportion(rate: float, replicates: int, run_size: int) -> Array:
    """Return the band of a binomial proportion, whose probability we found to be `rate`."""
    # If we saw no event, the probability could still be a few in our number of replicates.
    variance = max(rate * (1 - rate), OWN_ERRORS / replicates)
    margin = OWN_ERRORS * math.sqrt(variance / replicates)
    lowest_count = _binomial_quantile(BAND[0], run_size, max(rate - margin, 0))
    highest_count = _binomial_quantile(BAND[1], run_size, min(rate + margin, 1))
    return np.array([lowest_count, highest_count]) / run_size


def _binomial_quantile(level: float, size: int, probability: float) -> int:
    distribution = special.bdtr(np.arange(size + 1), size, probability)
    return int(np.searchsorted(distribution, level))


def band_of_critical_value(k: int, alpha: float, run_size: int) -> Array:
    """Return the band of a run's upper `alpha` point of |r|, when ρ = 0. This band is exact.

    That point is an order statistic, so the probability below it has a beta distribution. And r²
    itself has the beta distribution with parameters 1/2 and (k − 2)/2.
    """
    rank = round(run_size * (1 - alpha))
    probability_below = special.betaincinv(rank, run_size + 1 - rank, BAND)
    return np.sqrt(special.betaincinv(0.5, k / 2 - 1, probability_below))
