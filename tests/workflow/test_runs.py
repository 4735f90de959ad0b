"""How the workflow behaves when it is rerun, killed or given altered files."""

import os
import re
import signal
import subprocess

import pytest
from project import Project


def differing(ours, theirs):
    return sorted(
        name for name in ours.keys() | theirs.keys() if ours.get(name) != theirs.get(name)
    )


@pytest.mark.parametrize(
    ("file", "name", "printed", "altered"),
    [
        ("harrell_sen/table-i.csv", "harrell_sen.table-i.100_20_0.v_mu_x", "0.4598", "0.4621"),
        (
            "iyer_singh/appendix.csv",
            "iyer_singh.appendix.0.3_0.1_0.05.sigma11",
            "3.10871",
            "3.12425",
        ),
    ],
)
def test_a_printed_number_altered_by_half_a_per_cent_stops_the_run(
    project, file, name, printed, altered
):
    before = project.claims()[name]
    project.edit(f"data/printed/{file}", printed, altered)
    output = project.fails()
    after = project.claims()[name]
    assert before["verdict"] in ("match", "close")
    assert (after["printed"], after["verdict"], after["reproduced"]) == (
        altered,
        "differs",
        before["reproduced"],
    )
    assert f"{name} is printed as {altered}" in output


def test_results_are_identical_on_one_core_and_four(built, tmp_path):
    serial = Project.fresh(tmp_path / "serial")
    serial.succeeds(cores=1)
    assert differing(serial.results(), built.results()) == []


def test_a_killed_run_leaves_nothing_half_written_and_resumes(built, project):
    for name in ("harrell_sen/simulation_1000_50.json", "harrell_sen/simulation_20_10.json"):
        (project / "results" / name).unlink()
    (project / "results/harrell_sen/text.json").unlink()
    command = project.command()
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, text=True, start_new_session=True, **project.options
    ) as run:
        next(line for line in run.stderr if line.startswith("Finished job"))
        os.killpg(run.pid, signal.SIGKILL)
    left, whole = project.results(), built.results()
    assert "harrell_sen/text.json" not in left
    assert all(whole[name] == left[name] for name in left)
    project.succeeds()
    assert differing(project.results(), whole) == []


def test_an_edit_to_a_method_reruns_what_depends_on_it_and_no_more(project):
    assert "Nothing to be done" in project.succeeds("--dry-run")
    project.edit("src/truncens/power.py", "MAX_K = 100_000", "MAX_K = 100_001")
    planned = set(
        re.findall(r"^(?:local)?rule (\w+):", project.succeeds("--dry-run"), re.MULTILINE)
    )
    assert planned >= {"harrell_sen_tables", "examples", "ledger", "book"}
    assert planned.isdisjoint({"lifsey_table", "iyer_singh_simulation", "coverage_censored"})


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("config/config.yaml", "seed: ", "seed: x", "seed: 'x"),
        (
            "config/config.yaml",
            "replicates: 1000000",
            "replicates: 2000000000",
            "replicates: 2000000000 is greater",
        ),
        ("data/inputs/lifsey/inputs.yaml", "n: 75", "n: -75", "bushings.n"),
        ("data/printed/harrell_sen/table-i.csv", "0.4598", "0.45q8", "line 7, column v_mu_x"),
        ("data/printed/harrell_sen/table-i.csv", "0.4598", "", "100_20_0.v_mu_x is missing"),
        (
            "data/printed/iyer_singh/sample.csv",
            "nu1,",
            "nu3,",
            "no study computes iyer_singh.sample.nu3",
        ),
        ("data/findings/lifsey.yaml", "class: misprint", "class: typo", "1.class"),
    ],
)
def test_a_malformed_file_stops_the_run_with_its_name_and_field(project, file, old, new, message):
    project.edit(file, old, new)
    output = project.fails("results/claims.csv")
    assert re.search(f"{re.escape(file)}.*{re.escape(message)}", output), output


def test_only_its_own_target_refreshes_the_reference(project):
    project.edit("results/reference/claims.csv", ",match,", ",close,")
    assert "DOES NOT agree" in project.succeeds("results/agreement.txt")
    assert project.rows("reference/claims.csv") != project.rows("claims.csv")
    project.succeeds("reference")
    assert project.rows("reference/claims.csv") == project.rows("claims.csv")


def test_snakemakes_report_has_the_captions(project):
    project.succeeds("--report", "report.html")
    assert "One row for each number that a paper prints" in (project / "report.html").read_text(
        encoding="utf-8"
    )
