"""Profile-likelihood intervals for a normal mean and standard deviation.

The truncated and censored log-likelihoods are each concave in some reparametrisation under which
lines of fixed mu or fixed sigma stay lines. So every search here has one peak or one crossing.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

# A parameter this many fitted sigmas away, and still not rejected, counts as unbounded.
_FAR = 1e8


@dataclass(frozen=True)
class Profile:
    """A log-likelihood of (mu − origin, sigma), and the place of its maximum."""

    log_likelihood: Callable[[float, float], float]
    origin: float
    offset: float
    sigma: float

    def deviance(self, name: str, value: float) -> float:
        """Twice the log-likelihood lost by holding parameter `name` at `value`."""
        if name == "mu":
            return self._deviance(name, (value - self.origin - self.offset) / self.sigma)
        return self._deviance(name, math.log(value / self.sigma))

    def interval(self, name: str, z: float, standard_error: float) -> tuple[float, float]:
        low, high = (self._end(name, z, side * standard_error / self.sigma) for side in (-1, 1))
        if name == "mu":
            mu = self.origin + self.offset
            return mu + self.sigma * low, mu + self.sigma * high
        return self.sigma * math.exp(low), self.sigma * math.exp(high)

    def _at(self, shift: float, log_ratio: float) -> float:
        mu, sigma = self.offset + self.sigma * shift, self.sigma * math.exp(log_ratio)
        return self.log_likelihood(mu, sigma)

    def _deviance(self, name: str, held: float) -> float:
        if name == "mu":
            best = _peak(lambda log_ratio: self._at(held, log_ratio), 2 * math.log(_FAR))
        else:
            # Under truncation the best mean runs off as fast as the variance.
            best = _peak(lambda angle: self._at(math.sinh(angle), held), 3 * math.log(_FAR))
        return 2 * (self._at(0, 0) - best)

    def _end(self, name: str, z: float, step: float) -> float:
        from scipy.optimize import brentq  # slow to import, and only needed here

        def excess(held: float) -> float:
            return math.sqrt(max(self._deviance(name, held), 0)) - z

        far = _FAR if name == "mu" else math.log(_FAR)
        inside, outside = 0.0, math.copysign(min(abs(step) * z, 1), step)
        while excess(outside) < 0:
            if abs(outside) >= far:
                return math.copysign(math.inf, step)
            inside, outside = outside, math.copysign(min(2 * abs(outside), far), step)
        return float(brentq(excess, inside, outside, xtol=1e-9 * min(abs(step), 1)))


def _peak(function: Callable[[float], float], bound: float) -> float:
    """The supremum on (−bound, bound) of a function with one peak or a plateau at one end."""
    from scipy.optimize import minimize_scalar

    behind, here = 0.0, 0.25
    lower, height = function(behind), function(here)
    if height < lower:
        behind, here, height = here, behind, lower
    while True:
        ahead = min(max(here + 2 * (here - behind), -bound), bound)
        higher = function(ahead)
        if not higher > height:
            break
        behind, here, height = here, ahead, higher
    best = minimize_scalar(
        lambda x: -function(x), bounds=sorted((behind, ahead)), options={"xatol": 1e-7}
    )
    return max(height, -float(best.fun))
