"""The figures of Harrell and Sen's chapter."""

from itertools import groupby

import numpy as np
from matplotlib.figure import Figure
from scipy import special

from truncens.numerics.arrays import Array
from truncens.plots import style
from truncens.replication.files import Row

LABELS = ("V[μX*]", "Watterson", "V[μY*]", "E[σX*]", "V[σX*]", "V[σY*]", "E[ρ*]", "V[ρ*]", "power")


def problem() -> Figure:
    """Return a drawing of the experiment. Its points are evenly spread, and are not a result."""
    n = 60
    k = 20
    rho = 0.6
    step = np.arange(n) + 0.5
    y = special.ndtri(step / n)
    # Multiples of the golden ratio have evenly spread fractional parts.
    error = special.ndtri(step * (5**0.5 - 1) / 2 % 1)
    x = rho * y + (1 - rho**2) ** 0.5 * error

    figure, axes = style.new_figure(height=3.3)
    axes.plot(y[:k], x[:k], "o", color=style.BLUE, label="failed: Y and X measured")
    axes.plot(y[k:], x[k:], "o", mfc="white", mec=style.GREY, label="survived: only counted")
    axes.axvline(y[k - 1], color=style.RED, ls="--", label="the test stops")
    axes.set(xlabel="failure time Y (standard units)", ylabel="concomitant X")
    style.legend(figure, 3)
    return figure


def power(curves: list[Row]) -> Figure:
    """Return each design's exact and approximate power curves, with the errors below them."""
    designs = {key: list(rows) for key, rows in groupby(curves, lambda row: (row["n"], row["k"]))}
    figure, panels = style.new_figure(
        2, len(designs), height=4.8, sharex=True, sharey="row", squeeze=False
    )
    for i, ((n, k), rows) in enumerate(designs.items()):
        top, bottom = panels[:, i]
        rho = _column(rows, "rho")
        exact = _column(rows, "exact")
        for name, label, line, colour in (
            ("exact", "exact (6.12)", "-", "black"),
            ("one_moment", "one moment", "--", style.RED),
            ("two_moment", "two moments", ":", style.BLUE),
        ):
            values = _column(rows, name)
            top.plot(rho, values, line, color=colour, label=label)
            bottom.plot(rho, values - exact, line, color=colour)
        top.set_title(f"n = {n}, k = {k}")
        bottom.set_xlabel("ρ")
    panels[0, 0].set_ylabel("power")
    panels[1, 0].set_ylabel("error")
    style.legend(figure, 3)
    return figure


def _column(rows: list[Row], name: str) -> Array:
    return np.array([row[name] for row in rows], float)


def scatter(table_ii: Array, power: Array, distances: Array) -> Figure:
    """Return the paper's standardised discrepancies, and a chi-square plot of the rows' distances.

    The arguments are the fields of `report.Discrepancies`.
    """
    cells, columns = table_ii.shape
    figure, (left, right) = style.new_figure(1, 2, height=3.6, width_ratios=[3, 2])

    discrepancies = np.column_stack([table_ii, power]).ravel()
    left.axvspan(-1.96, 1.96, color=style.SKY, alpha=0.3, lw=0)  # holds 95% of sound results
    left.plot(discrepancies, np.tile(LABELS, cells), "o", ms=4, mfc="none", color=style.BLUE)
    left.set(xlabel="printed less ours, in sds of one run", xlim=(-4, 4))
    left.invert_yaxis()

    plotting_positions = (np.arange(cells) + 0.5) / cells
    expected = special.chdtri(columns, 1 - plotting_positions)
    right.plot(expected, np.sort(distances), "o", color=style.BLUE)
    right.axline((0, 0), slope=1, color=style.GREY, ls="--")
    right.set(xlabel="expected (chi-square)", ylabel="squared distance of a row")
    return figure
