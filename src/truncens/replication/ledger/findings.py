"""Reads a paper's findings from data/findings/, and ties them to rows of the ledgers."""

from fnmatch import filter as matching
from pathlib import Path

from truncens.replication.files import DataError, Row, read_csv, read_yaml


def attach_findings(paper: str, claims: dict[str, Row], equations: dict[str, Row]) -> list[Row]:
    """Fill the `finding` column of the rows, which are keyed by name, and return the findings.

    A discrepancy must be named outright under `explains`. The patterns under `discusses` never
    reach a row that differs, so no old finding can swallow a new discrepancy.
    """
    path = f"data/findings/{paper}.yaml"
    findings = read_yaml(path, "findings") if Path(path).exists() else []
    for finding in findings:
        finding["paper"] = paper
        for pattern in finding.get("discusses", []):
            names = matching(claims, pattern)
            if not names:
                raise DataError(f"{path}: {finding['id']}: discusses: nothing matches {pattern}")
            for name in names:
                if claims[name]["verdict"] != "differs":
                    claims[name]["finding"] = finding["id"]
    for finding in findings:
        if listing := finding.get("explains_listed_in"):
            rows = read_csv(f"data/findings/{listing}", ["claim", "finding"]).values()
            finding["explains"] = [row["claim"] for row in rows if row["finding"] == finding["id"]]
        for field, ledger in (("explains", claims), ("equations", equations)):
            for name in finding.get(field, []):
                if name not in ledger:
                    raise DataError(f"{path}: {finding['id']}: {field}: there is no row {name}")
                ledger[name]["finding"] = finding["id"]
    return findings
