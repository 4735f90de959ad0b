"""Which values are censored, by their marks, a column of flags or a limit."""

import re

import numpy as np
from numpy import strings

from truncens import marks
from truncens.marks import STATUSES
from truncens.numerics.arrays import Array
from truncens.readers.flag_codes import SAYS_CENSORED, TRUE, are_low, as_code, likely_codes
from truncens.readers.grid import Grid
from truncens.readers.numerals import beyond_digits, is_numeral
from truncens.readers.problems import FileError, listed
from truncens.readers.request import plain
from truncens.readers.side_columns import SideColumn, words_of

OBSERVED, RIGHT, LEFT = range(3)  # places in STATUSES
STATUS_WORDS = r"\w*status\w*|cens?|\w*censor\w*|event|\w*detect\w*"


def split_marks(texts: Array) -> tuple[Array, Array]:
    """Each cell's numeral, which is empty for a bare ND, and the status that its mark gives."""
    status = np.zeros(len(texts), np.int8)
    odd = np.flatnonzero(beyond_digits(texts))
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


def decode(column: SideColumn, codes: dict[str, str] | None, is_status: bool) -> list[str | None]:
    """The status for each distinct entry, by the user's codes and then by its usual meaning."""
    given = {as_code(code): word for code, word in (codes or {}).items()}
    usual = column.meanings(is_status)
    meant = [given.get(as_code(e), word) for e, word in zip(column.entries, usual, strict=True)]
    # Beside "observed" or a code, an empty cell may as well be a censored unit.
    if "" in column.entries and "" not in given:
        blank = column.entries.index("")
        others = [w for e, w in zip(column.entries, meant, strict=True) if e and plain(e) != "j"]
        if codes or len(column.entries) == 1 or (others and set(others) == {marks.OBSERVED}):
            meant[blank] = None
    return meant


def find_flags(
    grid: Grid, side: list[SideColumn], value: str, values: Array, codes: dict[str, str] | None
) -> SideColumn | None:
    """The one unused column that can only be the status of `value`."""
    found = []
    for column in side:
        meant = decode(column, codes, column.is_headed(STATUS_WORDS))
        coded = codes is None or {*map(as_code, codes)} & {*map(as_code, column.entries)}
        if None not in meant and coded and (codes or set(meant) != {marks.OBSERVED}):
            found.append(column)
    if own := [column for column in found if _mentions(column, value)]:
        found = own
    elif not codes:
        found = [column for column in found if not _may_flag_another(column, grid, side, values)]
    if codes and len(found) != 1:
        remedy = ["--status-column", found[0].heading if found else "NAME"]
        cause = f"--status-codes fits {len(found)} of the columns. {grid.found}. Name one"
        raise FileError(cause, remedy=remedy)
    agreed = all(column.determined_by(found[0].places) for column in found)
    return found[0] if found and agreed else None


def _mentions(column: SideColumn, heading: str) -> bool:
    words = words_of(heading)
    return bool(words) and column.heading != heading and column.is_headed(re.escape(words))


def flags_another(column: SideColumn, side: list[SideColumn]) -> bool:
    """As Zn_flag does, beside Zn."""
    measured = (other for other in side if other.holds_values and len(other.entries) > 2)
    return any(_mentions(column, other.heading) and not other.is_label for other in measured)


def _may_flag_another(
    column: SideColumn, grid: Grid, side: list[SideColumn], values: Array
) -> bool:
    """A non-detect's flag belongs to one measurement, and a row may have several."""
    left = np.array([word == marks.LEFT for word in column.meanings(True)])[column.places]
    place = grid.headings.index(column.heading)
    beside = grid.headings[max(place - 1, 0) : place + 2]
    others = [c for c in side if c.heading in beside and c is not column]
    rival = any(
        c.holds_values and len(c.entries) > 2 and not (c.is_label or c.is_limit) for c in others
    )
    beside_value = len(others) < len(beside) - 1
    doubtful = left.any() and rival and not (beside_value and are_low(values, left))
    return bool(doubtful) or flags_another(column, side)


def by_example(column: SideColumn, typed: Array) -> dict[str, str] | None:
    """The codes of a column headed "censored", if typed marks show the side."""
    true = [entry for entry in column.entries if as_code(entry) in TRUE]
    sides = set(typed[typed != OBSERVED].tolist())
    if (len(column.entries), len(true), len(sides)) != (2, 1, 1):
        return None
    if not column.is_headed(SAYS_CENSORED) or (column.texts[typed != OBSERVED] != true[0]).any():
        return None
    return dict.fromkeys(column.entries, marks.OBSERVED) | {true[0]: STATUSES[sides.pop()]}


def with_flags(
    grid: Grid, column: SideColumn, codes: dict[str, str] | None, typed: Array, values: Array
) -> Array:
    meant = decode(column, codes, is_status=True)
    if None in meant:
        i = meant.index(None)
        blank_but_typed = not column.entries[i] and typed[column.places == i].all()
        if meant.count(None) > 1 or not blank_but_typed:
            guess = likely_codes(column, values)
            raise FileError(
                f"{column.heading} is {column.entries[i][:40]!r}, and nothing says whether that is "
                f"observed, right or left. {grid.found}. If its entries mean {guess}",
                grid.rows[np.argmax(column.places == i)],
                ["--status-column", column.heading, "--status-codes", guess],
            )
    words = [word or marks.OBSERVED for word in meant]
    flagged = np.array([STATUSES.index(word) for word in words], np.int8)[column.places]
    clash = (typed != OBSERVED) & (typed != flagged) & (column.texts != "")
    if clash.any():
        i = int(np.argmax(clash))
        raise FileError(
            f"the value is marked as {STATUSES[typed[i]]}-censored, but its status is "
            f"{STATUSES[flagged[i]]}",
            grid.rows[i],
        )
    if column.heading.casefold() != "status" or not set(map(plain, column.entries)) <= {*STATUSES}:
        read = [f"{entry!r} as {word}" for entry, word in zip(column.entries, words, strict=True)]
        grid.notes.append(f"read the column {column.heading!r} as the status: {listed(read)}")
    return np.where(typed != OBSERVED, typed, flagged)


def note_marks(grid: Grid, texts: Array, typed: Array) -> None:
    for side in (LEFT, RIGHT):
        if (rows := typed == side).any():
            example = texts[np.argmax(rows)]
            grid.notes.append(
                f"read {rows.sum():,} value(s) such as {example!r} as {STATUSES[side]}-censored"
            )


def apply_limit(values: Array, status: Array, limit: Array, side: int) -> None:
    """Censors at `limit` what is at or beyond it, and what has no number of its own."""
    beyond = values <= limit if side == LEFT else values >= limit
    unknown = np.isnan(values) & ~np.isnan(limit) & ((status == side) | (side == LEFT))
    rows = (beyond | unknown) & ((status == side) | (status == OBSERVED))
    values[rows], status[rows] = np.broadcast_to(limit, values.shape)[rows], side


def no_number(
    grid: Grid, heading: str, cell: str, status: int, row: int, limits: list[SideColumn]
) -> FileError:
    side = STATUSES[status or LEFT]
    cause = f"{heading} is {cell[:40]!r}, which is not a number" if cell else f"{heading} is empty"
    condition = "It is censored, so its limit is needed" if status else "If it is a non-detect"
    limit = limits[0].heading if limits and any(map(is_numeral, limits[0].filled)) else "LIMIT"
    return FileError(f"{cause}. {grid.found}. {condition}", row, [f"--{side}-limit", limit])
