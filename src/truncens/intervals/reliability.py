"""When a sample is too small for its intervals to hold their level.

Both thresholds come from the simulations in `truncens.replication.calibration`.
"""

from truncens.numerics.arrays import Numeric

# A fit is small if it knows some σ less well than a complete sample of this size would. Every
# simulated design whose Wald intervals cover under 92% is small by this measure.
SMALL_SAMPLE = 35
# With fewer uncensored values than this, every method misses too often.
FEWEST_UNCENSORED = 4


def is_small(relative_error_of_sigma: Numeric) -> Numeric:
    """Whether Wald intervals are in doubt. In a complete sample of n, this error is 1/√(2n)."""
    return 2 * SMALL_SAMPLE * relative_error_of_sigma**2 > 1
