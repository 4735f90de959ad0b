"""Chooses a text file's delimiter from the shape of its rows, when its headings are unfamiliar."""

from truncens.readers.cells.blocks import NO_DELIMITER
from truncens.readers.cells.source import Source
from truncens.readers.layout.opening import Openings, holds_number, is_data
from truncens.readers.numerals import is_range
from truncens.readers.request import Request

_ALSO_WITHIN_VALUES = (",", " ")  # as in 1,5 and 0.5 U


def choose_delimiter(source: Source, openings: Openings, request: Request) -> str:
    """Returns the first delimiter that divides the data into columns, or else NO_DELIMITER."""
    for delimiter in source.delimiters:
        if _divides_data(delimiter, openings, request):
            return delimiter
    return NO_DELIMITER


def _divides_data(delimiter: str, openings: Openings, request: Request) -> bool:
    """Returns whether the delimiter splits most rows of data, and does not just break up values.

    The comma splits every row of both files, but the second has one column with decimal commas:

        hours,state    Lead
        120,F          0,8
        400,S          1,1
    """
    data = [
        row for row in openings[delimiter] if is_data(row, request) or any(map(is_range, row.cells))
    ]
    split = [row for row in data if len(row.cells) > 1]
    if len(split) <= len(data) / 2:
        return False
    if delimiter not in _ALSO_WITHIN_VALUES:
        return True

    lines = [row.cells[0] for row in openings[NO_DELIMITER]]
    value_lines = [index for index, line in enumerate(lines) if _is_one_value(line, delimiter)]
    if len(value_lines) < len(data) / 2:
        return True
    if delimiter == " ":
        return False
    return _commas_part_columns(lines[: value_lines[0]], request)


def _is_one_value(line: str, delimiter: str) -> bool:
    """Returns whether a whole line could be one value. "1 to 3" could, but "1, 3" is two cells."""
    return holds_number(line) or (delimiter == " " and is_range(line))


def _commas_part_columns(lines_above: list[str], request: Request) -> bool:
    """Returns whether rows such as 10,2, which could each be one number, are two columns.

    `lines_above` are the lines above the first such row.
    """
    if lines_above and "," not in lines_above[-1]:  # a single heading
        return False
    if request.renamed or not request.is_univariate:  # the user expects several columns
        return True
    return not request.decimal
