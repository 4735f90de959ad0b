"""The likelihood-ratio test of a quantity, for fits of one variable.

Its statistic r is the signed root of the deviance. The arguments `i` and `shift` have an entry for
each problem: the two ends of an interval, say, or all the samples of a simulation.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from truncens.intervals.targets import Target
from truncens.likelihood import curves, maximum
from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.maximum import Maximum
from truncens.likelihood.sample import Sample, Terms
from truncens.numerics.arrays import Array


@dataclass(frozen=True)
class Profile:
    """What a fit keeps, and a pickle stores, for its intervals. Values are from `origin`."""

    units: tuple[Any, ...]  # the arguments of `Sample.of_one`
    origin: float
    mu: float
    sigma: float
    censoring: str | None = None  # as the user stated it


class Fitted:
    """Samples with their estimates."""

    @np.errstate(all="ignore")
    def __init__(self, sample: Sample, mu: Array, sigma: Array) -> None:
        self.sample, self.mu, self.sigma, self.terms = sample, mu, sigma, Terms.of(sample)
        self.top = evaluate(self.terms, mu / sigma, 1 / sigma)
        self.covariance = self.top.covariance(mu, sigma)
        self.noise = maximum.noise(self.terms)
        self.is_sharp = Maximum(mu, sigma, self.covariance, self.top.value).is_sharp
        # Whether each curve has one peak, and r grows without bound on both sides.
        is_bounded = self.terms.size + self.terms.interval_weight.sum(axis=1) > 0
        self.is_plain = self.is_sharp | (is_bounded & (not sample.is_truncated))

    def covariance_of(self, one: list[Array], other: list[Array]) -> Array:
        """Of two quantities, given their derivatives in mu and sigma."""
        return np.einsum("is,sij,js->s", one, self.covariance, other)


class Held(NamedTuple):
    root: Array
    place: curves.Place


class RatioTest:
    def __init__(self, fitted: Fitted, target: Target) -> None:
        self.fitted, self.target = fitted, target
        slopes = target.slopes(fitted.mu, fitted.sigma)
        self.free, *free_slopes = target.free(fitted.mu, fitted.sigma)
        variance = fitted.covariance_of(slopes, slopes)
        self.error = np.sqrt(variance)
        # The scale of searches. A standard error can be far too large, near a limiting law.
        self.unit = np.minimum(self.error, np.hypot(*slopes) * fitted.sigma)
        # How the free coordinate follows the quantity, near the estimate.
        self.lean = fitted.covariance_of(slopes, free_slopes) / variance

    def hold(self, i: Array, shift: Array) -> Held:
        """Maximises the likelihood of the samples `i`, each with its quantity moved by `shift`."""
        fitted = self.fitted
        curve = self.target.curve(shift, fitted.mu[i], fitted.sigma[i])
        guess = self.free[i] + np.arcsinh(self.lean[i] * shift)
        free, value = curves.highest(
            fitted.terms, i, curve, guess, fitted.noise, fitted.is_plain[i]
        )
        deviance = np.minimum(np.maximum(2 * (fitted.top.value[i] - value), 0), 1e300)
        return Held(np.sign(shift) * np.sqrt(deviance), curve.at(free))

    def roots(self, i: Array, shift: Array) -> tuple[Array, Array]:
        """r, and the statistic by which this test decides. That is NaN where it has no value."""
        r = self.hold(i, shift).root
        return r, r

    def is_monotone(self, i: Array) -> Array:
        return self.fitted.is_plain[i]
