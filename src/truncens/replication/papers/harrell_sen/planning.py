"""How far the paper's two approximations to the power would mislead someone who plans a study.

With ζ = ρ²/(1 − ρ²), the statistic T* has the noncentral F(1, k − 2) distribution with
noncentrality ζU*, given U*. The exact power (6.12) averages over U*. The *one-moment* approximation
puts U* at its mean. The *two-moment* approximation takes T* to be a·F(b, k − 2), by (6.15).
"""

from collections.abc import Callable

from scipy import optimize, special

from truncens.concomitant.power import critical_value, independence_power, two_moment_constants
from truncens.concomitant.spread import spread_moments
from truncens.replication.evidence.claims import Record

PLANNED_POWER = 0.8
HIGHEST_CORRELATION = 0.9999  # every design that we try has more than the planned power here
WORST_ERROR_WITHIN = (0.5, 0.999)  # the correlations among which the largest error is sought


def errors_in_planning(n: int, k: int, alpha: float) -> Record:
    """Return the exact power at the correlation where each approximation gives the planned power.

    `rho` is that correlation for the one-moment approximation, and `worst` is the most by which
    that approximation overstates the power.
    """
    mean, variance = spread_moments(n, k)
    critical = critical_value(k, alpha)

    # The library gives these two as well, but only together with the exact power, which is slow.
    def one_moment(rho: float) -> float:
        return 1 - special.ncfdtr(1, k - 2, _zeta(rho) * mean, critical)

    def two_moment(rho: float) -> float:
        a, b = two_moment_constants(_zeta(rho), mean, variance)
        return special.fdtrc(b, k - 2, critical / a)

    def exact_less_one_moment(rho: float) -> float:
        power = independence_power(n, k, rho, alpha)
        return power.exact - power.one_moment

    by_one_moment = _correlation_for_planned_power(one_moment)
    by_two_moments = _correlation_for_planned_power(two_moment)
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


def _zeta(rho: float) -> float:
    return rho * rho / (1 - rho * rho)


def _correlation_for_planned_power(power: Callable[[float], float]) -> float:
    return optimize.brentq(
        lambda rho: power(rho) - PLANNED_POWER, 0, HIGHEST_CORRELATION, xtol=1e-6
    )
