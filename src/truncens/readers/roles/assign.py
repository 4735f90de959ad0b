"""Finds the columns that the fit needs, and those that its options name."""

import re
from itertools import permutations
from typing import NamedTuple

from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.layout.grid import Grid
from truncens.readers.numerals import has_unit, is_numeral
from truncens.readers.problems import FileError, Offer, offer
from truncens.readers.request import COLUMNS, Request, plain

MOST_CHOICES = 4  # of a column, for which we print a command each


class Roles(NamedTuple):
    used: dict[str, Column]
    groups: list[Column]
    unused: list[Column]  # and not ignored; a later step removes any that it uses


def assign(grid: Grid, request: Request) -> Roles:
    if not request.forms():
        raise FileError("the column options belong to different layouts; give one layout's only")
    forms = request.matches([*grid.headings, *(column.name for column in grid.columns)])
    if len(forms) > 1:
        offers = [
            Offer(f"the data are in {' and '.join(form.values())}", _naming(form)) for form in forms
        ]
        raise FileError("the header has both value and lower,upper", offers=offers)
    if forms:
        used = {role: grid.find(heading) for role, heading in forms[0].items()}
    elif len(grid.columns) == 1 and request.is_univariate and not request.renamed:
        used = {"value": grid.columns[0]}
        if not re.fullmatch(r"column\d+", grid.headings[0]):
            grid.notes.append(f"took {grid.headings[0]!r} as the column's heading")
    else:
        raise _unnamed(grid, request)
    named = {role: heading for role, heading in request.renamed.items() if role not in used}
    named |= {role: limit for role, limit in request.limits.items() if not is_number(limit)}
    used |= {role: grid.find(heading) for role, heading in named.items()}
    groups = list(dict.fromkeys(map(grid.find, request.by)))
    if len({*used.values(), *groups}) < len(used) + len(groups):
        raise FileError("two column options name the same column")
    taken = {*used.values(), *groups, *map(grid.find, request.ignored)}
    for role in COLUMNS[request.fit][1]:
        offered = role not in used and role in map(plain, grid.headings)
        if offered and grid.find(role) not in taken and _fits(role, grid, used, request):
            used[role] = grid.find(role)
    taken |= {*used.values()}
    return Roles(used, groups, [column for column in grid.columns if column not in taken])


def is_number(limit: str) -> bool:
    return bool(re.fullmatch(r"(?i)[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf)", limit))


def _fits(role: str, grid: Grid, used: dict[str, Column], request: Request) -> bool:
    """Where a status or a count is not needed, its heading may mean something else."""
    if role == "status":
        return bool(request.status_codes) or ("value" in used and request.fit == "censored")
    return role != "count" or request.fit != "truncated" or grid.find(role).is_whole


def _naming(names: dict[str, str]) -> list[tuple[str, str]]:
    return [(f"--{role}-column", name) for role, name in names.items()]


def _unnamed(grid: Grid, request: Request) -> FileError:
    form, present = request.forms()[0], set(map(plain, grid.headings))
    lacking = [role for role, heading in form.items() if heading not in present]
    wanted = " or ".join(", ".join(form.values()) for form in request.forms())
    cause = f"no header names the columns {wanted}. {grid.found}"
    if len(grid.rows) == 1 and len(grid.columns) > 2 and request.is_univariate:
        return FileError(f"{cause}, and there is one row. Give each unit a row of its own")
    free = [c for c in grid.columns if plain(c.heading) not in form.values()]
    free = [c for c in free if c.holds_values or any(map(has_unit, c.filled[:3]))]
    if len(free) < len(lacking):
        return FileError(f"{cause}, and too few of them hold numbers")
    free.sort(key=lambda c: (not c.is_measurement, not c.is_headed(headings.MEASURE)))
    choices = list(permutations(free[: MOST_CHOICES if len(lacking) == 1 else 2], len(lacking)))
    choices = [chosen for chosen in choices if all(c.is_measurement for c in chosen)] or choices
    forms = [dict(zip(lacking, chosen, strict=True)) for chosen in choices]
    if request.fit == "censored" and not request.renamed and (ends := _ends(free)):
        forms = [ends]
    offers = [
        Offer(
            " and ".join(f"{column.heading!r} is the {role}" for role, column in form.items()),
            _naming({role: column.name for role, column in form.items()}),
        )
        for form in forms
    ]
    if grid.delimiter == "," and len(grid.columns) == 2 and not present & {"status", "count"}:
        pairs = zip(*(column.texts[:50].tolist() for column in grid.columns), strict=True)
        if all(is_numeral(",".join(filter(None, pair))) for pair in pairs):
            offers += offer("these are not two columns, but one", "--decimal", "comma")
    return FileError(cause, offers=offers)


def _ends(columns: list[Column]) -> dict[str, Column] | None:
    """Two columns in order in every row, and headed as ends or equal at several values."""
    for low, high in permutations(columns[:MOST_CHOICES], 2):
        same = low.numbers == high.numbers
        named = low.is_headed(headings.ENDS["lower"]) and high.is_headed(headings.ENDS["upper"])
        # At only one or two values, they would be a limit or a flag.
        meet = len(set(low.numbers[same].tolist())) > 2 and not same.all()
        if (named or meet) and not (low.numbers > high.numbers).any():
            return {"lower": low, "upper": high}
    return None
