"""Harrell and Sen: the printed simulations as a set, the power, and the chapter's figures."""

from collections.abc import Callable
from itertools import groupby

import numpy as np
from matplotlib.figure import Figure
from scipy import special

from truncens.plots import style
from truncens.replication.files import Row

ROUNDING_VARIANCE = 0.001**2 / 12  # Table II has three decimals
LABELS = ("V[μX*]", "Watterson", "V[μY*]", "E[σX*]", "V[σX*]", "V[σY*]", "E[ρ*]", "V[ρ*]", "power")


def run(
    claims: list[Row], tables: Row, simulations: list[Row], curves: list[Row], comparison: list[Row]
) -> Row:
    by_id = {row["id"]: row for row in claims}
    cells = {name: cell for record in simulations for name, cell in record["cells"].items()}
    scores, distances = _scatter(cells, lambda name: float(by_id[f"harrell_sen.{name}"]["printed"]))
    ours = dict(
        zip(
            next(iter(cells.values()))["figures"],
            np.transpose([c["mean"] for c in cells.values()]),
            strict=True,
        )
    )
    power = [tables["cells"][name] | cell for name, cell in cells.items()]
    difference, error = np.array(
        [(r["mse_difference"], r["mse_difference_mcse"]) for r in comparison], float
    ).T
    ratio = np.array([float(row["mse_modified"]) / float(row["mse_full"]) for row in comparison])
    evidence = {
        "table_ii": _chi_square(distances.sum(), scores[:, :-1].size),
        "furthest_row": tables["cells"][list(cells)[distances.argmax()]],
        "other_rows": _chi_square(distances.sum() - distances.max(), scores[1:, :-1].size),
        "powers": _chi_square(scores[:, -1] @ scores[:, -1], len(scores)),
        "nearest_edge": _nearest_edge(claims),
        "cells": len(cells),
        "power": [
            {
                key: row[key]
                for key in (
                    "n",
                    "k",
                    "rho",
                    "exact",
                    "one_moment",
                    "two_moment",
                    "power",
                    "power_mcse",
                )
            }
            for row in power
        ],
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
        "problem": _problem(),
        "power": _power(curves),
        "scatter": _scatter_figure(scores, distances),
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


def _problem() -> Figure:
    """A drawing, not a result: evenly spread points of a bivariate normal law."""
    n, k, rho = 60, 20, 0.6
    step = np.arange(n) + 0.5
    y, noise = special.ndtri(step / n), special.ndtri(step * (5**0.5 - 1) / 2 % 1)
    x = rho * y + (1 - rho**2) ** 0.5 * noise
    figure, axes = style.new_figure(height=3.3)
    axes.plot(y[:k], x[:k], "o", color=style.BLUE, label="failed: Y and X measured")
    axes.plot(y[k:], x[k:], "o", mfc="white", mec=style.GREY, label="survived: only counted")
    axes.axvline(y[k - 1], color=style.RED, ls="--", label="the test stops")
    axes.set(xlabel="failure time Y (standard units)", ylabel="concomitant X")
    style.legend(figure, 3)
    return figure


def _power(curves: list[Row]) -> Figure:
    designs = [(key, list(rows)) for key, rows in groupby(curves, lambda r: (r["n"], r["k"]))]
    figure, panels = style.new_figure(
        2, len(designs), height=4.8, sharex=True, sharey="row", squeeze=False
    )
    for (top, bottom), ((n, k), rows) in zip(panels.T, designs, strict=True):
        rho, exact = np.array([(row["rho"], row["exact"]) for row in rows], float).T
        for name, label, line, colour in (
            ("exact", "exact (6.12)", "-", "black"),
            ("one_moment", "one moment", "--", style.RED),
            ("two_moment", "two moments", ":", style.BLUE),
        ):
            values = np.array([row[name] for row in rows], float)
            top.plot(rho, values, line, color=colour, label=label)
            bottom.plot(rho, values - exact, line, color=colour)
        top.set_title(f"n = {n}, k = {k}")
        bottom.set_xlabel("ρ")
    panels[0, 0].set_ylabel("power")
    panels[1, 0].set_ylabel("error")
    style.legend(figure, 3)
    return figure


def _scatter_figure(scores: np.ndarray, distances: np.ndarray) -> Figure:
    figure, (left, right) = style.new_figure(1, 2, height=3.6, width_ratios=[3, 2])
    left.axvspan(-1.96, 1.96, color=style.SKY, alpha=0.3, lw=0)
    left.plot(scores.ravel(), np.tile(LABELS, len(scores)), "o", ms=4, mfc="none", color=style.BLUE)
    left.set(xlabel="printed less ours, in sds of one run", xlim=(-4, 4))
    left.invert_yaxis()
    expected = special.chdtri(
        scores.shape[1] - 1, 1 - (np.arange(len(distances)) + 0.5) / len(distances)
    )
    right.plot(expected, np.sort(distances), "o", color=style.BLUE)
    right.axline((0, 0), slope=1, color=style.GREY, ls="--")
    right.set(xlabel="expected (chi-square)", ylabel="squared distance of a row")
    return figure
