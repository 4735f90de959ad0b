"""The simulations of Tables II and III, for one (n, k) and all correlations.

The replicates are cut into runs of the paper's size. Averaged over runs, a figure is our
reproduction; its scatter between runs says how far the paper's single run may fairly stray.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens.concomitant import power
from truncens.concomitant.gupta import gupta_weights
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import BAND, Claim, Record, simulated
from truncens.replication.evidence.trials import blocks
from truncens.replication.papers.harrell_sen.draws import Block
from truncens.replication.papers.harrell_sen.estimators import (
    estimates_given_y,
)
from truncens.replication.papers.harrell_sen.inputs import Inputs, cell_name

BLOCK = 10_000
OWN_ERRORS = 3  # so that no verdict rests on the noise of our own simulation
BINS = 2**14
FIGURES = (
    "v_mu_x",
    "v_watterson",
    "v_mu_y",
    "e_sigma_x",
    "v_sigma_x",
    "v_sigma_y",
    "e_rho",
    "v_rho",
)
# The variances that the trace efficiency adds up.
TRACE = [0, 2, 4, 5, 7]


class Totals(NamedTuple):
    """Sums over runs, by correlation and figure, and counts over replicates."""

    first: Array
    products: Array
    third: Array
    rejections: Array
    null_histogram: Array


def simulate(inputs: Inputs, n: int, k: int, seed: int, replicates: int) -> Totals:
    rho, run_size = np.array(inputs["rho"], float), inputs["moment_replicates"]
    weights, f = gupta_weights(n, k), power.critical_value(k, inputs["alpha"])
    shape = (len(rho), len(FIGURES) + 1)
    first, products, third = np.zeros(shape), np.zeros((*shape, shape[1])), np.zeros(shape)
    rejections, histogram = np.zeros(len(rho)), np.zeros(BINS + 1)
    for rng, size in blocks(seed, f"harrell_sen {n} {k}", replicates, BLOCK):
        block = Block(rng, size, n, weights, rho)
        figures = _run_figures(block, run_size)
        first += figures.sum(axis=-1)
        products += figures @ figures.transpose(0, 2, 1)
        third += np.vecdot(figures, figures * figures)
        m = block.moments
        r_squared = m.sxy * m.sxy
        r_squared /= m.sxx * m.syy
        # Row by row, since counting along an axis is several times slower.
        rejections += [np.count_nonzero(row) for row in r_squared > f / (f + k - 2)]
        histogram += np.bincount((r_squared[0] * BINS).astype(np.intp), minlength=BINS + 1)
    return Totals(first, products, third, rejections, histogram)


def _run_figures(block: Block, run_size: int) -> Array:
    """Table II's figures for each run, and last the sum of the five variances."""

    def moments(values: Array) -> tuple[Array, Array]:
        runs = values.reshape(*values.shape[:-1], -1, run_size)
        mean = runs @ np.full(run_size, 1 / run_size)
        return mean, (np.vecdot(runs, runs) - run_size * mean * mean) / (run_size - 1)

    mu_x, sigma_x, rho = estimates_given_y(block.moments, block.mu_y, block.sigma_y)
    variances = [moments(values)[1] for values in (mu_x, block.watterson, block.mu_y)]
    columns = [*variances, *moments(sigma_x), moments(block.sigma_y)[1], *moments(rho)]
    columns.append(sum((columns[i] for i in TRACE), np.zeros(1)))
    return np.stack(np.broadcast_arrays(*columns), axis=1)


def run(inputs: Inputs, tables: Record, seed: int, replicates: int) -> Record:
    sizes = [(design["n"], design["k"]) for design in inputs["designs"]]
    return {f"design_{n}_{k}": _record(inputs, tables, n, k, seed, replicates) for n, k in sizes}


