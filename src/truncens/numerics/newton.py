"""Newton's method for the maxima of many small problems at once.

Each problem has one or two coordinates. Points have the shape (coordinates, problems). Problems
drop out as they converge, so the function being maximised is told which ones are still open.
scipy has no such solver for two coordinates, and a loop over its ordinary ones is far too slow.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array

MOST_STEPS = 300
LAST_GAIN = 1e-10  # stop when a step promises less. Taking it leaves about the square of this
FIRST_RADIUS = 2.0  # the longest first step, in any coordinate
SHORTEST_STEP = 1e-15  # a search whose steps have shrunk to this has stalled
TINY = 1e-300  # keeps a divisor from being zero


class Quadratic(NamedTuple):
    """A function's value, its gradient, and the rows of minus its matrix of second derivatives."""

    value: Array
    score: Sequence[Array]
    information: Sequence[Sequence[Array]]


# From the indices of the open problems and their points, to the function there.
Surface = Callable[[Array, Array], Quadratic]


class Peak(NamedTuple):
    """Where each search ended, the value there, and whether that is a stationary point."""

    point: Array
    value: Array
    converged: Array


def maximise(surface: Surface, start: Array, noise: Array, last_gain: float = LAST_GAIN) -> Peak:
    """The local maximum above each start. `noise` is the rounding error of each problem's values.

    A step is accepted unless it lowers the value by more than rounding could. Steps are held within
    a trust radius, which grows to twice any accepted step. After a rejected step, both the step and
    the radius shrink to a third.
    """
    size = start.shape[1]
    peak = Peak(start.copy(), np.full(size, -np.inf), np.zeros(size, bool))

    problems = np.arange(size)  # those still open, to which the next four belong
    point = start
    height = np.full(size, -np.inf)
    step = np.zeros(start.shape)
    radius = np.full(size, FIRST_RADIUS)
    for _ in range(MOST_STEPS):
        trial = point + step
        there = surface(problems, trial)
        newton_step = _uphill_step(there)
        gain = (newton_step * there.score).sum(axis=0) / 2  # as the quadratic predicts it

        rounding = noise + 1e-13 * abs(there.value)
        is_accepted = (there.value >= height - rounding) & np.isfinite(gain + there.value)
        point = np.where(is_accepted, trial, point)
        height = np.where(is_accepted, there.value, height)
        radius = np.where(is_accepted, np.maximum(2 * _length(step), radius), radius / 3)
        within_radius = newton_step * (radius / np.maximum(_length(newton_step), radius))
        step = np.where(is_accepted, within_radius, step / 3)

        has_converged = is_accepted & (gain < last_gain)
        is_done = has_converged | (_length(step) < SHORTEST_STEP)
        if not is_done.any():
            continue
        # The last step is so short that it is taken on trust.
        peak.point[:, problems[is_done]] = (point + step)[:, is_done]
        peak.value[problems[is_done]] = np.where(has_converged, height + gain, height)[is_done]
        peak.converged[problems[has_converged]] = True
        if is_done.all():
            return peak
        is_open = ~is_done
        problems = problems[is_open]
        point = point[:, is_open]
        height = height[is_open]
        step = step[:, is_open]
        radius = radius[is_open]
        noise = noise[is_open]

    peak.point[:, problems] = point
    peak.value[problems] = height
    return peak


def _length(step: Array) -> Array:
    """Each problem's largest move in any one coordinate."""
    return abs(step).max(axis=0)


def _uphill_step(at: Quadratic) -> Array:
    """Solves information · step = score, by elimination.

    Each pivot is replaced by its absolute value. Where the function is concave that changes
    nothing, and elsewhere it turns the step uphill.
    """
    _, score, information = at
    first_pivot = abs(information[0][0]) + TINY
    if len(score) == 1:
        return np.array([score[0] / first_pivot])
    multiplier = information[0][1] / first_pivot
    second_pivot = abs(information[1][1] - multiplier * information[0][1]) + TINY
    second = (score[1] - multiplier * score[0]) / second_pivot
    first = score[0] / first_pivot - multiplier * second
    return np.array([first, second])
