"""The power of Harrell and Sen's test of independence, exactly and by their two approximations.

Let U be the sum of squares of the k observed y about their mean, in standard units. Given U, the
statistic is noncentral F(1, k − 2), with noncentrality ζU, where ζ = ρ² / (1 − ρ²). The exact power
averages that over U. The law of U has no closed form, but its Laplace transform is easy, in
`spread`. So we write the probability of acceptance as a sum of exponentials in the noncentrality,
and average each one.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens import checks
from truncens.concomitant.spread import laplace_transform, spread_moments
from truncens.errors import InputError
from truncens.numerics.arrays import Array

MIN_K = 4
MAX_K = 100_000
MIN_ALPHA = 1e-6


class Power(NamedTuple):
    """The power of the test of independence.

    Attributes
    ----------
    exact : float
        The exact power, to within 1e-5.
    one_moment : float
        Harrell and Sen's simpler approximation, which puts the spread of the y at its mean.
    two_moment : float
        Their approximation that allows for the variance of that spread too.
    """

    exact: float
    one_moment: float
    two_moment: float


def independence_power(n: int, k: int, rho: float, alpha: float = 0.05) -> Power:
    """The power of the two-sided test of ρ = 0, from the k smallest y of n and their x.

    Parameters
    ----------
    n : int
        The number of units on test.
    k : int
        The number of pairs observed, from 4 to 100,000.
    rho : float
        The true correlation.
    alpha : float
        The level of the test.

    Returns
    -------
    Power

    Raises
    ------
    InputError
        If an argument is out of range.

    References
    ----------
    The exact power is Harrell and Sen's (6.12). The approximations follow their (6.14).

    Examples
    --------
    >>> from truncens import independence_power
    >>> [round(power, 3) for power in independence_power(20, 10, 0.9)]
    [0.822, 0.916, 0.833]
    """
    k = checks.whole("k", k, MIN_K, MAX_K)
    n = checks.whole("n", n, 1, checks.MAX_UNITS)
    if n < k:
        raise InputError(f"k ({k}) cannot exceed n ({n})")
    rho = checks.number("rho", rho)
    if not abs(rho) < 1:
        raise InputError(f"rho must lie strictly between -1 and 1, not {rho}")
    alpha = checks.number("alpha", alpha, MIN_ALPHA, 0.5)
    zeta = rho * rho / (1 - rho * rho)
    if zeta < 1e-14:
        return Power(alpha, alpha, alpha)

    critical = critical_value(k, alpha)
    acceptance = _acceptance_as_exponentials(k, critical)
    transforms = [laplace_transform(n, k, zeta * rate) for rate in acceptance.rates]
    mean, variance = spread_moments(n, k)
    noncentrality = min(zeta * mean, acceptance.vanishes_at)
    scale, df = two_moment_constants(zeta, mean, variance)
    return Power(
        exact=min(1 - float(acceptance.weights @ transforms), 1.0),
        one_moment=1 - float(special.ncfdtr(1, k - 2, noncentrality, critical)),
        two_moment=float(special.fdtrc(df, k - 2, critical / scale)),
    )


def critical_value(k: int, alpha: float) -> float:
    """The upper `alpha` point of F(1, k − 2)."""
    return float(special.stdtrit(k - 2, alpha / 2)) ** 2


def two_moment_constants(zeta: float, mean: float, variance: float) -> tuple[float, float]:
    """The scale a and the degrees of freedom b of (6.15), from the mean and variance of U."""
    a = 1 + zeta * mean
    b = 2 * a * a / (zeta * zeta * variance + 4 * zeta * mean + 2)
    return a, b


class _Exponentials(NamedTuple):
    """The function Σ weight·exp(−rate·λ), and a λ beyond which it is negligible."""

    rates: Array
    weights: Array
    vanishes_at: float


@lru_cache(maxsize=4)
def _acceptance_as_exponentials(k: int, critical: float) -> _Exponentials:
    """The probability of acceptance at noncentrality λ, fitted by least squares.

    The fit is within 1e-6 at every λ, and so therefore is its expectation over U.
    """
    vanishes_at = 50.0
    while special.ncfdtr(1, k - 2, vanishes_at, critical) > 1e-12:
        vanishes_at *= 1.2
    # With few degrees of freedom the curve bends near λ = 1 but vanishes only far beyond it.
    slowest = 4 / vanishes_at
    fastest = max(300 / vanishes_at, 0.5)
    rates = np.geomspace(slowest, fastest, round(7.5 * math.log(fastest / slowest)))
    noncentrality = np.append(0, np.geomspace(0.01 / fastest, 30 * vanishes_at, 12 * len(rates)))
    acceptance = special.ncfdtr(1, k - 2, np.minimum(noncentrality, vanishes_at), critical)
    basis = np.exp(-np.outer(noncentrality, rates))
    weights = np.linalg.lstsq(basis, acceptance, rcond=1e-12)[0]
    return _Exponentials(rates, weights, vanishes_at)
