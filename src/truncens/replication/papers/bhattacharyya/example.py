"""Reworks the two cases of the numerical example, by the paper's route and by the library.

The paper's route is (16) for the restricted estimates, and then (19) for the others. We start (19)
from the paper's own restricted estimates, as it did, so that an error in the first step is not
counted again in the second.
"""

import numpy as np

from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record, claim, propagate
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.bhattacharyya import candidate_slips
from truncens.replication.papers.bhattacharyya.inputs import Case, Inputs
from truncens.replication.papers.bhattacharyya.names import (
    PARAMETERS,
    RESTRICTED,
    STATISTICS,
    UNRESTRICTED,
)
from truncens.replication.papers.bhattacharyya.parameters import (
    as_summary,
    covariance_matrix,
    moments_of,
    sample_symbols,
)
from truncens.replication.papers.bhattacharyya.procedure import Procedure
from truncens.replication.papers.bhattacharyya.selection import log_likelihood, selected_share
from truncens.selected.fit import fit_selected

HALF_UNIT = 0.005  # every input is printed to two decimals
BASIS = "two-decimal inputs, worst case"


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    """Return the record of claims, workings and candidate slips, and the table of estimates."""
    paper = Procedure(Formulas("bhattacharyya", equations, symbols))
    n = inputs["n"]
    claims = {}
    rows = []
    cases = {}
    for name, case in inputs["cases"].items():
        statistics = moments_of(case)
        fit = fit_selected(as_summary(n, statistics), **case["rule"])
        by_paper, allowances = _by_papers_route(paper, case)
        rounding = _effect_of_rounding_on_maximum(n, case)
        for i, (parameter, estimate) in enumerate(fit.estimates.items()):
            claims[f"{name}.{parameter}"] = claim(by_paper[i], estimate, allowances[i], BASIS)
            rows.append(
                {
                    "case": name,
                    "parameter": parameter,
                    "sample": statistics[i],
                    "estimate": estimate,
                    "standard_error": fit.standard_errors[parameter],
                    "rounding": rounding[i],
                }
            )
        cases[name] = _workings(paper, n, case, fit, by_paper)

    first, second = inputs["cases"].values()
    record = {
        "module": __name__,
        "claims": claims,
        "cases": cases,
        "restricted_candidates": candidate_slips.restricted(paper, n, first, other=second),
        "third_candidates": candidate_slips.unrestricted(paper, n, second, other=first),
        "digit_candidates": candidate_slips.unrestricted_after_wrong_digit(paper, n, second),
        "mean_by_case_i": _third_mean_by_regression(first, second),
    }
    return {"record": record, "table": rows}


def _by_papers_route(paper: Procedure, case: Case) -> tuple[Array, Array]:
    """Return the paper's nine estimates, and how far the rounding of its inputs could move each."""
    inputs = np.append(moments_of(case), case["printed_restricted"])

    def estimates(errors: Array) -> Array:
        statistics, printed_restricted = np.split(inputs + errors, [len(STATISTICS)])
        values = np.empty(len(PARAMETERS))
        values[RESTRICTED] = paper.converge(statistics, case["rule"])
        values[UNRESTRICTED] = paper.unrestricted(printed_restricted, statistics)
        return values

    return estimates(np.zeros_like(inputs)), propagate(estimates, np.full_like(inputs, HALF_UNIT))


def _effect_of_rounding_on_maximum(n: int, case: Case) -> Array:
    """Return how far the rounding of the statistics could move each of the library's estimates."""
    statistics = moments_of(case)

    def estimates(errors: Array) -> list[float]:
        fit = fit_selected(as_summary(n, statistics + errors), **case["rule"])
        return list(fit.estimates.values())

    return propagate(estimates, np.full_like(statistics, HALF_UNIT))


def _workings(paper: Procedure, n: int, case: Case, fit: Fit, by_paper: Array) -> Record:
    """Return what the chapter shows of one case, beyond its estimates."""
    statistics = moments_of(case)
    rule = case["rule"]
    best = np.array(list(fit.estimates.values()))[RESTRICTED]
    at_best = log_likelihood(n, statistics[RESTRICTED], rule, best)
    at_printed = log_likelihood(
        n, statistics[RESTRICTED], rule, np.array(case["printed_restricted"])
    )
    return {
        "routes_differ_by": np.abs(by_paper[RESTRICTED] - best).max(),
        "log_likelihood_lost": at_best - at_printed,
        "selected_share": selected_share(best, rule),
        "path": candidate_slips.path(paper, statistics, rule),
        "one_at_a_time": candidate_slips.one_at_a_time(paper, statistics, rule),
        "first_cycle": paper.worksheet(statistics, rule),
        "sample": sample_symbols(statistics),
        "covariance": fit.covariance,
        "rule": rule,
    }


def _third_mean_by_regression(first: Case, second: Case) -> float:
    """Return the mean of X3 that the first case's regression predicts for the second's sample."""
    covariance = covariance_matrix(moments_of(first))
    slopes = np.linalg.solve(covariance[:2, :2], covariance[:2, 2])
    change_in_tests = np.subtract(second["mean"], first["mean"])[:2]
    return float(first["mean"][2] + slopes @ change_in_tests)
