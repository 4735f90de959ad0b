"""The figures of Iyer and Singh's chapter."""

from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row

ENTRIES = {"sigma11": "σ₁₁", "sigma12": "σ₁₂", "sigma22": "σ₂₂"}


class Cell(NamedTuple):
    """A cell of the appendix, with each part as it is printed."""

    p_t: str
    p_1: str
    withdrawn: str
    entry: str

    @classmethod
    def named(cls, name: str) -> "Cell":
        """The cell of a claim such as "appendix.0.3_0.1_0.05.sigma11"."""
        design, _, entry = name.removeprefix("appendix.").rpartition(".")
        p_t, p_1, withdrawn = design.split("_")
        return cls(p_t, p_1, withdrawn, entry)


def problem(sample: Row) -> Figure:
    """A sketch of nine units, with the example's two withdrawals and its end."""
    start = 7.5
    first, second = sample["times"]
    end = sample["end"]
    figure, axes = style.new_figure(height=3)
    for label, units, times, marker, colour in (
        ("fails: lifetime known", [1, 4, 6, 8], [8.2, 8.9, 9.3, 9.6], "x", style.RED),
        ("withdrawn, still working", [2, 7], [first, second], "o", style.GREEN),
        ("still working at the end", [3, 5, 9], [end, end, end], ">", style.BLUE),
    ):
        axes.hlines(units, start, times, color=style.PALE)
        axes.plot(times, units, marker, color=colour, ms=8, mew=2, label=label)
    for time, name in ((first, "$t'_1$"), (second, "$t'_2$"), (end, "$t_k$")):
        axes.axvline(time, color=style.GREY, ls=":", zorder=0)
        axes.text(time, 10.1, name, ha="center")
    axes.set(xlabel="time", ylabel="unit", yticks=[], xlim=(start, end + 0.2), ylim=(0.2, 9.8))
    style.legend(figure, 3)
    return figure


def iteration(example: Row, claims: Row) -> Figure:
    """The estimate of m after each cycle of the example."""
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


def convergence(designs: list[Row]) -> Figure:
    """Each design's eigenvalue, and its trials solved, against the proportion failing."""
    columns = {name: np.array([row[name] for row in designs], float) for name in designs[0]}
    percent = 100 * columns["failing"]
    in_appendix = columns["in_appendix"] == 1
    figure, (upper, lower) = style.new_figure(2, 1, height=5.4, sharex=True)

    for rows, marker, colour, label in (
        (in_appendix, "o", style.BLUE, "a design of the appendix"),
        (~in_appendix, "-", style.GREY, "no withdrawals"),
    ):
        upper.plot(percent[rows], columns["eigenvalue"][rows], marker, ms=3, c=colour, label=label)
    for limit, words in (
        (-1, "the iteration fails below this"),
        (-3, "averaging fails below this"),
    ):
        upper.axhline(limit, color=style.RED, ls="--", lw=1)
        upper.text(90, limit - 0.1, words, color=style.RED, ha="right", va="top", size=10)
    upper.set(ylabel="leading eigenvalue", title="By the Jacobian, on exact moments")
    upper.legend(loc="lower right", ncols=2, borderaxespad=0)

    lower.plot(percent, 100 * columns["averaged"], "+", color=style.GREEN, label="with averaging")
    lower.plot(
        percent, 100 * columns["plain"], "o", ms=3, color=style.BLUE, label="as in the paper"
    )
    lower.set(
        title="By running the iteration on simulated trials",
        xlabel="units seen to fail (%)",
        ylabel="trials solved (%)",
    )
    lower.legend(loc="lower right")
    return figure


def error_map(errors: dict[str, float]) -> Figure:
    """A heat map of the printed cells' relative `errors`, for each of the three entries."""
    percent = {Cell.named(name): 100 * error for name, error in errors.items()}
    rows = sorted({(cell.p_t, cell.p_1) for cell in percent})
    shares = sorted({cell.withdrawn for cell in percent})
    limit = max(map(abs, percent.values()))
    figure, panels = style.new_figure(1, 3, height=7, sharey=True)
    for axes, (entry, title) in zip(panels, ENTRIES.items(), strict=True):
        grid = [[percent.get(Cell(*row, share, entry), np.nan) for share in shares] for row in rows]
        image = axes.imshow(
            grid, cmap="RdBu", vmin=-limit, vmax=limit, aspect="auto", interpolation="none"
        )
        _write_large_errors(axes, grid, limit)
        axes.set_xticks(range(len(shares)), shares, rotation=90, size=9)
        axes.set(title=title, xlabel="$n_1/N$", facecolor="#DDDDDD")
    panels[0].set_yticks(range(len(rows)), [", ".join(row) for row in rows], size=8)
    panels[0].set_ylabel("$p_T$, $p_1$")
    figure.colorbar(
        image,
        ax=panels,
        location="bottom",
        aspect=40,
        label="error of the printed cell (% of the right value)",
    )
    return figure


def _write_large_errors(axes: Axes, grid: list[list[float]], limit: float) -> None:
    """Writes in each error that rounds to 5% or more."""
    for (row, column), value in np.ndenumerate(grid):
        if abs(value) >= 4.5:
            text = f"{value:.0f}".replace("-", "−")
            colour = "white" if abs(value) > 0.6 * limit else "black"
            axes.text(column, row, text, ha="center", va="center", size=7, color=colour)
