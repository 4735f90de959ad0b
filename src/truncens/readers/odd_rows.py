"""Finds rows that are not units: summaries of the others, and codes for a missing value."""

import re

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.grid import Grid
from truncens.readers.problems import Doubt, FileError, as_typed, listed
from truncens.readers.side_columns import SideColumn

_SUMMARY = re.compile(
    r"(?i)(\w+ )?(mean|average|avg|median|min(imum)?|max(imum)?|(sub)?total|sum|count|sd|"
    r"st(andar)?d\.? ?(dev\w*)?|stdev|variance|mittelwert|summe|moyenne|media|promedio)[.:]?"
)
_MISSING_CODES = [-9999, -999, -99, 999, 9999, 99999]
TAIL = 8  # rows at the foot, where summaries stand


def check_summaries(
    grid: Grid, texts: Array, values: Array, exact: Array, labels: list[SideColumn]
) -> None:
    n = len(values)
    named, unlike, nameless = np.zeros((3, n), bool)
    for column in labels:
        tail = set(column.places[-TAIL:].tolist()) | set(range(min(len(column.entries), 2000)))
        hits = np.isin(column.places, [i for i in tail if _SUMMARY.fullmatch(column.entries[i])])
        named |= hits if 2 * hits.sum() < n else False
        # A label with no digit below labels that all have one, in whatever language.
        digits = [bool(re.search(r"\d", text)) for text in column.texts[-3 * TAIL :].tolist()]
        if digits[0] and digits == sorted(digits, reverse=True):
            unlike[-len(digits) :] |= ~np.array(digits)
            # Each summary has a name of its own, and none speaks of censoring.
            names = column.texts[unlike].tolist()
            if len(set(names)) < len(names) or any(map(marks.hints, names)):
                nameless |= unlike
            nameless |= unlike & column.gaps
    found = np.flatnonzero(named)
    if len(found):
        others = [values[~named], values[~named & exact]]
        matched = [_is_statistic(texts[i], values[i], others, True) for i in found[:TAIL]]
        # One row called Max may be a person's.
        words = {text.casefold() for c in labels for text in c.texts[found[:TAIL]].tolist()}
        if all(matched) and (len(found) > 1 or not words & {"max", "min"}):
            cause = f"row(s) {_rows(grid, found)} are summaries of the others. To leave them out"
            raise FileError(cause, grid.rows[found[0]], _skip(grid, found))
    else:
        # With no name, a value that equals an earlier one may as well be a unit at its limit.
        if nameless.any() and values[first := np.argmax(nameless)] in values[:first]:
            unlike &= ~nameless
        found = _unnamed_summaries(texts, values, exact, unlike)
    if len(found):
        cause = f"row(s) {_rows(grid, found)} were read as data. If they summarize the others"
        grid.doubts.append(Doubt(cause, _skip(grid, found)))


def _unnamed_summaries(texts: Array, values: Array, exact: Array, unlike: Array) -> Array:
    n = len(values)
    starts = [int(np.argmax(unlike))] if unlike.any() else []
    for start in [*starts, *range(max(n - 3, 5), n)]:
        others = [values[:start], values[:start][exact[:start]]]
        if _is_statistic(texts[start], values[start], others, bool(unlike[start])):
            return np.arange(start, n)
    return np.zeros(0, int)


def _is_statistic(text: str, value: float, samples: list[Array], labelled: bool) -> bool:
    """With no label, only a match too close for chance counts."""
    decimals = re.search(r"[.,](\d+)$", as_typed(text))
    half = max(0.5001 * 10.0 ** -(len(decimals[1]) if decimals else 0), 1e-12 * abs(value))
    for x in (sample for sample in samples if len(sample) > 1):
        statistics = [x.sum()] if labelled or abs(x.sum()) > 2 * np.abs(x).max() else []
        if (
            labelled
            or half < x.std() / 2000
            or (abs(x.mean() - value) < half / 1e6 < x.std() / 1e8)
        ):
            statistics += [x.mean()]
        if labelled:
            statistics += [x.min(), x.max(), np.median(x), len(x)]
            statistics += [spread(ddof=ddof) for spread in (x.std, x.var) for ddof in (0, 1)]
        if any(abs(statistic - value) <= half for statistic in statistics):
            return True
    return False


def check_codes(grid: Grid, heading: str, values: Array) -> None:
    coded = np.isin(values, _MISSING_CODES)
    rest = values[~coded & np.isfinite(values)] if coded.any() else values[:0]
    if len(rest) > 2:
        far = coded & (np.abs(values - np.median(rest)) > 5 * np.ptp(rest))
        if len(found := np.flatnonzero(far)):
            cause = (
                f"{heading} is {values[found[0]]:g} in row(s) {_rows(grid, found)}, far from the"
            )
            cause += " rest, and was read as a value. If that is a code, write what it stands for"
            grid.doubts.append(Doubt(cause))


def with_advice(error: FileError, grid: Grid, cells: Array, heading: str) -> FileError:
    """Only what is plainly no unit is offered for skipping: other words may mark censoring."""
    cell = cells[np.argmax(grid.rows == error.row)]
    footnote = error.row in grid.rows[-TAIL:] and len(cell.split()) > 4
    if cell == heading or _SUMMARY.fullmatch(cell) or footnote:
        rows = np.flatnonzero(cells == cell)
        return FileError(f"{error}. If that row is no unit", error.row, _skip(grid, rows))
    advice = "Write a censored value as <limit or >limit, and a range in columns lower and upper"
    return FileError(f"{error}. {advice}", error.row)


def _rows(grid: Grid, places: Array) -> str:
    return listed(grid.rows[places].tolist())


def _skip(grid: Grid, places: Array) -> list[str]:
    return ["--skip-row", ",".join(map(str, grid.rows[places].tolist()))]
