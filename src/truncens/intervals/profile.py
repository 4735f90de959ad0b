"""Profile-likelihood intervals for a normal law's parameters, quantiles and lognormal mean."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from truncens.numerics.peaks import crossing, peak

# A parameter this many fitted sigmas away, and still not rejected, counts as unbounded.
_FAR = 1e8


class Location(NamedTuple):
    """The quantity mu + linear·sigma + square·sigma²: mu itself, a quantile, or a log mean."""

    linear: float = 0.0
    square: float = 0.0

    def above_mu(self, sigma: float) -> float:
        return sigma * (self.linear + self.square * sigma)


@dataclass(frozen=True)
class Profile:
    """A log-likelihood of (mu − origin, sigma), and the place of its maximum.

    A target is "mu", "sigma" or a `Location`.
    """

    log_likelihood: Callable[[float, float], float]
    origin: float
    offset: float
    sigma: float

    def end(self, target: str | Location, z: float, standard_error: float) -> float:
        """Where the deviance reaches z², below the estimate if z is negative."""
        held = crossing(
            lambda held: math.sqrt(max(self._deviance(target, held), 0)) - abs(z),
            z * standard_error / self.sigma,
            math.log(_FAR) if target == "sigma" else _FAR,
        )
        if target == "sigma":
            return self.sigma * math.exp(held)
        return self._estimate(target) + self.sigma * held

    def rejects(self, target: str | Location, value: float, z: float, tilt: float) -> bool:
        """Whether `value` is outside the interval. It is quicker than finding the ends.

        `tilt` is the regression of the other parameter on this one, which shows where to look.
        """
        if target == "sigma":
            held, guess = math.log(value / self.sigma), math.asinh(tilt * (value / self.sigma - 1))
        else:
            held = (value - self._estimate(target)) / self.sigma
            guess = tilt * held
        enough = self._top - z * z / 2
        along = self._along(target, held)
        guess = min(max(guess, -3), 3)
        return not along(guess) >= enough and peak(along, self._bound(target), enough) < enough

    @cached_property
    def _top(self) -> float:
        return self._at(0, 0)

    def _estimate(self, target: str | Location) -> float:
        above = target.above_mu(self.sigma) if isinstance(target, Location) else 0
        return self.origin + self.offset + above

    def _at(self, shift: float, log_ratio: float) -> float:
        mu, sigma = self.offset + self.sigma * shift, self.sigma * math.exp(log_ratio)
        return float(self.log_likelihood(mu, sigma))

    def _along(self, target: str | Location, held: float) -> Callable[[float], float]:
        """The log-likelihood in the one direction that is free while the target is held."""
        if target == "sigma":  # under truncation the best mean runs off as fast as the variance
            return lambda angle: self._at(math.sinh(angle), held)
        above = (target if isinstance(target, Location) else Location()).above_mu

        def height(log_ratio: float) -> float:
            gained = above(self.sigma * math.exp(log_ratio)) - above(self.sigma)
            return self._at(held - gained / self.sigma, log_ratio)

        return height

    @staticmethod
    def _bound(target: str | Location) -> float:
        return (3 if target == "sigma" else 2) * math.log(_FAR)

    def _deviance(self, target: str | Location, held: float) -> float:
        return 2 * (self._top - peak(self._along(target, held), self._bound(target)))
