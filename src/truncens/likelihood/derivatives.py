"""The log-likelihood of one normal variable, with its score and observed information.

The parameters are Olsen's (1978), γ = μ/σ and δ = 1/σ, so that a value x has the standard score
δx − γ. With φ and Φ the standard normal density and distribution function, and w a weight,

    ℓ(γ, δ) =   Σ  w log[δ φ(δx − γ)]                  over the exact values x
              + Σ  w log[1 − Φ(s (δc − γ))]            over the tails, on side s = ±1 of c
              + Σ  w log[Φ(δb − γ) − Φ(δa − γ)]        over the intervals from a to b.

This is Iyer and Singh's (2.b.1), extended to any censoring and truncation. It is concave in (γ, δ)
when every weight is positive, that is, unless the sample is truncated.

Every derivative in δ is multiplied by δ, once for each differentiation, so that none depends on the
data's unit. For the score, that is the same as differentiating in log δ.

**Far from the data,** a row and its window both have tiny probabilities. Their logarithms are then
huge and nearly equal, and subtracting them would leave only rounding error. So we split such a term
in two: the log density at the point of the tail or interval nearest to μ, and a remainder of modest
size. The first part is counted as an exact value at that point. A row and its window then cancel in
the count, sum and sum of squares, before anything has been multiplied by a large number.
"""

from collections.abc import Iterator
from operator import add
from typing import NamedTuple

import numpy as np

from truncens.likelihood.statistics import ExactValues, Intervals, SufficientStatistics, Tails
from truncens.numerics import normal, normal_windows
from truncens.numerics.arrays import Array, Numeric, pieces, select


class Derivatives(NamedTuple):
    """The log-likelihood ℓ at some points, with its score and its observed information."""

    log_likelihood: Numeric  # ℓ
    score_gamma: Numeric  # ∂ℓ/∂γ
    score_delta: Numeric  # δ ∂ℓ/∂δ
    info_gamma_gamma: Numeric  # −∂²ℓ/∂γ²
    info_gamma_delta: Numeric  # −δ ∂²ℓ/∂γ∂δ
    info_delta_delta: Numeric  # −δ² ∂²ℓ/∂δ²

    def plus(self, other: "Derivatives") -> "Derivatives":
        """The derivatives of the sum of two log-likelihoods."""
        return Derivatives._make(map(add, self, other))

    def score_along(self, d_gamma: Numeric, d_delta: Numeric) -> Numeric:
        """The slope of ℓ in the direction that changes γ by `d_gamma` and δ by δ·`d_delta`."""
        return self.score_gamma * d_gamma + self.score_delta * d_delta

    def information_along(self, d_gamma: Numeric, d_delta: Numeric) -> Numeric:
        """Minus the second derivative of ℓ on the straight line in that direction."""
        return (
            self.info_gamma_gamma * d_gamma * d_gamma
            + 2 * self.info_gamma_delta * d_gamma * d_delta
            + self.info_delta_delta * d_delta * d_delta
        )

    @property
    def determinant(self) -> Numeric:
        """The determinant of the information matrix."""
        diagonal = self.info_gamma_gamma * self.info_delta_delta
        return diagonal - self.info_gamma_delta * self.info_gamma_delta

    def covariance(self, mu: Numeric, sigma: Numeric) -> Array:
        """The large-sample covariance matrix of (μ, σ), if these derivatives are at a maximum.

        It is the inverse information, carried from (γ, δ) to (μ, σ) by the delta method. The result
        has the shape (2, 2) for one point, and (points, 2, 2) for a list of them.
        """
        gamma = mu / sigma
        mu_mu = self.information_along(gamma, 1)
        mu_sigma = self.info_gamma_delta + gamma * self.info_gamma_gamma
        sigma_sigma = self.info_gamma_gamma
        adjugate = np.array([[mu_mu, mu_sigma], [mu_sigma, sigma_sigma]])
        return (adjugate * (sigma * sigma / self.determinant)).T


class Split(NamedTuple):
    """Terms of ℓ, split into a part that counts as exact values and a remainder.

    The exact part is the log density of the standard score, without the Jacobian's log δ.
    """

    as_exact: ExactValues
    remainder: Derivatives


NO_VALUES = ExactValues(0.0, 0.0, 0.0)
# However many points there are, a piece of the tails keeps enough columns to be worth summing.
_MOST_POINTS_COUNTED = 64


def evaluate(statistics: SufficientStatistics, gamma: Numeric, delta: Numeric) -> Derivatives:
    """ℓ and its derivatives for each sample. `gamma` and `delta` broadcast against the samples.

    So they may give one point for all samples, one for each, or many points for a batch of one.
    """
    splits = [*_censored_terms(statistics, gamma, delta)]
    return add_up(statistics.exact, splits, gamma, delta)


def _censored_terms(
    statistics: SufficientStatistics, gamma: Numeric, delta: Numeric
) -> Iterator[Split]:
    """The terms of the tails and the intervals, taken in pieces that fit the processor's cache."""
    # A new last axis meets the columns.
    gamma = np.asarray(gamma)[..., None]
    delta = np.asarray(delta)[..., None]
    _, tails, intervals = statistics
    for columns in pieces(tails.limit.shape[-1], min(gamma.size, _MOST_POINTS_COUNTED)):
        yield of_tails(select(tails, np.s_[..., columns]), gamma, delta)
    for columns in pieces(intervals.low.shape[-1], gamma.size * normal_windows.OFFSET_NODES):
        yield of_intervals(select(intervals, np.s_[..., columns]), gamma, delta)


