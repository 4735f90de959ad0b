"""Chooses the jobs' Python: Snakemake's own if it holds this release, and otherwise .venv's."""

import os
import re
import sys
from importlib import metadata
from pathlib import Path

from truncens import __version__

_VENV = Path(".venv/Scripts/python.exe" if os.name == "nt" else ".venv/bin/python")


def _holds_the_project() -> bool:
    if not Path("tools/environment.py").exists():  # a folder made by `truncens reproduce`
        return True
    try:
        return metadata.version("truncens") == __version__
    except metadata.PackageNotFoundError:
        return False


def for_jobs() -> str:
    return sys.executable if _holds_the_project() else str(_VENV)


def for_installer() -> str:
    """An environment keeps the Python that it has, as it does under `make`."""
    return str(_VENV) if _VENV.exists() and Path(".venv/installed").exists() else sys.executable


def versions_for_jobs(*packages: str) -> dict[str, str]:
    """The versions that the jobs will find, even if nothing is installed yet."""
    if _holds_the_project():
        return {name: metadata.version(name) for name in packages}
    lock = Path("requirements.lock").read_text(encoding="utf-8")
    locked = dict(re.findall(r"^([\w-]+)==(\S+)", lock, re.MULTILINE))
    return {name: locked[name] for name in packages}
