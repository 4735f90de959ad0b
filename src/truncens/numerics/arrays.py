"""The types of arrays, and small tools for working on them."""

from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
# A number or an array of numbers, for formulas that serve both. A union would be more exact, but
# the type checker would then refuse to let a caller index the result that it knows to be an array.
Numeric: TypeAlias = Any
Index: TypeAlias = int | slice | list[int] | Array | tuple[Any, ...]
Fields = TypeVar("Fields", bound=tuple[Any, ...])

PIECE = 2**14  # this many numbers stay in the processor's cache


def pieces(length: int, numbers_each: int = 1) -> list[slice]:
    """Slices that cover `length` items, in runs of about PIECE numbers."""
    step = PIECE // numbers_each + 1
    return [slice(start, start + step) for start in range(0, length, step)]


def select(fields: Fields, index: Index) -> Fields:
    """A named tuple of arrays, with the same `index` applied to each of them."""
    return type(fields)(*[field[index] for field in fields])


def step_of(values: Array) -> float:
    """The coarsest step of a grid that holds all the values, to nine digits of their range.

    >>> round(step_of(np.array([1.5, 2.0, 3.25])), 9)
    0.25
    """
    distinct = np.unique(values[np.isfinite(values)])
    if len(distinct) < 2:
        return 0.0
    unit = 10.0 ** (np.floor(np.log10(np.ptp(distinct))) - 8)
    in_units = np.round((distinct - distinct[0]) / unit).astype(np.int64)
    return float(np.gcd.reduce(in_units) * unit)
