"""Rounded values that pile up on a cut: a limit of truncation, or a pass mark.

If scores are rounded to whole numbers and 11 passes, then a true score of 10.5 passes. A fit that
takes the cut as 11 forbids such a score, and its estimates can be far out.
"""

import numpy as np

from truncens.numerics.arrays import Array, step_of
from truncens.readers.doubts.sample import Sample
from truncens.readers.problems import Doubt, offer

_COARSE_STEP = 0.1  # of the values' sd: half of a finer step would hardly move the estimates
_RELATIVE_PRECISION = 1e-12  # of a sum of two scores
_UPPER_CUTS = ("--upper", "--truncated-above")


def doubt_cuts(sample: Sample) -> list[Doubt]:
    """Returns a doubt for each option that gives a cut on which coarse values pile up."""
    doubts = [_doubt_option(option, cuts, sample) for option, cuts in sample.request.cuts.items()]
    return [doubt for doubt in doubts if doubt]


def _doubt_option(option: str, cuts: list[float], sample: Sample) -> Doubt | None:
    """Doubts an option's cuts if several units lie on one, and offers to move it half a step out.

    With --cuts 11, these scores earn the offer of --cuts 10.5:

        x1,x2
        11,2
        11,3
        12,4
    """
    moved_cuts = list(cuts)
    units_piled = 0.0
    for index, values in enumerate(_variables_cut_by(option, len(cuts), sample)):
        cut = cuts[index]
        lists_the_rejected = "x1" in sample.numbers and (values < cut).any()
        if lists_the_rejected:  # and then no cut enters the fit
            continue
        units = _units_on(cut, values, sample.numbers.get("count"))
        if units <= 1:
            continue
        step = step_of(values)
        if step > _COARSE_STEP * np.nanstd(values):
            moved_cuts[index] = cut + step / 2 if option in _UPPER_CUTS else cut - step / 2
            units_piled += units
    if not units_piled:
        return None

    cause = (
        f"{units_piled:,.0f} values lie exactly on {option}. If they were rounded first, the true "
        "cut is half a step further out, and the estimates can change much"
    )
    condition = f"values were rounded before they were judged by {option}"
    return Doubt(cause, [offer(condition, option, *(f"{cut:.12g}" for cut in moved_cuts))])


def _variables_cut_by(option: str, number_of_cuts: int, sample: Sample) -> list[Array]:
    """Returns the numbers to which each of an option's cuts applies."""
    numbers = sample.numbers
    if option == "--sum-cut":
        return [numbers["x1"] + numbers["x2"]]
    if "x1" in numbers:
        return [numbers["x1"], numbers["x2"]][:number_of_cuts]
    if sample.has_values:
        return [numbers["value"]]
    return []  # the ends of intervals allow for rounding already


def _units_on(cut: float, values: Array, counts: Array | None) -> float:
    """Returns the number of units whose value equals the cut."""
    is_on_cut = np.isclose(values, cut, rtol=_RELATIVE_PRECISION, atol=0)
    return float(is_on_cut.sum() if counts is None else counts[is_on_cut].sum())
