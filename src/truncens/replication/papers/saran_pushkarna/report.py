"""Sums up, for the book, where Saran and Pushkarna's algorithm runs out of digits.

`stability` has a row for each sample size, and `breaks` has one for each distribution. Both come
from the module `stability`, which explains their columns.
"""

from itertools import groupby

import numpy as np

from truncens.replication.files import Row
from truncens.replication.papers.saran_pushkarna import figures

# The endings of the columns that hold the sample size at which something fails.
FAILURES = ("useless", "decimals")
# The columns that depend only on the proportions that are cut off.
COLUMNS_OF_CUTS = ("q", "p", "q2", "p2", "digits_lost_per_unit", "by_growth_alone")


def run(stability: list[Row], breaks: list[Row], tables: Row, moments: list[Row]) -> Row:
    """Return the numbers that the chapter quotes, and its figures."""
    columns = {name: np.array([row[name] for row in stability], float) for name in stability[0]}
    sizes = columns["n"].astype(int)
    largest_n = sizes[-1]

    def largest(column: str) -> float:
        return max(float(row[column]) for row in breaks)

    by_cuts = groupby(breaks, lambda row: (row["q"], row["p"]))
    of_stable_form = [name for name in breaks[0] if name.startswith(("stable_", "high_power"))]
    evidence = {
        "laws": len(breaks),
        **_spreads(breaks, FAILURES),
        "many_digits_error": largest("many_digits_error"),
        "cuts": [_of_cuts(list(rows)) for _, rows in by_cuts],
        "recurrences_hold": sum(int(row["recurrences_six_decimals"]) > largest_n for row in breaks),
        "prediction_gap": max(
            abs(int(row["by_largest_term"]) - int(row["kindest_useless"])) for row in breaks
        ),
        "stable_form": {name: largest(name) for name in of_stable_form},
        "largest_n": largest_n,
        "stable_error": columns["stable_means"].max(),
        "at": {str(n): row for n, row in zip(sizes, stability, strict=True)},
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(tables["laws"]["truncated"], moments),
        "breaks": figures.breaks(breaks),
        "stability": figures.stability(columns),
    }


def _of_cuts(rows: list[Row]) -> Row:
    """Return a summary of the distributions that have the same proportions cut off."""
    return {
        **{name: float(rows[0][name]) for name in COLUMNS_OF_CUTS},
        **_spreads(rows, (*FAILURES, "largest_term")),
        "laws": len(rows),
    }


def _spreads(rows: list[Row], endings: tuple[str, ...]) -> dict[str, Row]:
    """Return the range and median of each column of sample sizes whose name has such an ending."""
    spreads = {}
    for name in rows[0]:
        if name.endswith(endings):
            sizes = sorted(int(row[name]) for row in rows)
            median = sizes[len(sizes) // 2]
            spreads[name] = {"lowest": sizes[0], "median": median, "highest": sizes[-1]}
    return spreads
