"""What was read, as the rules of doubt need it."""

from functools import cached_property

import numpy as np

from truncens.numerics.arrays import Array
from truncens.readers.column import Column
from truncens.readers.headings import DETECTION_LIMIT
from truncens.readers.values.cells import LEFT, RIGHT
from truncens.readers.values.columns import Reading


class Sample:
    """One number for each row. Rows of one `kind` share a status, and a `group`.

    A `flagged` value is censored by another column, and so may stand in for its limit.
    """

    def __init__(self, reading: Reading, group: Array) -> None:
        self.request, self.roles, numbers = reading.request, reading.roles.used, reading.numbers
        self.values, self.status, self.group = next(iter(numbers.values())), reading.status, group
        self.unused = reading.roles.unused
        kind, self.is_plain = self.status.astype(int), True
        if "lower" in numbers:
            self.values = np.nan_to_num(np.fmax(numbers["lower"], numbers["upper"]))
            kind[between := numbers["lower"] < numbers["upper"]] = 3
            # Where no row is open above, one with equal ends may be a unit that was still running.
            inspected = (between & (numbers["lower"] > 0)).any() and "status" not in self.roles
            self.is_plain = not (inspected and (kind == 0).any() and not (kind == RIGHT).any())
        elif reading.tops is not None:
            kind[~np.isnan(reading.tops)] = 3
        elif "value" not in numbers:
            kind = np.isnan(list(numbers.values())).any(axis=0).astype(int)
        self.flagged = (self.status != 0) & ~reading.is_typed & ("value" in numbers)
        self.kind = kind + 4 * group
        # Whoever asks for a censored fit expects some censoring.
        self.lacks_censoring = self.request.fit == "censored" and not kind.any()

    @cached_property
    def agreeing(self) -> list[Column]:
        """The unused columns of limits that every value censored on the left equals."""
        left = self.status == LEFT
        limits = [column for column in self.unused if column.is_limit and left.any()]
        return [column for column in limits if (column.numbers == self.values)[left].all()]

    @cached_property
    def fits_its_limits(self) -> bool:
        """Whether flagged values lie on the side of each limit of detection that they claim."""
        limits = [
            c for c in (*self.unused, self.roles.get("limit")) if c and c.is_headed(DETECTION_LIMIT)
        ]
        shown = self.roles["value"].numbers if self.flagged.any() else self.values
        wrong = [
            (self.flagged & ((shown > c.numbers) == (self.status == LEFT))).any()
            or (self.flagged.any() and not (self.status == LEFT).any())
            for c in limits
            if c.is_limit
        ]
        return not (wrong and all(wrong))

    @cached_property
    def lists_values_once(self) -> bool:
        """As a table of counts does, for each kind."""
        return len(np.unique(self.values + 1j * self.kind)) == len(self.values)

    @cached_property
    def is_sorted(self) -> bool:
        steps = np.diff(self.values)[np.diff(self.kind) == 0]
        return bool((steps >= 0).all() or (steps <= 0).all())

    @cached_property
    def is_in_steps(self) -> bool:
        """As the midpoints of classes are."""
        steps = np.diff(np.unique(self.values))
        return len(steps) > 1 and bool(np.allclose(steps, steps[0], atol=0))
