"""Sums up, for the book, where Saran and Pushkarna's algorithm runs out of digits.

`stability` has a row for each even sample size, and `breaks` has one for each distribution. Both
come from the module `stability`.

A column that ends in `useless` holds the first n with no correct digit, and one in `six_decimals`
the first with a wrong sixth decimal. A method that never failed has largest_n + 1 there. The ranges
and medians keep that value, and the chapter's tables show it as "over" largest_n.
"""

import math
from itertools import groupby

import numpy as np

from truncens.replication.files import Row
from truncens.replication.papers.saran_pushkarna import figures

# The endings of the columns that hold the sample size at which something fails.
FAILURES = ("useless", "decimals")
# The columns that depend only on the proportions that are cut off.
COLUMNS_OF_CUTS = ("q", "p", "q2", "p2", "digits_lost_per_unit", "by_growth_alone")
# The errors of our stable form in the second, third and fourth powers, each relative to the moment.
RELATIVE_ERRORS = ("stable_error_own", "stable_error_cubes_own", "stable_error_high_power_own")
DIGITS_OF_DOUBLE = 53 * math.log10(2)


def run(stability: list[Row], breaks: list[Row], tables: Row, moments: list[Row]) -> Row:
    """Return the numbers that the chapter quotes, and its figures."""
    columns = {name: np.array([row[name] for row in stability], float) for name in stability[0]}
    sizes = columns["n"].astype(int)
    largest_n = sizes[-1]

    def largest(column: str) -> float:
        return max(float(row[column]) for row in breaks)

    by_cuts = groupby(breaks, lambda row: (row["q"], row["p"]))
    of_stable_form = [name for name in breaks[0] if name.startswith(("stable_", "high_power"))]
    cuts = [_of_cuts(list(rows)) for _, rows in by_cuts]
    with_more_digits = [row["many_digits_error"] for row in breaks if row["many_digits_error"]]
    last_failure = max(largest("kindest_useless"), largest("as_printed_useless"))
    evidence = {
        "laws": len(breaks),
        **_spreads(breaks, FAILURES),
        # Rounding differs between processors, and moves a failure by one or two.
        # So a headline quotes the nearest ten.
        "sums_fail_by": 10 * math.floor(last_failure / 10 + 0.5),
        "many_digits_laws": len(with_more_digits),
        "many_digits_error": max(map(float, with_more_digits)),
        "cuts": cuts,
        "half_cut_off": min(cuts, key=lambda cut: abs(cut["p"] - 0.5)),
        "recurrences_hold": sum(int(row["recurrences_six_decimals"]) > largest_n for row in breaks),
        "prediction_gap": max(
            abs(int(row["by_largest_term"]) - int(row["kindest_useless"])) for row in breaks
        ),
        "stable_form": {name: largest(name) for name in of_stable_form},
        "stable_form_by_ratio": _stable_form_by_ratio(breaks),
        "largest_n": largest_n,
        "stable_error": columns["stable_means"].max(),
        "at": {str(n): row for n, row in zip(sizes, stability, strict=True)},
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(tables["laws"]["truncated"], moments),
        "breaks": figures.breaks(breaks, cuts, largest_n),
        "stability": figures.stability(columns),
    }


def _of_cuts(rows: list[Row]) -> Row:
    """Return a summary of the distributions that have the same proportions cut off."""
    return {
        **{name: float(rows[0][name]) for name in COLUMNS_OF_CUTS},
        **_spreads(rows, (*FAILURES, "largest_term")),
        # Each step in n multiplies an error in the recurrences by up to 1 + 2·P2.
        "recurrences_by_growth": DIGITS_OF_DOUBLE / math.log10(1 + 2 * float(rows[0]["p2"])),
        "laws": len(rows),
    }


def _stable_form_by_ratio(breaks: list[Row]) -> list[Row]:
    """Return our form's largest relative error in each power, for each value of λ²/ν."""

    def ratio(row: Row) -> float:
        return float(row["lam"]) ** 2 / float(row["nu"])

    summaries = []
    for value, group in groupby(sorted(breaks, key=ratio), key=ratio):
        rows = list(group)
        errors = {name: max(float(row[name]) for row in rows) for name in RELATIVE_ERRORS}
        summaries.append({"ratio": value, **errors})
    return summaries


def _spreads(rows: list[Row], endings: tuple[str, ...]) -> dict[str, Row]:
    """Return the range and median of each column of sample sizes whose name has such an ending."""
    spreads = {}
    for name in rows[0]:
        if name.endswith(endings):
            sizes = sorted(int(row[name]) for row in rows)
            median = sizes[len(sizes) // 2]
            spreads[name] = {"lowest": sizes[0], "median": median, "highest": sizes[-1]}
    return spreads
