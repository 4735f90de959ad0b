"""Order statistics of the doubly truncated linear-exponential law (Saran and Pushkarna).

The hazard is lam + nu·x. The parent's lowest share q and highest share 1 − p are cut off.
The same law as a scipy distribution, `truncens.linear_exponential`, is in `law`.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import numpy as np

from truncens import checks
from truncens.errors import InputError
from truncens.numerics.arrays import Array, Numeric
from truncens.ranks.moments import LEVELS, OrderStatistics, tabulate


def order_statistics(
    n: int,
    lam: float,
    nu: float,
    q: float = 0.0,
    p: float = 1.0,
    levels: Iterable[float] = LEVELS,
) -> OrderStatistics:
    """Means, covariances and percentage points of the ranks, under a linear-exponential law.

    They are computed by quadrature, which is stable at any n.

    Parameters
    ----------
    n : int
        The sample size, up to 100,000.
    lam, nu : float
        The parent's hazard is lam + nu·x. `nu=0` is the exponential law, and `lam=0` the Rayleigh.
    q, p : float
        The parent's lowest proportion q, and its highest proportion 1 − p, are cut off.
    levels : list of float
        The probabilities of the percentage points.

    Returns
    -------
    OrderStatistics

    Raises
    ------
    InputError
        If an argument is out of range.

    References
    ----------
    These are the quantities of Saran and Pushkarna's sections 3, 5 and 6.

    Examples
    --------
    >>> from truncens import order_statistics
    >>> order_statistics(3, lam=1, nu=0).means.round(6)  # 1/3, + 1/2, + 1
    array([0.333333, 0.833333, 1.833333])
    """
    lam = checks.number("lam", lam, 0, checks.MAX_MAGNITUDE)
    nu = checks.number("nu", nu, 0, checks.MAX_MAGNITUDE)
    if max(lam, nu) < 1 / checks.MAX_MAGNITUDE:
        raise InputError("lam and nu must not both be zero")
    q = checks.number("q", q, 0, 1)
    p = checks.number("p", p, 0, 1)
    if not p - q > 1 / checks.MAX_MAGNITUDE:
        raise InputError(f"q ({q}) must be below p ({p}): they are shares of the parent law")
    return tabulate(partial(quantile, lam=lam, nu=nu, q=q, p=p), n, levels)


def quantile(u: Numeric, rest: Numeric, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric) -> Array:
    """The value below which the truncated law has probability u, where `rest` = 1 − u.

    This inverts Saran and Pushkarna's (1.4). At u = 0 and 1 it gives their limits (1.5) and (1.6).
    """
    parent_below = q + (p - q) * u
    parent_above = (1 - p) + (p - q) * rest
    with np.errstate(divide="ignore", invalid="ignore"):
        cumulative_hazard = np.log1p(np.divide(parent_below, parent_above))
        # That equals lam·x + nu·x²/2. This form of the root neither cancels nor divides by nu.
        x = 2 * cumulative_hazard / (lam + np.sqrt(lam * lam + 2 * nu * cumulative_hazard))
    return np.where(np.isnan(x), cumulative_hazard, x)  # 0/0 and ∞/∞, at the ends of the support
