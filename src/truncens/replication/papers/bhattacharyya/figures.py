"""The figures of Bhattacharyya, Rao and Kapoor's chapter."""

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row

# The restricted parameters, by the library's names.
LABELS = {"mu1": "m₁", "mu2": "m₂", "sigma1": "σ₁", "sigma2": "σ₂", "rho12": "ρ₁₂"}
LOWEST_SCORE = 180
HIGHEST_SCORE = 740
CYCLES_SHOWN = 12
RULES = {"sum": "a mark on the sum", "each": "a mark in each test"}
VERSIONS = {"dividing": "Dividing", "adding_back": "Adding back"}


def problem(cases: Row, fitted: Row) -> Figure:
    """Return each case's region of selection, with two contours of its fitted distribution."""
    figure, panels = style.new_figure(1, 2, height=3.7, sharey=True)
    limits = (LOWEST_SCORE, HIGHEST_SCORE)
    angle = np.linspace(0, 2 * np.pi, 200)
    for axes, (name, case) in zip(panels, cases.items(), strict=True):
        # The region lies above the line through these two points.
        if "cuts" in case["rule"]:
            title = "Case I: a mark for each test"
            first_mark, second_mark = case["rule"]["cuts"]
            x = [first_mark, HIGHEST_SCORE]
            y = [second_mark, second_mark]
        else:
            title = "Case II: a mark for the sum"
            x = list(limits)
            y = [case["rule"]["sum_cut"] - score for score in x]
        axes.fill_between(x, y, HIGHEST_SCORE, color=style.SKY, alpha=0.35, lw=0, label="selected")

        estimates = [float(fitted[f"{name}.{parameter}"]["estimate"]) for parameter in LABELS]
        m1, m2, sigma1, sigma2, rho = estimates
        for share, line in ((0.5, "-"), (0.95, "--")):
            radius = np.sqrt(-2 * np.log(1 - share))  # from chi-square on 2 degrees of freedom
            axes.plot(
                m1 + radius * sigma1 * np.cos(angle),
                m2 + radius * sigma2 * np.cos(angle - np.arccos(rho)),
                line,
                color=style.BLUE,
                label=f"{share:.0%} of all candidates",
            )
        axes.set(title=title, xlabel="written test, $X_1$", xlim=limits, ylim=limits)
    panels[0].set_ylabel("personality test, $X_2$")
    style.legend(figure, 3)
    return figure


def path(cycles: list[list[float]], claims: list[Row]) -> Figure:
    """Return each restricted parameter through the cycles of (16), against its printed value."""
    figure, panels = style.new_figure(2, 3, height=4.4)
    *for_parameters, for_legend = panels.flat
    paths = np.transpose(cycles[: CYCLES_SHOWN + 1])
    for axes, values, label, claim in zip(
        for_parameters, paths, LABELS.values(), claims, strict=True
    ):
        axes.plot(values, "o-", ms=3.5, color=style.BLUE, label="iteration (16)")
        axes.axhline(float(claim["best"]), color="black", lw=1, label="the maximum")
        axes.axhline(float(claim["printed"]), color=style.RED, ls="--", label="printed")
        axes.set(xlabel="cycle", ylabel=label, xticks=range(0, CYCLES_SHOWN + 1, 4))
    for_legend.axis("off")
    for_legend.legend(*for_parameters[0].get_legend_handles_labels(), loc="center")
    return figure


def convergence(designs: list[Row]) -> Figure:
    """Return a map for each rule and version: the percentage of simulated samples solved.

    On exact moments, a cross marks a solution that repels, and a circle one that attracts but is
    not reached. The colours start below 0%, so that those marks show on the darkest cells.
    """
    correlations = sorted({row["rho"] for row in designs}, key=float)
    passing = sorted({row["passing"] for row in designs}, key=float, reverse=True)
    figure, panels = style.new_figure(2, 2, height=4.6, sharex=True, sharey=True)
    for row_of_panels, (rule, rule_words) in zip(panels, RULES.items(), strict=True):
        for axes, (version, title) in zip(row_of_panels, VERSIONS.items(), strict=True):
            solved = np.empty((len(correlations), len(passing)))
            for design in (design for design in designs if design["rule"] == rule):
                y = correlations.index(design["rho"])
                x = passing.index(design["passing"])
                solved[y, x] = 100 * float(design[f"{version}_simulated"])
                if float(design[f"{version}_radius"]) > 1:
                    axes.plot(x, y, "x", color="black", ms=8, mew=2)
                elif design[f"{version}_exact"] == "0":
                    axes.plot(x, y, "o", color="black", mfc="none", ms=8, mew=1.5)
            image = axes.imshow(
                solved, cmap="Oranges_r", vmin=-40, vmax=100, aspect="auto", origin="lower"
            )
            axes.set_title(f"{title}, with {rule_words}", size=10)
            axes.set_xticks(range(len(passing)), [f"{100 * float(p):.0f}" for p in passing], size=9)
            axes.set_yticks(range(len(correlations)), correlations)
        row_of_panels[0].set_ylabel("ρ₁₂")
    for axes in panels[-1]:
        axes.set_xlabel("candidates who pass (%)")
    scale = figure.colorbar(
        image, ax=panels, location="bottom", aspect=40, label="simulated samples solved (%)"
    )
    scale.ax.set_xlim(0, 100)
    return figure
