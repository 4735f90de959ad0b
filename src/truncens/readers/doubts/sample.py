"""What was read, as the rules of doubt need it."""

from functools import cached_property

import numpy as np

from truncens.numerics.arrays import Array
from truncens.readers.values.columns import Reading


class Sample:
    """One number for each row. Rows of one `kind` share a status, and a `group`."""

    def __init__(self, reading: Reading, group: Array) -> None:
        self.request, self.roles, numbers = reading.request, reading.roles.used, reading.numbers
        self.values, self.status, self.group = next(iter(numbers.values())), reading.status, group
        kind = self.status.astype(int)
        if "lower" in numbers:
            self.values = np.nan_to_num(np.fmax(numbers["lower"], numbers["upper"]))
            kind[numbers["lower"] < numbers["upper"]] = 3
        elif "value" not in numbers:
            kind = np.isnan(list(numbers.values())).any(axis=0).astype(int)
        self.kind = kind + 4 * group
        # Whoever asks for a censored fit expects some censoring.
        self.lacks_censoring = self.request.fit == "censored" and not kind.any()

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
