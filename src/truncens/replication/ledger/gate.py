"""Stops the workflow at a discrepancy that no finding discusses.

This is a step of its own because Snakemake deletes the outputs of a job that fails, and the
ledger must still be there to be read.
"""

from collections import Counter

from truncens.replication.errors import DataError
from truncens.replication.files import Row


def undiscussed(claims: list[Row], equations: list[Row]) -> list[str]:
    """Each discrepancy that has no finding, in words."""
    return [
        f"{row['id']} is printed as {row['printed']} but reproduced as {row['reproduced']}"
        for row in claims
        if row["verdict"] == "differs" and not row["finding"]
    ] + [
        f"{row['paper']}, equation {row['equation']} fails"
        for row in equations
        if row["verdict"] == "fails" and not row["finding"]
    ]


def run(claims: list[Row], equations: list[Row]) -> Row:
    open_rows = undiscussed(claims, equations)
    if open_rows:
        raise DataError(
            f"{len(open_rows)} discrepancies have no finding in data/findings/:\n  "
            + "\n  ".join(open_rows)
        )
    counts = Counter((row["paper"], row["verdict"]) for row in claims + equations)
    scorecard = [
        {"paper": paper, "verdict": verdict, "count": count}
        for (paper, verdict), count in sorted(counts.items())
    ]
    return {"scorecard": scorecard}
