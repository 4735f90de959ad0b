"""Finds a table's delimiter and header, from its first rows."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from truncens import marks
from truncens.readers.cells.source import Source
from truncens.readers.cells.text import LINE, TextSource
from truncens.readers.numerals import has_unit, is_numeral, looks_numeric, unmarked
from truncens.readers.problems import Doubt, FileError, offer
from truncens.readers.request import Request, plain

MAX_COLUMNS = 16_384  # as in Excel
HEADER_SEARCH = 150  # rows
# A whole number heads a column if it lies this many ranges from the values. Among decimals it is
# odd already.
FAR = {"decimals": 3, "whole": 10}
INVISIBLE = "\ufeff\u200b\x1a"
_UNIT = re.compile(
    r"(?i)[(\[].+[)\]]|\S+ ?/ ?\S{1,8}(?<!n/a)|%|°.|[mµμunck]?[gmls]|pp[mbt]|in|[km]?pa|k?n"
    r"|h|hrs?|hours|min|days|months|years|cycles|miles|points|units?|\d+[sdn]"
)
_DATUM = re.compile(
    r"(?i)[<>≤≥].*|[(\[]\d*[.,]\d+[)\]]|\d*[.,]\d+\W.*|trace|absent|neg(ative)?|missing|censored"
)

Row = tuple[int, list[str]]


class Layout(NamedTuple):
    delimiter: str
    headings: list[str]  # none, if the file has no header
    after: int  # the data follow this row
    notes: list[str]
    doubts: list[Doubt]
    titles: list[tuple[int, str]]  # the rows above a header that we had to find


def find_layout(source: Source, request: Request) -> Layout:
    openings = {d: list(_opening(source, d)) for d in dict.fromkeys((*source.delimiters, LINE))}
    if not any(openings.values()):
        next(source.blocks(LINE), None)  # which may say what is wrong
        raise FileError("the file is empty")
    delimiter, place = _by_names(source, openings, request) or _by_shape(source, openings, request)
    rows = openings[delimiter]
    if request.header_row is not None:
        place = sum(number <= request.header_row for number, _ in rows) - 1
        if request.header_row and (place < 0 or rows[place][0] != request.header_row):
            raise FileError("--header-row names a row that is empty, or too far down")
    after, headings = rows[place] if place >= 0 else (0, [])
    titles = rows[: max(place, 0)]
    notes = [f"took row {number} as a title" for number, _ in titles[:3]]
    notes += [f"took {len(titles) - 3} more rows as titles"] if len(titles) > 3 else []
    doubts = [] if request.header_row is not None else _doubt_top(rows, place, request)
    below = rows[place + 1][1] if headings and place + 1 < len(rows) else []
    if below and _is_units(below) and not {*map(plain, below)} & {*map(plain, request.read_as)}:
        after, units = rows[place + 1]
        notes.append(f"took row {after}, {', '.join(filter(None, units))}, as a row of units")
    above = [(number, " ".join(cells)) for number, cells in titles if request.header_row is None]
    return Layout(delimiter, headings, after, notes, doubts, above)


def _opening(source: Source, delimiter: str) -> Iterator[Row]:
    """The first rows, as far as they can be read with this delimiter, which may be wrong."""
    trimmed = (
        (numbers[0], [cell.strip().strip(INVISIBLE) for cell in rows[0][: MAX_COLUMNS + 1]])
        for numbers, rows in source.blocks(delimiter, size=1)
    )
    try:
        yield from islice((row for row in trimmed if any(row[1])), HEADER_SEARCH)
    except FileError:
        if not isinstance(source, TextSource):
            raise


def _by_names(
    source: Source, openings: dict[str, list[Row]], request: Request
) -> tuple[str, int] | None:
    """The row whose headings are those that the fit needs."""
    for delimiter in source.delimiters:
        for place, (_, cells) in enumerate(openings[delimiter]):
            found = request.matches(cells)
            if not found or not any(cells):
                continue
            # A title's words must not pass for a header, as in "Highest value by batch".
            below = [row for _, row in openings[delimiter][place + 1 : place + 4]]
            known = {*found[0].values(), *map(plain, request.renamed.values()), ""}
            if delimiter == " " and not set(map(plain, cells)) <= known | {"status", "count", "x3"}:
                continue
            if len(cells) > 1 or not isinstance(source, TextSource):
                return delimiter, place
            # A lone heading may stand over cells that have a decimal comma, or be padded.
            padded = any(len(row) > 1 for row in below) and delimiter in "\t;"
            return (delimiter if padded else LINE), place
    return None


def _by_shape(source: Source, openings: dict[str, list[Row]], request: Request) -> tuple[str, int]:
    """The row above the first that holds a value."""
    delimiter = next((d for d in source.delimiters if _divides(d, openings, request)), LINE)
    rows = openings[delimiter]
    first = next((i for i, (_, cells) in enumerate(rows) if _is_data(cells, request)), None)
    if first is None:
        begins = ", ".join(rows[0][1])[:80]
        raise FileError(f"no row holds a number; the file begins {begins!r}", rows[0][0])
    cells, later = rows[first][1], [row for _, row in rows[first + 1 :]]
    # pandas heads unnamed columns 0, 1, ... beside its index. Nd is also an element.
    numbered = len(cells) > 1 and cells == ["", *map(str, range(len(cells) - 1))]
    numbered = numbered and bool(later) and later[0][0] == "0"
    if numbered or (first == 0 and cells == ["Nd"] and cells not in later):
        return delimiter, first
    if first > 1 and _is_units(rows[first - 1][1]) and sum(map(bool, rows[first - 2][1])) > 1:
        return delimiter, first - 2
    return delimiter, first - 1


def _is_data(cells: list[str], request: Request) -> bool:
    """A header may have a few headings such as 2019 or ND, but a row of data has a number."""
    filled = [cell for cell in cells if cell]
    if len(filled) == 1:
        return looks_numeric(filled[0]) or plain(filled[0]) in map(plain, request.read_as)
    return any(is_numeral(unmarked(cell)) or has_unit(cell) for cell in filled)


def _divides(delimiter: str, openings: dict[str, list[Row]], request: Request) -> bool:
    rows = [cells for _, cells in openings[delimiter]]
    data = [cells for cells in rows if _is_data(cells, request)]
    if 2 * sum(len(cells) > 1 for cells in data) <= len(data):
        return False
    if delimiter not in ", ":
        return True
    # Commas and spaces also stand within values, as in 1,5 and 0.5 U.
    lines = [cells[0] for _, cells in openings[LINE]]
    whole = [is_numeral(unmarked(line)) or has_unit(line) for line in lines]
    if 2 * sum(whole) < len(data) or not any(whole):
        return True
    first = whole.index(True)
    heading = lines[first - 1] if first else ","
    named = bool(request.renamed) or not request.is_univariate
    return delimiter == "," and "," in heading and (named or not request.decimal)


def _is_units(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    if any(is_numeral(c.strip("()[]")) or marks.split_mark(c) or c[0] == "#" for c in filled):
        return False
    return 2 * sum(bool(_UNIT.fullmatch(cell)) for cell in filled) >= len(filled)


def _doubt_top(rows: list[Row], place: int, request: Request) -> list[Doubt]:
    """Whether data were taken for a title or a heading, or a heading for data."""
    firsts = [next(filter(None, cells)) for _, cells in rows]
    for (number, _), cell in zip(rows[: max(place, 0)], firsts, strict=False):
        if looks_numeric(cell):
            raise FileError(
                f"{cell!r} looks like data, but stands above the header",
                number,
                offer("it is a title", "--header-row", str(rows[place][0])),
            )
    if any(sum(map(bool, cells)) > 1 for _, cells in rows[max(place, 0) :]):
        return []
    if place < 0 and _is_odd_first(firsts):
        cause = f"row {rows[0][0]}, {firsts[0]!r}, was read as a value (--header-row 0 confirms it)"
        return [Doubt(cause, offer("it is a heading", "--header-row", str(rows[0][0])))]
    if place >= 0 and not request.matches(rows[place][1]):
        above = firsts[: place + 1]
        for (number, _), cell in zip(rows, above, strict=False):
            if _DATUM.fullmatch(cell) or above.count(cell) > 1:
                cause = f"row {number}, {cell!r}, was not read as data. If it is a value, write it "
                cause += f"as <limit. If it is a title, --header-row {rows[place][0]} says so"
                return [Doubt(cause)]
    return []


def _is_odd_first(cells: list[str]) -> bool:
    """pandas heads an unnamed column 0; people head one with a year or a lot's number."""
    if cells[0] == "0":
        return "0" not in cells[1:]
    rest = [float(cell) for cell in cells[1:] if re.fullmatch(r"-?\d+(\.\d+)?", cell)]
    if not cells[0].isdecimal() or len(rest) < 3:
        return False
    gap = max(int(cells[0]) - max(rest), min(rest) - int(cells[0]))
    return gap > (max(rest) - min(rest)) * FAR["decimals" if any(x % 1 for x in rest) else "whole"]
