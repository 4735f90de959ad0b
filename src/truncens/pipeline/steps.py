"""Joins a rule's files to one function call."""

import re
import sys
import time
import traceback
from importlib import import_module
from pathlib import Path
from typing import Any

from truncens.pipeline.files import DataError, load, save
from truncens.pipeline.sources import module_name


def run_job(job: Any) -> None:
    """Call `run` in the first file of the input `code`, and save what it returns by output name.

    Its arguments are the rule's params and the contents of its other inputs. Files under `watch`
    only trigger a rerun.
    """
    started, log = time.perf_counter(), Path(job.log[0])
    log.parent.mkdir(parents=True, exist_ok=True)
    inputs = dict(job.input.items())
    code, _ = inputs.pop("code"), inputs.pop("watch", None)
    try:
        arguments = {
            name: load(paths) if isinstance(paths, str) else [load(path) for path in paths]
            for name, paths in inputs.items()
        }
        results = import_module(module_name(code[0])).run(**arguments, **dict(job.params.items()))
        for name, path in job.output.items():
            if name in results:  # the book writes its own folder
                save(path, results[name])
    except Exception as error:
        log.write_text(traceback.format_exc(), encoding="utf-8")
        if isinstance(error, DataError):
            sys.exit(f"error: {error}")
        source = f" on {inputs['inputs']}" if "inputs" in inputs else ""
        sys.exit(f"error: {job.rule} failed{source}: {error} (details in {log})")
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
