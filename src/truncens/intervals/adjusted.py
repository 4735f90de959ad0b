"""The test for small samples of one variable, by Barndorff-Nielsen's r* = r + log(q/r)/r.

Here r is the signed root of the deviance. With λ the free coordinate, j the observed information,
θ̂ the maximum and θ̃ the maximum while the quantity is held, q has the sign of r and the size of

    det[φ(θ̂) − φ(θ̃), φ_λ(θ̃)] / det[φ_θ(θ̂)] · sqrt(det j(θ̂) / j_λλ(θ̃)).

The local canonical parameter φ depends on how the censoring arose, and has two forms below.
"""

import numpy as np

from truncens.intervals.profile import Fitted, RatioTest
from truncens.intervals.targets import Location, LogSigma, Target
from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.sample import Sample, Terms
from truncens.numerics.arrays import Array, pieces

FIXED, AT_FAILURE = "fixed", "at-failure"
CENSORING = {FIXED: "its limits were set in advance", AT_FAILURE: "observed values set its limits"}
# log(q/r)/r is 0/0 at the estimate, so within this many of a test's units it is interpolated.
NEAR = 0.1
# As the top of a curve drifts to infinite sigma, the information about log sigma there vanishes,
# and r* diverges. It has no value once that information is below this: a standard error of 1.
FLAT = 1.0
# The units' scores span a plane if φ_θ, in units of the information, has at least this area.
SPANNING = 1e-10
# An adjustment that moves an estimate by more standard errors than this is no small correction.
LARGEST = 1.5


def ends_at_failures(sample: Sample) -> Array:
    """Whether every censoring limit equals an observed value, as when a test stops at a failure."""
    limit = np.where(np.isinf(sample.low), sample.high, sample.low)
    exact, is_open = sample.low == sample.high, np.isinf(sample.high - sample.low)
    # In this order, a limit that equals an observed value comes straight after its like.
    order = np.lexsort((~exact, limit))
    limit, exact, is_open = (np.take_along_axis(x, order, 1) for x in (limit, exact, is_open))
    is_tied = np.diff(limit, axis=1, prepend=-np.inf) == 0
    return (exact | (is_tied & is_open)).all(axis=1)


class Adjustment:
    """φ for each of the fitted samples, and the reasons why some get no adjustment."""

    @np.errstate(all="ignore")
    def __init__(self, fitted: Fitted, censoring: str | None = None) -> None:
        sample, self.fitted = fitted.sample, fitted
        self.is_complete = (sample.low == sample.high).all(axis=1)
        at_failures = censoring == AT_FAILURE if censoring else ends_at_failures(sample)
        self.by_values = self.is_complete | at_failures
        self.seen = fitted.terms
        if self.by_values.any() and sample.is_truncated:
            self.seen = Terms.of(sample._replace(start=-np.inf, stop=np.inf))
        if not self.by_values.all():
            weights = _scores(fitted) * sample.weight
            both = [Terms.of(sample._replace(weight=weight)) for weight in weights]
            self.weighted = Terms(*(np.stack(pair, axis=1) for pair in zip(*both, strict=True)))
        everyone = np.arange(len(fitted.mu))
        self.at_estimate, *slopes = self.phi(everyone, fitted.mu / fitted.sigma, 1 / fitted.sigma)
        area = abs(_determinant(*slopes))
        self.scale = np.sqrt(fitted.top.determinant) / area
        self.objections = {
            "the adjustment of a censored sample needs each value, and this fit holds a summary": (
                ~self.by_values & (sample.variance + 0 * sample.weight).any(axis=1)
            ),
            "the adjustment needs at least three different values and limits": (
                ~self.by_values & ~(area > SPANNING * fitted.top.determinant)
            ),
        }
        self.objections["the sample holds too little information for the adjustment"] = (
            self._too_large()
        )

    @property
    def declines(self) -> Array:
        return np.logical_or.reduce([*self.objections.values()])

    def _too_large(self) -> Array:
        i = np.flatnonzero(~self.fitted.is_sharp & ~self.declines)
        too_large = np.zeros(len(self.by_values), bool)
        for target in (Location(), LogSigma()) if len(i) else ():
            _, at_estimate = AdjustedTest(self, target).roots(i, np.zeros(len(i)))
            too_large[i] |= ~(abs(at_estimate) < LARGEST)
        return too_large

    def phi(self, i: Array, gamma: Array, delta: Array) -> Array:
        """φ, and its derivatives in γ and in log δ, each with a first axis of two components."""
        phi, by_values = np.empty((3, 2, len(i))), self.by_values[i]
        for form, own in ((self._by_values, by_values), (self._by_scores, ~by_values)):
            if own.any():
                phi[..., own] = form(i[own], gamma[own], delta[own])
        return phi

    def _by_values(self, i: Array, gamma: Array, delta: Array) -> Array:
        """Fraser, Reid and Wu's form: the slopes of ℓ as all the data are shifted, and stretched.

        With no censoring it is the exponential family's own canonical parameter.
        """
        at = evaluate(self.seen.only(i), gamma, delta)
        shifted = at.by_gamma, -at.gamma_gamma, at.by_gamma - at.gamma_delta
        stretched = at.by_delta, -at.gamma_delta, at.by_delta - at.delta_delta
        parts = np.broadcast_arrays(*(delta * part for part in shifted), *stretched)
        return np.reshape(parts, (2, 3, -1)).swapaxes(0, 1)

    def _by_scores(self, i: Array, gamma: Array, delta: Array) -> Array:
        """Severini's empirical form, for fixed limits: ℓ with each unit weighted by its score."""
        return np.array(evaluate(self.weighted.only(i), gamma[:, None], delta[:, None])[:3]).mT


