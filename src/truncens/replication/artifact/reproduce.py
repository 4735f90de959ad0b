"""`truncens reproduce`: lays the workflow out in a folder and runs it there."""

from pathlib import Path

from truncens.errors import InputError
from truncens.replication.artifact.folder import lay_out
from truncens.replication.artifact.run import run


def reproduce(folder: str, cores: int) -> int:
    if cores < 1:
        raise InputError(f"--cores must be at least 1, not {cores}")
    target = Path(folder).expanduser().resolve()
    try:
        for line in lay_out(target):
            print(line, flush=True)
    except OSError as error:
        raise InputError(f"{error.filename or folder}: {error.strerror}") from None
    return run(target, cores)
