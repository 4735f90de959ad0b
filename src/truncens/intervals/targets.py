"""The quantities of a normal law for which we give intervals.

Each has a working scale, on which Wald intervals are formed. Holding it at a `shift` from its
estimate leaves a curve, along which a free coordinate runs. `slopes` gives the derivatives of the
quantity in mu and sigma, and `free` gives that coordinate at the estimate, with its derivatives.
"""

from typing import Any, NamedTuple

import numpy as np

from truncens.likelihood.curves import HeldLocation, HeldSigma
from truncens.numerics.arrays import Array


def _log_sigma(sigma: Any) -> list[Any]:
    return [0 * sigma, 0 * sigma, 1 / sigma]


class Location(NamedTuple):
    """mu + linear·sigma + square·sigma²: mu itself, a quantile, or the log of a lognormal mean."""

    linear: float = 0.0
    square: float = 0.0

    def free(self, mu: Any, sigma: Any) -> list[Any]:
        return _log_sigma(sigma)

    def value(self, mu: Any, sigma: Any) -> Any:
        return mu + sigma * (self.linear + self.square * sigma)

    def slopes(self, mu: Any, sigma: Any) -> list[Any]:
        return [1 + 0 * sigma, self.linear + 2 * self.square * sigma]

    def curve(self, shift: Array, mu: Array, sigma: Array) -> HeldLocation:
        each = np.ones(len(mu))
        level = self.value(mu, sigma) + shift
        return HeldLocation(level, self.linear * each, self.square * each, sigma)


class LogSigma(NamedTuple):
    def value(self, mu: Any, sigma: Any) -> Any:
        return np.log(sigma)

    def slopes(self, mu: Any, sigma: Any) -> list[Any]:
        return [0 * sigma, 1 / sigma]

    def free(self, mu: Any, sigma: Any) -> list[Any]:
        length = np.hypot(mu, sigma)
        return [np.arcsinh(mu / sigma), 1 / length, -mu / (sigma * length)]

    def curve(self, shift: Array, mu: Array, sigma: Array) -> HeldSigma:
        return HeldSigma(sigma * np.exp(np.clip(shift, -60, 60)))


class Deviate(NamedTuple):
    """(limit − mu) / sigma, whose normal integral is the fraction below the limit.

    The limit is named by its deviate at the estimate, which needs no origin.
    """

    estimate: float

    def free(self, mu: Any, sigma: Any) -> list[Any]:
        return _log_sigma(sigma)

    def value(self, mu: Any, sigma: Any) -> Any:
        return self.estimate

    def slopes(self, mu: Any, sigma: Any) -> list[Any]:
        return [-1 / sigma, -self.estimate / sigma]

    def curve(self, shift: Array, mu: Array, sigma: Array) -> HeldLocation:
        return HeldLocation(mu + self.estimate * sigma, self.estimate + shift, 0 * mu, sigma)


Target = Location | LogSigma | Deviate