def _scores(fitted: Fitted) -> Array:
    """Each row's scores in γ and δ at the estimate: the row is taken as a sample of one unit."""
    shape = fitted.sample.low.shape
    columns = [np.reshape(x, (-1, 1)) if np.ndim(x) else x for x in fitted.sample]
    scores = np.empty((2, fitted.sample.low.size))
    for part in pieces(scores.shape[1]):
        rows = Sample(*columns).only(part)
        owner = (part.start + np.arange(len(rows.low))) // shape[1]
        mu, sigma = fitted.mu[owner], fitted.sigma[owner]
        units = Terms.of(rows._replace(weight=np.ones(rows.low.shape)))
        scores[:, part] = evaluate(units, mu / sigma, 1 / sigma)[1:3]
    return scores.reshape(2, *shape)


def _determinant(one: Array, other: Array) -> Array:
    return one[0] * other[1] - one[1] * other[0]


class AdjustedTest(RatioTest):
    def __init__(self, adjustment: Adjustment, target: Target) -> None:
        super().__init__(adjustment.fitted, target)
        self.adjustment, self.declines = adjustment, adjustment.declines

    def roots(self, i: Array, shift: Array) -> tuple[Array, Array]:
        r, correction = self._correction(i, shift)
        reach = NEAR * self.unit[i]
        if (near := abs(shift) < reach).any():
            reach = reach[near]
            _, both = self._correction(np.tile(i[near], 2), np.append(-reach, reach))
            below, above = both.reshape(2, -1)
            correction[near] = below + (above - below) * (shift[near] + reach) / (2 * reach)
        return r, r + correction

    def _correction(self, i: Array, shift: Array) -> tuple[Array, Array]:
        r, place = self.hold(i, shift)
        _, information = place.along(evaluate(self.fitted.terms.only(i), place.gamma, place.delta))
        phi, by_gamma, by_delta = self.adjustment.phi(i, place.gamma, place.delta)
        tangent = by_gamma * place.gamma_rate + by_delta * place.delta_rate
        area = _determinant(self.adjustment.at_estimate[:, i] - phi, tangent)
        q = area * self.adjustment.scale[i] / np.sqrt(information)
        correction = np.log(abs(q / r)) / r
        has_value = (
            np.isfinite(correction) & (information > FLAT * place.delta_rate**2) & ~self.declines[i]
        )
        return r, np.where(has_value, correction, np.nan)

    def is_monotone(self, i: Array) -> Array:
        return self.fitted.is_sharp[i]
