"""The figures of Bhattacharyya, Rao and Kapoor's chapter."""

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row

RESTRICTED = {"mu1": "m₁", "mu2": "m₂", "sigma1": "σ₁", "sigma2": "σ₂", "rho12": "ρ₁₂"}


def problem(cases: Row, fitted: Row) -> Figure:
    figure, panels = style.new_figure(1, 2, height=3.7, sharey=True)
    angle, ends = np.linspace(0, 2 * np.pi, 200), np.array([180, 740])
    for axes, (name, case) in zip(panels, cases.items(), strict=True):
        m1, m2, s1, s2, rho = (float(fitted[f"{name}.{p}"]["estimate"]) for p in RESTRICTED)
        if cuts := case["rule"].get("cuts"):
            x, y = np.array([[cuts[0], ends[1]], [cuts[1]] * 2])
        else:
            x, y = ends, case["rule"]["sum_cut"] - ends
        axes.fill_between(x, y, ends[1], color=style.SKY, alpha=0.35, lw=0, label="selected")
        for share, line in ((0.5, "-"), (0.95, "--")):
            radius = np.sqrt(-2 * np.log(1 - share))
            ellipse = radius * s1 * np.cos(angle), radius * s2 * np.cos(angle - np.arccos(rho))
            axes.plot(
                m1 + ellipse[0],
                m2 + ellipse[1],
                line,
                color=style.BLUE,
                label=f"{share:.0%} of all candidates",
            )
        title = "Case I: a mark for each test" if cuts else "Case II: a mark for the sum"
        axes.set(title=title, xlabel="written test, $X_1$", xlim=ends, ylim=ends)
    panels[0].set_ylabel("personality test, $X_2$")
    style.legend(figure, 3)
    return figure


def path(path: list[list[float]], claims: list[Row]) -> Figure:
    figure, panels = style.new_figure(2, 3, height=4.4)
    for axes, values, name, claim in zip(
        panels.flat, np.transpose(path[:13]), RESTRICTED.values(), claims, strict=False
    ):
        axes.plot(values, "o-", ms=3.5, color=style.BLUE, label="iteration (16)")
        axes.axhline(float(claim["best"]), color="black", lw=1, label="the maximum")
        axes.axhline(float(claim["printed"]), color=style.RED, ls="--", label="printed")
        axes.set(xlabel="cycle", ylabel=name, xticks=[0, 4, 8, 12])
    panels[1, 2].axis("off")
    panels[1, 2].legend(*panels[0, 0].get_legend_handles_labels(), loc="center")
    return figure
