"""The censored normal log-likelihood and its maximum, for one sample or a stack of them.

Derivatives are taken in γ and δ, where a standardised value z becomes δz − γ. The log-likelihood
is concave in these, so Newton's method with step halving reaches the only maximum.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens.errors import NoEstimateError
from truncens.numerics import normal
from truncens.numerics.arrays import PIECE, Array, pieces

FEW_LIMITS = 12  # up to here, plain arithmetic is quicker than arrays


class Sample(NamedTuple):
    """Sufficient statistics. A leading axis, if there is one, runs over samples.

    Exact values enter by `size`, `mean` and `variance` (divisor `size`). `weight` units are
    censored at each `limit`, on the right unless `side` is −1 there.
    `intervals` holds the starts, widths and counts of interval-censored units.
    """

    size: Any
    mean: Any
    variance: Any
    limit: Array
    weight: Array
    side: Array | None = None
    intervals: tuple[Array, Array, Array] | None = None


class Maximum(NamedTuple):
    mu: Any
    sigma: Any
    covariance: Array
    log_likelihood: Any


def log_likelihood(sample: Sample, mu: Any, sigma: Any) -> Any:
    """Iyer and Singh's (2.b.1), extended to left and interval censoring."""
    return likelihood_score_information(sample, mu, sigma)[0]


def likelihood_score_information(sample: Sample, mu: Any, sigma: Any) -> Array:
    """The log-likelihood, its scores for γ and δ, and the information entries γγ, γδ, δδ."""
    single = isinstance(mu, float) and isinstance(sigma, float) and sample.limit.ndim == 1
    d = (sample.mean - mu) / sigma
    square, n = sample.variance / (sigma * sigma) + d * d, sample.size + 0 * d
    log_density = -(np.log(sigma) + square / 2 + normal.LOG_ROOT_2PI)
    terms = np.array([n * log_density, n * d, n * (1 - square), n, -n * d, n * (1 + square)])
    if single and len(sample.limit) <= FEW_LIMITS:
        terms += _few_tail_terms(sample, float(mu), float(sigma))
    elif single and len(sample.limit) <= PIECE:
        terms += _tail_terms((sample.limit - mu) / sigma, sample.side, sample.weight)
    else:
        centre, scale = (np.asarray(x)[..., None] for x in (mu, sigma))
        for part in pieces(sample.limit.shape[-1], centre.size):
            side = None if sample.side is None else sample.side[part]
            c = (sample.limit[..., part] - centre) / scale
            terms += _tail_terms(c, side, sample.weight[..., part])
    if sample.intervals is not None:
        first, width, weight = sample.intervals
        for part in pieces(len(first)):
            terms += _interval_terms((first[part] - mu) / sigma, width[part] / sigma) @ weight[part]
    return terms


def _tail_terms(c: Array, side: Array | None, weight: Array) -> Array:
    """The six terms of the units censored at the standardised limits c."""
    z = c if side is None else side * c
    log_tail, hazard = normal.log_tail_and_hazard(z)
    score, information = (
        hazard if side is None else side * hazard,
        hazard * np.maximum(hazard - z, 0),
    )
    weighted_limit, dot = weight * c, np.ndarray.dot if c.ndim == 1 else np.vecdot
    scores = dot(score, weight), -dot(score, weighted_limit)
    entries = (
        dot(information, weight),
        -dot(information, weighted_limit),
        dot(information * c, weighted_limit),
    )
    return np.array([dot(log_tail, weight), *scores, *entries])


def _few_tail_terms(sample: Sample, mu: float, sigma: float) -> list[float]:
    """The same, one limit at a time."""
    limits, terms = sample.limit.tolist(), [0.0] * 6
    sides = [1.0] * len(limits) if sample.side is None else sample.side.tolist()
    for limit, side, weight in zip(limits, sides, sample.weight.tolist(), strict=True):
        c = (limit - mu) / sigma
        z = side * c
        if abs(z) <= 4:
            tail = math.erfc(z * 0.5**0.5) / 2
            log_tail, hazard = math.log(tail), math.exp(-z * z / 2 - normal.LOG_ROOT_2PI) / tail
        else:
            log_tail, hazard = float(special.log_ndtr(-z)), float(normal.hazard(z))
        score, information = weight * side * hazard, weight * hazard * max(hazard - z, 0)
        for i, term in enumerate(
            (
                weight * log_tail,
                score,
                -c * score,
                information,
                -c * information,
                c * c * information,
            )
        ):
            terms[i] += term
    return terms


