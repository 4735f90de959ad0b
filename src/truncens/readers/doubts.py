"""Judges whether a column that is not used could change the answer."""

from typing import NamedTuple

import numpy as np
from numpy import strings

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers import censoring, flag_codes
from truncens.readers.numerals import roughly
from truncens.readers.problems import Doubt, listed
from truncens.readers.request import Request
from truncens.readers.side_columns import ENDS, FEW, SideColumn

_COUNTS = r"counts?|n|freq\w*|quantity|qty|weights?|number|units|no of"
_YES_NO = ("true", "false", "yes", "no", "0.0", "1.0")
_EVENT = r"fail\w*|death|died|event|return\w*|end\w*"
_ENTRY = r"entry|enter\w*|start|begin\w*|trunc\w*|t0|(age|time) in"


class Sample(NamedTuple):
    """What was read. Rows of one `kind` share a status, and a group if there are groups."""

    values: Array
    status: Array
    kind: Array
    roles: set[str]

    def distinct_share(self) -> float:
        """It is 1 in a table of counts, which lists each value once for each kind."""
        return len(np.unique(self.values + 1j * self.kind)) / len(self.values)


def judge(
    column: SideColumn, side: list[SideColumn], sample: Sample, request: Request
) -> Doubt | None:
    if censoring.flags_another(column, side):
        return None
    tests = [_limit, _count, _shares, _entry, _copy, _other_end, _constant, _flag_or_group]
    for test in [_undated] if column.is_date else tests:
        if doubt := test(column, sample, request):
            ignore = f"If not, add --ignore-column {column.heading!r}"
            cause = f"the column {column.heading!r} was not used, but {doubt.cause}. {ignore}"
            return doubt._replace(cause=cause + (". If so" if doubt.remedy else ""))
    return None


def gathered(doubts: list[Doubt]) -> list[Doubt]:
    """With one warning for all the columns that may only be groups, so that the rest are read."""
    groups = [doubt for doubt in doubts if doubt.groups_in]
    if len(groups) < 2:
        return doubts
    names = ", ".join(repr(doubt.groups_in) for doubt in groups)
    cause = f"the columns {names} were not used, but may mark groups. Add --ignore-column for "
    remedy = next((doubt.remedy for doubt in groups if doubt.remedy), ())
    cause += "each that does not" + (". For one fit a group" if remedy else "")
    return [Doubt(cause, remedy), *(doubt for doubt in doubts if not doubt.groups_in)]


def _undated(column: SideColumn, sample: Sample, request: Request) -> Doubt | None:
    """A unit that has not failed has no date of failure."""
    unread = column.gaps & (sample.status == censoring.OBSERVED)
    expected = request.fit == "censored" and not sample.status.any()
    if "value" in sample.roles and unread.any() and (expected or column.is_headed(_EVENT)):
        cause = f"{unread.sum():,} row(s) lack this date, and may be censored"
        return Doubt(f"{cause}; write such a value as >limit")
    return None


def _limit(column: SideColumn, sample: Sample, _: Request) -> Doubt | None:
    if (
        "value" not in sample.roles
        or not column.holds_values
        or (column.is_whole and column.is_label and not column.is_limit)
    ):
        return None
    limit, values = column.numbers, sample.values
    if set(column.entries) in ({"0", "1"}, {"1", "2"}) and not column.is_limit:
        return None
    known = ~np.isnan(limit)
    for side, sign in ((censoring.LEFT, 1), (censoring.RIGHT, -1)):
        gap = sign * (values - limit)[known]
        unread = (gap < 0) | ((gap == 0) & (sample.status[known] != side))
        bounds = (gap >= 0).all() and (gap > 0).any() and (sample.status == side).sum() == 0
        # Among many rows, a covariate may touch a value by chance.
        bounds = bounds and (unread.mean() >= 0.01 or len(column.entries) <= FEW or column.is_limit)
        named = column.is_limit and side == censoring.LEFT and (gap > 0).any()
        # Laboratories also enter the limit divided by 2 or by √2.
        divided = (2 * values == limit) | (np.abs(2**0.5 * values - limit) < limit / 100)
        halved = side == censoring.LEFT and divided.sum() > max(1, (gap < 0).sum() / 2)
        if unread.any() and (bounds or named or halved):
            option = f"--{marks.STATUSES[side]}-limit"
            return Doubt("it may be a limit at which values are censored", [option, column.heading])
    return None


def _count(column: SideColumn, sample: Sample, request: Request) -> Doubt | None:
    if "count" in sample.roles or not column.is_whole or column.numbers.max() <= 1:
        return None
    if not column.is_headed(_COUNTS):
        if column.is_label or len(column.entries) <= 2 or sample.distinct_share() < 0.9:
            return None
        if not request.is_univariate and np.median(column.numbers) > 10:  # another score
            return None
    if not request.is_univariate:
        return Doubt("it may count the units of each row, and this fit needs a row for each unit")
    groups = f" (or be groups, for --by {column.heading!r})" * _has_groups(column, sample)
    return Doubt(f"it may count the units of each row{groups}", ["--count-column", column.heading])


def _shares(column: SideColumn, sample: Sample, request: Request) -> Doubt | None:
    if "count" in sample.roles or not request.is_univariate or len(column.texts) > 1000:
        return None
    shares = roughly(strings.rstrip(column.texts, " %"))
    add_up = (shares >= 0).all() and min(abs(shares.sum() / [1, 100] - 1)) < 0.011
    if add_up and len(column.entries) > 2 and sample.distinct_share() == 1:
        cause = "it may give each row's share of the units; turn those into a column of counts"
        return Doubt(cause)
    return None


