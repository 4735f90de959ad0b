"""Finds the column of flags, when neither an option nor the heading "status" names it.

A column is taken only if all its entries have a plain meaning, and it belongs to the values. The
second matters because a laboratory's file may have a column of flags for each measurement. A column
that is passed over here is judged again by `doubts.flags`.
"""

import re
from typing import cast

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import FEW_ENTRIES, MAX_FLAG_ENTRIES, Column
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import FileError, Log, offer
from truncens.readers.request import Request, as_code
from truncens.readers.roles.assign import Roles
from truncens.readers.roles.codes import Codes, decode
from truncens.readers.shell import quote_option
from truncens.readers.values.flags import contradicted_marks, meanings_of_flags, status_of_rows

_MAX_OFFERS = 12
_MAX_HEADING_WORDS = 12  # that are searched for another heading
_LONE_LETTER_OR_PLUS = re.compile(r"[^\W\d]|\+")


def find_flag_column(
    grid: Grid, roles: Roles, request: Request, marked: Array, log: Log
) -> Column | None:
    """Returns the one unused column that can only be the status, or None if there is none."""
    values = roles.value_column
    readable = _readable_columns(roles, request, marked)
    if request.status_codes:
        return _column_with_given_codes(list(readable), request.status_codes, grid, values)

    plausible = [column for column, codes in readable.items() if _are_flags(column, codes, values)]
    if not plausible:
        return None
    named_after_values = _named_after(values, plausible)
    candidates = named_after_values or _not_of_other_measurements(plausible, grid, roles)

    consistent = []
    for column in candidates:
        flagged = status_of_rows(column, readable[column])
        if not contradicted_marks(column, flagged, marked).any():
            consistent.append(column)
    if not consistent:
        return None
    chosen = consistent[0]
    if not all(column.is_determined_by(chosen.entry_indices) for column in consistent):
        return None  # several would do, and they differ

    if not named_after_values:
        _doubt_owner(chosen, grid, values, log)
    return chosen


def flags_of_other_measurements(columns: list[Column]) -> set[Column]:
    """Returns the columns that are named after a measurement among them, as Zn_flag is after Zn."""
    measurements = {column.words for column in columns if column.is_measurement}
    return {column for column in columns if _phrases_within(column) & measurements}


def _readable_columns(roles: Roles, request: Request, marked: Array) -> dict[Column, Codes]:
    """Returns the codes of each unused column in which every entry has a meaning as a flag."""
    readable = {}
    for column in roles.unused:
        entries = len(column.entries)
        if entries > MAX_FLAG_ENTRIES or (entries > FEW_ENTRIES and column.holds_values):
            continue
        is_status = column.is_headed(headings.STATUS)
        meanings = meanings_of_flags(column, roles, request, marked, is_status=is_status)
        if None not in meanings.values():
            readable[column] = cast(Codes, meanings)
    return readable


def _column_with_given_codes(
    columns: list[Column], given: Codes, grid: Grid, values: Column
) -> Column:
    """Returns the one column that holds a code of --status-codes, or raises a FileError."""
    codes = set(map(as_code, given))
    matching = [column for column in columns if codes & set(map(as_code, column.entries))]
    matching = _named_after(values, matching) or matching
    if len(matching) == 1:
        return matching[0]
    raise FileError(
        f"--status-codes fits {len(matching)} of the columns. {grid.describe_columns()}. "
        "Name one with --status-column",
        offers=[
            offer(f"it is {column.heading!r}", "--status-column", column.name)
            for column in matching[:_MAX_OFFERS]
        ],
    )


def _are_flags(column: Column, codes: Codes, values: Column) -> bool:
    """Returns whether some entries mean censoring, and are unlikely to mean anything else.

    A lone letter or sign needs the support of a heading. S is a suspension in the first file, and
    the spring in the second:

        hours,k    value,season
        120,F      4.1,F
        400,S      2.6,S
    """
    censored = {entry: status for entry, status in codes.items() if status != marks.OBSERVED}
    if not censored:
        return False
    if not all(map(_LONE_LETTER_OR_PLUS.fullmatch, censored)):
        return True
    if column.is_headed(headings.FLAG) or values.words in _phrases_within(column):
        return True
    is_life_test = values.is_headed(headings.TIME) and set(censored.values()) == {marks.RIGHT}
    return is_life_test and not column.is_headed(headings.COVARIATE)


def _named_after(values: Column, columns: list[Column]) -> list[Column]:
    """Returns the columns whose headings contain that of the values, as Pb_flag contains Pb."""
    return [column for column in columns if values.words in _phrases_within(column)]


def _phrases_within(column: Column) -> set[str]:
    """Returns each run of consecutive words in the column's heading, short of the whole."""
    words = column.words.split()[:_MAX_HEADING_WORDS]
    phrases = set()
    for start in range(len(words)):
        for stop in range(start + 1, len(words) + 1):
            phrases.add(" ".join(words[start:stop]))
    return phrases - {column.words}


def _not_of_other_measurements(columns: list[Column], grid: Grid, roles: Roles) -> list[Column]:
    """Returns the columns of flags that no other measurement claims, by name or by position.

    In both files, the flags belong to Zn:

        value,Zn_flag,Zn    value,Zn,flag
        1,<,0.5             1,0.5,<
        2,,3.5              2,3.5,
        4,,7.1              4,7.1,
    """
    values = roles.value_column
    claimed_by_name = flags_of_other_measurements(roles.unused)
    unclaimed = []
    for column in columns:
        if column in claimed_by_name:
            continue
        if values in _neighbours(column, grid) or not _rival_owners(column, grid, values):
            unclaimed.append(column)
    return unclaimed


def _doubt_owner(column: Column, grid: Grid, values: Column, log: Log) -> None:
    """Logs a doubt if the flags stand between the values and another measurement.

    These flags may belong to either neighbour:

        value,flag,Zn
        0.5,<,0.5
        2,,3.5
        4,,7.1
    """
    rivals = _rival_owners(column, grid, values)
    if rivals:
        ignore = quote_option("--ignore-column", column.name)
        confirm = quote_option("--status-column", column.name)
        log.doubt(
            f"the column {column.heading!r} was read as the status of {values.heading!r}. If it "
            f"belongs to {rivals[0].heading!r}, {ignore} says so. If not, {confirm} does"
        )


def _rival_owners(column: Column, grid: Grid, values: Column) -> list[Column]:
    """Returns the other measurements that stand beside a column of flags, and so may own it.

    Only a non-detect's flag belongs to one measurement. A flag of survival describes the whole row.
    """
    flags_non_detects = marks.LEFT in decode(column, None, is_status=True).values()
    if not flags_non_detects or values.is_headed(headings.UPPER_END):
        return []
    return [
        other
        for other in _neighbours(column, grid)
        if other is not values
        and other.is_measurement
        and not other.is_headed(headings.COVARIATE, "count")
    ]


def _neighbours(column: Column, grid: Grid) -> list[Column]:
    """Returns the columns on either side of this one."""
    index = grid.columns.index(column)
    nearby = grid.columns[max(index - 1, 0) : index + 2]
    return [other for other in nearby if other is not column]
