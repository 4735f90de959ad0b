"""Repeats the simulations of Tables II and III, with many more replicates than the paper's.

Table II gives means and variances of the modified estimates. We divide our replicates into *runs*
of the paper's size, and compute the table's row for each run. The average over the runs is our
reproduction, and the scatter between them says how far the paper's one run may fairly stray.

Table III gives the power of the test of independence, and a simulated critical value of |r|.
"""

import math
from typing import NamedTuple

import numpy as np

from truncens.concomitant import power
from truncens.concomitant.gupta import gupta_weights
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Claim, Record, simulated
from truncens.replication.evidence.trials import blocks
from truncens.replication.papers.harrell_sen.bands import (
    band_from_moments,
    band_of_critical_value,
    band_of_proportion,
)
from truncens.replication.papers.harrell_sen.draws import Block, draw_block
from truncens.replication.papers.harrell_sen.estimators import estimates_given_y
from truncens.replication.papers.harrell_sen.inputs import Design, Inputs, cell_name, design_name

BLOCK = 10_000  # the number of replicates that are drawn at once
BINS = 2**14  # of the histogram of r² from 0 to 1. One more bin holds r² = 1 itself

# The columns of Table II: v is the variance of an estimate, and e its mean.
COLUMNS = (
    "v_mu_x",
    "v_watterson",
    "v_mu_y",
    "e_sigma_x",
    "v_sigma_x",
    "v_sigma_y",
    "e_rho",
    "v_rho",
)
# The table's trace efficiency is the sum of the five lower bounds, over the sum of these.
VARIANCES_IN_TRACE = ("v_mu_x", "v_mu_y", "v_sigma_x", "v_sigma_y", "v_rho")
STATISTICS = (*COLUMNS, "trace")  # what we compute for each run


class Totals(NamedTuple):
    """What the simulation of one design adds up. The first four have a row for each correlation."""

    sums: Array  # of each of the `STATISTICS`, over the runs
    sums_of_products: Array  # of each two of them
    sums_of_cubes: Array  # of each of them
    rejections: Array  # the number of replicates in which the test rejects
    null_histogram: Array  # of r² when ρ = 0


class RunMoments(NamedTuple):
    """The moments of the `STATISTICS` over the runs, at one correlation."""

    runs: int
    mean: Array
    covariance: Array
    sd: Array
    skewness: Array


def run(inputs: Inputs, tables: Record, seed: int, replicates: int) -> Record:
    """Return a record for each design, with its claims and the moments of each of its cells."""
    records = {}
    for design in inputs["designs"]:
        totals = simulate(inputs, design["n"], design["k"], seed, replicates)
        name = design_name(design["n"], design["k"])
        records[f"design_{name}"] = _record(inputs, tables, design, totals, replicates)
    return records


def simulate(inputs: Inputs, n: int, k: int, seed: int, replicates: int) -> Totals:
    """Return the totals of one design, at every correlation."""
    rho = np.array(inputs["rho"], float)
    weights = gupta_weights(n, k)
    critical_f = power.critical_value(k, inputs["alpha"])
    critical_r_squared = critical_f / (critical_f + k - 2)  # by (6.3)

    sums = np.zeros((len(rho), len(STATISTICS)))
    sums_of_products = np.zeros((len(rho), len(STATISTICS), len(STATISTICS)))
    sums_of_cubes = np.zeros_like(sums)
    rejections = np.zeros(len(rho))
    null_histogram = np.zeros(BINS + 1)
    for rng, size in blocks(seed, f"harrell_sen {n} {k}", replicates, BLOCK):
        block = draw_block(rng, size, n, weights, rho)

        statistics = _statistics_of_runs(block, inputs["moment_replicates"])
        sums += statistics.sum(axis=-1)
        sums_of_products += statistics @ statistics.transpose(0, 2, 1)
        sums_of_cubes += np.vecdot(statistics, statistics * statistics)

        moments = block.moments
        r_squared = moments.sxy * moments.sxy
        r_squared /= moments.sxx * moments.syy
        # Row by row, since counting along an axis is several times slower.
        rejections += [np.count_nonzero(row) for row in r_squared > critical_r_squared]
        null_bins = (r_squared[0] * BINS).astype(np.intp)  # the first correlation is 0
        null_histogram += np.bincount(null_bins, minlength=BINS + 1)
    return Totals(sums, sums_of_products, sums_of_cubes, rejections, null_histogram)


