"""What a plot is told of a fit."""

from typing import NamedTuple

from truncens.intervals.limits import KeptLikelihood
from truncens.numerics.arrays import Array
from truncens.observations import Observations

NO_ROWS = "a plot needs the rows, which a fit from a Summary, or one that was stored, may lack"


class Subject(NamedTuple):
    """One fit to draw, with the title of its panels, and values to mark, by their labels."""

    title: str
    marks: dict[str, float]
    n: int
    log: bool
    estimates: dict[str, float]
    covariance: Array
    likelihood: KeptLikelihood
    observations: Observations | None
