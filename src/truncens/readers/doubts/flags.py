"""Whether an unused column says which values are censored.

What its codes mean is never guessed. The doubt offers each usual meaning, for the user to choose.
"""

import numpy as np

from truncens import marks
from truncens.readers import headings
from truncens.readers.column import FEW_ENTRIES, MISSING, SEARCHED_ENTRIES, Column
from truncens.readers.doubts.sample import Sample
from truncens.readers.problems import Doubt, Offer
from truncens.readers.request import as_code
from truncens.readers.roles.codes import NO, YES, codes_from_heading, decode
from truncens.readers.values.flags import offers_as_flags
from truncens.readers.values.status import Status, all_observed

_HEADINGS_ABOUT_CENSORING = (
    headings.STATUS,
    headings.BELOW,
    headings.ABOVE,
    headings.DETECTED,
    headings.FAILED,
    headings.LIMIT,
)
_MAX_NUMERIC_CODES = 4  # as R's Surv has; a column with more different numbers holds no flags
_MAX_SHORT_CODES = 3  # one each for observed, left and right


def heading_speaks_of_censoring(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column of a few codes, under a heading that speaks of censoring.

    Here the heading BLQ stands for "below the limit of quantification":

        value,BLQ
        0.5,1
        0.8,0
        1.1,0
    """
    if not column.is_headed(*_HEADINGS_ABOUT_CENSORING) or column.is_date:
        return None
    if len(column.entries) == 1:
        if sample.has_status_column or not _says_all_are_censored(column):
            return None
        return Doubt("it may say that every unit is censored, and then no estimate exists")
    if len(column.entries) > FEW_ENTRIES:
        return None
    if column.holds_values and (len(column.entries) > _MAX_NUMERIC_CODES or column.is_limit):
        return None
    return _doubt_as_flags(column, sample)


def entry_speaks_of_censoring(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column of words that speaks of censoring, in a row that was read as exact.

    The last of these rows has such a remark:

        value,remark
        120,
        190,cracked
        400,still going
    """
    if column.holds_values or column.is_date:
        return None
    meanings = decode(column, None, is_status=False)
    telling = [
        entry
        for entry in column.entries[:SEARCHED_ENTRIES]
        if marks.suggests_censoring(entry) or meanings[entry] == marks.RIGHT
    ]
    if column.is_headed(headings.COVARIATE):  # where U may be a sex, and S a season
        telling = [entry for entry in telling if len(entry) > 1]
    if not telling:
        return None
    if not (sample.status[column.rows_with(telling)] == Status.OBSERVED).any():
        return None
    doubt = _doubt_as_flags(column, sample)
    return doubt or Doubt(f"its entry {telling[0][:40]!r} may mark censoring")


def entry_at_extreme_value(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column if all the rows of one entry share the least or the greatest value.

    Units that are censored at one limit do so:

        value,code
        0.5,10
        0.5,10
        0.8,1
    """
    if sample.has_status_column or not 2 <= len(column.entries) <= _MAX_SHORT_CODES:
        return None
    for entry in column.entries:
        rows = column.rows_with([entry])
        own = sample.values[rows]
        if len(own) < 2 or np.ptp(own) != 0:
            continue
        others = sample.values[~rows]
        is_amid_others = others.min() < own[0] < others.max()
        if not is_amid_others and (sample.status[rows] == Status.OBSERVED).any():
            return _doubt_as_flags(column, sample)
    return None


def unexplained_codes(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column of two or three codes, if nothing shows that it is anything but flags.

    Neither the heading nor the entries say what this one is:

        value,k
        120,0
        190,1
        400,0
    """
    if sample.has_status_column or not column.sampled_entries:
        return None
    has_short_codes = all(
        len(entry) == 1 or as_code(entry) in YES | NO for entry in column.sampled_entries
    )
    allowed = _MAX_SHORT_CODES if has_short_codes or "-1" in column.entries else 2
    if not 2 <= len(column.entries) <= allowed:
        return None
    if column.is_date or column.is_headed(headings.COVARIATE):
        return None

    # Where no censoring is expected, the column must look and be headed like flags.
    looks_like_flags = has_short_codes and column.is_headed(headings.FLAG)
    if sample.request.fit != "censored" and not looks_like_flags:
        return None
    # An occasional remark counts only if it recurs, in a file whose censoring is yet to be found.
    is_remark = column.has_empty_cells and not has_short_codes and column.is_headed(headings.NOTES)
    if is_remark and not (sample.lacks_censoring and len(column.filled_rows) > 1):
        return None
    # Flags would give one entry to all the rows that are known to be censored.
    entries_of_censored = np.unique(column.entry_indices[sample.status != Status.OBSERVED])
    if len(entries_of_censored) > 1:
        return None
    return _doubt_as_flags(column, sample)


def missing_failure_times(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column of dates or numbers that is empty in some rows that were read as exact.

    A unit that has not failed has no date of failure:

        value,failed_on
        120,2020-01-06
        190,2020-01-09
        400,
    """
    if not sample.has_values or not (column.is_date or column.holds_values):
        return None
    may_explain_lack = sample.lacks_censoring and not column.is_headed(headings.COVARIATE)
    if not (may_explain_lack or column.is_headed(headings.EVENT_DATE)):
        return None
    lacking = (column.rows_with(MISSING) & (sample.status == Status.OBSERVED)).sum()
    if not lacking:
        return None
    return Doubt(f"{lacking:,} row(s) lack it, and may be censored; write such a value as >limit")


def offers_as_status(column: Column, sample: Sample) -> list[Offer]:
    """Returns an offer for each usual meaning of the column, if the fit could take its flags."""
    if sample.has_status_column or not sample.request.is_univariate:
        return []
    # The flags must agree with the censoring of any values, but not with that of open ends.
    known = sample.status if sample.has_values else all_observed(column.size)
    return offers_as_flags(column, known, sample.roles)


def _doubt_as_flags(column: Column, sample: Sample) -> Doubt | None:
    """Returns the doubt that a column holds flags, unless it only repeats what was read."""
    if column.is_determined_by(sample.stratum) and not sample.may_hide_survivors:
        return None
    cause = f"its entries {column.examples} may say which values are censored"
    offers = offers_as_status(column, sample)
    if not offers:
        cause += "; write those as <limit or >limit"
    return Doubt(cause, offers)


def _says_all_are_censored(column: Column) -> bool:
    """Returns whether a column's only entry usually means censored, under its heading."""
    (entry,) = column.entries
    code = as_code(entry)
    if not code:
        return False
    if codes := codes_from_heading(column):
        return codes[entry] != marks.OBSERVED
    if column.is_headed(headings.SAYS_CENSORED):
        return code in YES
    return column.is_headed("event") and code == "0"
