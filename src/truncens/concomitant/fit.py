"""Bivariate normal pairs, seen only for the k smallest y of n (Harrell and Sen)."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from truncens import checks, former_modules, unrestricted_variables
from truncens.errors import InputError
from truncens.fit import Fit, IndependenceTest
from truncens.intervals.joint_sample import JointSample, Rule
from truncens.likelihood.derivatives import Derivatives, evaluate
from truncens.likelihood.maximum import maximise
from truncens.likelihood.sample import Terms
from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.summary import Moments, from_rows

NAMES = ["mu_x", "mu_y", "sigma_x", "sigma_y", "rho"]


def fit_concomitant(
    y: ArrayLike, x: ArrayLike, n: int, method: str = "full", *, largest: bool = False
) -> Fit:
    """Estimates from the k smallest `y` of `n` units and their concomitants `x`, in any order.

    "full" solves Harrell and Sen's likelihood equations (4.3). "modified" is their (5.7) to
    (5.9), with Gupta's linear estimates for y. `independence` holds their test (6.3).
    With `largest`, the `y` are the k largest.

    >>> fit = fit_concomitant([1.0, 2.0, 3.0, 4.0, 5.0], [2.0, 1.0, 4.0, 3.0, 5.0], n=8)
    >>> round(fit.estimates["mu_y"], 4), round(fit.independence.correlation, 4)
    (4.3069, 0.8)
    """
    if method not in ("full", "modified"):
        raise InputError(f"method must be 'full' or 'modified', not {method!r}")
    checks.same_order(y=y, x=x)
    first, second = checks.numbers("y", y), checks.numbers("x", x)
    checks.same_length(y=first, x=second)
    # The largest values are the smallest of their negatives, which differ only in the two means.
    pairs, sign = np.column_stack([first, second]), -1.0 if largest else 1.0
    first, sample = sign * first, from_rows(-pairs if largest else pairs)
    k, n = sample.n, checks.whole("n", n, 1, checks.MAX_UNITS)
    if n < k:
        raise InputError(f"n ({n}) counts all units, so it cannot be below the {k} observed pairs")
    centred = first - sample.mean[0]
    variance, last = sample.covariance[0, 0], centred.max()
    margin = stopped_at(n, k, np.zeros(1), np.array([variance]), np.array([last]))
    if method == "full":
        mu, sigma, covariance, log_likelihood = (part[0] for part in maximise(margin))
    else:
        mu, sigma = gupta_weights(n, k) @ np.sort(centred)
        covariance = sigma**2 * _gupta_covariance(n, k)
        (log_likelihood,) = evaluate(margin, mu / sigma, 1 / sigma).value
    parent = unrestricted_variables.univariate(
        sample.mean[0] + mu, sigma, covariance, float(log_likelihood)
    )
    parent = unrestricted_variables.extend(parent, sample).transformed(
        np.array([[0.0, 1.0], [1.0, 0.0]])
    )
    estimates, covariance = unrestricted_variables.parameters(parent, NAMES)
    which = "largest" if largest else "smallest"
    model = f"Bivariate normal, the {k:,} {which} y observed, {method} maximum likelihood"
    names = ["mu_y", "mu_x", "sigma_y", "sigma_x", "rho"]  # y is the first variable
    rule, in_turn = Rule(last=first.max(), survivors=n - k), np.array([estimates[x] for x in names])
    kept = JointSample([sample] * 2, rule, names, in_turn, largest) if method == "full" else None
    test, units = _independence(sample), {"exact": k, "left" if largest else "right": n - k}
    estimates |= {name: sign * estimates[name] for name in NAMES[:2]}
    signs = np.array([sign, sign, 1, 1, 1])
    covariance, top = covariance * np.outer(signs, signs), parent.log_likelihood
    shown = {"pairs": pairs, "largest": largest}
    return Fit(model, n, estimates, covariance, top, test, kept, units=units, _data=shown)


def stopped_at(n: int, k: int, mean: Array, variance: Array, last: Array) -> Terms:
    """Samples whose k smallest values of n have these moments, and end at `last`."""
    each, none = np.ones((len(last), 1)), np.empty((len(last), 0))
    sums = k * each[:, 0], k * mean, k * (variance + mean * mean)
    return Terms(*sums, last[:, None], each, (n - k) * each, none, none)


def _independence(sample: Moments) -> IndependenceTest:
    (syy, sxy), (_, sxx) = sample.covariance.tolist()
    r, df = sxy / (sxx * syy) ** 0.5, sample.n - 2
    statistic = df * r * r / (1 - r * r)
    return IndependenceTest(r, statistic, df, float(special.fdtrc(1, df, statistic)))


@lru_cache(maxsize=4)
def normal_scores(n: int, k: int) -> Array:
    """The expected k smallest of n standard normal values."""
    scores = rank_quadrature.single_moments(rank_quadrature.normal_quantile, n, k)
    scores.flags.writeable = False
    return scores


def gupta_weights(n: int, k: int) -> Array:
    """Rows that take the ordered y to Gupta's (mu, sigma): least squares on the normal scores.

    Applied to the concomitants they give Watterson's mu_x and rho·sigma_x; row 0 is (3.2).
    """
    scores = normal_scores(n, k)
    centred = scores - scores.mean()
    slope = centred / (centred @ centred)
    return np.array([1 / k - scores.mean() * slope, slope])


@lru_cache(maxsize=4)
def _gupta_covariance(n: int, k: int) -> Array:
    """The covariance of Gupta's estimates, over sigma², to a few per cent and in O(k).

    Each rank has its exact variance. Ranks i < j are correlated like a Brownian motion at times
    t_i and t_j, where t is about p/(1 − p) and matches the log-gamma law in either tail.
    """
    rank = np.arange(1, k + 1)
    time = special.polygamma(1, n + 1 - rank) / special.polygamma(1, rank)
    squares = rank_quadrature.single_moments(rank_quadrature.normal_quantile, n, k, power=2)
    slopes = gupta_weights(n, k) * np.sqrt((squares - normal_scores(n, k) ** 2) / time)
    effects = np.cumsum(slopes[:, ::-1], axis=1)[:, ::-1] * np.sqrt(np.diff(time, prepend=0))
    return effects @ effects.T


class PairMoments(NamedTuple):
    """The statistics (5.1), with divisor k, for any number of samples."""

    mean_x: Any
    mean_y: Any
    sxx: Any
    syy: Any
    sxy: Any


def estimates_given_y(sample: PairMoments, mu_y: Any, sigma_y: Any) -> tuple[Any, Any, Any]:
    """mu_x, sigma_x and rho by (5.9), (5.8) and (5.7), for many samples at once."""
    slope = sample.sxy / sample.syy
    sigma_x = np.sqrt(sample.sxx + slope * slope * (sigma_y * sigma_y - sample.syy))
    return sample.mean_x + slope * (mu_y - sample.mean_y), sigma_x, slope * sigma_y / sigma_x


def quadratic_terms(n: int, k: int) -> tuple[Array, Array]:
    """a and b in E(x_i − Watterson's mean)² = sigma_x²·(a_i + rho²·b_i): (3.4) to (3.6)."""
    residual = np.eye(k) - gupta_weights(n, k)[0]
    a = np.vecdot(residual, residual)
    covariance = rank_quadrature.covariances(rank_quadrature.normal_quantile, n, k)
    return a, np.vecdot(residual @ covariance, residual) + normal_scores(n, k) ** 2 - a


def information_bound(n: int, k: int, rho: float) -> Array:
    """The inverse Fisher information at unit sds, in the order of NAMES: (4.6) to (4.20).

    It is assembled from the factorised likelihood, not from those fifteen formulas.
    """
    u, rest, weights = rank_quadrature.beta_rule(k, n + 1 - k)
    mean = normal_scores(n, k).mean()
    variance = (
        rank_quadrature.single_moments(rank_quadrature.normal_quantile, n, k, power=2).mean()
        - mean**2
    )
    # The observed information is linear in the data's sums, so their expectations can stand in.
    last = rank_quadrature.normal_quantile(u, rest)
    given_last = evaluate(stopped_at(n, k, mean + 0 * last, variance + 0 * last, last), 0.0, 1.0)
    expected = Derivatives(*np.vecdot(given_last, weights))
    parent = unrestricted_variables.univariate(0.0, 1.0, expected.covariance(0.0, 1.0), 0.0)
    covariance = variance * np.array([[1, rho], [rho, rho * rho]]) + np.diag([0, 1 - rho * rho])
    parent = unrestricted_variables.extend(
        parent, Moments(k, mean * np.array([1, rho]), covariance)
    )
    return unrestricted_variables.parameters(
        parent.transformed(np.array([[0.0, 1.0], [1.0, 0.0]])), NAMES
    )[1]


__getattr__ = former_modules.finder("concomitant.fit")
