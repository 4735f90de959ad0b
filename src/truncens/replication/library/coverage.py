"""How often the library's 95% intervals cover the truth.

The truncated selected fits are assessed in the study of Bhattacharyya, Rao and Kapoor.
"""

import math
from functools import partial

import numpy as np

from truncens.concomitant.fit import NAMES, fit_concomitant
from truncens.fit import Fit
from truncens.intervals.profile import RatioTest
from truncens.likelihood.designs import Design
from truncens.replication.evidence import coverage
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.smallest_draws import draw_smallest
from truncens.replication.evidence.trials import Z_95
from truncens.replication.library.one_variable import TARGETS, misses, simulate
from truncens.selected.fit import fit_selected, parameter_names


def of_one_variable(name: str, given: Record, seed: int, replicates: int) -> list[Record]:
    """What a lognormal fit adds to its parameters is assessed on the scale of the logarithms."""
    window = given.get("lower", -math.inf), given.get("upper", math.inf)
    censoring = [given.get("limit", -math.inf)], [given.get("end", math.inf)]
    fitted = simulate(Design(given["n"], *window, *censoring), name, seed, replicates)
    targets = {"mu": TARGETS["mu"], "sigma": TARGETS["sigma"]}
    if given.get("log"):
        targets |= {"mean": TARGETS["lognormal mean"], "95% quantile": TARGETS["95% quantile"]}
    truth = {key: float(target.value(0, 1)) for key, target in targets.items()} | {"sigma": 1.0}
    estimates = np.array([target.value(fitted.mu, fitted.sigma) for target in targets.values()])
    errors = np.array([RatioTest(fitted, target).error for target in targets.values()])
    estimates[1], errors[1] = fitted.sigma, errors[1] * fitted.sigma  # from log sigma
    each = [misses(fitted, target, Z_95) for target in targets.values()]
    missed = {method: np.array([own[method] for own in each]) for method in each[0]}
    return coverage.table(name, truth, coverage.Outcomes(estimates, errors, missed), replicates)


def _applicants(design: Record, rng: np.random.Generator) -> Fit:
    x1, noise = rng.standard_normal((2, design["n"]))
    x2 = design["rho"] * x1 + math.sqrt(1 - design["rho"] ** 2) * noise
    scores = np.column_stack([x1, np.where(x1 >= design["cut"], x2, np.nan)])
    return fit_selected(scores, cuts=design["cut"])


def _applicant_sd(design: Record, rng: np.random.Generator) -> Fit:
    """The better half by a judgement that mixes the first score with as much noise."""
    x1, judgement, noise = rng.standard_normal((3, 2 * design["n"]))
    x2 = design["rho"] * x1 + math.sqrt(1 - design["rho"] ** 2) * noise
    chosen = np.argsort(x1 + judgement)[design["n"] :]
    return fit_selected(np.column_stack([x1, x2])[chosen], applicant_sd=1)


def _concomitant(design: Record, rng: np.random.Generator) -> Fit:
    y, rho = draw_smallest(rng, 1, design["n"], design["k"])[:, 0], design["rho"]
    x = rho * y + math.sqrt(1 - rho * rho) * rng.standard_normal(len(y))
    return fit_concomitant(y, x, design["n"], design["method"])


JOINT = {
    "concomitant": (_concomitant, NAMES),
    "applicants": (_applicants, parameter_names(2)),
    "applicant_sd": (_applicant_sd, parameter_names(2)[3:]),
}


ONE_VARIABLE = ("truncated", "censored", "lognormal", "truncated_censored")


def run(inputs: Record, seed: int, replicates: int) -> Record:
    return {fit: assess(inputs, fit, seed, replicates) for fit in (*ONE_VARIABLE, *JOINT)}


def assess(inputs: Record, fit: str, seed: int, replicates: int) -> list[Record]:
    """The table for one kind of fit, with rows for each of its designs in `inputs`."""
    rows = []
    for design in inputs.get(fit, []):
        name = f"{fit}: " + ", ".join(f"{key} {value}" for key, value in design.items())
        if fit in JOINT:
            draw, names = JOINT[fit]
            truth = dict(
                zip(names, [0.0, 0.0, 1.0, 1.0, design["rho"]][-len(names) :], strict=True)
            )
            rows += coverage.of_joint_fits(name, partial(draw, design), truth, seed, replicates)
        else:
            rows += of_one_variable(name, design, seed, replicates)
    return rows
