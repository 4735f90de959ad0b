"""Tests and conversions of a whole column's cells at once.

A file may have millions of rows, so these work in numpy, with no Python loop over the rows.
"""

import numpy as np
from numpy import strings

from truncens import marks
from truncens.marks import STORED_POINT
from truncens.numerics.arrays import Array, pieces
from truncens.readers.numerals import parse_numeral

TEXT = np.dtypes.StringDType()

_NUMBER_CHARACTERS = f"0123456789.,·{STORED_POINT}+-eE"
_COMMONEST_NUMBER_CHARACTERS = b"0123456789.,-"


def is_among(texts: Array, words: list[str]) -> Array:
    """Returns whether each text is one of a few short words."""
    found = np.zeros(len(texts), bool)
    short = np.flatnonzero(strings.str_len(texts) <= max(map(len, words)))
    candidates = texts[short]
    for word in words:
        found[short[candidates == word]] = True
    return found


def has_extra_text(texts: Array) -> Array:
    """Returns whether each text holds something that no bare number has, such as a mark or unit."""
    found = np.zeros(len(texts), bool)
    for piece in pieces(len(texts)):
        # Most pieces hold only bare numbers, which one pass over their bytes can show.
        joined = "".join(texts[piece].tolist()).encode()
        if joined.translate(None, delete=_COMMONEST_NUMBER_CHARACTERS):
            rest = strings.lstrip(texts[piece], _NUMBER_CHARACTERS)
            found[piece] = (rest != "") | strings.endswith(texts[piece], "+")
    return found


def numbers_or_nan(texts: Array) -> Array:
    """Returns the number that each text spells, or NaN if it spells none.

    It takes the mark in 1,234 as decimal, so it serves to judge a column but not to fit it.
    """
    try:
        return texts.astype(float)
    except ValueError:
        entries, indices = marks.levels(texts)
        numerals = map(parse_numeral, entries)
        return np.array([numeral.value if numeral else np.nan for numeral in numerals])[indices]
