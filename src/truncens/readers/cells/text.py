"""The rows of a text file, in any common encoding and with any delimiter.

The delimiter is not known when the file is opened, so the layout stage tries each in turn.
"""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from truncens.checks import MAX_ROWS
from truncens.readers.cells.blocks import BLOCK_SIZE, Block
from truncens.readers.problems import FileError

_LINE_BREAK = re.compile(r"\r\n?|\n")
# Two lines that start with no digit: a title, and then a header or another title.
_TITLED = re.compile(rb"(?:[^\d\r\n][^\r\n]*[\r\n]+){2}")
_TITLE_BYTES = 4000  # in which those two lines are sought
_TITLE_ALLOWANCE = 100  # lines
_TAIL_BYTES = 40  # in which the last cell is sought

# In UTF-16, every other byte of ordinary text is zero.
_ENCODING_BYTES = 400  # in which zeros are counted
_MIN_ZERO_SHARE = 0.25  # of those bytes
_MAX_STRAY_ZEROS = 0.1  # at the wrong offsets, for each one at the right offsets


class TextSource:
    """A CSV or TSV file, or a plain list of values."""

    delimiters: tuple[str, ...] = ("\t", ";", ",", "|", " ")  # in the order in which to try them
    notes: tuple[str, ...] = ()

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.encoding = _encoding(data)
        _refuse_too_many_lines(data)

    @property
    def ends_with_empty_cell(self) -> bool:
        """Whether the file ends with "", which is an empty cell and not just a blank line."""
        tail = self.data[-_TAIL_BYTES:].replace(b"\0", b"")  # UTF-16 and UTF-32 pad with zeros
        return tail.rstrip().endswith(b'""')

    def blocks(self, delimiter: str, size: int = BLOCK_SIZE) -> Iterator[Block]:
        """Yields all the rows, `size` at a time, split at this delimiter."""
        text = io.TextIOWrapper(io.BytesIO(self.data), self.encoding, errors="replace", newline="")
        reader = csv.reader(text, delimiter=delimiter, skipinitialspace=True)
        first_line = 1
        try:
            while rows := list(islice(reader, size)):
                row_numbers: Sequence[int] = range(first_line, reader.line_num + 1)
                if len(row_numbers) != len(rows):  # some cell spans several lines
                    row_numbers = _first_lines(rows, first_line, delimiter)
                yield Block(row_numbers, rows)
                first_line = reader.line_num + 1
        except csv.Error as error:
            raise FileError(f"this is not a table of text ({error})", reader.line_num) from None


def _refuse_too_many_lines(data: bytes) -> None:
    """Refuses a file that is plainly too long, before any time is spent on parsing it.

    The rows are counted exactly once the header is known.
    """
    lines = max(data.count(b"\n"), data.count(b"\r"))
    allowed = MAX_ROWS + 1  # with the header
    if _TITLED.match(data[:_TITLE_BYTES]):
        allowed += _TITLE_ALLOWANCE
    if lines > allowed:
        raise FileError(f"the file has more than the limit of {MAX_ROWS:,} rows")


def _first_lines(rows: list[list[str]], first_line: int, delimiter: str) -> list[int]:
    """Returns the number of the line on which each row begins.

    A quoted cell may be a note of several lines. But if one of its later lines has as many
    delimiters as a row has, a stray quotation mark has swallowed rows, and the file is refused:

        value,note
        1,"cracked
        2,intact
        3,intact
    """
    numbers = []
    number = first_line
    for cells in rows:
        later_lines = []
        for cell in cells:
            later_lines += _LINE_BREAK.split(cell)[1:]
        delimiters_in_a_row = max(len(cells) - 1, 1)
        if any(line.count(delimiter) >= delimiters_in_a_row for line in later_lines):
            raise FileError("a quotation mark opens here and takes in later rows", number)
        numbers.append(number)
        number += 1 + len(later_lines)
    return numbers


def _encoding(data: bytes) -> str:
    """Returns the name of the text's encoding, or raises a FileError if it is not text."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    opening = data[:_ENCODING_BYTES]
    if b"\0" in opening:
        return _unmarked_utf16(opening)
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Digits and separators are the same in every Windows code page; only names can differ.
        return "cp1252"
    return "utf-8-sig"


def _unmarked_utf16(opening: bytes) -> str:
    """Returns the byte order of UTF-16 that has no mark, from where its zero bytes fall."""
    even_zeros = opening[0::2].count(0)
    odd_zeros = opening[1::2].count(0)
    fewer, more = sorted([even_zeros, odd_zeros])
    if fewer > _MAX_STRAY_ZEROS * more or more < _MIN_ZERO_SHARE * len(opening):
        raise FileError("this is not a text file; save it as CSV or xlsx")
    return "utf-16-be" if even_zeros > odd_zeros else "utf-16-le"
