"""The rows of an xlsx workbook's sheet, as the texts that its user sees.

Turning every cell into text lets one set of rules read workbooks and text files alike.
"""

from __future__ import annotations

import io
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from typing import TYPE_CHECKING

from truncens.readers.cells.blocks import BLOCK_SIZE, NO_DELIMITER, Block
from truncens.readers.cells.number_formats import is_stored_number, shown_text, shows_percent
from truncens.readers.cells.sheet_markup import fill_merged_down, hidden_rows, merged_ranges
from truncens.readers.numerals import looks_numeric
from truncens.readers.problems import FileError

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.cell.read_only import ReadOnlyCell

MAX_UNPACKED_BYTES = 2**30

# openpyxl's types of cell
_FORMULA = "f"
_TEXT_FROM_FORMULA = "str"


class WorkbookSource:
    """One sheet of a workbook. `percent` is "shown" if 3.1% is to be read as 3.1, not 0.031."""

    delimiters: tuple[str, ...] = (NO_DELIMITER,)
    ends_with_empty_cell = False

    def __init__(self, data: bytes, sheet: str | None, percent: str | None) -> None:
        _check_archive(data)
        self.data = data
        self.percent = percent
        self.notes: tuple[str, ...] = ()
        # Whether each cell that holds a value is formatted as a percentage, by the position of its
        # column and the number of its row. It is filled in as the rows are read.
        self.is_percentage: dict[int, dict[int, bool]] = defaultdict(dict)

        self._book = _load(data, formula_results=False)
        self.sheet = self._choose_sheet(sheet)
        self.is_percentage.clear()  # of what was seen in the other sheets

        with self._book[self.sheet]._get_source() as file:
            xml = file.read()
        self.hidden_rows = hidden_rows(xml)
        self.merged_ranges = merged_ranges(xml)

    def blocks(self, delimiter: str, size: int = BLOCK_SIZE) -> Iterator[Block]:
        """Yields all the sheet's rows, `size` at a time. A workbook needs no delimiter."""
        remaining = fill_merged_down(self._rows(self.sheet), self.merged_ranges)
        first = 1
        while rows := list(islice(remaining, size)):
            yield Block(range(first, first + len(rows)), rows)
            first += len(rows)

    def _choose_sheet(self, wanted: str | None) -> str:
        """Returns the name of the sheet that the user asked for, or of the only one with data."""
        names = [sheet.title for sheet in self._book.worksheets]
        if wanted is None:
            found = self._sheets_with_data(names)
        else:
            found = [name for name in names if name.casefold() == wanted.casefold()]
        if len(found) != 1:
            cause = f"there is no sheet {wanted!r}" if wanted else f"{len(found)} sheets hold data"
            raise FileError(f"{cause}; choose one of {', '.join(names)} with --sheet")
        return found[0]

    def _sheets_with_data(self, names: list[str]) -> list[str]:
        """Returns the sheets that are not empty. It passes over those of words, with a note."""
        filled = [name for name in names if any(any(cells) for cells in self._rows(name))]
        if len(filled) <= 1:
            return filled
        numeric = [name for name in filled if self._has_numbers(name)]
        if not numeric:
            return filled
        ignored = ", ".join(name for name in filled if name not in numeric)
        self.notes = (f"ignored the sheets without numbers: {ignored}",)
        return numeric

    def _has_numbers(self, sheet: str) -> bool:
        return any(looks_numeric(cell) for cells in self._rows(sheet) for cell in cells)

    def _rows(self, sheet: str) -> Iterator[list[str]]:
        """Yields the texts of each row of a sheet.

        openpyxl gives either formulas or their stored results. So at the first formula, the
        workbook is opened again for the results, and the two are then read in step.
        """
        result_rows = None
        results_read = 0
        for number, cells in enumerate(_cells_by_row(self._book, sheet), 1):
            if not any(cell.data_type == _FORMULA for cell in cells):
                yield list(map(self._text, cells))
                continue
            if result_rows is None:
                result_rows = _cells_by_row(_load(self.data, formula_results=True), sheet)
            rows_to_pass = number - results_read - 1
            results = next(islice(result_rows, rows_to_pass, None))
            results_read = number
            yield list(map(self._text_of_result, cells, results))

    def _text_of_result(self, cell: ReadOnlyCell, result: ReadOnlyCell) -> str:
        """Returns the text of a cell's stored result, or "=" for a formula that has none.

        Such a formula must not pass for a blank, as one whose result is the empty text does.
        """
        lacks_result = result.value is None and result.data_type != _TEXT_FROM_FORMULA
        if cell.data_type == _FORMULA and lacks_result:
            return "="
        return self._text(result)

    def _text(self, cell: ReadOnlyCell) -> str:
        """Returns the text of a cell, and records whether a value in it is a percentage."""
        value = cell.value
        if value is None:
            return ""
        is_percentage = is_stored_number(value) and shows_percent(cell.number_format)
        if is_percentage and self.percent == "shown":
            value = float(Decimal(repr(value)) * 100)  # in binary, 0.07 * 100 is not 7
        text = shown_text(value, cell.number_format)
        ends_as_a_value = text[-1:].isdigit() or text.endswith(("%", "+", "U"))
        if ends_as_a_value:
            self.is_percentage[cell.column - 1][cell.row] = is_percentage
        return text


def _check_archive(data: bytes) -> None:
    """Refuses a zip archive that is damaged, or that would fill the memory when unpacked."""
    try:
        members = zipfile.ZipFile(io.BytesIO(data)).infolist()
    except zipfile.BadZipFile:
        raise FileError("the workbook is damaged or incomplete") from None
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise FileError("the workbook unpacks to more than the limit of 1 GB")


def _load(data: bytes, formula_results: bool) -> Workbook:
    """Returns the workbook, with either its formulas or their stored results."""
    from openpyxl import load_workbook  # slow to import

    warnings.filterwarnings("ignore", module="openpyxl")  # about styles that it drops
    try:
        return load_workbook(io.BytesIO(data), read_only=True, data_only=formula_results)
    except Exception as error:  # openpyxl raises many kinds
        raise FileError(f"this is not a readable xlsx workbook ({error})") from None


def _cells_by_row(book: Workbook, name: str) -> Iterator[tuple[ReadOnlyCell, ...]]:
    """Yields openpyxl's cells for each row of the sheet with this name."""
    sheet = book[name]
    sheet.reset_dimensions()  # some programs record too small a range, which would drop rows
    try:
        yield from sheet.iter_rows()
    except Exception as error:
        raise FileError(f"the workbook is damaged ({error})") from None
