"""Bhattacharyya, Rao and Kapoor: how near each candidate slip comes."""

from itertools import groupby, product
from typing import Any

import numpy as np
from scipy import optimize

from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.searches import chance_of_a_hit
from truncens.replication.files import Row
from truncens.replication.papers.bhattacharyya import figures
from truncens.replication.papers.bhattacharyya.inputs import Case, Inputs
from truncens.replication.papers.bhattacharyya.parameters import statistics
from truncens.replication.papers.bhattacharyya.procedure import Procedure

HALF_UNIT = 0.005  # of a printed estimate
THIRD = ("mu3", "sigma3", "rho13", "rho23")


def run(
    claims: list[Row],
    example: Row,
    estimates: list[Row],
    simulations: list[list[Row]],
    inputs: Inputs,
    equations: Entries,
    symbols: Symbols,
) -> Row:
    paper = Procedure(Formulas("bhattacharyya", equations, symbols))
    ours = {row["id"].partition(".")[2]: row for row in claims if row["paper"] == "bhattacharyya"}
    fitted = {f"{row['case']}.{row['parameter']}": row for row in estimates}
    first, second = [f"case-i.{p}" for p in figures.RESTRICTED], [f"case-ii.{p}" for p in THIRD]

    def largest_gap(names: list[str], unit: str) -> float:
        """Between printed and best, in standard errors or in what rounding could do."""
        return max(
            abs(float(ours[name]["printed"]) - float(ours[name]["best"]))
            / float(fitted[name][unit])
            for name in names
        )

    rows = [row for table in simulations for row in table]
    small, large = sorted({int(row["n"]) for row in rows})
    by_size = {n: [row for row in rows if int(row["n"]) == n] for n in (small, large)}
    evidence = {
        "case_i": _nearest(example["restricted_candidates"], [ours[name] for name in first]),
        "case_ii": _nearest(
            example["third_candidates"] + example["digit_candidates"],
            [ours[name] for name in second[1:]],
        ),
        "one_digit": _one_digit(example["digit_candidates"], ours["case-ii.mu3"]),
        "one_anomaly": _one_anomaly(paper, inputs["cases"]["case-ii"], [ours[n] for n in second]),
        "one_at_a_time": _nearest_cycle(
            example["cases"]["case-i"]["one_at_a_time"], [ours[name] for name in first]
        ),
        "in_standard_errors": [
            largest_gap(names, "standard_error") for names in (first, second[1:])
        ],
        "sizes": [small, large],
        "sd_ratio": [
            [f(float(row["sd"]) / float(row["formula"]) for row in table) for f in (min, max)]
            for table in by_size.values()
        ],
        "errors": [
            fitted[f"{row['case']}.{row['parameter']}"]
            | {"parameter": row["parameter"].replace("mu", "m")}
            | {key: row[key] for key in ("sd", "sd_mcse")}
            | {
                f"large_{key}": float(twin[key]) * (large / small) ** 0.5
                for key in ("sd", "sd_mcse")
            }
            for row, twin in zip(*by_size.values(), strict=True)
        ],
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(example["cases"], fitted),
        "path": figures.path(example["cases"]["case-i"]["path"], [ours[name] for name in first]),
    }


def _nearest(candidates: list[Row], claims: list[Row]) -> Row:
    """Each family's best candidate. A miss is in tolerances, so 1 or less would reproduce."""
    printed, tolerance = np.array([(row["printed"], row["tolerance"]) for row in claims], float).T
    scored = [
        c | {"miss": np.abs((c["values"][-len(claims) :] - printed) / tolerance).max()}
        for c in candidates
    ]
    scored.sort(key=lambda row: (row["family"], row["miss"]))
    families = [list(rows) for _, rows in groupby(scored, key=lambda row: row["family"])]
    return {
        "candidates": len(scored),
        "miss": min(row["miss"] for row in scored),
        "families": {rows[0]["family"]: rows[0] | {"tried": len(rows)} for rows in families},
    }


def _one_digit(candidates: list[Row], claim: Row) -> Row:
    """The change of one input digit that comes nearest the printed m3."""
    misses = np.abs([row["values"][0] - float(claim["printed"]) for row in candidates])
    radius = float(claim["tolerance"])
    odds = {"hits": np.sum(misses <= radius), "chance": chance_of_a_hit(misses, radius)}
    odds["chance_as_near"] = chance_of_a_hit(misses, max(misses.min(), HALF_UNIT))
    return candidates[misses.argmin()] | odds | {"tried": len(candidates)}


def _nearest_cycle(path: list[list[float]], claims: list[Row]) -> Row:
    """The cycle whose means and standard deviations come nearest the printed ones."""
    gaps = np.abs(np.subtract(path, [float(row["printed"]) for row in claims]))[:, :4].max(axis=1)
    return {"cycle": gaps.argmin(), "gap": gaps.min(), "rho": path[gaps.argmin()][4]}


def _one_anomaly(paper: Procedure, case: Case, claims: list[Row]) -> Row:
    """The sample correlations that would give the printed ρ13 and ρ23, and the rest of (19) then.

    The range is what the rounding of those two printed values allows.
    """
    nine, printed = statistics(case), np.array([row["printed"] for row in claims[2:]], float)

    def third(correlations: Any) -> Any:
        return paper.third_score(case["printed_restricted"], np.append(nine[:7], correlations))

    def solved(target: Any) -> Any:
        return optimize.root(lambda correlations: third(correlations)[2:] - target, nine[7:]).x

    sds = [
        third(solved(printed + shift))[1] for shift in product((-HALF_UNIT, HALF_UNIT), repeat=2)
    ]
    m3, sigma3, *_ = third(found := solved(printed))
    return {"correlations": found, "m3": m3, "sigma3": sigma3, "range": [min(sds), max(sds)]}
