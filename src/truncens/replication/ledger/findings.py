"""Reads a paper's findings from data/findings/, and ties them to rows of the ledgers."""

from fnmatch import filter as matching
from pathlib import Path

from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_csv, read_yaml


def attach_findings(
    paper: str, claims: dict[str, Row], equations: dict[str, Row], checked: dict[str, Row]
) -> list[Row]:
    """Fill in `finding` and `cause` on the rows, which are keyed by name, and return the findings.

    A discrepancy must be named outright: a number under `explains`, and an equation by its
    corrections, which `checked` holds. The patterns under `discusses` never
    fill in a row that differs, so no old finding can swallow a new discrepancy.
    """
    path = f"data/findings/{paper}.yaml"
    findings = read_yaml(path, "findings") if Path(path).exists() else []
    for finding in findings:
        finding["paper"] = paper
        finding["discussed"] = []
        for pattern in finding.get("discusses", []):
            names = matching(claims, pattern)
            if not names:
                raise DataError(f"{path}: {finding['id']}: discusses: nothing matches {pattern}")
            if finding.get("only_where_corrected"):
                names = [name for name in names if claims[name]["best"]]
            finding["discussed"] += names
            for name in names:
                if claims[name]["verdict"] != "differs":
                    claims[name]["finding"] = finding["id"]
    _add_corrected_equations(paper, findings, checked)
    for finding in reversed(findings):  # an equation with two findings goes to the first
        listing = finding.get("explains_listed_in")
        if listing:
            rows = read_csv(f"data/findings/{listing}", ["claim", "finding"]).values()
            finding["explains"] = [row["claim"] for row in rows if row["finding"] == finding["id"]]
        for field, ledger in (("explains", claims), ("equations", equations)):
            for name in finding.get(field, []):
                if name not in ledger:
                    raise DataError(f"{path}: {finding['id']}: {field}: there is no row {name}")
                ledger[name]["finding"] = finding["id"]
                if ledger[name]["verdict"] == "differs":
                    unexplained = finding["class"] == "unexplained"
                    ledger[name]["cause"] = "unexplained" if unexplained else finding["fault"]
        _require_evidence(path, finding, checked)
    return findings


def _add_corrected_equations(paper: str, findings: list[Row], checked: dict[str, Row]) -> None:
    by_id = {finding["id"]: finding for finding in findings}
    for label, row in checked.items():
        for name in (correction["finding"] for correction in row["corrections"]):
            if name not in by_id:
                raise DataError(f"data/equations/{paper}.yaml: {label}: there is no finding {name}")
            if label not in by_id[name].setdefault("equations", []):
                by_id[name]["equations"].append(label)


def _require_evidence(path: str, finding: Row, checked: dict[str, Row]) -> None:
    """Blame takes two independent computations, and any other finding takes one.

    Each entry under `evidence` counts as one. So does each route against which all the finding's
    equations were checked.
    """
    routes = [len(checked[label].get("routes", [])) for label in finding.get("equations", [])]
    computations = len(finding.get("evidence", [])) + min(routes, default=0)
    needed = 2 if finding["class"] in ("misprint", "error in the paper") else 1
    if computations < needed:
        raise DataError(
            f"{path}: {finding['id']}: evidence: too little; a finding takes one computation, and "
            "blame takes two"
        )
