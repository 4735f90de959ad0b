"""From a test to its limits. A limit is the outermost value that the test does not reject.

So a higher level gives a wider interval, even where the statistic is not monotone.
"""

import numpy as np

from truncens.intervals.profile import RatioTest
from truncens.intervals.targets import LogSigma
from truncens.likelihood.curves import FAR
from truncens.numerics import solvers
from truncens.numerics.arrays import Array

# The values that are tried, in a test's units from the estimate. They do not depend on the level.
# The far ones serve samples whose likelihood may level off, and the last stands for infinity.
_NEAR = [0.25, 0.5, 1, 1.5, 2, 2.7, 3.6, 5, 7, 10, 15, 30]
_TRIED = np.array([*_NEAR, 100, 1e3, 1e5, FAR])


def statistic(test: RatioTest, i: Array, shift: Array) -> tuple[Array, Array]:
    """The test's own statistic, or r where that has no value; and whether it is r instead."""
    r, own = test.roots(i, shift)
    return np.where(np.isnan(own), r, own), np.isnan(own)


def brackets(test: RatioTest, i: Array, z: Array, beyond: Array) -> tuple[Array, Array, Array]:
    """Distances from the estimate between which each limit lies, and whether r decided it.

    Both are infinite for an infinite limit. There the adjustment is at the edge of the parameters'
    range, so it is enough that r does not reject. Distances short of `beyond` are not tried.
    """
    inner, outer, by_r = np.full(len(i), -np.inf), np.full(len(i), np.inf), np.zeros(len(i), bool)
    if not len(j := np.flatnonzero(~test.is_monotone(i))):
        return inner, outer, by_r
    way, is_plain = np.sign(z[j]), test.fitted.is_plain[i[j]]
    distance = np.outer(test.unit[i[j]], _TRIED)
    if isinstance(test.target, LogSigma):  # the likelihood always falls as sigma shrinks
        distance = np.minimum(distance, np.where(way > 0, np.log(FAR), 6)[:, None])
        is_plain = is_plain | (way < 0)
    distance[is_plain, len(_NEAR) :] = np.inf
    rows, columns = np.nonzero(np.isfinite(distance) & (distance >= beyond[j, None]))
    r, own = np.full((2, *distance.shape), np.inf)
    found = test.roots(i[j[rows]], way[rows] * distance[rows, columns])
    r[rows, columns], own[rows, columns] = way[rows] * found
    level = abs(z[j, None])
    accepted = np.where(np.isnan(own), r, own) <= level
    accepted[:, -1] |= r[:, -1] <= level[:, 0]
    last = (accepted * np.arange(1, len(_TRIED) + 1)).max(axis=1)
    edges = np.pad(distance, [(0, 0), (1, 1)], constant_values=(-np.inf, np.inf))
    edges[accepted[:, -1], -2] = np.inf
    inner[j], outer[j] = edges[np.arange(len(j)), last], edges[np.arange(len(j)), last + 1]
    by_r[j] = accepted[:, -1] & ~(own[:, -1] <= level[:, 0])
    return inner, outer, by_r


def limits(test: RatioTest, z: Array) -> tuple[Array, Array]:
    """How far one sample's limits lie from its estimate, and whether r decided each.

    NaN is a limit that was not found.
    """
    shifts, by_r = np.copysign(np.inf, z), np.zeros(len(z), bool)
    asked = np.flatnonzero(np.isfinite(z))
    inner, outer, by_r[asked] = brackets(test, 0 * asked, z[asked], np.zeros(len(asked)))
    j, unit = asked[inner < np.inf], test.unit[0]
    if not len(j):
        return shifts, by_r
    low, high = inner[inner < np.inf] / unit, outer[inner < np.inf] / unit
    way, level = np.sign(z[j]), abs(z[j])

    def excess(k: Array, x: Array) -> Array:
        value, is_r = statistic(test, 0 * k, way[k] * unit * x)
        # A search that ends far from its level has closed on the jump from r* to r.
        by_r[j[k]] = is_r | (abs(way[k] * value - level[k]) > 0.01)
        return way[k] * value - level[k]

    guess = np.where(np.isfinite(high - low), (low + high) / 2, np.clip(level, low, high))
    tolerance = max(1e-6, float(test.fitted.noise[0]))
    shifts[j] = way * unit * solvers.root(excess, low, high, guess, tolerance)
    return shifts, by_r


def misses(test: RatioTest, shift: Array, z: float) -> Array:
    """Whether each sample's upper limit falls short of `shift`, and then its lower one beyond it.

    Only a rejected value can be missed, so a simulation need not find the limits themselves.
    """
    value, _ = statistic(test, np.arange(len(shift)), shift)
    missed = np.array([value > z, value < -z])
    side, i = np.nonzero(missed)
    way = 1 - 2 * side
    missed[side, i] = brackets(test, i, way * z, way * shift[i])[0] == -np.inf
    return missed
