"""The sufficient statistics of a batch of samples.

The likelihood needs little of the rows. Of the exact values it needs the count, the sum and the sum
of squares. Of the others it needs each distinct tail or interval, and how many units lie in it.

Truncation needs nothing more. It divides a row's probability by that of its window, and so it
subtracts the window's log-probability. A window is therefore a tail or an interval whose weight is
negative.
"""

from typing import NamedTuple

import numpy as np

from truncens.likelihood import pooling
from truncens.likelihood.sample import Sample, is_by_row
from truncens.numerics.arrays import Array, Index, Numeric, select

ABOVE = 1.0
BELOW = -1.0


class ExactValues(NamedTuple):
    """The number of exact values in each sample, their sum, and the sum of their squares."""

    size: Numeric
    total: Numeric
    squares: Numeric

    @classmethod
    def at(cls, values: Array, weight: Array) -> "ExactValues":
        """The sums, over the last axis, for `weight` units at each of the `values`."""
        return cls(
            size=weight.sum(axis=-1),
            total=(weight * values).sum(axis=-1),
            squares=(weight * values**2).sum(axis=-1),
        )

    def plus(self, other: "ExactValues") -> "ExactValues":
        """The sums for both sets of values together."""
        return ExactValues(
            self.size + other.size, self.total + other.total, self.squares + other.squares
        )


class Tails(NamedTuple):
    """`weight` units lie on one `side` of each `limit`. The side is ABOVE or BELOW."""

    limit: Array
    side: Array
    weight: Array


class Intervals(NamedTuple):
    """`weight` units lie in each interval from `low` to `high`. Both ends are finite."""

    low: Array
    high: Array
    weight: Array


class SufficientStatistics(NamedTuple):
    """All that the likelihood needs. Tails and intervals have the shape (samples, columns)."""

    exact: ExactValues
    tails: Tails
    intervals: Intervals

    @property
    def samples(self) -> int:
        """The number of samples in the batch."""
        return len(self.exact.size)

    @property
    def has_intervals(self) -> bool:
        return self.intervals.weight.size > 0

    def select(self, samples: Index) -> "SufficientStatistics":
        """The statistics of the chosen samples, which may repeat.

        A batch of one is returned as it is, since it broadcasts against any number of points.
        """
        if self.samples == 1:
            return self
        return SufficientStatistics(
            select(self.exact, samples),
            select(self.tails, samples),
            select(self.intervals, samples),
        )


def sufficient_statistics(sample: Sample, origin: Array | None = None) -> SufficientStatistics:
    """The statistics of each sample in a batch.

    A sum of squares loses digits if the values lie far from zero. So either centre the sample
    first, or give each sample an `origin` from which to measure. That is subtracted only after
    pooling, so that the samples can still share their limits.
    """
    low, high, weight = _rows_and_windows(sample)
    has_low = low > -np.inf
    has_high = high < np.inf
    above = pooling.pool(low, weight, has_low & ~has_high)
    below = pooling.pool(high, weight, has_high & ~has_low)
    tails = _both_tails(above, below)
    intervals = Intervals(*pooling.pool_pairs(low, high, weight, has_low & has_high & (low < high)))
    if origin is not None:
        shift = origin[:, None]
        tails = tails._replace(limit=tails.limit - shift)
        intervals = Intervals(intervals.low - shift, intervals.high - shift, intervals.weight)
    return SufficientStatistics(_exact_values(sample, origin), tails, intervals)


def _exact_values(sample: Sample, origin: Array | None) -> ExactValues:
    is_exact = sample.low == sample.high
    counts = sample.weight * is_exact
    values = np.where(is_exact, sample.low, 0.0)
    if origin is not None:
        values -= origin[:, None]
    weighted = counts * values
    squares = np.vecdot(weighted, values)
    if is_by_row(sample.variance) or sample.variance > 0:
        squares += (counts * sample.variance).sum(axis=1)
    return ExactValues(counts.sum(axis=1), weighted.sum(axis=1), squares)


def _rows_and_windows(sample: Sample) -> tuple[Array, Array, Array]:
    """The lower ends, upper ends and weights of the rows, followed by those of their windows."""
    if not is_by_row(sample.window_low) and not is_by_row(sample.window_high):
        is_whole_line = sample.window_low == -np.inf and sample.window_high == np.inf
        if is_whole_line:
            return sample.low, sample.high, sample.weight
    shape = sample.low.shape
    low = np.hstack([sample.low, np.broadcast_to(sample.window_low, shape)])
    high = np.hstack([sample.high, np.broadcast_to(sample.window_high, shape)])
    weight = np.hstack([sample.weight, -sample.weight])
    return low, high, weight


def _both_tails(above: pooling.Pooled, below: pooling.Pooled) -> Tails:
    limit = np.concatenate([above.values, below.values], axis=1)
    weight = np.concatenate([above.weight, below.weight], axis=1)
    side = np.empty(limit.shape)
    side[:, : above.values.shape[1]] = ABOVE
    side[:, above.values.shape[1] :] = BELOW
    return Tails(limit, side, weight)
