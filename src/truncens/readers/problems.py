"""What a reader refuses, what it doubts, and what it offers to settle either."""

import shlex
from collections.abc import Sequence
from typing import NamedTuple

from truncens.errors import InputError
from truncens.marks import STORED_POINT


class Offer(NamedTuple):
    """One part of a reading: the options to add if `condition` is true.

    `strain` says how little the headings support it. One column left unexplained counts as 1.
    """

    condition: str
    options: Sequence[Sequence[str]]  # each is a name, followed by its values
    strain: float = 0


class FileError(InputError):
    """A fault in a user's file, at `row` if it has a place."""

    def __init__(self, cause: str, row: int | None = None, offers: Sequence[Offer] = ()) -> None:
        super().__init__(as_typed(cause))
        self.row, self.offers = row, offers


class NotNumberError(FileError):
    """A cell holds text where a number must stand."""


class Doubt(NamedTuple):
    """`column` names the unused column that it is about, if ignoring that would settle it."""

    cause: str
    offers: Sequence[Offer] = ()
    column: str = ""


def offer(condition: str, *option: str, strain: float = 0) -> list[Offer]:
    return [Offer(condition, [option], strain)]


def quoted(name: str, *values: str) -> str:
    """An option as a shell needs it. A value such as -1=left must not pass for an option."""
    typed = [as_typed(value) for value in values]
    if len(typed) == 1 and typed[0].startswith("-"):
        return for_shell(f"{name}={typed[0]}")
    return " ".join([name, *(for_shell(" " * v.startswith("-") + v) for v in typed)])


def for_shell(word: str) -> str:
    """One word, on one line, that no POSIX shell expands."""
    if word.isprintable():
        return shlex.quote(word)
    octal = (f"\\0{byte:03o}" for byte in word.encode(errors="surrogateescape"))
    return f"\"$(printf %b '{''.join(octal)}')\""


def as_typed(text: str) -> str:
    return text.replace(STORED_POINT, ".")


def one_line(text: str) -> str:
    """A heading may hold a line break, or a character that a terminal obeys."""
    return "".join(c if c.isprintable() else " " for c in as_typed(text))


def listed(items: Sequence[object], most: int = 12) -> str:
    return ", ".join(map(str, items[:most])) + (", ..." if len(items) > most else "")
