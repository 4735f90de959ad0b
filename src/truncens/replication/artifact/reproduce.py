"""`truncens reproduce`: lays the workflow out in a folder and runs it there."""

import os
import subprocess
import sys
from pathlib import Path

from truncens.errors import InputError
from truncens.replication.artifact.folder import lay_out


def reproduce(folder: str, cores: int) -> int:
    if cores < 1:
        raise InputError(f"--cores must be at least 1, not {cores}")
    target = Path(folder).expanduser().resolve()
    try:
        for line in lay_out(target):
            print(line, flush=True)
    except OSError as error:
        raise InputError(f"{error.filename or folder}: {error.strerror}") from None
    # The environment may not be activated, and -P keeps the folder's own files from being imported.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", os.defpath)])
    command = [sys.executable, "-P", "-m", "snakemake", "--cores", str(cores)]
    status = subprocess.run(command, cwd=target, env=os.environ | {"PATH": path}).returncode
    if status == 0:
        print(f"The book is at {target / 'results/book/index.html'}")
    return status
