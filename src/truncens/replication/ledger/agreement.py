"""Compares this run's ledgers and simulated coverage with the copies in results/reference/."""

import math
import re
from pathlib import Path
from typing import NamedTuple

from truncens.replication.files import Row, load


class Tolerance(NamedTuple):
    relative: float
    absolute: float


class Comparison(NamedTuple):
    """How one ledger is compared. The tolerances allow for another machine's rounding, no more."""

    key: tuple[str, ...]  # the columns that name a row
    texts: tuple[str, ...]  # the columns that must be the same text
    numbers: dict[str, Tolerance]


COMPARISONS = {
    "claims": Comparison(
        key=("id",),
        texts=("printed", "verdict", "finding", "cause"),
        numbers={"reproduced": Tolerance(1e-7, 1e-12), "best": Tolerance(1e-7, 1e-12)},
    ),
    "equations": Comparison(
        key=("paper", "equation"),
        texts=("verdict", "finding", "printed_latex", "corrected_latex", "proof", "domain"),
        numbers={"residual": Tolerance(0.02, 1e-6)},
    ),
    # Rounding may move a sample that lies on the very edge: two in 2,000 are allowed. That is
    # 0.1 of a percentage point, and the bound lies just above it so that exactly two will pass.
    "coverage": Comparison(
        key=("design", "quantity", "measure"), texts=(), numbers={"rate": Tolerance(0, 0.0011)}
    ),
}
AGREES = "This run agrees with results/reference/"
DISAGREES = "This run DOES NOT agree with results/reference/"


def run(simulations: list[list[Row]], replicates: int, platform: Row, **ledgers: list[Row]) -> Row:
    coverage = _rates(simulations, replicates)
    stream_note = _stream_note(platform)
    differences = []
    for name, rows in ledgers.items():
        differences += compare(name, rows, _reference(name), same_draws=not stream_note)
    if stream_note:
        return {"coverage": coverage, "statement": _with_other_draws(stream_note, differences)}

    reference = _reference("coverage")
    if reference and reference[0]["fit_replicates"] != str(replicates):
        simulated = "no comparison of simulated coverage, as fit_replicates differs"
    else:
        simulated = "simulated coverage within 0.1 of a percentage point"
        differences += compare("coverage", coverage, reference)
    if differences:
        count = f"{DISAGREES}: {len(differences)} differences."
        return {"coverage": coverage, "statement": "\n  ".join([count, *differences]) + "\n"}
    return {
        "coverage": coverage,
        "statement": f"{AGREES}: the same verdicts and findings, values within a relative 1e-7, "
        f"residuals of equations within 2% or 1e-6, and {simulated}.\n",
    }


def _reference(name: str) -> list[Row]:
    path = Path(f"results/reference/{name}.csv")
    return load(path) if path.exists() else []


def _stream_note(platform: Row) -> str:
    """Says so if this numpy draws other random numbers than the reference's did."""
    path = Path("results/reference/platform.json")
    reference = load(path) if path.exists() else platform
    if reference["random_stream"] == platform["random_stream"]:
        return ""
    return (
        f"numpy {platform['numpy']} draws other random numbers from a seed than the reference's "
        f"numpy {reference['numpy']} did"
    )


def _with_other_draws(cause: str, differences: list[str]) -> str:
    opening = f"{DISAGREES} in its simulated values, because {cause}."
    if not differences:
        return f"{opening} Everything else agrees, including the findings on simulated figures.\n"
    count = f"{opening} That may also explain these {len(differences)} further differences."
    return "\n  ".join([count, *differences]) + "\n"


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


def compare(
    ledger: str, rows: list[Row], reference: list[Row], same_draws: bool = True
) -> list[str]:
    """Each difference in words. Without the `same_draws`, what the draws affect is passed over."""
    key, texts, numbers = COMPARISONS[ledger]
    ours = {" ".join(row[part] for part in key): row for row in rows}
    theirs = {" ".join(row[part] for part in key): row for row in reference}
    differences = [f"{name} is in only one of them" for name in sorted(ours.keys() ^ theirs.keys())]
    for name in sorted(ours.keys() & theirs.keys()):
        for column in (*texts, *numbers):
            new = ours[name][column]
            old = theirs[name].get(column, "")
            if new == old or (column in numbers and _near(new, old, *numbers[column])):
                continue
            if not same_draws and _depends_on_draws(theirs[name], column):
                continue
            change = "differs" if column.endswith("latex") else f"is {new!r}, and was {old!r}"
            differences.append(f"{name}: {column} {change}")
    return differences


def _depends_on_draws(row: Row, column: str) -> bool:
    """Whether a cell is simulated. The ledgers say so only in words, under `basis` or `check`."""
    if "Monte Carlo" in row.get("basis", ""):
        return column in ("reproduced", "best", "verdict")
    return column == "residual" and "simulat" in row["check"]


def _near(new: str, old: str, relative: float, absolute: float) -> bool:
    try:
        return math.isclose(float(new), float(old), rel_tol=relative, abs_tol=absolute)
    except ValueError:
        return False
