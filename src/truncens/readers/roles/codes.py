"""What the entries in a column of flags mean, or may mean. The values never decide."""

import re

from truncens import marks
from truncens.marks import LEFT, OBSERVED, RIGHT
from truncens.readers import headings
from truncens.readers.column import FEW, GLANCE, Column
from truncens.readers.problems import Offer
from truncens.readers.request import as_code

YES, NO = {"1", "true", "t", "yes", "y", "x", "*"}, {"0", "false", "f", "no", "n", ""}
_IN_WORDS = {
    LEFT: "below a detection limit, or less than the value shown",
    RIGHT: "still running, or more than the value shown",
}
# Three-way codes: those of Monolix and NONMEM, their mirror image, and those of R's Surv.
_CONVENTIONS = [
    {"0": OBSERVED, "1": LEFT, "-1": RIGHT},
    {"0": OBSERVED, "1": RIGHT, "-1": LEFT},
    {"0": RIGHT, "1": OBSERVED, "2": LEFT, "3": OBSERVED},
    {"0": OBSERVED, "1": LEFT, "2": RIGHT},
    {"0": OBSERVED, "1": RIGHT, "2": LEFT},
    {"0": RIGHT, "1": OBSERVED, "2": OBSERVED, "3": OBSERVED},  # several causes of failure
]
Codes = dict[str, str]


def decode(column: Column, codes: Codes | None, is_status: bool) -> list[str | None]:
    """The status for each distinct entry, by the user's codes and then by its plain meaning."""
    if len(column.entries) > GLANCE or (not codes and len(column.entries) > 4 * FEW):
        return [None] * len(column.entries)
    # R writes NA for an empty flag. Beside a word for observed, it is an unknown status.
    said = marks.meanings([entry for entry in column.filled if entry != "J"], is_status)
    blank = () if OBSERVED in said else ("NA", "nan")
    usual = marks.meanings(["" if e in blank else e for e in column.entries], is_status)
    given = {as_code(code): word for code, word in (codes or {}).items()}
    meant = [given.get(as_code(e), word) for e, word in zip(column.entries, usual, strict=True)]
    # Beside "observed" or a code, an empty cell may as well be a censored unit.
    if column.entries[-1] == "" and "" not in given:
        others = {w for e, w in zip(column.entries, meant, strict=True) if e not in ("", "J", "j")}
        if codes or not column.filled or (others and not others & {LEFT, RIGHT}):
            meant[-1] = None
    return meant


def named_side(column: Column) -> Codes | None:
    """The codes of a column of yes and no whose heading says what a yes means."""
    if not {*map(as_code, column.entries[:FEW])} <= YES | NO:
        return None
    for words, yes, no in (
        (headings.BELOW, LEFT, OBSERVED),
        (headings.ABOVE, RIGHT, OBSERVED),
        (headings.DETECTED, OBSERVED, LEFT),
        (headings.FAILED, OBSERVED, RIGHT),
    ):
        if column.is_headed(words):
            rest = re.sub(rf"\b({words})( \w* ?limit)?\b", "", column.words)
            if re.search(rf"\b({headings.REVERSES})\b", rest):
                return None
            return {entry: yes if as_code(entry) in YES else no for entry in column.entries}
    return None


def usual_meanings(column: Column) -> list[Codes]:
    """Every usual way to read the column, or none if there are too many to list."""
    if settled := named_side(column):
        return [settled]
    if len(column.entries) > FEW:
        return []
    meant = dict(zip(column.entries, decode(column, None, True), strict=True))
    base = {entry: word or OBSERVED for entry, word in meant.items()}
    unknown = [entry for entry, word in meant.items() if word is None]
    fitting = [codes for codes in _CONVENTIONS if {*map(as_code, meant)} <= codes.keys()]
    if len(unknown) > 2 and fitting:
        return [{entry: codes[as_code(entry)] for entry in meant} for codes in fitting]
    hinted = [entry for entry in unknown if marks.suggests_censoring(entry)]
    censored = [hinted] if hinted else [[entry] for entry in unknown if len(unknown) <= 3]
    censored.sort(key=lambda entries: as_code(entries[0]) in NO)
    known = [base] if {LEFT, RIGHT} & {*base.values()} and not hinted else []
    return known + [base | dict.fromkeys(e, side) for e in censored for side in (LEFT, RIGHT)]


def offers(column: Column, marked: dict[str, set[str]], value: Column) -> list[Offer]:
    """A command for each usual meaning that agrees with the marks typed beside each entry."""
    found = []
    for codes in usual_meanings(column):
        if all(sides == {codes[entry]} for entry, sides in marked.items() if entry):
            parts = [
                " or ".join(repr(e[:40]) if e else "an empty cell" for e in entries)
                + f" means {words}"
                for side, words in _IN_WORDS.items()
                if (entries := [entry for entry, word in codes.items() if word == side])
            ]
            text = ",".join(f"{_escaped(entry)}={word}" for entry, word in sorted(codes.items()))
            options = [("--status-column", column.name), ("--status-codes", text)]
            said = "; and ".join(parts) or "every value is exact"
            found.append(
                Offer(f"in {column.heading!r}, {said}", options, _strain(column, codes, value))
            )
    return found


def _strain(column: Column, codes: Codes, value: Column) -> float:
    """The headings put the meanings in order, and rule none out."""
    censored = {as_code(entry) for entry, word in codes.items() if word != OBSERVED}
    if column.is_headed(headings.SAYS_OBSERVED) and not column.is_headed(headings.SAYS_CENSORED):
        strain = 0.2 * bool(censored & YES)
    else:
        strain = 0.2 * bool(censored & NO)
    if value.is_headed(headings.TIME):
        return strain + 0.3 * (LEFT in codes.values())
    return strain + 0.3 * (RIGHT in codes.values() and value.is_headed(r"result|conc\w*"))


def _escaped(entry: str) -> str:
    code = " ".join(entry.split())
    return '"{}"'.format(code.replace('"', '""')) if re.search(r'=.*,|^"', code) else code
