"""Many right-censored normal samples at once, as a simulation needs."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks
from truncens.errors import InputError, NoEstimateError
from truncens.likelihood.maximum import TOO_FLAT, maximise
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.numerics.arrays import Array

MAX_BATCH_VALUES = 50_000_000
BLOCK_VALUES = 2**17  # samples are fitted in blocks that stay in the processor's cache


class BatchFit(NamedTuple):
    """The fits of many samples. The first axis of each array runs over the samples.

    Attributes
    ----------
    mu, sigma : ndarray
        The estimates.
    covariance : ndarray
        The large-sample covariance matrix of (mu, sigma), with the shape (samples, 2, 2).
    log_likelihood : ndarray
        Its value at the estimates.
    """

    mu: Array
    sigma: Array
    covariance: Array
    log_likelihood: Array


def fit_censored_batch(values: ArrayLike, censored: ArrayLike) -> BatchFit:
    """Fit many right-censored normal samples at once, as a simulation needs.

    Each gets the estimates that `fit_censored` would give it, in a small fraction of the time.

    Parameters
    ----------
    values : array_like
        A row for each sample. Every sample needs two distinct exact values.
    censored : array_like of bool
        In the same shape, True where a value is only a lower bound.

    Returns
    -------
    BatchFit

    Raises
    ------
    InputError
        If the input is invalid. Its `index` names the sample at fault, if one is.
    NoEstimateError
        If a sample's likelihood is too flat for its maximum to be found.

    Examples
    --------
    >>> from truncens import fit_censored_batch
    >>> values = [[1, 2, 3, 4, 5, 5, 5, 5], [2, 4, 6, 8, 10, 10, 10, 10]]
    >>> fit_censored_batch(values, [[False] * 5 + [True] * 3] * 2).mu.round(4)
    array([4.3069, 8.6137])
    """
    data = checks.numbers("values", values, ndim=2)
    flags = np.asarray(censored)
    if flags.dtype != bool or flags.shape != data.shape:
        raise InputError(f"censored must be True or False, in the shape of values {data.shape}")
    if not 0 < data.size <= MAX_BATCH_VALUES:
        raise InputError(f"values must hold 1 to {MAX_BATCH_VALUES:,} numbers, not {data.size:,}")
    samples_in_block = max(1, BLOCK_VALUES // data.shape[1])
    blocks = []
    for first in range(0, len(data), samples_in_block):
        block = slice(first, first + samples_in_block)
        blocks.append(_fit_block(data[block], flags[block], first))
    return BatchFit(*map(np.concatenate, zip(*blocks, strict=True)))


def _fit_block(data: Array, is_censored: Array, first: int) -> BatchFit:
    """Fits consecutive samples, of which the first has the index `first` in the whole batch."""
    # Each sample is measured from its own first exact value, which saves the digits of its sums.
    origin = data[np.arange(len(data)), is_censored.argmin(axis=1)]
    rows = Sample(low=data, high=np.where(is_censored, np.inf, data), weight=np.ones(data.shape))
    statistics = sufficient_statistics(rows, origin)
    has_one_value = statistics.exact.squares == 0
    if has_one_value.any():
        raise InputError(
            "a sample has fewer than two distinct exact values; use fit_censored for it",
            first + int(has_one_value.argmax()),
        )
    best = maximise(statistics)
    if np.isnan(best.mu).any():
        raise NoEstimateError(TOO_FLAT, first + int(np.isnan(best.mu).argmax()))
    return BatchFit(origin + best.mu, best.sigma, best.covariance, best.log_likelihood)
