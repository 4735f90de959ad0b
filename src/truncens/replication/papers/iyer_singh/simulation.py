"""The estimator itself, simulated: its variance in appendix cells, and the N = 300 example."""

from typing import Any

import numpy as np
from scipy import special

from truncens.censored.batch import BatchFit, fit_censored_batch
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
    """Fits to standard normal lifetimes. At each stage, that many units still alive leave."""
    fits = []
    for rng, samples in streams:
        life = rng.standard_normal((samples, size))
        stop = np.full_like(life, end)
        for stage, count in zip(stages, withdrawn, strict=True):
            present = (life > stage) & (stop > stage)
            # The units are in random order, so the first few present are a random choice.
            stop[present & (present.cumsum(axis=1, dtype=np.int32) <= count)] = stage
        fits.append(fit_censored_batch(np.minimum(life, stop), life > stop))
    return BatchFit(*map(np.concatenate, zip(*fits, strict=True)))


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
