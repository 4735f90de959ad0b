"""Turns a test into confidence limits. A limit is the outermost value that the test accepts.

Usually the statistic rises steadily as we leave the estimate, and the limit is the one place where
it crosses z. But in a small truncated sample it may level off below z, so that the limit is
infinite, and r* may even fall back. There we first try a fixed list of distances, to bracket the
outermost crossing. The list does not depend on z, so a higher level always gives a wider interval.

A positive z asks for an upper limit, and a negative one for a lower. A *distance* is measured
outwards from the estimate on that side, so it is the shift times the sign of z.
"""

from typing import NamedTuple

import numpy as np

from truncens.intervals.profile import LikelihoodRatioTest, SignedRoots
from truncens.intervals.quantities import LogSigma
from truncens.likelihood.constrained import INFINITE_SDS
from truncens.numerics import roots
from truncens.numerics.arrays import Array

# The distances that are tried, in the test's search units. The remote ones serve samples whose
# likelihood may level off, and the last stands for infinity.
_ORDINARY = [0.25, 0.5, 1, 1.5, 2, 2.7, 3.6, 5, 7, 10, 15, 30]
_REMOTE = [100, 1e3, 1e5, INFINITE_SDS]
_FARTHEST_BELOW_LOG_SIGMA = 6
# A search whose statistic ends this far from z has closed on the jump from r* to r.
_JUMP = 0.01


class Bracket(NamedTuple):
    """For each problem, the distances between which its limit lies."""

    # The outermost distance that was accepted, and the next one tried. If there is no such
    # distance, that end of the bracket is open, and so is infinite.
    inner: Array
    outer: Array
    # Whether any of the distances tried was accepted.
    any_accepted: Array
    # Whether even the last was, so that the limit is infinite.
    unbounded: Array
    # Whether it is unbounded only because r accepts, where r* does not.
    decided_by_r: Array


class Shifts(NamedTuple):
    """How far each limit lies from the estimate, or NaN if it was not found."""

    shift: Array
    decided_by_r: Array  # rather than by the test's own statistic


def limits(test: LikelihoodRatioTest, z: Array) -> Shifts:
    """The limit for each z, for a test of one sample. An infinite z has an infinite limit."""
    found = Shifts(shift=np.copysign(np.inf, z), decided_by_r=np.zeros(len(z), bool))
    asked = np.flatnonzero(np.isfinite(z))
    the_only_sample = np.zeros(len(asked), int)
    around = bracket(test, the_only_sample, z[asked], least_distance=np.zeros(len(asked)))
    found.decided_by_r[asked] = around.decided_by_r

    is_finite = ~around.unbounded
    if is_finite.any():
        sought = asked[is_finite]
        crossing = _crossing(test, z[sought], around.inner[is_finite], around.outer[is_finite])
        found.shift[sought] = crossing.shift
        found.decided_by_r[sought] = crossing.decided_by_r
    return found


def _crossing(test: LikelihoodRatioTest, z: Array, inner: Array, outer: Array) -> Shifts:
    """Where one sample's statistic crosses each z, between the `inner` and `outer` distances."""
    unit = test.search_unit[0]
    side = np.sign(z)
    critical = abs(z)
    decided_by_r = np.zeros(len(z), bool)  # as of each problem's latest evaluation

    def excess(problems: Array, distance: Array) -> Array:
        the_only_sample = np.zeros(len(problems), int)
        statistics = test.signed_roots(the_only_sample, side[problems] * unit * distance)
        over = side[problems] * statistics.deciding - critical[problems]
        decided_by_r[problems] = np.isnan(statistics.own) | (abs(over) > _JUMP)
        return over

    low = inner / unit
    high = outer / unit
    # With an open bracket, start from the Wald limit.
    guess = np.where(np.isfinite(high - low), (low + high) / 2, np.clip(critical, low, high))
    tolerance = max(1e-6, float(test.fitted.noise[0]))
    distance = roots.of_increasing(excess, low, high, guess, tolerance)
    return Shifts(side * unit * distance, decided_by_r)


def bracket(test: LikelihoodRatioTest, samples: Array, z: Array, least_distance: Array) -> Bracket:
    """Brackets each problem's limit, trying no distance below its `least_distance`.

    `limits` tries every distance. A simulation of coverage asks only whether any value beyond the
    true one is accepted, so it gives a least distance, and reads `any_accepted`.

    Where the statistic is monotone, nothing needs to be tried, and the bracket is left wide open.
    """
    size = len(samples)
    result = Bracket(
        inner=np.full(size, -np.inf),
        outer=np.full(size, np.inf),
        any_accepted=np.zeros(size, bool),
        unbounded=np.zeros(size, bool),
        decided_by_r=np.zeros(size, bool),
    )
    doubtful = np.flatnonzero(~test.is_monotone(samples))
    if len(doubtful):
        scanned = _scan(test, samples[doubtful], z[doubtful], least_distance[doubtful])
        for field, scanned_field in zip(result, scanned, strict=True):
            field[doubtful] = scanned_field
    return result


def _scan(test: LikelihoodRatioTest, samples: Array, z: Array, least_distance: Array) -> Bracket:
    """Tests each problem at the list of distances. The arrays have a column for each distance."""
    side = np.sign(z)
    distance = _distances(test, samples, side)
    is_tried = np.isfinite(distance) & (distance >= least_distance[:, None])
    rows, _ = np.nonzero(is_tried)
    tried = test.signed_roots(samples[rows], side[rows] * distance[is_tried])
    # A distance that is not tried counts as rejected.
    outward = SignedRoots(r=np.full(distance.shape, np.inf), own=np.full(distance.shape, np.inf))
    outward.r[is_tried] = side[rows] * tried.r
    outward.own[is_tried] = side[rows] * tried.own

    critical = abs(z)
    is_accepted = outward.deciding <= critical[:, None]
    # At infinity the adjustment is at the edge of the parameters' range, and cannot be trusted to
    # reject. So there it is enough that r accepts.
    is_accepted[:, -1] |= outward.r[:, -1] <= critical
    unbounded = is_accepted[:, -1]

    # Number the distances from 1, and put an open end on either side of them.
    outermost = np.where(is_accepted, np.arange(1, distance.shape[1] + 1), 0).max(axis=1)
    edges = np.pad(distance, [(0, 0), (1, 1)], constant_values=(-np.inf, np.inf))
    problems = np.arange(len(samples))
    return Bracket(
        inner=edges[problems, outermost],
        outer=edges[problems, outermost + 1],
        any_accepted=outermost > 0,
        unbounded=unbounded,
        decided_by_r=unbounded & ~(outward.own[:, -1] <= critical),
    )


def _distances(test: LikelihoodRatioTest, samples: Array, side: Array) -> Array:
    """The distances to try for each problem. One that it does not need is infinite."""
    distance = np.outer(test.search_unit[samples], _ORDINARY + _REMOTE)
    may_level_off = ~test.fitted.is_unimodal[samples]
    if isinstance(test.quantity, LogSigma):
        farthest = np.where(side > 0, np.log(INFINITE_SDS), _FARTHEST_BELOW_LOG_SIGMA)
        distance = np.minimum(distance, farthest[:, None])
        may_level_off &= side > 0  # the likelihood always falls as σ shrinks
    distance[~may_level_off, len(_ORDINARY) :] = np.inf
    return distance
