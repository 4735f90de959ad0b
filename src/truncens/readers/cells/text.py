"""The rows of a text file, in any common encoding."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from truncens.checks import MAX_ROWS
from truncens.readers.problems import FileError

LINE = "\0"  # as a delimiter: the whole line is one cell
BLOCK = 500  # rows; more would keep the garbage collector busy

# The numbers of some rows in the file, and their cells.
Block = tuple[Sequence[int], list[list[str]]]


class TextSource:
    delimiters: tuple[str, ...] = ("\t", ";", ",", "|", " ")
    notes: tuple[str, ...] = ()

    def __init__(self, data: bytes) -> None:
        self.data, self.encoding = data, _encoding(data)
        if max(data.count(b"\n"), data.count(b"\r")) > MAX_ROWS and self._lines() > MAX_ROWS + 1:
            raise FileError(f"the file has more than the limit of {MAX_ROWS:,} rows")

    def _lines(self) -> int:
        ends = max(self.data.count(b"\n"), self.data.count(b"\r"))
        # A few more may be titles, which are counted once the header is known.
        titled = re.search(rb"\A(?:[^\d\r\n][^\r\n]*[\r\n]+){2}", self.data[:4000])
        return ends - (100 if titled else 0)

    @property
    def ends_with_empty_cell(self) -> bool:
        return self.data[-40:].replace(b"\0", b"").rstrip().endswith(b'""')

    def blocks(self, delimiter: str, size: int = BLOCK) -> Iterator[Block]:
        text = io.TextIOWrapper(io.BytesIO(self.data), self.encoding, "replace", newline="")
        reader = csv.reader(text, delimiter=delimiter, skipinitialspace=True)
        start = 1
        try:
            while rows := list(islice(reader, size)):
                one_line_each = reader.line_num - start + 1 == len(rows)
                numbers = range(start, reader.line_num + 1)
                yield (numbers if one_line_each else _numbered(rows, start, delimiter)), rows
                start = reader.line_num + 1
        except csv.Error as error:
            raise FileError(f"this is not a table of text ({error})", reader.line_num) from None


def _numbered(rows: list[list[str]], number: int, delimiter: str) -> list[int]:
    """The first line of each row. A cell of several lines may be a wrapped note, but not rows."""
    numbers = []
    for cells in rows:
        later = [line for cell in cells for line in re.split(r"\r\n?|\n", cell)[1:]]
        if any(line.count(delimiter) >= max(len(cells) - 1, 1) for line in later):
            raise FileError("a quotation mark opens here and takes in later rows", number)
        numbers.append(number)
        number += 1 + len(later)
    return numbers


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
