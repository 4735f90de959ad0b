"""The test for small samples of one variable, by Barndorff-Nielsen's r* = r + log(q/r)/r.

r is the signed root of the deviance, from `profile`. It is standard normal only to first order, and
r* corrects its bias and spread. Let θ̂ be the maximum, θ̃ the maximum while the quantity is held, λ
the nuisance parameter, j the observed information, and φ the `canonical_parameter`. Then q has the
sign of r, and the size of

    det[φ(θ̂) − φ(θ̃), φ_λ(θ̃)] / det[φ_θ(θ̂)] · √(det j(θ̂) / j_λλ(θ̃)).

Subscripts are derivatives, and each determinant is that of two columns.
"""

from typing import NamedTuple

import numpy as np

from truncens.intervals.canonical_parameter import CanonicalParameter
from truncens.intervals.profile import FittedSamples, LikelihoodRatioTest, SignedRoots
from truncens.intervals.quantities import Location, LogSigma, Quantity
from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array

# The two ways in which censoring can arise, by the names that users give them.
FIXED = "fixed"
AT_FAILURE = "at-failure"

# log(q/r)/r is 0/0 at the estimate, so within this many search units of it we interpolate.
NEAR_ESTIMATE = 0.1
# As the top of a curve drifts to infinite σ, the information about log σ there vanishes, and r*
# diverges. It has no value once that information is below this: a standard error of 1.
LEAST_INFORMATION = 1.0
# The units' scores span a plane if det φ_θ is at least this multiple of det j.
LEAST_AREA = 1e-10
# An adjustment that moves an estimate by more standard errors than this is no small correction.
LARGEST_ADJUSTMENT = 1.5


class Objection(NamedTuple):
    """A reason to give no adjustment, and for each sample whether it applies."""

    applies: Array
    reason: str


class Adjustment:
    """The parts of r* that are the same for every quantity, and the samples that cannot have it.

    `censoring` is FIXED or AT_FAILURE. If it is None, each sample's rows decide.
    """

    @np.errstate(all="ignore")
    def __init__(self, fitted: FittedSamples, censoring: str | None = None) -> None:
        sample = fitted.sample
        self.fitted = fitted
        self.is_complete = (sample.low == sample.high).all(axis=1)
        if censoring is None:
            self.moves_with_data = self.is_complete | is_censored_at_failures(sample)
        else:
            self.moves_with_data = self.is_complete | (censoring == AT_FAILURE)

        self.phi = CanonicalParameter(fitted, self.moves_with_data)
        all_samples = np.arange(len(fitted.mu))
        phi = self.phi.at(all_samples, fitted.mu / fitted.sigma, 1 / fitted.sigma)
        self.phi_at_estimate = phi.value
        area = abs(_determinant(phi.by_gamma, phi.by_log_delta))
        self.factor_at_estimate = np.sqrt(fitted.at_maximum.determinant) / area

        uses_scores = ~self.moves_with_data
        holds_summary = np.broadcast_to(sample.variance, sample.low.shape).any(axis=1)
        spans_plane = area > LEAST_AREA * fitted.at_maximum.determinant
        self.objections = [
            Objection(
                uses_scores & holds_summary,
                "the adjustment of a censored sample needs each value, and this fit holds a "
                "summary",
            ),
            Objection(
                uses_scores & ~spans_plane,
                "the adjustment needs at least three different values and limits",
            ),
        ]
        # This comes last, because it computes r* for the samples that have passed so far.
        reason = "the sample holds too little information for the adjustment"
        self.objections.append(Objection(self._is_too_large(), reason))

    @property
    def is_declined(self) -> Array:
        """Whether any objection applies to each sample."""
        return np.logical_or.reduce([objection.applies for objection in self.objections])

    def _is_too_large(self) -> Array:
        """Whether r* is far from zero at the estimate of μ or of σ, where r is zero."""
        is_too_large = np.zeros(len(self.fitted.mu), bool)
        doubtful = np.flatnonzero(~self.fitted.is_sharp & ~self.is_declined)
        if len(doubtful) == 0:
            return is_too_large
        for quantity in (Location(), LogSigma()):
            roots = AdjustedTest(self, quantity).signed_roots(doubtful, np.zeros(len(doubtful)))
            is_too_large[doubtful] |= ~(abs(roots.own) < LARGEST_ADJUSTMENT)  # NaN is too large
        return is_too_large


