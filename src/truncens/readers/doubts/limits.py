"""Whether an unused column of numbers holds limits of censoring or of truncation."""

import numpy as np

from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import FEW_ENTRIES, Column
from truncens.readers.doubts.sample import Sample
from truncens.readers.problems import Doubt, Offer, offer
from truncens.readers.values.limits import offer_of_censoring_limit, offer_of_limit_column
from truncens.readers.values.status import Status

# For a non-detect, laboratories often enter the limit divided by 2 or by √2, to a few digits.
_USUAL_SHARES_OF_LIMIT = [0.5, 0.5**0.5]
_TOLERANCE_IF_FLAGGED = 0.02  # relative, for a value that is known to be censored
_TOLERANCE_IF_UNFLAGGED = 0.01


def substituted_limit(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column of limits, if the flagged non-detects show less than it.

    Their values are then stand-ins, such as zero or half the limit:

        value,flag,LOD
        0.25,U,0.5
        0.8,,0.5
        1.1,,0.5
    """
    rows = sample.is_flagged & (sample.status == Status.LEFT)
    has_limits = "limit" in sample.roles.used or "left_limit" in sample.roles.used
    if not rows.any() or has_limits or sample.confirmed_limits:
        return None

    limits = column.numbers[rows]
    shares = sample.values[rows] / np.where(limits > 0, limits, np.nan)
    is_named_and_above = column.is_limit and (shares < 1).any()
    # With no such heading, it takes several values that are all a usual share of the column.
    is_usual = np.isclose(shares[:, np.newaxis], _USUAL_SHARES_OF_LIMIT, rtol=_TOLERANCE_IF_FLAGGED)
    all_are_usual = len(shares) > 1 and is_usual.any(axis=1).all() and not column.is_label
    if not (is_named_and_above or all_are_usual):
        return None
    cause = "the censored values lie below it, and may stand in for it"
    return Doubt(cause, [offer_of_limit_column(column)])


def censoring_limit(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column that some values reach, if they were not read as censored there.

    Here the first value is probably a non-detect:

        value,lod
        0.5,0.5
        0.8,0.5
        1.1,0.5
    """
    if not sample.has_values:
        return None
    if _holds_codes_or_serials(column) and not column.is_limit:
        return None
    for side, beyond in ((Status.LEFT, "below"), (Status.RIGHT, "above")):
        if _is_limit_on_side(column, sample, side):
            condition = f"a value at or {beyond} {column.heading!r} is censored there"
            offers = [offer_of_censoring_limit(condition, column, side)]
            return Doubt("it may be a limit at which values are censored", offers)
    return None


def truncation_limit(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column headed as a time of entry or a limit of truncation, if no value passes it.

    Here a unit that failed before its age of entry would never have been seen:

        value,entry
        120,100
        190,50
        400+,100
    """
    if sample.request.fit != "censored":
        return None
    given = sample.request.limits
    offers = []
    is_named = column.is_headed(headings.ENTRY_TIME, headings.TRUNCATION)
    if is_named and "truncated_below" not in given and not (sample.values < column.numbers).any():
        offers.append(_offer_of_truncation(column, "below"))
    is_named = column.is_headed(headings.TRUNCATION)
    if is_named and "truncated_above" not in given and not (sample.values > column.numbers).any():
        offers.append(_offer_of_truncation(column, "above"))
    return Doubt("it may be a limit of truncation", offers) if offers else None


def _offer_of_truncation(column: Column, end: str) -> Offer:
    condition = f"a unit {end} {column.heading!r} would never have been seen"
    return offer(condition, f"--truncated-{end}", column.name)


def _holds_codes_or_serials(column: Column) -> bool:
    """Returns whether a column's numbers are two usual codes, or only identify the rows."""
    if set(column.entries) in ({"0", "1"}, {"1", "2"}):
        return True
    return column.holds_whole_numbers and column.is_label


def _is_limit_on_side(column: Column, sample: Sample, side: Status) -> bool:
    """Returns whether the column looks like a limit of censoring on this side."""
    has_limit = ~np.isnan(column.numbers)
    # How far each value lies on the uncensored side of its limit.
    margin = (sample.values - column.numbers)[has_limit]
    if side == Status.RIGHT:
        margin = -margin
    is_censored = sample.status == side
    is_unexplained = (margin < 0) | ((margin == 0) & ~is_censored[has_limit])

    if not is_unexplained.any():
        return False
    if is_censored.any() and sample.has_status_column:
        return False  # the flags have said which values are censored on this side
    if not is_censored.any() and _values_stop_at(column, margin):
        return True
    if side == Status.RIGHT:
        return False
    if column.is_limit and (margin > 0).any():
        return True
    return _values_are_shares_of(column, sample.values, below=int((margin < 0).sum()))


def _values_stop_at(column: Column, margin: Array) -> bool:
    """Returns whether some values equal the column, none passes it, and others stay clear of it.

    These lives stop at the end of the test:

        value,z
        120,400
        400,400
        400,400
    """
    if not ((margin >= 0).all() and (margin > 0).any()):
        return False
    # A covariate with many different values may touch one of the sample's by chance.
    touches = (margin == 0).sum()
    return bool(touches > 1 or len(column.entries) <= FEW_ENTRIES or column.is_limit)


def _values_are_shares_of(column: Column, values: Array, below: int) -> bool:
    """Returns whether most of the values below the column are it divided by 2 or by √2.

    `below` is the number of values below it. There must be at least two such shares:

        value,z
        0.25,0.5
        0.25,0.5
        0.8,0.5
    """
    limits = column.numbers
    is_half = 2 * values == limits
    is_over_root_two = np.abs(2**0.5 * values - limits) < _TOLERANCE_IF_UNFLAGGED * limits
    shares = (is_half | is_over_root_two).sum()
    return bool(shares > 1 and shares > below / 2)
