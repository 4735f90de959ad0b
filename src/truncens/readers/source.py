"""From a file's bytes to its rows: text in any common encoding, or a workbook."""

import codecs
import csv
import io
import re
import sys
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from truncens.checks import MAX_ROWS
from truncens.errors import InputError

MAX_BYTES = 256 * 2**20
MAX_UNPACKED_BYTES = 2**30
LINE = "\0"  # as a delimiter: the whole line is one cell

# A row's number in the file, and its cells: trimmed text, or a workbook's numbers.
Row = tuple[int, list[Any]]


class FileError(InputError):
    """A fault in a user's file, at `row` if it has a place."""

    def __init__(self, cause: str, row: int | None = None) -> None:
        super().__init__(cause)
        self.row = row


def looks_numeric(cell: Any) -> bool:
    """Whether a cell is, or was meant as, a number or a missing one, and so is not a heading."""
    pattern = r"[<>≤≥=~\s]*[-+−–]?[.,]?\d\S*|[-+]?inf|nan?|n/a|null|none|#\S+[!?A]|[-.?]"
    return not isinstance(cell, str) or bool(re.fullmatch(pattern, cell, re.IGNORECASE))


class TextSource:
    delimiters: tuple[str, ...] = ("\t", ";", ",", "|", " ")
    notes: tuple[str, ...] = ()

    def __init__(self, data: bytes) -> None:
        self.data, self.encoding = data, _encoding(data)
        if max(data.count(b"\n"), data.count(b"\r")) > MAX_ROWS + 100:
            raise FileError(f"the file has more than the limit of {MAX_ROWS:,} rows")

    def rows(self, delimiter: str) -> Iterator[Row]:
        text = io.TextIOWrapper(io.BytesIO(self.data), self.encoding, "replace", newline="")
        reader = csv.reader(text, delimiter=delimiter, skipinitialspace=True)
        start = 1
        try:
            for cells in reader:
                cells = [cell.strip().strip("\ufeff\u200b\x1a") for cell in cells]
                if reader.line_num > start and _swallows_rows(cells, delimiter):
                    raise FileError("a quotation mark opens here and takes in later rows", start)
                if any(cells):
                    yield start, cells
                start = reader.line_num + 1
        except csv.Error as error:
            raise FileError(f"this is not a table of text ({error})", start) from None


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """Whether a cell of several lines holds what look like rows, and not a wrapped note."""
    later = [line for cell in cells for line in cell.splitlines()[1:]]
    return any(line.count(delimiter) >= max(len(cells) - 1, 1) for line in later)


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if even or odd:
        if min(even, odd) > 0.1 * max(even, odd) or 4 * max(even, odd) < len(data[:400]):
            raise FileError("this is not a text file; save it as CSV or xlsx")
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Digits and separators are the same in every Windows code page; only names can differ.
        return "cp1252"
    return "utf-8-sig"


class WorkbookSource:
    delimiters: tuple[str, ...] = (LINE,)
    notes: tuple[str, ...] = ()

    def __init__(self, data: bytes, sheet: str | None) -> None:
        self.data = data
        try:
            unpacked = sum(item.file_size for item in zipfile.ZipFile(io.BytesIO(data)).infolist())
        except zipfile.BadZipFile:
            raise FileError("the workbook is damaged or incomplete") from None
        if unpacked > MAX_UNPACKED_BYTES:
            raise FileError("the workbook unpacks to more than the limit of 1 GB")
        self.book = self._open(cached=False)
        names = [page.title for page in self.book.worksheets]
        if sheet is None:
            found = [name for name in names if next(self._sheet_rows(name), None)]
            if len(found) > 1 and (numeric := list(filter(self._has_numbers, found))):
                ignored = ", ".join(name for name in found if name not in numeric)
                found, self.notes = numeric, (f"ignored the sheets without numbers: {ignored}",)
        else:
            found = [name for name in names if name.casefold() == sheet.casefold()]
        if len(found) != 1:
            cause = f"there is no sheet {sheet!r}" if sheet else f"{len(found)} sheets hold data"
            raise FileError(f"{cause}; choose one of {', '.join(names)} with --sheet")
        self.sheet = found[0]

    def rows(self, delimiter: str) -> Iterator[Row]:
        return self._sheet_rows(self.sheet)

    def _has_numbers(self, name: str) -> bool:
        return any(looks_numeric(cell) for _, cells in self._sheet_rows(name) for cell in cells)

    def _open(self, cached: bool) -> Any:
        from openpyxl import load_workbook  # slow to import

        warnings.filterwarnings("ignore", module="openpyxl")  # about styles, which we do not read
        try:
            return load_workbook(io.BytesIO(self.data), read_only=True, data_only=cached)
        except Exception as error:  # openpyxl raises many kinds
            raise FileError(f"this is not a readable xlsx workbook ({error})") from None

    @staticmethod
    def _values(page: Any) -> Iterator[tuple[Any, ...]]:
        page.reset_dimensions()  # some programs record too small a range, which would drop rows
        try:
            yield from page.iter_rows(values_only=True)
        except Exception as error:
            raise FileError(f"the workbook is damaged ({error})") from None

    def _sheet_rows(self, name: str) -> Iterator[Row]:
        results, read = None, 0
        for number, values in enumerate(self._values(self.book[name]), 1):
            if any(_is_formula(value) for value in values):
                # A formula with no stored result keeps its text, so it cannot pass for a blank.
                results = results or self._values(self._open(cached=True)[name])
                stored, read = next(islice(results, number - read - 1, None)), number
                values = tuple(v if s is None else s for v, s in zip(values, stored, strict=True))
            cells = [_cell(value) for value in values]
            if any(cell != "" for cell in cells):
                yield number, cells


def _is_formula(value: Any) -> bool:
    return value.startswith("=") if isinstance(value, str) else "Formula" in type(value).__name__


def _cell(value: Any) -> float | str:
    if type(value) in (int, float):
        return value
    return "" if value is None else str(value).strip()


def open_source(path: str, sheet: str | None = None) -> TextSource | WorkbookSource:
    """`path` is a file's name, or - for standard input."""
    try:
        if path == "-":
            data = sys.stdin.buffer.read(MAX_BYTES + 1)
        elif Path(path).stat().st_size > MAX_BYTES:
            data = None
        else:
            with open(path, "rb") as file:
                data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise FileError(f"cannot be read: {error.strerror}") from None
    if data is None or len(data) > MAX_BYTES:
        raise FileError(f"the file is larger than the limit of {MAX_BYTES // 2**20} MB")
    if data.startswith(b"PK\x03\x04"):
        return WorkbookSource(data, sheet)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError("this is an old or password-protected Excel file; save it as xlsx or CSV")
    if sheet is not None:
        raise FileError("--sheet applies to xlsx workbooks only")
    return TextSource(data)
