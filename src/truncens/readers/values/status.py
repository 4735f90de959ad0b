"""A row's status as a small integer, so that a long column of them takes little memory."""

from enum import IntEnum

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array


class Status(IntEnum):
    """Each is the index of its word in `marks.STATUSES`.

    A status says only whether a value is censored on one side. So a range such as 1-3, which has
    two ends, is OBSERVED here.
    """

    OBSERVED = 0
    RIGHT = 1
    LEFT = 2

    @property
    def word(self) -> str:
        return marks.STATUSES[self]


def all_observed(size: int) -> Array:
    """Returns the statuses of so many rows, none of which is censored."""
    return np.full(size, Status.OBSERVED, np.int8)


def statuses_of(words: list[str]) -> Array:
    """Returns the status for each of the words "observed", "right" and "left"."""
    return np.array([marks.STATUSES.index(word) for word in words], np.int8)
