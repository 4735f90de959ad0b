"""Writes the requirements*.lock files from pyproject.toml, and checks that they have wheels.

Run it as `.venv/bin/python tools/lock.py`, after any change to the dependencies.
"""

import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

from truncens.replication.environment.lock_files import LOCKS, WHEELS_ONLY, requirement_files
from truncens.replication.environment.pythons import KNOWN

UV = [sys.executable, "-m", "uv", "--quiet"]
# What `uv export` puts in each lock. Snakemake declares connection-pool but never imports it, and
# it has no wheel, so leaving it out means that nothing is ever built from source.
CONTENTS = {
    "jobs": "--no-default-groups --extra replication --group build --prune snakemake",
    "snakemake": "--only-group snakemake --prune connection-pool",
    "article": "--only-group article",
    "test": "--only-group dev --prune connection-pool",
    "uv": "--only-group uv",
}
PLATFORMS = (
    "x86_64-manylinux_2_28",
    "aarch64-manylinux_2_28",
    "x86_64-apple-darwin",
    "aarch64-apple-darwin",
    "x86_64-pc-windows-msvc",
)


def export(name: str) -> None:
    """uv.lock names the registry that it came from, so only this export of it is committed."""
    command = [*UV, "export", "--no-emit-project", "--no-header", *CONTENTS[name].split()]
    exported = subprocess.check_output(command, text=True)
    LOCKS[name].write_text(f"# Written by tools/lock.py.\n{exported}", newline="\n")


def lacks_wheels(name: str, python: str, platform: str) -> str:
    """uv's complaint if the lock cannot be installed there from wheels, and otherwise nothing."""
    complaints = ""
    with tempfile.TemporaryDirectory() as folder:
        for version, file in requirement_files(name, python, Path(folder)).items():
            command = [*UV, "pip", "install", "--dry-run", "--target", folder, "-r", str(file)]
            command += ["--no-deps", *WHEELS_ONLY]
            command += ["--python-version", version, "--python-platform", platform]
            complaints += subprocess.run(command, capture_output=True, text=True, cwd=folder).stderr
    return complaints


def main() -> int:
    for name in LOCKS:
        export(name)
    failures = 0
    for name, python, platform in product(LOCKS, KNOWN, PLATFORMS):
        complaints = lacks_wheels(name, python, platform)
        if complaints:
            print(f"{LOCKS[name].name}, Python {python}, {platform}:\n{complaints}")
            failures += 1
    print(f"{failures} combinations of lock, Python and platform lack a wheel.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
