"""Signs, in the values alone, that they do not mean what a fit takes them to mean.

Python and the command both warn of these, from the same three tests. The command words them in
`truncens.readers.doubts`, where it can name rows and offer options. It also has doubts about a
file's layout, which a caller in Python does not need.
"""

import math
from typing import Literal, NamedTuple

import numpy as np

from truncens.errors import DoubtfulValuesWarning, warn
from truncens.numerics.arrays import Array, step_of

_COARSE_STEP = 0.1  # of the values' sd: half of a finer step would hardly move the estimates
_RELATIVE_PRECISION = 1e-12  # of a sum of two scores

_MISSING_CODES = {-9999, -999, -99, 999, 9999, 99999}
_MIN_CODE_DISTANCE = 5  # from the median, in ranges of the other values
_MIN_OTHER_VALUES = 3  # for their range to mean something

# So many exact zeros among measured values are no accident.
_MIN_ZEROS = 3
_MIN_PROPORTION_OF_ZEROS = 0.1

Side = Literal["lower", "upper"]


class Pile(NamedTuple):
    """How many units lie exactly on a cut, and where that cut would be before rounding."""

    units: float
    true_cut: float


def pile_on_cut(values: Array, counts: Array | None, cut: float, side: Side) -> Pile | None:
    """Finds rounded values that pile up on a limit of truncation, or on a pass mark.

    If scores are rounded to whole numbers and 11 passes, then a true score of 10.5 passes. A fit
    that takes the cut as 11 forbids such a score, and its estimates can be far out.
    """
    if math.isinf(cut):
        return None
    is_on_cut = abs(values - cut) <= _RELATIVE_PRECISION * abs(cut)
    units = float(np.count_nonzero(is_on_cut) if counts is None else counts[is_on_cut].sum())
    if units <= 1:
        return None
    step = step_of(values)
    if not step > _COARSE_STEP * np.nanstd(values):
        return None
    return Pile(units, cut + step / 2 if side == "upper" else cut - step / 2)


def missing_codes(values: Array) -> Array:
    """The indices of usual codes for "missing" that lie as far from the rest as a code would.

    Among 1.2, −999, 3.4 and 2.8, the second is one.
    """
    # A code that lies so far out is the least value or the greatest, which is quick to check.
    if not _MISSING_CODES.intersection(_finite_extremes(values)):
        return np.empty(0, int)
    candidates = np.flatnonzero(np.isin(values, list(_MISSING_CODES)))
    others = np.delete(values, candidates)
    others = others[np.isfinite(others)]
    if len(others) < _MIN_OTHER_VALUES:
        return candidates[:0]
    is_far = abs(values[candidates] - np.median(others)) > _MIN_CODE_DISTANCE * np.ptp(others)
    return candidates[is_far]


def _finite_extremes(values: Array) -> list[float]:
    if len(values) == 0:
        return []
    extremes = [float(values.min()), float(values.max())]
    return (
        extremes if math.isfinite(sum(extremes)) else _finite_extremes(values[np.isfinite(values)])
    )


def zeros_like_non_detects(values: Array) -> int:
    """The number of exact zeros, if there are many among positive measurements, and otherwise 0.

    Among 0, 0, 0 and 0.8, they are probably non-detects. Among counts, zeros are to be expected.
    """
    zeros = int(np.count_nonzero(values == 0))
    if zeros < _MIN_ZEROS or zeros < _MIN_PROPORTION_OF_ZEROS * len(values):
        return 0
    has_decimals = (values % 1).any()
    return zeros if has_decimals and values.min() >= 0 else 0


def warn_of_pile(values: Array, counts: Array | None, cut: float, side: Side) -> None:
    pile = pile_on_cut(values, counts, cut, side)
    if pile:
        warn(
            f"{pile.units:,.0f} values lie exactly on the cut {cut:.12g}. If they were rounded "
            "first, the true cut is half a step further out, and the estimates can change much. "
            f"In that case, give {pile.true_cut:.12g} as the cut",
            DoubtfulValuesWarning,
        )


def warn_of_missing_codes(name: str, values: Array) -> None:
    indices = missing_codes(values)
    if len(indices):
        warn(
            f"{name} is {values[indices[0]]:g} at index {indices[0]}, far from the rest. If that "
            "is a code for a missing or censored value, leave it out or mark it",
            DoubtfulValuesWarning,
        )


def warn_of_zeros(values: Array) -> None:
    zeros = zeros_like_non_detects(values)
    if zeros:
        warn(
            f"no value is censored, but {zeros:,} are exactly 0. If they are non-detects, write "
            "each with its limit, as in '<0.5'",
            DoubtfulValuesWarning,
        )
