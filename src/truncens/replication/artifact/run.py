"""Runs the workflow and tells its progress and outcome in a few lines. Snakemake's go to a log.

python -m truncens.replication.artifact.run CORES [TARGET ...]
"""

import os
import re
import subprocess
import sys
import time
from collections.abc import Iterable, Iterator
from pathlib import Path

from truncens.replication.folder_lock import RUN, SET_UP, BusyError, locked

LOG = Path("logs/run.log")
MOST_LINES = 20  # of a failure
MOST_OF_STATEMENT = 11  # lines


def run(folder: Path, cores: int, targets: Iterable[str] = (), python: str = sys.executable) -> int:
    """Run the Snakemake of `python` in `folder`, and return its exit status."""
    try:
        with locked(folder / SET_UP):
            with locked(folder / RUN):
                pass  # no run is under way, so we may replace the log
            return _run(folder, cores, targets, python)
    except BusyError as error:
        print(error, file=sys.stderr)
        return 1


def _run(folder: Path, cores: int, targets: Iterable[str], python: str) -> int:
    # The environment may not be activated, and -P keeps the folder's own files from being imported.
    path = os.pathsep.join([str(Path(python).parent), os.environ.get("PATH", os.defpath)])
    command = [python, "-P", "-m", "snakemake", *targets, "--cores", str(cores)]
    (folder / LOG).parent.mkdir(exist_ok=True)
    started = time.monotonic()
    print(f"Running the workflow; its full output goes to {LOG}", flush=True)
    with (
        open(folder / LOG, "w", encoding="utf-8", buffering=1) as log,
        subprocess.Popen(
            command,
            cwd=folder,
            env=os.environ | {"PATH": path},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process,
    ):
        lines = []
        try:
            for line in _with_progress(process.stdout or (), started):
                log.write(line)
                lines.append(line.rstrip())
        except KeyboardInterrupt:
            log.write(process.communicate()[0])
            print("\nInterrupted. Run it again to resume.", file=sys.stderr)
            return 130
    if process.returncode:
        print(*_causes(lines), f"The run failed; see {folder / LOG}", sep="\n", file=sys.stderr)
    else:
        print(outcome(folder, "article" in targets))
    return process.returncode


def outcome(folder: Path, with_article: bool = False) -> str:
    """What to tell the user after a whole run: the statement of agreement, and where to look."""
    lines = (folder / "results/agreement.txt").read_text(encoding="utf-8").splitlines()
    if len(lines) > MOST_OF_STATEMENT:
        lines = [*lines[:MOST_OF_STATEMENT], "  ... and more in results/agreement.txt"]
    if with_article:
        lines.append(f"The article is at {folder / 'results/article.pdf'}")
    lines.append(f"The book is at {folder / 'results/book/index.html'}")
    return "\n".join(lines)


def _with_progress(lines: Iterable[str], started: float) -> Iterator[str]:
    """Passes Snakemake's lines through, and prints our own account of its progress.

    A terminal gets one line that changes, and a file gets one for each tenth of the jobs.
    """
    is_terminal = sys.stdout.isatty()
    tenths_done = 0
    for line in lines:
        yield line
        counts = re.match(r"(\d+) of (\d+) steps", line)
        if not counts:
            continue
        done, total = map(int, counts.groups())
        text = f"{done} of {total} jobs done after {time.monotonic() - started:.0f} s"
        if is_terminal or 10 * done // total > tenths_done:
            print(text, end="\r" if is_terminal and done < total else "\n", flush=True)
        tenths_done = 10 * done // total


def _causes(lines: list[str]) -> list[str]:
    """What the failed jobs said, or else Snakemake's last words."""
    causes = re.findall(r"^error in rule .*(?:\n  .*)*", "\n".join(lines), re.MULTILINE)
    said = "\n".join(causes).splitlines()
    return said[:MOST_LINES] if said else [line for line in lines if line][-MOST_LINES:]


if __name__ == "__main__":
    sys.exit(run(Path.cwd(), int(sys.argv[1]), sys.argv[2:]))
