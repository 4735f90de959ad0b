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


def breaks(rows: list[Row], cuts: list[Row], largest_n: int) -> Figure:
    """Return the sample size at which the sums fail, and that at which the recurrences do.

    `rows` has a row for each distribution, and `cuts` one for each truncation.
    """
    line_of = {(cut["q"], cut["p"]): line for line, cut in enumerate(cuts)}
    lines = np.array([line_of[float(row["q"]), float(row["p"])] for row in rows])
    figure, (sums, recurrences) = style.new_figure(
        1, 2, height=4.2, sharey=True, width_ratios=[2, 3]
    )
    for axes, column, label, marker, colour, offset in (
        (sums, "kindest_useless", "with upper tails", "o", style.BLUE, -0.15),
        (sums, "as_printed_useless", "as printed", "x", style.RED, 0.15),
        (recurrences, "recurrences_useless", "second moments", "s", style.GREEN, -0.15),
        (recurrences, "recurrences_fourth_useless", "fourth moments", "+", style.GREY, 0.15),
    ):
        sizes = np.array([int(row[column]) for row in rows])
        fails = sizes <= largest_n
        axes.plot(
            sizes[fails], lines[fails] + offset, marker, mfc="none", color=colour, label=label
        )
    for line, cut in enumerate(cuts):
        if (
            min(cut[f"recurrences{power}_useless"]["lowest"] for power in ("", "_fourth"))
            > largest_n
        ):
            note = f"none up to n = {largest_n}"
            recurrences.text(
                largest_n, line, note, ha="right", va="center", size=10, color=style.GREY
            )

    sums.set_yticks(range(len(cuts)), [f"{cut['q']:g}, {cut['p']:g}" for cut in cuts])
    sums.set(
        title="Sums for the means", ylabel="Q, P", xlim=(0, None), ylim=(len(cuts) - 0.5, -0.5)
    )
    recurrences.set(title="Recurrences, from accurate means", xlim=(0, largest_n))
    for axes in (sums, recurrences):
        axes.set_xlabel("first n that fails")
    figure.legend(loc="outside lower center", ncols=2)
    return figure
