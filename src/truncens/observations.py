"""The data that a fit keeps for its plot. A pickled fit leaves them out."""

from typing import NamedTuple

from truncens.numerics.arrays import Array


class ExactRows(NamedTuple):
    """A truncated sample's values, in the data's units, and how many units share each."""

    values: Array
    counts: Array | None


class SelectedScores(NamedTuple):
    """A selected sample's scores, with the two pass marks or the one on their sum, if known."""

    scores: Array
    cuts: Array | None = None
    sum_cut: float | None = None


class ConcomitantPairs(NamedTuple):
    """The observed rows of (y, x), and whether those y are the largest or the smallest."""

    pairs: Array
    largest: bool


Observations = ExactRows | SelectedScores | ConcomitantPairs
