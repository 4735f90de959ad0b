"""From the forms in which Python users hold a censored sample, to the interval of each row.

The arguments are typed `Any`, because they are whatever the user passed, and are checked here.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from truncens import checks, marks
from truncens.errors import InputError
from truncens.numerics.arrays import Array


class Bounds(NamedTuple):
    """The lower and upper end of an interval for each row. An open end is infinite."""

    low: Array
    high: Array


class _Sides(NamedTuple):
    is_right: Array
    is_left: Array


def bounds(values: Any, status: Any = None, lower: Any = None, upper: Any = None) -> Bounds:
    """The interval in which each row's true value lies, from `fit_censored`'s arguments."""
    has_no_ends = lower is None and upper is None
    if hasattr(values, "num_censored") and status is None and has_no_ends:
        return _from_ends(*_ends_in_scipy(values))
    if values is not None and has_no_ends:
        return _from_values(values, status)
    if values is None and status is None and lower is not None and upper is not None:
        return _from_ends(lower, upper)
    raise InputError("give either values (with status), or both lower and upper")


def _ends_in_scipy(data: Any) -> Bounds:
    """The rows of a scipy.stats.CensoredData, which has no public way to its contents."""
    no_lower_end = np.full(len(data._left), -np.inf)
    no_upper_end = np.full(len(data._right), np.inf)
    return Bounds(
        low=np.concatenate([data._uncensored, no_lower_end, data._right, data._interval[:, 0]]),
        high=np.concatenate([data._uncensored, data._left, no_upper_end, data._interval[:, 1]]),
    )


def _from_ends(lower: Any, upper: Any) -> Bounds:
    low = checks.numbers("lower", lower, infinite=True, missing=-math.inf)
    high = checks.numbers("upper", upper, infinite=True, missing=math.inf)
    checks.same_length(lower=low, upper=high)
    checks.refuse_first(low > high, lambda i: f"lower ({low[i]}) is above upper ({high[i]})")
    checks.refuse_first(
        np.isinf(low) & np.isinf(high), lambda _: "neither lower nor upper is finite"
    )
    return Bounds(low, high)


def _from_values(values: Any, status: Any) -> Bounds:
    numbers, marked = _numbers_and_marks(values)
    is_right, is_left = _sides(status, numbers.shape)
    if marked is not None:
        checks.refuse_first(
            (is_right & (marked == marks.LEFT)) | (is_left & (marked == marks.RIGHT)),
            lambda i: f"the value is marked as {marked[i]}-censored, but its status says otherwise",
        )
        is_right = is_right | (marked == marks.RIGHT)
        is_left = is_left | (marked == marks.LEFT)
    return Bounds(np.where(is_left, -np.inf, numbers), np.where(is_right, np.inf, numbers))


def _numbers_and_marks(values: Any) -> tuple[Array, Array | None]:
    """The numbers, and if some are texts such as "<0.5", the status that each is marked with."""
    try:
        return checks.numbers("values", values), None
    except InputError as error:
        texts = np.asarray(values, object)
        holds_text = texts.ndim == 1 and str in map(type, texts)
        if error.index is not None or not holds_text:
            raise
    entries, entry_of_row = marks.levels(texts.astype(str))
    split = [marks.split_mark(entry) or (marks.OBSERVED, entry) for entry in entries]
    statuses = np.array([status for status, _ in split])[entry_of_row]
    numerals = np.array([numeral for _, numeral in split])[entry_of_row]
    checks.refuse_first(
        numerals == "",
        lambda i: f"{texts[i]!r} has no number. Write the limit with it, as in '<0.5'",
    )
    return checks.numbers("values", numerals), statuses


def _sides(status: Any, shape: tuple[int, ...]) -> _Sides:
    """Which rows the status calls right-censored, and which left-censored."""
    checks.refuse_masked("status", status)
    words = np.asarray(marks.OBSERVED if status is None else status, dtype=str)
    if words.ndim == 0:
        words = np.broadcast_to(words, shape)
    if words.shape != shape:
        raise InputError(f"status has shape {words.shape}, but values has shape {shape}")
    # Comparing text is slow, so first try the usual case, in which every word is one of our three.
    is_right = words == marks.RIGHT
    is_other = ~(is_right | (words == marks.OBSERVED))
    if not is_other.any() or (words[is_other] == marks.LEFT).all():
        return _Sides(is_right, is_left=is_other)
    return _sides_of_synonyms(status, words)


def _sides_of_synonyms(status: Any, words: Array) -> _Sides:
    """Reads other words that have one meaning, such as "ND" or "suspended"."""
    is_pandas = hasattr(status, "isna") and hasattr(status, "index")
    labels = status.index if is_pandas else range(len(words))
    checks.refuse_first(
        np.broadcast_to(checks.is_missing(status), words.shape),
        lambda i: f"the status of row {labels[i]} is missing. Give it one, or leave the row out",
    )
    entries, entry_of_row = marks.levels(words)
    meanings = marks.meanings(entries, is_status=True)
    meant = np.array([meaning or "unknown" for meaning in meanings])[entry_of_row]
    checks.refuse_first(
        meant == "unknown",
        lambda i: (
            f"status must be 'observed', 'right' or 'left', not {str(words[i])!r}. "
            f"{checks.ON_FLAGS}"
        ),
    )
    return _Sides(meant == marks.RIGHT, meant == marks.LEFT)


def windows(truncation: Any, rows: Array) -> Bounds:
    """The limits within which rows could have been seen: one pair for all, or one for each."""
    if not isinstance(truncation, tuple | list) or len(truncation) != 2:
        raise InputError(
            "truncation must be (lower, upper): each a number, None, or one for each row"
        )
    low, high = np.broadcast_arrays(
        _limit_of_truncation("lower", truncation[0], -math.inf, rows),
        _limit_of_truncation("upper", truncation[1], math.inf, rows),
    )
    if len(low) == 1:
        checks.limits(low[0], high[0])
    checks.refuse_first(
        low >= high,
        lambda i: f"the truncation's lower limit ({low[i]}) must be below its upper ({high[i]})",
    )
    return Bounds(low, high)


def _limit_of_truncation(side: str, limit: Any, no_limit: float, rows: Array) -> Array:
    """One side's limit as an array, in which None and NaN have become `no_limit`."""
    name = f"truncation's {side} limit"
    if np.ndim(limit) == 0:
        return checks.numbers(name, [limit], infinite=True, missing=no_limit)
    by_row = checks.numbers(name, limit, infinite=True, missing=no_limit)
    checks.same_length(values=rows, truncation=by_row)
    return by_row
