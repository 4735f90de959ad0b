"""Harrell and Sen: the printed simulations as a set, and the power."""

from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
from scipy import special

from truncens.replication.files import Row
from truncens.replication.papers.harrell_sen import figures

POWER_COLUMNS = ("n", "k", "rho", "exact", "one_moment", "two_moment", "power", "power_mcse")
FIGURES = 8  # in a row of Table II
ROUNDING_VARIANCE = 0.001**2 / 12  # Table II has three decimals


def run(
    claims: list[Row], tables: Row, simulations: list[Row], curves: list[Row], comparison: list[Row]
) -> Row:
    by_id = {row["id"]: row for row in claims}
    cells = {name: cell for record in simulations for name, cell in record["cells"].items()}

    def printed(name: str) -> float:
        return float(by_id[f"harrell_sen.{name}"]["printed"])

    def altered(change: Callable[[str, float], float]) -> Row:
        distance = _scatter(cells, lambda name: change(name, printed(name)))[1]
        return _chi_square(distance.sum(), FIGURES * len(distance))

    scores, distances = _scatter(cells, printed)
    sizes = np.array([tables["cells"][name]["n"] for name in cells])
    smallest = sizes == sizes.min()
    ours = dict(
        zip(
            next(iter(cells.values()))["figures"],
            np.transpose([c["mean"] for c in cells.values()]),
            strict=True,
        )
    )
    power = [tables["cells"][name] | cell for name, cell in cells.items()]
    # The estimates for Y do not depend on ρ, so each design's count once.
    comparison = [r for r in comparison if not (r["parameter"].endswith("_y") and float(r["rho"]))]
    difference, error = np.array(
        [(r["mse_difference"], r["mse_difference_mcse"]) for r in comparison], float
    ).T
    ratio = np.array([float(row["mse_modified"]) / float(row["mse_full"]) for row in comparison])
    evidence = {
        "table_ii": _chi_square(distances.sum(), scores[:, :-1].size),
        "furthest_row": tables["cells"][list(cells)[distances.argmax()]],
        "smallest_design": _chi_square(distances[smallest].sum(), FIGURES * smallest.sum()),
        "other_designs": _chi_square(distances[~smallest].sum(), FIGURES * np.sum(~smallest)),
        "designs": len(set(sizes)),
        "divisor_500": altered(lambda name, x: x * 500 / 499 if ".v_" in name else x),
        "cut_not_rounded": altered(lambda _, x: x + np.copysign(0.0005, x)),
        "approximations": _approximations([row for row in power if row["rho"]]),
        "double_rounding": _double_rounding(claims),
        "powers": _chi_square(scores[:, -1] @ scores[:, -1], len(scores)),
        "nearest_edge": _nearest_edge(claims),
        "cells": len(cells),
        "power": [{key: row[key] for key in POWER_COLUMNS} for row in power],
        "exact_against_simulation": max(
            abs(r["exact"] - r["power"]) / r["power_mcse"] for r in power
        ),
        "worst": {name: _worst(curves, name) for name in ("one_moment", "two_moment")},
        "beats_watterson": np.sum(ours["v_mu_x"] < ours["v_watterson"]),
        "sigma_x_as_good": np.sum(ours["v_sigma_x"] <= ours["v_sigma_y"]),
        "sigma_x_bias": np.abs(ours["e_sigma_x"] - 1).max(),
        "comparisons": len(comparison),
        "full_better": np.sum(difference < -3 * error),
        "modified_better": np.sum(difference > 3 * error),
        "mse_ratio": [ratio.min(), ratio.max()],
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(),
        "power": figures.power(curves),
        "scatter": figures.scatter(scores, distances),
    }


def _scatter(cells: Row, printed: Callable[[str], float]) -> tuple[np.ndarray, np.ndarray]:
    """Each printed figure in sds of one run, and each row of Table II's Mahalanobis distance."""
    scores, distances = [], []
    for name, cell in cells.items():
        gap = np.array([printed(f"table-ii.{name}.{f}") for f in cell["figures"]]) - cell["mean"]
        covariance = cell["covariance"] + ROUNDING_VARIANCE * np.eye(len(gap))
        sd = np.sqrt(cell["power"] * (1 - cell["power"]) / cell["power_run"])
        power_gap = printed(f"table-iii.{name}.simulated") - cell["power"]
        scores.append([*(gap / np.sqrt(covariance.diagonal())), power_gap / sd])
        distances.append(gap @ np.linalg.solve(covariance, gap))
    return np.array(scores), np.array(distances)


def _nearest_edge(claims: list[Row]) -> Row:
    shares = {
        row["quantity"]: abs(float(row["printed"]) - float(row["reproduced"]))
        / float(row["tolerance"])
        for row in claims
        if (row["paper"], row["verdict"]) == ("harrell_sen", "consistent")
    }
    quantity = max(shares, key=shares.__getitem__)
    return {"quantity": quantity, "share": shares[quantity]}


def _chi_square(statistic: float, df: int) -> Row:
    return {"statistic": statistic, "df": df, "p": special.chdtrc(df, statistic)}


def _worst(curves: list[Row], name: str) -> Row:
    row = max(curves, key=lambda row: abs(float(row[name]) - float(row["exact"])))
    return row | {"error": float(row[name]) - float(row["exact"])}


def _approximations(cells: list[Row]) -> Row:
    """Their largest errors in Table III up to ρ = 0.5, and how many of its powers are low."""
    rho = np.array([cell["rho"] for cell in cells])
    one, two = (
        np.abs([cell[name] - cell["exact"] for cell in cells])
        for name in ("one_moment", "two_moment")
    )
    return {
        "cells": len(cells),
        "up_to_half": [one[rho <= 0.5].max(), two[rho <= 0.5].max()],
        "low_powers": sum(cell["exact"] < 1 / 3 for cell in cells),
    }


def _double_rounding(claims: list[Row]) -> Row:
    """How many approximate powers come out as printed if rounded to five decimals and then four."""

    def twice(row: Row) -> Decimal:
        five = Decimal(row["reproduced"]).quantize(Decimal("1e-5"))
        return five.quantize(Decimal("1e-4"), ROUND_HALF_UP)

    rows = [row for row in claims if row["id"].endswith(("one_moment", "two_moment"))]
    return {"powers": len(rows), "match": sum(twice(r) == Decimal(r["printed"]) for r in rows)}
