"""Whether an unused column says which values are censored. What its codes mean, we ask."""

import numpy as np

from truncens import marks
from truncens.readers import headings
from truncens.readers.column import FEW, GLANCE, Column
from truncens.readers.doubts.sample import Sample
from truncens.readers.numerals import MISSING
from truncens.readers.problems import Doubt, Offer
from truncens.readers.request import as_code
from truncens.readers.roles import codes
from truncens.readers.values import status
from truncens.readers.values.cells import OBSERVED

_SIDES = "|".join([headings.BELOW, headings.ABOVE, headings.DETECTED, headings.FAILED])


def offers(column: Column, sample: Sample) -> list[Offer]:
    """With one status in use, another column cannot replace it."""
    if "status" in sample.roles or not sample.request.is_univariate:
        return []
    return status.offers(column, sample.status * ("value" in sample.roles), sample.roles)


def _doubt(column: Column, sample: Sample) -> Doubt | None:
    if sample.is_plain and column.determined_by(sample.kind):  # it repeats what was read
        return None
    cause = f"its entries {column.examples} may say which values are censored"
    found = offers(column, sample)
    return Doubt(cause + ("" if found else "; write those as <limit or >limit"), found)


def is_status(column: Column, sample: Sample) -> bool:
    return "value" in sample.roles and column.is_headed(headings.STATUS) and not column.is_limit


def named(column: Column, sample: Sample) -> Doubt | None:
    """Its heading speaks of censoring."""
    if not column.is_headed(f"{headings.STATUS}|{_SIDES}|{headings.LIMIT}") or column.is_date:
        return None
    if len(column.entries) > 1:
        is_number = column.holds_values and (len(column.entries) > 4 or column.is_limit)
        return None if is_number or len(column.entries) > FEW else _doubt(column, sample)
    code, meant = as_code(column.entries[0]), codes.named_side(column) or {}
    censored = code in codes.YES if column.is_headed(headings.SAYS_CENSORED) else code == "0"
    censored = censored and column.is_headed(f"{headings.SAYS_CENSORED}|event")
    if (
        code
        and "status" not in sample.roles
        and (marks.OBSERVED not in meant.values() if meant else censored)
    ):
        return Doubt("it may say that every unit is censored, and then no estimate exists")
    return None


def spoken(column: Column, sample: Sample) -> Doubt | None:
    """An entry speaks of censoring, in a row that was read as exact."""
    if column.holds_values or column.is_date:
        return None
    meant = dict(zip(column.entries, codes.decode(column, None, False), strict=True))
    said = [
        e
        for e in column.entries[: 10 * GLANCE]
        if marks.suggests_censoring(e) or meant[e] == marks.RIGHT
    ]
    if column.is_headed(headings.COVARIATE):
        said = [entry for entry in said if len(entry) > 1]
    if not said or not (sample.status[column.rows_with(said)] == OBSERVED).any():
        return None
    return _doubt(column, sample) or Doubt(f"its entry {said[0][:40]!r} may mark censoring")


def piled(column: Column, sample: Sample) -> Doubt | None:
    """All the rows with one entry share the lowest or the highest value, as those at a limit do."""
    if not 1 < len(column.entries) <= 3 or "status" in sample.roles:
        return None
    for entry in column.entries:
        rows = column.rows_with([entry])
        own, rest = sample.values[rows], sample.values[~rows]
        at_end = len(own) > 1 and np.ptp(own) == 0 and not rest.min() < own[0] < rest.max()
        if at_end and (sample.status[rows] == OBSERVED).any():
            return _doubt(column, sample)
    return None


def two_valued(column: Column, sample: Sample) -> Doubt | None:
    """Nothing tells what it is, and all that is known to be censored has one of its entries."""
    is_code = all(
        len(entry) <= 1 or as_code(entry) in codes.YES | codes.NO for entry in column.filled
    )
    if not 2 <= len(column.entries) <= 2 + is_code + ("-1" in column.entries[:3] and not is_code):
        return None
    if "status" in sample.roles or column.is_date or column.is_headed(headings.COVARIATE):
        return None
    if sample.request.fit != "censored" and not (is_code and column.is_headed(headings.FLAG)):
        return None
    is_remark = "" in column.entries and not is_code and column.is_headed(headings.NOTES)
    if not column.filled or (is_remark and not (sample.lacks_censoring and len(column.at) > 1)):
        return None
    beside = np.unique(column.places[sample.status != OBSERVED])
    return _doubt(column, sample) if len(beside) <= 1 else None


def gaps(column: Column, sample: Sample) -> Doubt | None:
    """A unit that has not failed has no date or time of failure."""
    if "value" not in sample.roles or not (column.is_date or column.holds_values):
        return None
    expected = sample.lacks_censoring and not column.is_headed(headings.COVARIATE)
    if not (expected or column.is_headed(headings.EVENT_DATE)):
        return None
    unread = column.rows_with(MISSING) & (sample.status == OBSERVED)
    cause = f"{unread.sum():,} row(s) lack it, and may be censored; write such a value as >limit"
    return Doubt(cause) if unread.any() else None
