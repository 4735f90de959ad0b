"""Peaks and roots of many functions of one variable at once.

A function takes the indices of the problems that are still open, and their points. scipy's
elementwise solvers do the same, but their overhead alone would miss the benchmark for intervals.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from truncens.numerics.arrays import Array

Function = Callable[[Array, Array], Array]
_THREE_POINTS = np.array([-1.0, 0.0, 1.0])
_LAST_GAIN = 1e-9  # Newton's method leaves about the square of this


class Peak(NamedTuple):
    place: Array
    value: Array
    curvature: Array  # minus the second derivative; NaN where there is no interior peak


def within(x: Any, bound: Any) -> Any:
    """np.clip from −bound to bound, in a third of its time."""
    return np.minimum(np.maximum(x, -bound), bound)


def climb(function: Function, start: Array, width: Array, bound: float, noise: Array) -> Peak:
    """The local maximum above each start, by Newton's method on differences, with step halving.

    `width` is the most over which a function changes by about 1, and `noise` its rounding error.
    """
    place, step, reach, scale = start.copy(), np.zeros(len(start)), 4 * width, width.copy()
    value, curvature = np.full(len(start), -np.inf), np.full(len(start), np.nan)
    spacing, i = (300 * np.sqrt(noise)).clip(3e-3, 1), np.arange(len(start))
    for _ in range(200):
        trial, h = within(place[i] + step[i], bound), scale[i] * spacing[i]
        low, middle, high = function(i, trial[:, None] + h[:, None] * _THREE_POINTS).T
        better, drop = middle >= value[i] - noise[i], 2 * middle - low - high
        slope, concavity = (
            (high - low) / (2 * h),
            np.where(drop > 4 * noise[i], drop / (h * h), np.nan),
        )
        newton = np.where(concavity > 0, slope / concavity, np.sign(slope) * reach[i])
        newton = within(trial + within(newton, reach[i]), bound) - trial
        newton = np.where(better, newton, step[i] / 3)
        reach[i] = np.maximum(2 * abs(newton), np.where(better, 4 * scale[i], 0))
        step[i], gain = newton, abs(slope * newton)
        resolved = ~(drop > 100 * spacing[i] ** 2)
        settled = ~(gain > _LAST_GAIN + noise[i]) & resolved
        j = i[better]
        place[j], value[j], curvature[j] = trial[better], middle[better], concavity[better]
        scale[j] = np.fmin(concavity[better] ** -0.5, width[j])
        last = better & settled & (concavity > 0)
        place[i[last]] += newton[last]
        value[i[last]] += gain[last] / 2
        i = i[np.where(better, ~settled, abs(newton) > 1e-3 * h)]
        if not len(i):
            break
    return Peak(place, value, curvature)


def local_maxima(grid: Array, values: Array, most: int) -> Array:
    """For each row of `values`, the places on the grid of its `most` highest local maxima."""
    padded = np.pad(np.fmax(values, -np.inf), [(0, 0), (1, 1)], constant_values=-np.inf)
    is_peak = (values >= padded[:, :-2]) & (values > padded[:, 2:])
    order = np.argsort(np.where(is_peak, -values, np.inf), axis=1, kind="stable")[:, :most]
    order = np.where(np.take_along_axis(is_peak, order, 1), order, order[:, :1])
    return np.take_along_axis(np.broadcast_to(grid, values.shape), order, 1)


def highest(function: Function, starts: Array, width: Array, bound: float, noise: Array) -> Peak:
    """The best of the peaks above several starts, which are a row for each problem."""
    problems, each = starts.shape
    if each == 1:
        return climb(function, starts[:, 0], width, bound, noise)
    owner = np.repeat(np.arange(problems), each)
    peaks = climb(
        lambda i, x: function(owner[i], x), starts.ravel(), width[owner], bound, noise[owner]
    )
    best = peaks.value.reshape(starts.shape).argmax(axis=1) + each * np.arange(problems)
    return Peak(*(part[best] for part in peaks))


def root(function: Function, known: Array, at_known: Array, guess: Array, tolerance: Any) -> Array:
    """Where each rising function is within `tolerance` of zero, or NaN, by safeguarded secants."""
    found, i = np.full(len(guess), np.nan), np.arange(len(guess))
    low, high = np.where(at_known < 0, known, -np.inf), np.where(at_known > 0, known, np.inf)
    x, before, was = guess, known, at_known
    for attempt in range(200):
        value = function(i, x)
        low, high = np.where(value < 0, x, low), np.where(value > 0, x, high)
        secant, stride = x - value * (x - before) / (value - was), 3 * np.maximum(abs(x), 1)
        closed = np.isfinite(high - low)
        trusted = (low < secant) & (secant < high) & (closed | (abs(secant - x) < stride))
        trusted &= attempt < 8 or attempt % 2 == 0  # on a plateau, bisect every other time
        done = (abs(value) < tolerance) | (high - low < 1e-14 * abs(x))
        found[i[done]] = np.where(trusted, secant, x)[done]
        new = np.where(
            trusted, secant, np.where(closed, (low + high) / 2, x - np.sign(value) * stride)
        )
        going = ~done & ~np.isnan(value) & (abs(x) < 1e15)
        if not going.any():
            break
        i, x, before, was, low, high = (part[going] for part in (i, new, x, value, low, high))
    return found
