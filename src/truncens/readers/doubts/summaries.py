"""Rows that summarise the others, such as a mean or a total, and that were read as data.

There are three kinds of evidence. From the strongest: a label that names a statistic, a label that
is unlike those above it, and a last value that equals a statistic too closely for chance.
"""

import re
from typing import NamedTuple

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.column import MISSING, SEARCHED_ENTRIES, Column
from truncens.readers.doubts.sample import Sample
from truncens.readers.layout.grid import Grid
from truncens.readers.numerals import is_numeral
from truncens.readers.problems import Doubt, FileError, Offer, as_typed, offer
from truncens.readers.values.refusals import SUMMARY_NAME
from truncens.readers.values.status import Status

_MAX_LABEL_COLUMNS = 5  # in which a summary's name is sought
_MAX_SUMMARIES = 8  # rows, which usually stand at the foot
_COMPARED_LABELS = 3 * _MAX_SUMMARIES  # the last so many are compared with each other
_MAX_UNLABELLED_SUMMARIES = 3  # rows at the foot
_MIN_SUMMARISED_ROWS = 5  # above a summary that has no label

_CHANCE = 0.001  # we accept this risk that a value equals the others' mean by accident
_MAX_EXACTNESS_FACTOR = 20  # by which a match with no rounding at all is taken to be rarer
_HALF_A_DIGIT = 0.5001  # with a margin for binary fractions
_RELATIVE_PRECISION = 1e-12  # of a sum or a mean


class _OddLabels(NamedTuple):
    rows: Array  # whether each row has a label unlike those above it
    unnamed: Array  # whether such a label is not even a name that a summary could have


def doubt_summaries(grid: Grid, sample: Sample) -> list[Doubt]:
    """Returns a doubt about rows that may be summaries, and raises a FileError if they must be."""
    labels = [column for column in sample.roles.unused if _may_hold_labels(column)]
    labels = labels[:_MAX_LABEL_COLUMNS]

    is_named = _named_as_summaries(labels, grid.size)
    if is_named.any():
        found = np.flatnonzero(is_named)
        if _must_be_summaries(is_named, labels, sample):
            cause = f"row(s) {grid.list_rows(found)} are summaries of the others"
            raise FileError(cause, grid.first_row(is_named), [_offer_to_skip(grid, found)])
    else:
        start = _start_of_unnamed_summaries(labels, sample)
        if start is None:
            return []
        found = np.arange(start, grid.size)
    cause = f"row(s) {grid.list_rows(found)} were read as data, but may summarize the others"
    return [Doubt(cause, [_offer_to_skip(grid, found)])]


def _may_hold_labels(column: Column) -> bool:
    """Returns whether a column holds words, if only at its foot as a column of serials may."""
    if not column.holds_values:
        return True
    return not all(map(is_numeral, column.cells[-_MAX_SUMMARIES:].tolist()))


def _offer_to_skip(grid: Grid, indices: Array) -> Offer:
    numbers = ",".join(map(str, grid.row_numbers[indices].tolist()))
    return offer(f"row(s) {grid.list_rows(indices)} are no units", "--skip-row", numbers)


# Labels that name a statistic


def _named_as_summaries(labels: list[Column], size: int) -> Array:
    """Returns whether each row has a label that names a statistic.

    The last of these rows has:

        sample,value
        a,0.8
        b,1.2
        Mean,1.0
    """
    is_named = np.zeros(size, bool)
    for column in labels:
        searched = set(range(min(len(column.entries), SEARCHED_ENTRIES)))
        searched.update(column.entry_indices[-_MAX_SUMMARIES:].tolist())
        names = [index for index in searched if SUMMARY_NAME.fullmatch(column.entries[index])]
        rows = np.isin(column.entry_indices, names)
        if rows.sum() < size / 2:  # in most rows, a word such as "total" describes the values
            is_named |= rows
    return is_named


def _must_be_summaries(is_named: Array, labels: list[Column], sample: Sample) -> bool:
    """Returns whether each row that is named as a summary holds a statistic of the other rows."""
    named = np.flatnonzero(is_named)
    if len(named) == 1:
        words = {column.texts[named[0]].casefold() for column in labels}
        if words & {"max", "min"}:  # which may be a person's name
            return False
    return all(
        _is_statistic(sample, index, of_rows=~is_named, is_labelled=True)
        for index in named[:_MAX_SUMMARIES]
    )


# Labels that are unlike the others, and no labels at all


def _start_of_unnamed_summaries(labels: list[Column], sample: Sample) -> int | None:
    """Returns the index of the first summary at the foot, when no label names one.

    It is the first row with an odd label, or else one of the last few rows. In either case its
    value must be a statistic of the rows above it, as the total is here:

        sample,value
        s1,0.8
        s2,1.3
        Gesamt,2.1
    """
    is_odd = _oddly_labelled_rows(labels, sample.values)
    if sample.has_ends and not is_odd.any():
        return None  # among the ends of intervals, a match with no label is too weak

    size = len(sample.values)
    candidates = list(range(max(size - _MAX_UNLABELLED_SUMMARIES, _MIN_SUMMARISED_ROWS), size))
    if is_odd.any():
        candidates.insert(0, int(is_odd.argmax()))
    for index in candidates:
        if _is_statistic(sample, index, of_rows=slice(index), is_labelled=bool(is_odd[index])):
            return index
    return None


