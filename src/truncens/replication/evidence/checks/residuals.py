"""How far the two sides of an equation are apart, and how far apart they may be.

If a route is exact, the residual is the gap between the sides, divided by the size of the left one
or by the route's `floor`, whichever is larger. With the usual floor of 1, it is therefore relative
for a side above 1, and absolute for one below. If the route is a simulation, the residual is the
mean gap, in Monte Carlo standard errors.
"""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.errors import FormulaError
from truncens.replication.evidence.language.compilation import compile_expression
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.evidence.language.trees import Line

# The least accurate route, a numerical second derivative, is good to about 1e-8.
TOLERANCE = 1e-6
# A true identity exceeds five standard errors in one comparison out of 1.7 million.
STANDARD_ERRORS = 5.0
# Where a variable's simulated distribution function is compared with the stated one.
LEVELS = np.array([0.05, 0.25, 0.5, 0.75, 0.95])


class SideValues(NamedTuple):
    """The values of two neighbouring sides in one case, and the relation claimed between them.

    The values are numbers or arrays, except that the right side of `~` is a distribution function.
    """

    left: Any
    relation: str
    right: Any


class RouteValues(NamedTuple):
    """The values of an equation's sides in all the cases of one route."""

    route: Route
    sides: list[SideValues]


def side_values(lines: list[Line], scopes: Iterable[Scope]) -> Iterator[SideValues]:
    """Yield the values of each pair of neighbouring sides, in each scope."""
    for scope in scopes:
        for line in lines:
            values = [scope.value(compile_expression(side)) for side in line.sides]
            for i, relation in enumerate(line.relations):
                yield SideValues(values[i], relation, values[i + 1])


def worst_residual(values: RouteValues) -> float:
    """Return the largest residual among a route's cases, or NaN if any of them is NaN."""
    if values.route.simulated:
        residuals = [_simulated_residual(sides) for sides in values.sides]
    else:
        residuals = [_exact_residual(sides, values.route.floor) for sides in values.sides]
    return float(np.max(residuals))


def is_negligible(residual: float, route: Route) -> bool:
    """Return whether a residual is within the error of the route that gave it."""
    return residual <= (STANDARD_ERRORS if route.simulated else TOLERANCE)


def require_same_values(first: RouteValues, second: RouteValues) -> None:
    """Refuse two exact routes that have the same cases but give a side different values.

    Both might find an equation false while one of them is itself wrong. So it is not enough that
    they agree on the verdict.
    """
    if first.route.simulated or second.route.simulated:
        return
    if first.route.settings != second.route.settings:
        return
    floor = first.route.floor
    for one, other in zip(first.sides, second.sides, strict=True):
        left_gap = np.abs(_relative_gap(one.left, other.left, floor)).max()
        right_gap = np.abs(_relative_gap(one.right, other.right, floor)).max()
        if left_gap > TOLERANCE or right_gap > TOLERANCE:
            raise FormulaError(
                f"its routes disagree: the sides are {one.left} and {one.right} "
                f"by {first.route.description}, "
                f"but {other.left} and {other.right} by {second.route.description}"
            )


def _relative_gap(left: ArrayLike, right: ArrayLike, floor: float) -> np.ndarray:
    """Return left − right, over the left's largest absolute value or `floor` if that is larger."""
    left = np.asarray(left, float)
    right = np.asarray(right, float)
    return (left - right) / max(floor, np.abs(left).max())


def _exact_residual(sides: SideValues, floor: float) -> float:
    """Return the largest `_relative_gap` by which an equation or inequality is violated."""
    if sides.relation == "~":
        raise FormulaError("only a simulation can test a distribution")
    if sides.relation == "!=":
        raise FormulaError("`!=` may stand in a domain, but no residual can test it")
    gap = _relative_gap(sides.left, sides.right, floor)
    if sides.relation == "=":
        return float(np.abs(gap).max())

    # This is positive where the side that should be the smaller is the larger.
    excess = gap if sides.relation in ("<", "<=") else -gap
    if sides.relation in ("<", ">"):
        # A tie violates a strict inequality. Adding 1 puts it beyond any tolerance.
        violation = np.where(excess < 0, 0, 1 + excess)
    else:
        violation = np.maximum(excess, 0)
    return float(np.abs(violation).max())


def _simulated_residual(sides: SideValues) -> float:
    """Return the largest mean gap over the replicates, in its own standard errors.

    For `X ~ F`, the variable F(X) should be uniform. So the gaps are between each of the `LEVELS`
    and the proportion of F(X) below it, which has a binomial standard error.
    """
    if sides.relation == "=":
        gaps = np.asarray(sides.left, float) - sides.right
        standard_deviation = gaps.std(axis=0, ddof=1)
    elif sides.relation == "~":
        uniform = sides.right(sides.left)
        indicators = np.where(uniform[:, None] <= LEVELS, 1.0, 0.0)
        gaps = indicators - LEVELS
        standard_deviation = np.sqrt(LEVELS * (1 - LEVELS))
    else:
        raise FormulaError("a simulation cannot test an inequality")
    replicates = len(gaps)
    return float(np.abs(gaps.mean(axis=0) / standard_deviation).max() * np.sqrt(replicates))
