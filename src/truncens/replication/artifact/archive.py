"""`make archive`: a zip of source, results, book and checksums, and a zip of the locked wheels.

Unpacked in one place, the two rebuild everything with neither git nor a network.
"""

import hashlib
import sys
import tempfile
import zipfile
from pathlib import Path

from truncens import __version__
from truncens.replication.artifact.folder import SHIPPED
from truncens.replication.environment import wheels
from truncens.replication.environment.lock_files import LOCKS
from truncens.replication.environment.programs import SetUpError
from truncens.replication.jobs.sources import files_under
from truncens.whole_files import replacing

ROOT = f"truncens-{__version__}"
CONTENTS = (
    *SHIPPED,
    *(
        "src",
        "tests",
        "tools",
        "benchmarks",
        "docs",
        ".ci",
        ".github",
        ".gitignore",
        ".gitattributes",
    ),
    *("results/README.md", "results/reference"),
    *("Makefile", "pyproject.toml", "README.md", "CONTRIBUTING.md", "CHANGELOG.md"),
    *(lock.name for lock in LOCKS.values()),
)
# Left in results/, the outputs would look up to date, and `make` would recompute nothing.
DEPOSITED = "deposited"


def write_archive(target: Path) -> None:
    source = {name for name in CONTENTS if Path(name).is_file()} | {*files_under(*CONTENTS)}
    members = {name: Path(name) for name in sorted(source)}
    members |= {f"{DEPOSITED}/{name}": Path(name) for name in files_under("results")}
    _write_zip(target, members, "SHA256SUMS")


def write_wheels(target: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        wheels.download(Path.cwd(), Path(scratch))
        members = {f"{wheels.WHEELS}/{file.name}": file for file in sorted(Path(scratch).iterdir())}
        _write_zip(target, members, f"{wheels.WHEELS}/SHA256SUMS")


def _write_zip(target: Path, members: dict[str, Path], checksums: str) -> None:
    """Zip each file under its name, with a list of checksums that `sha256sum --check` reads."""
    lines = []
    with (
        replacing(target) as scratch,
        zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as zipped,
    ):
        for name, file in members.items():
            zipped.write(file, f"{ROOT}/{name}")
            lines.append(f"{hashlib.sha256(file.read_bytes()).hexdigest()}  {name}\n")
        zipped.writestr(f"{ROOT}/{checksums}", "".join(lines))


if __name__ == "__main__":
    try:
        write_archive(Path(f"dist/{ROOT}.zip"))
        print(f"Wrote dist/{ROOT}.zip", flush=True)
        write_wheels(Path(f"dist/{ROOT}-wheels.zip"))
    except SetUpError as error:
        sys.exit(str(error))
    python = f"{sys.version_info.major}.{sys.version_info.minor}"
    print(f"Wrote dist/{ROOT}-wheels.zip, for Python {python} on {wheels.this_platform()}")
