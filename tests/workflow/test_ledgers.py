"""What a whole run must leave behind."""

import hashlib
import json
import re
from collections import Counter
from decimal import Decimal

import pytest
from project import ROOT
from rocrate.rocrate import ROCrate

from truncens.replication.ledger.agreement import AGREES


def test_every_paper_has_its_printed_results(built):
    claims = built.claims().values()
    scanned = [row for row in claims if row["id"].startswith("lifsey.table-i.")]
    counts = Counter(row["paper"] for row in claims)
    counts["lifsey"] -= len(scanned)
    assert len(scanned) >= 1200
    assert counts >= Counter(lifsey=15, iyer_singh=455, bhattacharyya=14, harrell_sen=309)


def test_each_verdict_can_be_redone_from_its_row(built):
    for row in built.claims().values():
        assert row["basis"]
        if row["verdict"] != "uncheckable":
            gap = abs(Decimal(row["printed"]) - Decimal(row["reproduced"]))
            assert (gap > Decimal(row["tolerance"])) == (row["verdict"] == "differs"), row
        assert row["finding"] or row["verdict"] != "differs"


def test_best_is_filled_where_the_method_is_wrong_or_approximate(built):
    parts = (
        "iyer_singh.appendix",
        "iyer_singh.example",
        "bhattacharyya.",
        "_moment",
        "lifsey.example.se_",
    )
    rows = [row for name, row in built.claims().items() if any(part in name for part in parts)]
    assert len(rows) > 500
    assert all(row["best"] for row in rows)


def sections(*lengths):
    return [f"{i}.{j}" for i, length in enumerate(lengths, 1) for j in range(1, length + 1)]


@pytest.mark.parametrize(
    ("paper", "numbers"),
    [
        ("lifsey", range(1, 39)),
        ("iyer_singh", [*(f"2.b.{i}" for i in range(1, 8)), *sections(0, 0, 9)]),
        ("bhattacharyya", range(1, 20)),
        ("saran_pushkarna", sections(8, 10, 3, 10, 15, 2)),
        ("harrell_sen", sections(2, 4, 7, 24, 12, 15)),
    ],
)
def test_no_numbered_equation_lacks_a_row(built, paper, numbers):
    rows = [row for row in built.rows("equations.csv") if row["paper"] == paper]
    assert set(map(str, numbers)) <= {row["equation"] for row in rows}
    assert all(row["finding"] for row in rows if row["verdict"] == "fails")


def test_the_run_agrees_with_the_committed_ledgers(built):
    assert (built / "results/agreement.txt").read_text().startswith(AGREES)


def test_the_crate_holds_the_checksum_of_every_result(built):
    recorded = {e.id: e["sha256"] for e in ROCrate(built / "results").data_entities}
    assert recorded.keys() >= {
        name for name in built.results() if not name.startswith("reference/")
    }
    for name, checksum in recorded.items():
        assert hashlib.sha256((built / "results" / name).read_bytes()).hexdigest() == checksum


def test_the_crate_and_the_book_take_in_the_article(project):
    project.succeeds("article")
    recorded = {e.id: e["sha256"] for e in ROCrate(project / "results").data_entities}
    assert recorded["article.pdf"] == recorded["book/article.pdf"]
    pages = re.findall(rb"/Type ?/Page\b", (project / "results/article.pdf").read_bytes())
    assert 0 < len(pages) <= 12
    for name, checksum in recorded.items():
        assert hashlib.sha256((project / "results" / name).read_bytes()).hexdigest() == checksum
    assert "Nothing to be done" in project.succeeds()


def test_the_crate_names_its_workflow_and_author_as_the_specification_asks(built):
    crate = ROCrate(built / "results")
    workflow = crate.root_dataset["mentions"]["instrument"]
    assert set(workflow.type) == {"File", "SoftwareSourceCode", "ComputationalWorkflow"}
    assert workflow["programmingLanguage"].type == "ComputerLanguage"
    assert crate.version == "1.3"
    assert all(software["url"] for software in workflow["softwareRequirements"])
    assert [author["name"] for author in crate.root_dataset["author"]] == [
        "The truncens contributors"
    ]


