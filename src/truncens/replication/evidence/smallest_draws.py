"""Draws the k smallest of n standard normal values without drawing the rest."""

from functools import cache

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array

# The powers of two between which a hazard lies, and the leading bits that pick its knot.
# A draw falls below the lowest with a chance of n in 2⁶⁴.
LOWEST, HIGHEST, BITS = -64, 7, 12
_REST = 52 - BITS


def draw_smallest(rng: np.random.Generator, samples: int, n: int, k: int) -> Array:
    """Rank by rank down the rows. The cumulative hazard grows by exponential spacings."""
    z = rng.standard_exponential((k, samples))
    total = np.zeros(samples)
    # A rank at a time stays in the processor's cache; a few samples are quicker all at once.
    if samples < 1000:
        return from_hazard((z / (n - np.arange(k)[:, None])).cumsum(axis=0))
    for rank, row in enumerate(z):
        row *= 1 / (n - rank)
        total += row
        from_hazard(total, out=row)
    return z


def from_hazard(hazard: Array, out: Array | None = None) -> Array:
    """The z with −log(1 − Φ(z)) = hazard, to 3e-8: far below any simulation's own error.

    scipy's quantile function would be half of the simulations' time, so we interpolate it. The
    leading bits of a double already space the knots logarithmically.
    """
    knot = hazard.view(np.int64) >> _REST
    knot -= (1023 + LOWEST) << BITS
    chords = _chords().take(knot, axis=0, mode="clip")
    z = np.multiply(chords[..., 1], hazard, out=out)
    z += chords[..., 0]
    return z


@cache
def _chords() -> Array:
    """The intercept and slope of the chord between each knot and the next."""
    first, last = ((1023 + power) << BITS for power in (LOWEST, HIGHEST))
    hazard = (np.arange(first, last + 1) << _REST).view(float)
    z = -special.ndtri_exp(-hazard)
    slopes = np.diff(z) / np.diff(hazard)
    return np.column_stack([z[:-1] - slopes * hazard[:-1], slopes])
