"""The columns that each fit needs, as arrays."""

import math
import re
import sys
from array import array
from typing import Any, NamedTuple

import numpy as np

from truncens.checks import MAX_ROWS
from truncens.numerics.arrays import Array
from truncens.readers.layout import find_layout
from truncens.readers.numerals import Numerals
from truncens.readers.source import LINE, FileError, open_source

# For each fit: the sets of columns that would do, and the optional ones.
COLUMNS = {
    "truncated": ([["value"]], []),
    "censored": ([["value"], ["lower", "upper"]], ["status", "count"]),
    "selected": ([["x1", "x2"]], ["x3"]),
    "concomitant": ([["y", "x"]], []),
}
STATUSES = ("observed", "right", "left")
_SIGNS = {">": "right", "≥": "right", "<": "left", "≤": "left"}
_OPEN_ENDS = {
    "lower": ({"", "-inf", "-infinity", "-∞", "−∞"}, -math.inf),
    "upper": ({"", "inf", "+inf", "infinity", "∞", "+∞"}, math.inf),
}


class Table(NamedTuple):
    columns: dict[str, Array]
    row_numbers: Array  # of each observation, in the file
    notes: list[str]


def read_table(
    path: str,
    fit: str,
    renamed: dict[str, str] | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> Table:
    source = open_source(path, sheet)
    layout = find_layout(source, *COLUMNS[fit], renamed or {}, decimal)
    layout.notes.extend(source.notes)
    positions = dict(layout.positions)
    status_at = positions.pop("status", None)
    if status_at is not None and "value" not in positions:
        raise FileError("a status column cannot be combined with lower and upper")
    numerals = Numerals(decimal, semicolons=layout.delimiter == ";")
    columns = {role: array("d") for role in positions}
    row_numbers, statuses = array("q"), array("b")
    for number, cells in layout.rows:
        row_numbers.append(number)
        for role, position in positions.items():
            cell = cells[position]
            if fit == "censored" and role == "value":
                cell, status = _censoring(
                    cell, None if status_at is None else cells[status_at], number
                )
                statuses.append(STATUSES.index(status))
            if role in _OPEN_ENDS and str(cell).casefold() in _OPEN_ENDS[role][0]:
                cell = _OPEN_ENDS[role][1]
            numerals.append(columns[role], cell, role, number)
        if len(row_numbers) % 250_000 == 0 and sys.stderr.isatty():
            print(f"read {len(row_numbers):,} rows", end="\r", file=sys.stderr)
        if len(row_numbers) > MAX_ROWS:
            raise FileError(f"the file has more than the limit of {MAX_ROWS:,} rows")
    numerals.settle()
    if statuses and status_at is None and not any(statuses):
        _refuse_unread_status(layout.unused)
    arrays: dict[str, Array] = {role: np.array(column) for role, column in columns.items()}
    if statuses:
        arrays["status"] = np.array(STATUSES)[np.array(statuses)]
    empty = row_numbers[-1] - row_numbers[0] + 1 - len(row_numbers) if row_numbers else 0
    if empty and layout.delimiter == LINE:  # in a lone column, that may be a missing value
        layout.notes.append(f"passed over {empty:,} empty row(s) among the data")
    return Table(arrays, np.array(row_numbers), layout.notes)


def _refuse_unread_status(headings: tuple[str, ...]) -> None:
    """Other tools' names for the status; to ignore one would take every value as observed."""
    for heading in headings:
        if re.search(r"status|\bcens(\b|or)|\bevent\b|detect", heading, re.IGNORECASE):
            raise FileError(
                f"no value is censored, but the column {heading!r} may say which are. Make its "
                "entries observed, right or left and name it with --status-column, or remove it"
            )


def _censoring(cell: Any, status: Any, row: int) -> tuple[Any, str]:
    """A value without its sign of censoring, and the status that the sign or column gives."""
    signed = _SIGNS.get(cell[:1]) if isinstance(cell, str) else None
    if signed:
        cell = cell[1:].removeprefix("=").strip()
    if status is None or (signed and status == ""):
        return cell, signed or "observed"
    word = str(status).casefold()
    if word not in STATUSES:
        raise FileError(f"status is {status!r}, but must be observed, right or left", row)
    if signed and signed != word:
        raise FileError(f"the value is marked as {signed}-censored, but its status is {word}", row)
    return cell, word
