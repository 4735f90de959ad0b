"""Numbers as people write them in one cell: with either decimal mark, and perhaps with a unit.

One cell cannot always say what it means: 1,234 may be a little over one, or over a thousand. This
module reports the ambiguity, and `values.decimal_mark` settles it from the whole file.
"""

import re
from typing import NamedTuple

from truncens import marks
from truncens.marks import STORED_POINT

OTHER_DECIMAL_MARK = {".": ",", ",": "."}

_DECIMAL_MARK = f"([.,·{STORED_POINT}])"
# 12, 12., -1,5, .5 or 1.5e-3. Whichever of the two groups matches holds the decimal mark.
_UNGROUPED = re.compile(
    rf"""
    [+-]?
    (?: [0-9]+ {_DECIMAL_MARK}? [0-9]* | {_DECIMAL_MARK} [0-9]+ )
    (?: [eE] [+-]? [0-9]+ )?
    """,
    re.VERBOSE,
)
# 1,234,567 or 1.234,5 or 1 234.5 or 1'234
_GROUPED = re.compile(
    r"""
    [+-]? [1-9] [0-9]{0,2}
    (?P<separator> [., '’] ) [0-9]{3}
    (?: (?P=separator) [0-9]{3} )*
    (?: (?!(?P=separator)) (?P<decimal_mark> [.,] ) [0-9]+ )?
    """,
    re.VERBOSE,
)
# 1,234 or 123.456, whose mark may be decimal or may separate thousands. But not 0.123 or 1234.567.
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
# Typeset minus signs, and the fixed and thin spaces that separate thousands.
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})

_EXPONENT = r"(?:[eE][-+]?\d+)?"
_END = rf"-?[\d.,{STORED_POINT}]*\d{_EXPONENT}"
_END_WITHOUT_COMMA = rf"-?[\d.{STORED_POINT}]*\d{_EXPONENT}"
_BETWEEN_ENDS = r"(?:[-–;]|to|, |\.\.)"
# 1-3, 1 to 3, 1..3, [1; 3] or (1, 3]
RANGE = re.compile(rf"[\[(]? ?(?P<bottom>{_END}) ?{_BETWEEN_ENDS} ?(?P<top>{_END}) ?[\])]?")
# (1,3] or [1,3], as R's `cut` writes them. Between matching brackets, the comma may be decimal.
COMMA_RANGE = re.compile(
    rf"[\[(](?P<bottom>{_END_WITHOUT_COMMA}),(?P<top>{_END_WITHOUT_COMMA})[\])]"
)
# (-Inf,1] and (5, inf], as R and pandas write the first and the last class
_OPEN_RANGES = {
    marks.LEFT: re.compile(rf"[\[(]-inf[,;] *(?P<end>{_END})[\])]", re.IGNORECASE),
    marks.RIGHT: re.compile(rf"[\[(](?P<end>{_END})[,;] *\+?inf[\])]", re.IGNORECASE),
}

_MEANT_AS_VALUE = re.compile(
    r"""
      [<>≤≥=~\s]* [-+−–]? [.,]? \d \S*   # a word that starts like a number: ~5, 400*, 1-3
    | [-+]? inf
    | nan? | n/a | null | none | [-.?]   # a missing value
    | \# \S+ [!?A]                       # a spreadsheet's error, such as DIV/0! or N/A after a hash
    """,
    re.VERBOSE | re.IGNORECASE,
)
# 0.5 mg/L, <0.5mg/L, 400+ hours or 0.5 mg/L U
_WITH_UNIT = re.compile(
    rf"(?P<number>[<>≤≥=]* ?{marks.NUMERAL}\+?) ?"
    r"(?P<unit>(?:[^\W\d]|[%°‰/])"  # a unit starts with a letter or a symbol,
    r"(?:[^\s,;|+]| (?!\d))*?)"  # and stops before a delimiter or another number
    r"(?P<mark> uj?| j|\+|)",
    re.IGNORECASE,
)
# 1-3 mg/L or (1,3] h. Whether the first part is a range is tested afterwards.
_RANGE_WITH_UNIT = re.compile(
    r"(?P<number>[-\d.\[(].{0,60}?[\d\])]) ?(?P<unit>(?:[^\W\d]|[%°‰/])[^\s,;|+]*)(?P<mark>)"
)
# Units that cannot be mistaken for flags, as a lone letter can.
_KNOWN_UNIT = re.compile(
    r"""
      \S+ / \S+ (?<!n/a)                 # a ratio, such as mg/L
    | [mμunpck] [gmls]                   # a prefix and a base unit: mg, μm, ml, ns
    | pp[mbt] | [kmg]pa | psi | kn | °. | cfu
    | hrs? | hours | min | days | cycles
    """,
    re.VERBOSE | re.IGNORECASE,
)


