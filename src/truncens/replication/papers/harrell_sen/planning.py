"""How many failures a study needs, and how far the paper's approximate powers would mislead it.

With ζ = ρ²/(1 − ρ²), the statistic T* has the noncentral F(1, k − 2) distribution with
noncentrality ζU*, given U*. The exact power (6.12) averages over U*. The *one-moment* approximation
puts U* at its mean. The *two-moment* approximation takes T* to be a·F(b, k − 2), by (6.15).
"""

from bisect import bisect_left
from collections.abc import Callable
from functools import cache
from itertools import product

from scipy import optimize, special

from truncens.concomitant.power import (
    MIN_K,
    critical_value,
    independence_power,
    two_moment_constants,
)
from truncens.concomitant.spread import spread_moments
from truncens.replication.evidence.claims import Record
from truncens.replication.papers.harrell_sen.inputs import Planning

PLANNED_POWER = 0.8
HIGHEST_CORRELATION = 0.9999  # every design that we try has more than the planned power here
WORST_ERROR_WITHIN = (0.5, 0.999)  # the correlations among which the largest error is sought

_spread_moments = cache(spread_moments)


def failures_needed(grid: Planning, alpha: float) -> list[Record]:
    """Return a row for each goal, n and ρ, with the least k whose exact power reaches the goal.

    If even k = n falls short, k is left empty and `exact` is the power of that complete sample.
    """
    rows = []
    for goal, n, rho in product(grid["power"], grid["n"], grid["rho"]):
        k = _least_k(goal, n, rho, alpha)
        is_reached = k <= n
        rows.append(
            {
                "goal": goal,
                "n": n,
                "rho": rho,
                "k": k if is_reached else "",
                "exact": _exact(n, min(k, n), rho, alpha),
                "with_one_fewer": _exact(n, k - 1, rho, alpha) if MIN_K < k <= n else "",
            }
        )
    return rows


def _least_k(goal: float, n: int, rho: float, alpha: float) -> int:
    """Return the least k whose exact power reaches the goal, or n + 1 if there is none.

    The power rises with k. The two-moment approximation is quick and near, so we start from its
    answer, and step from there by the exact power.
    """
    candidates = range(MIN_K, n + 1)
    k = MIN_K + bisect_left(candidates, goal, key=lambda k: _two_moment(n, k, rho, alpha))
    while k <= n and _exact(n, k, rho, alpha) < goal:
        k += 1
    while k > MIN_K and _exact(n, k - 1, rho, alpha) >= goal:
        k -= 1
    return k


@cache
def _exact(n: int, k: int, rho: float, alpha: float) -> float:
    return independence_power(n, k, rho, alpha).exact


def errors_in_planning(n: int, k: int, alpha: float) -> Record:
    """Return the exact power at the correlation where each approximation gives the planned power.

    `rho` is that correlation for the one-moment approximation, and `worst` is the most by which
    that approximation overstates the power.
    """

    def exact_less_one_moment(rho: float) -> float:
        power = independence_power(n, k, rho, alpha)
        return power.exact - power.one_moment

    by_one_moment = _correlation_for_planned_power(lambda rho: _one_moment(n, k, rho, alpha))
    by_two_moments = _correlation_for_planned_power(lambda rho: _two_moment(n, k, rho, alpha))
    worst = optimize.minimize_scalar(
        exact_less_one_moment, bounds=WORST_ERROR_WITHIN, options={"xatol": 1e-4}
    )
    return {
        "n": n,
        "k": k,
        "two_moment": independence_power(n, k, by_two_moments, alpha).exact,
        "one_moment": independence_power(n, k, by_one_moment, alpha).exact,
        "rho": by_one_moment,
        "worst": -worst.fun,
    }


# The library gives the two approximations as well, but only with the exact power, which is slow.


def _one_moment(n: int, k: int, rho: float, alpha: float) -> float:
    mean, _ = _spread_moments(n, k)
    return 1 - special.ncfdtr(1, k - 2, _zeta(rho) * mean, critical_value(k, alpha))


def _two_moment(n: int, k: int, rho: float, alpha: float) -> float:
    a, b = two_moment_constants(_zeta(rho), *_spread_moments(n, k))
    return special.fdtrc(b, k - 2, critical_value(k, alpha) / a)


def _zeta(rho: float) -> float:
    return rho * rho / (1 - rho * rho)


def _correlation_for_planned_power(power: Callable[[float], float]) -> float:
    return optimize.brentq(
        lambda rho: power(rho) - PLANNED_POWER, 0, HIGHEST_CORRELATION, xtol=1e-6
    )
