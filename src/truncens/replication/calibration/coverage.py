"""How often the library's two-sided 95% intervals cover the truth.

Every parent is standard normal. The designs are in data/inputs/coverage/inputs.yaml. Fits to the
selected alone, with a sharp pass mark, are assessed in the study of Bhattacharyya, Rao and Kapoor.
"""

import math
from functools import partial

import numpy as np

from truncens.concomitant.fit import fit_concomitant
from truncens.fit import Fit
from truncens.intervals.profile import LikelihoodRatioTest
from truncens.likelihood.designs import Design
from truncens.numerics.arrays import Array
from truncens.replication.calibration.one_variable import QUANTITIES, misses, simulate
from truncens.replication.evidence import coverage
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.smallest_draws import draw_smallest
from truncens.replication.evidence.trials import Z_95
from truncens.selected.fit import fit_selected

ONE_VARIABLE = ("truncated", "censored", "lognormal", "truncated_censored")
JOINT = ("concomitant", "applicants", "applicant_sd")


def run(inputs: Record, seed: int, replicates: int) -> Record:
    return {kind: assess(inputs, kind, seed, replicates) for kind in ONE_VARIABLE + JOINT}


def assess(inputs: Record, kind: str, seed: int, replicates: int) -> list[Record]:
    """The table for one kind of fit, with rows for each of its designs in `inputs`."""
    rows = []
    for design in inputs.get(kind, []):
        name = f"{kind}: " + ", ".join(f"{key} {value}" for key, value in design.items())
        if kind in JOINT:
            rows += _of_two_variables(name, kind, design, seed, replicates)
        else:
            rows += of_one_variable(name, design, seed, replicates)
    return rows


def of_one_variable(name: str, given: Record, seed: int, replicates: int) -> list[Record]:
    """The rows for one design. A lognormal's mean and quantile are assessed on the log scale.

    `given` has only the keys that workflow/schemas/coverage.yaml allows. `name` seeds the draws.
    """
    design = Design(
        n=given["n"],
        lower=given.get("lower", -math.inf),
        upper=given.get("upper", math.inf),
        limits=[given.get("limit", -math.inf)],
        ends=[given.get("end", math.inf)],
    )
    fitted = simulate(design, name, seed, replicates)
    quantities = {"mu": QUANTITIES["mu"], "sigma": QUANTITIES["sigma"]}
    if given.get("log"):
        quantities["mean"] = QUANTITIES["lognormal mean"]
        quantities["95% quantile"] = QUANTITIES["95% quantile"]

    truth, estimates, errors, missed = {}, {}, {}, {}
    for key, quantity in quantities.items():
        truth[key] = float(quantity.value(0, 1))
        estimates[key] = quantity.value(fitted.mu, fitted.sigma)
        errors[key] = LikelihoodRatioTest(fitted, quantity).standard_error
        missed[key] = misses(fitted, quantity, Z_95)
    # The table reports σ itself, and not its logarithm.
    truth["sigma"] = 1.0
    estimates["sigma"] = fitted.sigma
    errors["sigma"] = errors["sigma"] * fitted.sigma

    outcomes = coverage.Outcomes(
        estimates=np.array([*estimates.values()]),
        errors=np.array([*errors.values()]),
        missed={
            method: np.array([missed[key][method] for key in truth]) for method in missed["mu"]
        },
    )
    return coverage.table(name, truth, outcomes, replicates)


def _of_two_variables(
    name: str, kind: str, design: Record, seed: int, replicates: int
) -> list[Record]:
    rho = design["rho"]
    if kind == "concomitant":
        draw_and_fit = _concomitant
        truth = {"mu_x": 0.0, "mu_y": 0.0, "sigma_x": 1.0, "sigma_y": 1.0, "rho": rho}
    elif kind == "applicants":
        draw_and_fit = _all_applicants
        truth = {"mu1": 0.0, "mu2": 0.0, "sigma1": 1.0, "sigma2": 1.0, "rho12": rho}
    else:
        draw_and_fit = _known_applicant_sd
        truth = {"sigma2": 1.0, "rho12": rho}
    return coverage.of_joint_fits(name, partial(draw_and_fit, design), truth, seed, replicates)


def _correlated(first: Array, noise: Array, rho: float) -> Array:
    return rho * first + math.sqrt(1 - rho**2) * noise


def _concomitant(design: Record, rng: np.random.Generator) -> Fit:
    y = draw_smallest(rng, 1, design["n"], design["k"])[:, 0]
    x = _correlated(y, rng.standard_normal(len(y)), design["rho"])
    return fit_concomitant(y, x, design["n"], design["method"])


def _all_applicants(design: Record, rng: np.random.Generator) -> Fit:
    """Everyone has the first score, and only those who pass on it have the second."""
    x1, noise = rng.standard_normal((2, design["n"]))
    x2 = np.where(x1 >= design["cut"], _correlated(x1, noise, design["rho"]), np.nan)
    return fit_selected(np.column_stack([x1, x2]), cuts=design["cut"])


def _known_applicant_sd(design: Record, rng: np.random.Generator) -> Fit:
    """The better half is chosen, by a judgement that mixes the first score with as much noise."""
    x1, judgement, noise = rng.standard_normal((3, 2 * design["n"]))
    x2 = _correlated(x1, noise, design["rho"])
    chosen = np.argsort(x1 + judgement)[design["n"] :]
    return fit_selected(np.column_stack([x1, x2])[chosen], applicant_sd=1)
