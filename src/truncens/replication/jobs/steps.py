"""Joins a rule's files to one function call."""

import hashlib
import json
import re
import sys
import time
import traceback
from importlib import import_module
from pathlib import Path

from truncens.replication.errors import DataError
from truncens.replication.files import Row, load, save
from truncens.replication.jobs.sources import module_name


def describe_job(description: Row) -> str:
    """Writes a job's files and settings for `run_job`, and returns the file's name.

    The name follows from the contents, so a dry run cannot disturb a run that is under way.
    """
    text = json.dumps(description)
    path = Path(f".snakemake/jobs/{hashlib.sha256(text.encode()).hexdigest()[:20]}.json")
    if not path.exists():
        save(path, description)
    return path.as_posix()


def run_job(description: Path, log: Path) -> None:
    """Call `run` in the file of the input `code`, and save what it returns by output name.

    Its arguments are the rule's settings and the contents of its other inputs.
    """
    started, job = time.perf_counter(), load(description)
    inputs, outputs, settings = job["inputs"], job["outputs"], job["settings"]
    log.parent.mkdir(parents=True, exist_ok=True)
    code = inputs.pop("code")
    try:
        arguments = {
            name: load(paths) if isinstance(paths, str) else [load(path) for path in paths]
            for name, paths in inputs.items()
        }
        results = import_module(module_name(code)).run(**arguments, **settings)
        for name, path in outputs.items():
            if name in results:  # the book writes its own folder
                save(path, results[name])
    except Exception as error:
        source = f" on {inputs['inputs']}" if "inputs" in inputs else ""
        cause = error if isinstance(error, DataError) else f"it failed{source}: {error}"
        # A malformed file needs no traceback. Snakemake shows this log when a job fails.
        trace = "" if isinstance(error, DataError) else traceback.format_exc()
        log.write_text(f"{trace}{cause}\n", encoding="utf-8")
        sys.exit(f"error in rule {log.stem} (log: {log}): {cause}")
    log.write_text(f"finished in {time.perf_counter() - started:.2f} s, peak {peak_mb()} MB\n")


def peak_mb() -> str:
    try:
        # Linux's own count. getrusage would include the memory of the process that forked us.
        peak = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())
    except OSError:
        peak = None
    return f"{int(peak[1]) / 1024:.0f}" if peak else "unknown"


def cost(log: str) -> tuple[float, str] | None:
    """Seconds and peak megabytes of a finished job, if its log is still there."""
    path = Path(log)
    found = re.match(
        r"finished in (\S+) s, peak (\S+) MB", path.read_text() if path.exists() else ""
    )
    return (float(found[1]), found[2]) if found else None
