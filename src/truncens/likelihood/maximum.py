"""The maximum of the likelihood, for samples that `existence` has not ruled out."""

import math
from typing import Any, NamedTuple

import numpy as np

from truncens.likelihood import curves
from truncens.likelihood.derivatives import Derivatives, evaluate
from truncens.likelihood.sample import Terms
from truncens.numerics import solvers
from truncens.numerics.arrays import Array, pieces

# An estimate is sharp if σ has at most this relative standard error. Then 1/σ² is five standard
# errors from zero, so the limiting laws and the second peaks that lie towards them are out of
# reach.
SHARP = 0.1
WIDEST = 1e3  # in sds of the data: a truncated law with a larger σ is taken for its limiting law
TOO_FLAT = (
    "no finite estimate was found: the likelihood is too flat for its maximum to be located in "
    "double precision. More exactly observed values would pin it down"
)
TOO_WIDE = (
    "no finite estimate was found: the likelihood keeps rising, or stays level, as sigma grows and "
    "the law within the limits of truncation nears an exponential or uniform one"
)
_SCAN = np.meshgrid(np.sinh(np.linspace(-3, 3, 13)), 2.0 ** np.arange(-3, 6))


class Maximum(NamedTuple):
    """One entry for each sample; `covariance` has shape (samples, 2, 2). NaN is no estimate."""

    mu: Array
    sigma: Array
    covariance: Array
    log_likelihood: Array

    @property
    def is_sharp(self) -> Array:
        return self.covariance[:, 1, 1] <= (SHARP * self.sigma) ** 2


def noise(terms: Terms) -> Array:
    """A bound on the rounding error of each log-likelihood."""
    others = abs(terms.tail_weight).sum(axis=1) + abs(terms.interval_weight).sum(axis=1)
    return 1e-14 * (terms.size + others)


@np.errstate(all="ignore")
def maximise(terms: Terms, is_truncated: bool = False) -> Maximum:
    """Under truncation the likelihood need not be concave, and may rise for ever as σ grows.

    So unless the first peak is sharp, a second search starts from the best point of a wide scan,
    and the higher peak must beat the limit at infinite σ.
    """
    if len(terms.size) == 1 and not terms.ends.size:
        found = _quickly(terms, is_truncated)
        if found is not None and (not is_truncated or found.is_sharp[0]):
            return found
    centre, scale = _moments(terms)
    if not is_truncated:
        return _climb(terms, *_allowing_for_censoring(terms, centre, scale), scale, 1)
    best = _climb(terms, centre, scale, scale, 2)
    if not len(i := np.flatnonzero(~best.is_sharp)):
        return best
    terms, centre, scale = terms.only(i), centre[i], scale[i]
    second = _climb(terms, *_best_of_scan(terms, centre, scale), scale, 2)
    is_higher = second.log_likelihood > np.fmax(best.log_likelihood[i], -np.inf) + 1e-9
    everyone, widest = np.arange(len(i)), curves.HeldSigma(curves.FAR * scale)
    _, limit = curves.highest(terms, everyone, widest, 0 * scale, noise(terms), everyone < 0)
    for ours, theirs in zip(best, second, strict=True):
        ours[i[is_higher]] = theirs[is_higher]
    has_none = ~(best.log_likelihood[i] > limit) | (best.sigma[i] > WIDEST * scale)
    for column in best:
        column[i[has_none]] = np.nan
    return best


def _moments(terms: Terms) -> tuple[Array, Array]:
    """Mean and sd with each censored unit put at its limit, or at its interval's ends."""
    place, weight = terms.limit, terms.tail_weight
    if terms.ends.size:
        place = np.hstack([place, terms.ends.real, terms.ends.imag])
        weight = np.hstack([weight, *[terms.interval_weight / 2] * 2])
    weight = np.maximum(weight, 0)
    count, weighted = terms.size + weight.sum(axis=-1), weight * place
    mean = (terms.total + weighted.sum(axis=-1)) / count
    square = (terms.squares + np.vecdot(weighted, place)) / count
    return mean, np.sqrt(np.maximum(square - mean * mean, 1e-15 * square))


