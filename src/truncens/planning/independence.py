"""The design or the correlation at which Harrell and Sen's test has a given power."""

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from scipy import optimize

from truncens import checks
from truncens.concomitant.power import MAX_K, MIN_ALPHA, independence_power
from truncens.errors import InputError

FEWEST = 4  # pairs
STRONGEST = 1 - 1e-9


class IndependencePlan(NamedTuple):
    n: int
    k: int
    rho: float
    exact: float
    one_moment: float
    two_moment: float


def independence_plan(
    power: float,
    n: int | None = None,
    k: int | None = None,
    rho: float | None = None,
    alpha: float = 0.05,
) -> IndependencePlan:
    """Given two of `n`, `k` and `rho`, finds the third at which the exact power reaches `power`.

    That is the least k, the least positive rho, or the *greatest* n. With k fixed, more units end
    the test sooner, but crowd the k smallest y together, and so lower the power.

    >>> independence_plan(0.8, n=100, rho=0.8).k
    24
    """
    if [n, k, rho].count(None) != 1:
        raise InputError("give exactly two of n, k and rho")
    alpha = checks.number("alpha", alpha, MIN_ALPHA, 0.5)
    if not alpha < (power := checks.probability("power", power)) <= 0.9999:
        raise InputError(f"power must be above alpha, {alpha:g}, and at most 0.9999, not {power:g}")

    @cache
    def excess(n: int, k: int, rho: float) -> float:
        return independence_power(n, k, rho, alpha).exact - power

    def require(n: int, k: int, rho: float, what: str) -> None:
        if (gap := excess(n, k, rho)) < 0:
            best = f"n = {n:,} and k = {k:,} give {power + gap:.4f} at rho = {rho:g}"
            raise InputError(f"no {what} reaches that power: even {best}")

    if n is not None and k is not None:
        require(n, k, STRONGEST, "rho")
        # On the scale of atanh, the power rises more evenly.
        rho = math.tanh(
            optimize.brentq(
                lambda z: excess(n, k, math.tanh(z)), 0, math.atanh(STRONGEST), xtol=1e-9
            )
        )
    elif n is not None and rho is not None:
        n = checks.whole("n", n, FEWEST, checks.MAX_UNITS)
        require(n, min(n, MAX_K), rho, "k")
        k = _last_that_holds(lambda k: excess(n, k, rho), min(n, MAX_K), FEWEST)
    elif k is not None and rho is not None:
        k = checks.whole("k", k, FEWEST, MAX_K)
        require(k, k, rho, "n")
        n = _last_that_holds(lambda n: excess(n, k, rho), k, checks.MAX_UNITS)
    assert n is not None and k is not None and rho is not None
    return IndependencePlan(n, k, rho, *independence_power(n, k, rho, alpha))


def _last_that_holds(excess: Callable[[int], float], start: int, end: int) -> int:
    """The whole number nearest to `end` at which a monotonic `excess` is not yet negative."""
    holding = [start]

    def at(log_size: float) -> float:
        gap = excess(size := round(math.exp(log_size)))
        holding.extend([size] * (gap >= 0))
        return gap or 1e-300

    if excess(end) >= 0:
        return end
    optimize.brentq(at, math.log(start), math.log(end), xtol=1e-8, maxiter=500)
    return min(holding, key=lambda size: abs(size - end))
