"""The array type, and work on long arrays in pieces."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
PIECE = 2**14  # numbers


def pieces(length: int, rows: int = 1) -> list[slice]:
    """Slices short enough that work on `rows` of each stays in the processor's cache."""
    step = PIECE // rows + 1
    return [slice(start, start + step) for start in range(0, length, step)]


def step_of(values: Array) -> float:
    """The coarsest step of a grid that holds all the values, to nine digits of their range."""
    distinct = np.unique(values[np.isfinite(values)])
    if len(distinct) < 2:
        return 0.0
    unit = 10.0 ** (np.floor(np.log10(np.ptp(distinct))) - 8)
    return float(np.gcd.reduce(np.round((distinct - distinct[0]) / unit).astype(np.int64)) * unit)
