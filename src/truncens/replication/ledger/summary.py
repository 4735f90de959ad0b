"""What `snakemake <paper>` prints: the paper's counts, and what an edit has changed."""

from collections import Counter
from pathlib import Path

from truncens.replication.files import Row, load
from truncens.replication.ledger.gate import undiscussed

MOST_LINES = 20  # of each kind


def run(claims: list[Row], equations: list[Row], index: Row) -> Row:
    paper = index["paper"]
    lines = [
        f"Verdicts on {paper}, from results/{paper}/claims.csv and equations.csv",
        f"  Printed numbers: {_counts(claims)}",
        f"  Equations: {_counts(equations)}",
        *_section("Changed from results/reference/", changed_verdicts(claims, equations)),
        *_section("Findings to revise", lapsed_findings(claims, index)),
        *_section("Discrepancies that need a finding", undiscussed(claims, equations)),
    ]
    print("\n".join(lines))
    return {}


def _counts(rows: list[Row]) -> str:
    counts = Counter(row["verdict"] for row in rows).most_common()
    return ", ".join(f"{count:,} {verdict}" for verdict, count in counts) or "none"


def _section(heading: str, lines: list[str]) -> list[str]:
    if not lines:
        return []
    shown = [f"  {line}" for line in lines[:MOST_LINES]]
    if len(lines) > MOST_LINES:
        shown.append(f"  ... and {len(lines) - MOST_LINES:,} more")
    return [f"{heading}:", *shown]


def _reference(ledger: str) -> list[Row]:
    path = Path(f"results/reference/{ledger}.csv")
    return load(path) if path.exists() else []


def changed_verdicts(claims: list[Row], equations: list[Row]) -> list[str]:
    """Each row whose printed number or verdict is not the reference's."""
    lines = []
    earlier = {row["id"]: row for row in _reference("claims")}
    for row in claims:
        old = earlier.get(row["id"], row)
        if (old["printed"], old["verdict"]) != (row["printed"], row["verdict"]):
            lines.append(
                f"{row['id']}: printed {row['printed'] or '?'}, reproduced {row['reproduced']}, "
                f"verdict {row['verdict']} (the reference has {old['printed'] or '?'}, "
                f"{old['verdict']})"
            )
    earlier = {f"{row['paper']} {row['equation']}": row for row in _reference("equations")}
    for row in equations:
        old = earlier.get(f"{row['paper']} {row['equation']}", row)
        if old["verdict"] != row["verdict"]:
            lines.append(
                f"equation {row['equation']}: verdict {row['verdict']} "
                f"(the reference has {old['verdict']})"
            )
    return lines


def lapsed_findings(claims: list[Row], index: Row) -> list[str]:
    """Each finding that explains a number which now agrees."""
    verdicts = {row["id"].partition(".")[2]: row["verdict"] for row in claims}
    lines = []
    for finding in index["findings"]:
        explained = finding.get("explains", [])
        lapsed = [name for name in explained if verdicts[name] not in ("differs", "uncheckable")]
        if lapsed:
            extent = "" if lapsed == explained else f" to {', '.join(lapsed)}"
            file = f"data/findings/{index['paper']}.yaml"
            lines.append(f"{finding['id']}, in {file}, no longer applies{extent}")
    return lines
