"""Saran and Pushkarna: where the algorithm's digits run out."""

from itertools import groupby

import numpy as np

from truncens.replication.files import Row
from truncens.replication.papers.saran_pushkarna import figures


def run(stability: list[Row], breaks: list[Row], tables: Row, moments: list[Row]) -> Row:
    columns = {name: np.array([row[name] for row in stability], float) for name in stability[0]}
    n = columns["n"].astype(int)
    evidence = {
        "laws": len(breaks),
        **{
            name: _spread(breaks, name)
            for name in breaks[0]
            if name.endswith(("useless", "decimals"))
        },
        "many_digits_error": max(float(row["many_digits_error"]) for row in breaks),
        "cuts": [
            _of_cuts([*rows]) for _, rows in groupby(breaks, lambda row: (row["q"], row["p"]))
        ],
        "recurrences_hold": sum(int(row["recurrences_six_decimals"]) > n[-1] for row in breaks),
        "prediction_gap": max(
            abs(int(row["by_largest_term"]) - int(row["kindest_useless"])) for row in breaks
        ),
        "stable_form": {
            name: max(float(row[name]) for row in breaks)
            for name in breaks[0]
            if name.startswith(("stable_", "high_power"))
        },
        "largest_n": n[-1],
        "stable_error": columns["stable_means"].max(),
        "at": {str(size): row for size, row in zip(n, stability, strict=True)},
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(tables["laws"]["truncated"], moments),
        "breaks": figures.breaks(breaks),
        "stability": figures.stability(columns),
    }


def _of_cuts(rows: list[Row]) -> Row:
    """Over the distributions that share their cuts."""
    same = ("q", "p", "q2", "p2", "digits_lost_per_unit", "by_growth_alone")
    sizes = [name for name in rows[0] if name.endswith(("useless", "decimals", "largest_term"))]
    spreads = {name: _spread(rows, name) for name in sizes}
    return {name: float(rows[0][name]) for name in same} | spreads | {"laws": len(rows)}


def _spread(breaks: list[Row], name: str) -> Row:
    sizes = sorted(int(row[name]) for row in breaks)
    return {"lowest": sizes[0], "median": sizes[len(sizes) // 2], "highest": sizes[-1]}
