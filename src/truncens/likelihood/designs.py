"""Draws batches of samples from a standard normal parent, as a study's design would show them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from truncens.likelihood.existence import obstacles
from truncens.likelihood.maximum import Maximum, maximise
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.numerics.arrays import Array, select


@dataclass(frozen=True)
class Design:
    """How a study truncates, rounds and censors its `n` units. All limits are standard scores.

    Truncation and rounding combine with anything. Censoring is of one of three kinds, and the first
    that is given is used: `withdrawn`; `inspections`; or any mixture of `limits`, `ends`, `stages`
    and `stop_after`.
    """

    n: int
    # Truncation: only values in this window are ever seen.
    lower: float = -math.inf
    upper: float = math.inf
    # Detection limits, below which a value is left-censored. The units take them in turn.
    limits: Sequence[float] = (-math.inf,)
    # Ends of observation, above which a value is right-censored. The units take them in turn.
    ends: Sequence[float] = (math.inf,)
    # Progressive censoring: the number of survivors removed at each failure, until none is left.
    withdrawn: Sequence[int] = ()
    # Interval censoring: a life is known only to lie between two of these times.
    inspections: Sequence[float] = ()
    # The step to which values are recorded, if it is not zero.
    rounded: float = 0.0
    # Staged censoring: pairs of a time, and the number of survivors that are withdrawn then.
    stages: Sequence[tuple[float, int]] = ()
    # Type II censoring: the test stops at this failure.
    stop_after: int | None = None

    def draw(self, rng: np.random.Generator, samples: int) -> Sample:
        """A batch of that many samples."""
        values = self._true_values(rng, samples)
        if self.rounded:
            values = np.round(np.round(values / self.rounded) * self.rounded, 9)
        if self.withdrawn:
            return self._withdrawn_at_failures(values)
        if self.inspections:
            return self._between_inspections(values)
        return self._censored_at_limits(values)

    def _true_values(self, rng: np.random.Generator, samples: int) -> Array:
        """Draws from the truncated parent, by inverting its distribution function."""
        # Φ rounds to 1 far out on the right, so a window there is drawn as its mirror image.
        sign = -1 if self.lower > 3 else 1
        first, last = sorted(special.ndtr([sign * self.lower, sign * self.upper]))
        return sign * special.ndtri(rng.uniform(first, last, (samples, self.n)))

    def _between_inspections(self, lives: Array) -> Sample:
        times = np.array([self.lower, *self.inspections, self.upper])
        after = times.searchsorted(lives)
        return Sample(times[after - 1], times[after], np.ones(lives.shape), self.lower, self.upper)

    def _censored_at_limits(self, values: Array) -> Sample:
        limit = np.resize(self.limits, self.n)
        end = self._ends_of_observation(values)
        low = np.where(values < limit, self.lower, np.minimum(values, end))
        high = np.where(values > end, self.upper, np.maximum(values, limit))
        return Sample(low, high, np.ones(values.shape), self.lower, self.upper)

    def _ends_of_observation(self, lives: Array) -> Array:
        """When each unit leaves the test if it has not failed: at its end, a stage or the stop."""
        ends = np.resize(self.ends, self.n)
        for time, count in self.stages:
            is_running = (lives > time) & (ends > time)
            ends = np.where(_first_few(is_running, count), time, ends)
        if self.stop_after:
            failures = np.sort(np.where(lives <= ends, lives, np.inf), axis=1)
            last_failure = failures[:, [self.stop_after - 1]]
            ends = np.minimum(ends, np.maximum(last_failure, self.limits[0]))
        return ends

    def _withdrawn_at_failures(self, lives: Array) -> Sample:
        """A row for each failure, and then a row for the survivors removed at each."""
        samples = np.arange(len(lives))
        on_test = lives.copy()  # a unit that has left the test becomes infinite
        failures = np.empty((len(lives), len(self.withdrawn)))
        for rank, count in enumerate(self.withdrawn):
            next_to_fail = on_test.argmin(axis=1)
            failures[:, rank] = on_test[samples, next_to_fail]
            on_test[samples, next_to_fail] = np.inf
            on_test[_first_few(np.isfinite(on_test), count)] = np.inf
        low = np.hstack([failures, failures])
        high = np.hstack([failures, np.full(failures.shape, np.inf)])
        weight = np.hstack([np.ones(failures.shape), np.tile(self.withdrawn, (len(lives), 1))])
        return Sample(low, high, weight, self.lower, self.upper)


def _first_few(is_running: Array, count: int) -> Array:
    """Marks each sample's first `count` running units. The order is random, so the choice is."""
    return is_running & (is_running.cumsum(axis=1) <= count)


def fit_where_possible(batch: Sample) -> tuple[Sample, Maximum]:
    """The samples of a batch that have an estimate, and their estimates."""
    has_obstacle = np.logical_or.reduce([obstacle.applies for obstacle in obstacles(batch)])
    batch = batch.select(~has_obstacle)
    if has_obstacle.all():
        return batch, Maximum(np.empty(0), np.empty(0), np.empty((0, 2, 2)), np.empty(0))
    best = maximise(sufficient_statistics(batch), batch.is_truncated)
    is_found = np.isfinite(best.mu)
    return batch.select(is_found), select(best, is_found)
