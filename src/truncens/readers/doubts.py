"""Judges whether a column that is not used could change the answer."""

from typing import NamedTuple

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers import censoring
from truncens.readers.numerals import roughly
from truncens.readers.problems import Doubt, listed
from truncens.readers.request import Request
from truncens.readers.side_columns import FEW, SideColumn

_COUNTS = r"counts?|n|freq\w*|quantity|qty|weights?|number|units"
_YES_NO = ("true", "false", "yes", "no", "0.0", "1.0")
_ENTRY = r"entry|enter\w*|start|trunc\w*"


class Sample(NamedTuple):
    """What was read. Rows of one `kind` share a status, and a group if there are groups."""

    values: Array
    status: Array
    kind: Array
    roles: set[str]


def judge(
    column: SideColumn, side: list[SideColumn], sample: Sample, request: Request
) -> Doubt | None:
    if column.is_date or censoring.flags_another(column, side):
        return None
    for test in (_limit, _count, _entry, _copy, _flag_or_group):
        if doubt := test(column, sample, request):
            ignore = f"If not, add --ignore-column {column.heading!r}"
            cause = f"the column {column.heading!r} was not used, but {doubt.cause}. {ignore}"
            return Doubt(cause + (". If so" if doubt.remedy else ""), doubt.remedy)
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
        named = column.is_limit and side == censoring.LEFT and (gap > 0).any()
        # Laboratories also enter half of the limit.
        halved = side == censoring.LEFT and (2 * values == limit).sum() > 1 + (gap < 0).sum() / 2
        if unread.any() and (bounds or named or halved):
            option = f"--{marks.STATUSES[side]}-limit"
            return Doubt("it may be a limit at which values are censored", [option, column.heading])
    return None


def _count(column: SideColumn, sample: Sample, request: Request) -> Doubt | None:
    if "count" in sample.roles or not column.is_whole or column.numbers.max() <= 1:
        return None
    if not column.is_headed(_COUNTS):
        # A table of counts lists each value once.
        rows = np.unique(sample.values + 1j * sample.kind)
        if column.is_label or len(column.entries) <= 2 or len(rows) < 0.9 * len(sample.values):
            return None
        if not request.is_univariate and np.median(column.numbers) > 10:  # another score
            return None
    if not request.is_univariate:
        return Doubt("it may count the units of each row, and this fit needs a row for each unit")
    groups = f" (or be groups, for --by {column.heading!r})" * _has_groups(column, sample)
    return Doubt(f"it may count the units of each row{groups}", ["--count-column", column.heading])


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
    by = ["--by", column.heading]
    coded = len(column.entries) <= 3 and all(
        len(e) <= 1 or e.casefold() in _YES_NO for e in column.entries
    )
    # Once a column has given the status, another one of codes is more likely a group.
    coded = coded and "status" not in sample.roles
    if not (unread or sparse or coded or column.is_headed(censoring.STATUS_WORDS)):
        flags = sample.roles & {"value", "status"} == {"value"} and len(column.entries) <= 3
        also = " (or censoring, for --status-column and --status-codes)" * flags
        return Doubt(f"its entries {entries} may mark groups{also}", by)
    if "value" not in sample.roles or len(column.entries) > FEW:
        return Doubt(f"its entries {entries} may mark censoring or groups", by if grouped else [])
    codes = censoring.likely_codes(column, sample.values)
    also = f" (or groups, for --by {column.heading!r})" * grouped
    remedy = ["--status-column", column.heading, "--status-codes", codes]
    return Doubt(f"its entries {entries} may mark censoring, perhaps as {codes}{also}", remedy)
