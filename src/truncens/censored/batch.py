"""Many right-censored normal samples at once, as a simulation needs."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks
from truncens.censored.likelihood import Sample, maximise
from truncens.errors import InputError
from truncens.numerics.arrays import Array

MAX_BATCH_VALUES = 50_000_000
FEW_STAGES = 16  # up to this many limits, a batch counts the units at each


class BatchFit(NamedTuple):
    """One entry for each sample; `covariance` has shape (samples, 2, 2)."""

    mu: Array
    sigma: Array
    covariance: Array
    log_likelihood: Array


def fit_censored_batch(values: ArrayLike, censored: ArrayLike) -> BatchFit:
    """`fit_censored` for many right-censored samples at once, as a simulation needs.

    Each row of `values` is a sample, and `censored` is True where a value is a lower bound.
    Every sample needs two distinct exact values.

    >>> values = np.array([[1, 2, 3, 4, 5, 5, 5, 5], [2, 4, 6, 8, 10, 10, 10, 10]])
    >>> fit_censored_batch(values, [[False] * 5 + [True] * 3] * 2).mu.round(4)
    array([4.3069, 8.6137])
    """
    data = checks.numbers("values", values, ndim=2)
    flags = np.asarray(censored)
    if flags.dtype != bool or flags.shape != data.shape:
        raise InputError(f"censored must be True or False, in the shape of values {data.shape}")
    if not 0 < data.size <= MAX_BATCH_VALUES:
        raise InputError(f"values must hold 1 to {MAX_BATCH_VALUES:,} numbers, not {data.size:,}")
    rows = max(1, 2**17 // data.shape[1])  # a block that stays in the processor's cache
    blocks = [
        _fit_block(data[i : i + rows], flags[i : i + rows], i) for i in range(0, len(data), rows)
    ]
    return BatchFit(*map(np.concatenate, zip(*blocks, strict=True)))


def _fit_block(data: Array, censored: Array, first: int) -> BatchFit:
    origin = data[np.arange(len(data)), censored.argmin(axis=1)]
    shifted = data - origin[:, None]
    exact = shifted * ~censored
    size = data.shape[1] - censored.sum(axis=1)
    squares = np.vecdot(exact, exact)
    if not squares.all():
        raise InputError(
            "a sample has fewer than two distinct exact values; use fit_censored for it",
            first + int(squares.argmin()),
        )
    mean = exact.sum(axis=1) / size
    stages = np.unique(data[0, censored[0]])  # one row can show that there are too many
    if len(stages) <= FEW_STAGES:
        stages = np.unique(data[censored])
    if len(stages) <= FEW_STAGES:
        limit = stages - origin[:, None]
        weight = np.zeros_like(limit)
        for j, stage in enumerate(stages):
            weight[:, j] = (censored & (data == stage)).sum(axis=1)
    else:
        # Each sample's limits, packed to the left and padded with weights of zero.
        used = np.arange(data.shape[1] - size.min()) < (data.shape[1] - size)[:, None]
        limit, weight = np.zeros(used.shape), used.astype(float)
        limit[used] = shifted[censored]
    best = maximise(Sample(size, mean, squares / size - mean * mean, limit, weight))
    return BatchFit(origin + best.mu, best.sigma, best.covariance, best.log_likelihood)
