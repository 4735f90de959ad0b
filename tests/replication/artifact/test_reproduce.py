import subprocess
import sys
import tomllib
import zipfile
from functools import cache

import pytest
from project import ROOT, SMALLER, Project

from truncens import InputError
from truncens.replication.artifact import folder, reproduce
from truncens.replication.artifact.folder import FIRST_RELEASE, MARKER, SHIPPED, lay_out
from truncens.replication.artifact.merging import merge
from truncens.replication.environment import present
from truncens.replication.environment.lock_files import LOCKS

RULES = "workflow/rules/library.smk"


def test_a_users_files_and_edits_survive(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    lay_out(tmp_path)
    (tmp_path / "config/config.yaml").write_text("edited")
    (tmp_path / "Snakefile").unlink()
    lay_out(tmp_path)
    assert [(tmp_path / name).read_text() for name in ("notes.txt", "config/config.yaml")] == [
        "mine",
        "edited",
    ]
    assert (tmp_path / "Snakefile").read_bytes() == (ROOT / "Snakefile").read_bytes()


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("results", "already holds results"),
        ("Snakefile", "already holds Snakefile"),
        (MARKER, "workflow of version"),
    ],
)
def test_a_folder_in_other_use_is_left_as_it_is(tmp_path, name, cause):
    (tmp_path / name).write_text("mine")
    with pytest.raises(InputError, match=cause):
        lay_out(tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_the_wheel_ships_what_is_laid_out():
    build = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["build"]
    for_installer = {"pyproject.toml", *(lock.name for lock in LOCKS.values())}
    assert set(build["targets"]["wheel"]["force-include"]) == set(SHIPPED) | for_installer


@pytest.mark.parametrize(
    ("package", "version", "installs", "said"),
    [
        ("sympy", None, True, ""),
        ("jupyter-book", "2.1", True, ""),
        ("numpy", "2.0.1", False, "numpy 2.0.1 (the lock has 2."),
    ],
)
def test_packages_at_hand_are_used_if_they_suffice(
    package, version, installs, said, tmp_path, monkeypatch, capsys
):
    installed, done = present._installed, []
    monkeypatch.setattr(present, "_installed", lambda n: version if n == package else installed(n))
    monkeypatch.setattr(reproduce.installer, "install", lambda *_: done.append("install") or 0)
    monkeypatch.setattr(reproduce, "run", lambda *_, python="ours": done.append(python) or 0)
    assert reproduce.reproduce(tmp_path, 1) == 0
    assert done == (
        ["install", str(tmp_path / ".truncens-venv/bin/python")] if installs else ["ours"]
    )
    assert said in capsys.readouterr().out


@pytest.fixture(params=["0.1.0", "0.2.0", "0.3.0", "0.4.0"])
def version(request):
    return request.param


@pytest.fixture
def old(tmp_path, version):
    """A folder as that release laid it out, with edits to a setting, an input and the workflow."""
    project = Project(tmp_path / "l'été (2)")
    pinned = FIRST_RELEASE if version == "0.1.0" else ROOT / f"tests/released/{version}/folder.zip"
    with zipfile.ZipFile(pinned) as zipped:
        zipped.extractall(project.folder)
    (project / MARKER).write_text(version)
    for before, after in SMALLER.items():
        project.edit("config/config.yaml", before, after)
    # The fewest replicates, and another seed, must give no false discrepancy.
    project.edit("config/config.yaml", "replicates: 1000000", "replicates: 10000")
    project.edit("config/config.yaml", "seed: 20261220", "seed: 1")
    project.edit("data/inputs/saran_pushkarna/inputs.yaml", "largest_n: 10", "largest_n: 5")
    project.edit("Snakefile", "rule all:", "# mine\nrule all:")
    project.edit(RULES, "rule ", "# mine\nrule ")
    project.edit("LICENSE", "MIT License", "MIT License, mine")
    return project


def contents(project):
    files = (path for path in project.folder.rglob("*") if path.is_file())
    return {
        path.relative_to(project.folder).as_posix(): path.read_bytes()
        for path in files
        if path.suffix not in (".zip", ".lock")
    }


@pytest.mark.slow
def test_an_earlier_folder_upgrades_keeps_its_edits_and_builds_its_book(old, version):
    command = [sys.executable, "-m", "truncens", "reproduce", old.folder]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert f"before-upgrade/{version}/{RULES}" in done.stdout
    assert "# mine" in (old / f"before-upgrade/{version}/{RULES}").read_text()
    assert "# mine" in (old / f"before-upgrade/{version}/Snakefile").read_text()
    # An edited file stays in use if this release has not changed it.
    assert "mine" in (old / "LICENSE").read_text()
    assert "fit_replicates: 100\n" in (old / "config/config.yaml").read_text()
    assert max(int(row["n"]) for row in old.rows("saran_pushkarna/moments.csv")) == 5
    assert not (old / "workflow/scripts/step.py").exists()
    assert done.stdout.splitlines()[-1] == f"The book is at {old / 'results/book/index.html'}"
    assert (old / "results/book/index.html").is_file()


@pytest.mark.slow
def test_an_upgrade_that_is_killed_at_any_write_can_be_run_again(old, tmp_path, monkeypatch):
    whole, write = old.copy(tmp_path / "whole"), folder._write
    lay_out(whole.folder)

    def write_and_die(path, text):
        changes = not path.exists() or path.read_bytes() != text
        write(path, text)
        if changes:
            raise KeyboardInterrupt

    monkeypatch.setattr(folder, "_write", write_and_die)
    monkeypatch.setattr(folder, "_shipping", cache(folder._shipping))  # only to save time
    for _ in range(1000):
        try:
            lay_out(old.folder)
            break
        except KeyboardInterrupt:
            continue
    assert contents(old) == contents(whole)


def test_a_folder_of_a_later_release_is_left_as_it_is(tmp_path):
    (tmp_path / MARKER).write_text("0.10.0")
    with pytest.raises(InputError, match="install that version"):
        lay_out(tmp_path)


@pytest.mark.parametrize(
    ("mine", "theirs", "both"),
    [("aBc", "Abc", "ABc"), ("aBc", "aBcd", "aBcd"), ("ac", "abcd", "acd"), ("aBc", "aXc", None)],
)
def test_merging(mine, theirs, both):
    def text(letters):
        return letters and "".join(f"{letter}\n" for letter in letters).encode()

    assert merge(text("abc"), text(mine), text(theirs)) == text(both)
