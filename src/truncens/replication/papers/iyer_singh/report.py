"""Iyer and Singh: the printed numbers set against our candidates."""

from itertools import product
from statistics import NormalDist

import numpy as np

from truncens.replication.evidence.searches import chance_of_a_hit, chance_of_as_many
from truncens.replication.files import Row
from truncens.replication.papers.iyer_singh import figures

LEVELS = (0.9, 0.8, 0.7, 0.6)


def run(claims: list[Row], example: Row, appendix: Row, simulated: list[Row]) -> Row:
    ours = {row["id"].partition(".")[2]: row for row in claims if row["paper"] == "iyer_singh"}
    cells = {name: row for name, row in ours.items() if name.startswith("appendix.")}
    errors = {name: float(row["printed"]) / float(row["best"]) - 1 for name, row in cells.items()}
    ranked = sorted(
        (name for name in cells if not name.endswith("sigma12")), key=errors.__getitem__
    )
    variances = [errors[name] for name in ranked]
    sound = {name: row for name, row in cells.items() if row["finding"] != "appendix-misprint"}

    def gaps(values: list[list[float]], *names: str) -> np.ndarray:
        target = np.array([ours[f"example.{name}"]["printed"] for name in names], float)
        return np.abs(values - target).max(axis=1)

    slips, first = example["error_candidates"], example["first_candidates"]
    slip_gaps = gaps([row["values"] for row in slips], "average.se_m", "average.se_sigma")
    first_gaps = gaps(first["values"], "first.m", "first.sigma")
    allowed = max(float(ours[f"example.average.se_{name}"]["tolerance"]) for name in ("m", "sigma"))
    single = np.array([row["route"] != "two slips" for row in slips])
    hit = np.where(single, slip_gaps, np.inf).argmin()

    def largest_z(column: str) -> float:
        columns = [(row[column], row["simulated"], row["simulated_mcse"]) for row in simulated]
        theory, found, error = np.array(columns, float).T
        return np.abs((theory - found) / error).max()

    evidence = {
        "cells": len(cells),
        "entries": [_entry(entry, errors) for entry in figures.ENTRIES],
        "variance_median": np.median(np.abs(variances)),
        "variance_error": [min(variances), max(variances)],
        "withdrawn_at_extremes": [ranked[i].rpartition(".")[0].split("_")[-1] for i in (0, -1)],
        "entry_median": np.median(np.abs([*errors.values()])),
        "entry_error": [min(errors.values()), max(errors.values())],
        "agree_but_far": sum(
            abs(errors[name]) > 0.2 and row["verdict"] != "differs" for name, row in cells.items()
        ),
        "formula_gap": max(
            abs(float(r["printed"]) / float(r["reproduced"]) - 1) for r in sound.values()
        ),
        "largest_z": {column: largest_z(column) for column in ("as_printed", "corrected")},
        "standard_errors": slips[hit]
        | {"gap": slip_gaps[hit], "next": np.sort(slip_gaps[single])[1]}
        | {"single": single.sum(), "tried": len(slips)}
        | {"chance_single": chance_of_a_hit(slip_gaps[single], allowed)}
        | {"chance": chance_of_a_hit(slip_gaps, allowed)},
        "first_iterate": {"counts": first["counts"][first_gaps.argmin()], "gap": first_gaps.min()}
        | {"tried": len(first_gaps), "chance": chance_of_a_hit(first_gaps, first_gaps.min())},
        "deviates": _deviates(sound, appendix["deviate_slopes"]),
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(example["sample"]),
        "iteration": figures.iteration(example, ours),
        "error": figures.error_map(errors),
    }


def _entry(entry: str, errors: dict[str, float]) -> Row:
    own = np.array([error for name, error in errors.items() if name.endswith(entry)])
    sizes = {"median": np.median(np.abs(own)), "lowest": own.min(), "highest": own.max()}
    return {"entry": entry, "off": np.sum(np.abs(own) > 0.05)} | sizes


def _deviates(cells: Row, slopes: Row) -> Row:
    """The normal deviates that the authors must have used, by least squares on the residuals."""
    gap, allowed = np.array(
        [
            (float(r["printed"]) - float(r["reproduced"]), float(r["tolerance"]))
            for r in cells.values()
        ]
    ).T
    p_t, p_1, by_t, by_1 = np.array([list(slopes[name].values()) for name in cells]).T
    design = np.column_stack(
        [
            sum(
                slope * (np.isclose(p, level) - 1.0 * np.isclose(p, 1 - level))
                for p, slope in ((p_t, by_t), (p_1, by_1))
            )
            for level in LEVELS
        ]
    )
    exact = np.array([NormalDist().inv_cdf(level) for level in LEVELS])

    def shifts(kept: np.ndarray) -> np.ndarray:
        return np.linalg.lstsq(design[kept] / allowed[kept, None], (gap / allowed)[kept])[0]

    overall, differs = shifts(p_t > 0), np.abs(gap) > allowed

    def matches(shift: np.ndarray) -> int:
        return int(np.sum(np.abs(gap - design @ shift) <= 5e-6))

    # A table has four decimals, so try each fitted deviate rounded down and up.
    below = np.floor((exact + overall) * 1e4)
    roundings = [(below + up) / 1e4 - exact for up in product((0, 1), repeat=len(LEVELS))]
    overall = max(roundings, key=matches)
    return {
        "matches": [matches(overall * used) for used in (0, [1, 0, 0, 0], 1)],
        "roundings": len(roundings),
        "candidates": (candidates := 20 ** len(LEVELS)),  # of four decimals, within 0.001
        "chance": chance_of_as_many(
            matches(overall), len(gap), matches(0 * overall) / len(gap), candidates
        ),
        "cells": len(gap),
        "levels": [
            {"p": level, "exact": value, "fitted": value + shift}
            for level, value, shift in zip(LEVELS, exact, overall, strict=True)
        ],
        "from_last_block": exact[0] + shifts(p_t == 0.9)[0],
        "from_other_blocks": exact[0] + shifts(p_t < 0.9)[0],
        "differs": differs.sum(),
        "differs_in_last_block": (differs & (p_t == 0.9)).sum(),
        "remaining": (differs & (np.abs(gap - design @ overall) > allowed)).sum(),
        "median_before": np.median(np.abs(gap)[differs]),
        "median_after": np.median(np.abs(gap - design @ overall)[differs]),
    }
