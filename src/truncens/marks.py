"""The marks and words by which people say that a value is censored."""

import re
import unicodedata

import numpy as np

from truncens.numerics.arrays import Array

OBSERVED, RIGHT, LEFT = STATUSES = ("observed", "right", "left")
# A workbook's numbers are written with this point, which cannot be a thousands separator.
STORED_POINT = "\u2e33"

_LIMIT = (
    r"(?:[lm]?l?o[dq]|[mi]?dl|[mp]?[qr]l|(?:the )?(?:detection )?limit(?: of detection)?|detection)"
)
_NOT_DETECTED = (
    r"n[./]?d\.?|non ?detect(?:ed|s)?|not detected|undetected|b[dq]l|bl?lo?[dq]"
    rf"|(?:<|below) ?{_LIMIT}|(?:present )?below quanti\w+ limit"
)
_ABOVE = r"aloq|alq|tntc|(?:>|above) ?(?:u?loq|limit)|(?:present )?above quanti\w+ limit"
_SURVIVED = (
    "suspen|still |not? fail|intact|unbroken|survived|withdr|run ?out|lost to|end of (?:test|study)"
    "|(?:test|study) (?:ended|stopped)|removed|pulled"
)
# Wherever they stand, these have one meaning.
_PLAIN = {
    LEFT: re.compile(rf"<=?|uj?|lt|less than|left censored|{_NOT_DETECTED}"),
    RIGHT: re.compile(
        rf">=?|\+|gt|greater than|right censored|suspen(?:ded|sion|d)|run ?out|{_ABOVE}"
    ),
    OBSERVED: re.compile(r"=?|observed|exact|uncensored|detect(?:ed)?|fail(?:ed|ure)?|j"),
}
# These have it only in a column that is known to be the status.
_IN_CONTEXT = {
    LEFT: re.compile(r"left"),
    RIGHT: re.compile(r"right|alive|surviv(?:ed|or)|running|working|withdrawn"),
    OBSERVED: re.compile(r"dead|died|death|event"),
}
# And these only beside their partner.
_PAIRS = {("f", "s"): RIGHT, ("f", "c"): RIGHT, ("d", "nd"): LEFT, ("d", "u"): LEFT}
_PAIRS |= {
    (failed, "censored"): RIGHT for failed in ("failed", "failure", "fail", "dead", "died", "event")
}
NUMERAL = rf"[-+−–]?[.,{STORED_POINT}]?\d[\d.,·{STORED_POINT}'’ ]*?(?:e[-+]?\d+)?"
_NUMBER = rf"(?P<number>{NUMERAL})"
_MARKED = [
    (LEFT, re.compile(rf"(?:(?:{_NOT_DETECTED}) ?)?\(?<=? ?{_NUMBER}\)?(?: ?uj?)?")),
    (LEFT, re.compile(rf"(?:{_NOT_DETECTED}|u)(?: ?[(\[@:]| at| ) ?{_NUMBER} ?[)\]]?")),
    (LEFT, re.compile(rf"{_NUMBER} ?\(?(?:uj?|{_NOT_DETECTED})\)?")),
    (RIGHT, re.compile(rf">=? ?{_NUMBER}")),
    (RIGHT, re.compile(rf"{_NUMBER} ?\+")),
    (OBSERVED, re.compile(rf"{_NUMBER} ?j")),  # a laboratory's estimated value
]
_TERMS = {OBSERVED, "exact", "interval"}  # beside one of these, left and right are statuses
_SIGNS = str.maketrans({"≤": "<", "≦": "<", "⩽": "<", "≥": ">", "≧": ">", "⩾": ">"})


def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).translate(_SIGNS).casefold().split())


def _word(text: str) -> str:
    return re.sub(r"(?<=[a-z])[-_](?=[a-z])", " ", _plain(text))


def split_mark(text: str) -> tuple[str, str] | None:
    """The status and the number of a cell such as <0.5, 0.5 U or 400+. A bare ND has no number."""
    for status, pattern in _MARKED:
        if found := pattern.fullmatch(_plain(text)):
            return status, found["number"]
    if re.fullmatch(f"<|{_NOT_DETECTED}", _word(text)):
        return LEFT, ""
    return (RIGHT, "") if re.fullmatch(_ABOVE, _word(text)) else None


def meanings(entries: list[str], is_status: bool) -> list[str | None]:
    """The status that each of a column's distinct entries stands for, or None if it is in doubt."""
    words = [_word(entry) for entry in entries]
    known: dict[str, str] = {}
    for (observed, censored), side in _PAIRS.items():
        # F and C are also grades, and scales of temperature.
        if observed in words and censored in words and (is_status or censored != "c"):
            known |= {observed: OBSERVED, censored: side}
    tables = [_PLAIN, _IN_CONTEXT] if is_status or _TERMS & set(words) else [_PLAIN]
    found = [(status, pattern) for table in tables for status, pattern in table.items()]
    return [
        known.get(word)
        or next((status for status, pattern in found if pattern.fullmatch(word)), None)
        for word in words
    ]


def hints(text: str) -> bool:
    """Whether a flag or a remark speaks of censoring."""
    word = _word(text)
    said = rf"(?<!un)censor|{_SURVIVED}|[<>]|\b(?:{_NOT_DETECTED}|{_ABOVE})\b"
    return bool(re.search(said, word) or any(_PLAIN[s].fullmatch(word) for s in (LEFT, RIGHT)))


def levels(texts: Array) -> tuple[list[str], Array]:
    """The distinct texts in order of appearance, and each text's place among them."""
    entries = texts.tolist()
    places = {text: i for i, text in enumerate(dict.fromkeys(entries))}
    return list(places), np.fromiter(map(places.__getitem__, entries), np.int32, len(entries))
