"""Profile-likelihood limits for a fit of one variable.

A limit is where the signed root of the deviance, r, equals a normal deviate. Every array has a
first axis of problems: the two ends of an interval, or all the samples of a simulation.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from truncens.intervals import limiting_laws
from truncens.intervals.likelihood import Rows, log_likelihood, pooled, thinned
from truncens.intervals.targets import LogSigma, Target
from truncens.numerics import peaks
from truncens.numerics.arrays import Array

# Under truncation the likelihood can have two peaks along a curve, so the search also starts from
# the best of these values of log(sigma / its estimate).
_SCAN = np.arange(-13.5, 18, 0.3)
# With censoring too, the values that are not rejected may have a gap. These multiples of an end's
# distance look beyond it.
_BEYOND = np.array([1.25, 1.6, 2, 3, 5, 10, 30, 100, 1000])


@dataclass(frozen=True)
class Profile:
    """What a fit keeps for its intervals: the sample, and the maximum. `mu` is from `origin`."""

    units: tuple[Any, ...]  # the arguments of `Rows.of`, which a fit has no time to call
    origin: float
    mu: float
    sigma: float


class Held(NamedTuple):
    """The maximum while the target is held: r, the place on the curve, and the information."""

    root: Array
    free: Array
    information: Array


class Samples:
    """One or more fitted samples, side by side."""

    def __init__(self, profiles: Sequence[Profile], covariances: Sequence[Array]) -> None:
        self.units = [Rows.of(*profile.units) for profile in profiles]
        self.rows = Rows.stacked([pooled(units) for units in self.units])
        self.origin, self.mu, self.sigma = np.array([(p.origin, p.mu, p.sigma) for p in profiles]).T
        self.covariance = np.array(covariances)
        with np.errstate(all="ignore"):
            self.top = log_likelihood(self.rows, self.mu[:, None], self.sigma[:, None])[:, 0]
        self.noise = 1e-15 * (abs(self.top) + self.rows.weight.sum(axis=(1, 2)))

    @cached_property
    def is_regular(self) -> bool:
        """Whether each likelihood has one peak on every curve, and falls to zero far from it."""
        bounded = np.isfinite(self.rows.high - self.rows.low).any(axis=-1)
        return bool(bounded.all()) and not self.rows.is_truncated

    def point(self, target: Target, i: Array, shift: Array, free: Array) -> tuple[Array, Array]:
        estimate = (part[i, None] for part in (self.origin, self.mu, self.sigma))
        return target.point(shift[:, None], free, *estimate)

    def spread(self, target: Target) -> Array:
        """The large-sample covariance matrices of the target and the free coordinate."""
        slopes = target.jacobian(self.origin, self.mu, self.sigma)
        jacobian = np.transpose(np.broadcast_arrays(*slopes)).reshape(-1, 2, 2)
        return jacobian @ self.covariance @ jacobian.mT

    def hold(self, target: Target, i: Array, shift: Array, guess: Array | None = None) -> Held:
        """Maximises the likelihood of the samples `i`, each with its target moved by `shift`.

        A `guess` at each place on the curve saves steps. It is used only if there is one peak.
        """

        def along(rows: Rows, j: Array, free: Array) -> Array:
            return log_likelihood(rows.only(i[j]), *self.point(target, i[j], shift[j], free))

        (held, cross), (_, free) = self.spread(target)[i].transpose(1, 2, 0)
        if guess is None or not self.is_regular:
            guess = cross / held * shift
        starts = peaks.within(guess, 3)[:, None]
        width = np.sqrt(np.maximum(free - cross * cross / held, 1e-12 * free))
        if isinstance(target, LogSigma):
            # At a smaller sigma, this coordinate moves mu less.
            width, bound = width * np.maximum(np.exp(-peaks.within(shift, 60)), 1), np.inf
            scan = width[:, None] * np.sinh(np.linspace(-12, 12, 61))
        else:
            width, bound, scan = np.minimum(width, 1), 60, _SCAN[None]
        if not self.is_regular:
            seen = along(thinned(self.rows), np.arange(len(i)), scan + np.zeros_like(starts))
            starts = np.hstack([starts, peaks.local_maxima(scan, seen, 2)])
            if not isinstance(target, LogSigma):
                width = np.ones(len(i))
        peak = peaks.highest(
            lambda j, free: along(self.rows, j, free), starts, width, bound, self.noise[i]
        )
        deviance = np.clip(2 * (self.top[i] - peak.value), 0, 1e300)
        return Held(np.sign(shift) * np.sqrt(deviance), peak.place, peak.curvature)

    def is_unbounded(self, target: Target, z: float) -> Array:
        """Whether each sample's limit at the deviate z is infinite."""
        rays = [] if self.is_regular else target.limiting_laws(np.sign(z))
        return 2 * (self.top - limiting_laws.supremum(self.rows, self.sigma, rays)) <= z * z

    def unit(self, target: Target) -> float:
        """The first sample's standard error of the target, as a scale for searches."""
        error = float(np.sqrt(self.spread(target)[0, 0, 0]))
        return min(error, 1) if isinstance(target, LogSigma) else error

    @property
    def tolerance(self) -> float:
        return max(1e-6, 10 * float(self.noise[0]))


def shifts(sample: Samples, target: Target, deviates: Array) -> Array:
    """How far one sample's limits lie from its estimate. NaN is a limit that was not found."""
    ends, unit = np.copysign(np.inf, deviates), sample.unit(target)
    bounded = np.array([np.isfinite(z) and not sample.is_unbounded(target, z)[0] for z in deviates])
    z = deviates[bounded]

    (held, cross), _ = sample.spread(target)[0]
    slope = np.full(len(z), unit * cross / held)  # of the last maximum's place, against x

    def excess(j: Array, x: Array) -> Array:
        found = sample.hold(target, 0 * j, unit * x, slope[j] * x)
        slope[j] = np.where(x == 0, 0, found.free / x)
        return found.root - z[j]

    if not len(z):
        return ends
    x = peaks.root(excess, 0 * z, -z, z, sample.tolerance)
    if not sample.is_regular and (sample.rows.low < sample.rows.high).any():
        further, owner = np.outer(x, _BEYOND), np.repeat(np.arange(len(z)), len(_BEYOND))
        excesses = excess(owner, further.ravel()).reshape(further.shape)
        for j in np.flatnonzero((excesses * z[:, None] < 0).any(axis=1)):
            k = np.flatnonzero(excesses[j] * z[j] < 0)[-1:]
            known = further[j, k], excesses[j, k], 1.2 * further[j, k]
            (x[j],) = peaks.root(lambda i, y, j=j: excess(i + j, y), *known, sample.tolerance)  # type: ignore[misc]
    ends[bounded] = unit * x
    return ends
