"""How often the library's 95% intervals cover the truth.

The selected fits are assessed in the study of Bhattacharyya, Rao and Kapoor.
"""

import math
from functools import partial

import numpy as np
from scipy import special

from truncens.censored import fit_censored
from truncens.concomitant import NAMES, fit_concomitant
from truncens.fit import Fit
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.smallest_draws import draw_smallest
from truncens.replication.evidence.trials import assess
from truncens.truncated import fit_truncated


def _truncated(design: Record, rng: np.random.Generator) -> Fit:
    lower, upper = design["lower"], design.get("upper", math.inf)
    values = special.ndtri(rng.uniform(special.ndtr(lower), special.ndtr(upper), design["n"]))
    return fit_truncated(values, lower, upper)


def _censored(design: Record, rng: np.random.Generator) -> Fit:
    values, end = rng.standard_normal(design["n"]), design["end"]
    return fit_censored(np.minimum(values, end), np.where(values > end, "right", "observed"))


def _concomitant(design: Record, rng: np.random.Generator) -> Fit:
    y, rho = draw_smallest(rng, 1, design["n"], design["k"])[:, 0], design["rho"]
    x = rho * y + math.sqrt(1 - rho * rho) * rng.standard_normal(len(y))
    return fit_concomitant(y, x, design["n"], design["method"])


def run(inputs: Record, fit: str, seed: int, replicates: int) -> Record:
    draw = {"truncated": _truncated, "censored": _censored, "concomitant": _concomitant}[fit]
    rows = []
    for design in inputs[fit]:
        truth = {"mu": 0.0, "sigma": 1.0}
        if fit == "concomitant":
            truth = dict(zip(NAMES, [0.0, 0.0, 1.0, 1.0, design["rho"]], strict=True))
        name = f"{fit}: " + ", ".join(f"{key} {value}" for key, value in design.items())
        rows += assess(name, partial(draw, design), truth, seed, replicates)
    return {"table": rows}
