"""What ten times the rows or replicates costs."""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.measure import Result, has_r, race, timed
from truncens import fit_censored, fit_concomitant, fit_selected, fit_truncated

ROWS = 1_000_000
SIMULATE = """
from truncens.replication.files import read_yaml
from truncens.replication.papers.harrell_sen.simulation import simulate
simulate(read_yaml("data/inputs/harrell_sen/inputs.yaml"), 100, 20, 0, {})"""


def run() -> Iterator[Result]:
    x = np.random.default_rng(0).standard_normal((2 * ROWS, 3))
    x = x[x[:, :2].min(axis=1) > -1.5][:ROWS]
    status = np.where(x[:, 1] > 0, "right", "observed")
    fits = {
        "Truncated": lambda n: fit_truncated(x[:n, 0], -1.5),
        "Censored": lambda n: fit_censored(x[:n, 0], status[:n]),
        "Selected": lambda n: fit_selected(x[:n], cuts=(-1.5, -1.5)),
        "Concomitant": lambda n: fit_concomitant(x[:n, 0], x[:n, 1], 2 * n),
    }
    # Caches make any pass over ten times the rows cost more than ten times as much.
    plain = _growth(lambda n: x[:n].sum())
    for name, fit in fits.items():
        work = f"{name} fit, growth from 100,000 rows to a million"
        yield Result(work, "that of a numpy pass", _growth(fit), plain, 1.2, False, unit="times")
    yield from _command(x)
    yield from _wide_files()

    (long, more, _), (short, less, _) = (_in_a_process(SIMULATE.format(n)) for n in (10**7, 10**6))
    work = "Simulation, ten million replicates"
    yield Result(work, "a tenth of them", long, short, 12, False)
    # Two runs of one size differ by a megabyte or so.
    yield Result("Its peak memory", "a tenth of them", more, less, 1.02, False, unit="MB")


def _growth(work: Any) -> float:
    large, small = (timed(partial(work, n))[0] for n in (ROWS, ROWS // 10))
    return large / small


def _command(x: Any) -> Iterator[Result]:
    """Whole processes on both sides, on a life test with distinct limits."""
    life, stop = 10 + x[:, 2], 10 + x[:, 1]
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "rows.csv")
        rows = zip(np.minimum(life, stop), np.where(life > stop, "right", "observed"), strict=True)
        file.write_text("value,status\n" + "".join(f"{t:.6f},{word}\n" for t, word in rows))
        call = f"main(['fit', 'censored', {str(file)!r}, '--json'])"
        seconds, memory, output = _in_a_process(f"from truncens.cli import main; assert not {call}")
        ours = seconds, list(json.JSONDecoder().raw_decode(output)[0]["estimates"].values())
        script = f"""library(survival); d <- read.csv("{file}")
            fit <- survreg(Surv(value, status == "observed") ~ 1, d, dist = "gaussian")
            cat(coef(fit), fit$scale)"""
        theirs: Any = None, None
        if has_r("survival"):
            theirs = timed(
                lambda: np.array(subprocess.check_output(["Rscript", "-e", script]).split(), float),
                8,
            )
    work = "The command on a million rows"
    yield race(work, "R's `read.csv` and `survreg`", ours, theirs, 2.5, 1e-3)
    yield Result("Its peak memory", "the limit", memory, 500, 1, False, unit="MB")


def _wide_files() -> Iterator[Result]:
    rng = np.random.default_rng(0)
    values = [f"{x:.2f}" for x in rng.normal(10, 1, 120_000)]
    header = ",".join(["value", *(f"v{i}" for i in range(999))])
    files = {
        "100,000 rows, one with 16,383 commas": [
            "value",
            values[0] + "," * 16_383,
            *values[1:100_000],
        ],
        "20 rows of 1,000 columns": [header, *(",".join(values[i:20_000:20]) for i in range(20))],
    }
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "rows.csv")
        code = f"from truncens.cli import main; assert not main(['fit', 'censored', {str(file)!r}])"
        for name, rows in files.items():
            size = file.write_text("\n".join(rows))
            wide, memory, _ = _in_a_process(code)
            file.write_text("\n".join(["value", *values])[:size].rpartition("\n")[0])
            narrow, _, _ = _in_a_process(code)
            yield Result(
                f"The command on {name}", "one column of as many bytes", wide, narrow, 5, False
            )
            yield Result("Its peak memory", "the limit", memory, 500, 1, False, unit="MB")


def _in_a_process(code: str) -> tuple[float, float, str]:
    """Seconds, peak megabytes and output of `code`, with its imports. The memory needs Linux."""
    report = "\nprint(open('/proc/self/status').read())" if sys.platform == "linux" else ""
    command = [sys.executable, "-c", code + report]
    seconds, output = timed(
        lambda: subprocess.check_output(command, text=True, stderr=subprocess.DEVNULL), 6
    )
    found = re.search(r"VmHWM:\s*(\d+) kB", output)
    return seconds, int(found[1]) / 1024 if found else np.nan, output
