"""Draws the k smallest of n standard normal values without drawing the rest."""

from functools import cache

import numpy as np
from scipy import special

from truncens.numerics import normal
from truncens.numerics.arrays import Array, pieces

# The range of log hazards that a draw can have, and the knots in each unit of it.
LOWEST, HIGHEST, KNOTS = -70, 5, 512


def draw_smallest(rng: np.random.Generator, samples: int, n: int, k: int) -> Array:
    """Rank by rank down the rows. The cumulative hazard grows by exponential spacings."""
    z = rng.standard_exponential((k, samples))
    z /= n - np.arange(k)[:, None]
    for rank in range(1, k):  # several times faster than cumsum down the rows
        z[rank] += z[rank - 1]
    flat = z.reshape(-1)
    for part in pieces(flat.size):
        flat[part] = from_hazard(flat[part])
    return z


def from_hazard(hazard: Array) -> Array:
    """The z with −log(1 − Φ(z)) = hazard, to 1e-12.

    scipy's quantile function would be half of the simulations' time, so we interpolate it.
    """
    place = (np.log(hazard).clip(LOWEST, HIGHEST - 1 / KNOTS) - LOWEST) * KNOTS
    knot = place.astype(np.intp)
    t = place - knot
    value, slope, square, cube = (coefficients.take(knot) for coefficients in _cubics())
    return value + t * (slope + t * (square + t * cube))


@cache
def _cubics() -> tuple[Array, ...]:
    """Hermite's cubic on each interval between knots."""
    hazard = np.exp(np.arange(LOWEST * KNOTS, HIGHEST * KNOTS + 1) / KNOTS)
    z = -special.ndtri_exp(-hazard)
    slope, rise = hazard / normal.hazard(z) / KNOTS, np.diff(z)
    start, end = slope[:-1], slope[1:]
    return z[:-1], start, 3 * rise - 2 * start - end, start + end - 2 * rise
