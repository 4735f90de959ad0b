"""Builds a file's grid: names its columns, and leaves out the rows that hold no data."""

from collections import Counter

import numpy as np
from numpy import strings

from truncens.numerics.arrays import Array
from truncens.readers.cells.source import Source
from truncens.readers.column import Column
from truncens.readers.layout.grid import Grid
from truncens.readers.layout.header import Layout, find_layout
from truncens.readers.layout.opening import MAX_COLUMNS
from truncens.readers.layout.transpose import Body, FilledCells, read_body
from truncens.readers.problems import FileError, Log, listed
from truncens.readers.request import Request, normalise
from truncens.readers.text_arrays import TEXT, has_extra_text

_MIN_ROWS_FOR_A_PATTERN = 3  # fewer may look like an index, or double-spaced, by chance


def read_grid(source: Source, request: Request, log: Log) -> Grid:
    """Returns the file's rows of data, as columns of text under their headings."""
    layout = find_layout(source, request, log)
    body = read_body(source, layout)

    headings = {position: heading for position, heading in enumerate(layout.headings) if heading}
    positions = sorted({*headings, *body.columns})
    if positions and positions[-1] >= MAX_COLUMNS:
        raise FileError(f"the file has more than the limit of {MAX_COLUMNS:,} columns")
    if len(positions) > 1 and headings:
        _refuse_shifted_cells(body, layout, headed_width=max(headings) + 1)
        if 0 not in headings and _first_column_is_an_index(body):
            log.note("took the first column as the names of the rows")
            positions = positions[1:]
    for note in source.notes:
        log.note(note)

    columns = _make_columns(body, headings, positions)
    grid = Grid(columns, body.row_numbers, layout.delimiter, layout.titles)
    if not body.columns:
        raise FileError(f"there are no rows of data. {grid.describe_columns()}")

    kept = _is_filled(body)
    if len(columns) == 1 and not _is_double_spaced(body.row_numbers, kept):
        kept = _span_of_lone_column(kept, layout, source)
    if request.skipped_rows:
        kept &= ~_is_skipped(body.row_numbers, request.skipped_rows)
        log.note(f"left out row(s) {listed(request.skipped_rows)}, as asked")
    return grid.with_only(kept)


def _make_columns(body: Body, headings: dict[int, str], positions: list[int]) -> list[Column]:
    """Returns the columns at these positions.

    One whose heading is missing or repeated is named by its position: column1, column2 and so on.
    """
    times_used = Counter(map(normalise, headings.values()))
    no_cells = FilledCells(rows=np.zeros(0, int), texts=np.array([], TEXT))
    columns = []
    for position in positions:
        positional_name = f"column{position + 1}"
        heading = headings.get(position, positional_name)
        is_repeated = times_used[normalise(heading)] > 1
        filled = body.columns.get(position, no_cells)
        column = Column(
            heading=heading,
            name=positional_name if is_repeated else " ".join(heading.split()),
            position=position,
            filled_rows=filled.rows,
            cells=filled.texts,
            size=len(body.row_numbers),
        )
        columns.append(column)
    return columns


def _refuse_shifted_cells(body: Body, layout: Layout, headed_width: int) -> None:
    """Raises a FileError if a cell stands beyond the last heading, because its row has shifted.

    The usual cause is a decimal comma, as in the last of these rows:

        value,count
        2,4
        1,5,2
    """
    has_commas = layout.delimiter == ","
    if not has_commas and len(layout.headings) >= body.width:
        return  # the header has an empty cell for each further column
    for position in sorted(body.columns):
        if position < headed_width:
            continue
        shifted, texts = body.columns[position]
        if headed_width == 1:
            # Under a single heading, words beside the values can only be a column of their own.
            shifted = shifted[~has_extra_text(texts)]
        if len(shifted):
            cause = f"there are more cells than the header's {headed_width}"
            if has_commas:
                cause += (
                    "; a decimal comma needs quotes or semicolons, and so does a range like (1,3]"
                )
            raise FileError(cause, body.row_numbers[shifted[0]])


def _first_column_is_an_index(body: Body) -> bool:
    """Returns whether the first column holds whole numbers that all differ.

    R and pandas write such an index, with no heading:

        ,x
        1,0.8
        2,1.1
        3,1.6
    """
    if 0 not in body.columns:
        return False
    texts = body.columns[0].texts
    if len(texts) < _MIN_ROWS_FOR_A_PATTERN:
        return False
    return len(set(texts.tolist())) == len(texts) and bool(strings.isdigit(texts).all())


def _is_filled(body: Body) -> Array:
    """Returns whether each row has any cell that is not empty."""
    is_filled = np.zeros(len(body.row_numbers), bool)
    for filled in body.columns.values():
        is_filled[filled.rows] = True
    return is_filled


def _is_double_spaced(row_numbers: Array, is_filled: Array) -> bool:
    """Returns whether exactly one blank line stands between each filled row and the next."""
    numbers = row_numbers[is_filled]
    return len(numbers) >= _MIN_ROWS_FOR_A_PATTERN and bool((np.diff(numbers) == 2).all())


def _span_of_lone_column(is_filled: Array, layout: Layout, source: Source) -> Array:
    """Returns whether each row lies between the start and the end of a file's only column.

    A blank row there may be a unit whose value was left empty, so it is kept for now.
    """
    filled = np.flatnonzero(is_filled)
    start = 0 if layout.headings else filled[0]
    stop = len(is_filled) if source.ends_with_empty_cell else filled[-1] + 1
    is_within = np.zeros(len(is_filled), bool)
    is_within[start:stop] = True
    return is_within


def _is_skipped(row_numbers: Array, skipped_rows: tuple[int, ...]) -> Array:
    """Returns whether --skip-row names each row. It may name none that is not among them."""
    absent = set(skipped_rows) - set(row_numbers.tolist())
    if absent:
        raise FileError(f"--skip-row names row {min(absent)}, which is not among the data")
    return np.isin(row_numbers, skipped_rows)
