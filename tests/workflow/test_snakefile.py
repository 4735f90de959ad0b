"""The workflow, as someone who brings their own Snakemake meets it."""

import re
import subprocess
import sys

import pytest
from project import ROOT

from truncens.replication.artifact.run import run
from truncens.replication.files import load
from truncens.replication.folder_lock import BUSY, RUN, locked


def test_reading_the_workflow_needs_only_what_snakemake_brings():
    rules = "".join(path.read_text() for path in (ROOT / "workflow/rules").glob("*.smk"))
    imports = "\n".join(
        re.findall(r"^from truncens\S* import (?:\([^)]*\)|.*)", rules, re.MULTILINE)
    )
    code = f"""import sys, yaml, jsonschema, packaging.requirements
before = set(sys.modules)
{imports}
new = {{name.partition(".")[0] for name in set(sys.modules) - before}}
print(*new - sys.stdlib_module_names)"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["truncens"]


def test_an_older_snakemake_gets_one_sentence(monkeypatch):
    monkeypatch.setattr("snakemake.__version__", "8.29.3")
    with pytest.raises(SystemExit, match=r"^Snakemake 8.29.3 is older[^\n]*`make`[^\n]*$"):
        exec((ROOT / "Snakefile").read_text().partition("include:")[0], {})


def test_every_rule_is_described_and_every_command_is_short(built):
    listed = re.findall(r"^([a-z_0-9]+)( .*)?$", built.succeeds("--list-rules"), re.MULTILINE)
    assert len(listed) > 40
    assert [name for name, description in listed if len(description) < 12] == []
    plan = built.succeeds("--dry-run", "--forceall", "-p")
    commands = [line for line in plan.splitlines() if "-m truncens.replication.job" in line]
    assert len(commands) > 30
    assert max(map(len, commands)) < 4000


def test_the_printed_command_of_a_claims_source_runs_in_a_shell(built, project):
    source = built.claims()["lifsey.example.mu"]["source"]
    module = source.removeprefix("src/truncens/replication/").removesuffix(".py").replace("/", ".")
    plan = project.succeeds("--dry-run", "--forceall", "-p")
    (command,) = [line for line in plan.splitlines() if f"job {module} " in line]
    (project / "results/lifsey/example.json").unlink()
    # Without PYTHONPATH the job starts from the installed copy, and must move to the folder's own.
    project.edit(source, '"module": __name__', '"module": "edited"')
    subprocess.run(command.removeprefix("Shell command: "), shell=True, cwd=project.folder)
    ours, earlier = (load(folder / "results/lifsey/example.json") for folder in (project, built))
    assert ours == earlier | {"module": "edited"}


def test_every_claim_names_the_file_that_computes_it(built):
    for row in built.rows("claims.csv"):
        assert f"/papers/{row['paper']}/" in row["source"], row["id"]
        assert (ROOT / row["source"]).is_file()


def test_default_resources_never_replace_those_of_a_readers_profile(built, tmp_path):
    (tmp_path / "config.yaml").write_text("default-resources: {slurm_account: ours}")
    plan = ("lifsey_table", "--dry-run", "--force")
    assert "runtime=60" in built.succeeds(*plan)
    assert "slurm_account=ours" in built.succeeds(*plan, "--profile", str(tmp_path))


def test_a_papers_name_makes_its_results_and_no_others(built):
    plan = built.succeeds("lifsey", "--dry-run", "--forceall")
    made = set(re.findall(r"results/[\w/.]+", " ".join(re.findall("output: .*", plan))))
    its_own = {f"results/lifsey/{file.name}" for file in (built / "results/lifsey").iterdir()}
    assert made == its_own | {"results/platform.json"}


def test_a_second_run_is_refused_in_one_line_and_leaves_the_log_alone(project, capsys):
    (project / "logs/run.log").write_text("the first run's")
    with locked(project / RUN):
        assert run(project.folder, 1) == 1
        assert capsys.readouterr() == ("", f"{BUSY}\n")
        assert project.fails("verdicts", "--force").splitlines()[-1] == BUSY
    assert (project / "logs/run.log").read_text() == "the first run's"


def test_the_linter_asks_only_for_conda(built):
    wishes = set(re.findall(r"^ +\* (.*):$", built.fails("--lint"), re.MULTILINE))
    assert wishes == {"Specify a conda environment or container for each rule."}
