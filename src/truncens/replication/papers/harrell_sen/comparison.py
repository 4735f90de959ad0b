"""Compares full maximum likelihood with the paper's modified estimates, on the same samples.

Both take μX, σX and ρ from (5.7) to (5.9). They differ only in the estimates of μY and σY that go
into those formulas: the maximum of the lifetimes' likelihood, or Gupta's linear estimates.

The same samples also serve to compare the two estimators of σX² in `quadratic`.
"""

from collections import defaultdict

import numpy as np

from truncens.concomitant.fit import NAMES, stopped_at_failure
from truncens.concomitant.gupta import gupta_weights
from truncens.likelihood.maximum import maximise
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import blocks
from truncens.replication.papers.harrell_sen import quadratic
from truncens.replication.papers.harrell_sen.draws import Block, draw_block
from truncens.replication.papers.harrell_sen.estimators import Parameters, estimates_given_y
from truncens.replication.papers.harrell_sen.inputs import Inputs

BLOCK = 5000  # the number of replicates that are drawn at once


def run(inputs: Inputs, seed: int, replicates: int) -> Record:
    """Return the table of full against modified estimates, and that of the quadratic estimators."""
    rho = np.array(inputs["rho"], float)
    tables: dict[str, list[Record]] = {"table": [], "quadratic": []}
    for design in inputs["designs"]:
        n = design["n"]
        k = design["k"]
        weights = gupta_weights(n, k)
        likelihoods = _FullAgainstModified(n, k, rho)
        forms = quadratic.SimpleAgainstOptimal(n, k, rho)
        for rng, size in blocks(seed, f"harrell_sen comparison {n} {k}", replicates, BLOCK):
            block = draw_block(rng, size, n, weights, rho)
            likelihoods.add(block)
            forms.add(block.y, block.errors)
        tables["table"] += likelihoods.rows(replicates)
        tables["quadratic"] += forms.rows()
    return tables


class _FullAgainstModified:
    """The running sums of one design's measures."""

    def __init__(self, n: int, k: int, rho: Array) -> None:
        self.n = n
        self.k = k
        self.rho = rho
        shape = (len(NAMES), len(rho))
        self.sums: dict[str, Array] = defaultdict(lambda: np.zeros(shape))
        self.sums_of_squares: dict[str, Array] = defaultdict(lambda: np.zeros(shape))

    def add(self, block: Block) -> None:
        for measure, values in _measures(block, self.n, self.k, self.rho).items():
            self.sums[measure] += values.sum(axis=-1)
            self.sums_of_squares[measure] += np.vecdot(values, values)

    def rows(self, replicates: int) -> list[Record]:
        """Return each measure's mean and standard error, for each correlation and parameter."""
        rows = []
        for j, correlation in enumerate(self.rho):
            for i, parameter in enumerate(NAMES):
                row = {"n": self.n, "k": self.k, "rho": correlation, "parameter": parameter}
                for measure in self.sums:
                    mean = self.sums[measure][i, j] / replicates
                    variance = self.sums_of_squares[measure][i, j] / replicates - mean * mean
                    row[measure] = mean
                    row[f"{measure}_mcse"] = np.sqrt(variance / (replicates - 1))
                rows.append(row)
        return rows


def _measures(block: Block, n: int, k: int, rho: Array) -> dict[str, Array]:
    """Return the quantities to be averaged, with the shape (parameters, correlations, samples)."""
    moments = block.moments
    maximum = maximise(stopped_at_failure(n, k, moments.mean_y, moments.syy, block.last_y))
    truth = Parameters(mu_x=0, mu_y=0, sigma_x=1, sigma_y=1, rho=rho[:, None])
    full = _as_array(estimates_given_y(moments, maximum.mu, maximum.sigma))
    modified = _as_array(estimates_given_y(moments, block.mu_y, block.sigma_y))
    full_error = full - _as_array(truth)
    modified_error = modified - _as_array(truth)
    return {
        "bias_full": full_error,
        "bias_modified": modified_error,
        "mse_full": full_error**2,
        "mse_modified": modified_error**2,
        "mse_difference": full_error**2 - modified_error**2,
    }


def _as_array(parameters: Parameters) -> Array:
    return np.array(np.broadcast_arrays(*parameters))
