"""How often the library's 95% intervals cover the truth.

The truncated selected fits are assessed in the study of Bhattacharyya, Rao and Kapoor.
"""

import math
from functools import partial

import numpy as np
from scipy import special

from truncens.censored.fit import fit_censored
from truncens.concomitant.fit import NAMES, fit_concomitant
from truncens.fit import Fit
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.coverage import assess
from truncens.replication.evidence.smallest_draws import draw_smallest
from truncens.selected.fit import fit_selected, parameter_names
from truncens.truncated.fit import fit_truncated


def _truncated(design: Record, rng: np.random.Generator) -> Fit:
    lower, upper = design["lower"], design.get("upper", math.inf)
    values = special.ndtri(rng.uniform(special.ndtr(lower), special.ndtr(upper), design["n"]))
    return fit_truncated(values, lower, upper)


def _censored(design: Record, rng: np.random.Generator) -> Fit:
    """With `lower`, units below it are never seen. With `log`, the values are exponentiated."""
    if "lower" in design:
        values = special.ndtri(rng.uniform(special.ndtr(design["lower"]), 1, design["n"]))
    else:
        values = rng.standard_normal(design["n"])
    start, end, log = (
        design.get("limit", -math.inf),
        design.get("end", math.inf),
        design.get("log", False),
    )
    status = np.where(values > end, "right", np.where(values < start, "left", "observed"))
    values = values.clip(start, end)
    window = (design["lower"], None) if "lower" in design else None
    return fit_censored(np.exp(values) if log else values, status, truncation=window, log=log)


def _applicants(design: Record, rng: np.random.Generator) -> Fit:
    x1, noise = rng.standard_normal((2, design["n"]))
    x2 = design["rho"] * x1 + math.sqrt(1 - design["rho"] ** 2) * noise
    scores = np.column_stack([x1, np.where(x1 >= design["cut"], x2, np.nan)])
    return fit_selected(scores, cuts=design["cut"])


def _concomitant(design: Record, rng: np.random.Generator) -> Fit:
    y, rho = draw_smallest(rng, 1, design["n"], design["k"])[:, 0], design["rho"]
    x = rho * y + math.sqrt(1 - rho * rho) * rng.standard_normal(len(y))
    return fit_concomitant(y, x, design["n"], design["method"])


def run(inputs: Record, fit: str, seed: int, replicates: int) -> Record:
    draw = {"truncated": _truncated, "concomitant": _concomitant, "applicants": _applicants}.get(
        fit, _censored
    )
    rows = []
    for design in inputs.get(fit, []):
        truth = {"mu": 0.0, "sigma": 1.0}
        if "rho" in design:
            names = NAMES if fit == "concomitant" else parameter_names(2)
            truth = dict(zip(names, [0.0, 0.0, 1.0, 1.0, design["rho"]], strict=True))
        name = f"{fit}: " + ", ".join(f"{key} {value}" for key, value in design.items())
        rows += assess(name, partial(draw, design), truth, seed, replicates)
    return {"table": rows}
