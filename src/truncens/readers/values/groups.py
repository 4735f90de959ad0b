"""Reads the columns of --by, each combination of whose labels is fitted by itself."""

from typing import NamedTuple

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import FileError, as_typed
from truncens.readers.roles.assign import Roles


class Groups(NamedTuple):
    labels: list[tuple[str, ...]]  # in order of appearance, with a part from each column
    indices: Array  # of each row's group


def read_groups(grid: Grid, roles: Roles) -> Groups:
    """Returns the groups. Without --by, there are no labels and every row is in group 0."""
    indices = np.zeros(grid.size, int)
    if not roles.groups:
        return Groups([], indices)

    labels: list[tuple[str, ...]] = [()]
    for column in roles.groups:  # each divides the groups that the earlier ones made
        if column.has_empty_cells:
            cause = f"{column.heading} is empty, so the row has no group"
            raise FileError(cause, grid.first_row(column.texts == ""))
        # In a workbook, the number 1.5 and the text "1.5" are two entries but one name.
        typed_entries = np.array([as_typed(entry) for entry in column.entries], object)
        names, name_of_entry = marks.levels(typed_entries)

        # Give each pair of a group and a name one number, from which both can be recovered.
        pair_of_row = indices.astype(int) * len(names) + name_of_entry[column.entry_indices]
        pairs, indices = marks.levels(pair_of_row)
        finer_labels = []
        for pair in pairs:
            group, name = divmod(int(pair), len(names))
            finer_labels.append((*labels[group], names[name]))
        labels = finer_labels
    return Groups(labels, indices)
