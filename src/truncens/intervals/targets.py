"""The quantities of a normal law for which we give intervals.

Each has a working scale, on which Wald intervals are formed. Holding it at a `shift` from its
estimate leaves a curve in the plane of mu and sigma, and `free` runs along that curve. Both are
zero at the estimate. In `point` and `jacobian`, mu is measured from `origin`.
"""

from typing import Any, NamedTuple

import numpy as np

from truncens.intervals.limiting_laws import EVERY_RAY, Ray, exponential, uniform
from truncens.numerics.peaks import within


class Location(NamedTuple):
    """mu + linear·sigma + square·sigma²: mu itself, a quantile, or the log of a lognormal mean."""

    linear: float = 0.0
    square: float = 0.0

    def value(self, mu: Any, sigma: Any) -> Any:
        return mu + sigma * (self.linear + self.square * sigma)

    def point(self, shift: Any, free: Any, origin: Any, mu: Any, sigma: Any) -> tuple[Any, Any]:
        wider = sigma * np.exp(free)
        return self.value(mu + shift, sigma) - self.value(0, wider), wider

    def jacobian(self, origin: Any, mu: Any, sigma: Any) -> list[Any]:
        """The derivatives of `shift` in mu and in sigma, and then those of `free`."""
        return [1, self.linear + 2 * self.square * sigma, 0, 1 / sigma]

    def limiting_laws(self, direction: float) -> list[Ray]:
        """Those that the likelihood can approach as the quantity runs off in `direction`."""
        sloping = Ray(exponential, -self.square, direction)
        if not self.square:
            return [sloping, Ray(uniform, -self.linear, direction)]
        return [sloping, *(ray for ray in EVERY_RAY if ray.law is uniform and direction > 0)]


class LogSigma(NamedTuple):
    def value(self, mu: Any, sigma: Any) -> Any:
        return np.log(sigma)

    def point(self, shift: Any, free: Any, origin: Any, mu: Any, sigma: Any) -> tuple[Any, Any]:
        # Under truncation the best mean runs off as fast as the variance.
        ratio = np.exp(within(shift, 60))
        return ratio * ratio * (mu + sigma * free), sigma * ratio + 0 * free

    def jacobian(self, origin: Any, mu: Any, sigma: Any) -> list[Any]:
        return [0, 1 / sigma, 1 / sigma, -2 * mu / sigma**2]

    def limiting_laws(self, direction: float) -> list[Ray]:
        return EVERY_RAY if direction > 0 else []


class Deviate(NamedTuple):
    """(limit − mu) / sigma, whose normal integral is the fraction below the limit."""

    limit: float

    def value(self, mu: Any, sigma: Any) -> Any:
        return (self.limit - mu) / sigma

    def point(self, shift: Any, free: Any, origin: Any, mu: Any, sigma: Any) -> tuple[Any, Any]:
        limit = self.limit - origin
        return limit - (limit - mu + shift * sigma) * np.exp(free), sigma * np.exp(free)

    def jacobian(self, origin: Any, mu: Any, sigma: Any) -> list[Any]:
        return [-1 / sigma, (mu + origin - self.limit) / sigma**2, 0, 1 / sigma]

    def limiting_laws(self, direction: float) -> list[Ray]:
        return [Ray(exponential, 0, -direction)]


Target = Location | LogSigma | Deviate
