"""Compares this run's ledgers and simulated coverage with the copies in results/reference/."""

import math
import re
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
        ("verdict", "finding", "printed_latex", "corrected_latex", "proof", "domain"),
        {"residual": (0.02, 1e-6)},
    ),
    # Rounding may move a sample that lies on the very edge: two in 2,000 are allowed.
    "coverage": (("design", "quantity", "measure"), (), {"rate": (0, 0.0011)}),
}
AGREES = "This run agrees with results/reference/"


def run(simulations: list[list[Row]], replicates: int, **ledgers: list[Row]) -> Row:
    ledgers["coverage"] = coverage = _rates(simulations, replicates)
    differences, simulated = [], "simulated coverage within 0.1 of a percentage point"
    for name, rows in ledgers.items():
        path = Path(f"results/reference/{name}.csv")
        reference = load(path) if path.exists() else []
        if reference and reference[0].get("fit_replicates", str(replicates)) != str(replicates):
            simulated = "no comparison of simulated coverage, as fit_replicates differs"
        else:
            differences += compare(name, rows, reference)
    if differences:
        count = f"This run DOES NOT agree with results/reference/: {len(differences)} differences."
        return {"coverage": coverage, "statement": "\n  ".join([count, *differences]) + "\n"}
    return {
        "coverage": coverage,
        "statement": f"{AGREES}: the same verdicts and findings, values within a relative 1e-7, "
        f"residuals of equations within 2% or 1e-6, and {simulated}.\n",
    }


def _rates(simulations: list[list[Row]], replicates: int) -> list[Row]:
    """Every rate that the page on intervals shows, one to a row."""
    return [
        {
            "design": row["design"],
            "quantity": row.get("parameter") or f"{row['quantity']}, {row['limit']} limit",
            "measure": measure,
            "rate": f"{float(rate):.5f}",
            "fit_replicates": str(replicates),
        }
        for table in simulations
        for row in table
        for measure, rate in row.items()
        if rate and re.fullmatch("(wald|profile|adjusted)(_below|_above)?", measure)
    ]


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
