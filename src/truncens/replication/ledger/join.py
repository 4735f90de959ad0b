"""Joins the papers' ledgers into results/claims.csv and results/equations.csv."""

from collections import Counter

from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_text


def run(indexes: list[Row]) -> Row:
    """`indexes` has each paper's ledger.json, from `ledger.paper`."""
    findings = [finding for index in indexes for finding in index["findings"]]
    for name, count in Counter(finding["id"] for finding in findings).items():
        if count > 1:
            raise DataError(f"data/findings: id: {name} is used twice")
    whole: Row = {"findings": sorted(findings, key=lambda finding: finding["rank"])}
    for part in ("exhibits", "repairs", "support"):
        whole[part] = {index["paper"]: index[part] for index in indexes}
    whole["examples"] = {
        f"{index['paper']}.{label}": example
        for index in indexes
        for label, example in index["examples"].items()
    }
    papers = [index["paper"] for index in indexes]
    return {
        "claims": _joined([f"results/{paper}/claims.csv" for paper in papers]),
        "equations": _joined([f"results/{paper}/equations.csv" for paper in papers]),
        "index": whole,
    }


def _joined(paths: list[str]) -> str:
    """The CSV files one after another, under the header that they share."""
    header = read_text(paths[0]).partition("\n")[0]
    bodies = [read_text(path).partition("\n")[2] for path in paths]
    return f"{header}\n{''.join(bodies)}"
