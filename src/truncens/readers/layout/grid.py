"""A file's cells, as columns of text under their headings."""

import sys
from bisect import bisect_right
from collections import Counter
from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy import strings

from truncens.checks import MAX_ROWS
from truncens.numerics.arrays import Array
from truncens.readers.cells.source import Source
from truncens.readers.cells.text import LINE, TextSource
from truncens.readers.column import TEXT, Column
from truncens.readers.layout.header import INVISIBLE, MAX_COLUMNS, Layout, find_layout
from truncens.readers.numerals import beyond_digits
from truncens.readers.problems import Doubt, FileError, listed
from truncens.readers.request import Request, plain

_PADDING = " \t\r\n\u00a0\u202f\u2009\u3000" + INVISIBLE
Filled = dict[int, tuple[Array, Array]]  # by a column's place: the rows that have a text, and those


@dataclass
class Grid:
    """A column with no heading, or a repeated one, is called column1, column2 and so on."""

    columns: list[Column]
    rows: Array  # their numbers in the file
    delimiter: str
    notes: list[str]
    doubts: list[Doubt]
    titles: list[tuple[int, str]]
    places: list[int]  # of the columns, in the file

    @property
    def headings(self) -> list[str]:
        return [column.heading for column in self.columns]

    def find(self, heading: str) -> Column:
        wanted = plain(heading)
        found = [c for c in self.columns if wanted in (plain(c.heading), c.name)]
        if len(found) > 1:
            names = listed([column.name for column in found])
            raise FileError(f"the header names {heading!r} {len(found)} times; call them {names}")
        if not found:
            raise FileError(f"there is no column {heading!r}. {self.found}")
        return found[0]

    @property
    def found(self) -> str:
        return f"The columns are {listed(self.headings, 40)}"

    def keep(self, kept: Array) -> None:
        if not 0 < kept.sum() <= MAX_ROWS:
            raise FileError(f"the file must have from 1 to {MAX_ROWS:,} rows of data")
        if not kept.all():
            self.rows, places = self.rows[kept], kept.cumsum() - 1
            self.columns = [
                Column(c.heading, c.name, places[c.at[own]], c.cells[own], len(self.rows))
                for c in self.columns
                for own in [kept[c.at]]
            ]


def read_grid(source: Source, request: Request) -> Grid:
    layout = find_layout(source, request)
    rows, filled, width = _cells(source, layout)
    headings = {i: heading for i, heading in enumerate(layout.headings) if heading}
    used = sorted({*headings, *filled})
    if used and used[-1] >= MAX_COLUMNS:
        raise FileError(f"the file has more than the limit of {MAX_COLUMNS:,} columns")
    if len(used) > 1 and headings:
        _refuse_overflow(layout, max(headings) + 1, width, filled, rows)
        if 0 in filled and 0 not in headings and _names_rows(filled[0][1]):
            layout.notes.append("took the first column as the names of the rows")
            used = used[1:]
    times, columns = Counter(map(plain, headings.values())), []
    for i in used:
        heading = headings.get(i, f"column{i + 1}")
        name = " ".join(heading.split()) if times[plain(heading)] < 2 else f"column{i + 1}"
        at, cells = filled.get(i, (rows[:0], np.array([], TEXT)))
        columns.append(Column(heading, name, at, cells, len(rows)))
    grid = Grid(columns, rows, layout.delimiter, layout.notes, layout.doubts, layout.titles, used)
    grid.notes.extend(source.notes)
    if not filled:
        raise FileError(f"there are no rows of data. {grid.found}")
    kept = np.zeros(len(rows), bool)
    for at, _ in filled.values():
        kept[at] = True
    if len(used) == 1:
        kept = _with_gaps(kept, rows, layout, source)
    if request.skipped_rows:
        if absent := sorted(set(request.skipped_rows) - set(rows.tolist())):
            raise FileError(f"--skip-row names row {absent[0]}, which is not among the data")
        kept &= ~np.isin(rows, request.skipped_rows)
        grid.notes.append(f"left out row(s) {listed(request.skipped_rows)}, as asked")
    grid.keep(kept)
    return grid


