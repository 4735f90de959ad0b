"""Reads the numbers of the used columns, one at a time.

The columns cannot be read independently, because they must agree on the decimal mark and on the
unit. A `ColumnReader` remembers what the earlier columns showed of each.
"""

from typing import NamedTuple

import numpy as np
from numpy import strings

from truncens.numerics.arrays import Array
from truncens.readers.column import MISSING, NONE_REMOVED, Column
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import FileError, Log, NotNumberError
from truncens.readers.request import MEASURED_ROLES, Request, is_number
from truncens.readers.roles.assign import Roles
from truncens.readers.text_arrays import is_among
from truncens.readers.values import numeral_steps
from truncens.readers.values.decimal_mark import NumberReader, ProvisionalNumbers
from truncens.readers.values.refusals import number_error, value_error

_OPEN_BELOW = ["*", "-inf", "-infinity", "-∞", "−∞"]
_OPEN_ABOVE = ["*", "inf", "+inf", "infinity", "∞", "+∞"]
_OPEN_END_WORDS = {
    "lower": _OPEN_BELOW,
    "upper": _OPEN_ABOVE,
    "truncated_below": _OPEN_BELOW,
    "truncated_above": _OPEN_ABOVE,
}
# A value may be empty if a limit stands for it, and a rejected applicant lacks the later scores.
_ROLES_THAT_MAY_BE_EMPTY = {
    *_OPEN_END_WORDS,
    *("value", "x2", "x3", "limit", "left_limit", "right_limit"),
}
_RANGE_TOPS = "range tops"  # the key of the upper ends of the values that are typed as ranges


class ValueCells(NamedTuple):
    """What the column of values says by itself, before any flag or limit is applied."""

    texts: Array  # without their unit
    marked: Array  # the status that each cell's mark gives
    lacks_number: Array


class SettledNumbers(NamedTuple):
    by_role: dict[str, Array]
    range_tops: Array | None  # NaN for a value that is no range; None if none is


class ColumnReader:
    """Reads columns with `read_values` and `read`, and then gives all the numbers with `settle`."""

    def __init__(self, grid: Grid, request: Request, log: Log) -> None:
        self._grid = grid
        self._request = request
        self._log = log
        self._number_reader = NumberReader(grid.row_numbers, request.decimal, grid.delimiter)
        self._provisional: dict[str, ProvisionalNumbers] = {}  # by role, in the order of reading
        self._heading_of_unit: dict[str, str] = {}

    def read_values(self, roles: Roles) -> ValueCells:
        """Reads the column of values, whose cells may hold marks and ranges, and returns those."""
        column = roles.used["value"]
        texts = numeral_steps.apply_read_as(column, self._request)
        wordy = numeral_steps.find_wordy(texts)
        texts = self._without_unit("value", column, texts, wordy)
        numerals, marked = numeral_steps.split_marks(texts, wordy)
        numerals, tops = numeral_steps.split_ranges(numerals, wordy)
        if tops is not None:
            self._parse(_RANGE_TOPS, column, tops, is_absent=tops == "")

        lacks_number = is_among(numerals, MISSING)
        try:
            self._parse("value", column, numerals, lacks_number)
        except NotNumberError as error:
            raise value_error(self._grid, roles, marked, self._index_of(error)) from None
        return ValueCells(texts, marked, lacks_number)

    def read(self, role: str, column: Column) -> None:
        """Reads a column in any role but "value" and "status"."""
        is_measured = role in MEASURED_ROLES
        texts = numeral_steps.apply_read_as(column, self._request) if is_measured else column.texts
        if role == "removed":
            texts = np.where(is_among(texts, NONE_REMOVED), "0", texts)
        texts = self._without_unit(role, column, texts, numeral_steps.find_wordy(texts))
        try:
            self._parse(role, column, texts, _is_absent(role, texts))
        except NotNumberError as error:
            if is_measured:
                raise number_error(self._grid, column, self._index_of(error)) from None
            raise

    def settle(self) -> SettledNumbers:
        """Returns the numbers of every column read so far, and of each limit given as a number."""
        numbers = {
            role: self._number_reader.settle(provisional)
            for role, provisional in self._provisional.items()
        }
        range_tops = numbers.pop(_RANGE_TOPS, None)
        for role, limit in self._request.limits.items():
            if is_number(limit):
                numbers[role] = np.array(float(limit))
        return SettledNumbers(numbers, range_tops)

    def _parse(self, key: str, column: Column, numerals: Array, is_absent: Array | None) -> None:
        self._provisional[key] = self._number_reader.read(numerals, column.heading, is_absent)

    def _without_unit(self, role: str, column: Column, texts: Array, wordy: Array) -> Array:
        """Returns the texts without their unit, which must be that of the earlier columns."""
        texts, unit = numeral_steps.remove_unit(
            texts, wordy, column.heading, self._grid.row_numbers
        )
        if unit:
            self._log.note(f"took {unit!r} as the unit of {column.heading!r}")
            if self._request.is_univariate:  # different variables may have different units
                self._heading_of_unit[unit] = column.heading
        if len(self._heading_of_unit) > 1 and role != "count":
            raise FileError(f"{' and '.join(self._heading_of_unit.values())} have different units")
        return texts

    def _index_of(self, error: NotNumberError) -> int:
        """Returns the index of the row that an error is about."""
        return int(np.argmax(self._grid.row_numbers == error.row))


def _is_absent(role: str, texts: Array) -> Array | None:
    """Returns whether each cell says that it has no number, or None if the role needs one."""
    if role not in _ROLES_THAT_MAY_BE_EMPTY:
        return None
    is_absent = is_among(texts, MISSING)
    if role in _OPEN_END_WORDS:
        is_absent |= is_among(strings.lower(texts), _OPEN_END_WORDS[role])
    return is_absent
