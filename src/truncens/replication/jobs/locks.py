"""Keeps two runs out of one folder. A lock ends with its process, however that ends."""

import sys
from pathlib import Path
from typing import BinaryIO

# Snakemake holds the first. Whoever writes the run's log, or installs, holds the second.
RUN, SET_UP = Path(".snakemake/run.lock"), Path(".snakemake/set-up.lock")
BUSY = "Another run is using this folder; wait for it to finish."


def try_lock(path: Path) -> BinaryIO | None:
    """An open file, which holds the lock until it is closed; or None if another holds it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    file = path.open("ab")
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        file.close()
        return None
    except OSError:  # some clusters' file systems have no locks, which is no reason not to run
        pass
    return file


def is_held(path: Path) -> bool:
    if file := try_lock(path):
        file.close()
    return file is None
