"""The numbers of each column that is used, with the limits of those that are censored."""

import re

import numpy as np
from numpy import strings

from truncens.marks import STATUSES
from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.layout.grid import Grid
from truncens.readers.numerals import MISSING, Numerals, among, beyond_digits, not_a_number
from truncens.readers.problems import Doubt, FileError, NotNumberError, listed, offer, quoted
from truncens.readers.request import Request
from truncens.readers.roles.assign import Roles, is_number
from truncens.readers.values import cells
from truncens.readers.values.cells import LEFT, OBSERVED, RIGHT
from truncens.readers.values.status import offers, read_flags

MEASURED = ("value", "lower", "upper", "x1", "x2", "x3", "y", "x")
SUMMARY = re.compile(
    r"(?i)(\w+ )?(mean|average|avg|median|min(imum)?|max(imum)?|(sub)?total|sum|count|sd|"
    r"st(andar)?d\.? ?(dev\w*)?|stdev|variance|mittelwert|summe|moyenne|media|promedio)[.:]?"
)
_LOST = re.compile(r"(?i)not (reported|analy[sz]ed|sampled|measured)|missing|lost|no (sample|data)")
_SENTENCE = 5  # words: a cell with as many is a footnote, and no mark
_BELOW, _ABOVE = ["*", "-inf", "-infinity", "-∞", "−∞"], ["*", "inf", "+inf", "infinity", "∞", "+∞"]
_OPEN_ENDS = {
    "lower": _BELOW,
    "upper": _ABOVE,
    "truncated_below": _BELOW,
    "truncated_above": _ABOVE,
}
_LIMITS = {"left_limit": LEFT, "right_limit": RIGHT}
_MAY_LACK = {*_OPEN_ENDS, *_LIMITS, "value", "x2", "x3", "limit"}


