"""The pictures that are drawn alike for every paper, and the counts that the book quotes."""

import math
from itertools import groupby

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from truncens.plots import style
from truncens.replication.book import tail_errors
from truncens.replication.book.numbers import digits
from truncens.replication.book.tally import OUTCOMES, tally
from truncens.replication.files import Row

LOOKS: dict[str, Row] = {
    "agree": {"fc": style.SKY},
    "paper": {"fc": style.RED},
    "cannot tell": {"fc": style.ORANGE, "hatch": "xxx"},
    "conjecture": {"fc": style.ORANGE},
    "unexplained": {"fc": style.GREY, "hatch": "..."},
    "scan": {"fc": style.PALE},
}
FEW = 20  # up to this many numbers, an exhibit gives each its own line


def run(claims: list[Row], equations: list[Row], index: Row, papers: Row, tails: list[Row]) -> Row:
    counts = tally(claims, equations, index, papers)
    results = {"evidence": counts, "scorecard": _scorecard(counts, papers)}
    results["tails"] = tail_errors.draw(tails)
    for paper in papers:
        numbers = [row for row in claims if row["paper"] == paper and row["tolerance"]]
        formulas = [row for row in equations if row["paper"] == paper and row["residual"]]
        results[paper] = _gaps(numbers) if numbers else _residuals(formulas)
    return results


def _scorecard(counts: Row, papers: Row) -> Figure:
    """Narrow, and labelled throughout, so that it reads on a phone with no caption.

    Each bar is of what the tally has `judged`. The rest is named, and not drawn.
    """
    figure, panels = style.new_figure(len(papers), height=len(papers) + 1.4)
    figure.set_figwidth(5.2)
    figure.suptitle("How much agrees, of what the scans let us check", weight="bold", size=12.5)
    for axes, (paper, about) in zip(np.ravel(panels), papers.items(), strict=True):
        labels, left_out = [], []
        for row, kind in enumerate(("numbers", "equations")):
            count = counts[paper][kind]
            # The scan's faults come last, so they fill the bar only if they were judged.
            sizes = np.array([count[name] for name in LOOKS]) / max(count["judged"], 1)
            for size, end, look in zip(sizes, sizes.cumsum(), LOOKS.values(), strict=True):
                axes.barh(row, size, left=end - size, ec="white", lw=0, **look)
            agreeing = f"{count['agree']:,} of {count['judged']:,} {kind}"
            labels.append(agreeing if count["all"] else f"no {kind}")
            lost = count["all"] - count["judged"]
            if lost:
                left_out.append(f"{lost:,} {kind[:-1] if lost == 1 else kind}")
        axes.set_title(about["authors"], loc="left", weight="bold", pad=2, size=11.5)
        axes.set(xlim=(0, 1), ylim=(1.45, -0.45), xticks=[], yticks=[0, 1], yticklabels=labels)
        if left_out:
            note = f"misread or missing: {', '.join(left_out)}"
            axes.set_xlabel(note, loc="left", labelpad=1, size=9.5, color=style.GREY)
        axes.tick_params(length=0)
        axes.spines[:].set_visible(False)
    handles = [
        Patch(label=OUTCOMES[name], ec="white", lw=0, **look) for name, look in LOOKS.items()
    ]
    figure.legend(
        handles=handles, loc="outside lower center", ncols=2, fontsize=11, handleheight=1.1
    )
    return figure


def _gaps(claims: list[Row]) -> Figure:
    """Printed less reproduced, in units of each number's own tolerance."""
    lines = _lines(claims)
    line_height = 0.24 if len(claims) <= FEW else 0.55
    figure, axes = style.new_figure(height=1.3 + len(lines) * line_height)
    rows = [row for line in lines.values() for row in line]
    gaps = np.array(
        [(float(r["printed"]) - float(r["reproduced"])) / float(r["tolerance"]) for r in rows]
    )
    # The numbers of one line are spread evenly down it.
    heights = np.concatenate(
        [
            place + 0.7 * ((np.arange(len(line)) + 0.5) / len(line) - 0.5)
            for place, line in enumerate(lines.values())
        ]
    )
    axes.axvspan(-1, 1, color=style.SKY, alpha=0.3, lw=0, label="within tolerance")
    for label, causes, look in (
        ("agrees", [""], {"marker": "o", "color": style.BLUE, "ms": 3}),
        ("differs", set(LOOKS) - {"agree", "scan"}, {"marker": "x", "color": style.RED}),
        ("misread in the scan", ["scan"], {"marker": "+", "color": "#999999", "ms": 4}),
    ):
        is_chosen = np.array([row["cause"] in causes for row in rows])
        if is_chosen.any():
            axes.plot(gaps[is_chosen], heights[is_chosen], ls="", label=label, **look)
    decades = max(1, math.ceil(math.log10(abs(gaps).max())))
    axes.set_xscale("symlog", linthresh=1, linscale=max(1, decades / 4))
    ticks = [1, *(10**power for power in range(decades, 0, -math.ceil(decades / 2)))]
    axes.set_xticks([0, *ticks, *(-tick for tick in ticks)])
    axes.xaxis.set_major_formatter(lambda x, _: _tick(x))
    axes.set_yticks(range(len(lines)), list(lines))
    axes.set(
        ylim=(len(lines) - 0.5, -0.5), xlabel="printed minus reproduced,\nin units of the tolerance"
    )
    style.legend(figure, 4)
    return figure


def _lines(claims: list[Row]) -> dict[str, list[Row]]:
    """The claims by the label of their line: one for each exhibit, or if few, for each number."""
    exhibits = {name: list(rows) for name, rows in groupby(claims, lambda row: row["exhibit"])}
    if len(claims) > FEW:
        return {f"{name} ({len(rows):,})": rows for name, rows in exhibits.items()}
    if len(exhibits) == 1:
        return {row["quantity"]: [row] for row in claims}
    return {f"{row['exhibit']}: {row['quantity'].split()[-1]}": [row] for row in claims}


def _tick(x: float) -> str:
    return digits(x, 1).replace("1\u202f×\u202f", "")


def _residuals(equations: list[Row]) -> Figure:
    """The gap between each equation's two sides, for a paper that prints no numbers."""
    figure, axes = style.new_figure(height=3.2)
    axes.axhspan(1e-17, 1e-6, color=style.SKY, alpha=0.3, lw=0, label="within tolerance")
    sizes = np.maximum([float(row["residual"]) for row in equations], 1e-16)
    fails = np.array([row["verdict"] == "fails" for row in equations])
    axes.semilogy(
        np.flatnonzero(~fails) + 1, sizes[~fails], "o", ms=4, color=style.BLUE, label="holds"
    )
    axes.semilogy(np.flatnonzero(fails) + 1, sizes[fails], "x", color=style.RED, label="fails")
    for rank, i in enumerate(np.flatnonzero(fails)):
        # Neighbours' labels differ in height, and a line leads each to its mark.
        axes.annotate(
            equations[i]["equation"].replace("constants of s", "S"),
            (i + 1, sizes[i]),
            (i - 1, (3e3, 1e6, 1e-4)[rank % 3]),
            ha="right",
            va="center",
            arrowprops={"arrowstyle": "-", "color": "#999999", "relpos": (1, 0.5), "shrinkB": 5},
        )
    axes.set(
        xlabel="the equations, in order", ylabel="gap between the two sides", ylim=(1e-17, 1e7)
    )
    style.legend(figure, 3)
    return figure
