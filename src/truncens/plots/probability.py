"""Plotting positions that allow for censoring and truncation, by Turnbull's algorithm.

That is the maximum-likelihood estimate of the distribution function when no law is assumed. For a
right-censored sample it is Kaplan and Meier's.

The data's distinct values cut the line into *cells*. Cell 2k + 1 is the k-th value itself, and cell
2k is the gap below it. Each row, and each window of truncation, is then a run of cells.
"""

from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array

MOST_STEPS = 400  # of the distribution function; a finer one would not show
MOST_ITERATIONS = 3000


class _Runs(NamedTuple):
    """Runs of cells, each from its `first` cell to its `last`, inclusive."""

    first: Array
    last: Array

    def masses(self, mass: Array) -> Array:
        """The total of `mass` over each run."""
        cumulative = np.append(0, mass.cumsum())
        return cumulative[self.last + 1] - cumulative[self.first]

    def spread(self, amounts: Array, cells: int) -> Array:
        """For each cell, the total of the `amounts` of the runs that cover it."""
        starting = np.bincount(self.first, amounts, cells + 1)
        ended = np.bincount(self.last + 1, amounts, cells + 1)
        return (starting - ended).cumsum()[:-1]


class Positions(NamedTuple):
    """Values to plot, and the estimated proportion below each."""

    values: Array
    proportions: Array
    was_measured: Array  # and otherwise the value is only a limit, or the end of an interval


def positions(
    low: Array, high: Array, weight: Array, window_low: Array, window_high: Array
) -> Positions:
    """The points of a probability plot. The arguments are a `Sample`'s.

    An exact value is placed at the middle of its step.
    """
    values = _distinct_values(low, high)
    cells = 2 * len(values) + 1

    def cell_of(x: Array) -> Array:
        return np.searchsorted(values, x, "left") + np.searchsorted(values, x, "right")

    # The law is continuous, so a censored unit lies strictly between its ends. If an end falls on a
    # value, which is an odd cell, the run begins or ends in the gap beside it.
    is_exact = low == high
    first = cell_of(low)
    last = cell_of(high)
    first = np.where(is_exact, first, first + first % 2)
    last = np.maximum(np.where(is_exact, last, last - last % 2), first)

    # Pool the rows that have the same run and the same window.
    shape = (cells,) * 4
    codes = np.ravel_multi_index([first, last, cell_of(window_low), cell_of(window_high)], shape)
    distinct, code_of_row = np.unique(codes, return_inverse=True)
    pooled = np.unravel_index(distinct, shape)
    mass = _turnbull(
        _Runs(*pooled[:2]), _Runs(*pooled[2:]), np.bincount(code_of_row, weight), cells
    )

    at_or_below = mass.cumsum()[1::2]
    was_observed = np.isin(values, low[is_exact])
    proportion = np.where(was_observed, at_or_below - mass[1::2] / 2, at_or_below)
    is_shown = was_observed | np.isin(values, high[~is_exact])
    is_shown &= (proportion > 1e-9) & (proportion < 1 - 1e-9)
    return Positions(values[is_shown], proportion[is_shown], was_observed[is_shown])


def _distinct_values(low: Array, high: Array) -> Array:
    """The rows' finite ends. If there are too many, we thin them, and least in the tails."""
    ends = np.concatenate([low, high])
    values = np.unique(ends[np.isfinite(ends)])
    if len(values) <= MOST_STEPS:
        return values
    ranks = (len(values) - 1) * (1 - np.cos(np.linspace(0, np.pi, MOST_STEPS))) / 2
    return np.unique(values[ranks.round().astype(int)])


def _turnbull(rows: _Runs, windows: _Runs, weight: Array, cells: int) -> Array:
    """The mass of each cell.

    Each iteration multiplies a cell's mass by the ratio of two sums: Σ weight / P(row) over the
    rows that cover it, and Σ weight / P(window) over the windows that do. At the maximum they are
    equal.
    """
    mass = _starting_mass(rows, windows, cells)
    for _ in range(MOST_ITERATIONS):
        from_rows = rows.spread(weight / rows.masses(mass), cells)
        from_windows = windows.spread(weight / windows.masses(mass), cells)
        updated = mass * from_rows / np.maximum(from_windows, 1e-300)
        # The floor keeps every row's probability above the rounding error of a cumulative sum.
        updated = np.where(mass > 0, np.maximum(updated / updated.sum(), 1e-13), 0)
        change = np.abs(updated - mass).max()
        mass = updated
        if change < 1e-10:
            break
    return mass


def _starting_mass(rows: _Runs, windows: _Runs, cells: int) -> Array:
    """Equal masses on the only cells that can have any at the maximum.

    These are Turnbull's innermost intervals. The likelihood gains when mass moves into a row, or
    out of a window. Reading upwards, a *start* is a cell where it would have just gained so, and a
    *stop* is one beyond which it would lose. Mass rests only between a start and the next stop: for
    the rows (1, 4) and (3, 6), only on (3, 4).
    """
    starts = np.union1d(rows.first, windows.last[windows.last < cells - 1] + 1)
    stops = np.union1d(rows.last, windows.first[windows.first > 0] - 1)
    next_stops = stops[np.minimum(np.searchsorted(stops, starts), len(stops) - 1)]
    mass = np.zeros(cells)
    mass[next_stops] = 1
    mass[rows.spread(np.ones(len(rows.first)), cells) <= 0] = 0  # in no row
    return mass / mass.sum()
