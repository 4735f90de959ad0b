"""Reads the numbers of every used column, and works out which rows are censored and where."""

from dataclasses import dataclass

import numpy as np

from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import FileError, Log
from truncens.readers.request import Request
from truncens.readers.roles.assign import Roles
from truncens.readers.shell import quote_option
from truncens.readers.values.columns import ColumnReader, ValueCells
from truncens.readers.values.ends import Ends, open_flagged_ends, refuse_contradicting_flags
from truncens.readers.values.flag_column import find_flag_column
from truncens.readers.values.flags import read_flags
from truncens.readers.values.limits import (
    SIDE_OF_LIMIT,
    censor_at,
    find_limit_column,
    has_limit_of_other_side,
    refuse_overlapping_limits,
)
from truncens.readers.values.refusals import value_error
from truncens.readers.values.status import Status, all_observed


@dataclass(frozen=True)
class Values:
    """The numbers that a file gives to its fit."""

    roles: Roles  # with any column of flags or of limits that was found on the way
    numbers: dict[str, Array]  # by role; NaN is an open end, no limit, or a score that is lacking
    status: Array  # of each row
    marked: Array  # the status that each row has from a mark in its value's own cell
    range_tops: Array | None = None  # the upper ends of any values that are typed as ranges


def read_values(grid: Grid, roles: Roles, request: Request, log: Log) -> Values:
    """Returns the numbers of the used columns, with each censored value at its limit."""
    reader = ColumnReader(grid, request, log)
    value_cells = None
    for role, column in roles.used.items():
        if role == "value":
            value_cells = reader.read_values(roles)
        elif role != "status":
            reader.read(role, column)
    if value_cells is not None:
        return _censor_values(value_cells, reader, grid, roles, request, log)

    numbers = reader.settle().by_role
    if "limit" in roles.used or any(role in request.limits for role in SIDE_OF_LIMIT):
        raise FileError("limits of censoring need a column of values")
    if "lower" in roles.used:
        return _censor_ends(numbers, grid, roles, request, log)
    uncensored = all_observed(grid.size)
    return Values(roles, numbers, status=uncensored, marked=uncensored)


def _censor_values(
    cells: ValueCells, reader: ColumnReader, grid: Grid, roles: Roles, request: Request, log: Log
) -> Values:
    """Returns a column of values, as censored by its marks, its flags and its limits in turn."""
    for side in (Status.LEFT, Status.RIGHT):
        _note_values(cells.texts, cells.marked == side, f"{side.word}-censored", log)

    roles = _with_flag_column(grid, roles, request, cells.marked, log)
    status = cells.marked
    if "status" in roles.used:
        status = read_flags(grid, roles, request, cells.marked, log)

    # A column of limits must be read before the numbers are settled, since it may prove the
    # decimal mark.
    takes_limit = None
    if "limit" in roles.used:
        takes_limit = status != Status.OBSERVED
    elif found := find_limit_column(roles, request, status, cells.lacks_number):
        log.note(f"took the limits of censored rows from {found.column.heading!r}")
        roles = roles.with_role("limit", found.column)
        reader.read("limit", found.column)
        takes_limit = found.rows
    numbers, range_tops = reader.settle()

    values = numbers["value"]
    if takes_limit is not None:
        column = roles.used["limit"]
        limits = numbers["limit"]
        is_for_other_side = has_limit_of_other_side(column, limits, values, status, cells.marked)
        has_limit = ~np.isnan(limits) & ~is_for_other_side
        values = np.where(takes_limit & has_limit, limits, values)

        lacks_limit = takes_limit & ~has_limit
        if column.is_headed(headings.DETECTION_LIMIT):  # which no over-range value is meant to take
            lacks_limit &= status == Status.LEFT
        _doubt_lacking_limits(lacks_limit, cells, grid, log)
        if (takes_limit & is_for_other_side).any():
            rows = grid.list_rows(takes_limit & is_for_other_side)
            log.note(f"kept the value in row(s) {rows}: {column.heading!r} limits the other side")
    refuse_overlapping_limits(numbers, values, grid)

    # NA says that a value is missing, and not that it was too low to detect. So no limit fills it.
    says_missing = np.isnan(values) & (cells.texts != "") & (status == Status.OBSERVED)
    for role, side in SIDE_OF_LIMIT.items():
        if role in numbers:
            values, status = censor_at(values, status, numbers[role], side)
    is_unknown = says_missing | np.isnan(values)
    if is_unknown.any():
        raise value_error(grid, roles, status, int(is_unknown.argmax()))
    if "limit" in roles.used and (status == Status.OBSERVED).all():
        _doubt_idle_limits(roles.used["limit"], numbers["limit"], values, log)

    if range_tops is not None:
        _refuse_false_ranges(values, range_tops, status, cells, grid)
        _note_values(cells.texts, ~np.isnan(range_tops), "lying between two numbers", log)
    return Values(roles, numbers | {"value": values}, status, cells.marked, range_tops)


