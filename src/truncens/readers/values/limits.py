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
from truncens.readers.problems import Offer, offer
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
