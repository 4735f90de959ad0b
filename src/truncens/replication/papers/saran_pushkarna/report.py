"""Saran and Pushkarna: where the algorithm's digits run out."""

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


def _spread(breaks: list[Row], name: str) -> Row:
    sizes = sorted(int(row[name]) for row in breaks)
    return {"lowest": sizes[0], "median": sizes[len(sizes) // 2], "highest": sizes[-1]}
