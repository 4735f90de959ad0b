"""Numerical derivatives and integrals, for the routes against which equations are checked."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens.numerics.arrays import Array
from truncens.numerics.legendre import legendre


def gradient(function: Callable[[Any], Any], point: ArrayLike, step: float = 1e-3) -> Array:
    """Fourth-order central differences."""
    x = np.asarray(point, float)
    return np.array(
        [
            8 * (function(x + h) - function(x - h)) - function(x + 2 * h) + function(x - 2 * h)
            for h in step * np.eye(len(x))
        ]
    ) / (12 * step)


def hessian(function: Callable[[Any], Any], point: ArrayLike) -> Array:
    return gradient(lambda x: gradient(function, x), point)


def nodes(lower: Any, upper: Any, points: int = 80) -> tuple[Array, Array]:
    """Gauss–Legendre nodes and weights on (lower, upper), along a new last axis."""
    unit, weights = legendre(points)
    start, width = np.asarray(lower)[..., None], np.subtract(upper, lower)[..., None]
    return start + width * unit, width * weights


def integral(function: Callable[[Any], Any], lower: Any, upper: Any) -> Any:
    x, weights = nodes(lower, upper)
    return (function(x) * weights).sum(axis=-1)
