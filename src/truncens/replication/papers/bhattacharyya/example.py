"""The two officer-selection cases, by the paper's route and by full maximum likelihood."""

from functools import partial

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record, claim, propagate
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.bhattacharyya import candidate_slips
from truncens.replication.papers.bhattacharyya.inputs import Case, Inputs, Rule
from truncens.replication.papers.bhattacharyya.names import RESTRICTED, UNRESTRICTED
from truncens.replication.papers.bhattacharyya.parameters import (
    as_summary,
    covariance_matrix,
    statistics,
)
from truncens.replication.papers.bhattacharyya.procedure import (
    Procedure,
    log_likelihood,
    sample_symbols,
    selected_share,
)
from truncens.selected.fit import fit_selected

HALF_UNIT = 0.005  # every input is printed to two decimals


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    paper = Procedure(Formulas("bhattacharyya", equations, symbols))
    claims, rows, cases = {}, [], {}
    for name, case in inputs["cases"].items():
        nine, start = statistics(case), np.array(case["printed_restricted"])
        fit = fit_selected(as_summary(inputs["n"], nine), **case["rule"])
        route = partial(_paper_route, paper, nine, start, case["rule"])
        values, allowances = route(np.zeros(14)), propagate(route, [HALF_UNIT] * 14)
        moves = propagate(partial(_maximum, inputs["n"], nine, case["rule"]), [HALF_UNIT] * 9)
        for i, (parameter, estimate) in enumerate(fit.estimates.items()):
            basis = "two-decimal inputs, worst case"
            claims[f"{name}.{parameter}"] = claim(values[i], estimate, allowances[i], basis)
            rows.append(
                {"case": name, "parameter": parameter, "sample": nine[i], "estimate": estimate}
                | {"standard_error": fit.standard_errors[parameter], "rounding": moves[i]}
            )
        best = np.array(list(fit.estimates.values()))[RESTRICTED]
        log_likelihood_at = partial(log_likelihood, inputs["n"], nine[RESTRICTED], case["rule"])
        cases[name] = {
            "routes_differ_by": np.abs(values[RESTRICTED] - best).max(),
            "log_likelihood_lost": log_likelihood_at(best) - log_likelihood_at(start),
            "selected_share": selected_share(best, case["rule"]),
            "path": candidate_slips.path(paper, nine, case["rule"]),
            "one_at_a_time": candidate_slips.one_at_a_time(paper, nine, case["rule"]),
            "first_cycle": paper.worksheet(nine, case["rule"]),
            "sample": sample_symbols(nine),
            "covariance": fit.covariance,
            "rule": case["rule"],
        }
    first, second = inputs["cases"].values()
    record = {
        "module": __name__,
        "claims": claims,
        "cases": cases,
        "restricted_candidates": candidate_slips.restricted(paper, inputs["n"], first, second),
        "third_candidates": candidate_slips.third(paper, inputs["n"], second, first),
        "digit_candidates": candidate_slips.third_after_one_digit(paper, inputs["n"], second),
        "mean_by_case_i": _third_mean_by_regression(first, second),
    }
    return {"record": record, "table": rows}


def _paper_route(paper: Procedure, nine: Array, start: Array, rule: Rule, errors: Array) -> Array:
    """(16) to convergence, then (19) from the paper's own restricted estimates, as it did."""
    nine, result = nine + errors[:9], np.empty(9)
    result[RESTRICTED] = paper.converge(nine, rule)
    result[UNRESTRICTED] = paper.third_score(start + errors[9:], nine)
    return result


def _maximum(n: int, nine: Array, rule: Rule, errors: Array) -> list[float]:
    return list(fit_selected(as_summary(n, nine + errors), **rule).estimates.values())


def _third_mean_by_regression(first: Case, second: Case) -> float:
    """The mean of X3 that one case's regression predicts for the other's trainees."""
    covariance = covariance_matrix(statistics(first))
    slopes = np.linalg.solve(covariance[:2, :2], covariance[:2, 2])
    return float(first["mean"][2] + slopes @ np.subtract(second["mean"], first["mean"])[:2])
