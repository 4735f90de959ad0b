"""Moments of a standard normal variable within a window, even a narrow or a distant one.

The textbook formulas subtract values of φ and Φ, and lose their digits in such a window. We measure
instead from its `peak`, which is its point nearest zero, and divide the density by its value there:

    f(t) = φ(peak + t) / φ(peak) = exp(−peak·t − t²/2),   for t from `below` to `above`.

That lies between 0 and 1 wherever the window is, and quadrature adds only positive terms.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.legendre import legendre
from truncens.numerics.normal import LOG_ROOT_2PI, density

# Quadrature ignores the density where it is below exp(-NEGLIGIBLE) of its peak.
NEGLIGIBLE = 48.0
# In a window at least this wide, and at most this far out, closed forms are good to 1e-11.
ORDINARY_WIDTH = 0.125
ORDINARY_DISTANCE = 3.0
OFFSET_NODES = 44  # of the quadrature that takes their place elsewhere


def quadrature(
    below: Numeric, above: Numeric, peak: Numeric, points: int = 72
) -> tuple[Array, Array]:
    """Nodes t and weights, along a new last axis, for integrals against f(t) over the window."""
    # The distance at which the exponent reaches −NEGLIGIBLE, as a root that does not cancel.
    reach = 2 * NEGLIGIBLE / (np.abs(peak) + np.hypot(peak, math.sqrt(2 * NEGLIGIBLE)))
    start = np.maximum(below, -reach)[..., None]
    width = np.minimum(above, reach)[..., None] - start
    nodes, weights = legendre(points)
    t = width * nodes
    t += start
    # mass = exp((−t/2 − peak)·t) · weights · width. It is built up in place, because simulations
    # would spend more on allocating these arrays than on filling them.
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
    As in `quadrature`, `peak` is the window's point nearest zero, and both ends are finite.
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
    t, mass = quadrature(below, above, peak, OFFSET_NODES)
    integral = mass.sum(axis=-1)
    moments = [integral]
    for _ in range(4):
        moments.append(np.vecdot(mass, t) / integral)
        mass *= t
    return moments


class WindowMoments(NamedTuple):
    """The mean and three central moments within a window, and the log of its probability."""

    mean: Numeric
    variance: Numeric
    third: Numeric
    fourth: Numeric
    log_mass: Numeric


def window_moments(lower: Numeric, upper: Numeric) -> WindowMoments:
    """The moments of a standard normal variable truncated to (lower, upper)."""
    peak = np.clip(0.0, lower, upper)
    t, weights = quadrature(lower - peak, upper - peak, peak)
    integral = weights.sum(axis=-1)
    mean_offset = (weights * t).sum(axis=-1) / integral
    deviation = t - mean_offset[..., None]
    weighted_square = weights * (deviation * deviation)
    return WindowMoments(
        mean=peak + mean_offset,
        variance=weighted_square.sum(axis=-1) / integral,
        third=(weighted_square * deviation).sum(axis=-1) / integral,
        fourth=(weighted_square * deviation * deviation).sum(axis=-1) / integral,
        log_mass=np.log(integral) - peak * peak / 2 - LOG_ROOT_2PI,
    )
