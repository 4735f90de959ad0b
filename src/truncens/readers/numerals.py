"""Numbers as people write them, with a decimal point or a decimal comma."""

import re

import numpy as np
from numpy import strings

from truncens import marks
from truncens.marks import STORED_POINT
from truncens.numerics.arrays import Array, pieces
from truncens.readers.problems import FileError, NotNumberError

_POINT = f"([.,·{STORED_POINT}])"
_PLAIN = re.compile(rf"[+-]?(?:[0-9]+{_POINT}?[0-9]*|{_POINT}[0-9]+)(?:[eE][+-]?[0-9]+)?")
# 1,234 and 1.234 can each be read in two ways.
_TWO_WAYS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(
    r"[+-]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]+)?"
)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})
_NUMERIC = re.compile(
    r"[<>≤≥=~\s]*[-+−–]?[.,]?\d\S*|[-+]?inf|nan?|n/a|null|none|#\S+[!?A]|[-.?]", re.IGNORECASE
)
_WITH_UNIT = re.compile(
    rf"(?i)([<>≤≥=]* ?{marks.NUMERAL}\+?) ?((?:[^\W\d]|[%°‰/])(?:[^\s,;|+]| (?!\d))*?)( uj?| j|\+|)"
)
# Unlike a lone letter, these cannot be flags.
_KNOWN_UNIT = re.compile(
    r"(?i)\S+/\S+(?<!n/a)|[mμunpck][gmls]|pp[mbt]|[kmg]pa|psi|kn|°.|hrs?|hours|min|days|cycles|cfu"
)
MARKS = {".": "point", ",": "comma"}
_OTHER = {".": ",", ",": "."}
MISSING = ["", "NA", "na", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", ".", "-"]


def looks_numeric(cell: str) -> bool:
    """Whether a cell is, or was meant as, a value or a missing one, and so is not a heading."""
    return bool(_NUMERIC.fullmatch(cell) or (cell and marks.split_mark(cell)) or has_unit(cell))


def is_numeral(text: str) -> bool:
    return _spelling(text) is not None


def unmarked(cell: str) -> str:
    """The cell without its mark of censoring, if it has one."""
    return (marks.split_mark(cell) or ("", cell))[1]


def split_unit(cell: str) -> tuple[str, str]:
    """The cell without what may be a unit after its number, and that unit."""
    found = None if is_numeral(cell) or marks.split_mark(cell) else _WITH_UNIT.fullmatch(cell)
    if not found or marks.suggests_censoring(found[2]):
        return cell, ""
    return found[1].strip() + found[3], found[2].casefold()  # which also makes the two µ one


def is_known_unit(unit: str) -> bool:
    return bool(_KNOWN_UNIT.fullmatch(unit))


def has_unit(cell: str) -> bool:
    return is_known_unit(split_unit(cell)[1])


def among(texts: Array, entries: list[str]) -> Array:
    found = np.zeros(len(texts), bool)
    short = np.flatnonzero(strings.str_len(texts) <= max(map(len, entries)))
    candidates = texts[short]
    for entry in entries:
        found[short[candidates == entry]] = True
    return found


def beyond_digits(texts: Array) -> Array:
    """Which cells hold more than a plain number can."""
    found = np.zeros(len(texts), bool)
    for part in pieces(len(texts)):
        # Most pieces can be cleared at a glance.
        if "".join(texts[part].tolist()).encode().translate(None, b"0123456789.,-"):
            rest = strings.lstrip(texts[part], f"0123456789.,·{STORED_POINT}+-eE")
            found[part] = (rest != "") | strings.endswith(texts[part], "+")
    return found


def numbers_or_nan(texts: Array) -> Array:
    """A column that is judged, not fitted: NaN for what is no number."""
    try:
        return texts.astype(float)
    except ValueError:
        entries, places = marks.levels(texts)
        spelt = map(_spelling, entries)
        return np.array([spelling[0] if spelling else np.nan for spelling in spelt])[places]


def _spelling(cell: str) -> tuple[float, str | None, bool] | None:
    """The number, its decimal mark, and whether that could be a thousands separator."""
    text = cell if cell.isascii() else cell.translate(_TYPOGRAPHY)
    two_ways = False
    if plain := _PLAIN.fullmatch(text):
        mark, two_ways = plain[1] or plain[2], bool(_TWO_WAYS.fullmatch(text))
    elif grouped := _GROUPED.fullmatch(text):
        mark, text = grouped[2] or _OTHER.get(grouped[1]), text.replace(grouped[1], "")
    else:
        return None
    return float(re.sub(_POINT, ".", text)), mark, two_ways


def _at_once(texts: Array) -> tuple[Array, dict[str, Array], Array] | None:
    """What `_spelling` gives for each cell, if all are plain numbers."""
    if beyond_digits(texts).any():
        return None
    at = {mark: strings.find(texts, mark) for mark in MARKS}
    try:
        values = (strings.replace(texts, ",", ".") if at[","].max() >= 0 else texts).astype(float)
    except ValueError:
        return None
    place = np.maximum(*at.values())
    two_ways = (place > 0) & (strings.str_len(texts) - place == 4)
    unsigned = strings.lstrip(texts[two_ways], "+-")
    two_ways[two_ways] = (
        (strings.str_len(unsigned) <= 7)
        & (unsigned >= "1")
        & strings.isdigit(strings.replace(strings.replace(unsigned, ",", ""), ".", ""))
    )
    return values, {mark: places >= 0 for mark, places in at.items()}, two_ways


def not_a_number(name: str, cell: str) -> str:
    return f"{name} is {cell[:40]!r}, which is not a number" if cell else f"{name} is empty"


def _one_by_one(texts: Array, name: str, rows: Array) -> tuple[Array, dict[str, Array], Array]:
    entries, places = marks.levels(texts)
    spelt = []
    for i, cell in enumerate(entries):
        if (spelling := _spelling(cell)) is None:
            row = rows[np.argmax(places == i)]
            if cell.startswith("="):
                cause = "is a formula with no stored result; recalculate and save"
                raise FileError(f"{name} {cause}", row)
            raise NotNumberError(not_a_number(name, cell), row)
        spelt.append(spelling)
    values, used, two_ways = (np.array(part) for part in zip(*spelt, strict=True))
    return values[places], {mark: (used == mark)[places] for mark in MARKS}, two_ways[places]


class Numerals:
    """Reads one file's columns, and settles its decimal mark from all of them together."""

    def __init__(self, rows: Array, decimal: str | None, semicolons: bool) -> None:
        self.rows, self.given, self.semicolons = rows, decimal is not None, semicolons
        # The first proof of each decimal mark, and the cells that wait for one.
        self.proof = {mark: "--decimal says so" for mark in MARKS if MARKS[mark] == decimal}
        self.waiting: list[tuple[str, Array, Array, str]] = []

    def read(self, texts: Array, name: str, absent: Array | None = None) -> Array:
        """The numbers, with NaN where `absent`. `settle` may yet change them in place."""
        if absent is not None and absent.any():
            texts = np.where(absent, "0", texts)
        values, has, two_ways = _at_once(texts) or _one_by_one(texts, name, self.rows)
        proofs = [
            (int(np.argmax(sure)), mark) for mark in MARKS if (sure := has[mark] & ~two_ways).any()
        ]
        for i, mark in sorted(proofs):
            if other := self.proof.get(_OTHER[mark]):
                raise FileError(
                    f"{texts[i]!r} has a decimal {MARKS[mark]}, but the mark is a "
                    f"{MARKS[_OTHER[mark]]} ({other})",
                    self.rows[i],
                )
            self.proof.setdefault(mark, f"{texts[i]!r} in row {self.rows[i]}")
        for mark in MARKS:
            if len(places := np.flatnonzero(has[mark] & two_ways)):
                self.waiting.append((mark, values, places, texts[places[0]]))
        if absent is not None:
            values[absent] = np.nan
        return values

    def settle(self) -> None:
        """Reread as thousands the waiting cells whose mark proved not to be the decimal one."""
        for mark, values, places, cell in self.waiting:
            if mark in self.proof or (not self.proof and mark == "." and not self.semicolons):
                continue
            # A lone 1.234 among decimal commas may as well be a slip as a thousand.
            if not self.given:
                raise FileError(
                    f"{cell!r} may have a decimal {MARKS[mark]} or a thousands separator; say "
                    "which mark is decimal with --decimal point or --decimal comma",
                    self.rows[places[0]],
                )
            values[places] = np.round(values[places] * 1000)
