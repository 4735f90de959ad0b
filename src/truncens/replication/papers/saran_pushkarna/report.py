"""Saran and Pushkarna: where the algorithm's digits run out, and the chapter's figures."""

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row


def run(stability: list[Row], tables: Row, moments: list[Row]) -> Row:
    columns = {name: np.array([row[name] for row in stability], float) for name in stability[0]}
    n = columns["n"].astype(int)
    evidence = {
        "loses_six_decimals": n[columns["paper_means"] > 5e-7][0],
        "useless": n[columns["paper_means"] > 1][0],
        "largest_n": n[-1],
        "stable_error": columns["stable_means"].max(),
        "at": {str(size): row for size, row in zip(n, stability, strict=True)},
    }
    return {
        "evidence": evidence,
        "problem": _problem(tables["laws"]["truncated"], moments),
        "stability": _stability(columns),
    }


def _problem(law: Row, moments: list[Row]) -> Figure:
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


def _stability(columns: Row) -> Figure:
    figure, axes = style.new_figure()
    for name, label, look in (
        ("paper_means", "the paper's means", {"color": style.RED, "marker": "o"}),
        ("paper_products", "the paper's adjacent products", {"color": style.ORANGE, "marker": "x"}),
        ("stable_means", "means by quadrature over ranks", {"color": style.BLUE, "marker": "s"}),
    ):
        floored = np.maximum(columns[name], np.finfo(float).eps / 2)
        axes.semilogy(columns["n"], floored, ms=4, label=label, **look)
    axes.axhline(1, color=style.GREY, ls=":", label="the size of the means themselves")
    axes.set(xlabel="sample size n", ylabel="largest absolute error")
    style.legend(figure)
    return figure
