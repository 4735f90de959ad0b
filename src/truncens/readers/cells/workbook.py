"""The rows of a workbook's sheet, as the texts that its user sees."""

import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from typing import Any

from truncens.readers.cells.number_formats import shown, shows_percent
from truncens.readers.cells.text import BLOCK, LINE, Block
from truncens.readers.numerals import looks_numeric
from truncens.readers.problems import FileError

MAX_UNPACKED_BYTES = 2**30
_HIDDEN = re.compile(rb"<(?:\w+:)?row\s[^>]*hidden=.(?:1|true)[^>]*>")
_MERGED = re.compile(rb"mergeCell\s+ref=.([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)")


class WorkbookSource:
    delimiters: tuple[str, ...] = (LINE,)
    notes: tuple[str, ...] = ()
    ends_with_empty_cell = False

    def __init__(self, data: bytes, sheet: str | None, percent: str | None) -> None:
        self.data, self.percent = data, percent
        # By column and row: whether each cell with a number in it is stored as a percentage.
        self.scales: dict[int, dict[int, bool]] = defaultdict(dict)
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
        self.hidden, self.merged = self._layout()
        self.scales.clear()

    def blocks(self, delimiter: str, size: int = BLOCK) -> Iterator[Block]:
        remaining, start = self._unmerged(), 1
        while rows := list(islice(remaining, size)):
            yield range(start, start + len(rows)), rows
            start += len(rows)

    def _layout(self) -> tuple[set[int], list[tuple[int, ...]]]:
        """The hidden rows and the merged ranges, which openpyxl's quick reader passes over."""
        from openpyxl.utils import range_boundaries

        with self.book[self.sheet]._get_source() as file:
            xml = file.read()
        tags = _HIDDEN.findall(xml) if b"hidden" in xml else []
        hidden = {int(number) for tag in tags for number in re.findall(rb"\sr=.(\d+)", tag)}
        ranges = map(range_boundaries, map(bytes.decode, _MERGED.findall(xml)))
        return hidden, [(left - 1, top, right - 1, end) for left, top, right, end in ranges]

    def _unmerged(self) -> Iterator[list[str]]:
        """A cell that is merged down the side of several rows of data belongs to each."""
        starts, held = defaultdict(list), dict[int, tuple[int, str]]()
        for left, top, _, end in self.merged:
            starts[top].append((left, end))
        for number, cells in enumerate(self._rows(self.sheet), 1):
            for left, (end, text) in held.items():
                if number <= end and any(map(looks_numeric, cells)):
                    cells += [""] * (left + 1 - len(cells))
                    cells[left] = text
            if number in starts:
                held |= {left: (end, cells[left]) for left, end in starts[number] if cells[left:]}
            yield cells

    def _text(self, cell: Any) -> str:
        if cell.value is None:
            return ""
        is_percent = type(cell.value) in (int, float) and shows_percent(cell.number_format)
        scaled = is_percent and self.percent == "shown"
        value = float(Decimal(repr(cell.value)) * 100) if scaled else cell.value
        text = shown(value, cell.number_format)
        if text[-1:].isdigit() or text.endswith(("%", "+", "U")):
            self.scales[cell.column - 1][cell.row] = is_percent
        return text

    def _result(self, cell: Any, stored: Any) -> str:
        """A formula with no stored result must not pass for a blank, as one that gave "" does."""
        unknown = cell.data_type == "f" and stored.value is None and stored.data_type != "str"
        return "=" if unknown else self._text(stored)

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
                yield list(map(self._result, cells, stored))
            else:
                yield list(map(self._text, cells))
