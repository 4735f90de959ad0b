"""Lays the workflow out in a reader's folder, or brings an earlier one up to this release.

The folder keeps a zip of its files as they were shipped. Against that, each file shows whether the
reader changed it, the project did, or both. The zip is replaced last, and a reader's copy is saved
before its place is taken, so an upgrade that is killed can simply be run again.
"""

import os
import re
import zipfile
from itertools import count
from pathlib import Path

from truncens import __version__
from truncens.errors import InputError
from truncens.replication.artifact.merging import merge
from truncens.replication.environment.lock_files import PROJECT
from truncens.replication.folder_lock import RUN, BusyError, locked
from truncens.replication.jobs.sources import files_under
from truncens.whole_files import replacing

# The same list is under force-include in pyproject.toml.
SHIPPED = (
    *("Snakefile", "workflow", "profiles", "config", "data", "book", "examples"),
    *("results/reference", "CITATION.cff", "LICENSE"),
)
WRITTEN = ("results", "logs", ".snakemake")
MARKER, AS_SHIPPED, KEPT = ".truncens-version", ".truncens-shipped.zip", "before-upgrade"
# Release 0.1.0 left no zip in its folders.
FIRST_RELEASE = Path(__file__).with_name("shipped-0.1.0.zip")
# Edits here are merged with ours.
READERS_OWN = ("config/", "data/")
# Every release accepts earlier forms of these, so the reader's file can always stay.
ALWAYS_VALID = ("config/", "data/inputs/")


def lay_out(target: Path) -> list[str]:
    """Returns what the reader should be told. Nothing that the reader wrote is lost."""
    version = _claim(target)
    try:
        with locked(target / RUN):
            return _update(target, version)
    except BusyError as error:
        raise InputError(f"{target}: {error}") from None


def _claim(target: Path) -> str:
    """The release that made the folder. A new folder is marked as ours."""
    marker = target / MARKER
    if not marker.exists():
        taken = [name for name in (*SHIPPED, *WRITTEN) if os.path.lexists(target / name)]
        if taken:
            raise InputError(
                f"{target} already holds {', '.join(taken)}, which the replication would write; "
                "choose a new folder"
            )
        _write(marker, __version__.encode())
    version = marker.read_text(errors="replace").strip()
    if not re.fullmatch(r"\d+\.\d+\.\d+", version) or _order(version) > _order(__version__):
        raise InputError(
            f"{target} holds the workflow of version {version[:20]}, and this is {__version__}. It "
            "is left as it is; install that version, or choose a new folder"
        )
    return version


def _order(version: str) -> list[int]:
    return [int(part) for part in version.split(".")]


def _update(target: Path, version: str) -> list[str]:
    """Brings the folder's files up to this release, and returns what to tell the user.

    Each file has three versions: the `base` that was shipped, `theirs` as the user left it, and
    `ours` from this release. None is a version that does not exist.
    """
    old = _as_shipped(target, version)
    new = _shipping()
    report = []
    replaced = 0
    for name in sorted(old.keys() | new.keys()):
        path = target / name
        base = old.get(name)
        ours = new.get(name)
        theirs = path.read_bytes() if path.exists() else None
        if theirs == ours:
            continue
        if theirs in (None, base):
            _write(path, ours)
            replaced += 1
        elif ours != base:
            assert theirs is not None
            report.append(f"{name}: {_reconcile(target, name, version, base, theirs, ours)}")
        elif old != new:
            report.append(f"{name}: your edits are kept")
    if old != new:
        with (
            replacing(target / AS_SHIPPED) as scratch,
            zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as zipped,
        ):
            for name, contents in new.items():
                zipped.writestr(name, contents)
    if version != __version__:
        _write(target / MARKER, __version__.encode())
    if not old or old == new:
        return report
    done = f"{replaced} files that you had not edited were replaced, added or removed"
    return [f"Upgraded {target} from {version} to {__version__}: {done}.", *report]


def _reconcile(
    target: Path, name: str, version: str, base: bytes | None, theirs: bytes, ours: bytes | None
) -> str:
    """Settles a file that both sides changed, and says how."""

    def merged(copy: bytes) -> bytes | None:
        if base is None or ours is None or not name.startswith(READERS_OWN):
            return None
        return merge(base, copy, ours)

    for attempt in count(1):
        kept = Path(KEPT, version if attempt == 1 else f"{version}-{attempt}", name)
        if not (target / kept).exists():
            _write(target / kept, theirs)
        copy = (target / kept).read_bytes()
        if theirs in (copy, merged(copy)):  # the second, if a killed upgrade got this far
            break
    both = merged(copy)
    if both is not None:
        _write(target / name, both)
        return f"your edits are merged with this release's. Your copy is {kept}"
    if ours is not None and name.startswith(ALWAYS_VALID):
        return f"this release changes the same lines, and your file stays in use. A copy is {kept}"
    _write(target / name, ours)
    what = "no longer used" if ours is None else "replaced, so your edits are NOT in use"
    return f"{what}. Your copy is {kept}"


def _as_shipped(target: Path, version: str) -> dict[str, bytes]:
    path = target / AS_SHIPPED
    if not path.exists():
        if version != "0.1.0":
            return {}
        path = FIRST_RELEASE
    try:
        with zipfile.ZipFile(path) as zipped:
            names = [name for name in zipped.namelist() if name.startswith(SHIPPED)]
            return {name: zipped.read(name) for name in names if ".." not in Path(name).parts}
    except zipfile.BadZipFile:
        raise InputError(f"{path} is damaged; delete it and run again") from None


def _shipping() -> dict[str, bytes]:
    places = [PROJECT / name for name in SHIPPED]
    files = [*filter(Path.is_file, places), *map(Path, files_under(*map(str, places)))]
    return {file.relative_to(PROJECT).as_posix(): file.read_bytes() for file in files}


def _write(path: Path, contents: bytes | None) -> None:
    """None removes the file."""
    if contents is None:
        path.unlink(missing_ok=True)
        return
    with replacing(path) as scratch:
        scratch.write_bytes(contents)
