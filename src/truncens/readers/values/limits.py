"""Puts censored values at their limits.

A limit can apply in two ways. A column of limits, as named by --limit-column, gives the limit of
each row that is already known to be censored. --left-limit and --right-limit go further, and censor
every value that reaches them.
"""

from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import FileError, Offer, offer
from truncens.readers.request import Request
from truncens.readers.roles.assign import Roles
from truncens.readers.values.status import Status

SIDE_OF_LIMIT = {"left_limit": Status.LEFT, "right_limit": Status.RIGHT}  # by role
LIMIT_COLUMN_OPTION = "--limit-column"

_PENALTY_CENSORING_LIMIT = 0.1  # it may censor more rows than a column of limits would


class LimitColumn(NamedTuple):
    column: Column
    rows: Array  # whether each row takes its limit from the column


class CensoredValues(NamedTuple):
    values: Array
    status: Array


def find_limit_column(
    roles: Roles, request: Request, status: Array, lacks_number: Array
) -> LimitColumn | None:
    """Returns the only unused column of limits, if some censored rows have no number without it.

    Here ND can only mean less than 0.5:

        value,MDL
        ND,0.5
        0.8,0.5
    """
    candidates = [column for column in roles.unused if column.is_limit]
    if len(candidates) != 1:
        return None
    (column,) = candidates

    sides = [side for role, side in SIDE_OF_LIMIT.items() if role not in request.limits]
    if column.is_headed(headings.DETECTION_LIMIT):
        sides = [side for side in sides if side == Status.LEFT]
    rows = lacks_number & np.isin(status, sides)
    return LimitColumn(column, rows) if rows.any() else None


def has_limit_of_other_side(
    column: Column, limits: Array, values: Array, status: Array, marked: Array
) -> Array:
    """Returns whether each row is censored on one side, while its limit is for the other.

    Laboratories give a detection limit in every row, but the last value is not just "more than 1":

        value,DL
        2.5,1
        ND,1
        >9,1

    One column may also serve both sides, as it would with "TNTC,300" for a last row. Such a row's
    limit then lies beyond the limits of all the exact values.
    """
    is_exact = (status == Status.OBSERVED) & ~np.isnan(values) & ~np.isnan(limits)
    exact_limits = limits[is_exact]
    is_above_limit = values[is_exact] > exact_limits
    is_detection_limit = column.is_headed(headings.DETECTION_LIMIT)

    if is_detection_limit or is_above_limit.sum() > len(exact_limits) / 2:
        other_side = Status.RIGHT
        is_like_the_rest = limits <= exact_limits.max(initial=-np.inf)
    elif len(exact_limits) and not is_above_limit.any():
        other_side = Status.LEFT
        is_like_the_rest = limits >= exact_limits.min()
    else:
        return np.zeros(len(values), bool)

    # Beside a mark, or beside a detection limit, an over-range number is no stand-in.
    shows_own_limit = ~np.isnan(values) & ((marked == other_side) | is_detection_limit)
    return (status == other_side) & (shows_own_limit | is_like_the_rest)


def refuse_overlapping_limits(numbers: dict[str, Array], values: Array, grid: Grid) -> None:
    """Raises a FileError if --left-limit and --right-limit would censor a value on both sides."""
    if not all(role in numbers for role in SIDE_OF_LIMIT):
        return
    left = np.broadcast_to(numbers["left_limit"], values.shape)
    right = np.broadcast_to(numbers["right_limit"], values.shape)
    overlaps = (left > right) | ((left == right) & (values == left))
    if overlaps.any():
        index = overlaps.argmax()
        varies_by_row = any(numbers[role].ndim for role in SIDE_OF_LIMIT)
        raise FileError(
            f"--left-limit ({left[index]:g}) must be below --right-limit ({right[index]:g}). The "
            "first censors the values at or below it, and the second those at or above it",
            grid.first_row(overlaps) if varies_by_row else None,
        )


def censor_at(values: Array, status: Array, limit: Array, side: Status) -> CensoredValues:
    """Returns the values and statuses, with those that reach the limit censored at it.

    A row with no number is censored there too: under a left limit always, and under a right limit
    if it is known to be right-censored. A row that is censored on the other side is left alone.
    """
    lacks_number = np.isnan(values) & ~np.isnan(limit)
    if side == Status.LEFT:
        reaches_limit = (values <= limit) | lacks_number
    else:
        reaches_limit = (values >= limit) | (lacks_number & (status == Status.RIGHT))
    rows = reaches_limit & ((status == side) | (status == Status.OBSERVED))
    return CensoredValues(np.where(rows, limit, values), np.where(rows, np.int8(side), status))


def offer_of_limit_column(column: Column) -> Offer:
    """Returns the offer to take the limits of the censored rows from this column."""
    condition = f"a censored row's limit is in {column.heading!r}, whatever value it shows"
    return offer(condition, LIMIT_COLUMN_OPTION, column.name)


def offer_of_censoring_limit(condition: str, column: Column, side: Status) -> Offer:
    """Returns the offer to censor, on this side, every value that reaches this column's limit."""
    return offer(condition, f"--{side.word}-limit", column.name, penalty=_PENALTY_CENSORING_LIMIT)
