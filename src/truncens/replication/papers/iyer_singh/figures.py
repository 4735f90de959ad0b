"""The figures of Iyer and Singh's chapter."""

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row

ENTRIES = {"sigma11": "σ₁₁", "sigma12": "σ₁₂", "sigma22": "σ₂₂"}


def problem(sample: Row) -> Figure:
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


def iteration(example: Row, claims: Row) -> Figure:
    path = example["path"]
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


def error_map(errors: dict[str, float]) -> Figure:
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
