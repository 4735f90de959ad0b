"""Finds a Python for which the lock has wheels: this one, one on PATH, or one that uv fetches."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from truncens.replication.environment.lock_files import LOCKS, WHEELS_ONLY
from truncens.replication.environment.programs import Log, SetUpError, program_in

KNOWN = ("3.11", "3.12", "3.13", "3.14", "3.15")
TO_FETCH = "3.13"  # the latest for which every locked package has wheels of its own
FETCHED = Path(".truncens-python")
PATIENCE = "10"  # seconds of silence from a server, after which we take it to be out of reach

# What we ask each candidate. In a virtual environment, the base is the Python that made it.
_ENQUIRY = """
import json, os, platform, sys, sysconfig
print(json.dumps([
    os.path.realpath(getattr(sys, "_base_executable", sys.executable)),
    "%d.%d" % sys.version_info[:2],
    platform.python_implementation() == "CPython"
    and sys.maxsize > 2**32
    and not sysconfig.get_config_var("Py_GIL_DISABLED"),
]))
"""


class Python(NamedTuple):
    executable: str
    version: str  # as in "3.11"
    is_standard: bool  # 64-bit CPython, and not its free-threaded build

    @property
    def is_known(self) -> bool:
        return self.is_standard and self.version in KNOWN


def describe(*command: str | Path) -> Python | None:
    """The Python that `command` starts, or None if it starts none."""
    try:
        answer = subprocess.run([*command, "-I", "-c", _ENQUIRY], capture_output=True, timeout=20)
        return Python(*json.loads(answer.stdout))
    except (OSError, ValueError, subprocess.TimeoutExpired):
        return None


def at_hand(executables: list[str], preferred: str | None = None) -> Python | None:
    """The first known Python among `executables` or on PATH, of the `preferred` version if any."""
    first = None
    for command in _candidates(executables):
        python = describe(*command)
        if python is None or not python.is_known:
            continue
        if preferred in (None, python.version):
            return python
        first = first or python
    return first


def _candidates(executables: list[str]) -> Iterator[list[str]]:
    for executable in executables:
        yield [executable]
    for name in [*(f"python{version}" for version in reversed(KNOWN)), "python3", "python"]:
        path = shutil.which(name)
        if path:
            yield [path]
    if os.name == "nt":
        for version in reversed(KNOWN):
            yield ["py", f"-{version}"]


def fetch(folder: Path) -> Python:
    """Have the locked uv download a known Python into `folder`, and change nothing outside it."""
    log = Log(folder)
    variables = {
        "UV_PYTHON_INSTALL_DIR": str(folder / FETCHED),
        "UV_HTTP_TIMEOUT": PATIENCE,
        "UV_HTTP_RETRIES": "1",
    }
    with tempfile.TemporaryDirectory() as scratch:
        uv = _temporary_uv(Path(scratch), log)
        if uv is not None:
            install = ["python", "install", "--no-bin", "--no-registry", TO_FETCH]
            log.succeeds(uv, *install, variables=variables)
    for place in ("*/bin/python3", "*/python.exe"):
        for executable in (folder / FETCHED).glob(place):
            python = describe(executable)
            if python is not None and python.is_known:
                return python
    raise SetUpError(
        f"Install Python {TO_FETCH}, or any standard 64-bit Python from {KNOWN[0]} to {KNOWN[-1]}, "
        "because the locked packages have no wheels for this Python and no other could be found "
        "or downloaded."
    )


def _temporary_uv(scratch: Path, log: Log) -> Path | None:
    """uv is not written in Python, so its wheel installs under any version."""
    if not log.succeeds(sys.executable, "-m", "venv", scratch):
        return None
    options = ["--require-hashes", *WHEELS_ONLY, "--timeout", PATIENCE, "--retries", "0"]
    if not log.pip(program_in(scratch, "python"), "install", *options, "-r", LOCKS["uv"]):
        return None
    return program_in(scratch, "uv")
