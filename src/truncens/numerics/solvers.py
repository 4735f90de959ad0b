"""Maxima and roots of many small problems at once.

A function takes the indices of the problems that are still open, and their points. scipy's
elementwise solvers do the same, but their overhead alone would miss the benchmark for intervals.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from truncens.numerics.arrays import Array

# The value, the score, and the rows of the information, at points whose first axis is coordinates.
Surface = Callable[[Array, Array], tuple[Array, Sequence[Array], Sequence[Sequence[Array]]]]
LAST_GAIN = 1e-10  # Newton's method leaves about the square of this
FIRST_REACH = 2.0  # the longest first step; a step that succeeds lets the next be twice as long


class Peak(NamedTuple):
    point: Array
    value: Array
    converged: Array


def maximise(surface: Surface, start: Array, noise: Array, last_gain: float = LAST_GAIN) -> Peak:
    """The local maximum above each start, by Newton's method with step halving.

    `noise` is the rounding error of each problem's values.
    """
    size = start.shape[1]
    peak = Peak(start.copy(), np.full(size, -np.inf), np.zeros(size, bool))
    i, point, best = np.arange(size), start, peak.value.copy()
    step, reach = np.zeros(start.shape), np.full(size, FIRST_REACH)
    for _ in range(300):
        value, score, information = surface(i, trial := point + step)
        newton = np.array(_uphill(score, information))
        gain, length = (newton * score).sum(axis=0) / 2, abs(newton).max(axis=0)
        better = (value >= best - noise - 1e-13 * abs(value)) & np.isfinite(gain + value)
        converged = better & (gain < last_gain)
        point, best = np.where(better, trial, point), np.where(better, value, best)
        reach = np.where(better, np.maximum(2 * abs(step).max(axis=0), reach), reach / 3)
        step = np.where(better, newton * (reach / np.maximum(length, reach)), step / 3)
        if (done := converged | (abs(step).max(axis=0) < 1e-15)).any():
            peak.point[:, i[done]] = (point + step)[:, done]
            peak.value[i[done]] = np.where(converged, best + gain, best)[done]
            peak.converged[i[converged]] = True
            if done.all():
                return peak
            i, best, reach, noise = (part[~done] for part in (i, best, reach, noise))
            point, step = point[:, ~done], step[:, ~done]
    peak.point[:, i], peak.value[i] = point, best
    return peak


def _uphill(score: Sequence[Array], information: Sequence[Sequence[Array]]) -> list[Array]:
    """Newton's step in one or two coordinates. Each pivot is made positive, so that it climbs."""
    pivot = abs(information[0][0]) + 1e-300
    if len(score) == 1:
        return [score[0] / pivot]
    lean = information[0][1] / pivot
    last = abs(information[1][1] - lean * information[0][1]) + 1e-300
    second = (score[1] - lean * score[0]) / last
    return [score[0] / pivot - lean * second, second]


def highest_peaks(values: Array, most: int) -> tuple[Array, Array]:
    """The rows and columns of each row's `most` highest local maxima. Every row gets one."""
    padded = np.pad(np.fmax(values, -np.inf), [(0, 0), (1, 1)], constant_values=-np.inf)
    is_peak = (values >= padded[:, :-2]) & (values > padded[:, 2:])
    order = np.argsort(np.where(is_peak, -values, np.inf), axis=1, kind="stable")[:, :most]
    rows, ranks = np.nonzero(np.take_along_axis(is_peak, order, 1) | (np.arange(most) == 0))
    return rows, order[rows, ranks]


def root(function: Any, low: Array, high: Array, guess: Array, tolerance: Any) -> Array:
    """Where each rising function is within `tolerance` of zero, or NaN, by safeguarded secants.

    The root lies from `low` to `high`, which may be infinite. The first slope is taken as 1.
    """
    found, i, x = np.full(len(guess), np.nan), np.arange(len(guess)), guess
    before, was = x, np.zeros(len(x))
    for attempt in range(200):
        value = function(i, x)
        low, high = np.where(value < 0, x, low), np.where(value > 0, x, high)
        secant = x - value * ((x - before) / (value - was) if attempt else 1)
        closed, stride = np.isfinite(high - low), 3 * np.maximum(abs(x), 1)
        trusted = (low < secant) & (secant < high) & (closed | (abs(secant - x) < stride))
        trusted &= attempt < 8 or attempt % 2 == 0  # on a plateau, bisect every other time
        # A secant leaves an error of about the product of the last two.
        left = abs(value) * (np.where(trusted, np.fmin(abs(was), 1), 1) if attempt else 1)
        done = (left < tolerance) | (high - low < 1e-12 * abs(x))
        found[i[done]] = np.where(trusted, secant, x)[done]
        fallback = np.where(closed, (low + high) / 2, x - np.sign(value) * stride)
        going = ~done & ~np.isnan(value) & (abs(x) < 1e15)
        if not going.any():
            break
        parts = i, np.where(trusted, secant, fallback), x, value, low, high
        i, x, before, was, low, high = (part[going] for part in parts)
    return found
