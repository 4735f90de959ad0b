"""Sets Iyer and Singh's printed numbers against our results, for the chapter and the findings."""

import numpy as np
from numpy.typing import ArrayLike

from truncens.numerics.arrays import Array
from truncens.replication.evidence.searches import chance_of_a_hit
from truncens.replication.files import Row
from truncens.replication.papers.iyer_singh import figures, quantile_search

Claims = dict[str, Row]  # rows of the ledger, by their ids without the paper's name


def run(
    claims: list[Row], example: Row, appendix: Row, simulated: list[Row], convergence: list[Row]
) -> Row:
    ours = {row["id"].partition(".")[2]: row for row in claims if row["paper"] == "iyer_singh"}
    cells = {name: row for name, row in ours.items() if name.startswith("appendix.")}
    errors = {name: float(row["printed"]) / float(row["best"]) - 1 for name, row in cells.items()}
    not_misprinted = {
        name: row for name, row in cells.items() if row["finding"] != "appendix-misprint"
    }
    evidence = {
        **_errors_of_appendix(cells, errors),
        "formula_gap": max(
            abs(float(row["printed"]) / float(row["reproduced"]) - 1)
            for row in not_misprinted.values()
        ),
        "largest_z": {form: _largest_z(simulated, form) for form in ("as_printed", "corrected")},
        "standard_errors": _best_slip(example["error_candidates"], ours),
        "first_iterate": _best_first_cycle(example["first_candidates"], ours),
        "deviates": quantile_search.search(not_misprinted, appendix["deviate_slopes"]),
        "convergence": _convergence_in_appendix(convergence),
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(example["sample"]),
        "iteration": figures.iteration(example, ours),
        "error": figures.error_map(errors),
        "convergence": figures.convergence(convergence),
    }


def _errors_of_appendix(cells: Claims, errors: dict[str, float]) -> Row:
    """Summaries of the printed cells' relative `errors`, against the corrected values."""
    of_variances = {name: x for name, x in errors.items() if not name.endswith("sigma12")}
    lowest = min(of_variances, key=errors.__getitem__)
    highest = max(of_variances, key=errors.__getitem__)
    agreeing = [errors[name] for name, row in cells.items() if row["verdict"] != "differs"]
    return {
        "cells": len(cells),
        "entries": [_errors_of_entry(entry, errors) for entry in figures.ENTRIES],
        "variance_median": np.median(np.abs([*of_variances.values()])),
        "variance_error": [errors[lowest], errors[highest]],
        "withdrawn_at_extremes": [figures.Cell.named(name).withdrawn for name in (lowest, highest)],
        "entry_median": np.median(np.abs([*errors.values()])),
        "entry_error": [min(errors.values()), max(errors.values())],
        "agree_but_far": np.sum(np.abs(agreeing) > 0.2),
    }


def _errors_of_entry(entry: str, errors: dict[str, float]) -> Row:
    own = np.array([error for name, error in errors.items() if name.endswith(entry)])
    return {
        "entry": entry,
        "off": np.sum(np.abs(own) > 0.05),
        "median": np.median(np.abs(own)),
        "lowest": own.min(),
        "highest": own.max(),
    }


def _convergence_in_appendix(convergence: list[Row]) -> Row:
    """How the iteration fares in the appendix's designs, by each of the two routes."""
    designs = [row for row in convergence if row["in_appendix"] == "1"]
    eigenvalue, plain, averaged, p_t = (
        np.array([row[column] for row in designs], float)
        for column in ("eigenvalue", "plain", "averaged", "p_t")
    )
    diverges = np.abs(eigenvalue) > 1
    return {
        "designs": len(designs),
        "diverging": diverges.sum(),
        "largest_p_t": p_t[diverges].max(initial=0),
        "worst": eigenvalue.min(),
        "solved_where_diverging": plain[diverges].sum() / max(diverges.sum(), 1),
        "solved_elsewhere": plain[~diverges].mean(),
        "solved_by_averaging": averaged.mean(),
    }


def _largest_z(simulated: list[Row], form: str) -> float:
    """The largest gap between the simulation and one form of the formulas, in standard errors."""
    return max(
        abs(float(row[form]) - float(row["simulated"])) / float(row["simulated_mcse"])
        for row in simulated
    )


def _distances(candidates: ArrayLike, printed: list[Row]) -> Array:
    """How far each candidate's values lie from the printed ones, at worst."""
    target = np.array([row["printed"] for row in printed], float)
    return np.abs(candidates - target).max(axis=1)


def _best_slip(candidates: list[Row], ours: Claims) -> Row:
    """The single slip that comes nearest to the printed standard errors, and what that is worth."""
    printed = [ours["example.average.se_m"], ours["example.average.se_sigma"]]
    distances = _distances([row["values"] for row in candidates], printed)
    tolerance = max(float(row["tolerance"]) for row in printed)
    is_single = np.array([row["route"] != "two slips" for row in candidates])
    best = np.where(is_single, distances, np.inf).argmin()
    return candidates[best] | {
        "gap": distances[best],
        "next": np.sort(distances[is_single])[1],
        "single": is_single.sum(),
        "tried": len(candidates),
        "chance_single": chance_of_a_hit(distances[is_single], tolerance),
        "chance": chance_of_a_hit(distances, tolerance),
    }


def _best_first_cycle(candidates: Row, ours: Claims) -> Row:
    """The unprinted counts that come nearest to the first cycle, and what that is worth."""
    printed = [ours["example.first.m"], ours["example.first.sigma"]]
    distances = _distances(candidates["values"], printed)
    return {
        "counts": candidates["counts"][distances.argmin()],
        "gap": distances.min(),
        "tried": len(distances),
        "chance": chance_of_a_hit(distances, distances.min()),
    }