def _interval_terms(a: Array, width: Array) -> Array:
    """The six terms of one unit in each interval, from d_j = [−z^j φ(z)] over it, per unit mass."""
    b = a + width
    narrow = width * (1 + np.abs(a)) < 0.2
    terms = np.empty((5, len(a)))
    terms[:, narrow] = _narrow(a[narrow], width[narrow])
    terms[:, ~narrow] = _wide(a[~narrow], b[~narrow])
    log_mass, d0, d1, d2, d3 = terms
    return np.array([log_mass, d0, -d1, d0 * d0 - d1, d2 - d0 * d1, d1 * d1 - d3])


def _wide(a: Array, b: Array) -> list[Array]:
    # Mirror each interval into the upper tail, where the hazard keeps its digits.
    sign = np.where(a + b < 0, -1.0, 1.0)
    near, far = np.minimum(sign * a, sign * b), np.maximum(sign * a, sign * b)
    log_tail = special.log_ndtr(-near)
    log_ratio = special.log_ndtr(-far) - log_tail
    share = -np.expm1(log_ratio)
    first = normal.hazard(near) / share
    second = normal.hazard(far) * np.exp(log_ratio) / share
    d = [sign ** (j + 1) * (near**j * first - far**j * second) for j in range(4)]
    return [log_tail + np.log(share), *d]


def _narrow(a: Array, width: Array) -> list[Array]:
    # Differences of φ and Φ cancel here, so integrate: d_j = E[z^(j+1) − j z^(j−1)].
    nodes, weights = normal.legendre(5)
    t = width[:, None] * nodes
    z = a[:, None] + t
    mass = weights * np.exp(-t * (a[:, None] + t / 2))
    total = mass.sum(axis=1)
    square = z * z
    integrands = (z, square - 1, z * (square - 2), square * (square - 3))
    d = [np.vecdot(mass, integrand) / total for integrand in integrands]
    return [np.log(total * width) - a * a / 2 - normal.LOG_ROOT_2PI, *d]


def maximise(sample: Sample) -> Maximum:
    """The maximum, which the caller has shown to exist, and its inverse observed information."""
    mu, sigma = _allowing_for_censoring(sample, *start(sample))
    terms = likelihood_score_information(sample, mu, sigma)
    stacked = terms.ndim > 1
    every: Any = np.all if stacked else bool
    for _ in range(300):
        value, score_gamma, score_delta, i00, i01, i11 = terms if stacked else terms.tolist()
        determinant = i00 * i11 - i01 * i01
        if not every(determinant > 0):
            break
        gamma = (i11 * score_gamma - i01 * score_delta) / determinant
        delta = (i00 * score_delta - i01 * score_gamma) / determinant
        if every(abs(gamma) + abs(delta) < 1e-9):
            inverse = np.array([[i11, i01], [i01, i00]]) * (sigma * sigma / determinant)
            return Maximum(mu + sigma * gamma, sigma / (1 + delta), inverse.T, value)
        # This keeps sigma positive.
        length = 0.9 / (np.maximum(-delta, 0.9) if stacked else max(-delta, 0.9))
        for _ in range(60):
            new_sigma = sigma / (1 + length * delta)
            new_mu = mu + new_sigma * length * gamma
            terms = likelihood_score_information(sample, new_mu, new_sigma)
            better = terms[0] >= value - 1e-12 * (abs(value) + i00)
            if every(better):
                break
            length = length / (2 - better)
        mu, sigma = new_mu, new_sigma
    raise NoEstimateError(
        "no finite estimate was found: the likelihood is too flat for its maximum to be located "
        "in double precision. More exactly observed values would pin it down"
    )


def _allowing_for_censoring(sample: Sample, mu: Any, sigma: Any) -> tuple[Any, Any]:
    """A rough correction by the odds of being censored. It saves about one step of Newton's."""
    if sample.intervals is not None:
        return mu, sigma
    censored = sample.weight.sum(axis=-1)
    net = censored if sample.side is None else sample.weight @ sample.side
    exact = sample.size + censored / 20  # which bounds the odds
    return mu + 0.75 * sigma * net / exact, sigma * (1 + 0.45 * censored / exact)


def start(sample: Sample) -> tuple[Any, Any]:
    """Mean and sd with each censored unit put at its limit, or at its interval's ends."""
    place, weight = sample.limit, sample.weight
    if sample.intervals is not None:
        first, width, count = sample.intervals
        place = np.concatenate([place, first, first + width])
        weight = np.concatenate([weight, count / 2, count / 2])
    total = sample.size + weight.sum(axis=-1)
    mu = (sample.size * sample.mean + np.vecdot(weight, place)) / total
    squares = np.vecdot(weight, (place - mu[..., None]) ** 2)
    squares += sample.size * (sample.variance + (sample.mean - mu) ** 2)
    return mu, np.sqrt(squares / total)
