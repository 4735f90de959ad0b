"""Judges the columns that were not used.

Each heuristic asks whether a column holds one kind of thing. If so, it returns a doubt whose cause
completes the sentence "The column was not used, but ...". The heuristics run in a fixed order, with
the likeliest to matter first, and a column is reported only by the first that doubts it.
"""

from collections.abc import Callable
from typing import NamedTuple

from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.doubts import counts, flags, groups, limits, other_values, removals
from truncens.readers.doubts.sample import Sample
from truncens.readers.layout.grid import MAX_LISTED_COLUMNS
from truncens.readers.problems import Doubt, FileError, Log, listed
from truncens.readers.shell import quote_option
from truncens.readers.values.flag_column import flags_of_other_measurements

MAX_WARNINGS = 6  # nobody reads more
_MAX_DOUBTS = MAX_WARNINGS + 2  # the search stops here, since a wide file could go on for long
_MIN_FILLED_SHARE = 0.01  # of the rows; a column with entries in fewer can only hold flags


class _Check(NamedTuple):
    heuristic: Callable[[Column, Sample], Doubt | None]
    columns: list[Column]  # that it applies to
    may_set_aside: bool = True  # whether the commands that we offer may ignore a doubted column


def doubt_unused_columns(sample: Sample, log: Log) -> list[Doubt]:
    """Returns the doubts about the unused columns, with the likeliest first."""
    unused = sample.roles.unused
    if unused:
        listing = listed([column.heading for column in unused], MAX_LISTED_COLUMNS)
        log.note(f"ignored the columns {listing}")
    doubts = _run_checks(sample, log)
    if len(doubts) > MAX_WARNINGS:
        more = Doubt("more of the unused columns may matter; settle these first")
        return [*doubts[:MAX_WARNINGS], more]
    return doubts


def unexplained_columns(sample: Sample) -> list[Column]:
    """Returns the unused columns of numbers for whose presence the reading gives no reason."""
    return [
        column
        for column in sample.roles.unused
        if column.holds_values and not _is_explained(column, sample)
    ]


def _is_explained(column: Column, sample: Sample) -> bool:
    """Returns whether a column of numbers describes the units, or repeats what was read."""
    if column in sample.confirmed_limits:
        return True
    if column.is_label or column.is_headed(headings.COVARIATE):
        return True
    return not column.is_limit and column.is_determined_by(sample.stratum)


def _run_checks(sample: Sample, log: Log) -> list[Doubt]:
    """Returns a doubt for each column that a heuristic doubts, and notes any pooled groups."""
    unused = sample.roles.unused
    filled = [c for c in unused if len(c.filled_rows) >= _MIN_FILLED_SHARE * c.size]
    not_dates = [column for column in filled if not column.is_date]
    numeric = [column for column in not_dates if column.holds_values]
    checks = [
        _Check(other_values.marked_copy, numeric),
        _Check(removals.survivors_removed, unused),
        _Check(removals.failures_beside_removals, numeric),
        _Check(flags.heading_speaks_of_censoring, unused),
        _Check(flags.entry_speaks_of_censoring, unused),
        _Check(limits.substituted_limit, numeric, may_set_aside=False),
        _Check(limits.censoring_limit, numeric),
        _Check(flags.entry_at_extreme_value, not_dates),
        _Check(counts.counts_of_units, numeric),
        _Check(counts.shares_of_units, not_dates),
        _Check(limits.truncation_limit, numeric),
        _Check(other_values.other_end, numeric),
        _Check(groups.differing_groups, not_dates),
        _Check(flags.unexplained_codes, unused),
        _Check(flags.missing_failure_times, filled),
    ]

    accounted_for = flags_of_other_measurements(unused)
    doubts = []
    for check in checks:
        for column in check.columns:
            if column in accounted_for:
                continue
            finding = check.heuristic(column, sample)
            if finding is None:
                continue
            accounted_for.add(column)
            finding = removals.with_offer_of_removals(finding, column, sample)
            doubt = _in_full(finding, column, check.may_set_aside)
            _refuse_unread_status(doubt, column, sample)
            doubts.append(doubt)
            if len(doubts) == _MAX_DOUBTS:
                return doubts

    pooled = [c.heading for c in not_dates if c not in accounted_for and groups.may_be_groups(c)]
    if pooled:
        log.note(f"pooled the groups in {listed(pooled)}, which do not clearly differ")
    return doubts


def _in_full(finding: Doubt, column: Column, may_set_aside: bool) -> Doubt:
    """Returns a heuristic's doubt as whole sentences, which say how to dismiss it."""
    ignore = quote_option("--ignore-column", column.name)
    cause = (
        f"the column {column.heading!r} was not used, but {finding.cause}. If not, {ignore} says so"
    )
    return Doubt(cause, finding.offers, column.name if may_set_aside else "")


def _refuse_unread_status(doubt: Doubt, column: Column, sample: Sample) -> None:
    """Raises a FileError if a censored fit has no censoring, and the column is headed as a status.

    To fit all these values as exact would almost surely be wrong:

        value,censored
        0.5,1
        0.8,0
    """
    is_status = sample.has_values and column.is_headed(headings.STATUS) and not column.is_limit
    if is_status and sample.lacks_censoring and doubt.offers:
        raise FileError(f"no value is censored, and {doubt.cause}", offers=doubt.offers)
