"""The two officer-selection cases, by the paper's route and by full maximum likelihood."""

from functools import partial

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record, claim, propagate
from truncens.replication.papers.bhattacharyya import as_printed, candidate_slips
from truncens.replication.papers.bhattacharyya.as_printed import RESTRICTED, UNRESTRICTED
from truncens.selected import fit_selected

HALF_UNIT = 0.005  # every input is printed to two decimals


def run(inputs: Record) -> Record:
    claims, rows, cases = {}, [], {}
    for name, case in inputs["cases"].items():
        nine, start = as_printed.statistics(case), np.array(case["printed_restricted"])
        fit = fit_selected(as_printed.as_summary(inputs["n"], nine), **case["rule"])
        route = partial(_paper_route, nine, start, case["rule"])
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
        height = partial(log_likelihood, inputs["n"], nine[RESTRICTED], case["rule"])
        cases[name] = {
            "routes_differ_by": np.abs(values[RESTRICTED] - best).max(),
            "log_likelihood_lost": height(best) - height(start),
            "selected_share": as_printed.selection(best, case["rule"]).g,
            "path": candidate_slips.path(nine[RESTRICTED], case["rule"]),
            "covariance": fit.covariance,
            "rule": case["rule"],
        }
    first, second = inputs["cases"].values()
    record = {
        "claims": claims,
        "cases": cases,
        "restricted_candidates": candidate_slips.restricted(inputs["n"], first, second),
        "third_candidates": candidate_slips.third(inputs["n"], second, first),
    }
    return {"record": record, "table": rows}


def _paper_route(nine: Array, start: Array, rule: Record, errors: Array) -> Array:
    """(16) to convergence, then (19) from the paper's own restricted estimates, as it did."""
    nine, result = nine + errors[:9], np.empty(9)
    result[RESTRICTED] = as_printed.converge(nine[RESTRICTED], rule)
    result[UNRESTRICTED] = as_printed.third_score(start + errors[9:], nine)
    return result


def _maximum(n: int, nine: Array, rule: Record, errors: Array) -> list[float]:
    return list(fit_selected(as_printed.as_summary(n, nine + errors), **rule).estimates.values())


def log_likelihood(n: int, sample: Array, rule: Record, theta: Array) -> float:
    """Of the two restricted scores, from their means, sds and correlation."""
    d, ratio, rho = (sample[:2] - theta[:2]) / theta[2:4], sample[2:4] / theta[2:4], theta[4]
    quadratic = d @ d + ratio @ ratio - 2 * rho * (d.prod() + sample[4] * ratio.prod())
    scale = 2 * np.pi * theta[2:4].prod() * np.sqrt(1 - rho * rho)
    selected = as_printed.selection(theta, rule).g
    return -n * (quadratic / (2 * (1 - rho * rho)) + np.log(scale * selected))
