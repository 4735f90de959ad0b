"""Plotting positions that allow for censoring and truncation."""

import numpy as np

from truncens.numerics.arrays import Array

MOST_STEPS = 400  # of the distribution function; a finer one would not show


def positions(
    low: Array, high: Array, weight: Array, start: Array, stop: Array
) -> tuple[Array, Array]:
    """Values, and the share of the sample's law below each, by Turnbull's algorithm.

    Row i lies from `low` to `high`, and could have been seen only from `start` to `stop`. No law
    is assumed. An exact value is placed at the middle of its step.
    """
    ends = np.concatenate([low, high])
    points = np.unique(ends[np.isfinite(ends)])
    coarse = len(points) > MOST_STEPS
    if coarse:
        ranks = (len(points) - 1) * (1 - np.cos(np.linspace(0, np.pi, MOST_STEPS))) / 2
        points = np.unique(points[ranks.round().astype(int)])

    def cell(x: Array) -> Array:
        """2k + 1 for the kth point, and 2k for the gap below it."""
        return np.searchsorted(points, x, "left") + np.searchsorted(points, x, "right")

    exact, size = low == high, 2 * len(points) + 1
    # A censored unit lies above its lower end, and below its upper, as the law is continuous.
    first = np.where(exact, cell(low), cell(low) + cell(low) % 2)
    last = np.where(exact, cell(high), cell(high) - cell(high) % 2)
    spans = [first, np.maximum(last, first), cell(start), cell(stop)]
    keys, places = np.unique(np.ravel_multi_index(spans, (size,) * 4), return_inverse=True)
    first, last, begin, end = np.unravel_index(keys, (size,) * 4)
    mass = _self_consistent(first, last, begin, end, np.bincount(places, weight), size)
    below, step = mass.cumsum()[1::2], mass[1::2]
    is_exact = np.isin(points, low[exact])
    share = np.where(is_exact, below - step / 2, below)
    shown = (is_exact | np.isin(points, high[~exact])) & (share > 1e-9) & (share < 1 - 1e-9)
    return points[shown], share[shown]


def _self_consistent(
    first: Array, last: Array, begin: Array, end: Array, weight: Array, size: int
) -> Array:
    def covering(low: Array, high: Array, amounts: Array) -> Array:
        steps = np.bincount(low, amounts, size + 1) - np.bincount(high + 1, amounts, size + 1)
        return steps.cumsum()[:-1]

    # The maximum has mass only where a row's start is followed at once by a row's end.
    starts = np.union1d(first, end[end < size - 1] + 1)
    stops = np.union1d(last, begin[begin > 0] - 1)
    mass = np.zeros(size)
    mass[stops[np.minimum(np.searchsorted(stops, starts), len(stops) - 1)]] = 1
    mass *= covering(first, last, np.ones(len(first))) > 0
    mass /= mass.sum()
    for _ in range(3000):
        total = np.append(0, mass.cumsum())
        seen = covering(first, last, weight / (total[last + 1] - total[first]))
        exposed = covering(begin, end, weight / (total[end + 1] - total[begin]))
        new = mass * seen / np.maximum(exposed, 1e-300)
        new, old = new / new.sum(), mass
        mass = np.where(old > 0, np.maximum(new, 1e-13), 0)
        if np.abs(mass - old).max() < 1e-10:
            break
    return mass
