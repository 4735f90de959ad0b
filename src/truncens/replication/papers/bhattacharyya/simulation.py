"""Simulates the standard errors and coverage of the nine estimates, in one case of the example.

The truth is the distribution that we fit to that case. Each sample is drawn as the paper's was, by
examining candidates until n have passed. We try the paper's n, and a large one.
"""

from functools import partial

import numpy as np

from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.coverage import of_joint_fits
from truncens.replication.papers.bhattacharyya.inputs import Inputs, Rule
from truncens.replication.papers.bhattacharyya.names import MEANS
from truncens.replication.papers.bhattacharyya.parameters import (
    as_summary,
    covariance_matrix,
    moments_of,
)
from truncens.replication.papers.bhattacharyya.selection import is_selected
from truncens.selected.fit import fit_selected


def run(inputs: Inputs, case: str, seed: int, replicates: int) -> Record:
    """Return a table with a row for each sample size and parameter. `case` is "i" or "ii"."""
    name = f"case-{case}"
    statistics = moments_of(inputs["cases"][name])
    rule = inputs["cases"][name]["rule"]
    truth = fit_selected(as_summary(inputs["n"], statistics), **rule).estimates
    parent = np.array(list(truth.values()))
    root = np.linalg.cholesky(covariance_matrix(parent))
    rows = []
    for n in (inputs["n"], inputs["large_n"]):
        large_sample_errors = fit_selected(as_summary(n, statistics), **rule).standard_errors
        draw = partial(_select_and_fit, parent[MEANS], root, rule, n)
        for row in of_joint_fits(f"selected: {name}, n {n}", draw, truth, seed, replicates):
            added = {"case": name, "n": n, "formula": large_sample_errors[row["parameter"]]}
            # Released tables have these columns in this place.
            rows.append(_with_columns_after(row, "wald_mcse", added))
    return {"table": rows}


def _with_columns_after(row: Record, column: str, added: Record) -> Record:
    """Return a row with more columns, which follow the one that is named."""
    items = list(row.items())
    place = list(row).index(column) + 1
    return dict(items[:place]) | added | dict(items[place:])


def _select_and_fit(mean: Array, root: Array, rule: Rule, n: int, rng: np.random.Generator) -> Fit:
    """Return the fit to the first n candidates who pass. `root` is the Cholesky factor."""
    batch = n + n // 4  # most candidates pass, so one batch is usually enough
    passed = np.empty((0, 3))
    while len(passed) < n:
        scores = mean + rng.standard_normal((batch, 3)) @ root.T
        passed = np.concatenate([passed, scores[is_selected(scores, rule)]])
    return fit_selected(passed[:n], **rule)