def _constant(column: SideColumn, sample: Sample, _: Request) -> Doubt | None:
    if "status" not in sample.roles and flag_codes.says_all_are_censored(column):
        return Doubt("it may say that every unit is censored, and then no estimate exists")
    return None


def _entry(column: SideColumn, sample: Sample, request: Request) -> Doubt | None:
    if request.fit != "censored" or not (column.holds_values and column.is_headed(_ENTRY)):
        return None
    if "truncated_below" in request.limits or (column.numbers > sample.values).any():
        return None
    cause = "it may be the value below which a unit would never have been seen"
    return Doubt(cause, ["--truncated-below", column.heading])


def _copy(column: SideColumn, sample: Sample, _: Request) -> Doubt | None:
    """The values as reported, beside a column of numbers that was made from them."""
    if "value" not in sample.roles or not column.holds_values:
        return None
    numerals, status = censoring.split_marks(column.texts)
    plain = status == censoring.OBSERVED
    if (sample.status[~plain] == status[~plain]).all():
        return None
    same = roughly(numerals[plain]) == sample.values[plain]
    cause = "it may hold the same values with their marks of censoring"
    return Doubt(cause, ["--value-column", column.heading]) if same.all() else None


def _other_end(column: SideColumn, sample: Sample, request: Request) -> Doubt | None:
    if request.fit != "censored" or "value" not in sample.roles or not column.holds_values:
        return None
    gap = (column.numbers - sample.values)[~column.gaps]
    repeats = column.gaps.any() and (gap == 0).sum() > len(gap) / 2 and not sample.status.any()
    for end, sign in (("upper", 1), ("lower", -1)):
        named = column.is_headed(ENDS[end]) and len(column.entries) > 2
        if (sign * gap >= 0).all() and (named or repeats):
            cause = "it may be the other end of an interval, for --lower-column and --upper-column"
            return Doubt(cause)
    return None


def _has_groups(column: SideColumn, sample: Sample) -> bool:
    levels, n = len(column.entries), len(sample.values)
    if levels <= FEW or levels > n / 2:
        return levels <= max(n / 2, 2) and n > 2
    if column.holds_values and not column.is_whole:
        return False
    # Many groups matter if they explain much of the spread.
    means = np.bincount(column.places, sample.values) / np.bincount(column.places)
    within = ((sample.values - means[column.places]) ** 2).sum() / (n - levels)
    return bool(within < 0.7 * sample.values.var())


def _flag_or_group(column: SideColumn, sample: Sample, request: Request) -> Doubt | None:
    said = [e for e in column.entries[:2000] if not column.holds_values and marks.hints(e)]
    hinted = np.isin(column.places, [column.entries.index(entry) for entry in said])
    unread = bool((sample.status[hinted] == censoring.OBSERVED).any())
    if not unread and column.determined_by(sample.kind):
        return None
    sparse = "" in column.entries and not column.holds_values and len(column.entries) <= FEW
    grouped = _has_groups(column, sample)
    if not (unread or sparse or grouped):
        return None
    entries = listed([repr(entry[:20]) for entry in column.entries[:7]], 6)
    grouped = grouped and "" not in column.entries  # --by needs a label in every row
    by = ["--by", column.heading]
    coded = len(column.entries) <= 3 and all(
        len(e) <= 1 or e.casefold() in _YES_NO for e in column.entries
    )
    if len(column.entries) == 2 and (extreme := flag_codes.at_an_extreme(column, sample.values)):
        coded = coded or (column.places == extreme[0]).sum() > 1
    # Once a column has given the status, another one of codes is more likely a group.
    coded = coded and "status" not in sample.roles
    if column.holds_values and column.gaps.mean() > 0.1 and not coded:
        return Doubt("it has numbers in some rows only, which may be limits or further units")
    if not (unread or sparse or coded or column.is_headed(censoring.STATUS_WORDS)):
        flags = sample.roles & {"value", "status"} == {"value"} and len(column.entries) <= 3
        also = " (or censoring, for --status-column and --status-codes)" * flags
        cause = f"its entries {entries} may mark groups{also}"
        return Doubt(cause, by if grouped else [], None if flags else column.heading)
    if "value" not in sample.roles or len(column.entries) > FEW:
        return Doubt(f"its entries {entries} may mark censoring or groups", by if grouped else [])
    codes = flag_codes.likely_codes(column, sample.values)
    also = f" (or groups, for --by {column.heading!r})" * grouped
    remedy = ["--status-column", column.heading, "--status-codes", codes]
    return Doubt(f"its entries {entries} may mark censoring, perhaps as {codes}{also}", remedy)


def unmarked_censoring(titles: list[tuple[int, str]], values: Array) -> Doubt | None:
    """For a censored fit in which nothing is marked as censored."""
    for number, text in titles:
        if marks.hints(text):
            cause = f"no value is censored, but row {number} says {text[:60]!r}. If that is no "
            cause += "limit, name the header's row with --header-row. If it is a lower one"
            return Doubt(cause, ["--left-limit", "LIMIT"])
    zeros = int((values == 0).sum())
    if zeros >= max(3, len(values) / 10) and values.min() == 0 and (values % 1).any():
        cause = f"no value is censored, but {zeros:,} are exactly 0. If those mean at most 0"
        return Doubt(cause, ["--left-limit", "0"])
    return None
