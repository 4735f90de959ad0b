"""Gauss–Legendre quadrature on the unit interval."""

from functools import cache

import numpy as np

from truncens.numerics.arrays import Array


@cache
def legendre(points: int) -> tuple[Array, Array]:
    """The nodes in (0, 1), and their weights."""
    nodes, weights = np.polynomial.legendre.leggauss(points)
    return (nodes + 1) / 2, weights / 2
