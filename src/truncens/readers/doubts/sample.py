"""What was read, in the one form that the heuristics need whatever the fit and the layout."""

from enum import IntEnum
from functools import cached_property

import numpy as np

from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.column import Column
from truncens.readers.request import Request
from truncens.readers.values.read import Values
from truncens.readers.values.status import Status


class _Kind(IntEnum):
    """What is known of a row's value: its status, or that it lies between two numbers."""

    EXACT = Status.OBSERVED
    RIGHT = Status.RIGHT
    LEFT = Status.LEFT
    INTERVAL = 3


class Sample:
    """A file as it was read. Each of these arrays has an item for each row:

    - `values` has one number: the value, the greater end of an interval, or the first variable.
    - `status` says whether it is censored.
    - `is_flagged` says that it is censored by something other than a mark in its own cell: by a
      column of flags, or by an option such as --left-limit. Its
      value may then be only a stand-in for its limit.
    - `group` is the index of its group under --by.
    - `stratum` is a number that rows share if they have the same group and the same kind of
      censoring. An unused column that is constant within each stratum tells nothing new.
    """

    def __init__(self, read: Values, group: Array, request: Request) -> None:
        self.request = request
        self.roles = read.roles
        self.numbers = read.numbers
        self.status = read.status
        self.group = group

        if self.has_ends:
            self.values = np.nan_to_num(np.fmax(self.numbers["lower"], self.numbers["upper"]))
        else:
            self.values = next(iter(self.numbers.values()))
        if self.has_values:
            self.is_flagged = (read.status != Status.OBSERVED) & (read.marked == Status.OBSERVED)
        else:
            self.is_flagged = np.zeros(len(self.values), bool)

        kinds = _kinds(read)
        self.stratum = group.astype(int) * len(_Kind) + kinds
        self.is_all_exact = bool((kinds == _Kind.EXACT).all()) and not self.has_removals
        # Whoever asks for a censored fit expects some censoring.
        self.lacks_censoring = request.fit == "censored" and self.is_all_exact
        self.may_hide_survivors = self._may_hide_survivors(kinds)

    @property
    def has_values(self) -> bool:
        """Whether there is a column of values, as opposed to two ends or several variables."""
        return "value" in self.roles.used

    @property
    def has_ends(self) -> bool:
        return "lower" in self.roles.used

    @property
    def has_removals(self) -> bool:
        """Whether a column gives the number of survivors that were withdrawn at each value."""
        return "removed" in self.roles.used

    @property
    def has_status_column(self) -> bool:
        return "status" in self.roles.used

    @cached_property
    def confirmed_limits(self) -> list[Column]:
        """The unused columns of limits that equal the value in every left-censored row."""
        is_left = self.status == Status.LEFT
        if not is_left.any():
            return []
        limits = [column for column in self.roles.unused if column.is_limit]
        return [column for column in limits if (column.numbers == self.values)[is_left].all()]

    @cached_property
    def contradicts_its_limits(self) -> bool:
        """Whether the flags, as they were read, disagree with every column of detection limits.

        They do here if 0 is read as left-censored, since those values lie above the limit:

            value,flag,LOD
            0.5,1,1
            1.3,0,1
            1.8,0,1
        """
        columns = list(self.roles.unused)
        for role in ("limit", "left_limit"):
            if role in self.roles.used:
                columns.append(self.roles.used[role])
        limits = [c for c in columns if c.is_headed(headings.DETECTION_LIMIT) and c.is_limit]
        if not limits or not self.is_flagged.any():
            return False

        is_left = self.status == Status.LEFT
        if not is_left.any():  # a limit of detection, and yet no non-detect
            return True
        shown = self.roles.used["value"].numbers
        for limit in limits:
            is_above = shown > limit.numbers
            is_on_wrong_side = np.where(is_left, is_above, ~is_above)
            if not (self.is_flagged & is_on_wrong_side).any():
                return False
        return True

    @cached_property
    def lists_values_once(self) -> bool:
        """Whether no value is repeated within a stratum, as none is in a table of frequencies."""
        # numpy finds distinct pairs far faster as complex numbers than as rows of an array.
        pairs = self.values + 1j * self.stratum
        return len(np.unique(pairs)) == len(self.values)

    @cached_property
    def is_sorted(self) -> bool:
        """Whether the values only rise, or only fall, between adjacent rows of one stratum."""
        steps = np.diff(self.values)[np.diff(self.stratum) == 0]
        return bool((steps >= 0).all() or (steps <= 0).all())

    @cached_property
    def is_evenly_spaced(self) -> bool:
        """Whether there are three or more values in equal steps, like the midpoints of classes."""
        steps = np.diff(np.unique(self.values))
        return len(steps) > 1 and bool(np.allclose(steps, steps[0], atol=0))

    def _may_hide_survivors(self, kinds: Array) -> bool:
        """Returns whether rows with equal ends may be units that were still running.

        They may be if failures were found at inspections, and no row is open above:

            lower,upper
            100,200
            200,300
            400,400
        """
        if not self.has_ends or self.has_status_column:
            return False
        is_between_inspections = (kinds == _Kind.INTERVAL) & (self.numbers["lower"] > 0)
        if not is_between_inspections.any():
            return False
        return bool((kinds == _Kind.EXACT).any() and not (kinds == _Kind.RIGHT).any())


def _kinds(read: Values) -> Array:
    """Returns each row's kind of censoring."""
    numbers = read.numbers
    if "lower" in numbers:
        return np.where(numbers["lower"] < numbers["upper"], _Kind.INTERVAL, read.status)
    if read.range_tops is not None:
        return np.where(np.isnan(read.range_tops), read.status, _Kind.INTERVAL)
    if "value" in numbers:
        return read.status
    # Among several variables, the rows that lack one are set apart as censored rows are.
    is_incomplete = np.isnan(list(numbers.values())).any(axis=0)
    return np.where(is_incomplete, _Kind.RIGHT, _Kind.EXACT)
