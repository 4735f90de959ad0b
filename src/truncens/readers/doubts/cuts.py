"""Rounded values that pile up on a cut: a limit of truncation, or a pass mark."""

from truncens import suspicions
from truncens.numerics.arrays import Array
from truncens.readers.doubts.sample import Sample
from truncens.readers.problems import Doubt, offer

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
        side: suspicions.Side = "upper" if option in _UPPER_CUTS else "lower"
        pile = suspicions.pile_on_cut(values, sample.numbers.get("count"), cut, side)
        if pile:
            moved_cuts[index] = pile.true_cut
            units_piled += pile.units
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
