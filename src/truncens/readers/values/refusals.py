"""Refuses a cell that holds no number, and says how the user can give it a meaning.

An unknown word among the values is often a mark of censoring, and to drop its row would bias the
fit. So skipping is offered only for a row that plainly holds no unit, or whose sample was lost.
"""

import re

from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import MISSING, Column
from truncens.readers.layout.grid import Grid
from truncens.readers.numerals import COMMA_RANGE
from truncens.readers.problems import FileError, Offer, offer
from truncens.readers.request import SKIP
from truncens.readers.roles.assign import Roles
from truncens.readers.shell import quote_option
from truncens.readers.values.decimal_mark import not_a_number
from truncens.readers.values.flags import offers_as_flags
from truncens.readers.values.limits import offer_of_censoring_limit, offer_of_limit_column
from truncens.readers.values.status import Status

# The name of a row that summarises the others: Mean, "Grand total:" or "Std. dev."
SUMMARY_NAME = re.compile(
    r"""
    (\w+ [ ])?
    (   mean | average | avg | median | min(imum)? | max(imum)? | (sub)?total | sum | count
      | sd | st(andar)?d \.? [ ]? (dev\w*)? | stdev | variance
      | mittelwert | summe | moyenne | media | promedio
    )
    [.:]?
    """,
    re.VERBOSE | re.IGNORECASE,
)
_LOST_SAMPLE = re.compile(
    r"not (reported|analy[sz]ed|sampled|measured)|missing|lost|no (sample|data)", re.IGNORECASE
)
_MIN_WORDS_OF_A_FOOTNOTE = 5
_MAX_LIMITS_OFFERED = 4  # columns
_PENALTY_LOST_SAMPLE = 0.5


def number_error(grid: Grid, column: Column, index: int) -> FileError:
    """Returns the refusal of the cell at this index, in a column that can hold no marks."""
    cell = column.texts[index]
    if _is_no_unit(cell, column):
        offers = [offer("that row is no unit of the sample", "--read-as", cell, SKIP)]
    else:
        offers = _offers_as_lost(cell, Status.OBSERVED)
    return FileError(not_a_number(column.heading, cell), grid.row_numbers[index], offers)


def value_error(grid: Grid, roles: Roles, status: Array, index: int) -> FileError:
    """Returns the refusal of the value at this index, given what is known of each row's status."""
    column = roles.used["value"]
    cell = column.texts[index]
    if _is_no_unit(cell, column):
        return number_error(grid, column, index)

    side = Status(status[index])
    offers = _offers_as_lost(cell, side)
    cause = not_a_number(column.heading, cell)
    if ends := COMMA_RANGE.fullmatch(cell):  # its comma may be decimal, so it was not read
        as_range = quote_option("--read-as", cell, f"{ends['bottom']} to {ends['top']}")
        cause += f". If it is a range, {as_range} says so"
        return FileError(cause, grid.row_numbers[index])

    example = quote_option("--read-as", cell, ">40" if side == Status.RIGHT else "<0.5")
    limits = [other for other in roles.unused if other.is_limit][:_MAX_LIMITS_OFFERED]
    if side == Status.RIGHT:
        limits = [limit for limit in limits if not limit.is_headed(headings.DETECTION_LIMIT)]

    if side == Status.OBSERVED:
        cause += f". If it is censored, give its side and limit, as {example} would"
        if not offers:
            skip = quote_option("--read-as", cell, SKIP)
            cause += f". If the sample was lost, {skip} leaves it out"
        offers += _offers_of_matching_flags(cell, roles, status)
        if not cell:
            offers += [_offer_as_censored_at(limit, Status.LEFT) for limit in limits]
    else:
        cause += (
            f". It is censored, so give its limit, as {example} would. Or use --{side.word}-limit, "
            "with a number or a column, which also censors any value at the limit"
        )
        for limit in limits:
            offers += [offer_of_limit_column(limit), _offer_as_censored_at(limit, side)]
    return FileError(cause, grid.row_numbers[index], offers)


def _is_no_unit(cell: str, column: Column) -> bool:
    """Returns whether a cell repeats the heading, names a summary, or is a footnote.

    The last of these rows is no unit:

        0.8
        1.1
        All were measured on one day
    """
    if cell == column.heading or SUMMARY_NAME.fullmatch(cell):
        return True
    return len(cell.split()) >= _MIN_WORDS_OF_A_FOOTNOTE


def _offers_as_lost(cell: str, side: Status) -> list[Offer]:
    """Returns an offer to skip the rows with this cell, if it says that the value is unknown."""
    is_missing = cell != "" and cell in MISSING and side == Status.OBSERVED
    if not (is_missing or _LOST_SAMPLE.fullmatch(cell)):
        return []
    condition = "nothing is known of such a unit"
    return [offer(condition, "--read-as", cell, SKIP, penalty=_PENALTY_LOST_SAMPLE)]


def _offers_of_matching_flags(cell: str, roles: Roles, status: Array) -> list[Offer]:
    """Returns offers to read as flags each unused column that sets apart the rows with this cell.

    Here the second column may say how the empty value is censored:

        value,k
        ,1
        0.8,0
        1.1,0
    """
    if "status" in roles.used:
        return []
    holds_cell = (roles.used["value"].texts == cell).astype(int)
    offers = []
    for column in roles.unused:
        if len(column.entries) == 2 and column.is_determined_by(holds_cell):
            offers += offers_as_flags(column, status, roles)
    return offers


def _offer_as_censored_at(limit: Column, side: Status) -> Offer:
    return offer_of_censoring_limit(f"it is censored at {limit.heading!r}", limit, side)