class Reading:
    """`numbers` are by role. NaN is an open end, no limit, or a score that an applicant lacks."""

    def __init__(self, grid: Grid, roles: Roles, request: Request) -> None:
        self.grid, self.roles, self.request, self.units = grid, roles, request, dict[str, str]()
        self.numerals = Numerals(grid.rows, request.decimal, semicolons=grid.delimiter == ";")
        self.status = np.zeros(len(grid.rows), np.int8)
        self.is_typed = self.status != OBSERVED  # whether a value's own cell marks it as censored
        self.tops: Array | None = None  # the upper ends of values that are typed as ranges
        self.numbers = {role: self._read(role) for role in roles.used if role != "status"}
        self.numbers |= {r: np.array(float(x)) for r, x in request.limits.items() if is_number(x)}
        if "value" in roles.used:
            self._censor_values()
            return
        self.numerals.settle()
        if request.limits.keys() & _LIMITS.keys() or "limit" in roles.used:
            raise FileError("limits of censoring need a column of values")
        if "lower" in roles.used:
            self._censor_ends()

    def _read(self, role: str) -> Array:
        column = self.roles.used[role]
        texts = cells.as_meant(column, self.request) if role in MEASURED else column.texts
        odd = np.flatnonzero(beyond_digits(texts))
        texts, unit = cells.without_unit(self.grid, column.heading, texts, odd)
        self.units |= {unit: column.heading} if unit and self.request.is_univariate else {}
        if len(self.units) > 1 and role != "count":
            raise FileError(f"{' and '.join(self.units.values())} have different units")
        if role == "value":
            self.texts = texts
            texts, self.status = cells.split_marks(texts, odd)
            texts, tops = cells.split_ranges(texts, odd)
            if tops is not None:
                self.tops = self.numerals.read(tops, column.heading, tops == "")
        absent = among(texts, MISSING) if role in _MAY_LACK else None
        if absent is not None and role in _OPEN_ENDS:
            absent |= among(strings.lower(texts), _OPEN_ENDS[role])
        try:
            return self.numerals.read(texts, column.heading, absent)
        except NotNumberError as error:
            i = int(np.argmax(self.grid.rows == error.row))
            raise self._no_number(role, i) if role in MEASURED else error from None

    def _censor_values(self) -> None:
        for side in (LEFT, RIGHT):
            if (rows := self.status == side).any():
                example = f"{rows.sum():,} value(s) such as {self.texts[np.argmax(rows)]!r}"
                self.grid.notes.append(f"read {example} as {STATUSES[side]}-censored")
        values = self.numbers["value"]
        self.is_typed = self.status != OBSERVED
        self.status = status = read_flags(self.grid, self.roles, self.request, self.status)
        rows = (
            status != OBSERVED if "limit" in self.numbers else self._limits_beside(np.isnan(values))
        )
        self.numerals.settle()
        if rows is not None:
            self._take_limits(values, rows)
        # NA says that a value is missing, and not that it was too low to detect.
        missing = np.isnan(values) & (self.texts != "") & (status == OBSERVED)
        for role in self.numbers.keys() & _LIMITS.keys():
            _apply_limit(values, status, self.numbers[role], _LIMITS[role])
        if (missing := missing | np.isnan(values)).any():
            raise self._no_number("value", int(np.argmax(missing)))
        if self.tops is not None:
            ranged = ~np.isnan(self.tops)
            if (bad := ranged & ((values >= self.tops) | (status != OBSERVED))).any():
                cause = f"{self.texts[np.argmax(bad)]!r} is no range, or its row is also censored"
                raise FileError(cause, self.grid.rows[np.argmax(bad)])
            example = f"{ranged.sum():,} value(s) such as {self.texts[np.argmax(ranged)]!r}"
            self.grid.notes.append(f"read {example} as lying between two numbers")

    def _take_limits(self, values: Array, rows: Array) -> None:
        limits = self.numbers["limit"]
        np.copyto(values, limits, where=rows & ~np.isnan(limits))
        if (lacking := rows & np.isnan(limits) & ~np.isnan(values) & ~self.is_typed).any():
            places = listed(self.grid.rows[lacking].tolist())
            cause = f"the censored row(s) {places} have no limit, so their values stand as limits"
            self.grid.doubts.append(Doubt(cause))

    def _limits_beside(self, empty: Array) -> Array | None:
        """The censored rows that have no number, if one column holds their limits."""
        sides = [side for role, side in _LIMITS.items() if role not in self.numbers]
        limits = [column for column in self.roles.unused if column.is_limit]
        if len(limits) == 1 and limits[0].is_headed(headings.DETECTION_LIMIT):
            sides = [side for side in sides if side == LEFT]
        if len(limits) != 1 or not (rows := empty & np.isin(self.status, sides)).any():
            return None
        self.roles.used["limit"] = limits[0]
        self.roles.unused.remove(limits[0])
        self.grid.notes.append(f"took the limits of censored rows from {limits[0].heading!r}")
        self.numbers["limit"] = self._read("limit")
        return rows

    def _censor_ends(self) -> None:
        """A life table gives a censored row its one age in either column, or in both."""
        low, high = self.numbers["lower"], self.numbers["upper"]
        if np.isnan(low).any() or np.isnan(high).any():
            self.grid.notes.append("read an empty, NA or infinite end as an open end")
        status = read_flags(self.grid, self.roles, self.request, self.status)
        if "status" in self.roles.used:
            unclear = np.select(
                [status == RIGHT, status == LEFT],
                [low < high, (low > 0) & (low < high)],
                np.isnan(high) & ~self.roles.used["status"].rows_with([""]),
            )
            if unclear.any():
                i = int(np.argmax(unclear))
                cause = f"the status {self.roles.used['status'].texts[i]!r} does not fit the ends "
                cause += f"{low[i]:g} and {high[i]:g}. Give a censored unit one age, and a failure "
                raise FileError(cause + "an upper end", self.grid.rows[i])
        age = np.where(np.isnan(low), high, low)
        for side, closed, opened in ((RIGHT, low, high), (LEFT, high, low)):
            rows = (status == side) & ~(low < high) & ~((low > high) & (high != 0))
            closed[rows], opened[rows] = age[rows], np.nan
        self.status = np.select([np.isnan(low), np.isnan(high)], [LEFT, RIGHT], OBSERVED)

    def _no_number(self, role: str, i: int) -> FileError:
        """Only what is plainly no unit is offered for skipping: other words may mark censoring."""
        column, row = self.roles.used[role], self.grid.rows[i]
        cell, side = column.texts[i], self.status[i] if role == "value" else OBSERVED
        cause = not_a_number(column.heading, cell)
        skip = "--read-as", cell, cells.SKIP
        if cell == column.heading or SUMMARY.fullmatch(cell) or len(cell.split()) >= _SENTENCE:
            return FileError(cause, row, offer("that row is no unit", *skip))
        lost = offer("nothing is known of such a unit", *skip, strain=0.5)
        lost = lost if _LOST.fullmatch(cell) or (cell and cell in MISSING and not side) else []
        if role != "value":
            return FileError(cause, row, lost)
        example = quoted("--read-as", cell, ">40" if side == RIGHT else "<0.5")
        if not side:
            cause += f". If it is censored, give its side and limit, as {example} would"
            cause += "" if lost else f". If the sample was lost, {quoted(*skip)} leaves it out"
        option = f"--{STATUSES[side or LEFT]}-limit"
        if side:
            cause += f". It is censored, so give its limit, as {example} would. Or use {option}, "
            cause += "with a number or a column, which also censors any value at the limit"
        # A flag that sets apart just the rows with no number may say how they are censored.
        for flag in self.roles.unused if not side and "status" not in self.roles.used else []:
            if len(flag.entries) == 2 and flag.determined_by((column.texts == cell).astype(int)):
                lost += offers(flag, self.status, self.roles.used)
        for limit in [c for c in self.roles.unused if c.is_limit and (side or not cell)][:4]:
            if side:
                lost += offer(limit_of_censored(limit), "--limit-column", limit.name)
            lost += offer(f"it is censored at {limit.heading!r}", option, limit.name, strain=0.1)
        return FileError(cause, row, lost)


def limit_of_censored(column: Column) -> str:
    return f"a censored row's limit is in {column.heading!r}, whatever value it shows"


def _apply_limit(values: Array, status: Array, limit: Array, side: int) -> None:
    """Censors at `limit` what is at or beyond it, and what has no number of its own."""
    beyond = values <= limit if side == LEFT else values >= limit
    unknown = np.isnan(values) & ~np.isnan(limit) & ((status == side) | (side == LEFT))
    rows = (beyond | unknown) & ((status == side) | (status == OBSERVED))
    values[rows], status[rows] = np.broadcast_to(limit, values.shape)[rows], side
