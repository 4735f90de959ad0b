"""Runs pip and uv for the installer, with their output in the folder's logs/install.log."""

from __future__ import annotations

import os
import re
import subprocess
import tempfile
from pathlib import Path

LOG = Path("logs/install.log")


class SetUpError(Exception):
    """The environment cannot be made. The message says what to do."""


def program_in(environment: Path, name: str) -> Path:
    """Where a virtual environment keeps the program `name`."""
    if os.name == "nt":
        return environment / "Scripts" / f"{name}.exe"
    return environment / "bin" / name


class Log:
    """Runs commands quietly, and keeps what they say in case one fails."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / LOG

    def succeeds(self, *command: str | Path, variables: dict[str, str] | None = None) -> bool:
        self.path.parent.mkdir(exist_ok=True)
        # Within the project, uv would apply the settings in pyproject.toml on top of the lock.
        with self.path.open("ab") as log, tempfile.TemporaryDirectory() as elsewhere:
            status = subprocess.call(
                command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                cwd=elsewhere,
                env={**os.environ, **(variables or {})},
            )
        return status == 0

    def pip(self, python: Path, *arguments: str | Path) -> bool:
        return self.succeeds(python, "-m", "pip", "--disable-pip-version-check", *arguments)

    def failure(self, what: str) -> SetUpError:
        last_lines = self.path.read_text(encoding="utf-8", errors="replace").splitlines()[-5:]
        return SetUpError("\n".join([*last_lines, f"{what}; see {self.path}"]))


def pip_settings(python: Path) -> dict[str, str]:
    """The settings as `pip install` sees them. `pip config get` would miss the system's file."""
    listing = subprocess.run([python, "-m", "pip", "config", "list"], capture_output=True)
    text = listing.stdout.decode(errors="replace")
    settings: dict[str, str] = {}
    for section in ("global", "install", ":env:"):  # each overrides the one before
        settings.update(re.findall(rf"^{section}\.([\w-]+)='(.*)'", text, re.MULTILINE))
    return settings


def variables_for_uv(settings: dict[str, str]) -> dict[str, str]:
    """uv does not read pip's settings, so tell it of a mirror or certificate that they name."""
    variables = {}
    if "index-url" in settings and not {"UV_INDEX_URL", "UV_DEFAULT_INDEX"} & set(os.environ):
        variables["UV_DEFAULT_INDEX"] = settings["index-url"]
    if "cert" in settings and "SSL_CERT_FILE" not in os.environ:
        variables["SSL_CERT_FILE"] = settings["cert"]
    return variables
