"""Many right-censored normal samples at once, as a simulation needs."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks
from truncens.errors import InputError, NoEstimateError
from truncens.likelihood.maximum import TOO_FLAT, maximise
from truncens.likelihood.sample import Sample, Terms
from truncens.numerics.arrays import Array

MAX_BATCH_VALUES = 50_000_000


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
    rows = Sample(data, np.where(censored, np.inf, data), np.ones(data.shape))
    terms = Terms.of(rows, origin)
    if not terms.squares.all():
        raise InputError(
            "a sample has fewer than two distinct exact values; use fit_censored for it",
            first + int(terms.squares.argmin()),
        )
    best = maximise(terms)
    if np.isnan(best.mu).any():
        raise NoEstimateError(TOO_FLAT, first + int(np.isnan(best.mu).argmax()))
    return BatchFit(origin + best.mu, *best[1:])
