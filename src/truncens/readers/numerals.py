"""Numbers as people write them, with a decimal point or a decimal comma."""

import re
from array import array
from typing import Any

from truncens.readers.source import FileError

_PLAIN = re.compile(r"[+-]?(?:[0-9]+([.,])?[0-9]*|([.,])[0-9]+)(?:[eE][+-]?[0-9]+)?")
# 1,234 and 1.234 can each be read in two ways.
_TWO_WAYS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(
    r"[+-]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]+)?"
)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})
MARKS = {".": "point", ",": "comma"}
_OTHER = {".": ",", ",": "."}


class Numerals:
    """Reads one file's cells, and settles its decimal mark from all of them together."""

    def __init__(self, decimal: str | None, semicolons: bool) -> None:
        self.semicolons = semicolons
        # The first proof of each decimal mark, and the cells that wait for one.
        self.proof = {mark: "--decimal says so" for mark in MARKS if MARKS[mark] == decimal}
        self.undecided: dict[str, tuple[str, int]] = {}
        self.waiting: dict[tuple[str, int], tuple[array[float], array[int]]] = {}

    def append(self, column: "array[float]", cell: Any, name: str, row: int) -> None:
        if not isinstance(cell, str):
            column.append(cell)
            return
        text = cell if cell.isascii() else cell.translate(_TYPOGRAPHY)
        if plain := _PLAIN.fullmatch(text):
            mark = plain[1] or plain[2]
            if mark and _TWO_WAYS.fullmatch(text):
                self.undecided.setdefault(mark, (cell, row))
                self.waiting.setdefault((mark, id(column)), (column, array("q")))[1].append(
                    len(column)
                )
                mark = None
        elif grouped := _GROUPED.fullmatch(text):
            mark, text = grouped[2] or _OTHER.get(grouped[1]), text.replace(grouped[1], "")
        elif not cell:
            raise FileError(f"{name} is empty; fill it in or delete the row", row)
        elif cell.startswith("="):
            raise FileError(f"{name} is a formula with no stored result; recalculate and save", row)
        else:
            raise FileError(f"{name} is {cell[:40]!r}, which is not a number", row)
        if mark and mark not in self.proof:
            if self.proof:
                raise FileError(
                    f"{cell!r} has a decimal {MARKS[mark]}, but the mark is a "
                    f"{MARKS[_OTHER[mark]]} ({self.proof[_OTHER[mark]]})",
                    row,
                )
            self.proof[mark] = f"{cell!r} in row {row}"
        column.append(float(text.replace(",", ".")))

    def settle(self) -> None:
        """Reread as thousands the waiting cells whose mark proved not to be the decimal one."""
        for mark, (cell, row) in self.undecided.items():
            given = "--decimal says so" in self.proof.values()
            if mark in self.proof or (not self.proof and mark == "." and not self.semicolons):
                continue
            # A lone 1.234 among decimal commas may as well be a slip as a thousand.
            if not given:
                raise FileError(
                    f"{cell!r} may have a decimal {MARKS[mark]} or a thousands separator; say "
                    "which mark is decimal with --decimal point or --decimal comma",
                    row,
                )
            for (waiting_mark, _), (column, places) in self.waiting.items():
                if waiting_mark == mark:
                    for place in places:
                        column[place] = round(column[place] * 1000)
