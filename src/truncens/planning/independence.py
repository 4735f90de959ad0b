"""The design or the correlation at which Harrell and Sen's test has a given power.

The exact power rises with k and with |ρ|, and falls with n, so each can be found by bisection.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from typing import NamedTuple

from scipy import optimize

from truncens import checks
from truncens.concomitant.power import MAX_K, MIN_ALPHA, MIN_K, independence_power
from truncens.errors import InputError

STRONGEST_RHO = 1 - 1e-9
HIGHEST_POWER = 0.9999  # the exact power is good only to 1e-5


class IndependencePlan(NamedTuple):
    """A design for the test of independence, and its power.

    Attributes
    ----------
    n, k, rho
        The units on test, the pairs observed, and the true correlation.
    exact, one_moment, two_moment : float
        The power at those, as in `Power`.
    """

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
    """Given two of `n`, `k` and `rho`, find the third at which the test reaches a power.

    That is the least k, the least positive rho, or the *greatest* n. With k fixed, more units end
    the test sooner, but crowd the k smallest y together, and so lower the power.

    Parameters
    ----------
    power : float
        The exact power to reach, above `alpha` and at most 0.9999.
    n, k, rho, alpha
        As for `independence_power`. Leave out exactly one of the first three.

    Returns
    -------
    IndependencePlan

    Raises
    ------
    InputError
        If an argument is out of range, or no value reaches that power. The search stops at
        k = 100,000 and at n = 10¹², and the message says so if the answer may lie beyond.

    Examples
    --------
    >>> from truncens import independence_plan
    >>> independence_plan(0.8, n=100, rho=0.8).k
    24
    """
    if [n, k, rho].count(None) != 1:
        raise InputError("give exactly two of n, k and rho")
    alpha = checks.number("alpha", alpha, MIN_ALPHA, 0.5)
    power = checks.probability("power", power)
    if not alpha < power <= HIGHEST_POWER:
        raise InputError(f"power must be above alpha, {alpha:g}, and at most 0.9999, not {power:g}")

    goal = _Goal(power, alpha)
    if n is not None and k is not None:
        rho = goal.least_rho(n, k)
    elif n is not None and rho is not None:
        n = checks.whole("n", n, MIN_K, checks.MAX_UNITS)
        k = goal.least_k(n, rho)
    elif k is not None and rho is not None:
        k = checks.whole("k", k, MIN_K, MAX_K)
        n = goal.greatest_n(k, rho)
    assert n is not None and k is not None and rho is not None
    return IndependencePlan(n, k, rho, *independence_power(n, k, rho, alpha))


class _Goal(NamedTuple):
    """A power to reach, in a test at the level `alpha`."""

    power: float
    alpha: float

    def surplus(self, n: int, k: int, rho: float) -> float:
        """By how much the exact power exceeds the goal."""
        return independence_power(n, k, rho, self.alpha).exact - self.power

    def least_rho(self, n: int, k: int) -> float:
        self._require("rho", n, k, STRONGEST_RHO)
        # On the scale of atanh, the power rises more evenly.
        z = optimize.brentq(
            lambda z: self.surplus(n, k, math.tanh(z)), 0, math.atanh(STRONGEST_RHO), xtol=1e-9
        )
        return math.tanh(z)

    def least_k(self, n: int, rho: float) -> int:
        candidates = range(MIN_K, min(n, MAX_K) + 1)
        sought = "k" if n <= MAX_K else f"k up to {MAX_K:,}, where the search stops,"
        self._require(sought, n, candidates[-1], rho)
        return candidates[bisect_left(candidates, True, key=lambda k: self.surplus(n, k, rho) >= 0)]

    def greatest_n(self, k: int, rho: float) -> int:
        candidates = range(k, checks.MAX_UNITS + 1)
        self._require("n", k, k, rho)
        surplus = self.surplus(candidates[-1], k, rho)
        if surplus >= 0:
            raise InputError(
                f"every n up to {candidates[-1]:,}, where the search stops, reaches that power: "
                f"even that n gives {self.power + surplus:.4f}"
            )
        first_short = bisect_left(candidates, True, key=lambda n: self.surplus(n, k, rho) < 0)
        return candidates[first_short - 1]

    def _require(self, sought: str, n: int, k: int, rho: float) -> None:
        """Refuses unless this design, which is the most favourable one, reaches the goal."""
        surplus = self.surplus(n, k, rho)
        if surplus < 0:
            best = f"n = {n:,} and k = {k:,} give {self.power + surplus:.4f} at rho = {rho:.10g}"
            raise InputError(f"no {sought} reaches that power: even {best}")
