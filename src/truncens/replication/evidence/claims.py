"""What a study hands to the ledger for each printed number.

A study never uses a printed number to reproduce that number. It may start a later step from a
printed estimate, as the paper did, and that estimate is then declared in data/inputs/.

It gives its own value, and says how far from that the paper's could be without a mistake: by
rounding in its inputs, or by the chance of its simulation.
"""

from collections.abc import Callable
from typing import Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from truncens.numerics.arrays import Array

Record = dict[str, Any]  # a JSON object or a CSV row, on its way to a file

# A simulated figure is consistent inside the central 99.9% of runs of the paper's size.
BAND = (0.0005, 0.9995)


class Claim(TypedDict, total=False):
    """Our value for one printed number, and the room for an innocent difference from it."""

    value: float | str  # by the paper's method; absent if it cannot be computed
    best: float | str  # by the right method
    allowance: float  # how far the rounding of inputs and tables could move the value
    band: list[float]  # the range in which a simulation of the paper's size should fall
    monte_carlo_se: float  # of our own simulated value
    basis: str  # in words, the reason for the allowance, the band or the missing value


def claim(
    value: float | None, best: float | None = None, allowance: float = 0.0, basis: str = ""
) -> Claim:
    """Return the claim for a number that is computed. A value of None is left out."""
    made: Claim = {"allowance": allowance, "basis": basis}
    if value is not None:
        made["value"] = value
    if best is not None:
        made["best"] = best
    return made


def simulated(
    value: float, standard_error: float, band: ArrayLike, run_size: int, best: float | None = None
) -> Claim:
    """Return the claim for a number that the paper simulated with `run_size` replicates."""
    basis = (
        f"central 99.9% of runs of {run_size:,} replicates, widened for the error of its edges; "
        f"our Monte Carlo standard error is {standard_error:.2g}"
    )
    made = claim(value, best, basis=basis)
    return made | {"band": np.sort(band).tolist(), "monte_carlo_se": standard_error}


def uncheckable(reason: str, best: float | None = None) -> Claim:
    """Return the claim for a number that the paper gives too little to recompute."""
    return claim(None, best, basis=reason)


def propagate(function: Callable[[Array], Any], half_widths: ArrayLike) -> Array:
    """Return how far `function(errors)` can move when each error is within its half-width.

    This is the worst case to first order, which suffices for errors in a last digit. Each error
    in turn is moved to both ends of its range, and the sizes of the effects are added.
    """
    steps = np.diag(np.asarray(half_widths, float))
    moves = [np.subtract(function(step), function(-step)) for step in steps]
    return np.abs(moves).sum(axis=0) / 2