def _censor_ends(
    numbers: dict[str, Array], grid: Grid, roles: Roles, request: Request, log: Log
) -> Values:
    """Returns a file's intervals, with an open end in each row that is flagged as censored."""
    ends = Ends(numbers["lower"], numbers["upper"])
    if np.isnan(ends.lower).any() or np.isnan(ends.upper).any():
        log.note("read an empty, NA or infinite end as an open end")

    marked = all_observed(grid.size)  # an end can have no mark
    roles = _with_flag_column(grid, roles, request, marked, log)
    if "status" in roles.used:
        flagged = read_flags(grid, roles, request, marked, log)
        refuse_contradicting_flags(ends, flagged, roles.used["status"], grid)
        ends = open_flagged_ends(ends, flagged)
    numbers = numbers | {"lower": ends.lower, "upper": ends.upper}
    return Values(roles, numbers, ends.status(), marked)


def _with_flag_column(grid: Grid, roles: Roles, request: Request, marked: Array, log: Log) -> Roles:
    """Returns the roles, with a status column if they lack one and an unused column must be it."""
    if "status" in roles.used:
        return roles
    column = find_flag_column(grid, roles, request, marked, log)
    return roles.with_role("status", column) if column else roles


def _note_values(texts: Array, rows: Array, meaning: str, log: Log) -> None:
    """Notes how the values in these rows were read, if there are any."""
    if rows.any():
        log.note(f"read {rows.sum():,} value(s) such as {texts[rows.argmax()]!r} as {meaning}")


def _doubt_lacking_limits(lacks_limit: Array, cells: ValueCells, grid: Grid, log: Log) -> None:
    """Logs a doubt about flagged rows with no limit, whose values may be only stand-ins for one."""
    rows = lacks_limit & ~cells.lacks_number & (cells.marked == Status.OBSERVED)
    if rows.any():
        numbers = grid.list_rows(rows)
        log.doubt(f"the censored row(s) {numbers} have no limit, so their values stand as limits")


def _doubt_idle_limits(column: Column, limits: Array, values: Array, log: Log) -> None:
    """Logs that a column of limits changed nothing. It is a doubt if any value reaches its limit.

    No flag says that the last of these values is a non-detect, so it is read as exact:

        value,DL
        2.5,1
        0.5,1
    """
    cause = f"no row is flagged as censored, so the limits in {column.heading!r} were not used"
    below = int((values <= limits).sum())
    above = int((values >= limits).sum())
    if column.is_headed(headings.DETECTION_LIMIT) or below <= above:
        side, beyond, reaching = "left", "below", below
    else:
        side, beyond, reaching = "right", "above", above
    if not reaching:
        log.note(cause)
        return
    option = quote_option(f"--{side}-limit", column.name)
    log.doubt(
        f"{cause}, although {reaching:,} value(s) lie at or {beyond} them. To censor those, give "
        f"{option} in place of --limit-column. If they are exact, give --ignore-column in its place"
    )


def _refuse_false_ranges(
    bottoms: Array, tops: Array, status: Array, cells: ValueCells, grid: Grid
) -> None:
    """Raises a FileError at the first range that does not rise, or whose row is also censored."""
    is_false = ~np.isnan(tops) & ((bottoms >= tops) | (status != Status.OBSERVED))
    if is_false.any():
        cell = cells.texts[is_false.argmax()]
        cause = f"{cell!r} is no range from low to high, or its row is also censored"
        raise FileError(cause, grid.first_row(is_false))
