"""What a workbook shows otherwise than it stores: hidden rows, merged cells and percentages."""

from truncens.readers.cells.source import Source
from truncens.readers.cells.workbook import WorkbookSource
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import Doubt, listed, offer
from truncens.readers.roles.assign import Roles
from truncens.readers.values.columns import MEASURED


def doubts(source: Source, grid: Grid, roles: Roles) -> list[Doubt]:
    if not isinstance(source, WorkbookSource):
        return []
    found, rows = [], set(grid.rows.tolist())
    if hidden := sorted(rows & source.hidden):
        cause = f"row(s) {listed(hidden)} are hidden or filtered out, and were read with the rest"
        skip = offer("the hidden rows are no units", "--skip-row", ",".join(map(str, hidden)))
        found.append(Doubt(cause + ". If they are units, unhide them", skip))
    places = {role: grid.places[grid.columns.index(c)] for role, c in roles.used.items()}
    measured = [place for role, place in places.items() if role in MEASURED]
    for left, top, right, _ in source.merged:
        if top in rows and any(left <= place < right for place in measured):
            cause = f"row {top} has cells merged across columns, and only the first has the value"
            found.append(Doubt(cause))
    used = [place for role, place in places.items() if role not in ("count", "status")]
    kinds = {kind for place in used for row, kind in source.scales[place].items() if row in rows}
    if len(kinds) > 1 and source.percent is None and not roles.used.keys() & {"x1", "y"}:
        cause = "the scales differ: a cell shown as 3.1% was read as 0.031, beside typed numbers"
        shown = offer("the typed numbers are percentages too", "--percent", "shown")
        stored = offer("the typed numbers are fractions", "--percent", "stored", strain=0.1)
        found.append(Doubt(cause, shown + stored))
    return found
