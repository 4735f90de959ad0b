"""A batch of samples of one variable, as rows."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from truncens.numerics.arrays import Array, Index, Numeric


class Sample(NamedTuple):
    """Each row says that `weight` units lie from `low` to `high`.

    ==============  =====  ======
    Kind of row     low    high
    ==============  =====  ======
    exact           x      x
    right-censored  limit  inf
    left-censored   -inf   limit
    interval        a      b
    ==============  =====  ======

    Under truncation, the row's units could have been seen only from `window_low` to `window_high`.
    A censored row is then cut to fit its window, whose end takes the place of the infinity above.
    An exact row may also summarise several different values: then `low` and `high` are their mean,
    and `variance` is their variance, with divisor n.

    The arrays have the shape (samples, rows). Each of the last three fields may instead be one
    number, which applies to every row. While one user's rows are being prepared or plotted, they
    lack the first axis, and `of_one` adds it.
    """

    low: Array
    high: Array
    weight: Array
    window_low: Numeric = -np.inf
    window_high: Numeric = np.inf
    variance: Numeric = 0.0

    @classmethod
    def of_one(
        cls,
        low: ArrayLike,
        high: ArrayLike,
        weight: ArrayLike,
        window_low: Numeric = -np.inf,
        window_high: Numeric = np.inf,
        variance: Numeric = 0.0,
    ) -> "Sample":
        """A batch that holds one sample, made from fields that have no axis of samples."""
        required = [np.array(field, float, copy=None, ndmin=2) for field in (low, high, weight)]
        optional = [
            field.reshape(1, -1) if is_by_row(field) else field
            for field in (window_low, window_high, variance)
        ]
        return cls(*required, *optional)

    def select(self, index: Index) -> "Sample":
        """The samples that `index` picks, or the rows if there is no axis of samples."""
        return Sample(*(field[index] if is_by_row(field) else field for field in self))

    @property
    def is_truncated(self) -> bool:
        """Whether any row of any sample has a finite limit of truncation."""
        return bool(np.isfinite(self.window_low).any() or np.isfinite(self.window_high).any())


def is_by_row(field: Numeric) -> bool:
    """Whether a field of a `Sample` is an array with an entry for each row, and not one number."""
    return getattr(field, "ndim", 0) > 0
