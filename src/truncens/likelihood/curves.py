"""The maximum along a curve in the plane of μ and σ, on which some quantity is held."""

from typing import Any, NamedTuple

import numpy as np

from truncens.likelihood.derivatives import Derivatives, evaluate
from truncens.likelihood.sample import Terms
from truncens.numerics import solvers
from truncens.numerics.arrays import Array, pieces

# At this many of the data's sds, a likelihood has reached its limit at infinity.
FAR = 1e9


class Place(NamedTuple):
    """A point of a curve, and how γ and log δ change along it."""

    gamma: Array
    delta: Array
    gamma_rate: Array
    delta_rate: float
    gamma_bend: Array  # the second derivative of γ

    def along(self, at: Derivatives) -> tuple[Array, Array]:
        """The score and the information along the curve."""
        rates = self.gamma_rate, self.delta_rate
        bending = at.slope(self.gamma_bend, self.delta_rate**2)
        return at.slope(*rates), at.information(*rates) - bending


class HeldLocation(NamedTuple):
    """μ + linear·σ + square·σ² = level. The free coordinate is log(σ / `sigma`)."""

    level: Array
    linear: Array
    square: Array
    sigma: Array

    def at(self, free: Array) -> Place:
        sigma = self.sigma * np.exp(free)
        falling, rising = self.level / sigma, self.square * sigma
        bend = falling - rising
        return Place(bend - self.linear, 1 / sigma, -falling - rising, -1.0, bend)

    @staticmethod
    def scan() -> Array:
        return np.sinh(np.linspace(-3, 3.9, 32))


class HeldSigma(NamedTuple):
    """The free coordinate is asinh γ, which reaches the γ of every limiting law."""

    sigma: Array

    def at(self, free: Array) -> Place:
        gamma = np.sinh(free)
        return Place(gamma, 1 / self.sigma, np.cosh(free), 0.0, gamma)

    @staticmethod
    def scan() -> Array:
        return np.sinh(np.linspace(-3.9, 3.9, 21))


Curve = HeldLocation | HeldSigma


def _only(curve: Any, problems: Any) -> Curve:
    return type(curve)(*(part[problems] for part in curve))


def highest(
    terms: Terms, i: Array, curve: Curve, guess: Array, noise: Array, is_plain: Array
) -> tuple[Array, Array]:
    """The free coordinate and the log-likelihood at the top of each curve, for the samples `i`.

    Unless a sample `is_plain`, its curve may have two peaks, or rise for ever. A scan then takes
    the place of the `guess`.
    """
    owner, start = np.flatnonzero(is_plain), guess[is_plain]
    if len(doubtful := np.flatnonzero(~is_plain)):
        scan, seen = curve.scan(), []
        for part in pieces(len(doubtful), len(scan)):
            place = _only(curve, doubtful[part]).at(scan[:, None])
            gamma, delta = np.broadcast_arrays(place.gamma, place.delta)
            seen.append(evaluate(terms.only(i[doubtful[part]]), gamma, delta).value.T)
        rows, columns = solvers.highest_peaks(np.concatenate(seen), 2)
        owner, start = np.append(owner, doubtful[rows]), np.append(start, scan[columns])

    def surface(j: Array, point: Array) -> Any:
        place = _only(curve, owner[j]).at(point[0])
        here = evaluate(terms.only(i[owner[j]]), place.gamma, place.delta)
        score, information = place.along(here)
        return here.value, [score], [[information]]

    # The value is wanted, which is far more precise than the place.
    (free,), value, _ = solvers.maximise(surface, start[None], noise[i[owner]], 1e-8)
    if not len(doubtful):
        return free, value
    order = np.lexsort((-value, owner))
    best = order[np.flatnonzero(np.diff(owner[order], prepend=-1))]
    return free[best], value[best]
