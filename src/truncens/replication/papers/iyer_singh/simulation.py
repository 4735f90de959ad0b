"""The estimator itself, simulated: its variance in appendix cells, and the N = 300 example."""

from typing import Any

import numpy as np
from scipy import special

from truncens.censored.batch import BatchFit
from truncens.likelihood.maximum import maximise
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols, corrected
from truncens.replication.evidence.trials import Z_95, blocks, mean_and_error
from truncens.replication.papers.iyer_singh import tables
from truncens.replication.papers.iyer_singh.inputs import Cell, Inputs
from truncens.replication.papers.iyer_singh.procedure import Example, Point, Procedure, invert


def run(inputs: Inputs, equations: Entries, symbols: Symbols, seed: int, replicates: int) -> Record:
    formulas, design = Formulas("iyer_singh", equations, symbols), inputs["simulation"]
    forms = {"as_printed": Procedure(formulas), "corrected": Procedure(formulas, corrected)}
    cells = [
        row
        for cell in design["cells"]
        for row in _appendix_cell(forms, cell, design["size"], seed, replicates)
    ]
    return {"cells": cells, "example": _example(forms, inputs, seed, replicates)}


def simulate(size: int, stages: Any, withdrawn: Any, end: float, streams: Any) -> BatchFit:
    """Maximum likelihood estimates from simulated trials of `size` standard normal lifetimes."""
    trials = [
        _trials(rng.standard_normal((samples, size)), stages, withdrawn, end)
        for rng, samples in streams
    ]
    low, high, weight, variance = (np.concatenate(column) for column in zip(*trials, strict=True))
    return BatchFit(*maximise(sufficient_statistics(Sample(low, high, weight, variance=variance))))


def _trials(life: Array, stages: Any, withdrawn: Any, end: float) -> tuple[Array, ...]:
    """Reduce each row of lifetimes to its sufficient statistics, as the rows of a `Sample`.

    At each stage, that many units still alive leave. The first row then holds the failures' mean,
    count and variance, and each later one counts the units censored at a stage or at the end.
    """
    on_test = np.ones(life.shape, bool)
    censored = []
    for stage, count in zip(stages, withdrawn, strict=True):
        alive = on_test & (life > stage)
        # The units are in random order, so the first few alive are a random choice.
        leaving = alive & (alive.cumsum(axis=1, dtype=np.int32) <= count)
        on_test &= ~leaving
        censored.append(np.count_nonzero(leaving, axis=1))
    failed = on_test & (life <= end)
    failures = np.count_nonzero(failed, axis=1)
    censored.append(life.shape[1] - failures - sum(censored))

    times = life * failed
    mean = times.sum(axis=1) / failures
    low = np.tile([0.0, *stages, end], (len(life), 1))
    high = np.full(low.shape, np.inf)
    low[:, 0] = high[:, 0] = mean
    variance = np.zeros(low.shape)
    variance[:, 0] = np.vecdot(times, times) / failures - mean**2
    return low, high, np.column_stack([failures, *censored]).astype(float), variance


def _appendix_cell(
    forms: dict[str, Procedure], cell: Cell, size: int, seed: int, replicates: int
) -> list[Record]:
    p_t, p_1, share = cell["p_t"], cell["p_1"], cell["withdrawn"]
    streams = blocks(seed, f"iyer_singh {p_t} {p_1} {share}", replicates, 250)
    fit = simulate(size, special.ndtri([p_1]), [round(share * size)], special.ndtri(p_t), streams)
    m, sigma = fit.mu - fit.mu.mean(), fit.sigma - fit.sigma.mean()
    theory = {
        name: invert(tables.information(form, (p_t, p_1, share))) for name, form in forms.items()
    }
    return [
        {**cell, "entry": tables.COLUMNS[i]}
        | {name: values[i] for name, values in theory.items()}
        | mean_and_error("simulated", size * products)
        for i, products in enumerate((m * m, m * sigma, sigma * sigma))
    ]


def _example(
    forms: dict[str, Procedure], inputs: Inputs, seed: int, replicates: int
) -> list[Record]:
    sample, (m, sigma) = Example(**inputs["sample"]), inputs["population"].values()
    stages, end = (np.array(sample.times) - m) / sigma, (sample.end - m) / sigma
    streams = blocks(seed, "iyer_singh example", 4 * replicates, 1000)
    fit = simulate(sample.size, stages, sample.withdrawn, end, streams)
    points = [Point.at((z - fit.mu) / fit.sigma) for z in (*stages, end)]
    variances = {
        name: invert(form.information(sample.shares, points))[::2] * fit.sigma**2 / sample.size
        for name, form in forms.items()
    } | {"observed": fit.covariance.diagonal(axis1=1, axis2=2).T}
    rows = []
    for i, (name, error) in enumerate((("m", fit.mu), ("sigma", fit.sigma - 1))):
        row = {"parameter": name, "replicates": len(error)} | mean_and_error("bias", sigma * error)
        for route, variance in variances.items():
            row |= mean_and_error(route, np.abs(error) <= Z_95 * np.sqrt(variance[i]))
        rows.append(row)
    return rows
