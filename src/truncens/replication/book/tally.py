"""The counts that the front page, the chapters, the README and the article all quote."""

from collections import Counter

from truncens.replication.files import Row

# In the order in which they are shown, with the words for each.
OUTCOMES = {
    "agree": "agree",
    "paper": "the paper's error",
    "cannot tell": "paper's or scan's",
    "conjecture": "cause conjectured",
    "unexplained": "unexplained",
    "scan": "misread in the scan",
    "unchecked": "cannot be checked",
}

# The outcome of every other verdict than "differs" and "fails". A new verdict must be added here.
_WITHOUT_DISCREPANCY = {
    "match": "agree",
    "close": "agree",
    "consistent": "agree",
    "holds": "agree",
    "uncheckable": "unchecked",
    "illegible": "unchecked",
}

SUPPORT = ("proved", "proved in part", "restated", "checked numerically", "checked by simulation")


def support(row: Row) -> str:
    """What stands behind an equation, or behind its corrected or reconstructed form."""
    proof = row.get("proof")
    if proof:
        return "proved in part" if proof["only"] else "proved"
    if row["restates"]:
        return "restated"
    return "checked by simulation" if row["simulated"] else "checked numerically"


def outcome(index: Row, row: Row) -> str:
    """Which of the OUTCOMES a row of either ledger has."""
    if row["verdict"] == "fails":
        return next(found["fault"] for found in index["findings"] if found["id"] == row["finding"])
    if row.get("cause"):
        return row["cause"]
    return _WITHOUT_DISCREPANCY[row["verdict"]]


def tally(claims: list[Row], equations: list[Row], index: Row, papers: Row) -> Row:
    """For each paper, and for "all": how many numbers, and equations, have each outcome."""
    counts = {}
    for paper in (*papers, "all"):
        numbers = [row for row in claims if paper in (row["paper"], "all")]
        own = [row for row in equations if paper in (row["paper"], "all")]
        tested = [row for row in own if row["verdict"] in ("holds", "fails")]
        lost = [row for row in own if row["verdict"] == "illegible"]
        counts[paper] = {
            "numbers": _by_outcome(numbers, index, unjudged=("unchecked", "scan")),
            "equations": _by_outcome(tested + lost, index, unjudged=("unchecked",)),
            "support": _by_support(tested, index),
            "reconstructions": _by_support([row for row in lost if row["residual"]], index),
        }
    return counts


def _by_outcome(rows: list[Row], index: Row, unjudged: tuple[str, ...]) -> Row:
    """The count of each outcome, and three totals.

    `judged` is the total that every "so many of so many" quotes. It leaves out a misread number,
    which says nothing of the paper. A misread equation stays in, since we correct it and test it.
    """
    counts = Counter(outcome(index, row) for row in rows)
    checked = len(rows) - counts["unchecked"]
    return {name: counts[name] for name in OUTCOMES} | {
        "differ": checked - counts["agree"],
        "judged": len(rows) - sum(counts[name] for name in unjudged),
        "all": len(rows),
    }


def _by_support(equations: list[Row], index: Row) -> Row:
    found = Counter(support(index["support"][row["paper"]][row["equation"]]) for row in equations)
    return {name: found[name] for name in SUPPORT} | {"all": len(equations)}
