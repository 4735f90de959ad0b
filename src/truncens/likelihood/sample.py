"""A batch of samples, as rows and as the terms that those rows add to the log-likelihood."""

from typing import Any, NamedTuple

import numpy as np

from truncens.numerics.arrays import Array


def by_row(field: Any) -> bool:
    return getattr(field, "ndim", 0) > 0


class Sample(NamedTuple):
    """`weight` units lie from `low` to `high`, and could be seen only from `start` to `stop`.

    The axes are samples and rows. The last three fields may be one number for all rows.
    """

    low: Array
    high: Array
    weight: Array
    start: Any = -np.inf
    stop: Any = np.inf
    variance: Any = 0.0  # of exact values that share a row, whose mean is both `low` and `high`

    @classmethod
    def of_one(cls, low: Any, high: Any, weight: Any, *rest: Any) -> "Sample":
        rows = [np.array(column, float, copy=None, ndmin=2) for column in (low, high, weight)]
        return cls(*rows, *[x.reshape(1, -1) if by_row(x) else x for x in rest])

    def only(self, index: Any) -> "Sample":
        return Sample(*(column[index] if by_row(column) else column for column in self))

    @property
    def is_truncated(self) -> bool:
        return bool(np.isfinite(self.start).any() or np.isfinite(self.stop).any())


class Terms(NamedTuple):
    """The exact values' `size`, `total` and `squares`, then tails and bounded intervals.

    A tail lies above its `limit` if its `side` is 1, and below if it is −1. An interval's ends are
    the real and imaginary parts of `ends`, so that sorting pools equal ones. The likelihood is
    divided by the chance of each window, so a window is a term of negative weight.
    """

    size: Any
    total: Any
    squares: Any
    limit: Array
    side: Array
    tail_weight: Array
    ends: Array
    interval_weight: Array

    @classmethod
    def of(cls, sample: Sample, origin: Any = None) -> "Terms":
        """Values are measured from each sample's `origin`, if that is given."""
        low, high, weight, start, stop, variance = sample
        exact = low == high
        counts, values = weight * exact, np.where(exact, low, 0.0)
        if origin is not None:
            values -= origin[:, None]
        weighted = counts * values
        squares = np.vecdot(weighted, values)
        if by_row(variance) or variance:
            squares += (counts * variance).sum(axis=1)
        if by_row(start) or by_row(stop) or start > -np.inf or stop < np.inf:
            low, high, weight = (
                np.hstack([own, np.broadcast_to(window, own.shape)])
                for own, window in ((low, start), (high, stop), (weight, -weight))
            )
        has_low, has_high = low > -np.inf, high < np.inf
        above, above_weight = _pooled(low, weight, has_low > has_high)
        below, below_weight = _pooled(high, weight, has_high > has_low)
        bounded = has_low & has_high & (low < high)
        ends = (
            np.stack([low, high], axis=-1).view(complex)[..., 0]
            if np.count_nonzero(bounded)
            else low
        )
        ends, interval_weight = _pooled(ends, weight, bounded)
        limit = np.concatenate([above, below], axis=1)
        side = np.ones(limit.shape)
        side[:, above.shape[1] :] = -1
        if origin is not None:
            limit, ends = limit - origin[:, None], ends - origin[:, None] * (1 + 1j)
        tails = limit, side, np.concatenate([above_weight, below_weight], axis=1)
        return cls(counts.sum(axis=1), weighted.sum(axis=1), squares, *tails, ends, interval_weight)

    def only(self, samples: Any) -> "Terms":
        """A batch of one serves any number of points as it is."""
        return self if len(self.size) == 1 else Terms(*(column[samples] for column in self))


def _pooled(places: Array, weight: Array, chosen: Array) -> tuple[Array, Array]:
    """The chosen places in as few columns as possible, with the weight at each."""
    (at,) = chosen.ravel().nonzero()  # which is quicker than a mask, when that has no long runs
    if not len(at):
        return (np.empty((len(chosen), 0)),) * 2
    samples, places, weight = len(chosen), places.take(at), weight.take(at)
    if samples == 1:
        ordered = np.sort(places)
        is_new = ordered[1:] != ordered[:-1]
        if np.count_nonzero(is_new) < len(is_new):
            stages = np.concatenate([ordered[:1], ordered[1:][is_new]])
            places, weight = stages, np.bincount(stages.searchsorted(places), weight)
        return places[None], weight[None]
    lengths = chosen.sum(axis=1)
    width = lengths.max()
    # The first few places can show that there are too many distinct ones to share columns.
    if len(np.unique(places[: 4 * width])) < width and len(stages := np.unique(places)) < width:
        cell = np.repeat(np.arange(samples) * len(stages), lengths) + stages.searchsorted(places)
        totals = np.bincount(cell, weight, samples * len(stages)).reshape(samples, -1)
        return np.broadcast_to(stages, totals.shape), totals
    used = np.arange(width) < lengths[:, None]
    # Padding repeats a place of the sample's own, and has no weight.
    first = places[np.minimum(lengths.cumsum() - lengths, len(places) - 1)]
    packed, totals = np.repeat(first[:, None], width, axis=1), np.zeros(used.shape)
    packed[used], totals[used] = places, weight
    return packed, totals
