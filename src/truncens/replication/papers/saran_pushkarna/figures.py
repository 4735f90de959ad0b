"""The figures of Saran and Pushkarna's chapter."""

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row


def problem(law: Row, moments: list[Row]) -> Figure:
    x = np.linspace(0, 2.4, 600)
    survival = np.exp(-x * (law["lam"] + law["nu"] * x / 2))
    density, kept = (
        (law["lam"] + law["nu"] * x) * survival,
        (1 - survival - law["q"]) * (law["p"] - 1 + survival) >= 0,
    )
    means = [
        float(r["value"])
        for r in moments
        if (r["law"], r["n"], r["power"]) == ("truncated", "5", "1")
    ]
    figure, axes = style.new_figure(height=3.1)
    axes.fill_between(x, density, where=kept, color=style.SKY, label="kept")
    axes.fill_between(
        x, density, where=~kept, fc="white", ec=style.RED, hatch="////", label="cut off"
    )
    axes.plot(x, density, color=style.BLUE)
    axes.plot(
        means, [0.05] * len(means), "v", color="black", label="means of the five ranks when n = 5"
    )
    axes.set(xlabel="lifetime x", ylabel="parent density", xlim=(0, None), ylim=(0, None))
    style.legend(figure, 3)
    return figure


def stability(columns: Row) -> Figure:
    figure, axes = style.new_figure()
    for name, label, look in (
        ("paper_means", "the paper's means", {"color": style.RED, "marker": "o"}),
        ("paper_products", "the paper's adjacent products", {"color": style.ORANGE, "marker": "x"}),
        ("stable_means", "means by numerical integration", {"color": style.BLUE, "marker": "s"}),
    ):
        floored = np.maximum(columns[name], np.finfo(float).eps / 2)
        axes.semilogy(columns["n"], floored, ms=4, label=label, **look)
    axes.axhline(1, color=style.GREY, ls=":", label="the size of the means themselves")
    axes.set(xlabel="sample size n", ylabel="largest absolute error")
    style.legend(figure)
    return figure


def breaks(rows: list[Row]) -> Figure:
    cuts = list(dict.fromkeys((row["q"], row["p"]) for row in rows))
    figure, panels = style.new_figure(
        1, len(cuts), height=4, sharex=True, sharey=True, squeeze=False
    )
    for axes, cut in zip(panels[0], cuts, strict=True):
        own = [row for row in rows if (row["q"], row["p"]) == cut]
        laws = [f"{row['lam']}, {row['nu']}" for row in own]
        printed, kindest = (
            [int(row[f"{form}_useless"]) for row in own] for form in ("as_printed", "kindest")
        )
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
        axes.set(title=f"Q = {cut[0]}, P = {cut[1]}", xlim=(0, 35))
    panels[0, 0].set_ylabel("λ, ν")
    panels[0, len(cuts) // 2].set_xlabel("first n at which the error exceeds the largest mean")
    panels[0, 0].invert_yaxis()
    style.legend(figure)
    return figure
