"""The folder wheels/, which lets an unpacked archive be installed with no network.

`make archive` writes it as a second zip. Wheels suit one platform and one version of Python, which
the folder's contents.json names.
"""

from __future__ import annotations

import json
import platform
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from truncens.replication.environment.lock_files import WHEELS_ONLY, requirement_files
from truncens.replication.environment.programs import Log

WHEELS = Path("wheels")
DEPOSITED_LOCKS = ["uv", "jobs", "snakemake", "article"]


class Contents(NamedTuple):
    platform: str
    python: str
    locks: list[str]


def this_platform() -> str:
    return f"{platform.system()} {platform.machine()}"


def contents_of(folder: Path) -> Contents | None:
    """What the wheels in `folder` are for, or None if it has none."""
    try:
        return Contents(**json.loads((folder / WHEELS / "contents.json").read_text("utf-8")))
    except (OSError, ValueError, TypeError):
        return None


def source_options(folder: Path, lock: str, python: str) -> list[str]:
    """The options that make pip or uv take a lock from wheels/, if its wheels are there."""
    contents = contents_of(folder)
    if contents is None or lock not in contents.locks:
        return []
    if (contents.platform, contents.python) != (this_platform(), python):
        return []
    return ["--no-index", "--find-links", (folder / WHEELS).as_uri()]


def download(folder: Path, target: Path) -> None:
    """Fill `target` with the wheels for this platform and Python, and say what they are for."""
    log = Log(folder)
    python = f"{sys.version_info.major}.{sys.version_info.minor}"
    for lock in DEPOSITED_LOCKS:
        options = ["--no-deps", "--require-hashes", *WHEELS_ONLY]
        options += source_options(folder, lock, python)
        with tempfile.TemporaryDirectory() as scratch:
            for version, file in requirement_files(lock, python, Path(scratch)).items():
                borrowed = [] if version == python else ["--python-version", version]
                arguments = ["--dest", str(target), *options, *borrowed, "-r", str(file)]
                if not log.pip(Path(sys.executable), "download", *arguments):
                    raise log.failure(f"The wheels of the {lock} lock could not be downloaded")
    contents = Contents(this_platform(), python, DEPOSITED_LOCKS)
    (target / "contents.json").write_text(json.dumps(contents._asdict()), encoding="utf-8")
