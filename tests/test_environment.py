"""`make` sets up, or says in one sentence why it cannot."""

import json
import os
import re
import runpy
import subprocess
import sys
from functools import partial
from importlib import metadata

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


def test_a_package_that_cannot_be_compiled_gets_one_sentence(tool, monkeypatch):
    def failing(*command):
        with tool["LOG"].open("a", encoding="utf-8") as log:
            log.write("  × Failed to build `immutables==0.21`\n")

    monkeypatch.setenv("CC", "no-such-compiler")
    tool.update(find_uv=lambda: "uv", succeeds=failing)
    with pytest.raises(SystemExit, match=r"^immutables must be compiled[^\n]*gcc[^\n]*$"):
        tool["install"]("requirements.lock")


def test_uv_is_told_of_a_mirror_that_only_pips_own_file_names(tool, tmp_path, monkeypatch):
    (tmp_path / "pip.conf").write_text("[global]\nindex-url = file:///mirror\n")
    settings = {"PIP_CONFIG_FILE": str(tmp_path / "pip.conf"), "PATH": ""}
    monkeypatch.setattr(os, "environ", os.environ.copy())
    for name in ("PIP_INDEX_URL", "UV_INDEX_URL", "UV_DEFAULT_INDEX"):
        os.environ.pop(name, None)
    run = partial(subprocess.run, env=settings)
    monkeypatch.setattr(subprocess, "run", run)
    tool.update(PYTHON=sys.executable, pip=lambda *_: True)
    tool["find_uv"]()
    assert os.environ["UV_DEFAULT_INDEX"] == "file:///mirror"


def test_no_compiled_module_of_the_run_needs_a_system_library(program):
    """Beyond the C and C++ runtimes, and zlib, without which Python cannot install a wheel."""
    allowed = re.compile(r"lib(c|m|dl|rt|util|pthread|gcc_s|stdc\+\+|z)\.so")
    locks = "".join((ROOT / f"requirements{x}.lock").read_text() for x in ("", "-article"))
    locked = {name.replace("_", "-") for name in re.findall(r"^([\w-]+)==", locks, re.MULTILINE)}
    modules = [
        str(file.locate())
        for package in metadata.distributions()
        if package.name.lower().replace("_", "-") in locked
        for file in package.files or ()
        if file.name.endswith(".so") and not file.name.startswith("lib")
    ]
    assert any("scipy" in module for module in modules)
    listed = subprocess.run([program("ldd"), *modules], capture_output=True, text=True).stdout
    needed = re.findall(r"^\t(\S+) => (.*)", listed, re.MULTILINE)
    outside = {name for name, place in needed if "site-packages" not in place}
    assert "libc.so.6" in outside
    assert [name for name in outside if not allowed.match(name)] == []


def test_the_projects_link_is_found_on_windows_too(tool, tmp_path):
    link = tmp_path / "Lib/site-packages/_truncens.pth"
    link.parent.mkdir(parents=True)
    link.touch()
    assert tool["project_links"](tmp_path) == [link]


def test_an_interrupted_install_ends_in_one_line(tool, monkeypatch, capsys):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(subprocess, "call", interrupt)
    monkeypatch.setattr(sys, "argv", ["environment.py"])
    with pytest.raises(SystemExit, match="130"):
        runpy.run_path(str(ROOT / "tools/environment.py"), run_name="__main__")
    assert capsys.readouterr().err.strip() == "Interrupted. Run it again to resume."
