"""How much a search for an explanation proves.

To explain a wrong number, we try many candidate slips and see whether any of them gives it. With
enough candidates one will match by accident, so each match is reported with the chance of that.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import bdtrc

NEIGHBOURS = 10  # the near misses from which the density of candidates is estimated


def chance_of_a_hit(distances: ArrayLike, radius: float) -> float:
    """Return the chance that some candidate would fall within `radius` of the target by accident.

    `distances` are the candidates' distances from the target. We take the nearest few of those that
    missed to be spread evenly over their range, as in a Poisson process. If m are then expected
    within the radius, the chance is 1 − exp(−m). Where several numbers must fit at once, this errs
    on the high side.
    """
    ordered = np.sort(distances)
    near_misses = ordered[ordered > radius][:NEIGHBOURS]
    expected_hits = len(near_misses) * radius / near_misses[-1]
    return float(-np.expm1(-expected_hits))


def chance_of_as_many(hits: int, cells: int, rate: float, candidates: int) -> float:
    """Return a power of ten above the chance that some candidate matches `hits` cells or more.

    A candidate is taken to match each of the `cells` independently, with probability `rate`. The
    binomial tail for one candidate, times the number of candidates, is Bonferroni's upper bound.
    """
    for_one_candidate = bdtrc(hits - 1, cells, rate)
    bound = candidates * for_one_candidate
    return float(10 ** np.ceil(np.log10(bound)))