def _oddly_labelled_rows(labels: list[Column], values: Array) -> Array:
    """Returns whether each row's label is so unlike those above that it may name a summary."""
    odd = _find_odd_labels(labels, len(values))
    if odd.unnamed.any():
        # With no name, a value that equals an earlier one may as well be a unit at its limit.
        first = odd.unnamed.argmax()
        if values[first] in values[:first]:
            return odd.rows & ~odd.unnamed
    return odd.rows


def _find_odd_labels(labels: list[Column], size: int) -> _OddLabels:
    """Returns the rows at the foot whose labels have no digit, below labels that all have one.

    That finds a summary's name in any language. But each summary has a name of its own, which does
    not speak of censoring. So the labels in the second and third columns are odd, but unnamed:

        s1        s1     s1
        s2        lid    s2
        Gesamt    lid    removed
    """
    is_odd = np.zeros(size, bool)
    is_unnamed = np.zeros(size, bool)
    for column in labels:
        odd_rows = _rows_without_digits_at_foot(column)
        if odd_rows is None:
            continue
        is_odd[size - odd_rows :] = True
        names = column.texts[is_odd].tolist()
        if len(set(names)) < len(names) or any(map(marks.suggests_censoring, names)):
            is_unnamed |= is_odd
        is_unnamed |= is_odd & column.rows_with(MISSING)
    return _OddLabels(is_odd, is_unnamed)


def _rows_without_digits_at_foot(column: Column) -> int | None:
    """Returns how many of a column's last labels have no digit, below labels that all have one.

    It returns None if the labels do not follow that pattern.
    """
    last_labels = column.texts[-_COMPARED_LABELS:].tolist()
    has_digit = [bool(re.search(r"\d", label)) for label in last_labels]
    with_digits = has_digit.count(True)
    if with_digits == 0 or not all(has_digit[:with_digits]):
        return None
    return len(last_labels) - with_digits


# Values that equal a statistic


def _is_statistic(sample: Sample, index: int, of_rows: Array | slice, is_labelled: bool) -> bool:
    """Returns whether the value at this index is, to its last digit, a statistic of those rows.

    A spreadsheet passes over a cell such as <0.5, so the exact values are also tried alone.
    """
    value = sample.values[index]
    first_column = next(iter(sample.roles.used.values()))
    tolerance = max(_rounding_error(first_column.texts[index]), _RELATIVE_PRECISION * abs(value))

    all_others = sample.values[of_rows]
    exact_others = all_others[sample.status[of_rows] == Status.OBSERVED]
    for others in (all_others, exact_others):
        if len(others) < 2:
            continue
        if is_labelled:
            statistics = _usual_statistics(others)
        else:
            statistics = _statistics_beyond_chance(others, value, tolerance)
        if any(abs(statistic - value) <= tolerance for statistic in statistics):
            return True
    return False


def _rounding_error(numeral: str) -> float:
    """Returns half a unit in the last place of a number as it is written."""
    decimals = re.search(r"[.,](\d+)$", as_typed(numeral))
    places = len(decimals[1]) if decimals else 0
    return _HALF_A_DIGIT * 10.0**-places


def _usual_statistics(values: Array) -> list[float]:
    """Returns every statistic that a labelled row at the foot of a column is likely to hold."""
    return [
        values.sum(),
        values.mean(),
        values.min(),
        values.max(),
        float(np.median(values)),
        len(values),
        values.std(ddof=0),
        values.std(ddof=1),
        values.var(ddof=0),
        values.var(ddof=1),
    ]


def _statistics_beyond_chance(others: Array, value: float, tolerance: float) -> list[float]:
    """Returns the sum and the mean of the others, if a unit would seldom match them by chance.

    A unit could easily equal the mean of the first column, but hardly that of the second:

        1    1.234
        3    3.111
        2    2.1725
    """
    statistics = []
    lies_far_outside = abs(others.sum()) > 2 * np.abs(others).max()
    if lies_far_outside:
        statistics.append(others.sum())

    # The chance of a match is about the width of the value's last digit, over the others' spread.
    # A match that needs no rounding at all is rarer, by a factor of their number.
    greatest_width = others.std() * _CHANCE
    if np.isclose(others.mean(), value, rtol=_RELATIVE_PRECISION, atol=0):
        greatest_width *= min(len(others), _MAX_EXACTNESS_FACTOR)
    if 2 * tolerance < greatest_width:
        statistics.append(others.mean())
    return statistics
