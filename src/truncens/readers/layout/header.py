"""Finds a table's delimiter and header, from its first rows.

A row that has the headings that the fit needs is the header. Failing that, the header is the row
above the first that looks like data. Any rows above the header are titles.
"""

from typing import NamedTuple

from truncens.readers.cells.blocks import NO_DELIMITER
from truncens.readers.cells.source import Source
from truncens.readers.cells.text import TextSource
from truncens.readers.layout.delimiter import choose_delimiter
from truncens.readers.layout.opening import Openings, Row, is_data, is_row_of_units, read_openings
from truncens.readers.layout.top_rows import check_top_rows
from truncens.readers.numerals import is_range, split_unit
from truncens.readers.problems import FileError, Log
from truncens.readers.request import Form, Request, normalise

_MAX_NOTED_TITLES = 3
_ROWS_SEARCHED_FOR_PADDING = 3


class Layout(NamedTuple):
    delimiter: str
    headings: list[str]  # none, if the file has no header
    rows_before_data: int  # the titles, the header and any row of units
    titles: list[Row]  # none, if the user named the header and so has seen them


class _Header(NamedTuple):
    delimiter: str
    row_index: int | None  # among the opening rows; None if the file has no header


def find_layout(source: Source, request: Request, log: Log) -> Layout:
    """Returns the file's delimiter and headings, and where its data begin."""
    openings = read_openings(source)
    found = _header_by_names(source, openings, request)
    if found is None:
        found = _header_by_shape(source, openings, request)
    delimiter, header_index = found
    rows = openings[delimiter]

    if request.header_row is None:
        check_top_rows(rows, header_index, request, log)
    else:
        header_index = _index_of_named_header(rows, request.header_row)
    if header_index is None:
        return Layout(delimiter, headings=[], rows_before_data=0, titles=[])

    header = rows[header_index]
    titles = rows[:header_index]
    _note_titles(titles, log)
    rows_before_data = header.number
    if units := _row_of_units_below(rows, header_index, request):
        log.note(f"took row {units.number}, {', '.join(units.filled)}, as a row of units")
        rows_before_data = units.number
    unconfirmed_titles = titles if request.header_row is None else []
    return Layout(delimiter, header.cells, rows_before_data, unconfirmed_titles)


def _header_by_names(source: Source, openings: Openings, request: Request) -> _Header | None:
    """Returns the first row that has the headings that the fit needs, if there is one."""
    for delimiter in source.delimiters:
        rows = openings[delimiter]
        for index, row in enumerate(rows):
            forms = request.forms_among(row.cells)
            if not forms:
                continue
            if delimiter == " " and _is_a_sentence(row, forms[0], request):
                continue
            is_lone_heading = len(row.cells) == 1 and isinstance(source, TextSource)
            if is_lone_heading and not _is_padded(rows[index + 1 :], delimiter):
                return _Header(NO_DELIMITER, index)  # so that 1,5 and 0.5 U stay whole
            return _Header(delimiter, index)
    return None


def _is_a_sentence(row: Row, form: Form, request: Request) -> bool:
    """Returns whether a row that was split at spaces has words that are not expected headings.

    The first of these rows has the word "value", but it is a title:

        Highest value by batch
        batch value
        A 1.5
    """
    expected = {"", "status", "count", "x3", *form.values()}
    expected.update(map(normalise, request.renamed.values()))
    return not expected.issuperset(map(normalise, row.cells))


def _is_padded(rows_below: list[Row], delimiter: str) -> bool:
    """Returns whether tabs or semicolons add cells to the rows under a lone heading."""
    if delimiter not in ("\t", ";"):
        return False
    return any(len(row.cells) > 1 for row in rows_below[:_ROWS_SEARCHED_FOR_PADDING])


