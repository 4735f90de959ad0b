"""The quantities of one normal variable for which we give intervals, each on its working scale.

Every quantity answers the same four questions, at the estimates `mu` and `sigma`.

- `value`: what is it?
- `gradient`: how does it change with μ and σ? That gives its standard error.
- `curve`: which (μ, σ) would give it a value that is `shift` away from its estimate?
- `nuisance`: where does the estimate lie on that curve, when the shift is zero?
"""

from typing import NamedTuple

import numpy as np

from truncens.likelihood.constrained import FixedLocation, FixedSigma
from truncens.numerics.arrays import Array, Numeric

WIDEST_LOG_SHIFT = 60  # keeps a shifted σ, and its powers, within a double


class Gradient(NamedTuple):
    by_mu: Numeric
    by_sigma: Numeric


class Nuisance(NamedTuple):
    """A curve's nuisance parameter at the estimate, and its gradient there."""

    value: Array
    gradient: Gradient


class Location(NamedTuple):
    """μ + linear·σ + square·σ².

    That is μ itself, or the quantile whose standard score is `linear`, or with square = 1/2 the
    logarithm of a lognormal mean.
    """

    linear: float = 0.0
    square: float = 0.0

    def value(self, mu: Numeric, sigma: Numeric) -> Numeric:
        return mu + sigma * (self.linear + self.square * sigma)

    def gradient(self, mu: Numeric, sigma: Numeric) -> Gradient:
        return Gradient(np.ones_like(sigma), self.linear + 2 * self.square * sigma)

    def curve(self, shift: Array, mu: Array, sigma: Array) -> FixedLocation:
        return FixedLocation(
            value=self.value(mu, sigma) + shift,
            linear=np.full(len(mu), self.linear),
            square=np.full(len(mu), self.square),
            reference_sigma=sigma,
        )

    def nuisance(self, mu: Array, sigma: Array) -> Nuisance:
        return _log_of_sigma_over_its_estimate(sigma)


class LogSigma(NamedTuple):
    """log σ."""

    def value(self, mu: Numeric, sigma: Numeric) -> Numeric:
        return np.log(sigma)

    def gradient(self, mu: Numeric, sigma: Numeric) -> Gradient:
        return Gradient(np.zeros_like(sigma), 1 / sigma)

    def curve(self, shift: Array, mu: Array, sigma: Array) -> FixedSigma:
        return FixedSigma(sigma * np.exp(np.clip(shift, -WIDEST_LOG_SHIFT, WIDEST_LOG_SHIFT)))

    def nuisance(self, mu: Array, sigma: Array) -> Nuisance:
        length = np.hypot(mu, sigma)
        return Nuisance(np.arcsinh(mu / sigma), Gradient(1 / length, -mu / (sigma * length)))


class StandardScore(NamedTuple):
    """(x − μ)/σ for a fixed x, so that Φ of it is the proportion below x.

    x is named by its `estimate`d standard score, which is the same whatever the data's origin.
    """

    estimate: float

    def value(self, mu: Numeric, sigma: Numeric) -> Numeric:
        return self.estimate

    def gradient(self, mu: Numeric, sigma: Numeric) -> Gradient:
        return Gradient(-1 / sigma, -self.estimate / sigma)

    def curve(self, shift: Array, mu: Array, sigma: Array) -> FixedLocation:
        """To hold the standard score of x at z is to hold the quantile μ + zσ at x."""
        return FixedLocation(
            value=mu + self.estimate * sigma,
            linear=self.estimate + shift,
            square=np.zeros(len(mu)),
            reference_sigma=sigma,
        )

    def nuisance(self, mu: Array, sigma: Array) -> Nuisance:
        return _log_of_sigma_over_its_estimate(sigma)


Quantity = Location | LogSigma | StandardScore


def _log_of_sigma_over_its_estimate(sigma: Array) -> Nuisance:
    zero = np.zeros_like(sigma)
    return Nuisance(zero, Gradient(zero, 1 / sigma))
