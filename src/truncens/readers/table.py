"""The columns that each fit needs, as arrays."""

from typing import NamedTuple

import numpy as np
from numpy import strings

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers import censoring, doubts, odd_rows, roles
from truncens.readers.censoring import LEFT, OBSERVED, RIGHT
from truncens.readers.grid import Grid, read_grid
from truncens.readers.numerals import MISSING, Numerals, among, roughly
from truncens.readers.problems import Doubt, FileError, NotNumberError, as_typed, listed
from truncens.readers.request import Request
from truncens.readers.side_columns import SideColumn
from truncens.readers.source import Source

_OPEN_ENDS = {
    "lower": ["-inf", "-infinity", "-∞", "−∞"],
    "upper": ["inf", "+inf", "infinity", "∞", "+∞"],
}
_OPEN_ENDS |= {"truncated_below": _OPEN_ENDS["lower"], "truncated_above": _OPEN_ENDS["upper"]}
_MAY_LACK = {*_OPEN_ENDS, "left_limit", "right_limit", "x2", "x3"}
_LIMITS = {"left_limit": LEFT, "right_limit": RIGHT}


class Table(NamedTuple):
    """By role. NaN is an open end, no limit, or a score that a rejected applicant lacks."""

    columns: dict[str, Array]
    headings: dict[str, str]
    row_numbers: Array  # of each observation, in the file
    found: str  # a sentence that lists the file's columns
    notes: list[str]
    doubts: list[Doubt]


def read_table(source: Source, request: Request) -> Table:
    grid = read_grid(source, request)
    places = roles.assign(grid, request)
    if len(grid.columns) == 1 and "left_limit" not in request.limits:
        _drop_gaps(grid)
    texts = {role: grid.columns[place] for role, place in places.items()}
    headings = {role: grid.headings[place] for role, place in places.items()}
    taken = {*places.values(), *map(grid.find, request.ignored)}
    side = [
        SideColumn(heading, grid.columns[i])
        for i, heading in enumerate(grid.headings)
        if i not in taken
    ]
    labels = [column for column in side if np.isnan(roughly(column.texts[-20:])).any()]
    numerals = Numerals(grid.rows, request.decimal, semicolons=grid.delimiter == ";")
    columns = {
        role: numerals.read(column, headings[role], _absent(role, column))
        for role, column in texts.items()
        if role not in ("value", "status", "group")
    }
    fixed = {role: limit for role, limit in request.limits.items() if roles.is_number(limit)}
    columns |= {role: np.array(float(limit)) for role, limit in fixed.items()}
    if "value" in texts:
        values, status = _values(grid, texts, headings, columns, side, numerals, request)
        columns |= {"value": values, "status": np.array(marks.STATUSES)[status]}
    else:
        numerals.settle()
        values, status = _stand_ins(grid, columns, request)
    kind = status.astype(int)
    if "group" in texts:
        columns["group"], group = _groups(grid, texts["group"], headings["group"])
        kind += 4 * group
    first = next(iter(places))
    odd_rows.check_summaries(grid, texts[first], values, status == OBSERVED, labels)
    for role in columns.keys() & {"value", "x1", "x2", "x3", "y", "x"}:
        odd_rows.check_codes(grid, headings[role], columns[role])
    _judge(grid, side, doubts.Sample(values, status, kind, set(headings)), request)
    notes = list(map(as_typed, grid.notes))
    return Table(columns, headings, grid.rows, grid.found, notes, doubts.gathered(grid.doubts))


def _absent(role: str, texts: Array) -> Array | None:
    if role not in _MAY_LACK:
        return None
    absent = among(texts, MISSING)
    return absent | among(strings.lower(texts), _OPEN_ENDS[role]) if role in _OPEN_ENDS else absent


def _drop_gaps(grid: Grid) -> None:
    if (empty := grid.columns[0] == "").any():
        rows = grid.rows[empty].tolist()
        cause = (
            f"{len(rows):,} empty row(s) of {grid.headings[0]!r} were passed over: {listed(rows)}. "
            "If they hold no unit, name them with --skip-row. If they are non-detects"
        )
        grid.doubts.append(Doubt(cause, ["--left-limit", "LIMIT"]))
        grid.keep(~empty)


