"""Bhattacharyya, Rao and Kapoor: how near each candidate slip comes, and the figures."""

from itertools import groupby

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row

RESTRICTED = {"mu1": "m₁", "mu2": "m₂", "sigma1": "σ₁", "sigma2": "σ₂", "rho12": "ρ₁₂"}
THIRD = ("mu3", "sigma3", "rho13", "rho23")


def run(claims: list[Row], example: Row, estimates: list[Row], simulations: list[list[Row]]) -> Row:
    ours = {row["id"].partition(".")[2]: row for row in claims if row["paper"] == "bhattacharyya"}
    fitted = {f"{row['case']}.{row['parameter']}": row for row in estimates}
    first, second = [f"case-i.{p}" for p in RESTRICTED], [f"case-ii.{p}" for p in THIRD]

    def largest_gap(names: list[str], unit: str) -> float:
        """Between printed and best, in standard errors or in what rounding could do."""
        return max(
            abs(float(ours[name]["printed"]) - float(ours[name]["best"]))
            / float(fitted[name][unit])
            for name in names
        )

    rows = [row for table in simulations for row in table]
    small, large = sorted({int(row["n"]) for row in rows})
    by_size = {n: [row for row in rows if int(row["n"]) == n] for n in (small, large)}
    evidence = {
        "case_i": _nearest(example["restricted_candidates"], [ours[name] for name in first]),
        "case_ii": _nearest(example["third_candidates"], [ours[name] for name in second]),
        "in_standard_errors": [largest_gap(names, "standard_error") for names in (first, second)],
        "sizes": [small, large],
        "sd_ratio": [
            [f(float(row["sd"]) / float(row["formula"]) for row in table) for f in (min, max)]
            for table in by_size.values()
        ],
        "errors": [
            fitted[f"{row['case']}.{row['parameter']}"]
            | {"parameter": row["parameter"].replace("mu", "m")}
            | {key: row[key] for key in ("sd", "sd_mcse")}
            | {
                f"large_{key}": float(twin[key]) * (large / small) ** 0.5
                for key in ("sd", "sd_mcse")
            }
            for row, twin in zip(*by_size.values(), strict=True)
        ],
    }
    return {
        "evidence": evidence,
        "problem": _problem(example["cases"], fitted),
        "path": _path(example["cases"]["case-i"]["path"], [ours[name] for name in first]),
    }


def _nearest(candidates: list[Row], claims: list[Row]) -> Row:
    """Each family's best candidate. A miss is in tolerances, so 1 or less would reproduce."""
    printed, tolerance = np.array([(row["printed"], row["tolerance"]) for row in claims], float).T
    scored = [c | {"miss": np.abs((c["values"] - printed) / tolerance).max()} for c in candidates]
    scored.sort(key=lambda row: (row["family"], row["miss"]))
    families = [list(rows) for _, rows in groupby(scored, key=lambda row: row["family"])]
    return {
        "candidates": len(scored),
        "miss": min(row["miss"] for row in scored),
        "families": {rows[0]["family"]: rows[0] | {"tried": len(rows)} for rows in families},
    }


def _problem(cases: Row, fitted: Row) -> Figure:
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


def _path(path: list[list[float]], claims: list[Row]) -> Figure:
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
