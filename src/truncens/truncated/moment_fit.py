"""The maximum-likelihood fit of a truncated normal law, from the sample's mean and variance.

These are Lifsey's equations (16) to (18), with the covariance matrix (32). With no censoring they
say only that the fitted law has the sample's first two moments. So this fit has its own solver,
`truncens.numerics.moment_matching`, and can tell exactly when no estimate exists.

We work in the sample's standard units, t = (x − mean)/sd, in which the fitted density is
proportional to exp(slope·t − precision·t²/2).
"""

import math

import numpy as np

from truncens.errors import InputError, NoEstimateError
from truncens.fit import Fit
from truncens.intervals.profile import Profile
from truncens.numerics import moment_matching
from truncens.summary import Moments

NO_MATCH = "no finite estimate was found: no truncated normal law has this sample's moments"
NODES = 96


def fit_moments(sample: Moments, lower: float, upper: float) -> Fit:
    """The fit of one variable that was seen only from `lower` to `upper`."""
    mean = float(sample.mean[0])
    sd = math.sqrt(sample.covariance[0, 0])
    _refuse_without_estimate(mean, sd, lower, upper)

    t, weights = moment_matching.grid((lower - mean) / sd, (upper - mean) / sd, NODES)
    features = np.array([t, (1 - t * t) / 2])  # each has mean zero in the sample
    match = moment_matching.match_moments(features, weights, start=np.array([0.0, 1.0]))
    if match is None:
        raise NoEstimateError(NO_MATCH)
    slope, precision = match.natural.tolist()
    offset = sd * slope / precision  # of μ from the sample's mean
    sigma = sd / math.sqrt(precision)

    # The delta method, with the derivatives of (μ, σ) in (slope, precision).
    jacobian = np.array([[sd, -offset], [0, -sigma / 2]]) / precision
    covariance = jacobian @ np.linalg.inv(match.feature_covariance) @ jacobian.T / sample.n
    # For its intervals, the whole sample is one row, measured from its mean.
    row = (0.0, 0.0, sample.n, lower - mean, upper - mean, sd * sd)  # the fields of a `Sample`
    return Fit(
        model=f"Normal, truncated to ({lower:.12g}, {upper:.12g})",
        n=sample.n,
        estimates={"mu": mean + offset, "sigma": sigma},
        covariance=covariance,
        log_likelihood=sample.n * (match.mean_log_density - math.log(sd)),
        units={"exact": sample.n, "left": 0, "right": 0, "interval": 0},
        _profile=Profile(row, origin=mean, mu=offset, sigma=sigma),
    )


def _refuse_without_estimate(mean: float, sd: float, lower: float, upper: float) -> None:
    below = (lower - mean) / sd
    above = (upper - mean) / sd
    # By Bhatia and Davis's inequality, no variance exceeds (upper − mean)(mean − lower).
    if not (below < 0 < above and -below * above >= 1 - 1e-9):
        raise InputError(
            f"impossible summary: no sample from {lower} to {upper} has mean {mean} and sd {sd}"
        )
    widest = _exponential_sd(below, above)
    if widest < 1 + moment_matching.LEAST_PRECISION:
        raise NoEstimateError(
            f"no finite estimate exists: the sample's sd, {sd:.6g}, is not below "
            f"{widest * sd:.6g}, the most that a normal law cut to these limits can have with "
            "this mean. The likelihood keeps rising as sigma grows, towards an exponential or "
            "uniform law"
        )


def _exponential_sd(below: float, above: float) -> float:
    """The sd of the exponential law on (below, above) that has mean zero.

    That law is the limit of truncated normal ones as σ grows, and none of them is wider.
    """
    to_nearer_end = min(-below, above)
    width = above - below
    if to_nearer_end == math.inf or width > 2 * moment_matching.REACH * to_nearer_end:
        return to_nearer_end  # the far end does not matter, and an exponential's sd is its mean
    # Newton's method for the rate, on the unit interval. The mean is convex in the rate, so the
    # iterates rise to the root.
    rate = 0.0
    for _ in range(100):
        mean, variance = _moments_on_unit_interval(rate)
        step = (mean - to_nearer_end / width) / variance
        if step < 1e-11:
            break
        rate += step
    return width * math.sqrt(variance)


def _moments_on_unit_interval(rate: float) -> tuple[float, float]:
    """The mean and variance of the density proportional to exp(−rate·x) on (0, 1)."""
    if rate < 0.05:  # the closed forms cancel, so use their series
        mean = 1 / 2 - rate / 12 + rate**3 / 720 - rate**5 / 30240
        variance = 1 / 12 - rate**2 / 240 + rate**4 / 6048
    else:
        mean = 1 / rate - 1 / math.expm1(rate)
        variance = 1 / rate**2 - 0.25 / math.sinh(rate / 2) ** 2
    return mean, variance
