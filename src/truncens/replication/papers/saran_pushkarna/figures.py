"""The figures of Saran and Pushkarna's chapter."""

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row


def problem(law: Row, moments: list[Row]) -> Figure:
    """Return the parent's density with the parts that are cut off, and the means of five ranks."""
    x = np.linspace(0, 2.4, 600)
    survival = np.exp(-x * (law["lam"] + law["nu"] * x / 2))
    density = (law["lam"] + law["nu"] * x) * survival
    kept = (law["q"] <= 1 - survival) & (1 - survival <= law["p"])
    means = [
        float(row["value"])
        for row in moments
        if row["law"] == "truncated" and row["n"] == "5" and row["power"] == "1"
    ]
    heights = np.full(len(means), 0.05)

    figure, axes = style.new_figure(height=3.1)
    axes.fill_between(x, density, where=kept, color=style.SKY, label="kept")
    axes.fill_between(
        x, density, where=~kept, fc="white", ec=style.RED, hatch="////", label="cut off"
    )
    axes.plot(x, density, color=style.BLUE)
    axes.plot(means, heights, "v", color="black", label="means of the five ranks when n = 5")
    axes.set(xlabel="lifetime x", ylabel="parent density", xlim=(0, None), ylim=(0, None))
    style.legend(figure, 3)
    return figure


def stability(columns: Row) -> Figure:
    """Return the largest errors against the sample size, on a logarithmic scale."""
    figure, axes = style.new_figure()
    for name, label, colour, marker in (
        ("paper_means", "the paper's means", style.RED, "o"),
        ("paper_products", "the paper's adjacent products", style.ORANGE, "x"),
        ("stable_means", "means by numerical integration", style.BLUE, "s"),
    ):
        errors = np.maximum(columns[name], np.finfo(float).eps / 2)  # since zero cannot be shown
        axes.semilogy(columns["n"], errors, ms=4, label=label, color=colour, marker=marker)
    axes.axhline(1, color=style.GREY, ls=":", label="the size of the means themselves")
    axes.set(xlabel="sample size n", ylabel="largest absolute error")
    style.legend(figure)
    return figure


def breaks(rows: list[Row]) -> Figure:
    """Return the sample size at which the means have no digit left, in a panel for each Q and P."""
    cuts = list(dict.fromkeys((row["q"], row["p"]) for row in rows))
    figure, panels = style.new_figure(
        1, len(cuts), height=4, sharex=True, sharey=True, squeeze=False
    )
    for axes, (q, p) in zip(panels[0], cuts, strict=True):
        shown = [row for row in rows if row["q"] == q and row["p"] == p]
        laws = [f"{row['lam']}, {row['nu']}" for row in shown]
        printed = [int(row["as_printed_useless"]) for row in shown]
        kindest = [int(row["kindest_useless"]) for row in shown]
        axes.hlines(laws, printed, kindest, color=style.PALE)
        axes.plot(
            kindest,
            laws,
            "o",
            ms=9,
            mfc="white",
            color=style.BLUE,
            label="using upper-tail probabilities",
        )
        axes.plot(printed, laws, "x", color=style.RED, label="as printed")
        axes.set(title=f"Q = {q}, P = {p}", xlim=(0, 35))
    panels[0, 0].set_ylabel("λ, ν")
    panels[0, len(cuts) // 2].set_xlabel("first n at which the error exceeds the largest mean")
    panels[0, 0].invert_yaxis()
    style.legend(figure)
    return figure
