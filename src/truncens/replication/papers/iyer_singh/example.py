"""The Mahalanobis-sample example of section 4.

The paper's table has three rows: the first cycle, the second, and their average. Each row's printed
(m, σ) is a declared input, from which we compute the rest of that row, and the next cycle.
"""

from functools import partial

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Claim, Record, claim, propagate, uncheckable
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols, corrected
from truncens.replication.papers.iyer_singh import candidates
from truncens.replication.papers.iyer_singh.inputs import Inputs
from truncens.replication.papers.iyer_singh.procedure import (
    TABLE_BASIS,
    TABLE_ERROR,
    Lookup,
    Procedure,
    StagedSample,
    standard_errors,
)

BASIS = f"five-decimal inputs and {TABLE_BASIS}"
INPUT_ERROR = 5e-6
QUANTITIES = ("m", "sigma", "residual4", "residual5", "se_m", "se_sigma")
CYCLES_SHOWN = 16


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    formulas = Formulas("iyer_singh", equations, symbols)
    paper = Procedure(formulas)
    sample = StagedSample(**inputs["sample"])
    printed = {row: np.array(pair) for row, pair in inputs["printed_estimates"].items()}

    fit = sample.exact_fit()
    m, sigma = fit.estimates.values()
    information = Procedure(formulas, corrected).information(
        sample.shares, sample.lookups(m, sigma)
    )
    se_m, se_sigma = standard_errors(information, sigma, sample.size)
    best = dict(zip(QUANTITIES, (m, sigma, 0.0, 0.0, se_m, se_sigma), strict=True))

    record = {
        "module": __name__,
        "claims": _claims(paper, sample, printed, best),
        "sample": inputs["sample"],
        "exact": best,
        "observed_errors": fit.standard_errors,
        "path": paper.path(sample, printed["first"], CYCLES_SHOWN),
        "worked": paper.worksheet(sample, printed["first"]),
        "error_candidates": candidates.for_standard_errors(
            formulas, sample, fit, *printed["average"]
        ),
        "first_candidates": candidates.for_first_cycle(paper, sample),
    }
    return {"record": record}


def _claims(
    paper: Procedure, sample: StagedSample, printed: dict[str, Array], best: dict[str, float]
) -> dict[str, Claim]:
    from_first = _worked_from(paper, sample, printed["first"], best)
    from_second = _worked_from(paper, sample, printed["second"], best)
    from_average = _worked_from(paper, sample, printed["average"], best)
    average_m, average_sigma = (printed["first"] + printed["second"]) / 2
    unknown = "it starts from the numbers failed by each withdrawal, which are not printed"
    return {
        "example.first.m": uncheckable(unknown, best["m"]),
        "example.first.sigma": uncheckable(unknown, best["sigma"]),
        "example.first.residual4": from_first["residual4"],
        "example.first.residual5": from_first["residual5"],
        "example.second.m": from_first["m"],
        "example.second.sigma": from_first["sigma"],
        "example.second.residual4": from_second["residual4"],
        "example.second.residual5": from_second["residual5"],
        "example.average.m": claim(average_m, best["m"]),
        "example.average.sigma": claim(average_sigma, best["sigma"]),
        "example.average.residual4": from_average["residual4"],
        "example.average.residual5": from_average["residual5"],
        "example.average.se_m": from_average["se_m"],
        "example.average.se_sigma": from_average["se_sigma"],
        "sample.nu1": claim(sample.nu1),
    }


def _worked_from(
    paper: Procedure, sample: StagedSample, estimate: Array, best: dict[str, float]
) -> dict[str, Claim]:
    """What follows from one printed (m, σ), with the allowance for rounding. See `_worksheet`."""
    lookups = len(sample.times) + 1
    half_widths = [INPUT_ERROR] * 4 + [TABLE_ERROR] * 3 * lookups
    worksheet = partial(_worksheet, paper, sample, estimate)
    values = worksheet(np.zeros(len(half_widths)))
    allowances = propagate(worksheet, half_widths)
    return {
        name: claim(value, best[name], allowance, BASIS)
        for name, value, allowance in zip(QUANTITIES, values, allowances, strict=True)
    }


def _worksheet(paper: Procedure, sample: StagedSample, estimate: Array, errors: Array) -> Array:
    """The QUANTITIES: the next cycle's (m, σ), and this estimate's residuals and standard errors.

    `errors` are added to the failures' mean and mean square, to m and σ, and then to every lookup's
    standard score, ordinate and area.
    """
    sample = sample._replace(mean=sample.mean + errors[0], nu2=sample.nu2 + errors[1])
    m, sigma = estimate + errors[2:4]
    errors_of_lookups = errors[4:].reshape(3, -1).T
    lookups = [
        Lookup.at((time - m) / sigma, *own_errors)
        for time, own_errors in zip((*sample.times, sample.end), errors_of_lookups, strict=True)
    ]
    residuals = np.abs(paper.residuals(sample, sigma, lookups))  # printed without their signs
    information = paper.information(sample.shares, lookups)
    return np.concatenate(
        [paper.cycle(sample, lookups), residuals, standard_errors(information, sigma, sample.size)]
    )
