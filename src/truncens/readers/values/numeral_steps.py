"""The steps from the text of a value's cell to its numeral.

A cell such as "<0.5 mg/L" loses its unit, and then its mark. Each step takes a column's texts and
returns new ones. Most cells are bare numbers and need no step, so each is also given `wordy`: the
indices of the cells that hold more than a bare number. Python code runs only on the distinct texts
among those.
"""

import re
from typing import NamedTuple

import numpy as np
from numpy import strings

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.column import Column
from truncens.readers.numerals import (
    COMMA_RANGE,
    RANGE,
    is_known_unit,
    split_open_range,
    split_unit,
)
from truncens.readers.problems import FileError
from truncens.readers.request import SKIP, Request, as_code
from truncens.readers.text_arrays import TEXT, has_extra_text
from truncens.readers.values.status import Status, all_observed, statuses_of

_HALF_OPEN = ("(]", "[)")  # the first and last characters of a range such as (1,3]


class WithoutUnit(NamedTuple):
    texts: Array
    unit: str  # empty if there was none


class WithoutMarks(NamedTuple):
    numerals: Array  # empty where a mark such as ND stood alone
    status: Array  # that each cell's mark gives


class RangeEnds(NamedTuple):
    bottoms: Array  # the whole text, for a cell that is no range
    tops: Array | None  # empty for such a cell; None if no cell is a range


def rows_holding(column: Column, word: str) -> Array:
    """Returns whether each row holds the word, in any letter case."""
    code = as_code(word)
    is_word = np.array([as_code(entry) == code for entry in column.entries])
    return is_word[column.entry_indices]


def apply_read_as(column: Column, request: Request) -> Array:
    """Returns the column's texts, with each word of --read-as replaced by its meaning."""
    texts = column.texts
    for word, meaning in request.read_as.items():
        if meaning != SKIP:
            # A point in the option is decimal, whatever the file's decimal mark is.
            replacement = re.sub(r"\.(?=\d)", marks.STORED_POINT, meaning)
            texts = np.where(rows_holding(column, word), np.array(replacement, TEXT), texts)
    return texts


def find_wordy(texts: Array) -> Array:
    """Returns the indices of the cells that hold more than a bare number."""
    return np.flatnonzero(has_extra_text(texts))


def remove_unit(texts: Array, wordy: Array, heading: str, row_numbers: Array) -> WithoutUnit:
    """Returns the texts without the unit that follows their numbers. Two units are refused.

    A suffix that is not a known unit may be a flag, so it is removed only if every number has it.
    The first of these columns has a unit, and the second is left as it is:

        value    value
        120 h    120
        190 h    190
        400 h    400 h
    """
    wordy = wordy[has_extra_text(strings.lstrip(texts[wordy], "<>"))]  # <0.5 needs no look
    entries, entry_indices = marks.levels(texts[wordy])
    quantities = [split_unit(entry) for entry in entries]
    units = list(dict.fromkeys(quantity.unit for quantity in quantities if quantity.unit))
    if not units:
        return WithoutUnit(texts, "")

    unit = units[0]
    has_unit = np.array([quantity.unit == unit for quantity in quantities])[entry_indices]
    if len(units) > 1 and is_known_unit(unit) and is_known_unit(units[1]):
        cause = f"{heading} has the units {unit!r} and {units[1]!r}; give every value in one"
        raise FileError(cause, row_numbers[wordy[np.argmax(~has_unit)]])

    if not is_known_unit(unit):
        has_number = strings.str_len(texts) > strings.str_len(strings.strip(texts, "0123456789"))
        entry_has_digit = np.array([bool(re.search(r"\d", entry)) for entry in entries])
        has_number[wordy] = entry_has_digit[entry_indices]
        if has_unit.sum() < 2 or has_unit.sum() != has_number.sum():
            return WithoutUnit(texts, "")

    numbers = np.array([quantity.number for quantity in quantities], TEXT)
    bare = texts.copy()
    bare[wordy[has_unit]] = numbers[entry_indices[has_unit]]
    return WithoutUnit(bare, unit)


def split_marks(texts: Array, wordy: Array) -> WithoutMarks:
    """Returns each cell's numeral, and the status that its mark gives."""
    status = all_observed(len(texts))
    if not len(wordy):
        return WithoutMarks(texts, status)
    numerals = texts.copy()

    # The commonest marks, as in <0.5 and >400, are removed from all the cells at once.
    remaining = wordy
    for sign, side in (("<", Status.LEFT), (">", Status.RIGHT)):
        after_sign = strings.replace(texts[remaining], sign, "", 1)
        is_simple = strings.startswith(texts[remaining], sign) & ~has_extra_text(after_sign)
        numerals[remaining[is_simple]] = after_sign[is_simple]
        status[remaining[is_simple]] = side
        remaining = remaining[~is_simple]

    if len(remaining):
        entries, entry_indices = marks.levels(texts[remaining])
        split = [_split_entry(entry) for entry in entries]
        entry_numerals = np.array([value.numeral.strip() for value in split], texts.dtype)
        numerals[remaining] = entry_numerals[entry_indices]
        status[remaining] = statuses_of([value.status for value in split])[entry_indices]
    return WithoutMarks(numerals, status)


def _split_entry(entry: str) -> marks.MarkedValue:
    marked = marks.split_mark(entry) or split_open_range(entry)
    return marked or marks.MarkedValue(marks.OBSERVED, entry)


def split_ranges(texts: Array, wordy: Array) -> RangeEnds:
    """Returns the numerals of the two ends of each cell that holds a range, such as [1-3]."""
    still_wordy = wordy[has_extra_text(texts[wordy])]
    with_inner_dash = np.flatnonzero(strings.rfind(texts, "-") > 0)  # 1-3 passes for a bare number
    candidates = np.union1d(still_wordy, with_inner_dash)

    entries, entry_indices = marks.levels(texts[candidates])
    matches = [RANGE.fullmatch(entry) for entry in entries]
    # Alone, (1,3) could be 1.3 in brackets. But a half-open range shows that commas part the ends.
    if any(entry[:1] + entry[-1:] in _HALF_OPEN for entry in entries):
        matches = [
            match or COMMA_RANGE.fullmatch(entry)
            for entry, match in zip(entries, matches, strict=True)
        ]
    if not any(matches):
        return RangeEnds(texts, None)

    entry_bottoms = []
    entry_tops = []
    for entry, match in zip(entries, matches, strict=True):
        entry_bottoms.append(match["bottom"] if match else entry)
        entry_tops.append(match["top"] if match else "")
    bottoms = texts.copy()
    bottoms[candidates] = np.array(entry_bottoms, TEXT)[entry_indices]
    tops = np.full(len(texts), "", TEXT)
    tops[candidates] = np.array(entry_tops, TEXT)[entry_indices]
    return RangeEnds(bottoms, tops)
