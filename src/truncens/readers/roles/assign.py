"""Finds the columns that the fit needs, and those that its options name."""

import re
from itertools import permutations
from typing import NamedTuple

import numpy as np

from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.layout.grid import Grid
from truncens.readers.numerals import has_unit, is_numeral
from truncens.readers.problems import FileError, Offer, offer
from truncens.readers.request import COLUMNS, Request, plain

MOST_CHOICES = 4  # of a column for one role
UNLIKELY = 4  # the strain of taking counts, labels or limits for the values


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
    if role == "limit":  # what a limit applies to, we ask
        return False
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
    free.sort(key=_strain_as_values)
    choices = permutations(free[: MOST_CHOICES if len(lacking) == 1 else 3], len(lacking))
    offers = [
        _form(dict(zip(lacking, chosen, strict=True)), sum(map(_strain_as_values, chosen)))
        for chosen in choices
    ]
    if request.is_univariate and not request.renamed.keys() & {"value", "lower", "upper"}:
        offers += [
            end for pair in permutations(free[: 2 * MOST_CHOICES], 2) for end in as_ends(*pair)
        ]
    if grid.delimiter == "," and len(grid.columns) == 2 and not present & {"status", "count"}:
        pairs = zip(*(column.texts[:50].tolist() for column in grid.columns), strict=True)
        if all(is_numeral(",".join(filter(None, pair))) for pair in pairs):
            offers += offer("these are not two columns, but one", "--decimal", "comma")
    return FileError(cause, offers=offers)


def _form(form: dict[str, Column], strain: float) -> Offer:
    said = (f"{column.heading!r} is the {role}" for role, column in form.items())
    names = {role: column.name for role, column in form.items()}
    return Offer(" and ".join(said) + " end" * ("upper" in form), _naming(names), strain)


def _strain_as_values(column: Column) -> float:
    if column.is_headed(headings.MEASURE) and not column.is_limit:
        return 0
    counts = column.is_headed(headings.COUNT) and column.is_whole
    if counts or not column.is_measurement:
        return UNLIKELY
    return 1 if column.is_headed(headings.COVARIATE) else 0.3


def as_ends(low: Column, high: Column) -> list[Offer]:
    """Two columns in order in every row, and headed as ends or equal at several values."""
    named = sum(
        column.is_headed(f"{headings.ENDS[end]}|{headings.INSPECTED[end]}")
        for end, column in (("lower", low), ("upper", high))
    )
    same = low.numbers == high.numbers
    # At only one or two values, they would be a limit or a flag.
    meet = len(set(low.numbers[same].tolist())) > 2 and not same.all()
    # Classes, or the times between inspections, each begin where another ends.
    joins = np.intersect1d(low.numbers, high.numbers[low.numbers < high.numbers])
    meet |= len(joins) > max(2, 0.6 * len(low.entries))
    # Some programs write 0 for the upper end of a unit that is still running.
    disordered = (low.numbers > high.numbers) & ((high.numbers != 0) | (named < 2))
    other = any(c.is_limit or (c.is_whole and c.is_headed(headings.COUNT)) for c in (low, high))
    if disordered.any() or not (named == 2 or (not other and (named or meet))):
        return []
    return [_form({"lower": low, "upper": high}, 0 if named == 2 or meet else 0.9)]
