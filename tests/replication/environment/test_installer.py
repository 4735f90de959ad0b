"""`make` sets up, or says in one sentence why it cannot."""

import json
import shutil
import subprocess
import sys

import pytest
from project import ROOT

from truncens.replication.environment import installer, programs, pythons, wheels
from truncens.replication.environment.installer import Environment, install
from truncens.replication.environment.programs import Log, program_in
from truncens.replication.environment.pythons import Python

OURS = pythons.describe(sys.executable)


@pytest.fixture
def checkout(tmp_path):
    (tmp_path / "first/src/truncens").mkdir(parents=True)
    (tmp_path / "first/src/truncens/__init__.py").touch()
    return tmp_path / "first"


@pytest.fixture
def commands(monkeypatch):
    """Every command that the installer starts. None is run, but `venv` seems to make a Python."""
    started = []

    def pretend(self, *command, variables=None):
        started.append(" ".join(map(str, command)))
        if "--clear" in command:
            for name in ("python", "uv"):
                program_in(command[-1], name).parent.mkdir(parents=True, exist_ok=True)
                program_in(command[-1], name).touch()
            (command[-1] / "pyvenv.cfg").touch()
        return True

    monkeypatch.setattr(Log, "succeeds", pretend)
    monkeypatch.setattr(installer, "pip_settings", lambda python: {})
    return started


def test_what_is_no_python_gets_one_sentence(program, tmp_path):
    command = [program("make"), "-f", ROOT / "Makefile", "--no-print-directory", "PYTHON=false"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert "is not Python 3; install Python 3.13, or name one" in done.stderr.splitlines()[0]
    assert list(tmp_path.iterdir()) == []


def test_a_python_without_venv_is_told_so(checkout, monkeypatch, capsys):
    monkeypatch.setattr(Log, "succeeds", lambda *_: False)
    assert install(checkout, []) == 1
    assert "lacks the venv module" in capsys.readouterr().err


def test_it_installs_what_is_missing_and_rebuilds_after_a_move(checkout, commands, monkeypatch):
    steps = []
    monkeypatch.setattr(Environment, "install_lock", lambda self, lock: steps.append(lock))
    monkeypatch.setattr(Environment, "link_source", lambda self: steps.append("source"))

    def done(folder, *locks, base=OURS):
        steps.clear()
        commands.clear()
        Environment(folder, base).update(["jobs", *locks])
        is_new = any("--clear" in line for line in commands)
        return ["venv", *steps] if is_new else steps

    everything = ["venv", "jobs", "source"]
    assert done(checkout) == everything
    assert done(checkout, "test") == ["test"]
    assert done(checkout) == []
    moved = checkout.rename(checkout.with_name("second"))
    assert done(moved) == everything
    assert done(moved, base=OURS._replace(executable="another python")) == everything
    stamp = json.loads((moved / ".venv/installed").read_text())
    assert stamp["identity"]["python"][0] == "another python"


def test_only_hashed_wheels_are_installed_and_only_by_the_locked_uv(checkout, commands):
    Environment(checkout, Python("python", "3.15", True)).update(["uv", "jobs", "snakemake"])
    installs = [line for line in commands if " -r " in line]
    assert len(installs) == 4  # the borrowed package has one of its own
    for line in installs:
        assert line.startswith(str(checkout / ".venv"))
        assert "--require-hashes --only-binary :all:" in line


def test_a_folder_without_source_gets_a_copy_and_its_readers_venv_is_left_alone(tmp_path, commands):
    (tmp_path / ".venv").mkdir()
    assert install(tmp_path, []) == 0
    assert list((tmp_path / ".venv").iterdir()) == []
    copy = Environment(tmp_path, OURS).site_packages / "truncens"
    assert (copy / "fit.py").is_file()
    assert (copy / "_project/requirements.lock").is_file()


@pytest.mark.parametrize(("version", "offline"), [(OURS.version, True), ("3.10", False)])
def test_deposited_wheels_are_used_only_where_they_suit(checkout, commands, version, offline):
    (checkout / "wheels").mkdir()
    contents = {"platform": wheels.this_platform(), "python": version, "locks": ["jobs"]}
    (checkout / "wheels/contents.json").write_text(json.dumps(contents))
    Environment(checkout, OURS).update(["jobs", "test"])
    assert ["--no-index" in line for line in commands if " -r " in line] == [offline, False]


@pytest.mark.parametrize(
    "unknown", [Python("later", "3.16", True), Python("free-threaded", "3.14", False)]
)
def test_a_python_that_the_lock_does_not_know_gives_way_to_one_on_path(unknown, monkeypatch):
    known = Python("/usr/bin/python3.12", "3.12", True)
    monkeypatch.setattr(shutil, "which", {"python3.12": known.executable}.get)
    monkeypatch.setattr(pythons, "describe", {"ours": unknown, known.executable: known}.get)
    assert pythons.at_hand(["ours"]) == known


def test_with_no_known_python_and_no_download_it_says_what_to_install(
    checkout, commands, monkeypatch, capsys
):
    monkeypatch.setattr(pythons, "describe", lambda *_: Python("later", "3.16", True))
    assert install(checkout, []) == 1
    (sentence,) = capsys.readouterr().err.splitlines()
    assert sentence.startswith("Install Python 3.13, or any")
    assert any(" python install " in line for line in commands)
    assert not (checkout / ".venv").exists()


def test_uv_is_told_of_a_mirror_that_only_pips_own_file_names(tmp_path, monkeypatch):
    (tmp_path / "pip.conf").write_text("[global]\nindex-url = file:///mirror\n")
    monkeypatch.setenv("PIP_CONFIG_FILE", str(tmp_path / "pip.conf"))
    for name in ("PIP_INDEX_URL", "UV_INDEX_URL", "UV_DEFAULT_INDEX"):
        monkeypatch.delenv(name, raising=False)
    variables = programs.variables_for_uv(programs.pip_settings(sys.executable))
    assert variables["UV_DEFAULT_INDEX"] == "file:///mirror"


def test_the_projects_link_is_found_on_windows_too(checkout, commands):
    link = checkout / ".venv/Lib/site-packages/_truncens.pth"
    link.parent.mkdir(parents=True)
    link.touch()
    Environment(checkout, OURS).link_source()
    assert (link.parent / link.read_text().strip()).resolve() == checkout / "src"


def test_an_interrupted_install_ends_in_one_line(checkout, monkeypatch, capsys):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(subprocess, "call", interrupt)
    assert install(checkout, []) == 130
    assert capsys.readouterr().err.strip() == "Interrupted. Run it again to resume."
