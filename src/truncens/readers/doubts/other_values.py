"""Whether an unused column holds a part of the values that the used one lacks."""

import numpy as np

from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.doubts.sample import Sample
from truncens.readers.problems import Doubt, offer
from truncens.readers.roles.candidates import offers_as_ends
from truncens.readers.text_arrays import numbers_or_nan
from truncens.readers.values.numeral_steps import find_wordy, split_marks
from truncens.readers.values.status import Status


def marked_copy(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column that has the same values, with marks of censoring that were not read.

    The used column was probably made from it, by dropping the marks:

        value,raw
        0.5,<0.5
        0.8,0.8
        1.1,1.1
    """
    if not sample.has_values:
        return None
    numerals, marked = split_marks(column.texts, find_wordy(column.texts))
    has_mark = marked != Status.OBSERVED
    if (sample.status[has_mark] == marked[has_mark]).all():
        return None
    if not (numbers_or_nan(numerals[~has_mark]) == sample.values[~has_mark]).all():
        return None
    offers = [offer(f"{column.heading!r} holds the values", "--value-column", column.name)]
    return Doubt("it may hold the same values with their marks", offers)


def other_end(column: Column, sample: Sample) -> Doubt | None:
    """Doubts a column that may hold the other end of an interval for each value.

    It must lie on one side of the values. It must also be headed as that end, or else repeat most
    of the values and leave some rows open:

        value,to    value,other
        0,1         120,120
        1,2.5       190,190
        2,3         400,
    """
    if sample.request.fit != "censored" or not sample.has_values:
        return None
    values = sample.roles.used["value"]
    excess = (column.numbers - sample.values)[~np.isnan(column.numbers)]
    repeats_most = (excess == 0).sum() > len(excess) / 2
    has_open_rows = len(excess) < column.size
    looks_like_an_end = sample.lacks_censoring and repeats_most and has_open_rows

    if (excess >= 0).all() and (looks_like_an_end or _is_named(column, headings.UPPER_END)):
        return _doubt_as_ends(values, column, sample)
    if (excess <= 0).all() and (looks_like_an_end or _is_named(column, headings.LOWER_END)):
        return _doubt_as_ends(column, values, sample)
    return None


def _is_named(column: Column, end: str) -> bool:
    """Returns whether a column is headed as this end, and is too varied to be a flag or a limit."""
    return column.is_headed(end) and len(column.entries) > 2


def _doubt_as_ends(lower: Column, upper: Column, sample: Sample) -> Doubt:
    """Returns the doubt, with an offer only if no option of the user's could clash with it."""
    offers = [] if sample.request.renamed else offers_as_ends(lower, upper)
    return Doubt("it may be one end of an interval, for --lower-column and --upper-column", offers)
