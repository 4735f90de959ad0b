"""Makes a folder's virtual environment from the locks, or brings it up to date.

A stamp in the environment records each step once it is done. So a second call installs nothing, and
an interrupted install resumes.
"""

from __future__ import annotations

import hashlib
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from truncens.replication.environment import pythons, wheels
from truncens.replication.environment.lock_files import (
    LOCKS,
    PACKAGE,
    PYPROJECT,
    WHEELS_ONLY,
    requirement_files,
)
from truncens.replication.environment.programs import (
    Log,
    SetUpError,
    pip_settings,
    program_in,
    variables_for_uv,
)
from truncens.replication.folder_lock import SET_UP, BusyError, locked


def is_checkout(folder: Path) -> bool:
    """Whether `folder` has the source. One made by `truncens reproduce` does not."""
    return (folder / "src/truncens/__init__.py").exists()


def environment_of(folder: Path) -> Path:
    """A reader may have a .venv of their own in the folder given to `truncens reproduce`."""
    return folder / (".venv" if is_checkout(folder) else ".truncens-venv")


def python_at_hand(folder: Path, keep: bool) -> pythons.Python | None:
    """The Python that the installer will use, or None if it must fetch one.

    With `keep`, an environment that exists keeps its Python in preference to the running one.
    """
    running = sys.executable
    existing = str(program_in(environment_of(folder), "python"))
    first = [existing, running] if keep else [running, existing]
    deposited = wheels.contents_of(folder)
    if deposited is not None and deposited.platform == wheels.this_platform():
        return pythons.at_hand(first, preferred=deposited.python)
    return pythons.at_hand(first)


def install(folder: Path, extras: Sequence[str], keep: bool = True) -> int:
    """Install the jobs' lock, the locks named in `extras`, and truncens itself.

    Returns an exit status, having said what went wrong.
    """
    try:
        for name in extras:
            if name not in LOCKS:
                raise SetUpError(f"There is no lock named {name}; choose from {', '.join(LOCKS)}")
        with locked(folder / SET_UP):
            base = python_at_hand(folder, keep) or pythons.fetch(folder)
            Environment(folder, base).update(["uv", "jobs", *extras])
    except (SetUpError, BusyError) as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("\nInterrupted. Run it again to resume.", file=sys.stderr)
        return 130
    return 0


