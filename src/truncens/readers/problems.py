"""What a reader refuses, and what it doubts."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from truncens.errors import InputError

# A workbook's numbers are written with this point, which cannot be a thousands separator.
STORED_POINT = "·"


class FileError(InputError):
    """A fault in a user's file, at `row` if it has a place. The options in `remedy` settle it."""

    def __init__(self, cause: str, row: int | None = None, remedy: Sequence[str] = ()) -> None:
        super().__init__(as_typed(cause))
        self.row, self.remedy = row, list(remedy)


class NotNumberError(FileError):
    """A cell holds text where a number must stand."""


class Doubt(NamedTuple):
    """Something that may change the answer. If it does, the options in `remedy` allow for it."""

    cause: str
    remedy: Sequence[str] = ()
    groups_in: str | None = None  # the column's heading, if it can only be one of groups


def as_typed(text: str) -> str:
    return re.sub(rf"(?<=\d){STORED_POINT}(?=\d)", ".", text)


def listed(items: Sequence[object], most: int = 12) -> str:
    return ", ".join(map(str, items[:most])) + (", ..." if len(items) > most else "")
