"""Numbers that may not be what they seem: codes for "missing", and non-detects with no mark."""

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.doubts.sample import Sample
from truncens.readers.layout.grid import Grid
from truncens.readers.layout.opening import Row
from truncens.readers.problems import Doubt
from truncens.readers.request import MEASURED_ROLES

_MISSING_CODES = [-9999, -999, -99, 999, 9999, 99999]
_MIN_CODE_DISTANCE = 5  # from the median, in ranges of the other values
_MIN_OTHER_VALUES = 3  # for their range to mean something

# So many exact zeros among measured values are no accident.
_MIN_ZEROS = 3
_MIN_SHARE_OF_ZEROS = 0.1


def doubt_missing_codes(grid: Grid, sample: Sample) -> list[Doubt]:
    """Returns a doubt for each measured column that holds a usual code for "missing"."""
    doubts = []
    for role, values in sample.numbers.items():
        if role not in MEASURED_ROLES:
            continue
        is_code = _is_missing_code(values)
        if is_code.any():
            heading = sample.roles.used[role].heading
            cause = (
                f"{heading} is {values[is_code.argmax()]:g} in row(s) {grid.list_rows(is_code)}, "
                "far from the rest. If that is a code, use --read-as"
            )
            doubts.append(Doubt(cause))
    return doubts


def doubt_unmarked_censoring(grid: Grid, sample: Sample) -> list[Doubt]:
    """Returns a doubt if a censored fit has no censoring, and a title or the zeros suggest some."""
    if not (sample.lacks_censoring and sample.has_values) or sample.request.limits:
        return []
    doubt = _title_speaks_of_limit(grid.titles) or _pile_of_zeros(sample.values)
    return [doubt] if doubt else []


def _is_missing_code(values: Array) -> Array:
    """Returns whether each value is a usual code, and lies as far from the rest as a code would.

    The second of these values is one:

        1.2
        -999
        3.4
        2.8
    """
    is_usual_code = np.isin(values, _MISSING_CODES)
    if not is_usual_code.any():
        return is_usual_code
    others = values[~is_usual_code & np.isfinite(values)]
    if len(others) < _MIN_OTHER_VALUES:
        return np.zeros(len(values), bool)
    is_far = np.abs(values - np.median(others)) > _MIN_CODE_DISTANCE * np.ptp(others)
    return is_usual_code & is_far


def _title_speaks_of_limit(titles: list[Row]) -> Doubt | None:
    """Doubts a file whose title speaks of censoring.

    This title says that the first value is no measurement:

        # <0.5 entered as 0.5
        value
        0.5
        0.8
    """
    for title in titles:
        text = " ".join(title.cells)
        if marks.suggests_censoring(text):
            return Doubt(
                f"no value is censored, but row {title.number} says {text[:60]!r}. If that is a "
                "limit, give it with --left-limit or --right-limit. If not, name the header with "
                "--header-row"
            )
    return None


def _pile_of_zeros(values: Array) -> Doubt | None:
    """Doubts many exact zeros among positive measurements. Among counts, zeros are to be expected.

    These zeros are probably non-detects:

        0
        0
        0
        0.8
    """
    zeros = int((values == 0).sum())
    if zeros < _MIN_ZEROS or zeros < _MIN_SHARE_OF_ZEROS * len(values):
        return None
    has_decimals = (values % 1).any()
    if values.min() < 0 or not has_decimals:
        return None
    return Doubt(
        f"no value is censored, but {zeros:,} are exactly 0. If they are non-detects, give "
        "their limit, as --read-as 0 '<0.5' would"
    )
