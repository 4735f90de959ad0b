"""What a study hands to the ledger for each printed number."""

from collections.abc import Callable
from typing import Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from truncens.numerics.arrays import Array

Record = dict[str, Any]  # a JSON object or a CSV row, on its way to a file

# A simulated figure is consistent inside the central 99.9% of runs of the paper's size.
BAND = (0.0005, 0.9995)


class Claim(TypedDict, total=False):
    value: float | str  # by the paper's method; absent if it cannot be computed
    best: float | str  # by the right method
    allowance: float
    band: list[float]
    monte_carlo_se: float
    basis: str  # of the allowance or band


def claim(
    value: float | None, best: float | None = None, allowance: float = 0.0, basis: str = ""
) -> Claim:
    made: Claim = {"allowance": allowance, "basis": basis}
    if value is not None:
        made["value"] = value
    if best is not None:
        made["best"] = best
    return made


def simulated(
    value: float, error: float, band: ArrayLike, run: int, best: float | None = None
) -> Claim:
    basis = (
        f"central 99.9% of runs of {run:,} replicates, widened for the error of its edges; "
        f"our Monte Carlo standard error is {error:.2g}"
    )
    made = claim(value, best, basis=basis)
    return made | {"band": np.sort(band).tolist(), "monte_carlo_se": error}


def uncheckable(reason: str, best: float | None = None) -> Claim:
    return claim(None, best, basis=reason)


def propagate(function: Callable[[Array], Any], half_widths: ArrayLike) -> Array:
    """How far `function(errors)` can move when each error is within its half-width.

    This is the worst case to first order, which suffices for errors in a last digit.
    """
    steps = np.diag(np.asarray(half_widths, float))
    moves = [np.subtract(function(step), function(-step)) for step in steps]
    return np.abs(moves).sum(axis=0) / 2
