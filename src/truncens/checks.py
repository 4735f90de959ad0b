"""Argument checks that the methods share, and the limits that they enforce.

Each takes whatever the user passed, and returns it in a standard form or raises an `InputError`.
`name` is what the message calls the argument.
"""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens.errors import InputError, warn
from truncens.numerics.arrays import Array, Numeric

MAX_ROWS = 5_000_000
MAX_UNITS = 10**12
# Covariances hold squares and their errors fourth powers, which must stay inside a double.
MAX_MAGNITUDE = 1e50

# True and False do not say on which side a value is censored, or even which of them means censored.
ON_FLAGS = (
    "For non-detects, give status=np.where(is_non_detect, 'left', 'observed'). For units that "
    "outlived a test, give status=np.where(is_still_running, 'right', 'observed'). For a flag that "
    "marks failures, give status=np.where(has_failed, 'observed', 'right')"
)


def refuse_first(bad: Array, cause: Callable[[int], str]) -> None:
    """Raises for the first row that `bad` marks, if any. `cause` words the message for a row."""
    if bad.any():
        index = int(np.argwhere(bad)[0, 0])
        raise InputError(cause(index), index)


def is_missing(entries: Any) -> Array:
    """Where an entry is NaN, or pandas's NA, which is neither equal nor unequal to itself."""
    if hasattr(entries, "isna"):
        return np.asarray(entries.isna())
    test_each = np.frompyfunc(lambda x: type(x).__name__ == "NAType" or x != x, 1, 1)
    return np.asarray(test_each(np.asarray(entries, object)), bool)


def numbers(
    name: str, values: Any, *, ndim: int = 1, infinite: bool = False, missing: float | None = None
) -> Array:
    """`values` as an array of floats, refusing what is too large or of the wrong shape.

    Infinities are refused unless `infinite` allows them. NaN and None are refused unless `missing`
    gives the number that they stand for.
    """
    array = _as_floats(name, values)
    if array.ndim != ndim:
        raise InputError(f"{name} must have {ndim} dimension(s), not shape {array.shape}")
    if len(array) > MAX_ROWS:
        raise InputError(f"{name} has {len(array):,} rows; the limit is {MAX_ROWS:,}")
    # One quick pass clears ordinary data. It fails on NaN too.
    if array.size == 0 or max(array.max(), -array.min()) <= MAX_MAGNITUDE:
        return array

    if missing is None:
        refuse_first(np.isnan(array), lambda _: f"{name} is missing (NaN)")
    else:
        array = np.where(np.isnan(array), missing, array)
    is_too_large = np.abs(array) > MAX_MAGNITUDE
    if infinite:
        is_too_large &= np.isfinite(array)
    refuse_first(
        is_too_large,
        lambda i: f"{name} is {array[i]}; it must be finite and within ±{MAX_MAGNITUDE:g}",
    )
    return array


def refuse_masked(name: str, values: Any) -> None:
    """numpy would silently drop a mask in converting the values."""
    if np.ma.is_masked(values):
        raise InputError(f"{name} has masked entries; remove or fill them first")


def _as_floats(name: str, values: Any) -> Array:
    refuse_masked(name, values)
    try:
        array = np.asarray(values)
        if array.dtype == object and hasattr(values, "isna"):  # pandas's NA is no float
            array = np.where(values.isna(), np.nan, array)
        if array.dtype.kind in "cmM":  # complex numbers, durations and dates would be cast silently
            raise TypeError(f"its type is {array.dtype}")
        return array.astype(float, copy=False)
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"{name} must hold real numbers only ({error})") from None


def number(name: str, value: Any, low: float = -math.inf, high: float = math.inf) -> float:
    """One real number from `low` to `high`."""
    try:
        result = float(value)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be a number, not {value!r}") from None
    if math.isnan(result):
        raise InputError(f"{name} must be a number, not NaN")
    if not low <= result <= high:
        raise InputError(f"{name} must be from {low:,} to {high:,}, not {value}")
    return result


