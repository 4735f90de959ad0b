"""Applies a column of flags to a file of intervals, whose columns are the lower and upper ends.

The fit takes NaN as an open end. A life table instead gives a censored row one age, in either
column or in both, and flags it. Each of these rows says that a unit was still running at 400:

    400,,S
    ,400,S
    400,400,S
    400,0,S
"""

from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array
from truncens.readers.column import Column
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import FileError
from truncens.readers.values.status import Status


class Ends(NamedTuple):
    lower: Array
    upper: Array

    def status(self) -> Array:
        """Returns each row's status, which is censored if it has an open end."""
        is_open = [np.isnan(self.lower), np.isnan(self.upper)]
        return np.select(is_open, [Status.LEFT, Status.RIGHT], default=Status.OBSERVED)


def refuse_contradicting_flags(ends: Ends, flagged: Array, flags: Column, grid: Grid) -> None:
    """Raises a FileError at the first row whose flag does not fit its ends."""
    lower, upper = ends
    is_interval = lower < upper
    right_with_two_ages = (flagged == Status.RIGHT) & is_interval
    left_with_two_ages = (flagged == Status.LEFT) & is_interval & (lower > 0)
    failure_with_no_end = (flagged == Status.OBSERVED) & np.isnan(upper) & ~flags.rows_with([""])
    contradicts = right_with_two_ages | left_with_two_ages | failure_with_no_end
    if contradicts.any():
        index = contradicts.argmax()
        raise FileError(
            f"the status {flags.texts[index]!r} does not fit the ends {lower[index]:g} and "
            f"{upper[index]:g}. Give a censored unit one age, and a failure an upper end",
            grid.row_numbers[index],
        )


def open_flagged_ends(ends: Ends, flagged: Array) -> Ends:
    """Returns the ends, with each censored row that has one age open on its censored side."""
    lower, upper = ends
    is_reversed = (lower > upper) & (upper != 0)  # left as it is, for the fit to refuse
    has_one_age = ~(lower < upper) & ~is_reversed
    age = np.where(np.isnan(lower), upper, lower)

    is_right = has_one_age & (flagged == Status.RIGHT)
    is_left = has_one_age & (flagged == Status.LEFT)
    return Ends(
        lower=np.select([is_right, is_left], [age, np.nan], default=lower),
        upper=np.select([is_right, is_left], [np.nan, age], default=upper),
    )
