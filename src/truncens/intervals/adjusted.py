"""Limits for small samples of one variable, from Barndorff-Nielsen's r* = r + log(q/r)/r.

Here r is the signed root of the deviance. With λ the free parameter, j the observed information, θ̂
the maximum and θ̃ the maximum while the target is held,

    q = det[φ(θ̂) − φ(θ̃), φ_λ(θ̃)] / det[φ_θ(θ̂)] · sqrt(det j(θ̂) / j_λλ(θ̃)),  with the sign of r.

The local canonical parameter φ depends on how the censoring arose, and has two forms below.
"""

import numpy as np

from truncens.intervals.likelihood import Rows, unit_log_likelihoods
from truncens.intervals.profile import Samples
from truncens.intervals.targets import Target
from truncens.numerics import normal, peaks
from truncens.numerics.arrays import Array, pieces

STEP = 1e-3  # of a difference quotient, in standard errors
# log(q/r)/r is 0/0 at the estimate, so within this many standard errors it is interpolated.
NEAR = 0.1
# A limit that equals an observed value shows a test stopped at that failure, unless the values are
# rounded so coarsely that we expect this many of them at the limit by chance.
CHANCE_TIES = 0.25


def objection(units: Rows) -> str | None:
    """Why a sample gets profile limits instead, if it does."""
    if (units.low < units.high).any() and units.variance.any():
        return "the adjustment of a censored sample needs each value, and this fit holds a summary"
    return None


def moves_with_the_values(units: Rows, origin: float, mu: float, sigma: float, log: bool) -> bool:
    """Whether every censoring limit, if there is any, was set by an observed value."""
    exact = units.low == units.high
    limits = np.where(np.isinf(units.low), units.high, units.low)[~exact]
    if exact.all():
        return True
    if (
        np.isfinite(units.high - units.low)[~exact].any()
        or not np.isin(limits, units.low[exact]).all()
    ):
        return False
    limits, values = np.unique(limits), units.low[exact] + origin
    step = _rounding(np.exp(values) if log else values) / (np.exp(limits + origin) if log else 1)
    expected = units.weight.sum() * step * normal.density((limits - mu) / sigma) / sigma
    return bool(np.minimum(expected, 1).prod() < CHANCE_TIES)


def _rounding(values: Array) -> float:
    """The largest step that divides every gap between the values, or 0 if they have many digits."""
    size = abs(values).max()
    unit = 10 ** (np.floor(np.log10(size)) - 8) if size else 1.0
    scaled = values / unit
    if abs(scaled - scaled.round()).max() > 1e-4:
        return 0.0
    whole = scaled.round().astype(np.int64)
    return float(unit * np.gcd.reduce(whole - whole[0]))