def test_the_corrected_information_is_the_one_that_simulation_supports(built):
    evidence = built.evidence("iyer_singh")
    assert evidence["largest_z"]["corrected"] < 4 < evidence["largest_z"]["as_printed"]


def test_the_readme_repeats_this_runs_headline_figures(built):
    readme = " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())
    counts = {paper: both["numbers"] for paper, both in built.evidence("overview").items()}
    iyer = built.evidence("iyer_singh")
    low, high = iyer["variance_error"]
    plans = json.loads((built / "results/harrell_sen/tables.json").read_text())["planning"][1:]
    for phrase in (
        "{agree} of the {judged} legible estimates".format(**counts["bhattacharyya"]),
        f"{iyer['variance_median']:.0%} off",
        f"{-low:.0%} too small or {high:.0%} too large",
        "{:.0%} to {:.0%}".format(plans[0]["one_moment"], plans[-1]["one_moment"]),
        f"about n = {built.evidence('saran_pushkarna')['sums_fail_by']} ",
    ):
        assert phrase in readme
    exhibits = (built / "results/exhibits.md").read_text(encoding="utf-8")
    assert exhibits == (ROOT / "results/reference/exhibits.md").read_text(encoding="utf-8")
    headings = [name.lower().replace(" ", "-") for name in re.findall("(?m)^## (.*)", exhibits)]
    assert re.findall(r"exhibits.md#([\w-]+)", readme) == headings != []
    picture = "results/%s/overview_scorecard.svg"
    texts = [
        re.findall("<!-- (.*?) -->", (built / (picture % f)).read_text("utf-8"))
        for f in ("figures", "reference")
    ]
    assert texts[0] == texts[1] != []


def test_every_tested_equation_is_shown_and_every_discrepancy_has_a_cause(built):
    for row in built.rows("equations.csv"):
        assert row["printed_latex"] or row["verdict"] not in ("holds", "fails")
        assert bool(row["corrected_latex"]) == (row["verdict"] == "fails")
    assert all(
        bool(row["cause"]) == (row["verdict"] == "differs") for row in built.claims().values()
    )


def test_the_corrected_appendix_follows_from_the_formulas_shown(built):
    assert (
        json.loads((built / "results/iyer_singh/appendix.json").read_text())["second_route"] < 1e-9
    )


def test_most_equations_are_proved_and_so_is_every_identity_that_we_blame_on_a_paper(built):
    rows = [row for row in built.rows("equations.csv") if row["verdict"] in ("holds", "fails")]
    assert list(rows[0])[-2:] == ["proof", "domain"]
    assert all(row["domain"] for row in rows)
    assert all(re.match("$|proved |in part", row["proof"]) for row in rows)
    assert sum(row["proof"].startswith("proved") for row in rows) >= 130
    restated = {
        "lifsey": "6|18|38",
        "iyer_singh": "2.b.1",
        "saran_pushkarna": "1.3|4.4|4.9|5.1|4.10 at r = 1",
        "harrell_sen": "3.2|3.7|4.2|4.21|6.7|6.10|6.11|footnote, last equality|"
        "bounds for X free of ρ",
    }
    proofs = {(row["paper"], row["equation"]): row["proof"] for row in rows}
    assert [proofs[p, x] for p, labels in restated.items() for x in labels.split("|")] == [""] * 18
    findings = json.loads((built / "results/ledger.json").read_text("utf-8"))["findings"]
    blamed = {finding["id"] for finding in findings if finding["fault"] == "paper"}
    unproved = [
        row["equation"]
        for row in rows
        if row["verdict"] == "fails"
        and row["finding"] in blamed
        and not row["proof"].startswith("proved")
    ]
    assert unproved == ["footnote, largest withdrawal"]  # a bound, proved for the first stage
