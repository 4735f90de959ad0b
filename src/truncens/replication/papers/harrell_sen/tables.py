"""Everything in Harrell and Sen that needs no simulation."""

import math
from functools import cache, partial

import numpy as np
from scipy import optimize, special

from truncens.concomitant import power
from truncens.concomitant.fit import NAMES
from truncens.concomitant.spread import spread_moments
from truncens.replication.evidence.claims import Record, claim
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.harrell_sen import worked
from truncens.replication.papers.harrell_sen.estimators import (
    information_bound,
)
from truncens.replication.papers.harrell_sen.inputs import Inputs, cell_name
from truncens.replication.papers.harrell_sen.procedure import Procedure, complete_sample_size

PLANNED_POWER = 0.8
SMALLER = 20, 5  # a design of ours, with fewer failures than any of the paper's
BOUNDS = [f"v_{name}" for name in NAMES]


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    formulas = Formulas("harrell_sen", equations, symbols)
    alpha, claims, cells, curves, critical_values = inputs["alpha"], {}, {}, [], {}
    for design in inputs["designs"]:
        n, k = design["n"], design["k"]
        paper = Procedure(formulas, n, k)
        mean, variance = paper.expected_spread, spread_moments(n, k)[1]
        critical = _critical_correlation(k, alpha)
        claims[f"constants.{cell_name(n, k, 0)}.eu"] = claim(mean)
        claims[f"constants.{cell_name(n, k, 0)}.vu"] = claim(variance)
        claims[f"table-iii.{cell_name(n, k, 0)}.true_critical"] = claim(critical)
        one_more = _critical_correlation(k + 1, alpha)
        critical_values[cell_name(n, k)] = {
            "with_one_more_df": one_more,
            "size_with_it": special.betaincc(0.5, k / 2 - 1, one_more**2),
        }
        for rho, simulated in zip(inputs["rho"], design["printed"]["power"], strict=True):
            name, bounds = cell_name(n, k, rho), paper.lower_bounds(rho)
            powers = power.independence_power(n, k, rho, alpha)
            a, b = paper.constants(rho, variance)
            claims |= {f"table-i.{name}.{c}": claim(x) for c, x in zip(BOUNDS, bounds, strict=True)}
            claims |= {f"constants.{name}.a": claim(a), f"constants.{name}.b": claim(b)}
            for column in ("one_moment", "two_moment"):
                claims[f"table-iii.{name}.{column}"] = claim(getattr(powers, column), powers.exact)
            cells[name] = {"n": n, "k": k, "rho": rho, "bounds": bounds} | powers._asdict()
            cells[name]["two_moment_from_printed_ab"] = special.fdtrc(
                round(b, 3), k - 2, power.critical_value(k, alpha) / round(a, 3)
            )
            cells[name]["second_route"] = np.abs(
                information_bound(n, k, rho).diagonal() - bounds
            ).max()
            if rho:
                cells[name]["c"] = sizes = [
                    complete_sample_size(rho, target, alpha) for target in (simulated, powers.exact)
                ]
                claims[f"table-iii.{name}.c"] = claim(sizes[0], best=sizes[1])
        curves += [
            {"n": n, "k": k, "rho": rho} | power.independence_power(n, k, rho, alpha)._asdict()
            for rho in np.arange(0, 40) / 40
        ]
    record: Record = {
        "module": __name__,
        "claims": claims,
        "cells": cells,
        "critical": critical_values,
    }
    designs = [SMALLER, *((design["n"], design["k"]) for design in inputs["designs"])]
    record["planning"] = [_planning(n, k, alpha) for n, k in designs]
    record["worked"] = worked.small_sample(formulas, alpha)
    return {"record": record, "curves": curves}


def _planning(n: int, k: int, alpha: float) -> Record:
    """The true power where each approximation promises the planned one, and the worst error."""
    row: Record = {"n": n, "k": k}
    at = cache(partial(power.independence_power, n, k, alpha=alpha))
    for name in ("two_moment", "one_moment"):
        rho = optimize.brentq(
            lambda rho, name: getattr(at(rho), name) - PLANNED_POWER, 0, 0.9999, (name,), xtol=1e-6
        )
        row[name] = at(rho).exact
    worst = optimize.minimize_scalar(
        lambda rho: at(rho).exact - at(rho).one_moment, bounds=(0.5, 0.999), options={"xatol": 1e-4}
    )
    return row | {"rho": rho, "worst": -worst.fun}


def _critical_correlation(k: int, alpha: float) -> float:
    f = power.critical_value(k, alpha)
    return math.sqrt(f / (f + k - 2))
