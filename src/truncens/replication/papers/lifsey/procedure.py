"""A row of Table I in 50-digit arithmetic, from exact or from tabulated normal functions."""

from decimal import Decimal, localcontext
from functools import cache

import mpmath

from truncens.replication.evidence.formulas import Formulas
from truncens.replication.evidence.language.scope import Scope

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


class Table:
    """Rows of Table I from the text of (7) to (35), which cancels heavily in narrow windows."""

    def __init__(self, formulas: Formulas) -> None:
        self.definitions = formulas.definitions("7", "19", "20", "30", "34", "35")

    def row(self, xi1: Decimal, xi2: Decimal, decimals: int | None = None) -> dict[str, Decimal]:
        """The COLUMNS at one window, from normal functions with that many `decimals`, if given."""
        with localcontext(prec=DIGITS):
            ordinate1, area1 = _normal(xi1, decimals)
            ordinate2, area2 = _normal(xi2, decimals)
            given = {
                "xi1": xi1,
                "xi2": xi2,
                # Half the central area is Φ − 1/2. The formulas use only F2 − F1.
                "F1": area1 / 2,
                "F2": area2 / 2,
                "phi": {xi1: ordinate1, xi2: ordinate2}.get,
                "sqrt": Decimal.sqrt,
            }
            scope = Scope(given, self.definitions)
            return {
                "z1": scope["Z1"],
                "z2": scope["Z2"],
                "h1": scope["H1"](xi1, xi2),
                "h2": scope["H2"](xi1, xi2),
                **{name: scope[name] for name in ("mu11", "mu12", "mu22", "rho")},
            }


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
