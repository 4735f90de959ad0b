"""Numerics of the normal law that keep their digits in far tails and narrow windows."""

import math
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array

LOG_ROOT_2PI = 0.5 * math.log(2 * math.pi)
# Quadrature ignores the density where it is below exp(-NEGLIGIBLE) of its peak.
NEGLIGIBLE = 48.0
FAR_TAIL = 30.0  # beyond this, eight terms of Laplace's continued fraction give every digit
# In a window at least this wide, and at most this far out, closed forms are good to 1e-11.
ORDINARY_WIDTH = 0.125
ORDINARY_DISTANCE = 3.0
OFFSET_NODES = 44  # of the quadrature that takes their place elsewhere


@cache
def legendre(points: int) -> tuple[Array, Array]:
    """Gauss–Legendre nodes and weights on (0, 1)."""
    nodes, weights = np.polynomial.legendre.leggauss(points)
    return (nodes + 1) / 2, weights / 2


def density(z: Any) -> Any:
    return np.exp(-0.5 * z * z - LOG_ROOT_2PI)


def hazard(z: Any) -> Any:
    """φ(z) / (1 − Φ(z))."""
    return math.sqrt(2 / math.pi) / special.erfcx(z * math.sqrt(0.5))


def log_tail_and_hazard(z: Array) -> tuple[Array, Array]:
    """log(1 − Φ(z)) and the hazard, from one quick special function unless z is far out."""
    has_far = not abs(z).max(initial=0) <= 4
    tail = special.ndtr(-(np.minimum(z, 4) if has_far else z))
    log_tail, rate = np.log(tail), density(z) / tail
    if has_far:  # the tail nears 0 or 1, and loses digits
        far = abs(z) > 4
        log_tail[far], rate[far] = special.log_ndtr(-z[far]), hazard(z[far])
    return log_tail, rate


def far_tail(z: Array) -> tuple[Array, Array, Array]:
    """log(1 − Φ(z)) + z²/2, and minus its first two derivatives, for z above FAR_TAIL."""
    rest = 0 * z
    for k in range(8, 1, -1):
        rest = k / (z + rest)
    excess = 1 / (z + rest)  # of the hazard over z
    return -np.log(z + excess) - LOG_ROOT_2PI, excess, excess * (excess - rest)


def window(below: Any, above: Any, peak: Any, points: int = 72) -> tuple[Array, Array]:
    """Nodes t in (below, above) and weights for integrals against φ(peak + t) / φ(peak).

    `peak` is the window's point nearest zero. Offsets from it never cancel, as the closed
    forms in φ and Φ do.
    """
    reach = 2 * NEGLIGIBLE / (np.abs(peak) + np.hypot(peak, math.sqrt(2 * NEGLIGIBLE)))
    start = np.maximum(below, -reach)[..., None]
    width = np.minimum(above, reach)[..., None] - start
    nodes, weights = legendre(points)
    # In place, because simulations spend more on allocating these arrays than on filling them.
    t = width * nodes
    t += start
    mass = t / -2
    mass -= np.asarray(peak)[..., None]
    mass *= t
    np.exp(mass, out=mass)
    mass *= weights
    mass *= width
    return t, mass


def offset_moments(below: Array, above: Array, peak: Array) -> Array:
    """The integral of f(t) = φ(peak + t) / φ(peak) over (below, above), and four moments of t.

    The result's first axis holds the integral, and then the means of t, t², t³ and t⁴ under f.
    As in `window`, `peak` is the window's point nearest zero, and both ends are finite.
    The closed forms are quick, but they cancel in a narrow or distant window.
    """
    is_ordinary = (above - below >= ORDINARY_WIDTH) & (np.abs(peak) <= ORDINARY_DISTANCE)
    moments = np.empty((5, *peak.shape))
    for chosen, method in ((is_ordinary, _in_closed_form), (~is_ordinary, _by_quadrature)):
        if chosen.any():
            moments[:, chosen] = method(below[chosen], above[chosen], peak[chosen])
    return moments


def _in_closed_form(below: Array, above: Array, peak: Array) -> list[Array]:
    """Integrate t^k f′(t) by parts, with f′ = −(peak + t) f. For the moments m, that gives

    m[k + 1] = k m[k − 1] − peak m[k] + (below^k f(below) − above^k f(above)) / integral.
    """
    # Mirror a window that lies above zero, since Φ keeps its digits only on the left.
    mirror = np.where(peak > 0, -1.0, 1.0)
    area = np.abs(special.ndtr(mirror * (peak + above)) - special.ndtr(mirror * (peak + below)))
    at_below = density(peak + below) / area
    at_above = density(peak + above) / area
    first = at_below - at_above - peak
    second = 1 - peak * first + below * at_below - above * at_above
    third = 2 * first - peak * second + below**2 * at_below - above**2 * at_above
    fourth = 3 * second - peak * third + below**2 * below * at_below - above**2 * above * at_above
    return [area / density(peak), first, second, third, fourth]


def _by_quadrature(below: Array, above: Array, peak: Array) -> list[Array]:
    t, mass = window(below, above, peak, OFFSET_NODES)
    integral = mass.sum(axis=-1)
    moments = [integral]
    for _ in range(4):
        moments.append(np.vecdot(mass, t) / integral)
        mass *= t
    return moments


class WindowMoments(NamedTuple):
    """Mean and central moments of a standard normal variable truncated to a window."""

    mean: Any
    variance: Any
    third: Any
    fourth: Any
    log_mass: Any


def window_moments(lower: Any, upper: Any) -> WindowMoments:
    peak = np.clip(0.0, lower, upper)
    t, weights = window(lower - peak, upper - peak, peak)
    mass = weights.sum(axis=-1)
    offset = (weights * t).sum(axis=-1) / mass
    t -= offset[..., None]
    weights *= t * t
    variance, third, fourth = (
        term.sum(axis=-1) / mass for term in (weights, weights * t, weights * t * t)
    )
    log_mass = np.log(mass) - peak * peak / 2 - LOG_ROOT_2PI
    return WindowMoments(peak + offset, variance, third, fourth, log_mass)