def _values(
    grid: Grid,
    texts: dict[str, Array],
    headings: dict[str, str],
    columns: dict[str, Array],
    side: list[SideColumn],
    numerals: Numerals,
    request: Request,
) -> tuple[Array, Array]:
    """The values and their status. Takes from `side` the columns that it uses."""
    cells, heading = texts["value"], headings["value"]
    digits, status = censoring.split_marks(cells)
    censoring.note_marks(grid, cells, status)
    try:
        values = numerals.read(digits, heading, among(digits, MISSING))
    except NotNumberError as error:
        raise odd_rows.with_advice(error, grid, cells, heading) from None
    flags, codes = None, request.status_codes
    if "status" in texts:
        flags = SideColumn(headings["status"], texts["status"])
    elif not (flags := censoring.find_flags(grid, side, heading, values, codes)):
        flags = next((column for column in side if censoring.by_example(column, status)), None)
    if flags:
        codes = codes or censoring.by_example(flags, status)
        status = censoring.with_flags(grid, flags, codes, status, values)
        headings["status"] = flags.heading
        side[:] = [column for column in side if column is not flags]
    limits = [column for column in side if column.is_limit]
    bare, beside = np.isnan(values) & (status == LEFT), None
    if bare.any() and len(limits) == 1 and "left_limit" not in columns:
        beside = numerals.read(limits[0].texts, limits[0].heading, among(limits[0].texts, MISSING))
        grid.notes.append(f"took the limits of non-detects from the column {limits[0].heading!r}")
    numerals.settle()
    if beside is not None:
        values[bare] = beside[bare]
    # NA says that a value is missing, and not that it was too low to detect.
    missing = np.isnan(values) & (cells != "") & (status == OBSERVED)
    for role in columns.keys() & _LIMITS.keys():
        censoring.apply_limit(values, status, columns[role], _LIMITS[role])
    if missing.any():
        i = int(np.argmax(missing))
        raise FileError(
            f"{heading} is {cells[i]!r}, which is not a number. Write a censored value as <limit "
            "or >limit. Only if nothing at all is known of such a unit",
            grid.rows[i],
            ["--skip-row", ",".join(map(str, [*request.skipped_rows, *grid.rows[missing]]))],
        )
    if np.isnan(values).any():
        i = int(np.argmax(np.isnan(values)))
        raise censoring.no_number(grid, heading, cells[i], status[i], grid.rows[i], limits)
    return values, status


def _stand_ins(grid: Grid, columns: dict[str, Array], request: Request) -> tuple[Array, Array]:
    """One number and a kind for each row, by which to judge the other columns."""
    if request.status_codes or request.limits.keys() & _LIMITS.keys():
        raise FileError("status codes and limits of censoring need a column of values")
    if "lower" in columns:
        low, high = columns["lower"], columns["upper"]
        kinds = np.select([np.isnan(low), np.isnan(high), low < high], [LEFT, RIGHT, 3], OBSERVED)
        if np.isin(kinds, (LEFT, RIGHT)).any():
            grid.notes.append("read an empty, NA or infinite end as an open end")
        return np.nan_to_num(np.fmax(low, high)), kinds
    first, *others = columns.values()
    return first, np.isnan(others).any(axis=0).astype(int)


def _groups(grid: Grid, texts: Array, heading: str) -> tuple[Array, Array]:
    if (empty := texts == "").any():
        raise FileError(f"{heading} is empty, so the row has no group", grid.rows[np.argmax(empty)])
    labels, places = marks.levels(texts)
    return np.array(list(map(as_typed, labels)), object)[places], places


def _judge(grid: Grid, side: list[SideColumn], sample: doubts.Sample, request: Request) -> None:
    uncensored = request.fit == "censored" and not sample.status.any()
    for column in side:
        if (doubt := doubts.judge(column, side, sample, request)) is None:
            continue
        if (
            uncensored
            and "--status-codes" in doubt.remedy
            and column.is_headed(censoring.STATUS_WORDS)
        ):
            cause = f"no value is censored, but {column.heading!r} may say which are. {grid.found}"
            cause += f". If its entries mean {doubt.remedy[-1]}"
            raise FileError(cause, remedy=doubt.remedy)
        grid.doubts.append(doubt)
    if uncensored and not grid.doubts and "value" in sample.roles and not request.limits:
        grid.doubts += filter(None, [doubts.unmarked_censoring(grid.titles, sample.values)])
    if side:
        grid.notes.append(f"ignored the columns {listed([column.heading for column in side], 40)}")
