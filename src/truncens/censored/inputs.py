"""From the forms in which Python users hold a censored sample, to the interval of each row."""

import math
from typing import Any

import numpy as np

from truncens import checks, marks
from truncens.errors import InputError
from truncens.numerics.arrays import Array


def bounds(
    values: Any, status: Any = None, lower: Any = None, upper: Any = None
) -> tuple[Array, Array]:
    """The interval in which each row's true value lies."""
    if hasattr(values, "num_censored") and status is None and lower is None and upper is None:
        values, (lower, upper) = None, _from_scipy(values)
    if values is None and status is None and lower is not None and upper is not None:
        low = checks.numbers("lower", lower, infinite=True, missing=-math.inf)
        high = checks.numbers("upper", upper, infinite=True, missing=math.inf)
        checks.same_length(lower=low, upper=high)
        checks.refuse_first(low > high, lambda i: f"lower ({low[i]}) is above upper ({high[i]})")
        checks.refuse_first(
            np.isinf(low) & np.isinf(high), lambda _: "neither lower nor upper is finite"
        )
        return low, high
    if values is None or lower is not None or upper is not None:
        raise InputError("give either values (with status), or both lower and upper")
    data, typed = _values(values)
    right, left = _sides(status, data.shape)
    if typed is not None:
        checks.refuse_first(
            (right & (typed == marks.LEFT)) | (left & (typed == marks.RIGHT)),
            lambda i: f"the value is marked as {typed[i]}-censored, but its status says otherwise",
        )
        right, left = right | (typed == marks.RIGHT), left | (typed == marks.LEFT)
    return np.where(left, -np.inf, data), np.where(right, np.inf, data)


def _from_scipy(data: Any) -> tuple[Array, Array]:
    """scipy.stats.CensoredData has no public way to its contents."""
    exact, left, right, (start, end) = data._uncensored, data._left, data._right, data._interval.T
    lower = np.concatenate([exact, np.full(len(left), -np.inf), right, start])
    return lower, np.concatenate([exact, left, np.full(len(right), np.inf), end])


def _values(values: Any) -> tuple[Array, Array | None]:
    """The numbers, and the status of each if some are texts such as "<0.5"."""
    try:
        return checks.numbers("values", values), None
    except InputError as error:
        texts = np.asarray(values, object)
        if error.index is not None or texts.ndim != 1 or str not in map(type, texts):
            raise
    entries, places = marks.levels(texts.astype(str))
    split = [marks.split_mark(entry) or (marks.OBSERVED, entry) for entry in entries]
    statuses, numerals = (np.array(part)[places] for part in zip(*split, strict=True))
    checks.refuse_first(
        numerals == "",
        lambda i: f"{texts[i]!r} has no number. Write the limit with it, as in '<0.5'",
    )
    return checks.numbers("values", numerals), statuses


def _sides(status: Any, shape: tuple[int, ...]) -> tuple[Array, Array]:
    words = np.asarray("observed" if status is None else status, dtype=str)
    if words.ndim == 0:
        words = np.broadcast_to(words, shape)
    if words.shape != shape:
        raise InputError(f"status has shape {words.shape}, but values has shape {shape}")
    right, observed = words == marks.RIGHT, words == marks.OBSERVED
    left = ~(right | observed)
    if not left.any() or (words[left] == marks.LEFT).all():
        return right, left
    labels = (
        status.index if hasattr(status, "isna") and hasattr(status, "index") else range(len(words))
    )
    checks.refuse_first(
        np.broadcast_to(checks.missing(status), shape),
        lambda i: f"the status of row {labels[i]} is missing. Give it one, or leave the row out",
    )
    entries, places = marks.levels(words)
    meant = np.array(marks.meanings(entries, is_status=True), object)[places]
    checks.refuse_first(
        np.equal(meant, np.array(None)),
        lambda i: (
            f"status must be 'observed', 'right' or 'left', not {str(words[i])!r}. For "
            "flags or codes, write np.where(is_censored, 'right', 'observed'), or 'left'"
        ),
    )
    return meant == marks.RIGHT, meant == marks.LEFT


def windows(truncation: Any, rows: Array) -> tuple[Array, Array]:
    """The limits within which each row could have been seen. None and NaN are no limit."""
    if not isinstance(truncation, tuple | list) or len(truncation) != 2:
        raise InputError(
            "truncation must be (lower, upper): each a number, None, or one for each row"
        )
    ends = []
    for limit, name, none in zip(
        truncation, ("lower", "upper"), (-math.inf, math.inf), strict=True
    ):
        given = limit if np.ndim(limit) else [limit]
        end = checks.numbers(f"truncation's {name} limit", given, infinite=True, missing=none)
        if np.ndim(limit):
            checks.same_length(values=rows, truncation=end)
        ends.append(end)
    start, stop = np.broadcast_arrays(*ends)
    if len(start) == 1:
        checks.limits(start[0], stop[0])
    checks.refuse_first(
        start >= stop,
        lambda i: f"the truncation's lower limit ({start[i]}) must be below its upper ({stop[i]})",
    )
    return start, stop
