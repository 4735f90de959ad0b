"""The samples whose rows alone show that the likelihood has no maximum."""

from collections.abc import Iterator

import numpy as np

from truncens import checks
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array


def obstacles(sample: Sample) -> Iterator[tuple[Array, str]]:
    """For each reason: the samples to which it applies, and its words."""
    low, high, weight, start, stop, variance = sample
    # A row that fills its window says nothing.
    used = (weight > 0) & ((low > start) | (high < stop))
    for side, reaches in (("right", high == stop), ("left", low == start)):
        how = "is at, or censored towards, one end of its window"
        yield (
            (reaches | ~used).all(axis=1),
            f"every value {how if sample.is_truncated else f'is censored on the {side}'}, so the "
            "likelihood keeps rising as mu moves that way",
        )
    highest = low.max(axis=1, where=used, initial=-np.inf)
    lowest = high.min(axis=1, where=used, initial=np.inf)
    yield (
        (highest <= lowest + 1 / checks.MAX_MAGNITUDE) & ~(used & (variance > 0)).any(axis=1),
        "a single value is consistent with every row, so the likelihood does not fall as sigma "
        "shrinks to zero",
    )
    is_open = ~(used & np.isfinite(high - low)).any(axis=1)
    if is_open.any() and not sample.is_truncated:
        right, left = (_average(end, weight * (used & np.isfinite(end))) for end in (low, high))
        yield (
            is_open & (left - right <= 1e-12 * (highest - lowest)),
            "no value is exact, and the left-censored limits are on average no higher than the "
            "right-censored ones, so the likelihood keeps rising as sigma grows",
        )


def _average(values: Array, weight: Array) -> Array:
    total = np.vecdot(np.where(weight > 0, values, 0), weight)
    return total / np.maximum(weight.sum(axis=1), 1e-300)
