"""Opens a user's file as text or as a workbook, by its contents and whatever its name."""

import sys
from pathlib import Path

from truncens.readers.cells.text import TextSource
from truncens.readers.cells.workbook import WorkbookSource
from truncens.readers.problems import FileError

MAX_BYTES = 256 * 2**20

_ZIP_SIGNATURE = b"PK\x03\x04"  # an xlsx workbook is a zip archive
_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"  # an xls workbook, or an encrypted xlsx one

Source = TextSource | WorkbookSource


def open_source(path: str, sheet: str | None = None, percent: str | None = None) -> Source:
    """Returns the source of a file's rows. `path` is the file's name, or - for standard input."""
    data = _read_bytes(path)
    if data.startswith(_ZIP_SIGNATURE):
        return WorkbookSource(data, sheet, percent)
    if data.startswith(_OLD_OFFICE_SIGNATURE):
        raise FileError("this is an old or password-protected Excel file; save it as xlsx or CSV")
    if percent:
        raise FileError("--percent applies to xlsx workbooks only")
    if sheet is not None:
        raise FileError("--sheet applies to xlsx workbooks only")
    return TextSource(data)


def _read_bytes(path: str) -> bytes:
    """Returns the file's contents, unless it is too large. A pipe's size shows only on reading."""
    try:
        if path == "-":
            data = sys.stdin.buffer.read(MAX_BYTES + 1)
        else:
            _check_size(Path(path).stat().st_size)
            with open(path, "rb") as file:
                data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise FileError(f"cannot be read: {error.strerror}") from None
    _check_size(len(data))
    return data


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise FileError(f"the file is larger than the limit of {MAX_BYTES // 2**20} MB")
