"""The marks and words by which people say that a value is censored.

A *mark* stands in the value's own cell, as in <0.5, 0.5 U or 400+. A *flag* stands in a column of
its own, as "non-detect" or "suspended" does. The library and the file readers both take their
vocabulary from here, so that a text means the same in a list as in a file.

Every pattern is matched against normalised text: lower case, single spaces, and < or > for ≤ or ≥.
"""

import re
import unicodedata
from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array

OBSERVED = "observed"
RIGHT = "right"  # the true value is more than the one shown
LEFT = "left"  # the true value is less than the one shown
STATUSES = (OBSERVED, RIGHT, LEFT)

# In a text file, the point in 1.234 may separate thousands. A number that a workbook stores has no
# such doubt, so it is turned into text with this rare character (a raised dot) as its point.
STORED_POINT = "\u2e33"

# A number in any country's spelling: 0.5, -,5, 1 234,5, 1'234.5 or 2e-3.
NUMERAL = (
    r"[-+−–]?"  # a sign
    rf"[.,{STORED_POINT}]?\d"  # the first digit, perhaps after a decimal mark
    rf"[\d.,·{STORED_POINT}'’ ]*?"  # more digits, decimal marks and thousands separators
    r"(?:e[-+]?\d+)?"  # an exponent
)


def _any_of(*patterns: str) -> str:
    return f"(?:{'|'.join(patterns)})"


_LOWER_LIMIT = _any_of(
    r"[lm]?l?o[dq]",  # LOD, LOQ, LLOQ: a limit of detection or of quantification
    r"[mi]?dl",  # DL, MDL, IDL: a detection limit
    r"[mp]?[qr]l",  # QL, PQL, RL, MRL: a quantitation or reporting limit
    r"(?:the )?(?:detection )?limit(?: of detection)?",
    r"detection",
)
_NOT_DETECTED = _any_of(
    r"n[./]?d\.?",  # ND, n.d., N/D
    r"non ?detect(?:ed|s)?",
    r"not detected",
    r"undetected",
    r"b[dq]l",  # BDL, BQL: below the detection or quantitation limit
    r"bl?lo?[dq]",  # BLD, BLQ, BLOQ, BLLOQ
    rf"(?:<|below) ?{_LOWER_LIMIT}",  # <LOD, below the detection limit
    r"(?:present )?below quanti\w+ limit",
)
_ABOVE_LIMIT = _any_of(
    r"aloq|alq",  # above the limit of quantification
    r"tntc",  # too numerous to count
    r"(?:>|above) ?(?:u?loq|limit)",  # >ULOQ, above limit
    r"(?:present )?above quanti\w+ limit",
)
# Fragments of a remark that a unit outlived its test, such as "still running" or "withdrawn".
_SURVIVED = _any_of(
    r"suspen|still |not? fail|intact|unbroken|survived|run ?out",
    r"withdr|lost to|removed|pulled",
    r"end of (?:test|study)|(?:test|study) (?:ended|stopped)",
)
_SPEAKS_OF_CENSORING = re.compile(
    _any_of(r"(?<!un)censor", _SURVIVED, r"[<>]", rf"\b{_any_of(_NOT_DETECTED, _ABOVE_LIMIT)}\b")
)

# Flags that have one meaning wherever they stand. Laboratories write U or UJ for "undetected",
# and J for a value that was detected but only estimated.
_UNAMBIGUOUS_FLAGS = {
    LEFT: re.compile(rf"<=?|uj?|lt|less than|left censored|{_NOT_DETECTED}"),
    RIGHT: re.compile(
        rf">=?|\+|gt|greater than|right censored|suspen(?:ded|sion|d)|run ?out|{_ABOVE_LIMIT}"
    ),
    OBSERVED: re.compile(r"=?|observed|exact|uncensored|detect(?:ed)?|fail(?:ed|ure)?|j"),
}
# Everyday words, which are flags only in a column that is known to be the status.
_STATUS_COLUMN_FLAGS = {
    LEFT: re.compile(r"left"),
    RIGHT: re.compile(r"right|alive|surviv(?:ed|or)|running|working|withdrawn"),
    OBSERVED: re.compile(r"dead|died|death|event"),
}
# A column that holds one of these words is a status, whatever its heading.
_TECHNICAL_TERMS = {OBSERVED, "exact", "interval"}


class _FlagPair(NamedTuple):
    """Two flags that have a meaning only when a column holds both."""

    observed: str
    censored: str
    side: str
    needs_status_column: bool = False


_FAILURE_WORDS = ("failed", "failure", "fail", "dead", "died", "event")
_FLAG_PAIRS = [
    _FlagPair("f", "s", RIGHT),  # failed, suspended
    _FlagPair("f", "c", RIGHT, needs_status_column=True),  # also grades, or scales of temperature
    _FlagPair("d", "nd", LEFT),  # detected, not detected
    _FlagPair("d", "u", LEFT),  # detected, undetected
    *(_FlagPair(word, "censored", RIGHT) for word in _FAILURE_WORDS),
]

