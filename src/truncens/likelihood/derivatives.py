"""The log-likelihood, with its score and information.

This is Iyer and Singh's (2.b.1), extended to any censoring and truncation. The parameters are
γ = μ/σ and δ = 1/σ, in which it is concave unless the sample is truncated. Each derivative in δ is
multiplied by δ, so that none has a unit.

Far from the data, the chances of a row and of its window are both tiny, and their logarithms
cancel. So such a term is split into the log density at its nearest point, which joins the sums of
the exact values and cancels there without rounding, and a remainder of modest size.
"""

import math
from operator import add
from typing import Any, NamedTuple

import numpy as np

from truncens.likelihood.sample import Terms
from truncens.numerics import normal
from truncens.numerics.arrays import Array, pieces

FEW_TAILS = 12  # up to here, at one point, plain arithmetic is quicker than arrays


class Derivatives(NamedTuple):
    """The log-likelihood, its slopes in γ and δ, and minus its three second derivatives."""

    value: Any
    by_gamma: Any
    by_delta: Any
    gamma_gamma: Any
    gamma_delta: Any
    delta_delta: Any

    def slope(self, gamma: Any, delta: Any) -> Any:
        """Along the direction in which γ and log δ change at these rates."""
        return self.by_gamma * gamma + self.by_delta * delta

    def information(self, gamma: Any, delta: Any) -> Any:
        cross = 2 * self.gamma_delta * delta
        return (self.gamma_gamma * gamma + cross) * gamma + self.delta_delta * delta * delta

    @property
    def determinant(self) -> Any:
        return self.gamma_gamma * self.delta_delta - self.gamma_delta * self.gamma_delta

    def covariance(self, mu: Any, sigma: Any) -> Array:
        """The inverse information for (μ, σ), along the last two axes. It holds at a maximum."""
        gamma, scale = mu / sigma, sigma * sigma / self.determinant
        cross = self.gamma_delta + gamma * self.gamma_gamma
        rows = [[self.information(gamma, 1), cross], [cross, self.gamma_gamma]]
        return (np.array(rows) * scale).T


def evaluate(terms: Terms, gamma: Any, delta: Any) -> Derivatives:
    """At one point for each sample, or at any points for a batch of one.

    Terms with no axis of samples take one point, as plain numbers.
    """
    size, total, squares, limit, side, weight, ends, interval_weight = terms
    sums, is_single = [size, total, squares], limit.ndim == 1
    few = is_single and len(limit) <= FEW_TAILS and _few_tails(terms, gamma, delta)
    rest: Any = few or [0.0] * 6
    at: tuple[Any, Any] = (
        (gamma, delta)
        if is_single
        else (np.asarray(gamma)[..., None], np.asarray(delta)[..., None])
    )
    points = 1 if is_single else at[0].size
    for i in () if few else pieces(limit.shape[-1], min(points, 64)):
        rest = [*map(add, rest, _tails(limit[..., i], side[..., i], weight[..., i], *at, sums))]
    for i in pieces(ends.shape[-1], points * normal.OFFSET_NODES) if ends.size else ():
        rest = [*map(add, rest, _intervals(ends[..., i], interval_weight[..., i], *at, sums))]
    count, first, second = sums[0], sums[1] * delta, sums[2] * delta * delta
    by_gamma, spread = first - count * gamma, second - first * gamma
    constant = size * ((math.log if is_single else np.log)(delta) - normal.LOG_ROOT_2PI)
    value = constant - (spread - by_gamma * gamma) / 2
    exact = value, by_gamma, size - spread, count, -first, size + second
    return Derivatives._make(map(add, exact, rest))


def _join(sums: list[Any], weight: Array, place: Array) -> None:
    """Counts the units as exact values at `place`."""
    for power in range(3):
        sums[power] = sums[power] + (weight * place**power).sum(axis=-1)


def _tails(
    limit: Array, side: Array, weight: Array, gamma: Array, delta: Array, sums: list[Any]
) -> tuple[Any, ...]:
    scaled = limit * delta
    z = (scaled - gamma) * side
    log_tail, hazard = normal.log_tail_and_hazard(z)
    curvature = hazard * (hazard - z)
    if not z.max() <= normal.FAR_TAIL:
        far = z > normal.FAR_TAIL
        _join(sums, weight * far, limit)
        log_tail[far], hazard[far], curvature[far] = normal.far_tail(z[far])
    hazard *= side
    moment, dot = weight * scaled, np.ndarray.dot if z.ndim == 1 else np.vecdot
    return (
        dot(log_tail, weight),
        dot(hazard, weight),
        -dot(hazard, moment),
        dot(curvature, weight),
        -dot(curvature, moment),
        dot(curvature * scaled, moment),
    )


def _few_tails(terms: Terms, gamma: float, delta: float) -> list[float] | None:
    """The same, a limit at a time. None if one lies so far out that erfc would lose digits."""
    value = by_gamma = by_delta = gamma_gamma = gamma_delta = delta_delta = 0.0
    columns = terms.limit.tolist(), terms.side.tolist(), terms.tail_weight.tolist()
    for limit, side, weight in zip(*columns, strict=True):
        scaled = limit * delta
        if not abs(z := (scaled - gamma) * side) <= 4:
            return None
        tail = math.erfc(z * 0.5**0.5) / 2
        hazard = math.exp(-z * z / 2 - normal.LOG_ROOT_2PI) / tail
        slope, curvature = weight * side * hazard, weight * hazard * (hazard - z)
        value += weight * math.log(tail)
        by_gamma += slope
        by_delta -= slope * scaled
        gamma_gamma += curvature
        gamma_delta -= curvature * scaled
        delta_delta += curvature * scaled * scaled
    return [value, by_gamma, by_delta, gamma_gamma, gamma_delta, delta_delta]


def _intervals(ends: Array, weight: Array, gamma: Array, delta: Array, sums: list[Any]) -> Array:
    """The remainder is log ∫ exp(−zt − t²/2) dt, where t is in sds from the point nearest μ.

    Its derivatives are moments of t, and of v = (z + δ·nearest)·t + t².
    """
    nearest = np.minimum(np.maximum(gamma / delta, ends.real), ends.imag)
    _join(sums, weight + 0 * nearest, nearest)
    scaled = nearest * delta
    z = scaled - gamma
    below, above = (ends.real - nearest) * delta, (ends.imag - nearest) * delta
    total, m1, m2, m3, m4 = normal.offset_moments(below, above, z)
    lever, variance, skew = z + scaled, m2 - m1 * m1, m3 - m1 * m2
    with_v = lever * variance + skew
    variance_of_v = lever * (with_v + skew) + m4 - m2 * m2
    each = [
        np.log(total) - normal.LOG_ROOT_2PI,
        m1,
        1 - lever * m1 - m2,
        -variance,
        with_v - m1,
        1 + 2 * scaled * m1 + m2 - variance_of_v,
    ]
    return np.vecdot(each, weight)