class Adjustment:
    """r* for the stacked samples."""

    @np.errstate(all="ignore")
    def __init__(self, samples: Samples, log: bool) -> None:
        self.samples = samples
        estimates = zip(samples.units, samples.origin, samples.mu, samples.sigma, strict=True)
        self.by_values = np.array([moves_with_the_values(*fitted, log) for fitted in estimates])
        # Steps along axes in which the information is the identity.
        mm, ms, _, ss = samples.covariance.reshape(-1, 4).T
        self.step = np.minimum(STEP, 0.1 * STEP * samples.sigma / np.sqrt(ss))[:, None]
        axes = np.array([[ms / np.sqrt(ss), np.sqrt(mm - ms * ms / ss)], [np.sqrt(ss), 0 * ss]])
        along = self.step * axes.transpose(0, 2, 1)
        mu, sigma = (
            centre[:, None] + np.hstack([step, -step, 0 * step[:, :1]])
            for centre, step in zip((samples.mu, samples.sigma), along, strict=True)
        )
        if not self.by_values.all():
            self.units = Rows.stacked(samples.units)
            near = unit_log_likelihoods(self.units, mu[..., None], sigma[..., None])
            self.scores = self.units.weight * (near[:, :2] - near[:, 2:4]) / self.step[..., None]
        phi = self.canonical(np.arange(len(mu)), mu, sigma)
        self.at_estimate = phi[:, 4]
        self.volume = abs(np.linalg.det((phi[:, :2] - phi[:, 2:4]) / (2 * self.step[..., None])))

    def canonical(self, i: Array, mu: Array, sigma: Array) -> Array:
        """φ at several points for each of the samples `i`."""
        phi = np.empty((*mu.shape, 2))
        for form, chosen in (
            (self._by_values, self.by_values[i]),
            (self._by_scores, ~self.by_values[i]),
        ):
            if chosen.any():
                phi[chosen] = form(i[chosen], mu[chosen, :, None], sigma[chosen, :, None])
        return phi

    def _by_values(self, i: Array, mu: Array, sigma: Array) -> Array:
        """Fraser, Reid and Wu's form, Σ (∂ℓᵢ/∂yᵢ)(1, yᵢ): for a test stopped at a failure.

        With no censoring it is the exponential family's own canonical parameter.
        """
        rows = self.samples.rows.only(i)
        value, side = (
            np.where(np.isinf(rows.low), rows.high, rows.low),
            np.where(np.isinf(rows.low), -1, 1),
        )
        z = (value - mu) / sigma
        slope = -np.where(rows.low == rows.high, z, side * normal.hazard(side * z)) / sigma
        terms = slope, slope * value - rows.variance / (sigma * sigma)
        return np.stack([np.vecdot(term, rows.weight) for term in terms], axis=-1)

    def _by_scores(self, i: Array, mu: Array, sigma: Array) -> Array:
        """Severini's empirical form, Σ ℓᵢ(θ) sᵢ(θ̂) over the units' scores: for fixed limits."""
        units, scores, phi = self.units.only(i), self.scores[i], np.zeros((*mu.shape[:2], 2))
        for part in pieces(units.low.shape[-1]):
            some = Rows(*(column[..., part] for column in units))
            phi += unit_log_likelihoods(some, mu, sigma) @ scores[..., part].mT
        return phi

    def roots(self, target: Target, i: Array, shift: Array) -> tuple[Array, Array]:
        """r and r*, both with the sign of `shift`. r* is NaN where it has no value."""
        r, correction = self._correction(target, i, shift)
        if (near := (abs(r) < NEAR / 2) & np.isfinite(shift)).any():
            j = i[near]
            reach = NEAR * np.sqrt(self.samples.spread(target)[j, 0, 0])
            (r0, c0), (r1, c1) = (self._correction(target, j, way * reach) for way in (-1, 1))
            correction[near] = c0 + (c1 - c0) * (r[near] - r0) / (r1 - r0)
        return r, r + correction

    def _correction(self, target: Target, i: Array, shift: Array) -> tuple[Array, Array]:
        r, free, information = self.samples.hold(target, i, shift)
        around = free[:, None] + (STEP / np.sqrt(information))[:, None] * [-1, 0, 1]
        phi = self.canonical(i, *self.samples.point(target, i, shift, around))
        (a, b), (c, d) = (self.at_estimate[i] - phi[:, 1]).T, (phi[:, 2] - phi[:, 0]).T / (2 * STEP)
        correction = np.log(abs((a * d - b * c) / (self.volume[i] * r))) / r
        return r, np.where(np.isfinite(correction), correction, np.nan)

    def shifts(self, target: Target, deviates: Array, profile: Array) -> Array:
        """One sample's limits, found from its `profile` ones. NaN where r* has no value."""
        ends, unit, finite = profile.copy(), self.samples.unit(target), np.isfinite(profile)
        z, x = deviates[finite], profile[finite] / unit

        def excess(j: Array, x: Array) -> Array:
            return self.roots(target, 0 * j, unit * x)[1] - z[j]

        if len(z):
            there = excess(np.arange(len(z)), x)
            guess = x - np.clip(there, -1, 1) * x / z
            ends[finite] = unit * peaks.root(excess, x, there, guess, 10 * self.samples.tolerance)
        return ends
