"""Order statistics of the doubly truncated linear-exponential law (Saran and Pushkarna).

The hazard is lam + nu·x. The parent's lowest share q and highest share 1 − p are cut off.
"""

from collections.abc import Iterable
from functools import partial
from typing import Any

import numpy as np

from truncens import checks
from truncens.errors import InputError
from truncens.ranks import moments as rank_moments


def order_statistics(
    n: int,
    lam: float,
    nu: float,
    q: float = 0.0,
    p: float = 1.0,
    levels: Iterable[float] = rank_moments.LEVELS,
) -> rank_moments.OrderStatistics:
    """Means, covariances and percentage points of every rank in a sample of n.

    These are the quantities of Saran and Pushkarna's sections 3, 5 and 6, by a method that is
    stable in n. `nu=0` is the exponential law, `lam=0` the Rayleigh, `q=0, p=1` no truncation.

    >>> order_statistics(3, lam=1, nu=0).means.round(6)  # 1/3, + 1/2, + 1
    array([0.333333, 0.833333, 1.833333])
    """
    lam, nu = (
        checks.number(name, value, 0, checks.MAX_MAGNITUDE)
        for name, value in (("lam", lam), ("nu", nu))
    )
    if max(lam, nu) < 1 / checks.MAX_MAGNITUDE:
        raise InputError("lam and nu must not both be zero")
    q, p = checks.number("q", q, 0, 1), checks.number("p", p, 0, 1)
    if not p - q > 1 / checks.MAX_MAGNITUDE:
        raise InputError(f"q ({q}) must be below p ({p}): they are shares of the parent law")
    return rank_moments.tabulate(partial(quantile, lam=lam, nu=nu, q=q, p=p), n, levels)


def quantile(u: Any, rest: Any, lam: Any, nu: Any, q: Any, p: Any) -> Any:
    """The inverse of (1.4) at u = 1 − rest; at u = 0 and 1, the limits (1.5) and (1.6)."""
    with np.errstate(divide="ignore", invalid="ignore"):
        hazard = np.log1p(np.divide(q + (p - q) * u, (1 - p) + (p - q) * rest))
        # This root of nu·x²/2 + lam·x = hazard neither cancels nor divides by lam or nu.
        x = 2 * hazard / (lam + np.sqrt(lam * lam + 2 * nu * hazard))
    return np.where(np.isnan(x), hazard, x)  # 0/0 and inf/inf at the ends of the support
