"""Draws the k smallest of n standard normal values without drawing the rest.

The cumulative hazard H(z) = −log(1 − Φ(z)) of a normal value is a standard exponential. The gaps
between the order statistics of n exponentials are independent, and are themselves standard
exponentials divided by n, n − 1, and so on. So we add up k such gaps, and invert H.

Inverting H with scipy would take half of the simulations' time, so we interpolate linearly between
knots. The knots are the doubles whose last bits are zero. They are spaced almost logarithmically,
which suits H, and the knot below any double is found by dropping its last bits.
"""

from functools import cache

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array

# The knots run between these powers of two. A draw falls below them with a chance of n in 2⁶⁴.
LOWEST_POWER = -64
HIGHEST_POWER = 7
KNOT_BITS = 12  # there are 2¹² knots from each power of two to the next
# With fewer samples than this, it is quicker to take all the ranks at once.
MANY_SAMPLES = 1000

# A positive double is stored as its exponent plus 1023, followed by the 52 bits of its fraction.
_EXPONENT_BIAS = 1023
_DROPPED_BITS = 52 - KNOT_BITS
# The bits that are left of the first and last knots, as whole numbers.
_FIRST_KNOT = (_EXPONENT_BIAS + LOWEST_POWER) << KNOT_BITS
_LAST_KNOT = (_EXPONENT_BIAS + HIGHEST_POWER) << KNOT_BITS


def draw_smallest(rng: np.random.Generator, samples: int, n: int, k: int) -> Array:
    """Return the k smallest of n values, with a row for each rank and a column for each sample."""
    draws = rng.standard_exponential((k, samples))
    if samples < MANY_SAMPLES:
        gaps = draws / (n - np.arange(k)[:, None])
        return inverse_cumulative_hazard(gaps.cumsum(axis=0))

    # One rank at a time stays in the processor's cache. Its row is overwritten with the result.
    hazard = np.zeros(samples)
    for rank, row in enumerate(draws):
        row *= 1 / (n - rank)
        hazard += row
        inverse_cumulative_hazard(hazard, out=row)
    return draws


def inverse_cumulative_hazard(hazard: Array, out: Array | None = None) -> Array:
    """Return the z with −log(1 − Φ(z)) = hazard, and write it into `out` if that is given.

    The error is at most 3e-8, which is far below that of any simulation.
    """
    knot = hazard.view(np.int64) >> _DROPPED_BITS
    knot -= _FIRST_KNOT
    chords = _chords().take(knot, axis=0, mode="clip")
    intercepts = chords[..., 0]
    slopes = chords[..., 1]
    z = np.multiply(slopes, hazard, out=out)
    z += intercepts
    return z


@cache
def _chords() -> Array:
    """Return a row for each knot, with the intercept and slope of the chord to the next knot."""
    hazard = (np.arange(_FIRST_KNOT, _LAST_KNOT + 1) << _DROPPED_BITS).view(float)
    z = -special.ndtri_exp(-hazard)
    slopes = np.diff(z) / np.diff(hazard)
    intercepts = z[:-1] - slopes * hazard[:-1]
    return np.column_stack([intercepts, slopes])