def _cells(source: Source, layout: Layout) -> tuple[Array, Filled, int]:
    """The rows' numbers, the cells that hold something, and the longest row's length."""
    numbers, done, width = [np.zeros(0, int)], 0, 0
    pieces: dict[int, list[tuple[Array, Array]]] = {}
    for count, (places, rows) in enumerate(source.blocks(layout.delimiter), 1):
        first = bisect_right(places, layout.after)
        lengths, cells = np.fromiter(map(len, rows[first:]), int), [*chain(*rows[first:])]
        if layout.delimiter == LINE and isinstance(source, TextSource):
            cells = [cell.strip(_PADDING).rstrip(",;\t ").strip(";\t ") for cell in cells]
        elif any(map("".join(cells).__contains__, _PADDING)):
            cells = [cell.strip(_PADDING) for cell in cells]
        for i, (at, texts) in _by_column(cells, lengths).items():
            pieces.setdefault(i, []).append((done + at, texts))
        numbers.append(np.fromiter(places[first:], int))
        done, width = done + len(lengths), max(width, lengths.max(initial=0))
        if places[-1] > 2 * MAX_ROWS:
            raise FileError(f"the file has more than the limit of {MAX_ROWS:,} rows")
        if count % 500 == 0 and sys.stderr.isatty():
            print(f"read {places[-1]:,} rows", end="\r", file=sys.stderr)
    filled = {
        i: (np.concatenate([at for at, _ in own]), np.concatenate([texts for _, texts in own]))
        for i, own in pieces.items()
    }
    return np.concatenate(numbers), filled, width


def _by_column(cells: list[str], lengths: Array) -> Filled:
    if cells and lengths.min() == lengths.max() <= MAX_COLUMNS and all(cells):  # the usual, at once
        rows, width = np.arange(len(lengths)), lengths[0]
        return {i: (rows, np.array(cells[i::width], TEXT)) for i in range(width)}
    texts = np.array(cells, object)
    flat, ends = np.flatnonzero(texts), lengths.cumsum()
    rows = ends.searchsorted(flat, "right")
    places = np.minimum(flat - (ends - lengths)[rows], MAX_COLUMNS)
    order = places.argsort(kind="stable")
    found, starts = np.unique(places[order], return_index=True)
    groups = zip(found.tolist(), np.split(order, starts[1:]), strict=False)
    return {i: (rows[own], texts[flat[own]].astype(TEXT)) for i, own in groups}


def _refuse_overflow(layout: Layout, named: int, width: int, filled: Filled, rows: Array) -> None:
    """A number beyond the last heading means that the row's cells have shifted."""
    for at, texts in (filled[i] for i in sorted(filled) if i >= named):
        # Under a single heading, words beside the values can only be a column of their own.
        shifted = at[~beyond_digits(texts)] if named == 1 else at
        if len(shifted) and (layout.delimiter == "," or len(layout.headings) < width):
            hint = "; a decimal comma needs quotes or semicolons" * (layout.delimiter == ",")
            raise FileError(
                f"there are more cells than the header's {named}{hint}", rows[shifted[0]]
            )


def _names_rows(names: Array) -> bool:
    """R and pandas write an index in a first column with no heading."""
    return 2 < len(names) == len(set(names.tolist())) and bool(strings.isdigit(names).all())


def _with_gaps(filled: Array, rows: Array, layout: Layout, source: Source) -> Array:
    """In a lone column an empty row may be a unit, unless the whole file is double-spaced."""
    places = np.flatnonzero(filled)
    if len(places) > 2 and (np.diff(rows[places]) == 2).all():
        return filled
    start = 0 if layout.headings else places[0]
    stop = len(rows) if source.ends_with_empty_cell else places[-1] + 1
    return (np.arange(len(rows)) >= start) & (np.arange(len(rows)) < stop)
