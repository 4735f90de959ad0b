"""Moments of order statistics, by quadrature over the beta law of each rank.

The r-th of n is Q(U), where Q is the quantile function and U is Beta(r, n − r + 1). Every weight
is positive, so nothing cancels as n grows, unlike the alternating sums of the classical formulas.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array, Numeric

# A quantile function takes a probability u and its complement, `rest` = 1 − u, each computed
# separately, so that both tails keep their digits.
Quantile = Callable[[Array, Array], Array]

# Trapezoid nodes in the standardised logit of U, spread out where the tails are exponential.
_STEPS = np.arange(-42, 43) / 14
_NODES = 3.5 * np.sinh(_STEPS)
_SPACING = np.cosh(_STEPS)
_RANKS_AT_ONCE = 2048


class BetaRule(NamedTuple):
    """Nodes u, their complements, and weights that add up to 1, along the last axis."""

    u: Array
    rest: Array
    weights: Array


def beta_rule(a: Numeric, b: Numeric) -> BetaRule:
    """A quadrature rule for expectations under Beta(a, b), for each a and b."""
    a = np.asarray(a, float)[..., None]
    b = np.asarray(b, float)[..., None]
    # The logit of U has its mode at log(a/b), and a variance of about 1/a + 1/b.
    offset = np.sqrt(1 / a + 1 / b) * _NODES
    # Write its density for the smaller of U and 1 − U, so that a huge a or b loses nothing.
    smaller = np.minimum(a, b)
    own_offset = np.where(a <= b, offset, -offset)
    log_density = smaller * own_offset - (a + b) * np.log1p(
        smaller / (a + b) * np.expm1(own_offset)
    )
    weights = _SPACING * np.exp(log_density)
    odds = a / b * np.exp(offset)
    return BetaRule(odds / (1 + odds), 1 / (1 + odds), weights / weights.sum(-1, keepdims=True))


def single_moments(quantile: Quantile, n: int, k: int | None = None, power: int = 1) -> Array:
    """E X_r^power for the k smallest of n (all, by default)."""
    count = n if k is None else k
    moments = np.empty(count)
    for start in range(0, count, _RANKS_AT_ONCE):
        rank = np.arange(start + 1, min(start + _RANKS_AT_ONCE, count) + 1)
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
    half = np.arange(0, 2.5, min(0.25, 1.3 / n**0.5) / 8)  # a rank's spread falls like 1/√n
    steps = np.concatenate([-half[:0:-1], half])
    u, rest = special.expit(8 * np.sinh([steps, -steps]))
    earlier = quantile(u, rest)  # X_r at each node
    later = quantile(u[:, None] + np.outer(rest, u), np.outer(rest, rest))  # X_s at each two

    def beta_weights(a: Numeric, b: Numeric) -> Array:
        # On the scale of the logit, the beta density gains a factor u(1 − u), and is uᵃ(1 − u)ᵇ.
        log_density = np.multiply.outer(a, np.log(u)) + np.multiply.outer(b, np.log(rest))
        mass = np.cosh(steps) * np.exp(log_density - log_density.max(axis=-1, keepdims=True))
        return mass / mass.sum(axis=-1, keepdims=True)

    matrix = np.empty((count, count))
    for r in range(1, count + 1):
        weights = beta_weights(r, n + 1 - r)
        mean = weights @ earlier
        weighted_deviation = weights * (earlier - mean)
        variance = weighted_deviation @ (earlier - mean)
        s = np.arange(r + 1, count + 1)
        # The deviations of X_r sum to zero, so any constant may centre X_s. A near one saves
        # digits.
        with_later = beta_weights(s - r, n + 1 - s) @ (weighted_deviation @ (later - mean))
        matrix[r - 1, r - 1 :] = matrix[r - 1 :, r - 1] = np.append(variance, with_later)
    return matrix


def percentage_points(quantile: Quantile, n: int, level: float) -> Array:
    """The value that each rank of n falls below with probability `level`.

    This solves Saran and Pushkarna's (6.2).
    """
    rank = np.arange(1, n + 1)
    u = special.betaincinv(rank, n + 1 - rank, level)
    rest = special.betainccinv(n + 1 - rank, rank, level)
    return quantile(u, rest)


def normal_quantile(u: Array, rest: Array) -> Array:
    """The standard normal `Quantile`, found from the smaller of the two probabilities."""
    return np.copysign(special.ndtri(np.minimum(u, rest)), u - rest)
