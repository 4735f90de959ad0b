"""The expected information of a normal sample that is censored in stages."""

from collections.abc import Iterable

import numpy as np
from scipy import special

from truncens.numerics import normal
from truncens.numerics.arrays import Array, Numeric


def single_stage_information(z: Numeric) -> Array:
    """Fisher information about (mu, sigma), per unit and times sigma², when censored at z."""
    ordinate = normal.density(z)
    hazard = normal.hazard(z)
    failed = special.ndtr(z)
    cross = ordinate * (z * (hazard - z) - 1)
    return np.array([[failed + ordinate * (hazard - z), cross], [cross, 2 * failed + z * cross]])


def staged_information(end: Numeric, stages: Iterable[Numeric], shares: Iterable[Numeric]) -> Array:
    """The information per unit when `shares` of all units are withdrawn alive at `stages`.

    This corrects Iyer and Singh's (3.4) to (3.6). Following every unit to the end would give
    I(end). A survivor of stage z carries (I(end) − I(z)) / (1 − Φ(z)) of it, lost if it leaves.
    """
    complete = single_stage_information(end)
    information = complete.copy()
    for z, share in zip(stages, shares, strict=True):
        information -= share * (complete - single_stage_information(z)) / special.ndtr(-z)
    return information
