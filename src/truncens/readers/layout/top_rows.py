"""Checks that no value was taken for a title or a heading, and no heading for a value.

The risk is greatest in a file of one column, where a single cell is all that there is to go by.
"""

import re

from truncens.readers.layout.opening import Row
from truncens.readers.numerals import looks_numeric
from truncens.readers.problems import FileError, Log, offer
from truncens.readers.request import Request

# A whole number may be a heading if it lies this many times the values' range away from them.
# Among decimals it is unusual already, so a smaller gap is enough.
_GAP_AMONG_DECIMALS = 3
_GAP_AMONG_WHOLE_NUMBERS = 10
_MIN_VALUES_FOR_A_RANGE = 3

_PLAIN_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_MAY_BE_A_VALUE = re.compile(
    r"""
      [<>≤≥] .*                    # < blank
    | [(\[] \d* [.,] \d+ [)\]]     # (0.5)
    | \d* [.,] \d+ \W .*           # 0.5 (rerun)
    | trace | absent | neg(ative)? | missing | censored
    """,
    re.VERBOSE | re.IGNORECASE,
)


def check_top_rows(rows: list[Row], header_index: int | None, request: Request, log: Log) -> None:
    """Refuses data above the header, and logs a doubt if a lone column's top is unclear."""
    if header_index is None:
        if _is_one_column(rows):
            _doubt_first_value(rows, log)
        return
    header = rows[header_index]
    titles = rows[:header_index]
    _refuse_data_among_titles(titles, header)
    if _is_one_column(rows[header_index:]) and not request.forms_among(header.cells):
        _doubt_words_above_data(titles, header, log)


def _is_one_column(rows: list[Row]) -> bool:
    return all(len(row.filled) == 1 for row in rows)


def _refuse_data_among_titles(titles: list[Row], header: Row) -> None:
    """Raises a FileError if a row above the header starts with a value.

    The first of these rows does:

        3,1
        value,count
        1,1
    """
    for title in titles:
        cell = title.filled[0]
        if looks_numeric(cell):
            raise FileError(
                f"{cell!r} looks like data, but stands above the header",
                title.number,
                [offer("it is a title", "--header-row", str(header.number))],
            )


def _doubt_words_above_data(titles: list[Row], header: Row, log: Log) -> None:
    """Logs a doubt if a title or the heading reads like a value, or stands there twice.

    Here "trace" was taken for the heading, and "Lead" for a title:

        Lead
        trace
        0.8
    """
    rows = [*titles, header]
    cells = [row.filled[0] for row in rows]
    for row, cell in zip(rows, cells, strict=True):
        if _MAY_BE_A_VALUE.fullmatch(cell) or cells.count(cell) > 1:
            log.doubt(
                f"row {row.number}, {cell!r}, was not read as data. If it is a value, write it "
                f"as <limit. If it is a title, --header-row {header.number} says so"
            )
            return


def _doubt_first_value(rows: list[Row], log: Log) -> None:
    """Logs a doubt if the first value of a column with no heading may be its heading."""
    first, *others = [row.filled[0] for row in rows]
    if _may_be_a_heading(first, others):
        number = rows[0].number
        log.doubt(
            f"row {number}, {first!r}, was read as a value (--header-row 0 confirms it)",
            [offer("it is a heading", "--header-row", str(number))],
        )


def _may_be_a_heading(first: str, others: list[str]) -> bool:
    """Returns whether the first cell is the only 0, or a whole number far from the others.

    pandas heads an unnamed column 0, and people head one with a year or the number of a lot:

        2019
        0.8
        1.1
        1.6
    """
    if first == "0":
        return "0" not in others
    values = [float(cell) for cell in others if _PLAIN_NUMBER.fullmatch(cell)]
    if not first.isdecimal() or len(values) < _MIN_VALUES_FOR_A_RANGE:
        return False
    gap = max(int(first) - max(values), min(values) - int(first))
    has_decimals = any(value % 1 for value in values)
    ranges = _GAP_AMONG_DECIMALS if has_decimals else _GAP_AMONG_WHOLE_NUMBERS
    return gap > ranges * (max(values) - min(values))
