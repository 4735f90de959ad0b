"""The sample that a design expects from a standard normal parent, and its information.

The observed information is linear in a sample's counts and sums. So the likelihood of the expected
sample, at the true parameters, has the expected information.
"""

import math
from collections.abc import Sequence

import numpy as np
from scipy import special

from truncens.errors import InputError
from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.sample import Sample, Terms
from truncens.numerics import normal
from truncens.numerics.arrays import Array

FAR = 38  # standard deviations, beyond which a normal tail is no number
Row = tuple[float, float, float, float]  # a lower and an upper end, a share, and a variance


def _exact(start: float, stop: float, share: float) -> Row:
    """The values seen between two limits, of which the design keeps a `share` on test."""
    mean, variance, *_, log_mass = normal.window_moments(np.array(start), np.array(stop))
    return float(mean), float(mean), share * math.exp(log_mass), float(variance)


def truncated(lower: float, upper: float) -> Sample:
    mean, _, _, variance = _exact(lower, upper, 1)
    return Sample.of_one(mean, mean, 1.0, lower, upper, variance)


def censored(
    left: float, right: float, stages: Sequence[tuple[float, float]], failing: float
) -> Sample:
    """A stage withdraws a share of all units. The test ends at `right`, or once `failing` have."""
    rows: list[Row] = [(-math.inf, left, special.ndtr(left), 0.0)]
    start, on_test = left, 1.0  # the share of those still alive that have not been withdrawn
    for number, (time, share) in enumerate([*stages, (right, 0.0)], 1):
        failed = sum(row[2] for row in rows if row[1] < math.inf)
        alive = on_test * special.ndtr(-start)
        if failing < failed - 1e-12:
            raise InputError("more units are expected below the left limit than the test waits for")
        if number > len(stages) and failed + alive + 1e-12 < failing <= 1:
            raise InputError("the withdrawals leave too few units to reach that failure")
        if failing < failed + alive - on_test * special.ndtr(-time):
            if number <= len(stages):
                raise InputError("the test is expected to stop before its last withdrawal")
            time = -special.ndtri(max(alive + failed - failing, 0) / on_test)
        if start < time and time > -FAR and start < FAR:
            rows.append(_exact(start, time, on_test))
        alive = on_test * special.ndtr(-time)
        if share > alive + 1e-9:
            raise InputError(
                f"withdrawal {number} takes {share:.4g} of the units, but only {alive:.4g} of them "
                "are expected to be still on test"
            )
        rows.append((time, math.inf, share if number <= len(stages) else alive, 0.0))
        start, on_test = time, on_test * max(1 - share / alive, 0) if alive else 0.0
    low, high, weight, variance = np.array([row for row in rows if row[2] > 0]).T
    return Sample.of_one(low, high, weight, -math.inf, math.inf, variance)


@np.errstate(all="ignore")
def covariance(sample: Sample) -> Array:
    """Of the estimates of μ and σ from one unit, in units of σ²."""
    found = evaluate(Terms.of(sample), 0.0, 1.0)
    if not found.determinant[0] > 1e-11 * found.gamma_gamma[0] * found.delta_delta[0] > 1e-100:
        raise InputError("this design sees so little of the parent that it cannot estimate it")
    return found.covariance(0.0, 1.0)[0]
