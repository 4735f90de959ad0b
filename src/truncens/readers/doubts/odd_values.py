"""Numbers that may not be what they seem: codes for "missing", and non-detects with no mark."""

from truncens import marks, suspicions
from truncens.numerics.arrays import Array
from truncens.readers.doubts.sample import Sample
from truncens.readers.layout.grid import Grid
from truncens.readers.layout.opening import Row
from truncens.readers.problems import Doubt
from truncens.readers.request import MEASURED_ROLES


def doubt_missing_codes(grid: Grid, sample: Sample) -> list[Doubt]:
    """Returns a doubt for each measured column that holds a usual code for "missing"."""
    doubts = []
    for role, values in sample.numbers.items():
        if role not in MEASURED_ROLES:
            continue
        codes = suspicions.missing_codes(values)
        if len(codes):
            heading = sample.roles.used[role].heading
            cause = (
                f"{heading} is {values[codes[0]]:g} in row(s) {grid.list_rows(codes)}, "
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
    """Doubts many exact zeros among positive measurements."""
    zeros = suspicions.zeros_like_non_detects(values)
    if not zeros:
        return None
    return Doubt(
        f"no value is censored, but {zeros:,} are exactly 0. If they are non-detects, give "
        "their limit, as --read-as 0 '<0.5' would"
    )
