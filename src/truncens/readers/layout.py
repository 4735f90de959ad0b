"""Finds a table's header, delimiter and columns."""

import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any, NamedTuple

from truncens.readers.source import LINE, FileError, Row, TextSource, WorkbookSource, looks_numeric

HEADER_SEARCH = 50  # rows


class Layout(NamedTuple):
    """Data rows, the position of each wanted column, and what the reader should be told."""

    rows: Iterator[Row]
    positions: dict[str, int]
    delimiter: str
    notes: list[str]
    unused: tuple[str, ...] = ()  # headings


def _plain(name: Any) -> str:
    return " ".join(str(name).casefold().split())


def find_layout(
    source: TextSource | WorkbookSource,
    forms: list[list[str]],
    optional: list[str],
    renamed: dict[str, str],
    decimal: str | None,
) -> Layout:
    """`forms` are the sets of columns that would do; `renamed` has the user's names for some."""
    names = {role: _plain(renamed.get(role, role)) for role in chain(*forms, optional)}
    forms = [form for form in forms if renamed.keys() <= {*form, *optional}]
    if not forms:
        raise FileError("the column options belong to different layouts; give one layout's only")
    for delimiter in source.delimiters:
        for i, (number, cells) in enumerate(_opening(source, delimiter)):
            header = [_plain(cell) for cell in cells]
            found = [form for form in forms if all(names[role] in header for role in form)]
            if len(found) > 1:
                choices = " and ".join(",".join(form) for form in found)
                raise FileError(f"the header has both {choices}; pick by a column option", number)
            # A title's words must not pass for a header, as in "Highest value by batch".
            if not found or (delimiter == " " and not set(header) <= {*names.values(), ""}):
                continue
            roles = [r for r in found[0] + optional if names[r] in header or r in renamed]
            positions = {role: _position(names[role], header, number) for role in roles}
            if len(set(positions.values())) < len(positions):
                raise FileError("two column options name the same column", number)
            if len(header) == 1 and isinstance(source, TextSource):
                return _lone_column(source, roles[0], decimal, header_at=number)
            rows = source.rows(delimiter)
            notes = _skipped(list(islice(rows, i + 1))[:-1])
            used = positions.values()
            unused = tuple(str(c) for j, c in enumerate(cells) if c != "" and j not in used)
            if unused:
                notes.append(f"ignored the columns {', '.join(unused)}")
            return Layout(_within(rows, header, delimiter), positions, delimiter, notes, unused)
    if len(forms[0]) == 1 and not renamed:
        return _lone_column(source, forms[0][0], decimal)
    raise _no_header(source, [[names[role] for role in form] for form in forms])


def _opening(source: TextSource | WorkbookSource, delimiter: str) -> Iterator[Row]:
    """The first rows, as far as they can be read with this delimiter, which may be wrong."""
    try:
        yield from islice(source.rows(delimiter), HEADER_SEARCH)
    except FileError:
        if isinstance(source, WorkbookSource):
            raise


def _position(name: str, header: list[str], number: int) -> int:
    if header.count(name) != 1:
        raise FileError(f"the header names the column {name!r} {header.count(name)} times", number)
    return header.index(name)


def _no_header(source: TextSource | WorkbookSource, forms: list[list[str]]) -> FileError:
    first = next(source.rows(LINE), None)
    if first is None:
        return FileError("the file is empty")
    wanted = " or ".join(", ".join(form) for form in forms)
    return FileError(
        f"no header names the columns {wanted}; the file begins "
        f"{', '.join(map(str, first[1]))[:80]!r}. Add a header, or name the columns with the "
        "--...-column options",
        first[0],
    )


def _skipped(title: list[Row]) -> list[str]:
    """A note of the rows above the header, none of which may be data."""
    for number, cells in title:
        first = next(cell for cell in cells if cell != "")
        if looks_numeric(first):
            raise FileError(f"{first!r} looks like data, but stands above the header", number)
    return [f"took row {number} as a title" for number, _ in title]


def _within(rows: Iterator[Row], header: list[str], delimiter: str) -> Iterator[Row]:
    width = max(i for i, name in enumerate(header) if name) + 1
    for number, cells in rows:
        if len(cells) != width:
            if any(cell != "" for cell in cells[width:]):
                hint = "; a decimal comma needs quotes or semicolons" if delimiter == "," else ""
                raise FileError(f"there are more cells than the header's {width}{hint}", number)
            cells += [""] * (width - len(cells))
        yield number, cells


def _lone_column(
    source: TextSource | WorkbookSource, role: str, decimal: str | None, header_at: int = 0
) -> Layout:
    """One column, under any heading or none."""
    rows, above = _single_cells(source), []
    for number, cells in rows:
        if number > header_at and (header_at or any(map(looks_numeric, cells))):
            break
        above.append((number, cells))
        if len(above) > HEADER_SEARCH:
            raise _no_header(source, [[role]])
    else:
        raise FileError("no column of numbers was found" if above else "the file is empty")
    heading = [str(cell) for cell in above[-1][1]] if above else []
    if len(cells) > 1 or len(heading) > 1:
        raise _no_header(source, [[role]])
    notes = _skipped(above[:-1])
    if above and not header_at:
        notes.append(f"took row {above[-1][0]}, {heading[0]!r}, as the column's heading")
    # With no heading of one cell to vouch for it, 10,2 may be two columns.
    doubt = not decimal and isinstance(source, TextSource) and "," in (heading or [","])[0]
    return Layout(_alone(chain([(number, cells)], rows), doubt), {role: 0}, LINE, notes)


def _single_cells(source: TextSource | WorkbookSource) -> Iterator[Row]:
    for number, cells in source.rows(LINE):
        if isinstance(source, TextSource):
            cells = [cell.strip() for cell in re.split("[\t;]", cells[0].rstrip(",; \t"))]
        if cells := [cell for cell in cells if cell != ""]:
            yield number, cells


def _alone(rows: Iterator[Row], doubt_commas: bool) -> Iterator[Row]:
    for number, cells in rows:
        if len(cells) > 1:
            raise FileError("there are several cells, and no header to choose by", number)
        if doubt_commas and "," in cells[0]:
            raise FileError(
                f"{cells[0][:40]!r} may be two columns or have a decimal comma; name the column "
                "with --value-column, or give --decimal comma",
                number,
            )
        yield number, cells
