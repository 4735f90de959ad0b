"""Checks of printed equations against independent routes."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens.numerics.arrays import Array
from truncens.numerics.normal import legendre
from truncens.replication.evidence.claims import Record

Formula = Callable[..., Any]  # of one case; loops bind further arguments as defaults

# The least accurate route, a numerical second derivative, is good to about 1e-8.
TOLERANCE = 1e-6
# A true identity exceeds five standard errors in one comparison out of 1.7 million.
STANDARD_ERRORS = 5.0


class Audit:
    """The rows of one paper's equation ledger, each evaluated at every one of `cases`."""

    def __init__(self, cases: Sequence[Any]) -> None:
        self.cases = cases
        self.rows: dict[str, Record] = {}

    def identity(
        self,
        equation: str,
        check: str,
        printed: Formula,
        *routes: Formula,
        fix: tuple[str, Formula] | None = None,
    ) -> None:
        """Compare `printed` with each route; `fix` is a correction in words and as a formula."""
        residuals = [self._residual(printed, route) for route in routes]
        held = {residual <= TOLERANCE for residual in residuals}
        if len(held) > 1:
            raise RuntimeError(f"the routes disagree about equation {equation}: {residuals}")
        verdict = "holds" if held.pop() else "fails"
        row = {"check": check, "residual": max(residuals), "verdict": verdict}
        if fix:
            after = [self._residual(fix[1], route) for route in routes]
            if not max(after) <= TOLERANCE:
                raise RuntimeError(f"the correction of equation {equation} fails: {after}")
            row["check"] = f"{check}. Holds to {max(after):.0e} {fix[0]}"
            row["corrected"] = after
        self.rows[equation] = row | {"routes": residuals}

    def simulation(self, equation: str, check: str, deviations: Formula) -> None:
        """`deviations` gives, one row a replicate, quantities that the equation says average 0."""
        worst = 0.0
        for case in self.cases:
            draws = np.asarray(deviations(case), float)
            scores = draws.mean(axis=0) / draws.std(axis=0, ddof=1) * np.sqrt(len(draws))
            worst = np.maximum(worst, np.abs(scores).max())
        self.rows[equation] = {
            "check": f"{check}, by simulation; the residual is in standard errors",
            "residual": worst,
            "verdict": "holds" if worst <= STANDARD_ERRORS else "fails",
        }

    def definition(self, equation: str, what: str) -> None:
        self.rows[equation] = {"check": what, "verdict": "definition"}

    def illegible(self, equation: str, what: str, *pair: Formula) -> None:
        """`pair`, if given, is our reconstruction and a route. It tests us, not the paper."""
        self.rows[equation] = {"check": what, "verdict": "illegible"}
        if pair:
            residual = self.rows[equation]["residual"] = self._residual(*pair)
            if not residual <= TOLERANCE:
                raise RuntimeError(f"our reconstruction of equation {equation} fails: {residual}")

    def _residual(self, formula: Formula, route: Formula) -> float:
        """The largest difference, relative to the route's largest value where that exceeds 1."""
        worst = 0.0
        for case in self.cases:
            value, reference = (np.asarray(side(case), float) for side in (formula, route))
            scale = max(1.0, np.abs(reference).max())
            worst = np.maximum(worst, np.abs(value - reference).max() / scale)
        if not np.isfinite(worst):
            raise RuntimeError("an equation check gave a value that is not finite")
        return float(worst)


def gradient(function: Formula, point: ArrayLike, step: float = 1e-3) -> Array:
    """Fourth-order central differences."""
    x = np.asarray(point, float)
    return np.array(
        [
            8 * (function(x + h) - function(x - h)) - function(x + 2 * h) + function(x - 2 * h)
            for h in step * np.eye(len(x))
        ]
    ) / (12 * step)


def hessian(function: Formula, point: ArrayLike) -> Array:
    return gradient(lambda x: gradient(function, x), point)


def nodes(lower: Any, upper: Any, points: int = 80) -> tuple[Array, Array]:
    """Gauss–Legendre nodes and weights on (lower, upper), along a new last axis."""
    unit, weights = legendre(points)
    start, width = np.asarray(lower)[..., None], np.subtract(upper, lower)[..., None]
    return start + width * unit, width * weights


def integral(function: Formula, lower: Any, upper: Any) -> Any:
    x, weights = nodes(lower, upper)
    return (function(x) * weights).sum(axis=-1)
