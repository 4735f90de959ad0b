"""The figures of Harrell and Sen's chapter."""

from itertools import groupby

import numpy as np
from matplotlib.figure import Figure
from scipy import special

from truncens.plots import style
from truncens.replication.files import Row

LABELS = ("V[μX*]", "Watterson", "V[μY*]", "E[σX*]", "V[σX*]", "V[σY*]", "E[ρ*]", "V[ρ*]", "power")


def problem() -> Figure:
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


def power(curves: list[Row]) -> Figure:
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


def scatter(scores: np.ndarray, distances: np.ndarray) -> Figure:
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
