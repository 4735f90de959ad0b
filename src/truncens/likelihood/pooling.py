"""Pools the units that share a limit, so that its probability is computed only once.

A test with three stages of withdrawal has three limits, however many units it has. The result must
be a rectangular array of samples by columns, and we want as few columns as possible.
"""

from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array


class Pooled(NamedTuple):
    """Values, and the total weight at each. Both have the shape (samples, columns)."""

    values: Array
    weight: Array


def pool(values: Array, weight: Array, is_chosen: Array) -> Pooled:
    """The chosen `values` of each sample, with the weights of equal ones added together.

    >>> pool(np.array([[5, 2, 5, 9]]), np.ones((1, 4)), np.array([[True, True, True, False]]))
    Pooled(values=array([[2, 5]]), weight=array([[1., 2.]]))
    """
    (chosen,) = is_chosen.ravel().nonzero()  # positions are quicker to take than a mask
    if len(chosen) == 0:
        no_columns = np.empty((len(is_chosen), 0))
        return Pooled(no_columns, no_columns)
    return _pool_chosen(values.take(chosen), weight.take(chosen), is_chosen)


def pool_pairs(
    low: Array, high: Array, weight: Array, is_chosen: Array
) -> tuple[Array, Array, Array]:
    """The lower ends, upper ends and weights of the chosen intervals, with equal ones pooled."""
    (chosen,) = is_chosen.ravel().nonzero()
    if len(chosen) == 0:
        no_columns = np.empty((len(is_chosen), 0))
        return no_columns, no_columns, no_columns
    # Give each interval a number, by its place in the table of all lower ends by all upper ends.
    lows, row = _distinct(low.take(chosen))
    highs, column = _distinct(high.take(chosen))
    pooled = _pool_chosen(row * len(highs) + column, weight.take(chosen), is_chosen)
    row, column = np.divmod(pooled.values, len(highs))
    return lows[row], highs[column], pooled.weight


def _distinct(values: Array) -> tuple[Array, Array]:
    """The distinct values in order, and the position of each given value among them."""
    distinct = np.unique(values)
    return distinct, distinct.searchsorted(values)


def _pool_chosen(values: Array, weight: Array, is_chosen: Array) -> Pooled:
    """Pools the chosen values, which are listed flat, one sample after another."""
    if len(is_chosen) == 1:
        return _of_one_sample(values, weight)
    lengths = is_chosen.sum(axis=1)
    longest = lengths.max()
    # A look at the first few values usually shows whether the samples have limits in common.
    if len(np.unique(values[: 4 * longest])) < longest:
        distinct = np.unique(values)
        if len(distinct) < longest:
            return _in_shared_columns(values, weight, lengths, distinct)
    return _side_by_side(values, weight, lengths)


def _of_one_sample(values: Array, weight: Array) -> Pooled:
    """Pools one sample. This is `np.unique` written out, which is quicker for a short array."""
    ordered = np.sort(values)
    is_new = ordered[1:] != ordered[:-1]
    if np.count_nonzero(is_new) == len(is_new):
        return Pooled(values[None], weight[None])
    distinct = np.concatenate([ordered[:1], ordered[1:][is_new]])
    totals = np.bincount(distinct.searchsorted(values), weight)
    return Pooled(distinct[None], totals[None])


def _in_shared_columns(values: Array, weight: Array, lengths: Array, distinct: Array) -> Pooled:
    """Gives all samples the same columns, one for each `distinct` value of the whole batch."""
    shape = len(lengths), len(distinct)
    row = np.repeat(np.arange(len(lengths)), lengths)
    cell = row * len(distinct) + distinct.searchsorted(values)
    totals = np.bincount(cell, weight, minlength=shape[0] * shape[1])
    return Pooled(np.broadcast_to(distinct, shape), totals.reshape(shape))


def _side_by_side(values: Array, weight: Array, lengths: Array) -> Pooled:
    """Lists each sample's own values without pooling, and pads the shorter lists.

    The padding has no weight. It repeats the sample's first value, so that it is no harder to
    evaluate than the sample itself.
    """
    longest = lengths.max()
    starts = np.minimum(lengths.cumsum() - lengths, len(values) - 1)
    padded_values = np.repeat(values[starts, None], longest, axis=1)
    padded_weight = np.zeros(padded_values.shape)
    is_used = np.arange(longest) < lengths[:, None]
    padded_values[is_used] = values
    padded_weight[is_used] = weight
    return Pooled(padded_values, padded_weight)