class AdjustedTest(LikelihoodRatioTest):
    """Tests values of one quantity by r*."""

    def __init__(self, adjustment: Adjustment, quantity: Quantity) -> None:
        super().__init__(adjustment.fitted, quantity)
        self._adjustment = adjustment
        self._is_declined = adjustment.is_declined

    def signed_roots(self, samples: Array, shift: Array) -> SignedRoots:
        r, correction = self._r_and_correction(samples, shift)
        half_gap = NEAR_ESTIMATE * self.search_unit[samples]
        is_near = abs(shift) < half_gap
        if is_near.any():
            correction[is_near] = self._across_gap(
                samples[is_near], shift[is_near], half_gap[is_near]
            )
        return SignedRoots(r=r, own=r + correction)

    def is_monotone(self, samples: Array) -> Array:
        return self.fitted.is_sharp[samples]

    def _across_gap(self, samples: Array, shift: Array, half_gap: Array) -> Array:
        """The correction near the estimate, on the straight line between its values either side."""
        _, at_edges = self._r_and_correction(np.tile(samples, 2), np.append(-half_gap, half_gap))
        below, above = at_edges.reshape(2, -1)
        return below + (above - below) * (shift + half_gap) / (2 * half_gap)

    def _r_and_correction(self, samples: Array, shift: Array) -> tuple[Array, Array]:
        """r, and log(q/r)/r, which is NaN where the adjustment has no value."""
        adjustment = self._adjustment
        r, point = self.constrained_fit(samples, shift)
        derivatives = evaluate(self.fitted.statistics.select(samples), point.gamma, point.delta)
        nuisance_information = point.information(derivatives)

        phi = adjustment.phi.at(samples, point.gamma, point.delta)
        phi_by_nuisance = (
            phi.by_gamma * point.gamma_slope + phi.by_log_delta * point.log_delta_slope
        )
        departure = adjustment.phi_at_estimate[:, samples] - phi.value
        area = _determinant(departure, phi_by_nuisance)
        q = area * adjustment.factor_at_estimate[samples] / np.sqrt(nuisance_information)
        correction = np.log(abs(q / r)) / r

        # Where σ is held, the slope of log δ is zero, and any positive information will do.
        is_informative = nuisance_information > LEAST_INFORMATION * point.log_delta_slope**2
        has_value = np.isfinite(correction) & is_informative & ~self._is_declined[samples]
        return r, np.where(has_value, correction, np.nan)


def is_censored_at_failures(sample: Sample) -> Array:
    """Whether all censoring is on the right and at observed values, as in a test that stops at one.

    A limit on the left is a detection limit, which is fixed in advance. Rounding often makes a
    detected value equal to it, and that is no sign that the value set the limit.
    """
    is_exact = sample.low == sample.high
    is_on_right = sample.high == sample.window_high  # which is infinite without truncation
    # Sort by value, with exact rows first among equals. A limit that equals an observed value then
    # ties with the row before it.
    order = np.lexsort((~is_exact, sample.low))
    value_or_limit, is_exact, is_on_right = (
        np.take_along_axis(column, order, axis=1) for column in (sample.low, is_exact, is_on_right)
    )
    is_tied = np.diff(value_or_limit, axis=1, prepend=-np.inf) == 0
    return (is_exact | (is_tied & is_on_right)).all(axis=1)


def _determinant(one: Array, other: Array) -> Array:
    """The determinant of the matrix with these two columns, for each problem."""
    return one[0] * other[1] - one[1] * other[0]
