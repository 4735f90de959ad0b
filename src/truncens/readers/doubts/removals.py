"""Whether an unused column belongs to a table of progressive censoring.

Papers print such a test as a row for each failure, with the number of survivors that were withdrawn
at that time. Here 11 units were on test, although the file has only three rows:

    time,removed
    14,0
    23,3
    31,5
"""

import numpy as np

from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.doubts.counts import offer_of_counts
from truncens.readers.doubts.flags import offers_as_status
from truncens.readers.doubts.sample import Sample
from truncens.readers.problems import Doubt, Offer, offer
from truncens.readers.values.status import Status

_PENALTY_NO_TELLING_HEADING = 0.5


def survivors_removed(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column of whole numbers that is headed as the survivors withdrawn."""
    is_symbol = column.is_named(headings.REMOVED_SYMBOL)
    is_number_censored = column.is_named(headings.NUMBER_CENSORED)
    if not (is_symbol or is_number_censored or column.is_named(headings.REMOVED)):
        return None
    removed = _as_removals(column, sample)
    if removed is None:
        return None
    if is_symbol and not _looks_like_a_scheme(removed, sample):
        return None
    if is_number_censored and not _exceeds_usual_codes(removed):
        return None

    cause = "it may count the survivors withdrawn at each time (progressive censoring)"
    offers = [_offer_of_removals(column)]
    may_be_flags = len(column.entries) == 2 and removed.max() == 1
    if may_be_flags:
        if not sample.lacks_censoring:
            return None
        cause += ", or say which values are censored"
        offers = [*offers_as_status(column, sample), *offers]
    return Doubt(cause, offers)


def failures_beside_removals(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column that is headed as the number of failures, once the removals are known.

    Without it, each row of this life table would count as one failure:

        time,failed,removed
        100,2,0
        200,0,3
    """
    if not sample.has_removals or "count" in sample.roles.used:
        return None
    if not (_is_headed_as_failures(column) and column.holds_whole_numbers):
        return None
    if (column.numbers == 1).all():
        return None
    return Doubt("it may count the failures of each row", [offer_of_counts(column)])


def with_offer_of_removals(doubt: Doubt, column: Column, sample: Sample) -> Doubt:
    """Returns another heuristic's doubt, with one more offer if the column could hold removals.

    No heading says so here. But the values are in order, none is censored, and the column holds
    zeros, which a table of frequencies would seldom list.
    """
    if not sample.is_all_exact or _is_headed_as_failures(column):
        return doubt
    removed = _as_removals(column, sample)
    if removed is None or removed.min() > 0 or removed.max() <= 1 or not sample.is_sorted:
        return doubt
    extra = _offer_of_removals(column, _PENALTY_NO_TELLING_HEADING)
    if any(given.options == extra.options for given in doubt.offers):
        return doubt
    return doubt._replace(offers=[*doubt.offers, extra])


def _is_headed_as_failures(column: Column) -> bool:
    return column.is_named(headings.NUMBER_FAILED) or column.is_headed(headings.COUNT)


def _as_removals(column: Column, sample: Sample) -> Array | None:
    """Returns the number withdrawn in each row, or None if the column cannot hold such numbers."""
    if sample.has_removals or not sample.request.is_univariate or not column.holds_values:
        return None
    removed = np.nan_to_num(column.numbers)  # one stray cell must not silence the doubt
    if not ((removed >= 0) & (removed == np.floor(removed))).all():
        return None
    # A column that is 0 in every row but the right-censored ones only repeats what was read.
    return removed if removed[sample.status != Status.RIGHT].any() else None


def _looks_like_a_scheme(removed: Array, sample: Sample) -> bool:
    """Returns whether a column headed R is unlikely to be a replicate, or a right end."""
    if not sample.lacks_censoring or (removed >= sample.values).all():
        return False
    return sample.is_sorted or bool(np.median(removed) == 0)


def _exceeds_usual_codes(removed: Array) -> bool:
    """Returns whether the numbers are other than the usual codes of status: 0 and 1, or 1 and 2."""
    return bool(removed.max() > 2 or (removed.max() == 2 and 1 not in removed))


def _offer_of_removals(column: Column, penalty: float = 0) -> Offer:
    condition = f"{column.heading!r} counts the survivors withdrawn at each time"
    return offer(condition, "--removed-column", column.name, penalty=penalty)