def _allowing_for_censoring(terms: Terms, mu: Any, sigma: Any) -> tuple[Any, Any]:
    """A rough correction by the odds of being censored. It saves about one step of Newton's."""
    censored = terms.tail_weight.sum(axis=-1)
    others = terms.size + censored / 20  # which bounds the odds
    if terms.ends.size:
        others = others + terms.interval_weight.sum(axis=-1)
    net = np.vecdot(terms.tail_weight, terms.side)
    return mu + 0.75 * sigma * net / others, sigma * (1 + 0.45 * censored / others)


def _best_of_scan(terms: Terms, centre: Array, scale: Array) -> tuple[Array, Array]:
    offset, ratio = (part.ravel() for part in _SCAN)
    sigma = np.outer(scale, ratio)
    mu = centre[:, None] + np.outer(scale, offset * np.maximum(1, ratio * ratio / 4))
    owner, gamma, delta = np.arange(mu.size) // len(ratio), (mu / sigma).ravel(), 1 / sigma.ravel()
    seen = [evaluate(terms.only(owner[j]), gamma[j], delta[j]).value for j in pieces(mu.size)]
    best = np.arange(len(mu)), np.fmax(np.concatenate(seen), -np.inf).reshape(mu.shape).argmax(1)
    return mu[best], sigma[best]


def _climb(terms: Terms, mu: Array, sigma: Array, scale: Array, power: int) -> Maximum:
    """The coordinates are e = scale/σ and a = γ·e^(power − 1).

    With a power of 1 they are γ and δ. With 2, a is the slope of the log density, and the
    exponential limit of a truncated law is an ordinary point, e = 0, which the search can reach.
    """
    k = power - 1

    def surface(i: Array, point: Array) -> Any:
        a, e = point
        by_a = abs(e) ** -k
        gamma, delta = a * by_a, (abs(e) if k else e) / scale[i]
        here = evaluate(terms if len(i) == len(scale) else terms.only(i), gamma, delta)
        by_e = -k * gamma / e, 1 / e
        cross = here.gamma_gamma * by_e[0] + (here.gamma_delta + k * here.by_gamma) / e
        last = here.information(*by_e) - 2 * k * here.by_gamma * gamma / (e * e)
        rows = [[here.gamma_gamma * by_a * by_a, cross * by_a], [cross * by_a, last]]
        return here.value, [here.by_gamma * by_a, here.slope(*by_e)], rows

    start = np.array([mu / sigma * (scale / sigma) ** k, scale / sigma])
    (a, e), _, converged = solvers.maximise(surface, start, noise(terms))
    gamma, sigma = a / abs(e) ** k, scale / abs(e)
    top = evaluate(terms, gamma, 1 / sigma)
    valid = np.where(converged & (top.determinant > 0) & (top.gamma_gamma > 0), 1, np.nan)
    mu, sigma = gamma * sigma * valid, sigma * valid
    return Maximum(mu, sigma, top.covariance(mu, sigma), top.value * valid)


def _quickly(terms: Terms, is_truncated: bool) -> Maximum | None:
    """Plain Newton steps in scalar arithmetic, as the benchmarks of single fits need.

    None as soon as a step would need a safeguard.
    """
    one = Terms(*[sums.item() for sums in terms[:3]], *[rows[0] for rows in terms[3:]])
    start = _moments(one)
    mu, sigma = map(float, start if is_truncated else _allowing_for_censoring(one, *start))
    if not sigma > 0:
        return None
    gamma, delta, before = mu / sigma, 1 / sigma, -math.inf
    for _ in range(20):
        here = Derivatives._make(map(float, evaluate(one, gamma, delta)))
        value, by_gamma, by_delta, gamma_gamma, gamma_delta, delta_delta = here
        determinant = here.determinant
        if not (determinant > 0 and gamma_gamma > 0 and value > before - 1e-12 * abs(value)):
            return None
        step = (delta_delta * by_gamma - gamma_delta * by_delta) / determinant
        stretch = (gamma_gamma * by_delta - gamma_delta * by_gamma) / determinant
        if stretch <= -1:
            return None
        gamma, delta, before = gamma + step, delta * (1 + stretch), value
        if abs(step) + abs(stretch) < 1e-7:
            mu, sigma = gamma / delta, 1 / delta
            covariance = here.covariance(mu, sigma)[None]
            return Maximum(np.array([mu]), np.array([sigma]), covariance, np.array([value]))
    return None
