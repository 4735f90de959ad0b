"""From the text of a cell to its numeral: the user's own words, a unit, and a mark of censoring.

`odd` has the places of the cells that hold more than a plain number can. Only they need a look.
"""

import re

import numpy as np
from numpy import strings

from truncens import marks
from truncens.marks import STATUSES
from truncens.numerics.arrays import Array
from truncens.readers.column import TEXT, Column
from truncens.readers.layout.grid import Grid
from truncens.readers.numerals import beyond_digits, is_known_unit, split_unit
from truncens.readers.problems import FileError
from truncens.readers.request import Request, as_code

OBSERVED, RIGHT, LEFT = range(3)  # places in STATUSES
SKIP = "skip"
_END = rf"-?[\d.,{marks.STORED_POINT}]*\d"
RANGE = re.compile(rf"[\[(]? ?({_END}) ?(?:[-–;]|to|, |\.\.) ?({_END}) ?[\])]?")


def rows_holding(column: Column, word: str) -> Array:
    return np.array([as_code(entry) == as_code(word) for entry in column.entries])[column.places]


def as_meant(column: Column, request: Request) -> Array:
    texts = column.texts
    for word, meaning in request.read_as.items():
        if meaning != SKIP:  # its point is decimal, whatever the file's is
            exact = re.sub(r"\.(?=\d)", marks.STORED_POINT, meaning)
            texts = np.where(rows_holding(column, word), np.array(exact, TEXT), texts)
    return texts


def without_unit(grid: Grid, heading: str, texts: Array, odd: Array) -> tuple[Array, str]:
    """A lone letter may be a flag, so it is a unit only if every number has it."""
    odd = odd[beyond_digits(strings.lstrip(texts[odd], "<>"))]
    entries, places = marks.levels(texts[odd])
    split = [split_unit(entry) for entry in entries]
    units = list(dict.fromkeys(unit for _, unit in split if unit))
    if not units:
        return texts, ""
    has = np.array([unit == units[0] for _, unit in split])[places]
    if len(units) > 1 and all(map(is_known_unit, units[:2])):
        cause = f"{heading} has the units {units[0]!r} and {units[1]!r}; give every value in one"
        raise FileError(cause, grid.rows[odd[np.argmax(~has)]])
    numbers = strings.str_len(texts) > strings.str_len(strings.strip(texts, "0123456789"))
    numbers[odd] = np.array([bool(re.search(r"\d", entry)) for entry in entries])[places]
    if not (is_known_unit(units[0]) or has.sum() == numbers.sum() > 1):
        return texts, ""
    bare = texts.copy()
    bare[odd[has]] = np.array([text for text, _ in split], TEXT)[places[has]]
    grid.notes.append(f"took {units[0]!r} as the unit of {heading!r}")
    return bare, units[0]


def split_ranges(texts: Array, odd: Array) -> tuple[Array, Array | None]:
    """For a cell such as [1-3], its lower end; and the upper ends, if any cell has one."""
    odd = np.union1d(odd[beyond_digits(texts[odd])], np.flatnonzero(strings.rfind(texts, "-") > 0))
    entries, places = marks.levels(texts[odd])
    found = [RANGE.fullmatch(entry) for entry in entries]
    if not any(found):
        return texts, None
    low, high = texts.copy(), np.full(len(texts), "", TEXT)
    ends = [each.groups() if each else (e, "") for each, e in zip(found, entries, strict=True)]
    low[odd], high[odd] = np.array(ends, TEXT)[places].T
    return low, high


def split_marks(texts: Array, odd: Array) -> tuple[Array, Array]:
    """Each cell's numeral, which is empty for a bare ND, and the status that its mark gives."""
    status = np.zeros(len(texts), np.int8)
    if not len(odd):
        return texts, status
    numerals = texts.copy()
    for sign, side in (("<", LEFT), (">", RIGHT)):  # the common forms, at once
        rest = strings.replace(texts[odd], sign, "", 1)
        simple = strings.startswith(texts[odd], sign) & ~beyond_digits(rest)
        numerals[odd[simple]], status[odd[simple]], odd = rest[simple], side, odd[~simple]
    if len(odd):
        entries, places = marks.levels(texts[odd])
        split = [marks.split_mark(entry) or (marks.OBSERVED, entry) for entry in entries]
        status[odd] = np.array([STATUSES.index(word) for word, _ in split])[places]
        numerals[odd] = np.array([numeral.strip() for _, numeral in split], texts.dtype)[places]
    return numerals, status
