"""Power of Harrell and Sen's test of independence, exactly and by their two approximations.

Given U, the sum of squares of the k smallest standard normal values about their mean, the
statistic is noncentral F with noncentrality ζU, where ζ = ρ² / (1 − ρ²).
"""

import math
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens import checks
from truncens.errors import InputError
from truncens.numerics import normal, rank_quadrature
from truncens.numerics.arrays import Array

MAX_K = 100_000
MIN_ALPHA = 1e-6


class Power(NamedTuple):
    exact: float
    one_moment: float
    two_moment: float


def independence_power(n: int, k: int, rho: float, alpha: float = 0.05) -> Power:
    """Power of the two-sided test of ρ = 0 from the k smallest y of n, at level `alpha`.

    `exact` is (6.12), good to 1e-5. The others are the approximations that follow (6.14).

    >>> [round(power, 3) for power in independence_power(20, 10, 0.9)]
    [0.822, 0.916, 0.833]
    """
    k = checks.whole("k", k, 4, MAX_K)
    n = checks.whole("n", n, 1, checks.MAX_UNITS)
    if n < k:
        raise InputError(f"k ({k}) cannot exceed n ({n})")
    rho = checks.number("rho", rho)
    if not abs(rho) < 1:
        raise InputError(f"rho must lie strictly between -1 and 1, not {rho}")
    alpha = checks.number("alpha", alpha, MIN_ALPHA, 0.5)
    zeta, critical = rho * rho / (1 - rho * rho), critical_value(k, alpha)
    if zeta < 1e-14:
        return Power(alpha, alpha, alpha)
    mean, variance = spread_moments(n, k)
    scale, df = two_moment_constants(zeta, mean, variance)
    rates, weights, far = _acceptance_as_exponentials(k, critical)
    accepted = weights @ [spread_transform(n, k, zeta * rate) for rate in rates]
    return Power(
        exact=min(1 - float(accepted), 1.0),
        one_moment=1 - float(special.ncfdtr(1, k - 2, min(zeta * mean, far), critical)),
        two_moment=float(special.fdtrc(df, k - 2, critical / scale)),
    )


def critical_value(k: int, alpha: float) -> float:
    """The upper `alpha` point of F(1, k − 2)."""
    return float(special.stdtrit(k - 2, alpha / 2)) ** 2


def two_moment_constants(zeta: float, mean: float, variance: float) -> tuple[float, float]:
    """a and b of (6.15), from the mean and variance of U."""
    a = 1 + zeta * mean
    return a, 2 * a * a / (zeta * zeta * variance + 4 * zeta * mean + 2)


@lru_cache(maxsize=4)
def _last_observed(n: int, k: int) -> tuple[Array, Array, normal.WindowMoments]:
    """Nodes and weights for Z_k. Below it the other k − 1 are independent truncated normals."""
    u, rest, weights = rank_quadrature.beta_rule(k, n + 1 - k)
    matters = weights > 1e-18
    z = rank_quadrature.normal_quantile(u, rest)[matters]
    return z, weights[matters], normal.window_moments(-np.inf, z)


def spread_moments(n: int, k: int) -> tuple[float, float]:
    """Mean and variance of U, equation (6.4)."""
    z, weights, (centre, m2, m3, m4, _) = _last_observed(n, k)
    gap, others = z - centre, k - 1
    mean = others * (others * m2 + gap * gap) / k
    variance = (others / k**2) * (
        others**2 * (m4 - m2 * m2)
        + 2 * (others - 1) * m2 * m2
        + 4 * gap * gap * m2
        - 4 * others * gap * m3
    )
    overall = weights @ mean
    return float(overall), float(weights @ (variance + (mean - overall) ** 2))


def spread_transform(n: int, k: int, s: float) -> float:
    """E exp(−sU).

    exp(−sU) = √(ks/π) ∫ exp(−s Σ (Z_i − c)²) dc, and given Z_k the sum's terms are independent.
    """
    z, weights, below = _last_observed(n, k)
    # In c the integrand is the law of the sample mean, blurred by a Gaussian of variance 1/2ks.
    centre = (z + (k - 1) * below.mean) / k
    reach = 10 * np.sqrt(1 / (2 * k * s) + below.variance / k)
    near = 9 / math.sqrt(2 * s)
    start = np.maximum(centre - reach, z - near)[:, None]
    width = np.maximum(np.minimum(centre + 1.5 * reach, z + near)[:, None] - start, 0)
    nodes, inner = normal.legendre(96)
    c, last, precision = start + width * nodes, z[:, None], 1 + 2 * s
    one_unit: Any = special.log_ndtr(math.sqrt(precision) * (last - 2 * s * c / precision))
    one_unit -= special.log_ndtr(last) + s * c * c / precision + math.log1p(2 * s) / 2
    integrand = width * np.exp((k - 1) * one_unit - s * (last - c) ** 2)
    return math.sqrt(k * s / math.pi) * float(weights @ integrand @ inner)


@lru_cache(maxsize=4)
def _acceptance_as_exponentials(k: int, critical: float) -> tuple[Array, Array, float]:
    """Rates and weights with P(accept | λ) = Σ weight·exp(−rate·λ), and where it vanishes.

    The fit is within 1e-6 for every noncentrality λ, and so is its expectation over U.
    """
    far = 50.0
    while special.ncfdtr(1, k - 2, far, critical) > 1e-12:
        far *= 1.2
    # With few degrees of freedom the curve bends near λ = 1 but vanishes only far beyond it.
    slowest, fastest = 4 / far, max(300 / far, 0.5)
    rates = np.geomspace(slowest, fastest, round(7.5 * math.log(fastest / slowest)))
    noncentrality = np.append(0, np.geomspace(0.01 / fastest, 30 * far, 12 * len(rates)))
    acceptance = special.ncfdtr(1, k - 2, np.minimum(noncentrality, far), critical)
    basis = np.exp(-np.outer(noncentrality, rates))
    return rates, np.linalg.lstsq(basis, acceptance, rcond=1e-12)[0], far
