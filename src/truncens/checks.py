"""Argument checks that the methods share, and the limits that they enforce."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens.errors import InputError
from truncens.numerics.arrays import Array

MAX_ROWS = 5_000_000
MAX_UNITS = 10**12
# Covariances hold squares and their errors fourth powers, which must stay inside a double.
MAX_MAGNITUDE = 1e50


def refuse_first(bad: Array, cause: Callable[[int], str]) -> None:
    """Raise for the first observation (first axis) that `bad` marks."""
    if bad.any():
        index = int(np.argwhere(bad)[0, 0])
        raise InputError(cause(index), index)


def numbers(name: str, values: ArrayLike, *, ndim: int = 1, infinite: bool = False) -> Array:
    """`values` as floats, refusing what is missing, too large or of the wrong shape."""
    if np.ma.is_masked(values):
        raise InputError(f"{name} has masked entries; remove or fill them first")
    try:
        array = np.asarray(values)
        if array.dtype.kind in "cmM":
            raise TypeError(f"its type is {array.dtype}")
        array = array.astype(float, copy=False)
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"{name} must hold real numbers only ({error})") from None
    if array.ndim != ndim:
        raise InputError(f"{name} must have {ndim} dimension(s), not shape {array.shape}")
    if len(array) > MAX_ROWS:
        raise InputError(f"{name} has {len(array):,} rows; the limit is {MAX_ROWS:,}")
    if array.size and not max(array.max(), -array.min()) <= MAX_MAGNITUDE:
        refuse_first(np.isnan(array), lambda _: f"{name} is missing (NaN)")
        too_large = np.abs(array) > MAX_MAGNITUDE
        refuse_first(
            too_large & np.isfinite(array) if infinite else too_large,
            lambda i: f"{name} is {array[i]}; it must be finite and within ±{MAX_MAGNITUDE:g}",
        )
    return array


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
    return number(name, value, -MAX_MAGNITUDE, MAX_MAGNITUDE)


def whole(name: str, value: Any, low: int, high: int) -> int:
    result = number(name, value, low, high)
    if result != int(result):
        raise InputError(f"{name} must be a whole number, not {value}")
    return int(result)


def probability(name: str, value: Any) -> float:
    result = number(name, value)
    if not 0 < result < 1:
        raise InputError(f"{name} must lie strictly between 0 and 1, not {value}")
    return result


def limits(lower: float | None, upper: float | None) -> tuple[float, float]:
    """An ordered pair of limits, with None read as no limit."""
    low = -math.inf if lower is None else number("lower", lower)
    high = math.inf if upper is None else number("upper", upper)
    if not low < high:
        raise InputError(f"lower ({low}) must be below upper ({high})")
    return low, high


def same_length(**arrays: Array) -> None:
    if len({len(array) for array in arrays.values()}) > 1:
        lengths = ", ".join(f"{name} has {len(array)}" for name, array in arrays.items())
        raise InputError(f"lengths must be equal: {lengths}")
