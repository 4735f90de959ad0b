"""How the workflow behaves when it is rerun, killed or given altered files."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from truncens.replication.artifact.run import run
from truncens.replication.jobs.sources import files_under
from truncens.replication.ledger.agreement import AGREES


def differing(ours, theirs):
    return sorted(
        name for name in ours.keys() | theirs.keys() if ours.get(name) != theirs.get(name)
    )


def planned(project, **environment):
    project.options["env"] |= environment
    return set(re.findall(r"^(\w+) +\d+$", project.succeeds("--dry-run"), re.MULTILINE)) - {"total"}


def test_printed_numbers_altered_by_half_a_per_cent_stop_the_run(project, capsys, monkeypatch):
    altered = {
        "harrell_sen.table-i.100_20_0.v_mu_x": ("harrell_sen/table-i.csv", "0.4621"),
        "iyer_singh.appendix.0.3_0.1_0.05.sigma11": ("iyer_singh/appendix.csv", "3.12425"),
    }
    before = project.claims()
    for name, (file, text) in altered.items():
        project.edit(f"data/printed/{file}", before[name]["printed"], text)
    monkeypatch.setenv("PYTHONPATH", str(project / "src"))
    assert run(project.folder, 1, ["verdicts"]) != 0
    output, after = capsys.readouterr().err, project.claims()
    assert output.startswith("error in rule verdicts (log: logs/verdicts.log): 2 discrepancies")
    for name, (_, text) in altered.items():
        assert before[name]["verdict"] in ("match", "close")
        assert (after[name]["verdict"], after[name]["reproduced"]) == (
            "differs",
            before[name]["reproduced"],
        )
        assert f"{name} is printed as {text}" in output


def test_a_killed_run_leaves_nothing_half_written_and_resumes(built, project):
    for name in ("simulation_1000_50.json", "simulation_20_10.json", "text.json"):
        (project / "results/harrell_sen" / name).unlink()
    targets = ["results/harrell_sen/text.json", "results/claims.csv"]
    command = project.command(*targets)
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
        **project.options,
    ) as process:
        next(line for line in process.stdout if " steps (" in line)
        os.killpg(process.pid, signal.SIGKILL)
    left, whole = project.results(), built.results()
    assert "harrell_sen/text.json" not in left
    assert all(whole[name] == left[name] for name in left)
    output = project.succeeds(*targets, cores=1)
    assert "agrees" not in output  # that statement is the earlier run's
    assert differing(project.results(), whole) == []


def test_what_else_reruns(project, tmp_path):
    assert planned(project) == set()
    (project / "results/book/errata.html").unlink()
    assert planned(project) == {"book", "crate", "all"}
    (tmp_path / "scipy-9.9.dist-info").mkdir()
    (tmp_path / "scipy-9.9.dist-info/METADATA").write_text("Name: scipy\nVersion: 9.9\n")
    source = str(project / "src")
    assert "lifsey_table" in planned(project, PYTHONPATH=os.pathsep.join([source, str(tmp_path)]))
    project.edit("src/truncens/replication/job.py", "import gc\n", "import gc  # edited\n")
    assert "lifsey_table" in planned(project, PYTHONPATH=source)


def test_an_edit_to_a_method_reruns_what_depends_on_it_and_no_more(project):
    project.edit("src/truncens/concomitant/power.py", "MAX_K = 100_000", "MAX_K = 100_001")
    rules = planned(project)
    assert rules >= {"harrell_sen_tables", "examples", "ledger", "book"}
    assert rules.isdisjoint({"lifsey_table", "iyer_singh_simulation", "coverage", "proofs"})


def test_another_seed_reruns_only_what_draws_random_numbers(project):
    project.edit("config/config.yaml", "seed: 20261220", "seed: 1")
    rules = planned(project)
    assert rules >= {"harrell_sen_simulation", "harrell_sen_equations", "tails", "book"}
    assert rules.isdisjoint({"proofs", "lifsey_equations", "saran_pushkarna_stability"})


def test_a_corrected_number_gets_its_verdict_from_its_own_papers_target(project):
    assert "Printed numbers: 9 differs" in project.succeeds("bhattacharyya")
    assert "Findings to revise" not in project.succeeds("lifsey")  # some of whose cells are lost
    project.edit("data/printed/bhattacharyya/case-ii.csv", "487.68", "495.68")
    output = project.succeeds("bhattacharyya")
    jobs = set(re.findall(r"^(\w+) +\d+$", output, re.MULTILINE))
    assert jobs == {"paper_ledger", "bhattacharyya", "total"}
    assert "Printed numbers: 8 differs" in output
    assert re.search(r"case-ii\.mu3: printed 495\.68, .*verdict (match|close)", output)
    assert "case-ii-third-mean, in data/findings/bhattacharyya.yaml, no longer applies\n" in output


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("config/config.yaml", "seed: ", "seed: x", "seed: 'x"),
        ("data/inputs/lifsey/inputs.yaml", "n: 75", "n: -75", "bushings.n"),
        ("data/equations/lifsey.yaml", "in_words: true", "in_words: 2", "symmetry of H2.in_words"),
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
    assert AGREES in project.succeeds("results/agreement.txt")


def test_snakemakes_report_has_the_captions(project):
    project.succeeds("--report", "report.html")
    assert "One row for each number that a paper prints" in (project / "report.html").read_text(
        encoding="utf-8"
    )


def test_files_saved_with_crlf_give_the_same_results(built, project):
    for name in files_under(project / "data", project / "book", project / "examples"):
        file = Path(name)
        saved = file.stat()
        file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
        os.utime(file, ns=(saved.st_atime_ns, saved.st_mtime_ns))  # to spare the long studies
    project.succeeds("--forcerun", "examples", "lifsey_example", "--rerun-triggers", "mtime")
    for name in ("claims.csv", "library/examples.json", "book/recipes.html", "book/lifsey.html"):
        assert project.results()[name] == built.results()[name], name


def test_a_job_that_fails_on_a_cluster_is_named_with_its_log_and_cause(project, tmp_path):
    project.edit("data/printed/lifsey/example.csv", ",", ",,")
    # The executor does not quote the interpreter's path, and would hang on an awkward one.
    (tmp_path / "environment").symlink_to(sys.prefix)
    python = tmp_path / "environment" / Path(sys.executable).relative_to(sys.prefix)
    remote = [
        "--executor",
        "cluster-generic",
        "--jobs",
        "1",
        "--seconds-between-status-checks",
        "1",
    ]
    submit = ["--cluster-generic-submit-cmd", "sh -c 'sh \"$0\" >/dev/null 2>&1; echo 1'"]
    _, *arguments = project.command(
        "results/claims.csv", *remote, *submit, "--rerun-triggers", "mtime"
    )
    done = subprocess.run(
        [python, *arguments], capture_output=True, text=True, timeout=300, **project.options
    )
    assert done.returncode != 0
    output = done.stdout + done.stderr
    assert re.search(r"Error in rule \w*ledger", output)
    assert re.search(r"log: logs/\w*ledger\.log", output)
    assert "data/printed/lifsey/example.csv" in output
