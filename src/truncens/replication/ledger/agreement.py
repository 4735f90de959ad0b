"""Compares this run's ledgers with the committed copy in results/reference/."""

import math
from pathlib import Path

from truncens.replication.files import Row, load

# For each ledger: its key, the columns that must be the same text, and numeric columns with their
# relative and absolute tolerances. Those allow for another machine's rounding, and no more.
COMPARISONS: dict[str, tuple[tuple[str, ...], tuple[str, ...], dict[str, tuple[float, float]]]] = {
    "claims": (
        ("id",),
        ("printed", "verdict", "finding", "cause"),
        {"reproduced": (1e-7, 1e-12), "best": (1e-7, 1e-12)},
    ),
    "equations": (
        ("paper", "equation"),
        ("verdict", "finding", "printed_latex", "corrected_latex"),
        {"residual": (0.02, 1e-6)},
    ),
}
AGREES = "This run agrees with results/reference/"


def run(**ledgers: list[Row]) -> Row:
    differences = []
    for name, rows in ledgers.items():
        path = Path(f"results/reference/{name}.csv")
        differences += compare(name, rows, load(path) if path.exists() else [])
    if not differences:
        return {
            "statement": f"{AGREES}: the same verdicts and findings, values within a relative "
            "1e-7, and residuals of equations within 2% or 1e-6.\n"
        }
    lines = [f"This run DOES NOT agree with results/reference/: {len(differences)} differences."]
    return {"statement": "\n  ".join(lines + differences) + "\n"}


def compare(ledger: str, rows: list[Row], reference: list[Row]) -> list[str]:
    key, texts, numbers = COMPARISONS[ledger]
    ours, theirs = ({" ".join(row[k] for k in key): row for row in t} for t in (rows, reference))
    differences = [f"{name} is in only one of them" for name in sorted(ours.keys() ^ theirs.keys())]
    for name in sorted(ours.keys() & theirs.keys()):
        for column in (*texts, *numbers):
            new, old = ours[name][column], theirs[name].get(column, "")
            if new != old and not (column in numbers and _near(new, old, *numbers[column])):
                change = "differs" if column.endswith("latex") else f"is {new!r}, and was {old!r}"
                differences.append(f"{name}: {column} {change}")
    return differences


def _near(new: str, old: str, relative: float, absolute: float) -> bool:
    try:
        return math.isclose(float(new), float(old), rel_tol=relative, abs_tol=absolute)
    except ValueError:
        return False
