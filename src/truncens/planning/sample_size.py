"""The least n at which an estimate has a given variance. Variances are in units of σ²."""

import math
from bisect import bisect_left
from collections.abc import Callable

import numpy as np

from truncens import checks
from truncens.errors import InputError
from truncens.numerics.arrays import Array

# From n to the covariance matrix of the estimates of (μ, σ) at that size, for one unit and over σ².
UnitCovariance = Callable[[int], Array]


def with_fixed_proportions(covariance: Array, gradient: Array, variance: float) -> int:
    """For a design whose expected sample does not depend on n, so that variances fall as 1/n."""
    needed = float(gradient @ covariance @ gradient) / variance
    if needed > checks.MAX_UNITS:
        raise InputError(f"that standard error needs more than {checks.MAX_UNITS:,} units")
    return max(2, math.ceil(needed * (1 - 1e-12)))  # so that rounding cannot add a unit


def with_fixed_failures(
    covariance_at: UnitCovariance, gradient: Array, variance: float, failures: int
) -> int:
    """For a test that stops after so many failures.

    More units then mean heavier censoring, so the variance need not keep falling. We raise n by 2%
    at a time until it is enough, and then bisect the last step.
    """

    def variance_at(n: int) -> float:
        try:
            return float(gradient @ covariance_at(n) @ gradient) / n
        except InputError:  # at this size, the withdrawals do not fit the stopping rule
            return math.inf

    sizes = np.unique(np.ceil(failures * 1.02 ** np.arange(500)).astype(int)).tolist()
    least_variance = math.inf
    best_size = failures
    previous = failures
    for size in sizes:
        reached = variance_at(size)
        if reached <= variance:
            last_step = range(previous, size)
            return previous + bisect_left(last_step, True, key=lambda n: variance_at(n) <= variance)
        if reached < least_variance:
            least_variance = reached
            best_size = size
        previous = size
    covariance_at(best_size)  # if no size is possible at all, this raises the reason
    ratio = math.sqrt(least_variance / variance)
    raise InputError(
        f"no n up to {previous:,} reaches that standard error with {failures:,} failures. The "
        f"best, near n = {best_size:,}, is {ratio:.3g} times as large"
    )
