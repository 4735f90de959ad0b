"""Finds the normal quantiles with which the appendix would come out as printed.

Some printed cells are farther from the paper's own formulas than rounding can explain. We
conjecture that the authors took slightly wrong quantiles. Every cell uses only the 10%, 20%, … 90%
points, so by symmetry four numbers are in question. A small error in those moves the cells
linearly, and weighted least squares on the gaps estimates it.
"""

from itertools import product
from statistics import NormalDist

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.searches import chance_of_as_many

LEVELS = (0.9, 0.8, 0.7, 0.6)
EXACT = np.array([NormalDist().inv_cdf(level) for level in LEVELS])
HALF_OF_LAST_DIGIT = 5e-6  # of a printed cell
CANDIDATES = 20 ** len(LEVELS)  # sets of four-decimal quantiles within 0.001 of the true ones


def search(cells: dict[str, Record], slopes: dict[str, Record]) -> Record:
    """The fitted quantiles, and how much they explain.

    `cells` are rows of the ledger. `slopes` says how each moves with the standard score of its
    withdrawal, and of its end.
    """
    gap = np.array([float(row["printed"]) - float(row["reproduced"]) for row in cells.values()])
    tolerance = np.array([float(row["tolerance"]) for row in cells.values()])
    effects = np.array([_effects(slopes[name]) for name in cells])  # (cells, LEVELS)
    in_last_block = np.array([slopes[name]["p_t"] == 0.9 for name in cells])

    def fitted_errors(used: Array | slice) -> Array:
        return np.linalg.lstsq(effects[used] / tolerance[used, None], (gap / tolerance)[used])[0]

    def matches(errors: Array) -> int:
        """How many cells would have all five printed decimals, with these errors."""
        return int(np.sum(np.abs(gap - effects @ errors) <= HALF_OF_LAST_DIGIT))

    # A table has four decimals, so try each fitted quantile rounded down and up.
    rounded_down = np.floor((EXACT + fitted_errors(slice(None))) * 1e4)
    roundings = [(rounded_down + up) / 1e4 - EXACT for up in product((0, 1), repeat=len(LEVELS))]
    errors = max(roundings, key=matches)

    with_exact = matches(np.zeros(len(LEVELS)))
    with_first_alone = matches(np.array([errors[0], 0, 0, 0]))
    with_all = matches(errors)
    differs = np.abs(gap) > tolerance
    gap_left = np.abs(gap - effects @ errors)
    return {
        "matches": [with_exact, with_first_alone, with_all],
        "roundings": len(roundings),
        "candidates": CANDIDATES,
        "chance": chance_of_as_many(with_all, len(gap), with_exact / len(gap), CANDIDATES),
        "cells": len(gap),
        "levels": [
            {"p": level, "exact": exact, "fitted": exact + error}
            for level, exact, error in zip(LEVELS, EXACT, errors, strict=True)
        ],
        "from_last_block": EXACT[0] + fitted_errors(in_last_block)[0],
        "from_other_blocks": EXACT[0] + fitted_errors(~in_last_block)[0],
        "differs": differs.sum(),
        "differs_in_last_block": (differs & in_last_block).sum(),
        "remaining": (differs & (gap_left > tolerance)).sum(),
        "median_before": np.median(np.abs(gap)[differs]),
        "median_after": np.median(gap_left[differs]),
    }


def _effects(cell: Record) -> Array:
    """How a cell moves with an error in each quantile. The 10% point is minus the 90% one."""
    effects = np.zeros(len(LEVELS))
    for p, slope in ((cell["p_t"], cell["by_t"]), (cell["p_1"], cell["by_1"])):
        effects[np.isclose(LEVELS, p)] += slope
        effects[np.isclose(LEVELS, 1 - p)] -= slope
    return effects
