"""Which rows a column of flags says are censored."""

import re

import numpy as np

from truncens import marks
from truncens.marks import STATUSES
from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import FEW, Column
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import Doubt, FileError, Offer, listed, quoted
from truncens.readers.request import Request, as_code, plain
from truncens.readers.roles import codes
from truncens.readers.roles.assign import Roles
from truncens.readers.values.cells import OBSERVED


def read_flags(grid: Grid, roles: Roles, request: Request, typed: Array) -> Array:
    """Each row's status, given those that are `typed` with a mark. It may take an unused column."""
    column = roles.used.get("status") or _find(grid, roles, request, typed)
    if column is None:
        return typed
    if column in roles.unused:
        roles.unused.remove(column)
    roles.used["status"] = column
    meant = _meant(column, roles, request.status_codes, typed, True)
    if None in meant:
        i = meant.index(None)
        if column.entries[i] or meant.count(None) > 1 or not typed[column.places == i].all():
            raise FileError(
                f"{column.heading} is {column.entries[i][:40]!r}, and nothing says whether that is "
                "observed, right or left. Say so with --status-codes",
                grid.rows[np.argmax(column.places == i)],
                offers(column, typed, roles.used),
            )
    flagged = _by_row(column, meant)
    if (clash := _contradicts(column, flagged, typed)).any():
        i = int(np.argmax(clash))
        cause = f"the value is marked as {STATUSES[typed[i]]}-censored, but its status is "
        raise FileError(cause + STATUSES[flagged[i]], grid.rows[i])
    if plain(column.heading) != "status" or not set(map(plain, column.entries)) <= {*STATUSES}:
        read = [
            f"{e!r} as {w or marks.OBSERVED}" for e, w in zip(column.entries, meant, strict=True)
        ]
        grid.notes.append(f"read the column {column.heading!r} as the status: {listed(read)}")
    return np.where(typed != OBSERVED, typed, flagged)


def offers(column: Column, typed: Array, used: dict[str, Column]) -> list[Offer]:
    return codes.offers(column, _marks_beside(column, typed), used.get("value") or used["upper"])


def _marks_beside(column: Column, typed: Array) -> dict[str, set[str]]:
    marked: dict[str, set[str]] = {}
    for pair in np.unique((3 * column.places + typed)[typed != OBSERVED]).tolist():
        marked.setdefault(column.entries[pair // 3], set()).add(STATUSES[pair % 3])
    return marked


def _meant(
    column: Column, roles: Roles, given: codes.Codes | None, typed: Array, is_status: bool
) -> list[str | None]:
    """Under a heading such as "censored", marks typed beside a yes show which side it means."""
    yes = [entry for entry in column.entries[:3] if as_code(entry) in codes.YES]
    says = column.is_headed(f"{headings.SAYS_CENSORED}|{headings.BELOW}|{headings.ABOVE}")
    if says and not given and (len(column.entries), len(yes)) == (2, 1):
        marked = _marks_beside(column, typed)
        if list(marked) == yes and len(marked[yes[0]]) == 1:
            given = dict.fromkeys(column.entries, marks.OBSERVED) | {yes[0]: marked[yes[0]].pop()}
    between = [entry for entry in column.entries[:FEW] if plain(entry).startswith("interval")]
    if between and "value" not in roles.used:  # such a row keeps its two ends
        given = dict.fromkeys(between, marks.OBSERVED) | (given or {})
    return codes.decode(column, given, is_status)


def _by_row(column: Column, meant: list[str | None]) -> Array:
    return np.array([STATUSES.index(w or marks.OBSERVED) for w in meant], np.int8)[column.places]


def _contradicts(column: Column, flagged: Array, typed: Array) -> Array:
    return (typed != OBSERVED) & (typed != flagged) & ~column.rows_with([""])


def _find(grid: Grid, roles: Roles, request: Request, typed: Array) -> Column | None:
    """The one unused column that can only be the status."""
    value, found = roles.used.get("value") or roles.used["upper"], {}
    asked = {*map(as_code, request.status_codes or ())}
    for column in roles.unused:
        if len(column.entries) > 4 * FEW or (column.holds_values and len(column.entries) > FEW):
            continue
        is_status = column.is_headed(headings.STATUS)
        meant = _meant(column, roles, request.status_codes, typed, is_status)
        pairs = zip(column.entries, meant, strict=True)
        flags = {entry: word for entry, word in pairs if word != marks.OBSERVED}
        named = asked & {*map(as_code, column.entries)}
        if None not in meant and (named if asked else flags and _supported(column, flags, value)):
            found[column] = meant
    own = [column for column in found if _mentions(column, {value.words})]
    if asked and len(chosen := own or list(found)) != 1:
        raise FileError(
            f"--status-codes fits {len(chosen)} of the columns. {grid.found}. Name one with "
            "--status-column",
            offers=[
                Offer(f"it is {c.heading!r}", [("--status-column", c.name)]) for c in chosen[:FEW]
            ],
        )
    others = set() if asked or own or not found else flags_of_others(roles.unused)
    first = None
    for column in own or [
        c for c in found if asked or not (c in others or _is_apart(c, grid, value))
    ]:
        if asked or not _contradicts(column, _by_row(column, found[column]), typed).any():
            first = first or column
            if not column.determined_by(first.places):
                return None
    if first and not (asked or own) and (rivals := _rivals(first, grid, value)):
        cause = f"the column {first.heading!r} was read as the status of {value.heading!r}. If it "
        cause += f"belongs to {rivals[0].heading!r}, {quoted('--ignore-column', first.name)} says "
        grid.doubts.append(
            Doubt(cause + f"so. If not, {quoted('--status-column', first.name)} does")
        )
    return first


def _supported(column: Column, flags: dict[str, str | None], value: Column) -> bool:
    """A lone letter or sign, such as the S of a season, needs a heading that makes it a flag."""
    if not all(re.fullmatch(r"[^\W\d]|\+", entry) for entry in flags):
        return True
    if column.is_headed(headings.FLAG) or _mentions(column, {value.words}):
        return True
    is_life = value.is_headed(headings.TIME) and {*flags.values()} == {marks.RIGHT}
    return is_life and not column.is_headed(headings.COVARIATE)


def _mentions(column: Column, names: set[str]) -> bool:
    words = column.words.split()[:FEW]
    runs = {" ".join(words[i:j]) for j in range(len(words) + 1) for i in range(j)}
    return bool((runs - {column.words}) & names)


def flags_of_others(columns: list[Column]) -> set[Column]:
    """Those such as Zn_flag, beside Zn."""
    measured = {column.words for column in columns if column.is_measurement}
    return {column for column in columns if _mentions(column, measured)}


def _neighbours(column: Column, grid: Grid) -> list[Column]:
    place = grid.columns.index(column)
    return [other for other in grid.columns[max(place - 1, 0) : place + 2] if other is not column]


def _rivals(column: Column, grid: Grid, value: Column) -> list[Column]:
    """A non-detect's flag belongs to one measurement, and a row may have several."""
    if marks.LEFT not in codes.decode(column, None, True) or value.is_headed(
        headings.ENDS["upper"]
    ):
        return []
    others = [c for c in _neighbours(column, grid) if c is not value and c.is_measurement]
    return [other for other in others if not other.is_headed(f"{headings.COVARIATE}|count")]


def _is_apart(column: Column, grid: Grid, value: Column) -> bool:
    return bool(_rivals(column, grid, value)) and value not in _neighbours(column, grid)
