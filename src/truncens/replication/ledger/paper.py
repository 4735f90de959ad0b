"""Writes one paper's two ledgers: each printed number and equation beside ours, with a verdict."""

import re

from truncens.replication.errors import DataError
from truncens.replication.files import Row, csv_text
from truncens.replication.ledger.findings import attach_findings
from truncens.replication.ledger.printed import read_exhibits, read_repairs
from truncens.replication.ledger.verdicts import judge

# A paper may print no number, and its ledger must still have a header.
CLAIM_COLUMNS = (
    *("id", "paper", "exhibit", "quantity", "printed", "reproduced", "best", "tolerance"),
    *("basis", "verdict", "finding", "cause", "source"),
)


def run(paper: str, records: list[Row]) -> Row:
    """`records` holds what the paper's studies computed."""
    claims, exhibits = _claims(paper, _merge(records, "claims"), _sources(records))
    checked = _merge(records, "equations")
    equations = _equations(paper, checked)
    index = {
        "paper": paper,
        "exhibits": exhibits,
        "repairs": read_repairs(paper),
        "findings": attach_findings(paper, claims, equations, checked),
        "examples": {label: row["example"] for label, row in checked.items() if "example" in row},
        "support": {
            label: {key: row.get(key) for key in ("proof", "simulated", "restates")}
            for label, row in checked.items()
        },
    }
    return {
        "claims": csv_text(list(claims.values()), CLAIM_COLUMNS),
        "equations": list(equations.values()),
        "index": index,
    }


def _sources(records: list[Row]) -> dict[str, str]:
    """The file that computes each claim. A record gives its study's `__name__` as its `module`."""
    return {
        name: f"src/{record['module'].replace('.', '/')}.py"
        for record in records
        if "module" in record
        for name in record.get("claims", {})
    }


def _merge(outputs: list[Row], part: str) -> Row:
    return {name: row for output in outputs for name, row in output.get(part, {}).items()}


def _claims(paper: str, computed: Row, sources: dict[str, str]) -> tuple[Row, Row]:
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
            "source": sources.get(cell.name, ""),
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
    """The column `proof`, in words."""
    proof = row.get("proof")
    if not proof:
        return ""
    if proof["only"]:
        return f"in part, {proof['only']}, by {proof['method']}"
    form = {"fails": " as corrected,", "illegible": " as reconstructed,"}.get(row["verdict"], "")
    return f"proved{form} by {proof['method']}"
