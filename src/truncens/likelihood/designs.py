"""Draws batches of samples from a standard normal parent, as a study's design would show them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from truncens.likelihood.existence import obstacles
from truncens.likelihood.maximum import Maximum, maximise
from truncens.likelihood.sample import Sample, Terms
from truncens.numerics.arrays import Array


@dataclass(frozen=True)
class Design:
    """Only values from `lower` to `upper` are seen, and they are recorded to the step `rounded`.

    The units take turns at the detection `limits`, and at the `ends` of observation. `withdrawn`
    counts the survivors removed at each failure, until none is left. With `inspections`, a life is
    known only to lie between two of them. Each of the `stages` is a time, and a number of survivors
    that are withdrawn then. The test may also `stop_after` a number of failures.
    """

    n: int
    lower: float = -math.inf
    upper: float = math.inf
    limits: Sequence[float] = (-math.inf,)
    ends: Sequence[float] = (math.inf,)
    withdrawn: Sequence[int] = ()
    inspections: Sequence[float] = ()
    rounded: float = 0.0
    stages: Sequence[tuple[float, int]] = ()
    stop_after: int | None = None

    def draw(self, rng: np.random.Generator, samples: int) -> Sample:
        sign = -1 if self.lower > 3 else 1  # an upper tail's digits are kept only in its mirror
        first, last = sorted(special.ndtr([sign * self.lower, sign * self.upper]))
        x = sign * special.ndtri(rng.uniform(first, last, (samples, self.n)))
        if self.rounded:
            x = np.round(np.round(x / self.rounded) * self.rounded, 9)
        if self.withdrawn:
            return self._withdrawn_at_failures(x)
        if self.inspections:
            times = np.array([self.lower, *self.inspections, self.upper])
            low, high = times[times.searchsorted(x) - 1], times[times.searchsorted(x)]
        else:
            limit, end = np.resize(self.limits, self.n), self._ends(x)
            low = np.where(x < limit, self.lower, np.minimum(x, end))
            high = np.where(x > end, self.upper, np.maximum(x, limit))
        return Sample(low, high, np.ones(x.shape), self.lower, self.upper)

    def _ends(self, lives: Array) -> Array:
        ends = np.resize(self.ends, self.n)
        for time, count in self.stages:
            running = (lives > time) & (ends > time)
            ends = np.where(running & (running.cumsum(axis=1) <= count), time, ends)
        if self.stop_after:
            failures = np.sort(np.where(lives <= ends, lives, np.inf), axis=1)
            ends = np.minimum(ends, np.maximum(failures[:, [self.stop_after - 1]], self.limits[0]))
        return ends

    def _withdrawn_at_failures(self, lives: Array) -> Sample:
        """The lives are in random order, so the first few that are running are a random choice."""
        failures, everyone = np.empty((len(lives), len(self.withdrawn))), np.arange(len(lives))
        for rank, count in enumerate(self.withdrawn):
            first = lives.argmin(axis=1)
            failures[:, rank], lives[everyone, first] = lives[everyone, first], np.inf
            lives[np.isfinite(lives).cumsum(axis=1) <= count] = np.inf
        weight = np.tile([1.0] * len(self.withdrawn) + list(self.withdrawn), (len(lives), 1))
        high = np.hstack([failures, failures + np.inf])
        return Sample(np.tile(failures, 2), high, weight, self.lower, self.upper)


def estimates(sample: Sample) -> tuple[Sample, Maximum]:
    """The samples that have an estimate, and their estimates."""
    sample = sample.only(~np.logical_or.reduce([applies for applies, _ in obstacles(sample)]))
    best = maximise(Terms.of(sample), sample.is_truncated)
    found = np.isfinite(best.mu)
    return sample.only(found), Maximum(*(part[found] for part in best))
