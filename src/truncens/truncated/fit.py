"""A normal sample truncated at known limits (Lifsey)."""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks
from truncens.errors import InputError, NoEstimateError
from truncens.fit import Fit
from truncens.intervals.profile import Profile
from truncens.numerics import moment_matching, normal
from truncens.numerics.arrays import Array
from truncens.summary import Moments, Summary, from_rows, from_summary

NO_MATCH = "no finite estimate was found: no truncated normal law has this sample's moments"


def fit_truncated(
    values: ArrayLike | Summary,
    lower: float | None = None,
    upper: float | None = None,
    *,
    counts: ArrayLike | None = None,
    log: bool = False,
) -> Fit:
    """Maximum likelihood for a normal population seen only from `lower` to `upper`.

    Solves Lifsey's equations (16) to (18), with the covariance matrix (32). The limits are in
    the data's units, and either may be left out. `counts` says how many units share each value.
    With `log`, it is the logarithms that are normal. For a sample that is censored as well, or
    has limits for each row, see `fit_censored`.

    >>> values = [10.2, 10.5, 10.7, 10.9, 11.0, 11.2, 11.4, 11.7, 12.1, 12.6]
    >>> fit = fit_truncated(values, lower=10, upper=13)
    >>> {name: round(value, 4) for name, value in fit.estimates.items()}
    {'mu': 11.0529, 'sigma': 0.9205}
    """
    low, high = checks.limits(lower, upper)
    if isinstance(values, Summary):
        if log or counts is not None:
            raise InputError("a Summary cannot be combined with counts or log; give the values")
        return fit_moments(from_summary(values, (1,)), low, high)
    data = _exact(values)
    data = checks.onto(high, checks.onto(low, data, values), values)
    checks.same_order(values=values, counts=counts)
    weight = None if counts is None else checks.counts(counts, data)
    checks.refuse_first(
        ((data < low) | (data > high)) & (True if weight is None else weight > 0),
        lambda i: f"the value {data[i]} lies outside the limits {low} and {high}",
    )
    shown = {"values": data.copy(), "counts": weight}
    if not log:
        return replace(fit_moments(from_rows(data[:, None], weight), low, high), _data=shown)
    sample = from_rows(checks.logarithms("a value", data)[:, None], weight)
    try:
        fit = fit_moments(sample, math.log(low) if low > 0 else -math.inf, math.log(high))
    except InputError as error:
        raise type(error)(f"for the logarithms, {error}") from None
    model = f"Lognormal, truncated to ({low:.12g}, {high:.12g})"
    return replace(
        fit,
        model=model,
        log_likelihood=fit.log_likelihood - sample.n * float(sample.mean[0]),
        log=True,
        _data=shown,
    )


def _exact(values: ArrayLike) -> Array:
    try:
        return checks.numbers("values", values)
    except InputError as error:
        if "real numbers" not in error.cause:
            raise
        advice = "For censored values, call fit_censored with truncation=(lower, upper)"
        raise InputError(f"{error}. {advice}") from None


def fit_moments(sample: Moments, lower: float, upper: float) -> Fit:
    mean, sd = float(sample.mean[0]), math.sqrt(sample.covariance[0, 0])
    below, above = (lower - mean) / sd, (upper - mean) / sd
    # Bhatia and Davis's bound on the variance of anything confined to an interval.
    if not (below < 0 < above and -below * above >= 1 - 1e-9):
        raise InputError(
            f"impossible summary: no sample from {lower} to {upper} has mean {mean} and sd {sd}"
        )
    widest = _exponential_sd(below, above)
    if widest < 1 + moment_matching.FLAT:
        raise NoEstimateError(
            f"no finite estimate exists: the sample's sd, {sd:.6g}, is not below "
            f"{widest * sd:.6g}, the most that a normal law cut to these limits can have with "
            "this mean. The likelihood keeps rising as sigma grows, towards an exponential or "
            "uniform law"
        )
    t, weights = moment_matching.grid(below, above, 96)
    match = moment_matching.match_moments(
        np.array([t, (1 - t * t) / 2]), weights, np.array([0.0, 1.0])
    )
    if match is None:
        raise NoEstimateError(NO_MATCH)
    slope, precision = match.natural.tolist()
    offset, sigma = sd * slope / precision, sd / math.sqrt(precision)
    jacobian = np.array([[sd, -offset], [0, -sigma / 2]]) / precision
    units = (0.0, 0.0, sample.n, lower - mean, upper - mean, sd * sd)
    return Fit(
        f"Normal, truncated to ({lower:.12g}, {upper:.12g})",
        sample.n,
        {"mu": mean + offset, "sigma": sigma},
        jacobian @ np.linalg.inv(match.feature_covariance) @ jacobian.T / sample.n,
        sample.n * (match.mean_log_density - math.log(sd)),
        _profile=Profile(units, mean, offset, sigma),
        units={"exact": sample.n, "left": 0, "right": 0, "interval": 0},
    )


def _exponential_sd(below: float, above: float) -> float:
    """The sd of the truncated exponential law with mean zero: the limit as sigma grows."""
    near, width = min(-below, above), above - below
    if width > 2 * moment_matching.REACH * near or near == math.inf:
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


def truncated_moments(
    mu: float, sigma: float, lower: float | None = None, upper: float | None = None
) -> tuple[float, float]:
    """Mean and variance of N(mu, sigma²) truncated to (lower, upper), in the data's units.

    These are the quantities behind Lifsey's H1 and H2, equations (19) and (20).

    >>> [round(moment, 6) for moment in truncated_moments(2, 4, lower=-3)]
    [2.816902, 11.248162]
    """
    mu = checks.finite("mu", mu)
    sigma = checks.number("sigma", sigma, 1 / checks.MAX_MAGNITUDE, checks.MAX_MAGNITUDE)
    low, high = checks.limits(lower, upper)
    peak = min(max(mu, low), high)
    t, weights = normal.window((low - peak) / sigma, (high - peak) / sigma, (peak - mu) / sigma)
    weights /= weights.sum()
    offset = weights @ t
    return float(peak + sigma * offset), float(sigma**2 * (weights @ (t - offset) ** 2))
