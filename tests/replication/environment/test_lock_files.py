"""The locks hold what the project declares, and nothing that must be compiled."""

import re
import subprocess
from importlib import metadata

import pytest
from project import ROOT

from truncens.replication.environment import present
from truncens.replication.environment.lock_files import LOCKS, entries, requirement_files
from truncens.replication.environment.pythons import KNOWN


@pytest.mark.parametrize("lock", LOCKS)
def test_every_requirement_is_read_and_has_a_hash(lock):
    text = LOCKS[lock].read_text()
    assert "".join(entries(lock)) == text.partition("\n")[2]
    assert all("--hash=sha256:" in entry for entry in entries(lock))


@pytest.mark.parametrize("python", KNOWN)
def test_the_locks_satisfy_the_projects_requirements(python):
    locked = present.locked_versions(python)
    for requirement in present.requirements():
        assert locked[requirement.name] in requirement.specifier
    assert locked["numpy"].startswith("2.5" if python == "3.15" else "2.4")


@pytest.mark.parametrize(("python", "source"), [("3.12", "3.12"), ("3.15", "3.13")])
def test_only_immutables_is_borrowed_from_an_earlier_python(python, source, tmp_path):
    files = requirement_files("snakemake", python, tmp_path)
    assert set(files) == {python, source}
    assert "immutables==" in files[source].read_text()
    assert "\nsnakemake==" in files[python].read_text()


def test_snakemake_never_imports_the_dependency_that_the_lock_leaves_out():
    files = [file for file in metadata.files("snakemake") if file.suffix == ".py"]
    assert len(files) > 50
    assert [file for file in files if "connection_pool" in file.read_text("utf-8")] == []


def test_the_library_alone_needs_none_of_the_workflows_packages():
    needed = [text for text in metadata.requires("truncens") if "extra ==" not in text]
    names = {re.match(r"\w+", text)[0] for text in needed}
    assert names == {"numpy", "scipy", "matplotlib", "openpyxl", "packaging"}


def test_no_compiled_module_of_the_run_needs_a_system_library(program):
    """Beyond the C and C++ runtimes, and zlib, without which Python cannot install a wheel."""
    allowed = re.compile(r"lib(c|m|dl|rt|util|pthread|gcc_s|stdc\+\+|z)\.so")
    locks = "".join(
        (ROOT / f"requirements{x}.lock").read_text() for x in ("", "-snakemake", "-article")
    )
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
