"""The standard normal density and upper tail, with every digit kept far out in the tail."""

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array, Numeric

LOG_ROOT_2PI = 0.5 * math.log(2 * math.pi)
CENTRAL = 4.0  # within this, the plain formulas for the tail lose no digit that matters
REMOTE = 30.0  # beyond this, eight terms of Laplace's continued fraction give every digit


def density(z: Numeric) -> Numeric:
    """φ(z)."""
    return np.exp(-0.5 * z * z - LOG_ROOT_2PI)


def hazard(z: Numeric) -> Numeric:
    """φ(z) / (1 − Φ(z)), the inverse of Mills's ratio."""
    return math.sqrt(2 / math.pi) / special.erfcx(z * math.sqrt(0.5))


class UpperTail(NamedTuple):
    """log(1 − Φ(z)), and minus its first two derivatives.

    Where z `is_remote`, all three are those of log(1 − Φ(z)) + z²/2 instead. The caller must then
    supply the −z²/2, which would swamp the digits of the rest. None means that no z is remote.
    """

    log_tail: Array
    rate: Array  # the hazard; where remote, the hazard less z
    rate_slope: Array  # the hazard's derivative; where remote, that less 1
    is_remote: Array | None


def upper_tail(z: Array) -> UpperTail:
    """The log of the tail above each z, by the quickest formula that is accurate there."""
    is_outer = abs(z) > CENTRAL  # the tail nears 0 or 1
    is_all_central = np.count_nonzero(is_outer) == 0
    tail = special.ndtr(-z if is_all_central else -np.minimum(z, CENTRAL))
    log_tail = np.log(tail)
    rate = density(z) / tail
    if is_all_central:
        return UpperTail(log_tail, rate, rate * (rate - z), None)

    log_tail[is_outer] = special.log_ndtr(-z[is_outer])
    rate[is_outer] = hazard(z[is_outer])
    slope = rate * (rate - z)
    is_remote = z > REMOTE
    if not is_remote.any():
        return UpperTail(log_tail, rate, slope, None)

    log_tail[is_remote], rate[is_remote], slope[is_remote] = _remote_tail(z[is_remote])
    return UpperTail(log_tail, rate, slope, is_remote)


def _remote_tail(z: Array) -> tuple[Array, Array, Array]:
    """log(1 − Φ(z)) + z²/2, and minus its first two derivatives, by Laplace's continued fraction.

    The hazard is z + 1/(z + 2/(z + 3/(z + …))), so its excess over z needs no subtraction.
    """
    from_second_term = np.zeros(z.shape)
    for k in range(8, 1, -1):
        from_second_term = k / (z + from_second_term)
    excess = 1 / (z + from_second_term)
    return -np.log(z + excess) - LOG_ROOT_2PI, excess, excess * (excess - from_second_term)
