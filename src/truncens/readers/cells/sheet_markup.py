"""A sheet's hidden rows and merged cells.

openpyxl's read-only mode, which a long sheet needs, reports neither. So they are sought in the
sheet's XML.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from truncens.readers.numerals import looks_numeric

# <row r="6" hidden="1">, or <x:row hidden='true' r='6'>
_HIDDEN_ROW_TAG = re.compile(rb"<(?:\w+:)?row\s[^>]*hidden=.(?:1|true)[^>]*>")
_ROW_NUMBER = re.compile(rb"\sr=.(\d+)")
# <mergeCell ref="B2:B4"/>
_MERGED_RANGE = re.compile(rb"mergeCell\s+ref=.([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)")


class MergedRange(NamedTuple):
    """Cells that are shown as one. Only the top left one stores the value."""

    left: int  # the position of a column, from 0
    right: int
    top: int  # the number of a row, from 1
    bottom: int


class _MergedText(NamedTuple):
    text: str
    bottom: int  # the number of the last row that shows it


def hidden_rows(xml: bytes) -> set[int]:
    """Returns the numbers of the rows that are hidden, or filtered out."""
    if b"hidden" not in xml:  # far quicker than the search for tags
        return set()
    numbers: set[int] = set()
    for tag in _HIDDEN_ROW_TAG.findall(xml):
        numbers.update(map(int, _ROW_NUMBER.findall(tag)))
    return numbers


def merged_ranges(xml: bytes) -> list[MergedRange]:
    """Returns the sheet's ranges of merged cells."""
    from openpyxl.utils import range_boundaries  # slow to import

    ranges = []
    for reference in _MERGED_RANGE.findall(xml):
        left, top, right, bottom = range_boundaries(reference.decode())
        ranges.append(MergedRange(left=left - 1, right=right - 1, top=top, bottom=bottom))
    return ranges


def fill_merged_down(rows: Iterable[list[str]], merged: list[MergedRange]) -> Iterator[list[str]]:
    """Yields the sheet's rows, with a merged cell's text in each row of data that it spans.

    Here one cell that says "left" is merged down three rows, and so belongs to all three:

        1,left
        1,
        1,
    """
    starting_in_row = defaultdict(list)
    for merged_range in merged:
        starting_in_row[merged_range.top].append(merged_range)

    latest_in_column: dict[int, _MergedText] = {}
    for number, cells in enumerate(rows, 1):
        for position, latest in latest_in_column.items():
            if number <= latest.bottom and any(map(looks_numeric, cells)):
                cells = _with_cell(cells, position, latest.text)
        for starting in starting_in_row.get(number, []):
            if starting.left < len(cells):
                latest_in_column[starting.left] = _MergedText(cells[starting.left], starting.bottom)
        yield cells


def _with_cell(cells: list[str], position: int, text: str) -> list[str]:
    """Returns a copy of the row with this text at this position, lengthened if need be."""
    padding = [""] * (position - len(cells))
    return [*cells[:position], *padding, text, *cells[position + 1 :]]
