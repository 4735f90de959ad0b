"""A normal sample truncated at known limits (Lifsey)."""

import math
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks, matching, normal
from truncens.errors import InputError, NoEstimateError
from truncens.fit import Fit
from truncens.profile import Profile
from truncens.summary import Moments, Summary, from_rows, from_summary


def fit_truncated(
    values: ArrayLike | Summary, lower: float | None = None, upper: float | None = None
) -> Fit:
    """Maximum likelihood for a normal population seen only from `lower` to `upper`.

    Solves Lifsey's equations (16) to (18), with the covariance matrix (32). The limits are in
    the data's units, and either may be left out.

    >>> values = [10.2, 10.5, 10.7, 10.9, 11.0, 11.2, 11.4, 11.7, 12.1, 12.6]
    >>> fit = fit_truncated(values, lower=10, upper=13)
    >>> {name: round(value, 4) for name, value in fit.estimates.items()}
    {'mu': 11.0529, 'sigma': 0.9205}
    """
    low, high = checks.limits(lower, upper)
    if isinstance(values, Summary):
        return fit_moments(from_summary(values, (1,)), low, high)
    data = checks.numbers("values", values)
    checks.refuse_first(
        (data < low) | (data > high),
        lambda i: f"the value {data[i]} lies outside the limits {low} and {high}",
    )
    return fit_moments(from_rows(data[:, None]), low, high)


def fit_moments(sample: Moments, lower: float, upper: float) -> Fit:
    mean, sd = float(sample.mean[0]), math.sqrt(sample.covariance[0, 0])
    below, above = (lower - mean) / sd, (upper - mean) / sd
    # Bhatia and Davis's bound on the variance of anything confined to an interval.
    if not (below < 0 < above and -below * above >= 1 - 1e-9):
        raise InputError(
            f"impossible summary: no sample from {lower} to {upper} has mean {mean} and sd {sd}"
        )
    widest = _exponential_sd(below, above)
    if widest < 1 + matching.FLAT:
        raise NoEstimateError(
            f"no finite estimate exists: the sample's sd, {sd:.6g}, is not below "
            f"{widest * sd:.6g}, the most that a normal law cut to these limits can have with "
            "this mean. The likelihood keeps rising as sigma grows, towards an exponential or "
            "uniform law"
        )
    t, weights = matching.grid(below, above, 96)
    match = matching.match_moments(np.array([t, (1 - t * t) / 2]), weights, np.array([0.0, 1.0]))
    slope, precision = match.natural.tolist()
    offset, sigma = sd * slope / precision, sd / math.sqrt(precision)
    jacobian = np.array([[sd, -offset], [0, -sigma / 2]]) / precision
    likelihood = partial(_log_likelihood, sample.n, sd, lower - mean, upper - mean)
    return Fit(
        f"Normal, truncated to ({lower:.12g}, {upper:.12g})",
        sample.n,
        {"mu": mean + offset, "sigma": sigma},
        jacobian @ np.linalg.inv(match.feature_covariance) @ jacobian.T / sample.n,
        sample.n * (match.mean_log_density - math.log(sd)),
        _profile=Profile(likelihood, mean, offset, sigma),
    )


def _exponential_sd(below: float, above: float) -> float:
    """The sd of the truncated exponential law with mean zero: the limit as sigma grows."""
    near, width = min(-below, above), above - below
    if width > 2 * matching.REACH * near or near == math.inf:
        return near
    # Newton's method for the rate, on the unit interval. The mean is convex in the rate, so
    # the iterates rise to the root.
    rate = 0.0
    for _ in range(100):
        if rate < 0.05:
            mean = 1 / 2 - rate / 12 + rate**3 / 720 - rate**5 / 30240
            variance = 1 / 12 - rate**2 / 240 + rate**4 / 6048
        else:
            mean = 1 / rate - 1 / math.expm1(rate)
            variance = 1 / rate**2 - 0.25 / math.sinh(rate / 2) ** 2
        step = (mean - near / width) / variance
        if step < 1e-11:
            break
        rate += step
    return width * math.sqrt(variance)


def _log_likelihood(
    n: int, sd: float, lower: float, upper: float, mu: float, sigma: float
) -> float:
    """Lifsey's (6) for a sample with mean zero, measured from the density's highest point."""
    peak = min(max(mu, lower), upper)
    _, weights = normal.window((lower - peak) / sigma, (upper - peak) / sigma, (peak - mu) / sigma)
    exponent = (sd * sd + peak * (2 * mu - peak)) / (2 * sigma * sigma)
    return -n * (exponent + math.log(sigma * weights.sum()))


class Auxiliary(NamedTuple):
    """The columns of Lifsey's Table I, and the joint efficiency."""

    z1: Any
    z2: Any
    h1: Any
    h2: Any
    mu11: Any
    mu12: Any
    mu22: Any
    rho: Any
    efficiency: Any


def auxiliary_functions(xi1: Any, xi2: Any) -> Auxiliary:
    """Lifsey's (19), (20), (34), (35) and (38) at finite standardised limits."""
    mean, variance, third, fourth, log_mass = normal.window_moments(xi1, xi2)
    z1, z2 = (np.exp(-xi * xi / 2 - normal.LOG_ROOT_2PI - log_mass) for xi in (xi1, xi2))
    # The information is the covariance of (Z, Z²). Its determinant is unchanged by centring Z,
    # and in central moments it does not cancel.
    determinant = variance * (fourth - variance**2) - third**2
    cross = third + 2 * mean * variance
    mu11 = (determinant + cross**2) / variance / determinant
    mu12, mu22 = -cross / determinant, variance / determinant
    width = xi2 - xi1
    return Auxiliary(
        z1=z1,
        z2=z2,
        h1=(mean - xi1) / width,
        h2=variance / width**2,
        mu11=mu11,
        mu12=mu12,
        mu22=mu22,
        rho=mu12 / np.sqrt(mu11 * mu22),
        efficiency=determinant / 2,
    )
