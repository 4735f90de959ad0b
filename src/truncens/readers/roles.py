"""Says which of a table's columns holds what."""

import re
from itertools import permutations

import numpy as np

from truncens.readers.grid import Grid
from truncens.readers.numerals import is_numeral, roughly
from truncens.readers.problems import FileError
from truncens.readers.request import COLUMNS, Request, plain
from truncens.readers.side_columns import ENDS, SideColumn


def assign(grid: Grid, request: Request) -> dict[str, int]:
    """The place of each role's column."""
    if not request.forms():
        raise FileError("the column options belong to different layouts; give one layout's only")
    forms = request.matches(grid.headings)
    if len(forms) > 1:
        choices = " and ".join(",".join(form) for form in forms)
        cause = f"the header has both {choices}; pick by a column option. For the values"
        raise FileError(cause, remedy=["--value-column", "value"])
    if forms:
        places = {role: grid.find(heading) for role, heading in forms[0].items()}
    elif len(grid.headings) == 1 and request.is_univariate and not request.renamed:
        places = {"value": 0}
        if not re.fullmatch(r"column\d+", grid.headings[0]):
            grid.notes.append(f"took {grid.headings[0]!r} as the column's heading")
    else:
        raise _unnamed(grid, request)
    named = {role: request.renamed[role] for role in request.renamed.keys() - places.keys()}
    named |= {role: limit for role, limit in request.limits.items() if not is_number(limit)}
    named |= {} if request.by is None else {"group": request.by}
    places |= {role: grid.find(heading) for role, heading in named.items()}
    if len(set(places.values())) < len(places):
        raise FileError("two column options name the same column")
    taken = {*places.values(), *map(grid.find, request.ignored)}
    for role in COLUMNS[request.fit][1]:
        offered = role not in places and role in map(plain, grid.headings)
        if offered and grid.find(role) not in taken and _fits(role, grid, places, request):
            places[role] = grid.find(role)
    if "status" in places and "value" not in places:
        raise FileError("a status column cannot be combined with lower and upper")
    return places


def is_number(limit: str) -> bool:
    return bool(re.fullmatch(r"(?i)[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf)", limit))


def _fits(role: str, grid: Grid, places: dict[str, int], request: Request) -> bool:
    """A truncated sample needs no status or count, so there the headings may mean other things."""
    if role == "status":
        return "value" in places and (request.fit == "censored" or bool(request.status_codes))
    if role == "count" and request.fit == "truncated":
        counts = roughly(grid.columns[grid.find(role)])
        return bool(((counts >= 0) & (counts == np.floor(counts))).all())
    return True


def _unnamed(grid: Grid, request: Request) -> FileError:
    form, present = request.forms()[0], set(map(plain, grid.headings))
    lacking = [role for role, heading in form.items() if heading not in present]
    wanted = " or ".join(", ".join(form.values()) for form in request.forms())
    cause = f"no header names the columns {wanted}. {grid.found}"
    if len(grid.rows) == 1 and len(grid.columns) > 2 and request.is_univariate:
        return FileError(f"{cause}, and there is one row. Give each unit a row of its own")
    columns = [SideColumn(*column) for column in zip(grid.headings, grid.columns, strict=True)]
    free = [c for c in columns if plain(c.heading) not in form.values() and c.holds_values]
    measures = r"time|result|conc\w*|value|hours|days|cycles|life\w*"
    free.sort(
        key=lambda c: (c.is_label or c.is_limit, len(c.entries) <= 2, not c.is_headed(measures))
    )
    if request.fit == "censored" and not request.renamed and (ends := _ends(free)):
        remedy = ["--lower-column", ends[0], "--upper-column", ends[1]]
        return FileError(
            f"{cause}. If {ends[0]!r} and {ends[1]!r} are the ends of intervals", remedy=remedy
        )
    if grid.delimiter == "," and len(columns) == 2 and not present & {"status", "count"}:
        pairs = zip(*(column[:50].tolist() for column in grid.columns), strict=True)
        if all(is_numeral(",".join(filter(None, pair))) for pair in pairs):
            cause += ". These may be two columns, or one that needs --decimal comma"
    remedy = [
        word
        for role, column in zip(lacking, free, strict=False)
        for word in (f"--{role}-column", column.heading)
    ]
    if len(free) < len(lacking):
        return FileError(f"{cause}, and too few of them hold numbers")
    return FileError(f"{cause}. To fit {' and '.join(remedy[1::2])}", remedy=remedy)


def _ends(columns: list[SideColumn]) -> tuple[str, str] | None:
    """Two columns in order in every row, and headed as ends or equal at several values."""
    for low, high in permutations(columns[:4], 2):
        same = low.numbers == high.numbers
        named = low.is_headed(ENDS["lower"]) and high.is_headed(ENDS["upper"])
        # At only one or two values, they would be a limit or a flag.
        meet = len(set(low.numbers[same].tolist())) > 2 and not same.all()
        if (named or meet) and not (low.numbers > high.numbers).any():
            return low.heading, high.heading
    return None
