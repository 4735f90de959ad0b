"""Judges the columns that were not used. Each rule asks whether a column is one kind of thing."""

from collections.abc import Iterator

import numpy as np
from numpy import strings
from scipy import special

from truncens import marks
from truncens.readers import headings
from truncens.readers.column import FEW, Column
from truncens.readers.doubts import flags
from truncens.readers.doubts.sample import Sample
from truncens.readers.layout.grid import Grid
from truncens.readers.numerals import beyond_digits, numbers_or_nan
from truncens.readers.problems import Doubt, FileError, Offer, listed, offer, quoted
from truncens.readers.roles.assign import as_ends
from truncens.readers.values import cells, status
from truncens.readers.values.columns import limit_of_censored

MOST_WARNINGS = 6  # nobody reads more
NEARLY_EMPTY = 0.01  # a column with entries in fewer of the rows can only be one of flags
# Groups clearly differ if chance would part them so far in under one file in a hundred, and
# pooling them adds a tenth to the variance.
CHANCE, VARIANCE_ADDED = 0.01, 0.1
SMALL_COUNT = 5  # a table of counts has a class with no more than this, and body weights do not
MOST_CLASSES = 1000  # rows of a table of shares; in a longer file, adding up to 100 is chance
SHARES_ROUNDING = 0.01  # of their total, by which rounded shares may miss it


def doubts(grid: Grid, unused: list[Column], sample: Sample) -> list[Doubt]:
    if unused:
        grid.notes.append(f"ignored the columns {listed([c.heading for c in unused], 40)}")
    found = list(zip(_judged(grid, unused, sample), range(MOST_WARNINGS + 1), strict=False))
    more = [Doubt("more of the unused columns may matter; settle these first")]
    return [doubt for doubt, _ in found[:MOST_WARNINGS]] + more * (len(found) > MOST_WARNINGS)


def unexplained(unused: list[Column], sample: Sample) -> list[Column]:
    """Those that hold numbers, and that neither describe the units nor repeat what was read."""
    return [
        column
        for column in unused
        if column.holds_values and column not in sample.agreeing
        if not (column.is_label or column.is_headed(headings.COVARIATE))
        if column.is_limit or not column.determined_by(sample.kind)
    ]


def _judged(grid: Grid, unused: list[Column], sample: Sample) -> Iterator[Doubt]:
    """In the order of the rules, which puts the likeliest first."""
    settled = status.flags_of_others(unused)
    full = [column for column in unused if len(column.at) >= NEARLY_EMPTY * column.size]
    plain = [column for column in full if not column.is_date]
    numeric = [column for column in plain if column.holds_values]
    for rule, columns in (
        (_copy, numeric),
        (flags.named, unused),
        (flags.spoken, unused),
        (_substituted, numeric),
        (_limit, numeric),
        (flags.piled, plain),
        (_count, numeric),
        (_shares, plain),
        (_truncation, numeric),
        (_other_end, numeric),
        (_groups, plain),
        (flags.two_valued, unused),
        (flags.gaps, full),
    ):
        for column in columns:
            if column not in settled and (doubt := rule(column, sample)):
                settled.add(column)
                ignore = f"If not, {quoted('--ignore-column', column.name)} says so"
                cause = f"the column {column.heading!r} was not used, but {doubt.cause}. {ignore}"
                if sample.lacks_censoring and doubt.offers and flags.is_status(column, sample):
                    raise FileError(f"no value is censored, and {cause}", offers=doubt.offers)
                yield Doubt(cause, doubt.offers, "" if rule is _substituted else column.name)
    if alike := [c.heading for c in plain if c not in settled and _may_be_groups(c)]:
        grid.notes.append(f"pooled the groups in {listed(alike)}, which do not clearly differ")


