"""Draws censored samples, and reduces each to the statistics that the estimators need.

Both variables are standard normal, so a concomitant is x = ρy + √(1 − ρ²) e, with an independent
standard normal error e. Every statistic of x follows from those of y and e, so one draw serves all
the correlations. Each error is really drawn: nothing here assumes Theorem 6.1, which the simulation
is to check.
"""

from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.evidence.smallest_draws import draw_smallest
from truncens.replication.papers.harrell_sen.estimators import PairMoments


class Block(NamedTuple):
    """The statistics of many samples. Those that involve x have a row for each correlation."""

    moments: PairMoments
    mu_y: Array  # Gupta's estimate
    sigma_y: Array  # Gupta's estimate
    last_y: Array  # the last observed lifetime
    watterson: Array  # Watterson's estimate of μX, (3.1)
    y: Array  # the lifetimes themselves, with a row for each rank
    errors: Array  # the e of their concomitants


def draw_block(rng: np.random.Generator, size: int, n: int, weights: Array, rho: Array) -> Block:
    """Return the statistics of `size` samples. `weights` are Gupta's, for μY and for σY."""
    for_mean, for_sd = weights
    k = len(for_mean)
    equal = np.full(k, 1 / k)
    y = draw_smallest(rng, size, n, k)
    e = rng.standard_normal((k, size))

    mu_y, sigma_y, mean_y = np.array([for_mean, for_sd, equal]) @ y
    watterson_of_e, mean_e = np.array([for_mean, equal]) @ e
    syy = _mean_product(y, y) - mean_y * mean_y
    sye = _mean_product(y, e) - mean_y * mean_e
    see = _mean_product(e, e) - mean_e * mean_e

    # The coefficients of y and e in x, and of y², ye and e² in x², for each correlation.
    sd_of_error = np.sqrt(1 - rho * rho)
    linear = np.column_stack([rho, sd_of_error])
    quadratic = np.column_stack([rho * rho, 2 * rho * sd_of_error, sd_of_error * sd_of_error])
    moments = PairMoments(
        mean_x=linear @ np.array([mean_y, mean_e]),
        mean_y=mean_y,
        sxx=quadratic @ np.array([syy, sye, see]),
        syy=syy,
        sxy=linear @ np.array([syy, sye]),
    )
    watterson = linear @ np.array([mu_y, watterson_of_e])
    return Block(moments, mu_y, sigma_y, last_y=y[-1], watterson=watterson, y=y, errors=e)


def _mean_product(a: Array, b: Array) -> Array:
    """Return the mean of a·b down each column, without forming the array of products."""
    return np.einsum("ij,ij->j", a, b) / len(a)
