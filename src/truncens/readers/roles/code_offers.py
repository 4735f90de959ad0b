"""Offers --status-codes for each usual meaning of a column of flags, so that the user can choose.

The headings put the meanings in order, but rule none out.
"""

import re

from truncens.marks import LEFT, OBSERVED, RIGHT
from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.problems import Offer, Option
from truncens.readers.request import as_code
from truncens.readers.roles.codes import NO, YES, Codes, usual_codes

_SIDE_IN_WORDS = {
    LEFT: "below a detection limit, or less than the value shown",
    RIGHT: "still running, or more than the value shown",
}
_PENALTY_UNUSUAL_CODE = 0.2  # such as 1 for censored, under the heading "event"
_PENALTY_UNUSUAL_SIDE = 0.3  # a time censored on the left, or a concentration on the right

# A code that holds = and then a comma, or that starts with a quotation mark, would be misparsed.
_NEEDS_QUOTES = re.compile(r'=.*,|^"')


def offers_of_codes(column: Column, marked: dict[str, set[str]], values: Column) -> list[Offer]:
    """Returns an offer for each usual meaning of the flags that no mark contradicts.

    `marked` has, for each entry, the sides on which the values beside it are marked as censored.
    """
    offers = []
    for codes in usual_codes(column):
        if any(sides != {codes[entry]} for entry, sides in marked.items() if entry):
            continue
        options = [
            Option("--status-column", (column.name,)),
            Option("--status-codes", (_as_argument(codes),)),
        ]
        condition = f"in {column.heading!r}, {_in_words(codes)}"
        offers.append(Offer(condition, options, _penalty(column, codes, values)))
    return offers


def _in_words(codes: Codes) -> str:
    """Returns a clause that says which entries mean censoring, and on which side."""
    clauses = []
    for side, meaning in _SIDE_IN_WORDS.items():
        entries = [entry for entry, status in codes.items() if status == side]
        names = [repr(entry[:40]) if entry else "an empty cell" for entry in entries]
        if names:
            clauses.append(f"{' or '.join(names)} means {meaning}")
    return "; and ".join(clauses) or "every value is exact"


def _as_argument(codes: Codes) -> str:
    """Returns the codes as --status-codes takes them, such as 0=right,1=observed."""
    pairs = []
    for entry, status in sorted(codes.items()):
        code = " ".join(entry.split())
        if _NEEDS_QUOTES.search(code):
            code = '"' + code.replace('"', '""') + '"'
        pairs.append(f"{code}={status}")
    return ",".join(pairs)


def _penalty(column: Column, codes: Codes, values: Column) -> float:
    """Returns how unusual these codes are, under the headings of the flags and of the values."""
    penalty = 0.0

    censored_codes = {as_code(entry) for entry, status in codes.items() if status != OBSERVED}
    if column.is_headed(headings.SAYS_OBSERVED) and not column.is_headed(headings.SAYS_CENSORED):
        usually_observed = YES
    else:
        usually_observed = NO
    if censored_codes & usually_observed:
        penalty += _PENALTY_UNUSUAL_CODE

    if values.is_headed(headings.TIME):
        if LEFT in codes.values():
            penalty += _PENALTY_UNUSUAL_SIDE
    elif values.is_headed(headings.CONCENTRATION) and RIGHT in codes.values():
        penalty += _PENALTY_UNUSUAL_SIDE
    return penalty
