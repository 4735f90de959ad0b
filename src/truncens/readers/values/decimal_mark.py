"""Turns columns of numerals into numbers, with one decimal mark for the whole file.

A cell such as 0,8 proves that the decimal mark is a comma. A cell such as 1,234 proves nothing, and
its meaning may rest on a proof in a column that has yet to be read. So all the columns are first
read provisionally, with every such mark taken as decimal, and are then settled together.
"""

from typing import NamedTuple

import numpy as np
from numpy import strings

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.numerals import OTHER_DECIMAL_MARK, parse_numeral
from truncens.readers.problems import FileError, NotNumberError
from truncens.readers.text_arrays import has_extra_text

_MARK_NAMES = {".": "point", ",": "comma"}


class _Parsed(NamedTuple):
    """What `parse_numeral` finds, for each cell of a column."""

    values: Array
    has_mark: dict[str, Array]  # for the point and the comma: whether that is its decimal mark
    is_ambiguous: Array


class _AmbiguousCells(NamedTuple):
    """The cells of one column in which one mark may be decimal, or may separate thousands."""

    mark: str
    rows: Array  # their indices
    example: str  # the first


class ProvisionalNumbers(NamedTuple):
    values: Array  # with each ambiguous mark taken as decimal
    ambiguous: list[_AmbiguousCells]


class NumberReader:
    """Reads the columns of one file, and remembers what they prove about its decimal mark.

    `decimal` is "point" or "comma" if the user has said which.
    """

    def __init__(self, row_numbers: Array, decimal: str | None, delimiter: str) -> None:
        self._row_numbers = row_numbers
        self._user_said = decimal is not None
        self._has_semicolons = delimiter == ";"
        # The first proof that a mark is the decimal one, in words for a message.
        self._proofs = {
            mark: "--decimal says so" for mark, name in _MARK_NAMES.items() if name == decimal
        }

    def read(self, texts: Array, heading: str, is_absent: Array | None) -> ProvisionalNumbers:
        """Returns a column's numbers, with NaN in the rows that are absent."""
        if is_absent is not None and is_absent.any():
            texts = np.where(is_absent, "0", texts)
        parsed = _parse_bare_numbers(texts) or _parse_entries(texts, heading, self._row_numbers)
        self._record_proofs(parsed, texts)

        ambiguous = []
        for mark, has_mark in parsed.has_mark.items():
            rows = np.flatnonzero(has_mark & parsed.is_ambiguous)
            if len(rows):
                ambiguous.append(_AmbiguousCells(mark, rows, example=texts[rows[0]]))
        if is_absent is not None:
            parsed.values[is_absent] = np.nan
        return ProvisionalNumbers(parsed.values, ambiguous)

    def settle(self, numbers: ProvisionalNumbers) -> Array:
        """Returns a column's final numbers. Call it only when all the columns have been read."""
        values = numbers.values
        for mark, rows, example in numbers.ambiguous:
            if self._is_decimal(mark):
                continue
            # A lone 1.234 among decimal commas may as well be a slip as a thousand.
            if not self._user_said:
                raise FileError(
                    f"{example!r} may have a decimal {_MARK_NAMES[mark]} or a thousands separator; "
                    "say which mark is decimal with --decimal point or --decimal comma",
                    self._row_numbers[rows[0]],
                )
            values = values.copy()
            values[rows] = np.round(values[rows] * 1000)
        return values

    def _is_decimal(self, mark: str) -> bool:
        """Returns whether the mark is the decimal one.

        With no proof, the point is presumed to be. But not if semicolons part the columns, which
        is the custom where the decimal mark is a comma.
        """
        if self._proofs:
            return mark in self._proofs
        return mark == "." and not self._has_semicolons

    def _record_proofs(self, parsed: _Parsed, texts: Array) -> None:
        """Records the first cell that proves each mark, and refuses a file that proves both."""
        first_proofs = {}
        for mark, has_mark in parsed.has_mark.items():
            proves = has_mark & ~parsed.is_ambiguous
            if proves.any():
                first_proofs[int(proves.argmax())] = mark

        for index, mark in sorted(first_proofs.items()):
            other = OTHER_DECIMAL_MARK[mark]
            row = self._row_numbers[index]
            if other in self._proofs:
                raise FileError(
                    f"{texts[index]!r} has a decimal {_MARK_NAMES[mark]}, but the mark is a "
                    f"{_MARK_NAMES[other]} ({self._proofs[other]})",
                    row,
                )
            self._proofs.setdefault(mark, f"{texts[index]!r} in row {row}")


def not_a_number(heading: str, cell: str) -> str:
    """Returns the words that refuse a cell in which a number must stand."""
    if not cell:
        return f"{heading} is empty"
    return f"{heading} is {cell[:40]!r}, which is not a number"


def _parse_bare_numbers(texts: Array) -> _Parsed | None:
    """Parses a whole column in numpy, or returns None if any cell is not a bare number."""
    if has_extra_text(texts).any():
        return None
    point_at = strings.find(texts, ".")  # -1 where there is none
    comma_at = strings.find(texts, ",")
    has_mark = {".": point_at >= 0, ",": comma_at >= 0}
    with_points = strings.replace(texts, ",", ".") if has_mark[","].any() else texts
    try:
        values = with_points.astype(float)
    except ValueError:
        return None
    return _Parsed(values, has_mark, _is_ambiguous(texts, np.maximum(point_at, comma_at)))


def _is_ambiguous(texts: Array, mark_at: Array) -> Array:
    """Returns whether each bare number has one to three digits, its mark, and three more digits.

    One that starts with 0, as 0.123 does, is not ambiguous.
    """
    has_three_decimals = (mark_at > 0) & (strings.str_len(texts) - mark_at == len(".000"))
    unsigned = strings.lstrip(texts[has_three_decimals], "+-")
    is_short = strings.str_len(unsigned) <= len("000.000")
    starts_above_zero = unsigned >= "1"  # as texts are ordered
    has_no_exponent = strings.isdigit(strings.replace(strings.replace(unsigned, ",", ""), ".", ""))

    is_ambiguous = np.zeros(len(texts), bool)
    is_ambiguous[has_three_decimals] = is_short & starts_above_zero & has_no_exponent
    return is_ambiguous


def _parse_entries(texts: Array, heading: str, row_numbers: Array) -> _Parsed:
    """Parses each distinct text of a column in Python, and refuses the first that is no number."""
    entries, entry_indices = marks.levels(texts)
    numerals = []
    for index, entry in enumerate(entries):
        numeral = parse_numeral(entry)
        if numeral is None:
            row = row_numbers[np.argmax(entry_indices == index)]
            if entry.startswith("="):
                cause = f"{heading} is a formula with no stored result; recalculate and save"
                raise FileError(cause, row)
            raise NotNumberError(not_a_number(heading, entry), row)
        numerals.append(numeral)

    values = np.array([numeral.value for numeral in numerals])
    is_ambiguous = np.array([numeral.is_ambiguous for numeral in numerals])
    has_mark = {
        mark: np.array([numeral.decimal_mark == mark for numeral in numerals])[entry_indices]
        for mark in _MARK_NAMES
    }
    return _Parsed(values[entry_indices], has_mark, is_ambiguous[entry_indices])