class Numeral(NamedTuple):
    value: float  # if it is ambiguous, with its mark taken as decimal
    decimal_mark: str | None  # the one that it shows, or that its thousands separator implies
    is_ambiguous: bool  # its mark could also be a thousands separator


class Quantity(NamedTuple):
    number: str  # with any mark of censoring
    unit: str  # empty if there is none


def parse_numeral(cell: str) -> Numeral | None:
    """Returns the number that a cell spells, or None if it holds anything else."""
    text = cell if cell.isascii() else cell.translate(_TYPOGRAPHY)
    if ungrouped := _UNGROUPED.fullmatch(text):
        decimal_mark = ungrouped[1] or ungrouped[2]
        return Numeral(_to_float(text), decimal_mark, bool(_AMBIGUOUS.fullmatch(text)))
    if grouped := _GROUPED.fullmatch(text):
        separator = grouped["separator"]
        decimal_mark = grouped["decimal_mark"] or OTHER_DECIMAL_MARK.get(separator)
        return Numeral(_to_float(text.replace(separator, "")), decimal_mark, is_ambiguous=False)
    return None


def is_numeral(cell: str) -> bool:
    return parse_numeral(cell) is not None


def looks_numeric(cell: str) -> bool:
    """Returns whether a cell was meant as a value, or as a missing one, and so is no heading."""
    if not cell:
        return False
    return bool(_MEANT_AS_VALUE.fullmatch(cell) or marks.split_mark(cell) or has_known_unit(cell))


def without_mark(cell: str) -> str:
    """Returns the cell without its mark of censoring: 0.5 for <0.5, and nothing for ND."""
    marked = marks.split_mark(cell)
    return marked.numeral if marked else cell


def split_unit(cell: str) -> Quantity:
    """Returns the cell's number, and the text after it that may be a unit."""
    if is_numeral(cell) or _is_bare_range(cell) or marks.split_mark(cell):
        return Quantity(cell, "")
    match = _WITH_UNIT.fullmatch(cell) or _match_range_with_unit(cell)
    if not match or marks.suggests_censoring(match["unit"]):
        return Quantity(cell, "")
    # Folding the case also makes the micro sign and the Greek mu one letter.
    return Quantity(match["number"].strip() + match["mark"], match["unit"].casefold())


def is_known_unit(unit: str) -> bool:
    return bool(_KNOWN_UNIT.fullmatch(unit))


def has_known_unit(cell: str) -> bool:
    """Returns whether a cell is one number and a unit. A range such as 0-10 cm may be a heading."""
    number, unit = split_unit(cell)
    return is_known_unit(unit) and not _is_bare_range(number)


def is_range(cell: str) -> bool:
    """Returns whether a cell is a range such as 1-3 or (1,3], perhaps with a known unit."""
    number, unit = split_unit(cell)
    return _is_bare_range(number) and (not unit or is_known_unit(unit))


def split_open_range(cell: str) -> marks.MarkedValue | None:
    """Returns the censored value that a range with an infinite end is: (5,Inf] is >5."""
    for status, pattern in _OPEN_RANGES.items():
        if match := pattern.fullmatch(cell):
            return marks.MarkedValue(status, match["end"])
    return None


def _is_bare_range(text: str) -> bool:
    return bool(RANGE.fullmatch(text) or COMMA_RANGE.fullmatch(text) or split_open_range(text))


def _match_range_with_unit(cell: str) -> re.Match[str] | None:
    match = _RANGE_WITH_UNIT.fullmatch(cell)
    return match if match and _is_bare_range(match["number"]) else None


def _to_float(ungrouped: str) -> float:
    return float(re.sub(_DECIMAL_MARK, ".", ungrouped))
