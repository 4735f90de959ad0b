"""What ten times the rows or replicates costs."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.measure import Result, timed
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
    for name, fit in fits.items():
        large, small = (timed(partial(fit, n))[0] for n in (ROWS, ROWS // 10))
        yield Result(f"{name} fit, a million rows", "a tenth of them", large, small, 12, False)
    yield from _command(x)

    (long, more), (short, less) = (_in_a_process(SIMULATE.format(n)) for n in (10**7, 10**6))
    work = "Simulation, ten million replicates"
    yield Result(work, "a tenth of them", long, short, 12, False)
    # Two runs of one size differ by a megabyte or so.
    yield Result("Its peak memory", "a tenth of them", more, less, 1.02, False, unit="MB")


def _command(x: Any) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        file, costs = Path(folder, "rows.csv"), []
        for n in (ROWS, ROWS // 10):
            bounds = np.column_stack([x[:n, 0], x[:n, 0] + np.abs(x[:n, 1])])
            np.savetxt(file, bounds, "%.6f", ",", header="lower,upper", comments="")
            call = f"main(['fit', 'censored', {str(file)!r}])"
            costs.append(_in_a_process(f"from truncens.cli import main; assert not {call}"))
    (long, memory), (short, _) = costs
    yield Result(
        "`fit censored`, a file of a million intervals", "a tenth of them", long, short, 12, False
    )
    yield Result("Its peak memory", "the limit", memory, 500, 1, False, unit="MB")


def _in_a_process(code: str) -> tuple[float, float]:
    """Seconds and peak megabytes of `code`, with its imports. The memory needs Linux."""
    report = "\nfrom truncens.replication.jobs.steps import peak_mb; print('peak', peak_mb())"
    seconds, output = timed(
        lambda: subprocess.check_output([sys.executable, "-c", code + report], text=True)
    )
    found = re.search(r"peak (\d+)", output)
    return seconds, float(found[1]) if found else np.nan
