"""The law of U, the sum of squares of the k smallest of n standard normal values about their mean.

It is Harrell and Sen's (6.4), and it is all that the power of their test needs of the design.

Everything here conditions on the last observed value, Z_k. Below it, the other k − 1 values are
independent draws from a truncated normal law. One quadrature over Z_k then removes the condition.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.numerics.legendre import legendre
from truncens.numerics.normal_windows import WindowMoments, window_moments

NODES = 96


class _LastObserved(NamedTuple):
    """Nodes and weights for Z_k, and at each node the moments of one value below it."""

    z: Array
    weights: Array
    below: WindowMoments


@lru_cache(maxsize=4)
def _last_observed(n: int, k: int) -> _LastObserved:
    u, rest, weights = rank_quadrature.beta_rule(k, n + 1 - k)
    matters = weights > 1e-18
    z = rank_quadrature.normal_quantile(u, rest)[matters]
    return _LastObserved(z, weights[matters], window_moments(-np.inf, z))


def spread_moments(n: int, k: int) -> tuple[float, float]:
    """The mean and variance of U.

    Given Z_k, let the m = k − 1 other values differ from their mean by e_i, and let Z_k exceed that
    mean by g. Then U = Σe² − (Σe)²/k − 2gΣe/k + mg²/k. The e_i are independent, so expanding U and
    U² leaves only their second, third and fourth moments.
    """
    z, weights, below = _last_observed(n, k)
    others = k - 1
    gap = z - below.mean
    mean_given_z = others * (others * below.variance + gap * gap) / k
    variance_given_z = (others / k**2) * (
        others**2 * (below.fourth - below.variance**2)
        + 2 * (others - 1) * below.variance**2
        + 4 * gap * gap * below.variance
        - 4 * others * gap * below.third
    )
    mean = weights @ mean_given_z
    return float(mean), float(weights @ (variance_given_z + (mean_given_z - mean) ** 2))


def laplace_transform(n: int, k: int, s: float) -> float:
    """E exp(−sU).

    U ties the values together through their mean. A Gaussian integral over a centre c unties them:

        exp(−sU) = √(ks/π) ∫ exp(−s Σ (Z_i − c)²) dc.

    Given Z_k, the integrand is a product of independent factors, each with a closed-form mean.
    """
    z, weights, below = _last_observed(n, k)
    # In c, the integrand is the law of the sample mean, blurred by a Gaussian of variance 1/2ks.
    # It also vanishes far from Z_k, through that value's own factor. We stop 9 or 10 sds out, where
    # either is below rounding error, and half as far again above, where the integrand is skewed.
    sample_mean = (z + (k - 1) * below.mean) / k
    reach = 10 * np.sqrt(1 / (2 * k * s) + below.variance / k)
    reach_of_last = 9 / math.sqrt(2 * s)
    start = np.maximum(sample_mean - reach, z - reach_of_last)[:, None]
    stop = np.minimum(sample_mean + 1.5 * reach, z + reach_of_last)[:, None]
    width = np.maximum(stop - start, 0)
    nodes, node_weights = legendre(NODES)
    c = start + width * nodes

    # The log of E exp(−s (Z − c)²) for one Z below the last, by completing the square.
    last = z[:, None]
    precision = 1 + 2 * s
    log_factor = special.log_ndtr(math.sqrt(precision) * (last - 2 * s * c / precision))
    log_factor -= special.log_ndtr(last) + s * c * c / precision + math.log1p(2 * s) / 2
    integrand = width * np.exp((k - 1) * log_factor - s * (last - c) ** 2)
    return math.sqrt(k * s / math.pi) * float(weights @ integrand @ node_weights)
