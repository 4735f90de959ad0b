"""Reads a column of flags, and checks it against the marks in the values' own cells.

Throughout, `marked` is the status that each row's mark gives, and is "observed" if it has none.
"""

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import FEW_ENTRIES, Column
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import FileError, Log, Offer, listed
from truncens.readers.request import Request, as_code, normalise
from truncens.readers.roles.assign import Roles
from truncens.readers.roles.code_offers import offers_of_codes
from truncens.readers.roles.codes import YES, Codes, decode
from truncens.readers.values.status import Status, statuses_of


def read_flags(grid: Grid, roles: Roles, request: Request, marked: Array, log: Log) -> Array:
    """Returns each row's status, by its mark or else by its flag in the status column."""
    column = roles.used["status"]
    meanings = meanings_of_flags(column, roles, request, marked, is_status=True)
    _refuse_unknown_flag(column, meanings, grid, roles, marked)
    # An empty flag can still be unknown, but only where marks speak for all its rows.
    codes = {entry: status or marks.OBSERVED for entry, status in meanings.items()}

    flagged = status_of_rows(column, codes)
    contradicted = contradicted_marks(column, flagged, marked)
    if contradicted.any():
        index = contradicted.argmax()
        raise FileError(
            f"the value is marked as {Status(marked[index]).word}-censored, but its status is "
            f"{Status(flagged[index]).word}",
            grid.row_numbers[index],
        )

    if not _is_in_our_own_words(column):
        readings = [f"{entry!r} as {status}" for entry, status in codes.items()]
        log.note(f"read the column {column.heading!r} as the status: {listed(readings)}")
    return np.where(marked != Status.OBSERVED, marked, flagged)


def meanings_of_flags(
    column: Column, roles: Roles, request: Request, marked: Array, *, is_status: bool
) -> dict[str, str | None]:
    """Returns the status that each entry means in this file, or None where it is unclear."""
    codes = request.status_codes or _codes_from_marks(column, marked) or {}
    if "value" not in roles.used:
        # A row that is flagged as an interval keeps its two ends, as an observed one does.
        entries = column.entries[:FEW_ENTRIES]
        intervals = [entry for entry in entries if normalise(entry).startswith("interval")]
        codes = dict.fromkeys(intervals, marks.OBSERVED) | codes
    return decode(column, codes, is_status=is_status)


def status_of_rows(column: Column, codes: Codes) -> Array:
    """Returns the status that each row's flag gives."""
    return statuses_of([codes[entry] for entry in column.entries])[column.entry_indices]


def contradicted_marks(column: Column, flagged: Array, marked: Array) -> Array:
    """Returns whether each row has a mark of censoring, and a flag that says otherwise."""
    return (marked != Status.OBSERVED) & (marked != flagged) & ~column.rows_with([""])


def offers_as_flags(column: Column, marked: Array, roles: Roles) -> list[Offer]:
    """Returns an offer for each usual meaning of the column that agrees with the marks."""
    return offers_of_codes(column, _marks_beside_entries(column, marked), roles.value_column)


def _refuse_unknown_flag(
    column: Column, meanings: dict[str, str | None], grid: Grid, roles: Roles, marked: Array
) -> None:
    """Raises a FileError at the first flag with no meaning, unless it is empty and unneeded."""
    entry = next((entry for entry, status in meanings.items() if status is None), None)
    if entry is None:
        return
    rows = column.rows_with([entry])
    if entry == "" and (marked[rows] != Status.OBSERVED).all():
        return
    raise FileError(
        f"{column.heading} is {entry[:40]!r}, and nothing says whether that is "
        "observed, right or left. Say so with --status-codes",
        grid.first_row(rows),
        offers_as_flags(column, marked, roles),
    )


def _codes_from_marks(column: Column, marked: Array) -> Codes | None:
    """Returns the codes of a yes and a no under a heading such as "censored", if marks show them.

    Here the one mark shows that 1 means left-censored:

        value,censored
        <0.5,1
        0.5,1
        0.8,0
    """
    if not column.is_headed(headings.SAYS_CENSORED, headings.BELOW, headings.ABOVE):
        return None
    if len(column.entries) != 2:
        return None
    yeses = [entry for entry in column.entries if as_code(entry) in YES]
    if len(yeses) != 1:
        return None
    (yes,) = yeses
    sides = _marks_beside_entries(column, marked)
    if sides.keys() != {yes} or len(sides[yes]) != 1:
        return None
    (side,) = sides[yes]
    return {entry: side if entry == yes else marks.OBSERVED for entry in column.entries}


def _marks_beside_entries(column: Column, marked: Array) -> dict[str, set[str]]:
    """Returns the sides of the marks in each entry's rows, for the entries whose rows have any."""
    sides: dict[str, set[str]] = {}
    for side in (Status.LEFT, Status.RIGHT):
        for index in np.unique(column.entry_indices[marked == side]).tolist():
            sides.setdefault(column.entries[index], set()).add(side.word)
    return sides


def _is_in_our_own_words(column: Column) -> bool:
    """Returns whether a column is headed "status", and holds only observed, right and left."""
    if normalise(column.heading) != "status":
        return False
    return all(normalise(entry) in marks.STATUSES for entry in column.entries)
