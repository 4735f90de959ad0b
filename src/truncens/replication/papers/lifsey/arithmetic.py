"""A row of Table I in 50-digit arithmetic, from exact or from tabulated normal functions."""

from decimal import Decimal, localcontext
from functools import cache

import mpmath

COLUMNS = ("z1", "z2", "h1", "h2", "mu11", "mu12", "mu22", "rho")
DIGITS = 50


@cache
def _normal(x: Decimal, decimals: int | None) -> tuple[Decimal, Decimal]:
    """The ordinate at x and the area from −x to x, as a table of `decimals` places gives them."""
    with mpmath.workdps(DIGITS):
        z = mpmath.mpf(str(x))
        exact = (mpmath.npdf(z), mpmath.erf(z / mpmath.sqrt(2)))
        ordinate, area = (Decimal(str(value)) for value in exact)
    if decimals is None:
        return ordinate, area
    return round(ordinate, decimals), round(area, decimals)


def table_row(xi1: Decimal, xi2: Decimal, decimals: int | None = None) -> dict[str, Decimal]:
    """The closed forms in Z1 and Z2, which cancel heavily in narrow windows."""
    with localcontext(prec=DIGITS):
        (f1, area1), (f2, area2) = _normal(xi1, decimals), _normal(xi2, decimals)
        z1, z2 = 2 * f1 / (area2 - area1), 2 * f2 / (area2 - area1)
        d0, d1 = z1 - z2, xi1 * z1 - xi2 * z2
        phi11 = 1 + d1 - d0 * d0
        phi12 = d0 + xi1**2 * z1 - xi2**2 * z2 - d0 * d1
        phi22 = 2 + d1 + xi1**3 * z1 - xi2**3 * z2 - d1 * d1
        determinant, width = phi11 * phi22 - phi12 * phi12, xi2 - xi1
        factors = (phi22 / determinant, -phi12 / determinant, phi11 / determinant)
        rho = -phi12 / (phi11 * phi22).sqrt()
        values = (z1, z2, (d0 - xi1) / width, phi11 / width**2, *factors, rho)
        return dict(zip(COLUMNS, values, strict=True))


def windows(grid: dict[str, float]) -> list[tuple[Decimal, Decimal]]:
    """Every (ξ1, ξ2) of the table: ξ2 runs from the narrowest window up to −ξ1."""
    first, last, step, narrowest = (
        Decimal(str(grid[key])) for key in ("xi1_from", "xi1_to", "step", "narrowest")
    )
    starts = [first + i * step for i in range(int((last - first) / step) + 1)]
    return [
        (xi1, xi1 + narrowest + j * step)
        for xi1 in starts
        for j in range(round((-2 * xi1 - narrowest) / step) + 1)
    ]
