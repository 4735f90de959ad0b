"""`truncens reproduce`: lays the workflow out in a folder and runs it there."""

from pathlib import Path

from truncens.errors import InputError
from truncens.replication.artifact.folder import lay_out
from truncens.replication.artifact.run import run
from truncens.replication.environment import installer, present


def reproduce(folder: str, cores: int) -> int:
    """Use the packages at hand if they suffice, and otherwise install the lock into `folder`."""
    if cores < 1:
        raise InputError(f"--cores must be at least 1, not {cores}")
    target = Path(folder).expanduser().resolve()
    try:
        for line in lay_out(target):
            print(line, flush=True)
    except OSError as error:
        raise InputError(f"{error.filename or folder}: {error.strerror}") from None
    if present.can_run(target):
        departures = present.departures_from_lock()
        if departures:
            print(f"Using the installed packages, with {', '.join(departures)}.", flush=True)
        return run(target, cores)
    status = installer.install(target, ["snakemake"])
    if status != 0:
        return status
    return run(target, cores, python=str(target / present.python_for_jobs(target)))