def finite(name: str, value: Any) -> float:
    """One real number, of a size that we can compute with."""
    return number(name, value, -MAX_MAGNITUDE, MAX_MAGNITUDE)


def whole(name: str, value: Any, low: int, high: int) -> int:
    """One whole number from `low` to `high`."""
    result = number(name, value, low, high)
    if result != int(result):
        raise InputError(f"{name} must be a whole number, not {value}")
    return int(result)


def probability(name: str, value: Any) -> float:
    """One number strictly between 0 and 1."""
    result = number(name, value)
    if not 0 < result < 1:
        raise InputError(f"{name} must lie strictly between 0 and 1, not {value}")
    return result


def one_or_more(given: Any) -> list[Any]:
    """A list of what was given, where one number may stand for a list of one."""
    is_single = isinstance(given, str) or not np.iterable(given)
    return [given] if is_single else list(given)


def limits(lower: float | None, upper: float | None) -> tuple[float, float]:
    """An ordered pair of limits, with None read as no limit."""
    low = -math.inf if lower is None else number("lower", lower)
    high = math.inf if upper is None else number("upper", upper)
    if not low < high:
        raise InputError(f"lower ({low}) must be below upper ({high})")
    return low, high


def same_length(**arrays: Array) -> None:
    """Refuses arrays of unequal length, and names them by their keywords."""
    if len({len(array) for array in arrays.values()}) > 1:
        lengths = ", ".join(f"{name} has {len(array)}" for name, array in arrays.items())
        raise InputError(f"lengths must be equal: {lengths}")


def counts(given: ArrayLike, rows: Array, name: str = "counts") -> Array:
    """The number of units in each of the `rows`, as floats."""
    if np.asarray(given).dtype == bool:
        raise InputError(f"{name} holds True and False, and must hold numbers of units. {ON_FLAGS}")
    weight = numbers(name, given)
    same_length(values=rows, **{name: weight})
    refuse_first(
        (weight < 0) | (weight != np.floor(weight)) | (weight > MAX_UNITS),
        lambda i: f"a count must be a whole number from 0 to {MAX_UNITS:,}, not {weight[i]}",
    )
    if weight.sum() > MAX_UNITS:
        raise InputError(
            f"the counts add up to {weight.sum():,.0f} units; the limit is {MAX_UNITS:,}"
        )
    return weight


def same_order(**columns: Any) -> None:
    """Warns of pandas columns whose rows, paired by position, are not paired by their labels."""
    indexes = {name: c.index for name, c in columns.items() if hasattr(c, "iloc")}
    for (first, one), (second, other) in pairwise(indexes.items()):
        if len(one) == len(other) and not one.equals(other) and one.isin(other).all():
            warn(
                f"the indexes of {first} and {second} are in different orders, and their rows were "
                f"paired by position. To pair them by label, pass {second}.reindex({first}.index); "
                "to keep this pairing, pass .to_numpy()"
            )


def snap_to_limit(limit: Numeric, data: Array, as_given: Any) -> Array:
    """`data`, with each value that equals `limit` in the precision `as_given` made exactly that.

    In single precision, 0.7 is a little below the double 0.7, and would seem to break that limit.
    """
    precision = np.asarray(as_given).dtype
    if precision not in (np.float32, np.float16):
        return data
    with np.errstate(over="ignore"):
        return np.where(data == np.asarray(limit).astype(precision), limit, data)


def logarithms(name: str, values: Array, may_be_open: Array | bool = False) -> Array:
    """The logs of positive values. A lower end that `may_be_open` can be 0 or −∞, and gives −∞."""
    is_open_end = may_be_open & ((values == 0) | (values == -np.inf))
    refuse_first(
        (values <= 0) & ~is_open_end,
        lambda i: f"{name} is {values[i]:g}, but a lognormal value must be above 0",
    )
    with np.errstate(divide="ignore"):
        return np.log(np.maximum(values, 0))
