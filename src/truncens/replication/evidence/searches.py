"""How much a search for an explanation proves."""

import numpy as np
from numpy.typing import ArrayLike

NEIGHBOURS = 10


def chance_of_a_hit(misses: ArrayLike, radius: float) -> float:
    """The chance that some candidate would fall within `radius` of the target by accident.

    `misses` are the candidates' distances from it. We spread the nearest few of those that missed
    evenly over their range. Where several numbers must fit at once, this errs on the high side.
    """
    others = np.sort(misses)
    others = others[others > radius][:NEIGHBOURS]
    return float(-np.expm1(-len(others) * radius / others[-1]))
