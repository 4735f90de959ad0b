"""Reads the rows below the header, and gathers their cells by column.

Every cell of the file passes through here, so the work is done on a block of rows at a time, and
in numpy. Empty cells are not kept, so that a wide and sparse file takes little memory.
"""

import sys
from bisect import bisect_right
from collections import defaultdict
from itertools import chain
from typing import NamedTuple

import numpy as np

from truncens.checks import MAX_ROWS
from truncens.numerics.arrays import Array
from truncens.readers.cells.blocks import NO_DELIMITER
from truncens.readers.cells.source import Source
from truncens.readers.cells.text import TextSource
from truncens.readers.layout.header import Layout
from truncens.readers.layout.opening import INVISIBLE, MAX_COLUMNS
from truncens.readers.problems import FileError
from truncens.readers.text_arrays import TEXT

_PADDING = " \t\r\n\u00a0\u202f\u2009\u3000" + INVISIBLE
_MAX_LINES = 2 * MAX_ROWS  # a file may be double-spaced
_BLOCKS_BETWEEN_REPORTS = 500


class FilledCells(NamedTuple):
    """The cells of one column that are not empty."""

    rows: Array  # their indices
    texts: Array


class Body(NamedTuple):
    """All that stands below the header."""

    row_numbers: Array  # of every row, blank or not
    columns: dict[int, FilledCells]  # by position, for each column that holds anything
    width: int  # the cells in the longest row, empty or not


def read_body(source: Source, layout: Layout) -> Body:
    """Returns the cells below the header by column, and shows progress on a terminal."""
    is_whole_lines = layout.delimiter == NO_DELIMITER and isinstance(source, TextSource)
    row_numbers = [np.zeros(0, int)]
    pieces: dict[int, list[FilledCells]] = defaultdict(list)
    rows_read = 0
    width = 0
    for count, block in enumerate(source.blocks(layout.delimiter), 1):
        first_data = bisect_right(block.row_numbers, layout.rows_before_data)
        rows = block.rows[first_data:]
        lengths = np.fromiter(map(len, rows), int)
        cells = list(chain.from_iterable(rows))
        cells = _trim_lines(cells) if is_whole_lines else _trim_cells(cells)
        for position, filled in _by_column(cells, lengths).items():
            pieces[position].append(FilledCells(rows_read + filled.rows, filled.texts))
        row_numbers.append(np.fromiter(block.row_numbers[first_data:], int))
        rows_read += len(rows)
        width = max(width, lengths.max(initial=0))

        last_line = block.row_numbers[-1]
        if last_line > _MAX_LINES:
            raise FileError(f"the file has more than the limit of {MAX_ROWS:,} rows")
        if count % _BLOCKS_BETWEEN_REPORTS == 0 and sys.stderr.isatty():
            print(f"read {last_line:,} rows", end="\r", file=sys.stderr)

    columns = {position: _joined(parts) for position, parts in pieces.items()}
    return Body(np.concatenate(row_numbers), columns, width)


def _trim_lines(lines: list[str]) -> list[str]:
    """Returns a lone column's lines without padding, or the delimiters of empty cells around them.

    A leading comma stays, because it may be a decimal mark.
    """
    return [line.strip(_PADDING).rstrip(",;\t ").strip(";\t ") for line in lines]


def _trim_cells(cells: list[str]) -> list[str]:
    """Returns the cells without padding. Most blocks have none, which is quick to see."""
    joined = "".join(cells)
    if any(character in joined for character in _PADDING):
        return [cell.strip(_PADDING) for cell in cells]
    return cells


def _by_column(cells: list[str], lengths: Array) -> dict[int, FilledCells]:
    """Returns a block's filled cells by the position of their column.

    `cells` has the block's rows end to end, and `lengths` has the number of cells in each row.
    """
    is_rectangle = bool(cells) and lengths.min() == lengths.max() <= MAX_COLUMNS
    if not (is_rectangle and all(cells)):
        return _ragged_by_column(cells, lengths)
    rows = np.arange(len(lengths))
    width = lengths[0]
    return {
        position: FilledCells(rows, np.array(cells[position::width], TEXT))
        for position in range(width)
    }


def _ragged_by_column(cells: list[str], lengths: Array) -> dict[int, FilledCells]:
    """Returns the filled cells by column, of rows that differ in length or have empty cells."""
    texts = np.array(cells, object)
    row_ends = lengths.cumsum()
    row_starts = row_ends - lengths

    # Find the row and the column of each filled cell. All columns past the limit count as one,
    # which is enough for the file to be refused.
    filled = np.flatnonzero(texts)
    rows = row_ends.searchsorted(filled, side="right")
    positions = np.minimum(filled - row_starts[rows], MAX_COLUMNS)

    # Sort the cells by column, and cut where the column changes.
    order = positions.argsort(kind="stable")
    distinct_positions, column_starts = np.unique(positions[order], return_index=True)
    members_of_columns = np.split(order, column_starts[1:])
    columns = {}
    for position, members in zip(distinct_positions.tolist(), members_of_columns, strict=False):
        columns[position] = FilledCells(rows[members], texts[filled[members]].astype(TEXT))
    return columns


def _joined(parts: list[FilledCells]) -> FilledCells:
    rows = np.concatenate([part.rows for part in parts])
    texts = np.concatenate([part.texts for part in parts])
    return FilledCells(rows, texts)
