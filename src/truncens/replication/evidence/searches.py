"""How much a search for an explanation proves."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import bdtrc

NEIGHBOURS = 10


def chance_of_a_hit(misses: ArrayLike, radius: float) -> float:
    """The chance that some candidate would fall within `radius` of the target by accident.

    `misses` are the candidates' distances from it. We spread the nearest few of those that missed
    evenly over their range. Where several numbers must fit at once, this errs on the high side.
    """
    others = np.sort(misses)
    others = others[others > radius][:NEIGHBOURS]
    return float(-np.expm1(-len(others) * radius / others[-1]))


def chance_of_as_many(hits: int, cells: int, rate: float, candidates: int) -> float:
    """A power of ten above the chance that some candidate fits `hits` independent cells."""
    return float(10 ** np.ceil(np.log10(candidates * bdtrc(hits - 1, cells, rate))))
