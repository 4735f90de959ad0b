"""Computes every printed number in Harrell and Sen's tables that needs no simulation.

These are the lower bounds of Table I, the constants of (6.15), and in Table III the true critical
value, the two approximate powers and the equivalent complete sample size c. The paper does not
compute the exact power (6.12), and we give it beside them.
"""

import math
from functools import cache

import numpy as np
from scipy import special

from truncens.concomitant.fit import NAMES
from truncens.concomitant.power import Power, critical_value, independence_power
from truncens.concomitant.spread import spread_moments
from truncens.replication.evidence.claims import Claim, Record, claim
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.harrell_sen.estimators import information_bound
from truncens.replication.papers.harrell_sen.inputs import (
    DEFAULT_PLANNING,
    Inputs,
    cell_name,
    design_name,
)
from truncens.replication.papers.harrell_sen.planning import errors_in_planning, failures_needed
from truncens.replication.papers.harrell_sen.procedure import Procedure, complete_sample_size
from truncens.replication.papers.harrell_sen.worked import small_sample

SMALLER_DESIGN = (20, 5)  # an (n, k) of ours, with fewer failures than any of the paper's
CURVE_CORRELATIONS = np.arange(40) / 40  # at which the power curves are drawn
DECIMALS_OF_CONSTANTS = 3  # to which the paper prints a and b


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    """Return the record of claims and cells, the power curves, and the table for planning."""
    formulas = Formulas("harrell_sen", equations, symbols)
    alpha = inputs["alpha"]
    claims = {}
    cells = {}
    critical_values = {}
    curves = []
    for design in inputs["designs"]:
        n = design["n"]
        k = design["k"]
        procedure = Procedure(formulas, n, k)
        _, variance_of_spread = spread_moments(n, k)

        first_row = cell_name(n, k, 0)
        claims[f"constants.{first_row}.eu"] = claim(procedure.expected_spread)
        claims[f"constants.{first_row}.vu"] = claim(variance_of_spread)
        claims[f"table-iii.{first_row}.true_critical"] = claim(_critical_correlation(k, alpha))
        critical_values[design_name(n, k)] = _with_one_more_degree_of_freedom(k, alpha)

        for rho, printed_power in zip(inputs["rho"], design["printed"]["power"], strict=True):
            name = cell_name(n, k, rho)
            a, b = procedure.constants(rho, variance_of_spread)
            cell = _cell(procedure, n, k, rho, alpha, a, b)
            if rho != 0:  # the sample size c: for the paper's simulated power, and for the exact
                cell["c"] = [
                    complete_sample_size(rho, printed_power, alpha),
                    complete_sample_size(rho, cell["exact"], alpha),
                ]
            cells[name] = cell
            claims |= _claims_of_cell(name, cell, a, b)

        for rho in CURVE_CORRELATIONS:
            curves.append({"n": n, "k": k, "rho": rho} | _power(n, k, rho, alpha)._asdict())

    designs = [(design["n"], design["k"]) for design in inputs["designs"]]
    record = {
        "module": __name__,
        "claims": claims,
        "cells": cells,
        "critical": critical_values,
        "planning": [errors_in_planning(n, k, alpha) for n, k in [SMALLER_DESIGN, *designs]],
        "worked": small_sample(formulas, alpha),
    }
    plans = failures_needed(inputs.get("planning", DEFAULT_PLANNING), alpha)
    return {"record": record, "curves": curves, "plans": plans}


@cache
def _power(n: int, k: int, rho: float, alpha: float) -> Power:
    """Return the three powers. The tables' correlations recur on the curves."""
    return independence_power(n, k, rho, alpha)


def _cell(
    procedure: Procedure, n: int, k: int, rho: float, alpha: float, a: float, b: float
) -> Record:
    """Return a cell's lower bounds and powers. Its constants (6.15) are a and b."""
    bounds = procedure.lower_bounds(rho)
    second_bounds = information_bound(n, k, rho).diagonal()
    printed_a = round(a, DECIMALS_OF_CONSTANTS)
    printed_b = round(b, DECIMALS_OF_CONSTANTS)
    from_printed = special.fdtrc(printed_b, k - 2, critical_value(k, alpha) / printed_a)
    return {
        "n": n,
        "k": k,
        "rho": rho,
        "bounds": bounds,
        **_power(n, k, rho, alpha)._asdict(),
        "two_moment_from_printed_ab": from_printed,
        "second_route": np.abs(second_bounds - bounds).max(),
    }


def _claims_of_cell(name: str, cell: Record, a: float, b: float) -> dict[str, Claim]:
    """Return the claims for one row of Table I, of the table of constants, and of Table III."""
    claims = {}
    for parameter, bound in zip(NAMES, cell["bounds"], strict=True):
        claims[f"table-i.{name}.v_{parameter}"] = claim(bound)
    claims[f"constants.{name}.a"] = claim(a)
    claims[f"constants.{name}.b"] = claim(b)
    for column in ("one_moment", "two_moment"):
        claims[f"table-iii.{name}.{column}"] = claim(cell[column], best=cell["exact"])
    if "c" in cell:
        for_printed_power, for_exact_power = cell["c"]
        claims[f"table-iii.{name}.c"] = claim(for_printed_power, best=for_exact_power)
    return claims


def _critical_correlation(k: int, alpha: float) -> float:
    """Return the value of |r| above which the test rejects, by inverting (6.3)."""
    f = critical_value(k, alpha)
    return math.sqrt(f / (f + k - 2))


def _with_one_more_degree_of_freedom(k: int, alpha: float) -> Record:
    """Return the critical |r| on k − 1 degrees of freedom, and the true size of a test with it."""
    critical = _critical_correlation(k + 1, alpha)
    size = special.betaincc(0.5, k / 2 - 1, critical**2)  # when ρ = 0, r² has this beta law
    return {"with_one_more_df": critical, "size_with_it": size}
