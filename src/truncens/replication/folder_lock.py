"""Keeps two runs out of one folder, in a way that does not block the next run after a kill.

The operating system's lock on a file ends with its process, however that ends. Some clusters' file
systems have no such locks. There, each run leaves a claim that names its host and process, and the
claim of a process that has died is ignored.

The installer uses this module, so it must run on Python 3.9.
"""

from __future__ import annotations

import os
import socket
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

RUN = Path(".snakemake/run.lock")  # held by Snakemake
SET_UP = Path(".snakemake/set-up.lock")  # held while installing, or writing the run's log
BUSY = "Another run is using this folder; wait for it to finish."


class BusyError(Exception):
    """Another process holds the lock."""


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Hold the lock at `path` for the length of the block, or raise `BusyError` at once."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("ab") as file:
        if _system_lock(file):
            yield
        else:
            with _claimed(path):
                yield


def _system_lock(file: BinaryIO) -> bool:
    """Lock `file` until it is closed. Returns False if its file system has no locks."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise BusyError(BUSY) from None
    except OSError:
        return False
    return True


@contextmanager
def _claimed(path: Path) -> Iterator[None]:
    """Write our claim and only then look for others, so that two runs cannot both miss a rival."""
    prefix = f"{path.name}@{socket.gethostname()}@{os.getpid()}@"
    descriptor, name = tempfile.mkstemp(prefix=prefix, dir=path.parent)
    os.close(descriptor)
    ours = Path(name)
    try:
        for claim in path.parent.glob(f"{path.name}@*@*@*"):
            if claim.name != ours.name:
                _remove_if_dead(claim)
        yield
    finally:
        ours.unlink(missing_ok=True)


def _remove_if_dead(claim: Path) -> None:
    """Remove the claim of a process that has ended. Raise `BusyError` if it may be alive."""
    _, host, process, _ = claim.name.split("@")
    # We can see no other host's processes. On Windows, signal 0 is not a mere enquiry.
    if host != socket.gethostname() or sys.platform == "win32":
        raise BusyError(f"{BUSY} If the run on {host} has ended, delete {claim}.")
    try:
        os.kill(int(process), 0)
    except ProcessLookupError:
        claim.unlink(missing_ok=True)
        return
    except PermissionError:
        pass  # it is alive, and another user's
    raise BusyError(BUSY)
