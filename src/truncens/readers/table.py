"""One pass through a file, to the columns that a fit needs."""

from typing import NamedTuple

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.cells.source import Source
from truncens.readers.doubts import columns, rows, sheet
from truncens.readers.doubts.sample import Sample
from truncens.readers.layout.grid import Grid, read_grid
from truncens.readers.numerals import MISSING, among
from truncens.readers.problems import Doubt, FileError, as_typed, listed
from truncens.readers.request import Request
from truncens.readers.roles.assign import Roles, assign
from truncens.readers.values import cells
from truncens.readers.values.columns import MEASURED, Reading


class Table(NamedTuple):
    """`columns` are by role. That of "group" holds each row's place among the `labels`."""

    columns: dict[str, Array]
    headings: dict[str, str]
    labels: list[tuple[str, ...]]
    row_numbers: Array  # of each observation, in the file
    notes: list[str]
    doubts: list[Doubt]  # the likeliest first
    sample: Sample


def read_table(source: Source, request: Request) -> Table:
    grid = read_grid(source, request)
    roles = assign(grid, request)
    if not (kept := _units(grid, roles, request)).all():
        grid.keep(kept)
        roles = assign(grid, request)
    reading = Reading(grid, roles, request)
    labels, group = _groups(grid, roles)
    sample = Sample(reading, group)
    doubts = [*rows.doubts(reading, sample), *grid.doubts, *sheet.doubts(source, grid, roles)]
    doubts = [*columns.doubts(grid, roles.unused, sample), *doubts]
    found = reading.numbers | ({"group": group} if labels else {})
    if reading.tops is not None:
        values, status = found.pop("value"), reading.status
        found["lower"] = np.where(status == cells.LEFT, np.nan, values)
        found["upper"] = np.where(status == cells.RIGHT, np.nan, np.fmax(values, reading.tops))
    elif "value" in found:
        found["status"] = np.array(marks.STATUSES)[reading.status]
    headings = {role: column.heading for role, column in roles.used.items()}
    notes = list(dict.fromkeys(map(as_typed, grid.notes)))
    return Table(found, headings, labels, grid.rows, notes, doubts, sample)


def _units(grid: Grid, roles: Roles, request: Request) -> Array:
    """The rows to keep: all but those that --read-as skips, and the gaps in a lone column."""
    kept = np.ones(len(grid.rows), bool)
    measured = [column for role, column in roles.used.items() if role in MEASURED]
    for word, meaning in request.read_as.items():
        found = np.any([cells.rows_holding(column, word) for column in measured], axis=0)
        done = "left them out" if meaning == cells.SKIP else f"read it as {meaning}"
        grid.notes.append(f"found {word!r} in {found.sum():,} row(s), and {done}")
        kept &= ~found | (meaning != cells.SKIP)
    if "lower" in roles.used:
        lost = kept & np.all(
            [among(cells.as_meant(end, request), MISSING) for end in measured], axis=0
        )
        if lost.any():
            grid.notes.append(
                f"left out row(s) {listed(grid.rows[lost].tolist())}, with neither end"
            )
            kept &= ~lost
    lone = len(grid.columns) == 1 and "left_limit" not in request.limits
    if lone and "" not in request.read_as and (empty := measured[0].texts == "").any():
        cause = f"{empty.sum():,} empty row(s) of {grid.headings[0]!r} were passed over: "
        cause += f"{listed(grid.rows[empty].tolist())}. If they are non-detects, give their limit, "
        cause += "as --read-as '' '<0.5' would. If they hold no unit, --read-as '' skip says so"
        grid.doubts.append(Doubt(cause))
        kept &= ~empty
    return kept


def _groups(grid: Grid, roles: Roles) -> tuple[list[tuple[str, ...]], Array]:
    """Each combination of labels in order of appearance, and each row's place among them."""
    labels: list[tuple[str, ...]] = [()]
    group = np.zeros(len(grid.rows), int)
    for column in roles.groups:
        if column.entries[-1] == "":
            cause = f"{column.heading} is empty, so the row has no group"
            raise FileError(cause, grid.rows[np.argmax(column.texts == "")])
        names, places = marks.levels(np.array([*map(as_typed, column.entries)], object))
        pairs, group = marks.levels(group.astype(int) * len(names) + places[column.places])
        labels = [(*labels[int(p) // len(names)], names[int(p) % len(names)]) for p in pairs]
    return labels if roles.groups else [], group
