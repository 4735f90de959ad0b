"""Whether an unused column divides the rows into groups that should not be fitted as one sample."""

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import FEW_ENTRIES, Column
from truncens.readers.doubts import flags
from truncens.readers.doubts.sample import Sample
from truncens.readers.problems import Doubt, offer

# Groups clearly differ if chance would part them so far in under one file in a hundred, and
# pooling them adds a tenth to the variance.
_SIGNIFICANCE_LEVEL = 0.01
_MIN_VARIANCE_ADDED = 0.1
_SCALES = 2  # the values and their logarithms, each of which gets half the significance level
_PENALTY_GROUPS = 0.6


def differing_groups(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column that names several analytes or units, or groups that clearly differ.

    Lead and zinc are never one sample, however alike their values are:

        value,analyte
        0.8,Pb
        1.1,Pb
        0.9,Zn
    """
    if not _should_not_be_pooled(column, sample):
        return None
    offers = []
    if not column.has_empty_cells:  # --by would refuse a row with no label
        condition = f"{column.heading!r} names groups"
        offers.append(offer(condition, "--by", column.name, penalty=_PENALTY_GROUPS))
    if flags.unexplained_codes(column, sample):  # censored units differ from the rest too
        offers = flags.offers_as_status(column, sample) + offers
        return Doubt(f"its entries {column.examples} may mark groups or censoring", offers)
    return Doubt(f"its entries {column.examples} may be groups that differ", offers)


def may_be_groups(column: Column) -> bool:
    """Returns whether a column has several entries that recur, and is not a measurement."""
    entries = len(column.entries)
    if entries > FEW_ENTRIES and column.holds_values and not column.holds_whole_numbers:
        return False
    if entries == 1 or entries == column.size:
        return False
    return entries == 2 or entries <= column.size / 2


def _should_not_be_pooled(column: Column, sample: Sample) -> bool:
    """Returns whether the column divides the rows further than --by does, in a way that matters."""
    names_analytes = (
        column.is_headed(headings.ANALYTE) and not column.holds_values and not column.is_label
    )
    if not (names_analytes or may_be_groups(column)):
        return False
    if column.is_determined_by(sample.group):
        return False
    if names_analytes:
        return len(column.sampled_entries) > 1 or _clearly_differ(column, sample)
    if column.is_determined_by(sample.stratum):  # it repeats the status
        return False
    return _clearly_differ(column, sample)


def _clearly_differ(column: Column, sample: Sample) -> bool:
    """Returns whether the column's groups differ in the values, or in their logarithms.

    This is a rough screen, and not a test for the user to quote: each row counts once, whatever its
    count, and a censored value stands at its limit.
    """
    # Divide each group of --by again, by the column's entries.
    pairs = sample.group * len(column.entries) + column.entry_indices
    _, subgroup = np.unique(pairs, return_inverse=True)
    if _means_differ(sample.values, sample.group, subgroup):
        return True
    if sample.values.min() > 0:
        return _means_differ(np.log(sample.values), sample.group, subgroup)
    return False


def _means_differ(values: Array, group: Array, subgroup: Array) -> bool:
    """Returns whether an analysis of variance shows that the subgroups of the groups differ."""
    between_df = subgroup.max() - group.max()  # degrees of freedom
    within_df = len(values) - (subgroup.max() + 1)
    if within_df <= 0:
        return False
    pooled_squares = _squares_about_means(values, group)
    within_squares = _squares_about_means(values, subgroup)

    pooled_variance = pooled_squares / (between_df + within_df)
    within_variance = within_squares / within_df
    if not pooled_variance > (1 + _MIN_VARIANCE_ADDED) * within_variance:
        return False
    # This is the upper tail of the F distribution, without the slow import of scipy.stats.
    p_value = special.betainc(within_df / 2, between_df / 2, within_squares / pooled_squares)
    return bool(p_value < _SIGNIFICANCE_LEVEL / _SCALES)


def _squares_about_means(values: Array, group: Array) -> float:
    """Returns the sum of the squared deviations of the values from the means of their groups."""
    means = np.bincount(group, weights=values) / np.bincount(group)
    return ((values - means[group]) ** 2).sum()
