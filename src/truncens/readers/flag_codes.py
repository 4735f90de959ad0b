"""Guesses what the codes in a column of flags mean."""

import re

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.problems import as_typed
from truncens.readers.request import plain
from truncens.readers.side_columns import FEW, SideColumn

SAYS_CENSORED = r"cens?|censor\w*|nd|non ?detect\w*|b[dq]l|bl?lo?q|below|susp\w*"
_FALSE = ("0", "false", "no", "n")
TRUE = ("1", "true", "t", "yes", "y", "x", "*")


def as_code(entry: str) -> str:
    return re.sub(r"(?<=\d)[.,]0+$", "", plain(as_typed(entry)))


def are_low(values: Array, flagged: Array) -> bool:
    these, rest = (values[rows & ~np.isnan(values)] for rows in (flagged, ~flagged))
    return not (len(these) and len(rest)) or bool(np.median(these) < np.median(rest))


def at_an_extreme(column: SideColumn, values: Array) -> tuple[int, str] | None:
    """The one entry whose rows all have the lowest or the highest value, as those at a limit do."""
    found = [
        (i, side)
        for i in range(min(len(column.entries), FEW))
        for side, end in ((marks.LEFT, np.fmin), (marks.RIGHT, np.fmax))
        if (rows := values[column.places == i]).size > (len(column.entries) > 2)
        and (rows == end.reduce(values)).all()
    ]
    return found[0] if len(found) == 1 else None


def likely_codes(column: SideColumn, values: Array) -> str:
    """A guess at --status-codes, to be offered and never applied."""
    entries, meant = column.entries[:FEW], column.meanings(True)[:FEW]
    if set(meant) <= {None, marks.OBSERVED}:
        hinted = [i for i, entry in enumerate(entries) if marks.hints(entry)]
        if hinted:
            side = marks.LEFT if are_low(values, np.isin(column.places, hinted)) else marks.RIGHT
            meant = [side if i in hinted else word for i, word in enumerate(meant)]
        else:
            guess, side = at_an_extreme(column, values) or _by_custom(column, meant, values)
            meant[guess] = side
    pairs = sorted(zip(entries, meant, strict=True))
    return as_typed(",".join(f"{entry}={word or marks.OBSERVED}" for entry, word in pairs))


def _by_custom(column: SideColumn, meant: list[str | None], values: Array) -> tuple[int, str]:
    entries = column.entries
    unknown = [i for i, word in enumerate(meant) if word is None] or [entries.index("")]
    true = [i for i in unknown if as_code(entries[i]) in TRUE]
    if len(unknown) == 1:
        guess = unknown[0]
    elif true and column.is_headed(SAYS_CENSORED):
        guess = true[0]
    else:  # R and lifelines give the censored the lowest code
        guess = min(unknown, key=lambda i: as_code(entries[i]))
    lifetime = column.is_headed("status|event|state|dead|fail.*")
    low = are_low(values, column.places == guess)
    return guess, marks.LEFT if low and not lifetime else marks.RIGHT


def says_all_are_censored(column: SideColumn) -> bool:
    """As a column headed "event" does that holds only 0."""
    if len(column.entries) > 1:
        return False
    code = as_code(column.entries[0])
    if column.is_headed(SAYS_CENSORED):
        return code in TRUE
    return code in _FALSE and column.is_headed("event|dead|fail.*|detect(ed)?")
