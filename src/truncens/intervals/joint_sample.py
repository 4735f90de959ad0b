"""What a joint fit keeps for its intervals: moments, and the rule by which units were lost."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from truncens.numerics.arrays import Array
from truncens.summary import Moments


class Rule(NamedTuple):
    """Which units are missing. By default none is, or only at random given the earlier variables.

    Selection needed the first variable, or if `on_sum` the first two together, to reach `cut`, and
    the second to reach `second_cut`. `survivors` more units have a first variable above `last`.
    """

    cut: float = -math.inf
    on_sum: bool = False
    second_cut: float = -math.inf
    last: float = 0.0
    survivors: float = 0.0


@dataclass(frozen=True)
class JointSample:
    """`moments` are those of the units that have each variable in turn.

    `estimates` are the means, sds and correlations of the variables in that turn, and `names` are
    the fit's own for them. If `mirrored`, all this is of the variables' negatives.
    """

    moments: Sequence[Moments]
    rule: Rule
    names: Sequence[str]
    estimates: Array
    mirrored: bool = False
