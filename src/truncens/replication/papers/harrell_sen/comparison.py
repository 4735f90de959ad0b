"""Full maximum likelihood against the modified estimators, on the same samples."""

import numpy as np

from truncens.concomitant.fit import NAMES, stopped_at_failure
from truncens.concomitant.gupta import gupta_weights
from truncens.likelihood.maximum import maximise
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import blocks
from truncens.replication.papers.harrell_sen.draws import Block
from truncens.replication.papers.harrell_sen.estimators import (
    estimates_given_y,
)
from truncens.replication.papers.harrell_sen.inputs import Inputs


def run(inputs: Inputs, seed: int, replicates: int) -> Record:
    rho, rows = np.array(inputs["rho"], float), []
    truth = np.array(np.broadcast_arrays(0, 0, 1, 1, rho))[..., None]
    for design in inputs["designs"]:
        n, k = design["n"], design["k"]
        weights, sums = gupta_weights(n, k), np.zeros((2, 5, 5, len(rho)))
        for rng, size in blocks(seed, f"harrell_sen comparison {n} {k}", replicates, 5000):
            block = Block(rng, size, n, weights, rho)
            m = block.moments
            best = maximise(stopped_at_failure(n, k, m.mean_y, m.syy, block.last_y))
            full = _estimates(block, best.mu, best.sigma) - truth
            modified = _estimates(block, block.mu_y, block.sigma_y) - truth
            measures = np.array([full, modified, full**2, modified**2, full**2 - modified**2])
            sums += [measures.sum(axis=-1), np.vecdot(measures, measures)]
        mean, square = sums / replicates
        error = np.sqrt((square - mean * mean) / (replicates - 1))
        for j, i in np.ndindex(len(rho), 5):
            row = {"n": n, "k": k, "rho": rho[j], "parameter": NAMES[i]}
            for h, name in enumerate(MEASURES):
                row |= {name: mean[h, i, j], f"{name}_mcse": error[h, i, j]}
            rows.append(row)
    return {"table": rows}


MEASURES = ("bias_full", "bias_modified", "mse_full", "mse_modified", "mse_difference")


def _estimates(block: Block, mu_y: Array, sigma_y: Array) -> Array:
    mu_x, sigma_x, rho = estimates_given_y(block.moments, mu_y, sigma_y)
    return np.array(np.broadcast_arrays(mu_x, mu_y, sigma_x, sigma_y, rho))