class Environment:
    """The virtual environment of `folder`, made from the Python `base`."""

    def __init__(self, folder: Path, base: pythons.Python) -> None:
        self.folder = folder
        self.base = base
        self.path = environment_of(folder)
        self.python = program_in(self.path, "python")
        self.stamp = self.path / "installed"
        self.log = Log(folder)

    def update(self, locks: Sequence[str]) -> None:
        # An environment's scripts hold its path, so one that was moved or copied is made again.
        identity = {"folder": str(self.folder), "python": [self.base.executable, self.base.version]}
        if self._steps_done().get("identity") != identity:
            self.create()
            self.stamp.write_text(json.dumps({"identity": identity}))
        for lock in locks:
            self._once(lock, [LOCKS[lock]], partial(self.install_lock, lock))
        if is_checkout(self.folder):
            self._once("truncens", [PYPROJECT, PACKAGE / "__init__.py"], self.link_source)
        else:
            self._once("truncens", sorted(PACKAGE.rglob("*.py")), self.copy_package)

    def _steps_done(self) -> dict[str, Any]:
        try:
            return json.loads(self.stamp.read_text()) if self.python.exists() else {}
        except (OSError, ValueError):
            return {}

    def _once(self, name: str, files: Sequence[Path], step: Callable[[], None]) -> None:
        """Take a step, unless it has been taken since `files` last changed."""
        digest = hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()
        done = self._steps_done()
        if done.get(name) != digest:
            step()
            self.stamp.write_text(json.dumps({**done, name: digest}))

    def create(self) -> None:
        base = self.base.executable
        if not self.log.succeeds(base, "-I", "-c", "import venv, ensurepip"):
            raise SetUpError(
                f"{base} lacks the venv module; install it (on Debian, python3-venv) or name "
                "another, as in: make PYTHON=python3.13"
            )
        is_environment = (self.path / "pyvenv.cfg").exists()
        has_files = self.path.exists() and any(self.path.iterdir())
        if self.path.is_symlink() or (has_files and not is_environment):
            raise SetUpError(f"{self.path} is not an environment that we can rebuild; move it away")
        print(f"Making the environment {self.path.name}, on Python {self.base.version}", flush=True)
        deposited = wheels.contents_of(self.folder)
        if deposited and not wheels.source_options(self.folder, "jobs", self.base.version):
            print(
                f"{wheels.WHEELS}/ is for Python {deposited.python} on {deposited.platform}, "
                "so the packages will be downloaded",
                flush=True,
            )
        if not self.log.succeeds(base, "-I", "-m", "venv", "--clear", self.path):
            raise self.log.failure("The environment could not be made")

    def install_lock(self, lock: str) -> None:
        print(f"Installing from {LOCKS[lock].name}", flush=True)
        options = ["--no-deps", "--require-hashes", *WHEELS_ONLY]
        options += wheels.source_options(self.folder, lock, self.base.version)
        with tempfile.TemporaryDirectory() as scratch:
            for version, file in requirement_files(lock, self.base.version, Path(scratch)).items():
                arguments = [*options, "-r", str(file)]
                if version == self.base.version:
                    installed = self._uv("--compile-bytecode", *arguments) or self._pip(*arguments)
                else:  # pip takes another Python's wheel only into a folder that we name
                    place = ["--upgrade", "--target", str(self.site_packages)]
                    installed = self._pip("--python-version", version, *place, *arguments)
                # uv only saves time, so pip can do without it.
                if not installed and lock != "uv":
                    raise self.log.failure(f"{LOCKS[lock].name} could not be installed from wheels")

    def link_source(self) -> None:
        """An editable install, so that the jobs run the checkout's code as it stands."""
        arguments = ["--no-deps", "--no-build-isolation", "--editable", str(self.folder)]
        if not (self._uv(*arguments) or self._pip(*arguments)):
            raise self.log.failure("truncens could not be installed")
        # Python reads this path in the locale's encoding, so it must not hold the folder's name.
        for link in self.site_packages.glob("*truncens*.pth"):
            link.write_text(os.path.relpath(self.folder / "src", link.parent) + "\n")
        self.log.succeeds(self.python, "-m", "compileall", "-q", self.folder / "src")

    def copy_package(self) -> None:
        """Give the environment the very truncens that is running, wherever that came from."""
        copy = self.site_packages / "truncens"
        shutil.rmtree(copy, ignore_errors=True)
        shutil.copytree(PACKAGE, copy, ignore=shutil.ignore_patterns("__pycache__"))
        (copy / "_project").mkdir(exist_ok=True)
        for file in [PYPROJECT, *LOCKS.values()]:
            shutil.copy2(file, copy / "_project")
        self.log.succeeds(self.python, "-m", "compileall", "-q", copy)

    @property
    def site_packages(self) -> Path:
        on_windows = self.path / "Lib/site-packages"
        if on_windows.is_dir():
            return on_windows
        return self.path / f"lib/python{self.base.version}/site-packages"

    @cached_property
    def _pip_settings(self) -> dict[str, str]:
        return pip_settings(self.python)

    def _pip(self, *arguments: str) -> bool:
        return self.log.pip(self.python, "install", *arguments)

    def _uv(self, *arguments: str) -> bool:
        """Install with the locked uv, and never another, unless pip is set to use no index."""
        uv = program_in(self.path, "uv")
        no_index = self._pip_settings.get("no-index", "").lower() in ("1", "true", "yes", "on")
        if no_index or not uv.exists():
            return False
        command = ["pip", "install", "--python", str(self.python), *arguments]
        return self.log.succeeds(uv, *command, variables=variables_for_uv(self._pip_settings))
