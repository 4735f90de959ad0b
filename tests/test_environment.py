"""`make` sets up, or says in one sentence why it cannot."""

import json
import runpy
import subprocess

import pytest
from project import ROOT


def test_an_old_python_gets_one_sentence(program, tmp_path):
    command = [program("make"), "-f", ROOT / "Makefile", "--no-print-directory", "PYTHON=false"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert "older than Python 3.11; name another" in done.stderr.splitlines()[0]
    assert list(tmp_path.iterdir()) == []


@pytest.fixture
def tool(tmp_path, monkeypatch):
    (tmp_path / "first").mkdir()
    monkeypatch.chdir(tmp_path / "first")
    for name in ("requirements.lock", "requirements-test.lock", "pyproject.toml"):
        (tmp_path / "first" / name).write_text(name)
    return runpy.run_path(str(ROOT / "tools/environment.py"))["main"].__globals__


def test_a_python_without_venv_is_told_so(tool):
    tool["find_spec"] = lambda name: name != "ensurepip"
    with pytest.raises(SystemExit, match="lacks the venv module"):
        tool["main"]([])


def test_it_installs_what_is_missing_and_rebuilds_after_a_move(tool, tmp_path, monkeypatch):
    def create():
        steps.append("venv")
        (tool["VENV"] / "bin").mkdir(parents=True, exist_ok=True)
        (tool["VENV"] / "bin/python").touch()

    def done(*extras):
        steps.clear()
        tool["main"](extras)
        return steps

    steps, everything = [], ["venv", "requirements.lock", "pyproject.toml"]
    tool.update(create=create, install=steps.append)
    assert done() == everything
    assert done("test") == ["requirements-test.lock"]
    assert done() == []
    monkeypatch.chdir((tmp_path / "first").rename(tmp_path / "second"))
    assert done() == everything
    tool["BASE"] = "another python"
    assert done() == everything
    assert json.loads(tool["STAMP"].read_text())["python"][0] == "another python"
