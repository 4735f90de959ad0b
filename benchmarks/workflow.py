"""The simulations and the whole workflow, against the cost of their random numbers."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measure import Result, timed
from truncens.replication.artifact.folder import lay_out
from truncens.replication.files import read_yaml
from truncens.replication.ledger.agreement import AGREES
from truncens.replication.papers.harrell_sen.simulation import BLOCK, simulate

INPUTS, CONFIG = read_yaml("data/inputs/harrell_sen/inputs.yaml"), read_yaml("config/config.yaml")
DESIGNS = [(design["n"], design["k"]) for design in INPUTS["designs"]]
# Sorting everything takes minutes, and its cost is linear in the replicates.
SORTED_SHARE = 0.1
WHOLE = "the whole workflow"


def run() -> Iterator[Result]:
    seed, replicates = CONFIG["seed"], CONFIG["replicates"]
    ours, _ = timed(lambda: [simulate(INPUTS, *design, seed, replicates) for design in DESIGNS], 12)
    drawing, _ = timed(lambda: _draw(replicates), 6)
    yield Result("Tables II and III", "drawing their random numbers", ours, drawing, 1.6, False)

    sorting, _ = timed(
        lambda: _draw_and_sort(round(SORTED_SHARE * replicates) * len(INPUTS["rho"]))
    )
    yield from _whole_runs(sorting / SORTED_SHARE)


def _whole_runs(sorting: float) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        lay_out(Path(folder))

        def snakemake(*arguments: str) -> None:
            command = [sys.executable, "-m", "snakemake", "--cores", "4", *arguments]
            subprocess.run(command, cwd=folder, check=True, capture_output=True)

        whole, _ = timed(snakemake, 0)
        changed = not Path(folder, "results/agreement.txt").read_text().startswith(AGREES)
        against = f"drawing and sorting all pairs, from {SORTED_SHARE:.0%} of them"
        yield Result("The whole workflow", against, whole, sorting, 0.27, False, gap=changed)

        idle, _ = timed(snakemake, 8)
        yield Result("A run with nothing to do", WHOLE, idle, whole, 0.1, False)

        reseeded, _ = timed(lambda: snakemake("--config", "seed=1"), 0)
        yield Result("A rerun with another seed", WHOLE, reseeded, whole, 0.7, False)

        printed = Path(folder, "data/printed/bhattacharyya/case-ii.csv")
        printed.write_text(printed.read_text("utf-8").replace("487.68", "495.68"), "utf-8")
        verdicts, _ = timed(lambda: snakemake("bhattacharyya", "--config", "seed=1"), 0)
        work = "One paper's verdicts, after one printed number is edited"
        yield Result(work, WHOLE, verdicts, whole, 0.15, False)
    if Path(".git").exists():
        yield from _in_a_clone(whole)


def _in_a_clone(whole: float) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        clone = Path(folder, "clone")
        subprocess.run(["git", "clone", "--quiet", ".", clone], check=True)
        empty = {
            name: str(Path(folder, name))
            for name in ("UV_CACHE_DIR", "PIP_CACHE_DIR", "MPLCONFIGDIR")
        }
        call = partial(subprocess.run, cwd=clone, check=True, capture_output=True)
        snakemake = Path(folder, "reader", "bin", "snakemake")
        call([sys.executable, "-m", "venv", snakemake.parents[1]])
        call([snakemake.with_name("python"), "-m", "pip", "install", "snakemake"])
        fresh, _ = timed(lambda: call([snakemake, "--cores", "4"], env=os.environ | empty), 0)
        yield Result("Fresh clone to book, empty caches", WHOLE, fresh, whole, 2, False)
        call([clone / ".venv/bin/python", "tools/environment.py", "test"])
        tests, _ = timed(lambda: call(["make", "test"]), 0)
        yield Result("`make test`", WHOLE, tests, whole, 1, False)


def _draw(replicates: int) -> None:
    """The five correlations of a design share one draw, so this counts it once."""
    rng = np.random.default_rng(0)
    for _, k in DESIGNS:
        for _ in range(replicates // BLOCK):
            rng.standard_exponential((k, BLOCK))
            rng.standard_normal((k, BLOCK))


def _draw_and_sort(replicates: int) -> None:
    rng = np.random.default_rng(0)
    for n, k in DESIGNS:
        rows = 100_000 // n
        for _ in range(replicates // rows):
            x, y = rng.standard_normal((2, rows, n))
            np.take_along_axis(x, np.argsort(y)[:, :k], axis=1)
