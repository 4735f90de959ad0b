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


SUPPORT = ("proved", "proved in part", "restated", "checked numerically", "checked by simulation")


def support(row: Row) -> str:
    """What stands behind an equation, or behind its corrected or reconstructed form."""
    if proof := row.get("proof"):
        return "proved in part" if proof["only"] else "proved"
    if row["restates"]:
        return "restated"
    return "checked by simulation" if row["simulated"] else "checked numerically"


def outcome(index: Row, row: Row) -> str:
    """Of a row of either ledger."""
    if row["verdict"] == "fails":
        return next(found["fault"] for found in index["findings"] if found["id"] == row["finding"])
    unchecked = row["verdict"] in ("uncheckable", "illegible")
    return row.get("cause") or ("unchecked" if unchecked else "agree")


def tally(claims: list[Row], equations: list[Row], index: Row, papers: Row) -> Row:
    """For each paper, and for "all": how many numbers, and equations, have each outcome."""
    kinds = {"numbers": claims, "equations": [e for e in equations if e["verdict"] != "definition"]}

    def counted(rows: list[Row]) -> Row:
        counts = Counter(outcome(index, row) for row in rows)
        differ = len(rows) - counts["agree"] - counts["unchecked"]
        judged = len(rows) - counts["scan"] - counts["unchecked"]
        totals = {"differ": differ, "judged": judged, "all": len(rows)}
        return {name: counts[name] for name in OUTCOMES} | totals

    def supported(paper: str, *verdicts: str) -> Row:
        found = [
            support(index["support"][row["paper"]][row["equation"]])
            for row in equations
            if paper in (row["paper"], "all") and row["verdict"] in verdicts
            if row["residual"] or row["verdict"] == "fails"
        ]
        return {name: found.count(name) for name in SUPPORT} | {"all": len(found)}

    return {
        paper: {
            kind: counted([row for row in rows if paper in (row["paper"], "all")])
            for kind, rows in kinds.items()
        }
        | {"support": supported(paper, "holds", "fails")}
        | {"reconstructions": supported(paper, "illegible")}
        for paper in (*papers, "all")
    }
