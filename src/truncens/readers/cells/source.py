"""Opens a user's file as text or as a workbook."""

import sys
from pathlib import Path

from truncens.readers.cells.text import TextSource
from truncens.readers.cells.workbook import WorkbookSource
from truncens.readers.problems import FileError

MAX_BYTES = 256 * 2**20

Source = TextSource | WorkbookSource


def open_source(path: str, sheet: str | None = None, percent: str | None = None) -> Source:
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
        return WorkbookSource(data, sheet, percent)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError("this is an old or password-protected Excel file; save it as xlsx or CSV")
    if sheet is not None or percent:
        raise FileError(f"{'--percent' if percent else '--sheet'} applies to xlsx workbooks only")
    return TextSource(data)
