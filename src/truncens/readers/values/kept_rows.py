"""Which rows hold a unit. This needs the roles, so it cannot be decided with the layout."""

import numpy as np

from truncens.numerics.arrays import Array
from truncens.readers.column import MISSING
from truncens.readers.layout.grid import Grid
from truncens.readers.problems import Log
from truncens.readers.request import MEASURED_ROLES, SKIP, Request
from truncens.readers.roles.assign import Roles
from truncens.readers.text_arrays import is_among
from truncens.readers.values.numeral_steps import apply_read_as, rows_holding


def rows_to_keep(grid: Grid, roles: Roles, request: Request, log: Log) -> Array:
    """Returns whether each row is kept, and logs the reason for each that is not.

    A row is left out if --read-as skips it, if it is an interval with neither end, or if it is a
    gap in a lone column and no option gives that a meaning.
    """
    kept = np.ones(grid.size, bool)
    measured = [column for role, column in roles.used.items() if role in MEASURED_ROLES]

    for word, meaning in request.read_as.items():
        holds_word = np.any([rows_holding(column, word) for column in measured], axis=0)
        found = f"found {word!r} in {holds_word.sum():,} row(s)"
        if meaning == SKIP:
            log.note(f"{found}, and left them out")
            kept &= ~holds_word
        else:
            log.note(f"{found}, and read it as {meaning}")

    if "lower" in roles.used:
        lacks_end = [is_among(apply_read_as(end, request), MISSING) for end in measured]
        lacks_both = kept & np.all(lacks_end, axis=0)
        if lacks_both.any():
            log.note(f"left out row(s) {grid.list_rows(lacks_both)}, with neither end")
            kept &= ~lacks_both

    empty_has_meaning = "left_limit" in request.limits or "" in request.read_as
    if len(grid.columns) == 1 and not empty_has_meaning:
        (column,) = grid.columns
        is_empty = column.texts == ""
        if is_empty.any():
            log.doubt(
                f"{is_empty.sum():,} empty row(s) of {column.heading!r} were passed over: "
                f"{grid.list_rows(is_empty)}. If they are non-detects, give their limit, "
                "as --read-as '' '<0.5' would. If they hold no unit, --read-as '' skip says so"
            )
            kept &= ~is_empty
    return kept
