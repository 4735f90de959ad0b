"""Progressive censoring as papers print it: each failure, with the survivors withdrawn then."""

from typing import Any, NamedTuple

import numpy as np

from truncens import checks
from truncens.censored.inputs import Bounds
from truncens.numerics.arrays import Array


class Rows(NamedTuple):
    """Each row's interval, its number of units, and the windows of truncation if there are any."""

    bounds: Bounds
    weight: Array
    window: Bounds | None


def with_removals(rows: Bounds, weight: Array | None, window: Bounds | None, removed: Any) -> Rows:
    """The rows, followed by a right-censored one for each time at which survivors were removed.

    If a row is an interval between two inspections, its survivors leave at the second.
    """
    number_removed = checks.counts(removed, rows.low, name="removed")
    has_removal = number_removed > 0
    time = np.where(np.isinf(rows.high), rows.low, rows.high)
    if window is not None:
        checks.refuse_first(
            has_removal & (time >= window.high),
            lambda i: (
                f"no unit can outlive {time[i]:g} and lie below the upper limit of truncation"
            ),
        )
        if len(window.low) > 1:  # the survivors share their row's window
            window = Bounds(*(np.append(limit, limit[has_removal]) for limit in window))

    low = np.append(rows.low, time[has_removal])
    high = np.append(rows.high, np.full(has_removal.sum(), np.inf))
    failed = np.ones(len(time)) if weight is None else weight
    return Rows(Bounds(low, high), np.append(failed, number_removed[has_removal]), window)
