"""Iyer and Singh: the printed numbers set against our candidates, and the chapter's figures."""

from statistics import NormalDist

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row

ENTRIES = {"sigma11": "σ₁₁", "sigma12": "σ₁₂", "sigma22": "σ₂₂"}
LEVELS = (0.9, 0.8, 0.7, 0.6)


def run(claims: list[Row], example: Row, appendix: Row, simulated: list[Row]) -> Row:
    ours = {row["id"].partition(".")[2]: row for row in claims if row["paper"] == "iyer_singh"}
    cells = {name: row for name, row in ours.items() if name.startswith("appendix.")}
    errors = {name: float(row["printed"]) / float(row["best"]) - 1 for name, row in cells.items()}
    variances = [error for name, error in errors.items() if not name.endswith("sigma12")]
    sound = {name: row for name, row in cells.items() if row["finding"] != "appendix-misprint"}

    def ranked(candidates: str, *names: str) -> list[Row]:
        target = np.array([ours[f"example.{name}"]["printed"] for name in names], float)
        rows = [row | {"gap": np.abs(row["values"] - target).max()} for row in example[candidates]]
        return sorted(rows, key=lambda row: row["gap"])

    def largest_z(column: str) -> float:
        columns = [(row[column], row["simulated"], row["simulated_mcse"]) for row in simulated]
        theory, found, error = np.array(columns, float).T
        return np.abs((theory - found) / error).max()

    evidence = {
        "cells": len(cells),
        "error": [min(errors.values()), max(errors.values())],
        "variance_error": [min(variances), max(variances)],
        "beyond_5_per_cent": sum(abs(error) > 0.05 for error in errors.values()),
        "formula_gap": max(
            abs(float(r["printed"]) / float(r["reproduced"]) - 1) for r in sound.values()
        ),
        "largest_z": {column: largest_z(column) for column in ("as_printed", "corrected")},
        "standard_errors": ranked("error_candidates", "average.se_m", "average.se_sigma"),
        "first_iterate": ranked("first_candidates", "first.m", "first.sigma")[:2],
        "deviates": _deviates(sound, appendix["deviate_slopes"]),
    }
    return {
        "evidence": evidence,
        "problem": _problem(example["sample"]),
        "iteration": _iteration(example, ours),
        "error": _error_map(errors),
    }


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
    return {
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


def _problem(sample: Row) -> Figure:
    start, (first, second), end = 7.5, sample["times"], sample["end"]
    kinds = {
        "fails: lifetime known": ([8.2, 8.9, 9.3, 9.6], "x", style.RED),
        "withdrawn, still working": ([first, second], "o", style.GREEN),
        "still working at the end": ([end] * 3, ">", style.BLUE),
    }
    order = iter([1, 4, 6, 8, 2, 7, 3, 5, 9])
    figure, axes = style.new_figure(height=3)
    for label, (times, marker, colour) in kinds.items():
        units = [next(order) for _ in times]
        axes.hlines(units, start, times, color=style.PALE)
        axes.plot(times, units, marker, color=colour, ms=8, mew=2, label=label)
    for time, name in ((first, "$t'_1$"), (second, "$t'_2$"), (end, "$t_k$")):
        axes.axvline(time, color=style.GREY, ls=":", zorder=0)
        axes.text(time, 10.1, name, ha="center")
    axes.set(xlabel="time", ylabel="unit", yticks=[], xlim=(start, end + 0.2), ylim=(0.2, 9.8))
    style.legend(figure, 3)
    return figure


def _iteration(example: Row, claims: Row) -> Figure:
    path = example["path"][:16]
    figure, axes = style.new_figure(height=3.2)
    axes.plot(
        [row["cycle"] for row in path],
        [row["m"] for row in path],
        "o-",
        color=style.BLUE,
        label="the paper's iteration",
    )
    axes.axhline(example["exact"]["m"], color="black", lw=1, label="the maximum")
    average = float(claims["example.average.m"]["printed"])
    axes.axhline(average, color=style.RED, ls="--", label="printed average of two")
    axes.set(xlabel="cycle", ylabel="estimate of m")
    style.legend(figure, 3)
    return figure


def _error_map(errors: dict[str, float]) -> Figure:
    keyed = {}
    for name, error in errors.items():
        cell, _, entry = name.removeprefix("appendix.").rpartition(".")
        p_t, p_1, share = cell.split("_")
        keyed[entry, f"{p_t}, {p_1}", share] = 100 * error
    rows, shares = (sorted({key[i] for key in keyed}) for i in (1, 2))
    limit = max(map(abs, keyed.values()))
    figure, panels = style.new_figure(1, 3, height=7, sharey=True)
    for axes, (entry, title) in zip(panels, ENTRIES.items(), strict=True):
        grid = [[keyed.get((entry, row, share), np.nan) for share in shares] for row in rows]
        image = axes.imshow(
            grid, cmap="RdBu", vmin=-limit, vmax=limit, aspect="auto", interpolation="none"
        )
        for (i, j), value in np.ndenumerate(grid):
            if abs(value) >= 4.5:
                colour = "white" if abs(value) > 0.6 * limit else "black"
                axes.text(
                    j,
                    i,
                    f"{value:.0f}".replace("-", "−"),
                    ha="center",
                    va="center",
                    size=7,
                    color=colour,
                )
        axes.set_xticks(range(len(shares)), shares, rotation=90, size=9)
        axes.set(title=title, xlabel="$n_1/N$", facecolor="#DDDDDD")
    panels[0].set_yticks(range(len(rows)), rows, size=8)
    panels[0].set_ylabel("$p_T$, $p_1$")
    figure.colorbar(
        image,
        ax=panels,
        location="bottom",
        aspect=40,
        label="error of the printed cell (% of the right value)",
    )
    return figure
