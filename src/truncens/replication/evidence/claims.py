"""What a study hands to the ledger for each printed number."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens.numerics.arrays import Array

Record = dict[str, Any]

# A simulated figure is consistent inside the central 99.9% of runs of the paper's size.
BAND = (0.0005, 0.9995)


def claim(value: Any, best: Any = None, allowance: float = 0.0, basis: str = "") -> Record:
    """`value` by the paper's method, `best` by the right one, and a derived `allowance`."""
    record = {"value": value, "best": best, "allowance": allowance, "basis": basis}
    return {key: item for key, item in record.items() if item is not None and item != ""}


def simulated(value: float, error: float, band: ArrayLike, run: int, best: Any = None) -> Record:
    basis = (
        f"central 99.9% of runs of {run:,} replicates; "
        f"our Monte Carlo standard error is {error:.2g}"
    )
    return claim(value, best, basis=basis) | {"band": np.sort(band), "monte_carlo_se": error}


def uncheckable(reason: str, best: Any = None) -> Record:
    return claim(None, best, basis=reason)


def propagate(function: Callable[[Array], Any], half_widths: ArrayLike) -> Array:
    """How far `function(errors)` can move when each error is within its half-width.

    This is the worst case to first order, which suffices for errors in a last digit.
    """
    steps = np.diag(np.asarray(half_widths, float))
    moves = [np.subtract(function(step), function(-step)) for step in steps]
    return np.abs(moves).sum(axis=0) / 2
