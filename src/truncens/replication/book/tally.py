"""The counts that the front page, the chapters, the README and the article all quote."""

from collections import Counter

from truncens.replication.files import Row

# In the order in which they are shown, with the words for each.
OUTCOMES = {
    "agree": "agree",
    "paper": "paper's fault",
    "cannot tell": "paper or scan",
    "unexplained": "unexplained",
    "scan": "misread in the scan",
    "unchecked": "cannot be checked",
}


def tally(claims: list[Row], equations: list[Row], findings: list[Row], papers: Row) -> Row:
    """For each paper, and for "all": how many numbers, and equations, have each outcome."""
    faults = {finding["id"]: finding["fault"] for finding in findings}
    kinds = {"numbers": claims, "equations": [e for e in equations if e["verdict"] != "definition"]}

    def outcome(row: Row) -> str:
        if row["verdict"] in ("differs", "fails"):
            return row.get("cause") or faults[row["finding"]]
        return "unchecked" if row["verdict"] in ("uncheckable", "illegible") else "agree"

    def counted(rows: list[Row]) -> Row:
        counts = Counter(map(outcome, rows))
        differ = len(rows) - counts["agree"] - counts["unchecked"]
        return {name: counts[name] for name in OUTCOMES} | {"differ": differ, "all": len(rows)}

    return {
        paper: {
            kind: counted([row for row in rows if paper in (row["paper"], "all")])
            for kind, rows in kinds.items()
        }
        for paper in (*papers, "all")
    }
