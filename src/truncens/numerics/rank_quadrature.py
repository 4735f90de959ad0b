"""Moments of order statistics, by quadrature over the beta law of each rank.

The r-th of n is Q(U), where Q is the quantile function and U is Beta(r, n − r + 1). Every weight
is positive, so nothing cancels as n grows, unlike the alternating sums of the classical formulas.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array

# Takes a probability and its complement, so that both tails keep their digits.
Quantile = Callable[[Array, Array], Array]

# Trapezoid nodes in the standardised logit of U, spread out where the tails are exponential.
_STEPS = np.arange(-42, 43) / 14
_NODES, _SPACING = 3.5 * np.sinh(_STEPS), np.cosh(_STEPS)


def beta_rule(a: Any, b: Any) -> tuple[Array, Array, Array]:
    """Nodes u, 1 − u and weights for expectations under Beta(a, b), along a new last axis."""
    a, b = np.asarray(a, float)[..., None], np.asarray(b, float)[..., None]
    offset = np.sqrt(1 / a + 1 / b) * _NODES
    # Measure from the smaller of U and 1 − U, so that huge a or b lose nothing.
    small, signed = np.minimum(a, b), np.where(a <= b, offset, -offset)
    log_density = small * signed - (a + b) * np.log1p(small / (a + b) * np.expm1(signed))
    weights = _SPACING * np.exp(log_density)
    odds = a / b * np.exp(offset)
    return odds / (1 + odds), 1 / (1 + odds), weights / weights.sum(axis=-1, keepdims=True)


def single_moments(quantile: Quantile, n: int, k: int | None = None, power: int = 1) -> Array:
    """E X_r^power for the k smallest of n (all, by default)."""
    count = n if k is None else k
    moments = np.empty(count)
    for start in range(0, count, 2048):
        rank = np.arange(start + 1, min(start + 2048, count) + 1)
        u, rest, weights = beta_rule(rank, n + 1 - rank)
        moments[rank - 1] = np.vecdot(weights, quantile(u, rest) ** power)
    return moments


def covariances(quantile: Quantile, n: int, k: int | None = None) -> Array:
    """The covariance matrix of the k smallest of n (all, by default).

    Given U_r, the later ranks are uniform above it: U_s = U_r + (1 − U_r)·Beta(s − r, n − s + 1).
    One grid of logits, fine enough for every rank, serves both beta laws. So the quantile function
    is evaluated once, and only the weights change from pair to pair.
    """
    count = n if k is None else k
    steps = np.arange(0, 2.5, min(0.25, 1.3 / n**0.5) / 8)
    steps = np.concatenate([-steps[:0:-1], steps])
    u, rest = special.expit(8 * np.sinh([steps, -steps]))
    values, later = (
        quantile(u, rest),
        quantile(u[:, None] + np.outer(rest, u), np.outer(rest, rest)),
    )

    def weights(a: Any, b: Any) -> Array:
        log_density = np.multiply.outer(a, np.log(u)) + np.multiply.outer(b, np.log(rest))
        mass = np.cosh(steps) * np.exp(log_density - log_density.max(axis=-1, keepdims=True))
        return mass / mass.sum(axis=-1, keepdims=True)

    matrix = np.empty((count, count))
    for r in range(1, count + 1):
        own, s = weights(r, n + 1 - r), np.arange(r + 1, count + 1)
        mean = own @ values
        pull = own * (values - mean)
        row = np.append(pull @ (values - mean), weights(s - r, n + 1 - s) @ (pull @ (later - mean)))
        matrix[r - 1, r - 1 :] = matrix[r - 1 :, r - 1] = row
    return matrix


def percentage_points(quantile: Quantile, n: int, level: float) -> Array:
    """Saran and Pushkarna's (6.2), solved for every rank."""
    rank = np.arange(1, n + 1)
    u = special.betaincinv(rank, n + 1 - rank, level)
    return quantile(u, special.betainccinv(n + 1 - rank, rank, level))


def normal_quantile(u: Array, rest: Array) -> Array:
    return np.copysign(special.ndtri(np.minimum(u, rest)), u - rest)
