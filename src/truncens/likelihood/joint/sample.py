"""What a joint fit keeps for its intervals: moments, and the rule by which units were lost.

Users' pickles hold both classes, so their fields must keep their names and order.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from truncens.numerics.arrays import Array
from truncens.summary import Moments


class Rule(NamedTuple):
    """Which units are missing. By default none is, or only at random given earlier variables."""

    # Selection needed the first variable to reach `cut`, or if `on_sum`, the sum of the first two.
    cut: float = -math.inf
    on_sum: bool = False
    # It also needed the second variable to reach this.
    second_cut: float = -math.inf
    # Censoring: of `survivors` more units, we know only that the first variable is above `last`.
    last: float = 0.0
    survivors: float = 0.0


@dataclass(frozen=True)
class JointSample:
    """The sufficient statistics of a joint fit, with its estimates."""

    # For each variable in turn, the moments of the units that have it.
    moments: Sequence[Moments]
    rule: Rule
    # The means, then the sds, then the correlations of the variables, under the fit's own names.
    names: Sequence[str]
    estimates: Array
    # Whether all of this describes the variables' negatives, as when the largest y were observed.
    mirrored: bool = False
