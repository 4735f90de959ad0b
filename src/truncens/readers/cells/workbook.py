"""The rows of a workbook's sheet, as the texts that its user sees."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from truncens.readers.cells.number_formats import shown
from truncens.readers.cells.text import BLOCK, LINE, Block
from truncens.readers.numerals import looks_numeric
from truncens.readers.problems import FileError

MAX_UNPACKED_BYTES = 2**30


class WorkbookSource:
    delimiters: tuple[str, ...] = (LINE,)
    notes: tuple[str, ...] = ()
    ends_with_empty_cell = False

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
            found = [name for name in names if any(map(any, self._rows(name)))]
            if len(found) > 1 and (numeric := list(filter(self._has_numbers, found))):
                ignored = ", ".join(name for name in found if name not in numeric)
                found, self.notes = numeric, (f"ignored the sheets without numbers: {ignored}",)
        else:
            found = [name for name in names if name.casefold() == sheet.casefold()]
        if len(found) != 1:
            cause = f"there is no sheet {sheet!r}" if sheet else f"{len(found)} sheets hold data"
            raise FileError(f"{cause}; choose one of {', '.join(names)} with --sheet")
        self.sheet = found[0]

    def blocks(self, delimiter: str, size: int = BLOCK) -> Iterator[Block]:
        remaining, start = self._rows(self.sheet), 1
        while rows := list(islice(remaining, size)):
            yield range(start, start + len(rows)), rows
            start += len(rows)

    def _has_numbers(self, name: str) -> bool:
        return any(looks_numeric(cell) for cells in self._rows(name) for cell in cells)

    def _open(self, cached: bool) -> Any:
        from openpyxl import load_workbook  # slow to import

        warnings.filterwarnings("ignore", module="openpyxl")  # about styles that it drops
        try:
            return load_workbook(io.BytesIO(self.data), read_only=True, data_only=cached)
        except Exception as error:  # openpyxl raises many kinds
            raise FileError(f"this is not a readable xlsx workbook ({error})") from None

    @staticmethod
    def _cells(page: Any) -> Iterator[tuple[Any, ...]]:
        page.reset_dimensions()  # some programs record too small a range, which would drop rows
        try:
            yield from page.iter_rows()
        except Exception as error:
            raise FileError(f"the workbook is damaged ({error})") from None

    def _rows(self, name: str) -> Iterator[list[str]]:
        results, read = None, 0
        for number, cells in enumerate(self._cells(self.book[name]), 1):
            if any(cell.data_type == "f" for cell in cells):
                results = results or self._cells(self._open(cached=True)[name])
                stored, read = next(islice(results, number - read - 1, None)), number
                yield list(map(_result, cells, stored))
            else:
                yield list(map(_text, cells))


def _result(cell: Any, stored: Any) -> str:
    """A formula with no stored result must not pass for a blank, as one that gave "" does."""
    unknown = cell.data_type == "f" and stored.value is None and stored.data_type != "str"
    return "=" if unknown else _text(stored)


def _text(cell: Any) -> str:
    return "" if cell.value is None else shown(cell.value, cell.number_format)