def _record(inputs: Inputs, tables: Record, n: int, k: int, seed: int, replicates: int) -> Record:
    totals = simulate(inputs, n, k, seed, replicates)
    run_size, power_size = inputs["moment_replicates"], inputs["power_replicates"]
    runs = replicates // run_size
    claims, cells = {}, {}
    for i, rho in enumerate(inputs["rho"]):
        name, mean = cell_name(n, k, rho), totals.first[i] / runs
        covariance = totals.products[i] / runs - np.outer(mean, mean)
        sd = np.sqrt(covariance.diagonal())
        skew = (totals.third[i] / runs - 3 * mean * sd**2 - mean**3) / sd**3
        bands, errors = _bands(mean, sd, skew, runs), sd / math.sqrt(runs - 1)
        for j, figure in enumerate(FIGURES):
            claims[f"table-ii.{name}.{figure}"] = simulated(mean[j], errors[j], bands[j], run_size)
        bound = sum(tables["cells"][name]["bounds"])
        claims[f"table-ii.{name}.trace"] = simulated(
            bound / mean[-1], bound * errors[-1] / mean[-1] ** 2, bound / bands[-1], run_size
        )
        rate = totals.rejections[i] / replicates
        error = math.sqrt(rate * (1 - rate) / replicates)
        claims[f"table-iii.{name}.simulated"] = simulated(
            rate,
            error,
            _binomial_band(power_size, rate, replicates),
            power_size,
            tables["cells"][name]["exact"],
        )
        cells[name] = {"mean": mean[:-1], "covariance": covariance[:-1, :-1], "run": run_size}
        cells[name] |= {
            "figures": FIGURES,
            "power": rate,
            "power_mcse": error,
            "power_run": power_size,
        }
    name = f"table-iii.{cell_name(n, k, 0)}"
    claims[f"{name}.estimated_critical"] = _critical_value(
        totals.null_histogram, k, inputs["alpha"], power_size
    ) | {"best": tables["claims"][f"{name}.true_critical"]["value"]}
    return {"module": __name__, "claims": claims, "cells": cells}


def _bands(mean: Array, sd: Array, skew: Array, runs: int) -> Array:
    """BAND's quantiles of a run's figure, from its first three moments (Cornish and Fisher).

    Two thousand runs are too few to read a 0.05% tail off directly. Each edge is itself an
    estimate, so it moves out by OWN_ERRORS of its standard errors, taken under normality.
    """
    z = special.ndtri(BAND)
    skewness_term = (z * z - 1) / 6
    error = np.sqrt((1 + z * z / 2 + 6 * skewness_term * skewness_term) / runs)
    return mean[:, None] + sd[:, None] * (
        z + skew[:, None] * skewness_term + np.sign(z) * OWN_ERRORS * error
    )


def _binomial_band(size: int, rate: float, replicates: int) -> Any:
    """Each edge is taken at the rate, of those that our own error allows, that puts it furthest."""
    error = OWN_ERRORS * math.sqrt(max(rate * (1 - rate), OWN_ERRORS / replicates) / replicates)
    rates = np.clip([rate - error, rate + error], 0, 1)
    counts = [special.bdtr(np.arange(size + 1), size, p) for p in rates]
    return np.array(list(map(np.searchsorted, counts, BAND))) / size


def _critical_value(histogram: Array, k: int, alpha: float, run_size: int) -> Claim:
    """The simulated upper point of |r|. In a run it is an order statistic, with a beta law."""
    total, rank = histogram.sum(), round(run_size * (1 - alpha))
    below, edges = np.append(0, histogram.cumsum()) / total, np.arange(BINS + 2) / BINS
    spread = math.sqrt(alpha * (1 - alpha) / total)
    levels = 1 - alpha + np.array([-spread, 0, spread])
    low, value, high = np.sqrt(np.interp(levels, below, edges))
    band = special.betaincinv(0.5, k / 2 - 1, special.betaincinv(rank, run_size + 1 - rank, BAND))
    return simulated(value, (high - low) / 2, np.sqrt(band), run_size)