def _copy(column: Column, sample: Sample) -> Doubt | None:
    """The values as reported, beside a column of numbers that was made from them."""
    numerals, typed = cells.split_marks(column.texts, np.flatnonzero(beyond_digits(column.texts)))
    plain = typed == cells.OBSERVED
    if "value" not in sample.roles or (sample.status[~plain] == typed[~plain]).all():
        return None
    same = (numbers_or_nan(numerals[plain]) == sample.values[plain]).all()
    offers = offer(f"{column.heading!r} holds the values", "--value-column", column.name)
    return Doubt("it may hold the same values with their marks", offers) if same else None


def _substituted(column: Column, sample: Sample) -> Doubt | None:
    """Flagged values that stand in for its limits, as half the limit or zero does."""
    rows = sample.flagged & (sample.status == cells.LEFT)
    if not rows.any() or sample.roles.keys() & {"limit", "left_limit"} or sample.agreeing:
        return None
    ratio = sample.values[rows] / np.where(column.numbers[rows] > 0, column.numbers[rows], np.nan)
    halved = np.isclose(ratio[:, None], [0.5, 0.5**0.5], rtol=0.02).any(axis=1).all()
    if not (
        (column.is_limit and (ratio < 1).any())
        or (halved and not column.is_label and len(ratio) > 1)
    ):
        return None
    offers = offer(limit_of_censored(column), "--limit-column", column.name)
    return Doubt("the censored values lie below it, and may stand in for it", offers)


def _limit(column: Column, sample: Sample) -> Doubt | None:
    """Values that stop at it, and are not read as censored there."""
    is_code = set(column.entries) in ({"0", "1"}, {"1", "2"}) or (
        column.is_whole and column.is_label
    )
    if "value" not in sample.roles or (is_code and not column.is_limit):
        return None
    limit, values, known = column.numbers, sample.values, ~np.isnan(column.numbers)
    for side, sign in ((cells.LEFT, 1), (cells.RIGHT, -1)):
        gap, read = sign * (values - limit)[known], sample.status == side
        unread = (gap < 0) | ((gap == 0) & ~read[known])
        if not unread.any() or (read.any() and "status" in sample.roles):
            continue
        # A covariate with many values may touch one of them by chance.
        touches = unread.sum() > 1 or len(column.entries) <= FEW or column.is_limit
        bounds = (gap >= 0).all() and (gap > 0).any() and not read.any() and touches
        named = column.is_limit and side == cells.LEFT and (gap > 0).any()
        # Laboratories also enter the limit divided by 2, or by √2 to two or three digits.
        divided = (2 * values == limit) | (np.abs(2**0.5 * values - limit) < limit / 100)
        if bounds or named or (side == cells.LEFT and divided.sum() > max(1, (gap < 0).sum() / 2)):
            beyond = "below" if sign > 0 else "above"
            condition = f"a value at or {beyond} {column.heading!r} is censored there"
            offers = offer(condition, f"--{marks.STATUSES[side]}-limit", column.name, strain=0.1)
            return Doubt("it may be a limit at which values are censored", offers)
    return None


def _count(column: Column, sample: Sample) -> Doubt | None:
    """With no heading to say so, the file must look like a table of frequencies."""
    if "count" in sample.roles or not column.is_whole or column.numbers.max() <= 1:
        return None
    if not column.is_headed(headings.COUNT):
        weights = column.words in ("weight", "weights", "wt", "w")
        if not weights and (column.is_label or column.is_headed(headings.COVARIATE)):
            return None
        small, ones = column.numbers.min() <= SMALL_COUNT, np.median(column.numbers) == 1
        shaped = sample.is_in_steps or (small and (weights or ones or sample.is_sorted))
        if len(column.entries) <= 2 - weights or not (shaped and sample.lists_values_once):
            return None
    if not sample.request.is_univariate:
        return Doubt("it may count the units of each row, and this fit needs a row for each unit")
    offers = offer(f"{column.heading!r} counts each row's units", "--count-column", column.name)
    return Doubt("it may count the units of each row", offers)


