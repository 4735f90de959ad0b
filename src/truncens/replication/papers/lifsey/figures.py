"""The figures of Lifsey's chapter."""

from itertools import groupby

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row


def problem(example: Row) -> Figure:
    """The fitted density of the bushings' diameters, with the two gauges."""
    exact = example["exact"]
    sample = example["sample"]
    z = np.linspace(-4, 4, 401)
    x = exact["mu"] + exact["sigma"] * z
    height = np.exp(-z * z / 2) / np.sqrt(2 * np.pi) / exact["sigma"]
    inside = (z >= exact["xi1"]) & (z <= exact["xi2"])
    figure, axes = style.new_figure(height=3)
    axes.fill_between(x, height, where=inside, color=style.SKY, label="passed the gauges: sampled")
    axes.fill_between(
        x,
        height,
        where=~inside,
        fc="white",
        ec=style.RED,
        hatch="////",
        label="discarded: not even counted",
    )
    axes.plot(x, height, color=style.BLUE)
    for gauge in (sample["lower"], sample["lower"] + sample["width"]):
        axes.axvline(gauge, color=style.GREY, ls="--")
    axes.set(xlabel="diameter (inches)", ylabel="fitted density", ylim=(0, None))
    style.legend(figure)
    return figure


def figure_1(curves: list[Row], sample: Row) -> Figure:
    """Lifsey's graph: a curve of (H1, H2) for each ξ1, and the example's two readings."""
    figure, axes = style.new_figure(height=5.4)
    for name, rows in groupby(curves, key=lambda row: row["xi1"]):
        xi1 = float(name)
        h1, h2 = np.array([(row["h1"], row["h2"]) for row in rows], float).T
        major = round(10 * xi1) % 5 == 0
        axes.plot(
            h1,
            h2,
            color=style.BLUE if major else style.PALE,
            lw=1.2 if major else 0.5,
            zorder=2 if major else 1,
        )
        if major:
            end = h1.argmin()
            axes.text(
                h1[end],
                h2[end] - 0.001,
                f"{xi1:.1f}".replace("-", "−"),
                ha="center",
                va="top",
                rotation=90,
                size=9,
                color=style.BLUE,
            )
    axes.plot(sample["h1"], sample["h2"], "o", color=style.RED, label="the bushings: read ξ₁ here")
    axes.plot(
        sample["h1_complement"],
        sample["h2"],
        "s",
        color="black",
        label="their mirror image: read −ξ₂ here",
    )
    axes.set(xlabel="$H_1$", ylabel="$H_2$", xlim=(0.1, 0.9), ylim=(0, None))
    style.legend(figure)
    return figure


def digits(table: list[Row], right: np.ndarray, confirmed: list[Row]) -> Figure:
    """A map of the `right` digits in each row of the table, with the `confirmed` cells marked."""
    xi1, xi2 = np.array([(row["xi1"], row["xi2"]) for row in table], float).T
    starts, line = np.unique(xi1, return_inverse=True)
    widths, column = np.unique((xi2 - xi1).round(1), return_inverse=True)
    in_table, right_digits = np.full((2, len(starts), len(widths)), np.nan)
    in_table[line, column] = 0
    right_digits[line, column] = np.where(np.isinf(right), np.nan, right)
    figure, axes = style.new_figure(height=4.2)
    axes.pcolormesh(widths, starts, in_table, cmap="Greys", vmin=-0.15, vmax=1, rasterized=True)
    mesh = axes.pcolormesh(widths, starts, right_digits, cmap="viridis", rasterized=True)
    lower, upper = np.array([(cell["xi1"], cell["xi2"]) for cell in confirmed], float).T
    label = "the scan shows exactly this error"
    axes.plot(upper - lower, lower, "o", mfc="white", mec="black", ms=4, label=label)
    axes.fill([], [], color="#EBEBEB", label="all ten decimals right")
    axes.set(xlabel="width of the window, ξ₂ − ξ₁", ylabel="ξ₁")
    figure.colorbar(mesh, label="correct significant digits")
    style.legend(figure)
    return figure
