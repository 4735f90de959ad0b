"""Numerical derivatives and integrals, for the routes against which equations are checked."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens.numerics.arrays import Array
from truncens.numerics.legendre import legendre


def gradient(function: Callable[[Array], Any], point: ArrayLike, step: float = 1e-3) -> Array:
    """Return the derivative in each coordinate, along the first axis. The function may give arrays.

    Each is the central difference [8{f(x + h) − f(x − h)} − f(x + 2h) + f(x − 2h)]/(12h), whose
    error is of order h⁴.
    """
    x = np.asarray(point, float)
    differences = []
    for h in step * np.eye(len(x)):
        near = function(x + h) - function(x - h)
        differences.append(8 * near - function(x + 2 * h) + function(x - 2 * h))
    return np.array(differences) / (12 * step)


def hessian(function: Callable[[Array], Any], point: ArrayLike) -> Array:
    """Return the matrix of second derivatives, as the gradient of the gradient."""
    return gradient(lambda x: gradient(function, x), point)


def nodes(lower: ArrayLike, upper: ArrayLike, points: int = 80) -> tuple[Array, Array]:
    """Return Gauss–Legendre nodes and weights on (lower, upper), along a new last axis."""
    unit_nodes, unit_weights = legendre(points)
    start = np.asarray(lower)[..., None]
    width = np.subtract(upper, lower)[..., None]
    return start + width * unit_nodes, width * unit_weights


def integral(function: Callable[[Array], Any], lower: ArrayLike, upper: ArrayLike) -> Any:
    """Return the integral between finite limits, or an array of them if the limits are arrays."""
    x, weights = nodes(lower, upper)
    return (function(x) * weights).sum(axis=-1)
