"""Takes a file through the five stages of reading, to the columns that a fit needs."""

from typing import NamedTuple

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.cells.source import Source
from truncens.readers.doubts.cuts import doubt_cuts
from truncens.readers.doubts.odd_values import doubt_missing_codes, doubt_unmarked_censoring
from truncens.readers.doubts.sample import Sample
from truncens.readers.doubts.sheet import doubt_sheet
from truncens.readers.doubts.summaries import doubt_summaries
from truncens.readers.doubts.unused import doubt_unused_columns
from truncens.readers.layout.read import read_grid
from truncens.readers.problems import Doubt, Log, as_typed
from truncens.readers.request import Request
from truncens.readers.roles.assign import assign_roles
from truncens.readers.values.groups import read_groups
from truncens.readers.values.kept_rows import rows_to_keep
from truncens.readers.values.read import Values, read_values
from truncens.readers.values.status import Status


class Table(NamedTuple):
    """A file as it was read, with all that the user must be told about the reading."""

    columns: dict[str, Array]  # by role; "group" has each row's index in `labels`
    headings: dict[str, str]  # by role
    labels: list[tuple[str, ...]]  # of each group, with a part for each column of --by
    row_numbers: Array  # of each observation, in the file
    notes: list[str]
    doubts: list[Doubt]  # the likeliest first
    sample: Sample  # for judging how well this reading explains the file


def read_table(source: Source, request: Request) -> Table:
    """Returns the columns that the request's fit needs, or raises a FileError."""
    log = Log()
    grid = read_grid(source, request, log)
    roles = assign_roles(grid, request, log)

    kept = rows_to_keep(grid, roles, request, log)
    if not kept.all():
        grid = grid.with_only(kept)
        roles = assign_roles(grid, request, log)  # to the shorter columns

    values = read_values(grid, roles, request, log)
    roles = values.roles  # which may now include a column of flags or of limits
    groups = read_groups(grid, roles)

    sample = Sample(values, groups.indices, request)
    other_doubts = [
        *doubt_summaries(grid, sample),
        *doubt_missing_codes(grid, sample),
        *doubt_cuts(sample),
        *doubt_unmarked_censoring(grid, sample),
        *log.doubts,
        *doubt_sheet(source, grid, roles),
    ]
    column_doubts = doubt_unused_columns(sample, log)

    columns = _columns_for_fit(values)
    if groups.labels:
        columns["group"] = groups.indices
    return Table(
        columns=columns,
        headings={role: column.heading for role, column in roles.used.items()},
        labels=groups.labels,
        row_numbers=grid.row_numbers,
        notes=list(dict.fromkeys(map(as_typed, log.notes))),
        doubts=column_doubts + other_doubts,
        sample=sample,
    )


def _columns_for_fit(values: Values) -> dict[str, Array]:
    """Returns the numbers by role, with the censoring in a form that the library's fits take.

    That is a value and a status for each row. If any value is a range, which no status can
    describe, it is a lower and an upper end, with NaN for an end that is open.
    """
    columns = dict(values.numbers)
    if values.range_tops is not None:
        shown = columns.pop("value")
        tops = np.fmax(shown, values.range_tops)
        columns["lower"] = np.where(values.status == Status.LEFT, np.nan, shown)
        columns["upper"] = np.where(values.status == Status.RIGHT, np.nan, tops)
    elif "value" in columns:
        columns["status"] = np.array(marks.STATUSES)[values.status]
    return columns
