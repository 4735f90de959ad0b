"""The estimator itself, simulated: its variance in cells of the appendix, and in the example.

This decides between the printed and the corrected information matrix. The simulated variances use
neither, and the coverage of intervals is found with each.
"""

from collections.abc import Iterable, Sequence

import numpy as np
from scipy import special

from truncens.likelihood.maximum import Maximum, maximise
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols, corrected
from truncens.replication.evidence.trials import Z_95, blocks, mean_and_error
from truncens.replication.papers.iyer_singh import tables
from truncens.replication.papers.iyer_singh.inputs import Cell, Inputs
from truncens.replication.papers.iyer_singh.procedure import (
    Lookup,
    Procedure,
    StagedSample,
    invert,
    standard_errors,
)

Streams = Iterable[tuple[np.random.Generator, int]]  # each with its number of trials


def run(inputs: Inputs, equations: Entries, symbols: Symbols, seed: int, replicates: int) -> Record:
    formulas = Formulas("iyer_singh", equations, symbols)
    forms = {"as_printed": Procedure(formulas), "corrected": Procedure(formulas, corrected)}
    rows = []
    for cell in inputs["simulation"]["cells"]:
        rows += _appendix_cell(forms, cell, inputs["simulation"]["size"], seed, replicates)
    return {"cells": rows, "example": _example(forms, inputs, seed, 4 * replicates)}


def simulate(
    size: int, stages: Sequence[float], withdrawn: Sequence[int], end: float, streams: Streams
) -> Maximum:
    """The estimates from simulated trials of `size` standard normal lifetimes."""
    batches = [
        run_trials(rng.standard_normal((trials, size)), stages, withdrawn, end)
        for rng, trials in streams
    ]
    together = Sample(
        low=np.concatenate([batch.low for batch in batches]),
        high=np.concatenate([batch.high for batch in batches]),
        weight=np.concatenate([batch.weight for batch in batches]),
        variance=np.concatenate([batch.variance for batch in batches]),
    )
    return maximise(sufficient_statistics(together))


def run_trials(
    life: Array, stages: Sequence[float], withdrawn: Sequence[int], end: float
) -> Sample:
    """What is recorded of each trial, given a row of lifetimes for each.

    At stage j, `withdrawn[j]` of the units still alive leave. The result's arrays have the shape
    (trials, stages + 2). The first column holds the failures' mean, count and variance, and each
    later one counts the units censored at a stage or at the end.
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
    weight = np.column_stack([failures, *censored]).astype(float)
    return Sample(low, high, weight, variance=variance)


def _appendix_cell(
    forms: dict[str, Procedure], cell: Cell, size: int, seed: int, replicates: int
) -> list[Record]:
    """A row for each of σ11, σ12 and σ22: by each form of the formulas, and simulated."""
    design = tables.Designs(**cell)
    stream = f"iyer_singh {design.p_t} {design.p_1} {design.withdrawn}"
    fit = simulate(
        size,
        stages=[special.ndtri(design.p_1)],
        withdrawn=[round(design.withdrawn * size)],
        end=special.ndtri(design.p_t),
        streams=blocks(seed, stream, replicates, 250),
    )
    m = fit.mu - fit.mu.mean()
    sigma = fit.sigma - fit.sigma.mean()
    theory = {name: invert(tables.information(form, design)) for name, form in forms.items()}
    rows = []
    for i, products in enumerate((m * m, m * sigma, sigma * sigma)):
        row = {**cell, "entry": tables.COLUMNS[i]}
        row |= {name: entries[i] for name, entries in theory.items()}
        rows.append(row | mean_and_error("simulated", size * products))
    return rows


def _example(
    forms: dict[str, Procedure], inputs: Inputs, seed: int, replicates: int
) -> list[Record]:
    """A row for m and one for σ: the bias, and the coverage by each information matrix."""
    sample = StagedSample(**inputs["sample"])
    true_m = inputs["population"]["m"]
    true_sigma = inputs["population"]["sigma"]
    stages = [(time - true_m) / true_sigma for time in sample.times]
    end = (sample.end - true_m) / true_sigma
    streams = blocks(seed, "iyer_singh example", replicates, 1000)
    fit = simulate(sample.size, stages, sample.withdrawn, end, streams)

    lookups = [Lookup.at((time - fit.mu) / fit.sigma) for time in (*stages, end)]
    errors = {
        name: standard_errors(form.information(sample.shares, lookups), fit.sigma, sample.size)
        for name, form in forms.items()
    }
    errors["observed"] = np.sqrt(fit.covariance.diagonal(axis1=1, axis2=2).T)
    rows = []
    for i, (name, miss) in enumerate({"m": fit.mu, "sigma": fit.sigma - 1}.items()):
        row = {"parameter": name, "replicates": len(miss)}
        row |= mean_and_error("bias", true_sigma * miss)
        for route, standard_error in errors.items():
            row |= mean_and_error(route, np.abs(miss) <= Z_95 * standard_error[i])
        rows.append(row)
    return rows
