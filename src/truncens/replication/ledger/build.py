"""The step that writes results/claims.csv and results/equations.csv."""

import re
from collections import Counter

from truncens.replication.errors import DataError
from truncens.replication.files import Row
from truncens.replication.ledger.findings import attach_findings
from truncens.replication.ledger.printed import read_exhibits, read_repairs
from truncens.replication.ledger.verdicts import judge


def run(**records: list[Row]) -> Row:
    """`records` holds, for each paper, what its studies computed."""
    claims: list[Row] = []
    equations: list[Row] = []
    index: Row = {"exhibits": {}, "repairs": {}, "findings": [], "examples": {}, "support": {}}
    for paper, outputs in records.items():
        paper_claims, index["exhibits"][paper] = _claims(paper, _merge(outputs, "claims"))
        checked = _merge(outputs, "equations")
        paper_equations = _equations(paper, checked)
        index["findings"] += attach_findings(paper, paper_claims, paper_equations, checked)
        index["repairs"][paper] = read_repairs(paper)
        index["support"][paper] = {
            label: {key: row.get(key) for key in ("proof", "simulated", "restates")}
            for label, row in checked.items()
        }
        index["examples"] |= {
            f"{paper}.{label}": row["example"] for label, row in checked.items() if "example" in row
        }
        claims += paper_claims.values()
        equations += paper_equations.values()
    for name, count in Counter(finding["id"] for finding in index["findings"]).items():
        if count > 1:
            raise DataError(f"data/findings: id: {name} is used twice")
    index["findings"].sort(key=lambda finding: finding["rank"])
    return {"claims": claims, "equations": equations, "index": index}


def _merge(outputs: list[Row], part: str) -> Row:
    return {name: row for output in outputs for name, row in output.get(part, {}).items()}


def _claims(paper: str, computed: Row) -> tuple[Row, Row]:
    cells, exhibits = read_exhibits(paper)
    rows = {}
    for cell in cells:
        if cell.name not in computed:
            raise DataError(f"{cell.place}: no study computes {paper}.{cell.name}")
        rows[cell.name] = {
            "id": f"{paper}.{cell.name}",
            "paper": paper,
            "exhibit": cell.exhibit,
            "quantity": cell.quantity,
            "printed": cell.printed,
            **judge(cell.printed, computed[cell.name]),
            "finding": "",
            "cause": "",
        }
    # Nor may a number leave the ledger by being deleted from its file.
    for name in computed:
        exhibit = exhibits.get(name.partition(".")[0], {"file": f"data/printed/{paper}"})
        if name not in rows and not exhibit.get("partial"):
            raise DataError(f"{exhibit['file']}: the printed value of {paper}.{name} is missing")
    return rows, exhibits


def _equations(paper: str, checked: Row) -> Row:
    def order(name: str) -> list[tuple[int, int]]:
        """Numbered equations in their order, and then the rest as they were checked."""
        if not re.fullmatch(r"\d[\w.]*", name):
            return [(2, 0)]
        return [(0, int(part)) if part.isdigit() else (1, 0) for part in name.split(".")]

    return {
        name: {
            "paper": paper,
            "equation": name,
            "check": checked[name]["check"],
            "residual": f"{checked[name]['residual']:.3g}" if "residual" in checked[name] else "",
            "verdict": checked[name]["verdict"],
            "finding": "",
            "printed_latex": checked[name]["printed_latex"],
            "corrected_latex": checked[name].get("corrected_latex", ""),
            "proof": _proof(checked[name]),
            "domain": checked[name].get("domain", ""),
        }
        for name in sorted(checked, key=order)
        if checked[name]["verdict"] != "own"  # the ledger lists what the papers say
    }


def _proof(row: Row) -> str:
    if not (proof := row.get("proof")):
        return ""
    if proof["only"]:
        return f"in part, {proof['only']}, by {proof['method']}"
    form = {"fails": " as corrected,", "illegible": " as reconstructed,"}.get(row["verdict"], "")
    return f"proved{form} by {proof['method']}"