def _shares(column: Column, sample: Sample) -> Doubt | None:
    if "count" in sample.roles or not sample.request.is_univariate or column.size > MOST_CLASSES:
        return None
    shares = numbers_or_nan(strings.rstrip(column.texts, " %"))
    shortfall = min(abs(shares.sum() / [1, 100] - 1)).round(9)
    add_up = (shares >= 0).all() and shortfall <= SHARES_ROUNDING
    if add_up and len(column.entries) > 2 and sample.lists_values_once:
        return Doubt("it may give each row's share of the units; turn those into counts")
    return None


def _truncation(column: Column, sample: Sample) -> Doubt | None:
    offers: list[Offer] = []
    for end, words, sign in (("below", headings.ENTRY, 1), ("above", headings.TRUNCATION, -1)):
        named = column.is_headed(f"{words}|{headings.TRUNCATION}")
        wanted = (
            sample.request.fit == "censored" and f"truncated_{end}" not in sample.request.limits
        )
        if named and wanted and not (sign * (sample.values - column.numbers) < 0).any():
            condition = f"a unit {end} {column.heading!r} would never have been seen"
            offers += offer(condition, f"--truncated-{end}", column.name)
    return Doubt("it may be a limit of truncation", offers) if offers else None


def _other_end(column: Column, sample: Sample) -> Doubt | None:
    if sample.request.fit != "censored" or "value" not in sample.roles:
        return None
    gap = (column.numbers - sample.values)[~np.isnan(column.numbers)]
    repeats = sample.lacks_censoring and len(gap) / 2 < (gap == 0).sum() and len(gap) < column.size
    for end, sign in (("upper", 1), ("lower", -1)):
        named = column.is_headed(headings.ENDS[end]) and len(column.entries) > 2
        if (sign * gap >= 0).all() and (named or repeats):
            offers = (
                [] if sample.request.renamed else as_ends(*[sample.roles["value"], column][::sign])
            )
            return Doubt(
                "it may be one end of an interval, for --lower-column and --upper-column", offers
            )
    return None


def _may_be_groups(column: Column) -> bool:
    measured = column.holds_values and not column.is_whole and len(column.entries) > FEW
    return 1 < len(column.entries) <= max(column.size / 2, 2) < column.size and not measured


def _groups(column: Column, sample: Sample) -> Doubt | None:
    analytes = column.is_headed(headings.ANALYTE) and not (column.holds_values or column.is_label)
    if not (analytes or _may_be_groups(column)) or column.determined_by(sample.group):
        return None
    if column.determined_by(sample.kind) and not analytes:  # it repeats the status
        return None
    if not (analytes and len(column.filled) > 1) and not _differ(column, sample):
        return None
    groups = f"{column.heading!r} names groups"
    by = [] if column.entries[-1] == "" else offer(groups, "--by", column.name, strain=0.6)
    if flags.two_valued(column, sample):  # censored units differ from the rest too
        offers = [*flags.offers(column, sample), *by]
        return Doubt(f"its entries {column.examples} may mark groups or censoring", offers)
    return Doubt(f"its entries {column.examples} may be groups that differ", by)


def _differ(column: Column, sample: Sample) -> bool:
    """An analysis of variance within the groups already made, on the values and their logs."""
    finer = np.unique(sample.group * len(column.entries) + column.places, return_inverse=True)[1]
    added, left = finer.max() - sample.group.max(), column.size - finer.max() - 1
    for x in [sample.values, np.log(sample.values)] if sample.values.min() > 0 else [sample.values]:
        pooled, within = (
            ((x - (np.bincount(g, x) / np.bincount(g))[g]) ** 2).sum()
            for g in (sample.group, finer)
        )
        matters = left > 0 and pooled / (added + left) > (1 + VARIANCE_ADDED) * within / left
        # Two scales are tried, and each gets half the chance.
        if matters and special.betainc(left / 2, added / 2, within / pooled) < CHANCE / 2:
            return True
    return False
