"""The first rows of a file, and whether each looks like data or like a row of units.

The layout is judged from these rows alone, so that trying every delimiter costs little.
"""

import re
from typing import NamedTuple

from truncens import marks
from truncens.readers.cells.blocks import NO_DELIMITER
from truncens.readers.cells.source import Source
from truncens.readers.cells.text import TextSource
from truncens.readers.numerals import (
    has_known_unit,
    is_numeral,
    is_range,
    looks_numeric,
    without_mark,
)
from truncens.readers.problems import FileError
from truncens.readers.request import Request, normalise

MAX_COLUMNS = 16_384  # as in Excel
OPENING_ROWS = 150  # not counting empty ones
INVISIBLE = "\ufeff\u200b\x1a"  # a byte order mark, a space of no width, and DOS's end of file

_UNIT = re.compile(
    r"""
      [(\[] .+ [)\]]                    # anything in brackets: (mg), [h]
    | \S+ [ ]? / [ ]? \S{1,8} (?<!n/a)  # a ratio: ug/L
    | [mµμunck]? [gmls]                 # a base unit, perhaps with a prefix: g, mm, µl
    | % | °. | pp[mbt] | in | [km]?pa | k?n
    | h | hrs? | hours | min | days | months | years | cycles | miles | points | units?
    | \d+ [sdn]                         # a column's width and type, in the USGS's files: 15s
    """,
    re.VERBOSE | re.IGNORECASE,
)


class Row(NamedTuple):
    """A row with at least one cell that is not empty."""

    number: int
    cells: list[str]

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


Openings = dict[str, list[Row]]  # the first rows, as each delimiter would split them


def read_openings(source: Source) -> Openings:
    """Returns the file's first rows under each delimiter that it may have, and under none."""
    delimiters = dict.fromkeys([*source.delimiters, NO_DELIMITER])
    openings = {delimiter: _first_rows(source, delimiter) for delimiter in delimiters}
    if not any(openings.values()):
        next(source.blocks(NO_DELIMITER), None)  # which may raise an error that says more
        raise FileError("the file is empty")
    return openings


def _first_rows(source: Source, delimiter: str) -> list[Row]:
    """Returns the first rows that are not empty, as far as this delimiter can read them."""
    rows = []
    try:
        for block in source.blocks(delimiter, size=1):
            cells = [cell.strip().strip(INVISIBLE) for cell in block.rows[0][: MAX_COLUMNS + 1]]
            if any(cells):
                rows.append(Row(block.row_numbers[0], cells))
            if len(rows) == OPENING_ROWS:
                break
    except FileError:
        # In a text file, the fault may lie with the delimiter and not with the file.
        if not isinstance(source, TextSource):
            raise
    return rows


def holds_number(cell: str) -> bool:
    """Returns whether a cell holds a number, perhaps with a mark or a unit."""
    return is_numeral(without_mark(cell)) or has_known_unit(cell)


def is_data(row: Row, request: Request) -> bool:
    """Returns whether a row looks like data, and not like a title or a header.

    A lone cell may be any kind of value, even ND or NA. Among several cells those could be
    headings, so one cell must hold a number.
    """
    filled = row.filled
    if len(filled) > 1:
        return any(map(holds_number, filled))
    (cell,) = filled
    return looks_numeric(cell) or normalise(cell) in map(normalise, request.read_as)


def is_row_of_units(rows: list[Row], index: int) -> bool:
    """Returns whether at least half of a row's cells are units, and none is a value.

    The second of these rows is such a row:

        site,Pb
        ,ug/L
        a,0.8
    """
    filled = rows[index].filled
    for cell in filled:
        is_spreadsheet_error = cell.startswith("#")
        is_number = is_numeral(cell.strip("()[]")) or has_known_unit(cell)
        if is_number or marks.split_mark(cell) or is_spreadsheet_error:
            return False
    if any(map(is_range, filled)) and not _has_unit_above_number(rows, index):
        return False
    units = [cell for cell in filled if _UNIT.fullmatch(cell)]
    return len(units) >= len(filled) / 2


def _has_unit_above_number(rows: list[Row], index: int) -> bool:
    """Returns whether a row has a unit where the next has a number, so that it cannot be data.

    A range in such a row is a scale, and not a value:

        Pb,pH
        ug/L,(0-14)
        0.8,7.1
    """
    cells_below = rows[index + 1].cells if index + 1 < len(rows) else []
    return any(
        _UNIT.fullmatch(cell) and not is_range(cell) and (holds_number(below) or is_range(below))
        for cell, below in zip(rows[index].cells, cells_below, strict=False)
    )
