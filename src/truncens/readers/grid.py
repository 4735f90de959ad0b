"""A file's cells, as columns of text under their headings."""

import sys
from bisect import bisect_right
from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy import strings

from truncens.checks import MAX_ROWS
from truncens.numerics.arrays import Array
from truncens.readers.layout import INVISIBLE, Layout, find_layout
from truncens.readers.numerals import beyond_digits
from truncens.readers.problems import Doubt, FileError, listed
from truncens.readers.request import Request, plain
from truncens.readers.source import Source
from truncens.readers.text import LINE, TextSource

TEXT = np.dtypes.StringDType()
_PADDING = " \t\r\n\u00a0\u202f\u2009\u3000" + INVISIBLE


@dataclass
class Grid:
    """A column with no heading is called column1, column2 and so on, by its place."""

    headings: list[str]
    columns: list[Array]
    rows: Array  # their numbers in the file
    delimiter: str
    notes: list[str]
    doubts: list[Doubt]
    titles: list[tuple[int, str]]

    def find(self, heading: str) -> int:
        places = [i for i, name in enumerate(self.headings) if plain(name) == plain(heading)]
        if len(places) > 1:
            raise FileError(f"the header names the column {heading!r} {len(places)} times")
        if not places:
            raise FileError(f"there is no column {heading!r}. {self.found}")
        return places[0]

    @property
    def found(self) -> str:
        return f"The columns are {listed(self.headings, 40)}"

    def keep(self, kept: Array) -> None:
        if not kept.all():
            self.rows, self.columns = self.rows[kept], [column[kept] for column in self.columns]


def read_grid(source: Source, request: Request) -> Grid:
    layout = find_layout(source, request)
    rows, columns = _cells(source, layout)
    if layout.delimiter == LINE and isinstance(source, TextSource):
        columns = [strings.strip(strings.rstrip(columns[0], ",;\t "), ";\t ")]
    headings = layout.headings + [""] * (len(columns) - len(layout.headings))
    filled = [column != "" for column in columns]
    used = [i for i, heading in enumerate(headings) if heading or filled[i].any()]
    if len(used) > 1:
        _refuse_overflow(layout, columns, filled, rows)
    if len(used) > 1 and any(headings) and not headings[0] and _names_rows(columns[0]):
        layout.notes.append("took the first column as the names of the rows")
        used = used[1:]
    names = [headings[i] or f"column{i + 1}" for i in used]
    grid = Grid(names, [columns[i] for i in used], rows, layout.delimiter, *layout[3:])
    grid.notes.extend(source.notes)
    kept = np.any(filled, axis=0)
    if not kept.any():
        raise FileError(f"there are no rows of data. {grid.found}")
    if len(used) == 1:
        kept = _with_gaps(kept, rows, layout, source)
    if request.skipped_rows:
        if absent := sorted(set(request.skipped_rows) - set(rows.tolist())):
            raise FileError(f"--skip-row names row {absent[0]}, which is not among the data")
        kept &= ~np.isin(rows, request.skipped_rows)
        grid.notes.append(f"left out row(s) {listed(request.skipped_rows)}, as asked")
    grid.keep(kept)
    if not 0 < len(grid.rows) <= MAX_ROWS:
        raise FileError(f"the file must have from 1 to {MAX_ROWS:,} rows of data")
    return grid


def _cells(source: Source, layout: Layout) -> tuple[Array, list[Array]]:
    numbers, blocks, width = [np.zeros(0, int)], [], max(len(layout.headings), 1)
    for count, (places, rows) in enumerate(source.blocks(layout.delimiter), 1):
        lengths = set(map(len, rows))
        size = max(width, *lengths)
        if lengths != {size}:
            rows = [cells + [""] * (size - len(cells)) for cells in rows]
        cells = list(chain.from_iterable(rows))
        text = "".join(cells)
        if any(space in text for space in _PADDING):
            cells = [cell.strip(_PADDING) for cell in cells]
        first = bisect_right(places, layout.after)
        blocks.append(np.array(cells[first * size :], TEXT).reshape(-1, size))
        numbers.append(np.fromiter(places[first:], int))
        if places[-1] > 2 * MAX_ROWS:
            raise FileError(f"the file has more than the limit of {MAX_ROWS:,} rows")
        if count % 500 == 0 and sys.stderr.isatty():
            print(f"read {places[-1]:,} rows", end="\r", file=sys.stderr)
    columns = [
        np.concatenate([b[:, i] if i < b.shape[1] else np.full(len(b), "", TEXT) for b in blocks])
        for i in range(max(block.shape[1] for block in blocks))
    ]
    return np.concatenate(numbers), columns


def _refuse_overflow(
    layout: Layout, columns: list[Array], filled: list[Array], rows: Array
) -> None:
    """A number beyond the last heading means that the row's cells have shifted."""
    width = max((i + 1 for i, name in enumerate(layout.headings) if name), default=len(columns))
    for column, entered in zip(columns[width:], filled[width:], strict=True):
        # Under a single heading, words beside the values can only be a column of their own.
        shifted = entered & ~beyond_digits(column) if width == 1 else entered
        if shifted.any() and (layout.delimiter == "," or len(layout.headings) < len(columns)):
            hint = "; a decimal comma needs quotes or semicolons" * (layout.delimiter == ",")
            cause = f"there are more cells than the header's {width}{hint}"
            raise FileError(cause, rows[np.argmax(shifted)])


def _names_rows(column: Array) -> bool:
    """R and pandas write an index in a first column with no heading."""
    names = column[column != ""]
    return 2 < len(names) == len(set(names.tolist())) and bool(strings.isdigit(names).all())


def _with_gaps(filled: Array, rows: Array, layout: Layout, source: Source) -> Array:
    """In a lone column an empty row may be a unit, unless the whole file is double-spaced."""
    places = np.flatnonzero(filled)
    if len(places) > 2 and (np.diff(rows[places]) == 2).all():
        return filled
    start = 0 if layout.headings else places[0]
    stop = len(rows) if source.ends_with_empty_cell else places[-1] + 1
    return (np.arange(len(rows)) >= start) & (np.arange(len(rows)) < stop)