_NUMBER = rf"(?P<number>{NUMERAL})"
_MARKED_NUMBERS = [
    # <0.5, (<=0.5), ND <0.5, <0.5 U
    (LEFT, re.compile(rf"(?:{_NOT_DETECTED} ?)?\(?<=? ?{_NUMBER}\)?(?: ?uj?)?")),
    # ND (0.5), ND at 0.5, BDL: 0.5, U 0.5
    (LEFT, re.compile(rf"(?:{_NOT_DETECTED}|u)(?: ?[(\[@:]| at| ) ?{_NUMBER} ?[)\]]?")),
    # 0.5 U, 0.5 (ND)
    (LEFT, re.compile(rf"{_NUMBER} ?\(?(?:uj?|{_NOT_DETECTED})\)?")),
    # >400, >= 400
    (RIGHT, re.compile(rf">=? ?{_NUMBER}")),
    # 400+
    (RIGHT, re.compile(rf"{_NUMBER} ?\+")),
    # 0.3 J
    (OBSERVED, re.compile(rf"{_NUMBER} ?j")),
]
_INEQUALITY_SIGNS = str.maketrans({"≤": "<", "≦": "<", "⩽": "<", "≥": ">", "≧": ">", "⩾": ">"})
_JOIN_BETWEEN_LETTERS = re.compile(r"(?<=[a-z])[-_](?=[a-z])")


class MarkedValue(NamedTuple):
    status: str
    numeral: str  # empty if the mark stands alone, as ND may


class Levels(NamedTuple):
    entries: list[str]  # the distinct texts, in order of appearance
    indices: Array  # for each text, its index in `entries`


def split_mark(text: str) -> MarkedValue | None:
    """Returns the status and the number of a text such as <0.5, or None if it has no mark."""
    normalised = _normalise(text)
    for status, pattern in _MARKED_NUMBERS:
        if match := pattern.fullmatch(normalised):
            return MarkedValue(status, match["number"])
    words = _as_words(text)
    if words == "<" or re.fullmatch(_NOT_DETECTED, words):
        return MarkedValue(LEFT, "")
    if re.fullmatch(_ABOVE_LIMIT, words):
        return MarkedValue(RIGHT, "")
    return None


def meanings(entries: list[str], is_status: bool) -> list[str | None]:
    """Returns the status that each of a column's distinct entries means, or None if it is unclear.

    `is_status` says that the column is known to be the status, which gives a meaning to everyday
    words such as "left" and "alive".
    """
    flags = [_as_words(entry) for entry in entries]
    paired = _paired_meanings(flags, is_status)
    is_known_status = is_status or not _TECHNICAL_TERMS.isdisjoint(flags)
    return [paired.get(flag) or _meaning_alone(flag, is_known_status) for flag in flags]


def suggests_censoring(text: str) -> bool:
    """Returns whether a flag or a remark speaks of censoring, as "still running" does."""
    words = _as_words(text)
    if _SPEAKS_OF_CENSORING.search(words):
        return True
    return any(_UNAMBIGUOUS_FLAGS[side].fullmatch(words) for side in (LEFT, RIGHT))


def levels(texts: Array) -> Levels:
    """Returns the distinct texts in order of appearance, and each text's index among them.

    A long column usually has few distinct texts, so slow work is done once for each of those and
    spread over the rows by indexing.
    """
    all_texts = texts.tolist()
    index_of = {text: index for index, text in enumerate(dict.fromkeys(all_texts))}
    indices = np.fromiter(map(index_of.__getitem__, all_texts), np.int32, len(all_texts))
    return Levels(list(index_of), indices)


def _paired_meanings(flags: list[str], is_status: bool) -> dict[str, str]:
    """Returns the status of each flag whose partner is also among `flags`."""
    statuses = {}
    for pair in _FLAG_PAIRS:
        if pair.needs_status_column and not is_status:
            continue
        if pair.observed in flags and pair.censored in flags:
            statuses[pair.observed] = OBSERVED
            statuses[pair.censored] = pair.side
    return statuses


def _meaning_alone(flag: str, is_status: bool) -> str | None:
    """Returns the status that a flag means without a partner, or None if it means none."""
    vocabularies = [_UNAMBIGUOUS_FLAGS]
    if is_status:
        vocabularies.append(_STATUS_COLUMN_FLAGS)
    for vocabulary in vocabularies:
        for status, pattern in vocabulary.items():
            if pattern.fullmatch(flag):
                return status
    return None


def _normalise(text: str) -> str:
    """Returns the text in lower case, with single spaces and plain forms of signs and digits."""
    plain = unicodedata.normalize("NFKC", text).translate(_INEQUALITY_SIGNS)
    return " ".join(plain.casefold().split())


def _as_words(text: str) -> str:
    """Returns the normalised text with its words apart, so that Non-Detect is "non detect"."""
    return _JOIN_BETWEEN_LETTERS.sub(" ", _normalise(text))