def _statistics_of_runs(block: Block, run_size: int) -> Array:
    """Return the `STATISTICS` of each run, with the shape (correlations, statistics, runs)."""
    estimates = estimates_given_y(block.moments, block.mu_y, block.sigma_y)
    samples = estimates._asdict() | {"watterson": block.watterson}
    statistics = {}
    for name, values in samples.items():
        by_run = values.reshape(*values.shape[:-1], -1, run_size)
        mean = by_run @ np.full(run_size, 1 / run_size)
        sum_of_squares = np.vecdot(by_run, by_run) - run_size * mean * mean
        statistics[f"e_{name}"] = mean
        statistics[f"v_{name}"] = sum_of_squares / (run_size - 1)
    statistics["trace"] = sum(statistics[name] for name in VARIANCES_IN_TRACE)
    # The statistics of the lifetimes are the same at every correlation.
    wanted = np.broadcast_arrays(*(statistics[name] for name in STATISTICS))
    return np.stack(wanted, axis=1)


def _record(
    inputs: Inputs, tables: Record, design: Design, totals: Totals, replicates: int
) -> Record:
    """Return one design's claims, and for each cell the moments that the report needs."""
    n = design["n"]
    k = design["k"]
    moment_run = inputs["moment_replicates"]
    power_run = inputs["power_replicates"]
    claims = {}
    cells = {}
    for i, rho in enumerate(inputs["rho"]):
        name = cell_name(n, k, rho)
        computed = tables["cells"][name]

        moments = _run_moments(totals, i, runs=replicates // moment_run)
        for column, claim in _row_of_table_ii(moments, computed["bounds"], moment_run).items():
            claims[f"table-ii.{name}.{column}"] = claim

        rate = totals.rejections[i] / replicates
        error = math.sqrt(rate * (1 - rate) / replicates)
        band = band_of_proportion(rate, replicates, power_run)
        claims[f"table-iii.{name}.simulated"] = simulated(
            rate, error, band, power_run, best=computed["exact"]
        )

        in_table = slice(len(COLUMNS))
        cells[name] = {
            "mean": moments.mean[in_table],
            "covariance": moments.covariance[in_table, in_table],
            "run": moment_run,
            "figures": COLUMNS,  # the names of the entries of "mean"
            "power": rate,
            "power_mcse": error,
            "power_run": power_run,
        }

    null_row = f"table-iii.{cell_name(n, k, 0)}"
    critical = _critical_value(totals.null_histogram, k, inputs["alpha"], power_run)
    critical["best"] = tables["claims"][f"{null_row}.true_critical"]["value"]
    claims[f"{null_row}.estimated_critical"] = critical
    return {"module": __name__, "claims": claims, "cells": cells}


def _run_moments(totals: Totals, i: int, runs: int) -> RunMoments:
    """Return the moments over the runs, at the ith correlation."""
    mean = totals.sums[i] / runs
    covariance = totals.sums_of_products[i] / runs - np.outer(mean, mean)
    sd = np.sqrt(covariance.diagonal())
    third_moment = totals.sums_of_cubes[i] / runs - 3 * mean * sd**2 - mean**3
    return RunMoments(runs, mean, covariance, sd, skewness=third_moment / sd**3)


def _row_of_table_ii(moments: RunMoments, bounds: list[float], run_size: int) -> dict[str, Claim]:
    """Return the claim for each column. `bounds` is the same row of Table I."""
    claims = {}
    for j, name in enumerate(STATISTICS):
        mean = moments.mean[j]
        error = moments.sd[j] / math.sqrt(moments.runs - 1)
        band = band_from_moments(mean, moments.sd[j], moments.skewness[j], moments.runs)
        if name == "trace":  # the paper prints an efficiency, whose error is by the delta method
            bound = sum(bounds)
            claims[name] = simulated(bound / mean, bound * error / mean**2, bound / band, run_size)
        else:
            claims[name] = simulated(mean, error, band, run_size)
    return claims


def _critical_value(histogram: Array, k: int, alpha: float, run_size: int) -> Claim:
    """Return the claim for the simulated upper `alpha` point of |r|, from the histogram of r².

    Its standard error is half the distance between the points whose levels are one binomial
    standard error either side of 1 − alpha.
    """
    replicates = histogram.sum()
    edges = np.arange(BINS + 2) / BINS
    proportion_below = np.append(0, histogram.cumsum()) / replicates
    error_of_level = math.sqrt(alpha * (1 - alpha) / replicates)
    levels = 1 - alpha + np.array([-error_of_level, 0, error_of_level])
    low, value, high = np.sqrt(np.interp(levels, proportion_below, edges))
    return simulated(value, (high - low) / 2, band_of_critical_value(k, alpha, run_size), run_size)
