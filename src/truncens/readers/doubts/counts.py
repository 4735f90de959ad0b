"""Whether an unused column says how many units each row stands for."""

import numpy as np
from numpy import strings

from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.doubts.sample import Sample
from truncens.readers.problems import Doubt, Offer, offer
from truncens.readers.text_arrays import numbers_or_nan

_WEIGHT_HEADINGS = ("weight", "weights", "wt", "w")  # of frequencies, or of bodies
_SMALL_COUNT = 5  # a table of counts has a class with no more than this, and body weights do not
_MIN_DISTINCT_NUMBERS = 3  # two different numbers are more likely to be codes
_MIN_DISTINCT_WEIGHTS = 2
_MAX_CLASSES = 1000  # rows of a table of shares; in a longer file, adding up to 100 is chance
_SHARES_ROUNDING = 0.01  # of their total, by which rounded shares may miss it


def counts_of_units(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column of whole numbers that is headed as a count, or that looks like one.

    Here the second row stands for nine units:

        value,freq
        24.6,2
        24.8,9
        25.0,4
    """
    if "count" in sample.roles.used or not column.holds_whole_numbers:
        return None
    if column.numbers.max() <= 1:
        return None
    if not (column.is_headed(headings.COUNT) or _looks_like_frequencies(column, sample)):
        return None
    if not sample.request.is_univariate:
        return Doubt("it may count the units of each row, and this fit needs a row for each unit")
    return Doubt("it may count the units of each row", [offer_of_counts(column)])


def offer_of_counts(column: Column) -> Offer:
    return offer(f"{column.heading!r} counts each row's units", "--count-column", column.name)


def shares_of_units(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column that adds up to 1 or to 100, beside values that are each listed once.

    A fit needs counts, because shares do not say how large the sample is:

        value,share
        1.5,20%
        2.5,45%
        3.5,35%
    """
    if "count" in sample.roles.used or not sample.request.is_univariate:
        return None
    if column.size > _MAX_CLASSES or len(column.entries) < _MIN_DISTINCT_NUMBERS:
        return None
    shares = numbers_or_nan(strings.rstrip(column.texts, " %"))
    if not (shares >= 0).all():
        return None
    total = shares.sum()
    relative_error = min(abs(total - 1), abs(total / 100 - 1))
    # In binary, 1 - 0.99 is a little over 0.01.
    if np.round(relative_error, 9) <= _SHARES_ROUNDING and sample.lists_values_once:
        return Doubt("it may give each row's proportion of the units; turn those into counts")
    return None


def _looks_like_frequencies(column: Column, sample: Sample) -> bool:
    """Returns whether whole numbers, under no telling heading, make a table of frequencies.

    Such a table lists each value once. Its values are evenly spaced, or else it has a small count
    and some other sign of being a table:

        value,m
        10,12
        20,31
        30,17
    """
    is_headed_weight = column.words in _WEIGHT_HEADINGS
    if is_headed_weight:
        min_distinct = _MIN_DISTINCT_WEIGHTS
    elif column.is_label or column.is_headed(headings.COVARIATE):
        return False
    else:
        min_distinct = _MIN_DISTINCT_NUMBERS
    if len(column.entries) < min_distinct:
        return False

    if sample.is_evenly_spaced:
        return sample.lists_values_once
    if column.numbers.min() > _SMALL_COUNT:
        return False
    is_mostly_ones = np.median(column.numbers) == 1
    if is_headed_weight or is_mostly_ones or sample.is_sorted:
        return sample.lists_values_once
    return False