def _header_by_shape(source: Source, openings: Openings, request: Request) -> _Header:
    """Returns the row above the first that looks like data, passing over a row of units."""
    delimiter = choose_delimiter(source, openings, request)
    rows = openings[delimiter]
    first_data = next((index for index, row in enumerate(rows) if is_data(row, request)), None)
    first_data = _with_ranges_above(rows, len(rows) if first_data is None else first_data)
    if first_data == len(rows):
        beginning = ", ".join(rows[0].cells)[:80]
        raise FileError(f"no row holds a number; the file begins {beginning!r}", rows[0].number)

    if _starts_with_pandas_header(rows[first_data:]):
        return _Header(delimiter, first_data)
    if first_data == 0:
        return _Header(delimiter, 0 if _is_headed_neodymium(rows) else None)
    above = first_data - 1
    if above > 0 and is_row_of_units(rows, above) and len(rows[above - 1].filled) > 1:
        return _Header(delimiter, above - 1)
    return _Header(delimiter, above)


def _with_ranges_above(rows: list[Row], first_data: int) -> int:
    """Returns the index of the first row of data, counting any rows of ranges just above it."""
    while first_data > 0 and _holds_range_as_value(rows, first_data - 1):
        first_data -= 1
    return first_data


def _holds_range_as_value(rows: list[Row], index: int) -> bool:
    """Returns whether a row holds a range that is a value, and not a heading.

    In the first two files the range is a value, and in the last two it is a heading:

        1-3 mg/L    hours,state    0-10 cm    site,0-10
        5 mg/L      1-3,F          0.8        a,0.8
    """
    filled = rows[index].filled
    ranges = [cell for cell in filled if is_range(cell)]
    if not ranges or is_row_of_units(rows, index):
        return False
    if ranges[0].startswith(("(", "[")):
        return True
    if len(filled) > 1:
        return index > 0 and len(rows[index - 1].filled) >= len(filled)
    unit = split_unit(ranges[0]).unit
    if not unit or "/" in unit:  # a depth or an age may head a column, but hardly a concentration
        return True
    others = [row.filled[0] for row in rows if row is not rows[index]]
    return any(split_unit(cell).unit == unit for cell in others)


def _starts_with_pandas_header(rows: list[Row]) -> bool:
    """Returns whether the first row numbers the columns, as pandas does when they have no names.

    It writes its index, which also counts from 0, in a first column with no heading:

        ,0,1
        0,0.8,7
        1,1.1,4
    """
    cells = rows[0].cells
    if len(cells) < 2 or len(rows) < 2:
        return False
    column_numbers = [str(number) for number in range(len(cells) - 1)]
    return cells == ["", *column_numbers] and rows[1].cells[0] == "0"


def _is_headed_neodymium(rows: list[Row]) -> bool:
    """Returns whether Nd stands first and nowhere else, as the element and not "not detected"."""
    return rows[0].cells == ["Nd"] and all(row.cells != ["Nd"] for row in rows[1:])


def _index_of_named_header(rows: list[Row], header_row: int) -> int | None:
    """Returns the index of the row that --header-row names, or None if it says there is none."""
    if header_row == 0:
        return None
    for index, row in enumerate(rows):
        if row.number == header_row:
            return index
    raise FileError("--header-row names a row that is empty, or too far down")


def _note_titles(titles: list[Row], log: Log) -> None:
    for title in titles[:_MAX_NOTED_TITLES]:
        log.note(f"took row {title.number} as a title")
    if len(titles) > _MAX_NOTED_TITLES:
        log.note(f"took {len(titles) - _MAX_NOTED_TITLES} more rows as titles")


def _row_of_units_below(rows: list[Row], header_index: int, request: Request) -> Row | None:
    """Returns the row under the header if it holds units, and no word that --read-as explains."""
    if header_index + 1 == len(rows):
        return None
    row = rows[header_index + 1]
    explained = set(map(normalise, request.read_as))
    if is_row_of_units(rows, header_index + 1) and explained.isdisjoint(map(normalise, row.cells)):
        return row
    return None
