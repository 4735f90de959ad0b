"""What the entries in a column of flags mean, or may mean.

Only the entries and the heading count. The sizes of the values never decide, because a limit of
detection can be high, and a unit can be removed early.
"""

import re
from typing import NamedTuple

from truncens import marks
from truncens.marks import LEFT, OBSERVED, RIGHT
from truncens.readers import headings
from truncens.readers.column import FEW_ENTRIES, MAX_FLAG_ENTRIES, SAMPLED_ENTRIES, Column
from truncens.readers.request import as_code

Codes = dict[str, str]  # the status that each entry means

YES = {"1", "true", "t", "yes", "y", "x", "*"}
NO = {"0", "false", "f", "no", "n", ""}

# The usual meanings of three or four numeric codes.
_CONVENTIONS = [
    {"0": OBSERVED, "1": LEFT, "-1": RIGHT},  # Monolix and NONMEM
    {"0": OBSERVED, "1": RIGHT, "-1": LEFT},  # their mirror image
    {"0": RIGHT, "1": OBSERVED, "2": LEFT, "3": OBSERVED},  # R's Surv
    {"0": OBSERVED, "1": LEFT, "2": RIGHT},
    {"0": OBSERVED, "1": RIGHT, "2": LEFT},
    {"0": RIGHT, "1": OBSERVED, "2": OBSERVED, "3": OBSERVED},  # several causes of failure
]
_MIN_CODES_FOR_A_CONVENTION = 3
_MAX_CODES_TRIED_SINGLY = 3  # of unknown meaning, each of which may be the censored one


class _YesNoHeading(NamedTuple):
    pattern: str
    yes: str  # the status that a yes means under such a heading
    no: str


_YES_NO_HEADINGS = [
    _YesNoHeading(headings.BELOW, yes=LEFT, no=OBSERVED),
    _YesNoHeading(headings.ABOVE, yes=RIGHT, no=OBSERVED),
    _YesNoHeading(headings.DETECTED, yes=OBSERVED, no=LEFT),
    _YesNoHeading(headings.FAILED, yes=OBSERVED, no=RIGHT),
]


def decode(column: Column, given: Codes | None, *, is_status: bool) -> dict[str, str | None]:
    """Returns the status that each of the column's entries means, or None where it is unclear.

    The `given` codes come first, and then an entry's plain meaning. `is_status` says that the
    column is known to be the status, which gives a meaning to words such as "left" and "alive".
    """
    if _has_too_many_entries(column, given):
        return dict.fromkeys(column.entries)

    by_code = {as_code(entry): status for entry, status in (given or {}).items()}
    meanings = {}
    for entry, plain in zip(column.entries, _plain_meanings(column, is_status), strict=True):
        meanings[entry] = by_code.get(as_code(entry), plain)

    empty_is_undefined = column.has_empty_cells and "" not in by_code
    if empty_is_undefined and (given or not _empty_means_observed(column, meanings)):
        meanings[""] = None
    return meanings


def _has_too_many_entries(column: Column, given: Codes | None) -> bool:
    """Returns whether a column is too varied to be flags. The user's codes allow it more."""
    return len(column.entries) > (SAMPLED_ENTRIES if given else MAX_FLAG_ENTRIES)


def _plain_meanings(column: Column, is_status: bool) -> list[str | None]:
    """Returns the status that each entry means in ordinary use, or None if it means none.

    R writes NA for an empty flag, so NA is read as an empty cell. But if the observed rows have a
    word of their own, NA is an unknown status. A laboratory's J, for "estimated", is no such word.
    """
    words = [entry for entry in column.sampled_entries if entry != "J"]
    entries = column.entries
    if OBSERVED not in marks.meanings(words, is_status):
        entries = ["" if entry in ("NA", "nan") else entry for entry in entries]
    return marks.meanings(entries, is_status)


def _empty_means_observed(column: Column, meanings: dict[str, str | None]) -> bool:
    """Returns whether an empty flag can only mean that the value was observed.

    It does in the first column. In the second, it may as well stand for a censored unit:

        value,flag    value,flag
        0.5,U         120,failed
        0.8,          400,
    """
    if not column.sampled_entries:
        return False
    others = {status for entry, status in meanings.items() if entry not in ("", "J", "j")}
    return not others or LEFT in others or RIGHT in others


def codes_from_heading(column: Column) -> Codes | None:
    """Returns the codes of a column of yes and no, if its heading says what a yes means.

    Here 1 can only mean left-censored:

        value,BDL
        0.5,1
        0.8,0
    """
    if any(as_code(entry) not in YES | NO for entry in column.entries[:FEW_ENTRIES]):
        return None
    for heading in _YES_NO_HEADINGS:
        if not column.is_headed(heading.pattern):
            continue
        # "Below detection limit" is one phrase, whose last word alters nothing.
        other_words = re.sub(rf"\b({heading.pattern})( \w* ?limit)?\b", "", column.words)
        if re.search(rf"\b({headings.ALTERS_MEANING})\b", other_words):
            return None
        return {
            entry: heading.yes if as_code(entry) in YES else heading.no for entry in column.entries
        }
    return None


def usual_codes(column: Column) -> list[Codes]:
    """Returns every usual way to read a column of flags, or none if there are too many to list."""
    if settled := codes_from_heading(column):
        return [settled]
    if len(column.entries) > FEW_ENTRIES:
        return []

    meanings = decode(column, None, is_status=True)
    unknown = [entry for entry, status in meanings.items() if status is None]
    if len(unknown) >= _MIN_CODES_FOR_A_CONVENTION:
        conventional = _conventional_codes(column)
        if conventional:
            return conventional

    # Start from the plain meanings, with every unknown entry as observed.
    plain = {entry: status or OBSERVED for entry, status in meanings.items()}
    suggestive = [entry for entry in unknown if marks.suggests_censoring(entry)]
    if suggestive:
        return _censored_on_either_side(plain, suggestive)

    ways = []
    if LEFT in plain.values() or RIGHT in plain.values():
        ways.append(plain)
    if len(unknown) <= _MAX_CODES_TRIED_SINGLY:
        # A no is the least likely to mean censored, so it comes last.
        for entry in sorted(unknown, key=lambda entry: as_code(entry) in NO):
            ways += _censored_on_either_side(plain, [entry])
    return ways


def _conventional_codes(column: Column) -> list[Codes]:
    """Returns the column's codes under each convention that covers all its entries."""
    return [
        {entry: convention[as_code(entry)] for entry in column.entries}
        for convention in _CONVENTIONS
        if all(as_code(entry) in convention for entry in column.entries)
    ]


def _censored_on_either_side(codes: Codes, entries: list[str]) -> list[Codes]:
    """Returns two copies of the codes, in which these entries mean left and right."""
    return [codes | dict.fromkeys(entries, side) for side in (LEFT, RIGHT)]
