"""`truncens reproduce`: lays the workflow out in a folder and runs it there."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from truncens import __version__
from truncens.errors import InputError
from truncens.pipeline.files import replacing
from truncens.pipeline.sources import PACKAGE

# The same list is under force-include in pyproject.toml.
SHIPPED = (
    "Snakefile",
    "workflow",
    "profiles",
    "config",
    "data",
    "book",
    "examples",
    "results/reference",
    "CITATION.cff",
    "LICENSE",
)
WRITTEN = ("results", "logs", ".snakemake")
MARKER = ".truncens-version"


def reproduce(folder: str, cores: int) -> int:
    if cores < 1:
        raise InputError(f"--cores must be at least 1, not {cores}")
    target = Path(folder).expanduser().resolve()
    try:
        lay_out(target)
    except OSError as error:
        raise InputError(f"{error.filename or folder}: {error.strerror}") from None
    # The environment may not be activated, and -P keeps the folder's own files from being imported.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", os.defpath)])
    command = [sys.executable, "-P", "-m", "snakemake", "--cores", str(cores)]
    status = subprocess.run(command, cwd=target, env=os.environ | {"PATH": path}).returncode
    if status == 0:
        print(f"The book is at {target / 'results/book/index.html'}")
    return status


def lay_out(target: Path) -> None:
    """Copy in what is missing. No existing file is replaced, so a user's edits survive."""
    marker = target / MARKER
    if not marker.exists():
        taken = [name for name in (*SHIPPED, *WRITTEN) if os.path.lexists(target / name)]
        if taken:
            raise InputError(
                f"{target} already holds {', '.join(taken)}, which the replication would write; "
                "choose a new folder"
            )
        with replacing(marker) as scratch:
            scratch.write_text(__version__)
    if (version := marker.read_text().strip()) != __version__:
        raise InputError(
            f"{target} holds the workflow of version {version}, and this is {__version__}. It is "
            "left as it is; choose a new folder"
        )
    project = PACKAGE / "_project" if (PACKAGE / "_project").is_dir() else PACKAGE.parents[1]
    for name in SHIPPED:
        for file in [project / name, *(project / name).rglob("*")]:
            copy = target / file.relative_to(project)
            if file.is_file() and file.suffix != ".pyc" and not os.path.lexists(copy):
                with replacing(copy) as scratch:
                    shutil.copyfile(file, scratch)
