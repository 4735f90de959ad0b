"""Recognises the samples whose rows alone show that the likelihood has no maximum.

The likelihood can rise for ever in three ways: as μ runs off to one side, as σ shrinks to zero, or
as σ grows. Under truncation the last cannot be told from the rows, and `maximum` looks for it.
"""

from typing import NamedTuple

import numpy as np

from truncens import checks
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array


class Obstacle(NamedTuple):
    """A reason why there is no estimate, and for each sample whether it applies."""

    applies: Array
    reason: str


def obstacles(sample: Sample) -> list[Obstacle]:
    """Each way in which the samples of a batch may lack an estimate."""
    # A row that fills its window has probability 1 under every law, so it says nothing.
    is_narrower = (sample.low > sample.window_low) | (sample.high < sample.window_high)
    is_informative = (sample.weight > 0) & is_narrower
    # If these two are in order, every row holds the values between them.
    highest_low = sample.low.max(axis=1, where=is_informative, initial=-np.inf)
    lowest_high = sample.high.min(axis=1, where=is_informative, initial=np.inf)
    gap = highest_low - lowest_high

    found = [
        _mu_runs_off(sample, is_informative, sample.high == sample.window_high, "right"),
        _mu_runs_off(sample, is_informative, sample.low == sample.window_low, "left"),
        _sigma_shrinks(sample, is_informative, gap),
    ]
    if not sample.is_truncated:
        found.append(_sigma_grows(sample, is_informative, gap))
    return found


def _mu_runs_off(sample: Sample, is_informative: Array, reaches_end: Array, side: str) -> Obstacle:
    """Every row reaches the same end of its window, as in >3, >5, >8."""
    if sample.is_truncated:
        how = "is at, or censored towards, one end of its window"
    else:
        how = f"is censored on the {side}"
    rows_short_of_end = np.count_nonzero(is_informative & ~reaches_end, axis=1)
    return Obstacle(
        applies=rows_short_of_end == 0,
        reason=f"every value {how}, so the likelihood keeps rising as mu moves that way",
    )


def _sigma_shrinks(sample: Sample, is_informative: Array, gap: Array) -> Obstacle:
    """One value lies in every row, as 4 does in 4, <5, >3."""
    rows_overlap = gap <= 1 / checks.MAX_MAGNITUDE
    has_spread_in_a_summary = (is_informative & (sample.variance > 0)).any(axis=1)
    return Obstacle(
        applies=rows_overlap & ~has_spread_in_a_summary,
        reason="a single value is consistent with every row, so the likelihood does not fall as "
        "sigma shrinks to zero",
    )


def _sigma_grows(sample: Sample, is_informative: Array, gap: Array) -> Obstacle:
    """Every row is a tail, and the share below a limit does not rise with it, as in <1, >5.

    The likelihood is then that of a probit regression on the limits, with slope δ = 1/σ. Its score
    at δ = 0 has the sign of the difference between the two kinds' mean limits.
    """
    is_bounded = np.isfinite(sample.high - sample.low)
    applies = ~(is_informative & is_bounded).any(axis=1)
    if applies.any():
        mean_right_limit = _mean_of_finite(sample.low, sample.weight * is_informative)
        mean_left_limit = _mean_of_finite(sample.high, sample.weight * is_informative)
        applies &= mean_left_limit - mean_right_limit <= 1e-12 * gap  # zero, up to rounding
    return Obstacle(
        applies=applies,
        reason="no value is exact, and the left-censored limits are on average no higher than the "
        "right-censored ones, so the likelihood keeps rising as sigma grows",
    )


def _mean_of_finite(values: Array, weight: Array) -> Array:
    """The weighted mean of each sample's finite values, or 0 if it has none."""
    weight = weight * np.isfinite(values)
    total = np.vecdot(np.where(weight > 0, values, 0), weight)
    return total / np.maximum(weight.sum(axis=1), 1e-300)
