"""What a workbook shows otherwise than it stores: hidden rows, merged cells and percentages."""

from truncens.readers.cells.source import Source
from truncens.readers.cells.workbook import WorkbookSource
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import Doubt, listed, offer
from truncens.readers.request import MEASURED_ROLES
from truncens.readers.roles.assign import Roles

_PENALTY_TYPED_FRACTIONS = 0.1  # beside 3.1%, people more often type <2 than <0.02


def doubt_sheet(source: Source, grid: Grid, roles: Roles) -> list[Doubt]:
    """Returns the doubts about a workbook's sheet, and none for a text file."""
    if not isinstance(source, WorkbookSource):
        return []
    rows = set(grid.row_numbers.tolist())
    return [
        *_hidden_rows(source, rows),
        *_merged_across(source, rows, roles),
        *_mixed_scales(source, rows, roles),
    ]


def _hidden_rows(source: WorkbookSource, rows: set[int]) -> list[Doubt]:
    """Returns a doubt if any of these rows is hidden, since the user may not mean to include it."""
    hidden = sorted(rows & source.hidden_rows)
    if not hidden:
        return []
    cause = (
        f"row(s) {listed(hidden)} are hidden or filtered out, and were read with the rest. "
        "If they are units, unhide them"
    )
    skip = offer("the hidden rows are no units", "--skip-row", ",".join(map(str, hidden)))
    return [Doubt(cause, [skip])]


def _merged_across(source: WorkbookSource, rows: set[int], roles: Roles) -> list[Doubt]:
    """Returns a doubt for each measured cell that is merged with the cell on its right.

    If the 3 here is merged across both columns, it looks exact but is read as "more than 3":

        lower,upper
        1,2
        3,
    """
    measured = [column.position for role, column in roles.used.items() if role in MEASURED_ROLES]
    doubts = []
    for merged in source.merged_ranges:
        if merged.top in rows and any(merged.left <= at < merged.right for at in measured):
            cause = "has cells merged across columns, and only the first has the value"
            doubts.append(Doubt(f"row {merged.top} {cause}"))
    return doubts


def _mixed_scales(source: WorkbookSource, rows: set[int], roles: Roles) -> list[Doubt]:
    """Returns a doubt if only some cells of one variable are stored as percentages.

    The first of these cells is typed text, and the others store 0.031 and 0.045:

        <2
        3.1%
        4.5%
    """
    has_several_variables = "x1" in roles.used or "y" in roles.used
    if source.percent is not None or has_several_variables:
        return []
    scales = set()
    for role, column in roles.used.items():
        if role not in ("count", "status"):
            by_row = source.is_percentage[column.position]
            scales.update({is_percentage for row, is_percentage in by_row.items() if row in rows})
    if len(scales) < 2:
        return []
    cause = "the scales differ: a cell shown as 3.1% was read as 0.031, beside typed numbers"
    shown = offer("the typed numbers are percentages too", "--percent", "shown")
    stored = offer(
        "the typed numbers are fractions", "--percent", "stored", penalty=_PENALTY_TYPED_FRACTIONS
    )
    return [Doubt(cause, [shown, stored])]
