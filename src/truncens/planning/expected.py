"""The sample that a design expects from a standard normal parent, and its information.

The observed information is linear in a sample's counts and sums. So the likelihood of the expected
sample, at the true parameters, has the expected information. Weights are proportions of the units.
A truncated sample is the exception: its information comes straight from the window's moments.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.errors import InputError
from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.numerics.arrays import Array
from truncens.numerics.normal_windows import window_moments

UNDERFLOW = 38  # standard deviations, beyond which a normal tail is too small for a double
NARROWEST_WINDOW = 1e-6  # standard deviations; the width of a narrower one has too few digits
_TOO_LITTLE = "this design sees so little of the parent that it cannot estimate it"


class Withdrawal(NamedTuple):
    """At this time, a `share` of all the units put on test is withdrawn, still alive."""

    time: float
    share: float


class _Row(NamedTuple):
    low: float
    high: float
    share: float
    variance: float = 0.0


def truncated_covariance(lower: float, upper: float) -> Array:
    """The covariance matrix of the estimates of (μ, σ) from a window, for one unit and over σ².

    The information is the covariance matrix of z and z² within the window. In a narrow one they are
    almost proportional, so its determinant would cancel. With t = z − mean, the pair (t, t²) has
    the same determinant, and loses no digits.
    """
    if not upper - lower >= NARROWEST_WINDOW:
        raise InputError(_TOO_LITTLE)
    mean, variance, third, fourth, _ = window_moments(np.array(lower), np.array(upper))
    variance_of_t2 = fourth - variance**2
    determinant = variance * variance_of_t2 - third**2

    covariance_z_z2 = 2 * mean * variance + third
    variance_of_z2 = 4 * mean * (mean * variance + third) + variance_of_t2
    adjugate = np.array([[variance_of_z2, -covariance_z_z2], [-covariance_z_z2, variance]])
    return adjugate / determinant


def censored(
    left: float, right: float, withdrawals: Sequence[Withdrawal], stop_at_share: float | None
) -> Sample:
    """The expected sample from a test with a limit of detection at `left`.

    The test ends at `right`, or as soon as `stop_at_share` of the units have failed.
    """
    test = _Test(left)
    for number, (time, share) in enumerate(withdrawals, 1):
        if stop_at_share is not None and test.would_stop_before(time, stop_at_share):
            raise InputError("the test is expected to stop before its last withdrawal")
        test.run_until(time)
        if share > test.running + 1e-9:
            raise InputError(
                f"withdrawal {number} takes {share:.4g} of the units, but only {test.running:.4g} "
                "of them are expected to be still on test"
            )
        test.withdraw(share)

    end = right
    if stop_at_share is not None:
        if test.failed + test.running + 1e-12 < stop_at_share:
            raise InputError("the withdrawals leave too few units to reach that failure")
        if test.would_stop_before(right, stop_at_share):
            end = test.time_of(stop_at_share)
    test.run_until(end)
    test.withdraw(test.running)
    low, high, share, variance = np.array([row for row in test.rows if row.share > 0]).T
    return Sample.of_one(low, high, share, variance=variance)


class _Test:
    """A life test on infinitely many units, which we move forward in time."""

    def __init__(self, left: float) -> None:
        self.time = left
        self.rows = [_Row(-math.inf, left, special.ndtr(left))]
        # Of the units that are still alive, the proportion that have not been withdrawn.
        self.kept = 1.0

    @property
    def failed(self) -> float:
        return sum(row.share for row in self.rows if row.high < math.inf)

    @property
    def running(self) -> float:
        return self.kept * special.ndtr(-self.time)

    def run_until(self, time: float) -> None:
        if self.time < time and time > -UNDERFLOW and self.time < UNDERFLOW:
            self.rows.append(_exact_values(self.time, time, self.kept))
        self.time = time

    def withdraw(self, share: float) -> None:
        self.rows.append(_Row(self.time, math.inf, share))
        self.kept = self.kept * max(1 - share / self.running, 0) if self.running else 0.0

    def would_stop_before(self, time: float, stop_at_share: float) -> bool:
        if stop_at_share < self.failed - 1e-12:
            raise InputError("more units are expected below the left limit than the test waits for")
        return stop_at_share < self.failed + self.running - self.kept * special.ndtr(-time)

    def time_of(self, share_failed: float) -> float:
        """When that share will have failed, if there is no further withdrawal."""
        running_then = max(self.running + self.failed - share_failed, 0)
        return -special.ndtri(running_then / self.kept)


def counts(sample: Sample, n: int) -> dict[str, float]:
    """The expected numbers of exact values, and of those censored on each side, among n units."""
    return {
        "exact": n * float(sample.weight[sample.low == sample.high].sum()),
        "left": n * float(sample.weight[np.isinf(sample.low)].sum()),
        "right": n * float(sample.weight[np.isinf(sample.high)].sum()),
    }


def _exact_values(start: float, stop: float, kept: float) -> _Row:
    """The row for the values from `start` to `stop`, of which the proportion `kept` is seen."""
    within = window_moments(np.array(start), np.array(stop))
    mean = float(within.mean)
    return _Row(mean, mean, kept * math.exp(within.log_mass), float(within.variance))


@np.errstate(all="ignore")
def covariance(sample: Sample) -> Array:
    """The covariance matrix of a censored sample's estimates, for one unit and over σ²."""
    at_truth = evaluate(sufficient_statistics(sample), 0.0, 1.0)
    diagonal = at_truth.info_gamma_gamma[0] * at_truth.info_delta_delta[0]
    # Below this, the determinant is mostly rounding error.
    if not at_truth.determinant[0] > 1e-11 * diagonal > 1e-100:
        raise InputError(_TOO_LITTLE)
    return at_truth.covariance(0.0, 1.0)[0]
