"""Finds the columns that the fit needs, and those that its options name."""

import re
from typing import NamedTuple

from truncens.readers.column import Column
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import FileError, Log, Offer
from truncens.readers.request import Request, is_number, normalise
from truncens.readers.roles.candidates import column_options, missing_columns_error


class Roles(NamedTuple):
    used: dict[str, Column]  # by role, with the fit's first variable first
    groups: list[Column]  # those of --by
    unused: list[Column]  # the rest, less those that the user said to ignore

    @property
    def value_column(self) -> Column:
        """The column that a flag is about: the values, or else the upper ends."""
        return self.used.get("value") or self.used["upper"]

    def with_role(self, role: str, column: Column) -> "Roles":
        """Returns these roles, with the column now used in this one."""
        unused = [other for other in self.unused if other is not column]
        return Roles(self.used | {role: column}, self.groups, unused)


def assign_roles(grid: Grid, request: Request, log: Log) -> Roles:
    """Returns the role of each column, by the user's options and then by the headings."""
    used = _required_columns(grid, request, log)
    for role, heading in request.renamed.items():
        if role not in used:
            used[role] = grid.find(heading)
    for role, limit in request.limits.items():
        if not is_number(limit):
            used[role] = grid.find(limit)
    groups = list(dict.fromkeys(map(grid.find, request.by)))

    named = [*used.values(), *groups]
    if len(set(named)) < len(named):
        raise FileError("two column options name the same column")
    taken = {*named, *map(grid.find, request.ignored)}

    present = set(map(normalise, grid.headings))
    for role in request.optional_roles:
        if role in present and role not in used:
            column = grid.find(role)
            if column not in taken and _heading_is_enough(role, column, used, request):
                used[role] = column
    taken.update(used.values())
    return Roles(used, groups, unused=[column for column in grid.columns if column not in taken])


def _required_columns(grid: Grid, request: Request, log: Log) -> dict[str, Column]:
    """Returns the columns without which there can be no fit, by role."""
    if not request.forms():
        raise FileError("the column options belong to different layouts; give one layout's only")
    names = [column.name for column in grid.columns]
    forms = request.forms_among(grid.headings + names)
    if len(forms) > 1:
        offers = [
            Offer(f"the data are in {' and '.join(form.values())}", column_options(form))
            for form in forms
        ]
        raise FileError("the header has both value and lower,upper", offers=offers)
    if forms:
        return {role: grid.find(heading) for role, heading in forms[0].items()}
    if len(grid.columns) == 1 and request.is_univariate and not request.renamed:
        (column,) = grid.columns
        if not re.fullmatch(r"column\d+", column.heading):
            log.note(f"took {column.heading!r} as the column's heading")
        return {"value": column}
    raise missing_columns_error(grid, request)


def _heading_is_enough(
    role: str, column: Column, used: dict[str, Column], request: Request
) -> bool:
    """Returns whether a column takes the optional role that it is headed with.

    Where the fit does not expect that role, the heading may mean something else.
    """
    if role == "limit":
        return False  # the heading does not say which rows it applies to
    if role == "removed":
        return False  # it may count survivors, or flag the row's own unit as one
    if role == "status":
        return bool(request.status_codes) or ("value" in used and request.fit == "censored")
    if role == "count" and request.fit == "truncated":
        return column.holds_whole_numbers
    return True
