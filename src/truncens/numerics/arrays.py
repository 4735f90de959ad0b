"""The array type, and work on long arrays in pieces."""

from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]
PIECE = 2**14  # numbers


def pieces(length: int, rows: int = 1) -> list[slice]:
    """Slices short enough that work on `rows` of each stays in the processor's cache."""
    step = PIECE // rows + 1
    return [slice(start, start + step) for start in range(0, length, step)]