def add_up(exact: ExactValues, splits: list[Split], gamma: Numeric, delta: Numeric) -> Derivatives:
    """The whole of ℓ, from the exact values and the split terms of the other rows."""
    joined = exact
    for split in splits:
        joined = joined.plus(split.as_exact)
    total = _of_exact_values(joined, exact.size, gamma, delta)
    for split in splits:
        total = total.plus(split.remainder)
    return total


def _of_exact_values(
    values: ExactValues, measured: Numeric, gamma: Numeric, delta: Numeric
) -> Derivatives:
    """−Σ z²/2 over the `values`, where z = δx − γ, plus log(δ/√2π) for each one `measured`.

    Only values that were really measured have a density, and so only they get the second part.
    """
    scaled_total = values.total * delta  # Σ δx
    scaled_squares = values.squares * delta * delta  # Σ (δx)²
    sum_z = scaled_total - values.size * gamma  # Σ z
    sum_z_scaled = scaled_squares - scaled_total * gamma  # Σ z δx
    sum_z_squared = sum_z_scaled - sum_z * gamma  # Σ z²
    return Derivatives(
        log_likelihood=measured * (np.log(delta) - normal.LOG_ROOT_2PI) - sum_z_squared / 2,
        score_gamma=sum_z,
        score_delta=measured - sum_z_scaled,
        info_gamma_gamma=values.size,
        info_gamma_delta=-scaled_total,
        info_delta_delta=measured + scaled_squares,
    )


def of_tails(tails: Tails, gamma: Numeric, delta: Numeric) -> Split:
    """Σ w log[1 − Φ(z)] over the last axis, where z = s(δc − γ).

    The first derivative of −log[1 − Φ(z)] is the normal hazard, and the chain rule does the rest.
    A tail is split only if it is remote. Its `rate` is then what remains of the hazard, once the
    exact value at its limit has taken z.
    """
    scaled_limit = tails.limit * delta
    z = (scaled_limit - gamma) * tails.side
    log_tail, rate, rate_slope, is_remote = normal.upper_tail(z)
    if is_remote is None:
        as_exact = NO_VALUES
    else:
        as_exact = ExactValues.at(tails.limit, tails.weight * is_remote)
    signed_rate = rate * tails.side
    weighted_limit = tails.weight * scaled_limit
    dot = np.ndarray.dot if z.ndim == 1 else np.vecdot  # the same, but quicker for one sample
    remainder = Derivatives(
        log_likelihood=dot(log_tail, tails.weight),
        score_gamma=dot(signed_rate, tails.weight),
        score_delta=-dot(signed_rate, weighted_limit),
        info_gamma_gamma=dot(rate_slope, tails.weight),
        info_gamma_delta=-dot(rate_slope, weighted_limit),
        info_delta_delta=dot(rate_slope * scaled_limit, weighted_limit),
    )
    return Split(as_exact, remainder)


def of_intervals(intervals: Intervals, gamma: Array, delta: Array) -> Split:
    """Σ w log[Φ(δb − γ) − Φ(δa − γ)] over the last axis. Every interval is split.

    Let x be the interval's point nearest to μ, z its standard score, and t the distance from x in
    standard deviations. Then the interval's probability is

        exp(−z²/2) · ∫ exp(−zt − t²/2) dt / √2π,

    and the remainder is the logarithm of all but the first factor. Differentiating under the
    integral gives means and covariances, within the interval, of the exponent's own derivatives.
    Those are t for γ, and −v for δ, where v = (z + δx)·t + t².
    """
    nearest = np.minimum(np.maximum(gamma / delta, intervals.low), intervals.high)
    scaled_nearest = nearest * delta
    z = scaled_nearest - gamma
    integral, mean_t, mean_t2, mean_t3, mean_t4 = normal_windows.offset_moments(
        below=(intervals.low - nearest) * delta, above=(intervals.high - nearest) * delta, peak=z
    )
    variance_t = mean_t2 - mean_t * mean_t
    variance_t2 = mean_t4 - mean_t2 * mean_t2
    covariance_t_t2 = mean_t3 - mean_t * mean_t2

    slope = z + scaled_nearest  # v = slope·t + t²
    mean_v = slope * mean_t + mean_t2
    covariance_t_v = slope * variance_t + covariance_t_t2
    variance_v = slope * (covariance_t_v + covariance_t_t2) + variance_t2

    # Each 1 comes from the factor δ that turns a length in the data's units into one in t.
    each_interval = Derivatives(
        log_likelihood=np.log(integral) - normal.LOG_ROOT_2PI,
        score_gamma=mean_t,
        score_delta=1 - mean_v,
        info_gamma_gamma=-variance_t,
        info_gamma_delta=covariance_t_v - mean_t,
        info_delta_delta=1 + 2 * scaled_nearest * mean_t + mean_t2 - variance_v,
    )
    remainder = Derivatives._make(np.vecdot(each_interval, intervals.weight))
    return Split(ExactValues.at(nearest, intervals.weight), remainder)


def rounding_error(statistics: SufficientStatistics) -> Array:
    """A bound on the rounding error of each sample's log-likelihood: 1e-14 for each unit."""
    in_tails = abs(statistics.tails.weight).sum(axis=1)
    in_intervals = abs(statistics.intervals.weight).sum(axis=1)
    return 1e-14 * (statistics.exact.size + in_tails + in_intervals)
