"""Standard errors and coverage of the nine estimates, with the fitted law as the truth."""

from functools import partial
from itertools import islice

import numpy as np

from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.coverage import of_joint_fits
from truncens.replication.papers.bhattacharyya.inputs import Inputs, Rule
from truncens.replication.papers.bhattacharyya.parameters import (
    as_summary,
    covariance_matrix,
    statistics,
)
from truncens.selected.fit import fit_selected


def run(inputs: Inputs, case: str, seed: int, replicates: int) -> Record:
    case = f"case-{case}"
    given = inputs["cases"][case]
    nine, rule = statistics(given), given["rule"]
    truth = fit_selected(as_summary(inputs["n"], nine), **rule).estimates
    parent = np.array(list(truth.values()))
    root = np.linalg.cholesky(covariance_matrix(parent))
    rows = []
    for n in (inputs["n"], inputs["large_n"]):
        formula = fit_selected(as_summary(n, nine), **rule).standard_errors
        draw = partial(_select_and_fit, parent[:3], root, rule, n)
        for row in of_joint_fits(f"selected: {case}, n {n}", draw, truth, seed, replicates):
            # The earlier columns keep their places.
            first = dict(islice(row.items(), list(row).index("wald_mcse") + 1))
            rows.append(first | {"case": case, "n": n, "formula": formula[row["parameter"]]} | row)
    return {"table": rows}


def _select_and_fit(mean: Array, root: Array, rule: Rule, n: int, rng: np.random.Generator) -> Fit:
    """Examine candidates until n have passed."""
    passed = np.empty((0, 3))
    while len(passed) < n:
        x = mean + rng.standard_normal((n + n // 4, 3)) @ root.T
        if "cuts" in rule:
            keep = (x[:, 0] >= rule["cuts"][0]) & (x[:, 1] >= rule["cuts"][1])
        else:
            keep = x[:, 0] + x[:, 1] >= rule["sum_cut"]
        passed = np.concatenate([passed, x[keep]])
    return fit_selected(passed[:n], **rule)
