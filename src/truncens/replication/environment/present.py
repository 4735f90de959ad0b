"""Decides whether the running Python already has what the workflow needs, and in what versions."""

import sys
import tomllib
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement

from truncens import __version__
from truncens.replication.environment.installer import environment_of, is_checkout, python_at_hand
from truncens.replication.environment.lock_files import PYPROJECT, entries
from truncens.replication.environment.programs import program_in
from truncens.replication.environment.pythons import TO_FETCH


def _installed(package: str) -> str | None:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return None


def requirements() -> list[Requirement]:
    """What the library and its `replication` extra ask for."""
    project = tomllib.loads(PYPROJECT.read_text(encoding="utf-8"))["project"]
    wanted = project["dependencies"] + project["optional-dependencies"]["replication"]
    return [Requirement(text) for text in wanted]


def can_run(folder: Path) -> bool:
    """Whether this Python has truncens, and all that its `replication` extra asks for."""
    # A checkout's source is importable from any Python, which does not make it installed there.
    if is_checkout(folder) and _installed("truncens") != __version__:
        return False
    for requirement in requirements():
        version = _installed(requirement.name)
        if version is None or not requirement.specifier.contains(version, prereleases=True):
            return False
    return True


def locked_versions(python: str | None = None) -> dict[str, str]:
    """The lock's version of each package, for a version of Python or else for this one."""
    conditions = {"python_version": python, "python_full_version": f"{python}.0"} if python else {}
    versions = {}
    for entry in entries("jobs") + entries("snakemake"):
        requirement = Requirement(entry.partition("\\")[0])
        if requirement.marker is None or requirement.marker.evaluate(conditions):
            versions[requirement.name] = str(requirement.specifier).removeprefix("==")
    return versions


def departures_from_lock() -> list[str]:
    """Each required package whose installed version is not the lock's, in words."""
    locked = locked_versions()
    return [
        f"{name} {_installed(name)} (the lock has {locked[name]})"
        for name in (requirement.name for requirement in requirements())
        if _installed(name) != locked[name]
    ]


def python_for_jobs(folder: Path) -> str:
    """This Python if it can run them, and otherwise that of the folder's environment."""
    if can_run(folder):
        return sys.executable
    return str(program_in(environment_of(folder), "python").relative_to(folder))


def versions_for_jobs(folder: Path, *packages: str) -> dict[str, str]:
    """The versions that the jobs will find, even if nothing is installed yet."""
    if can_run(folder):
        return {name: metadata.version(name) for name in packages}
    python = python_at_hand(folder, keep=True)
    locked = locked_versions(python.version if python else TO_FETCH)
    return {name: locked[name] for name in packages}
