"""What a reader notes, doubts or refuses, and the options that it offers to settle the matter."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from truncens.errors import InputError
from truncens.marks import STORED_POINT


class Option(NamedTuple):
    """An option of the command, such as Option("--read-as", ("ND", "<0.5"))."""

    name: str
    values: tuple[str, ...]


class Offer(NamedTuple):
    """The options that the user should add if `condition`, a clause in English, is true.

    Offers are ranked by `penalty`, which is 0 if the headings support the offer, and grows as it
    becomes less plausible. The scale is set by leaving one column of numbers unexplained, which
    costs 1.
    """

    condition: str
    options: Sequence[Option]
    penalty: float = 0


class FileError(InputError):
    """A fault in a user's file. `row` is the number of the row at fault, if there is one."""

    def __init__(self, cause: str, row: int | None = None, offers: Sequence[Offer] = ()) -> None:
        super().__init__(as_typed(cause))
        self.row = row
        self.offers = offers


class NotNumberError(FileError):
    """A cell holds text where a number must stand."""


class Doubt(NamedTuple):
    """Something that is likely to change the answer. The user sees it as a warning."""

    cause: str
    offers: Sequence[Offer] = ()
    column: str = ""  # the unused column that it is about, if --ignore-column would settle it


@dataclass
class Log:
    """The notes and doubts about one file. A function that is given the log may add to it."""

    notes: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def note(self, text: str) -> None:
        self.notes.append(text)

    def doubt(self, cause: str, offers: Sequence[Offer] = ()) -> None:
        self.doubts.append(Doubt(cause, offers))


def offer(condition: str, name: str, *values: str, penalty: float = 0) -> Offer:
    """Returns the offer of a single option, given as its name and its values."""
    return Offer(condition, [Option(name, values)], penalty)


def as_typed(text: str) -> str:
    """Returns the text as its user knows it, with an ordinary point in a workbook's numbers."""
    return text.replace(STORED_POINT, ".")


def one_line(text: str) -> str:
    """Returns the text with a space for each line break, or character that a terminal obeys."""
    return "".join(character if character.isprintable() else " " for character in as_typed(text))


def listed(items: Sequence[object], most: int = 12) -> str:
    """Returns the first `most` items, joined by commas and followed by dots if there are more."""
    text = ", ".join(map(str, items[:most]))
    if len(items) > most:
        text += ", ..."
    return text
