"""`--plot`: a user's data with the fitted model."""

import math
from argparse import Namespace
from pathlib import Path
from typing import Any

import numpy as np
from scipy import special

from truncens.censored import bounds
from truncens.errors import InputError
from truncens.fit import Fit
from truncens.numerics import normal
from truncens.numerics.arrays import Array
from truncens.plots import style
from truncens.whole_files import replacing

MOST_MARKS = 3000  # more would only slow the drawing and blot it


def save_plot(options: Namespace, data: dict[str, Array], fit: Fit) -> None:
    path = Path(options.plot)
    kind = path.suffix[1:].lower()
    if kind not in ("png", "svg", "pdf"):
        raise InputError(f"{path}: the plot's name must end in .png, .svg or .pdf")
    if not path.parent.is_dir():
        raise InputError(f"{path}: the folder {path.parent} does not exist")
    figure, axes = style.new_figure()
    _DRAW[options.model](axes, options, data, fit)
    style.legend(figure)
    try:
        with replacing(path) as scratch:
            figure.savefig(scratch, format=kind, dpi=150)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


def _label(options: Namespace, column: str) -> str:
    return (getattr(options, f"{column}_column") or column).replace("$", r"\$")


def _histogram(axes: Any, values: Array, weights: Array, label: str) -> None:
    """Bars whose area is the sum of `weights`."""
    if len(values):
        mass, edges = np.histogram(values, min(60, 2 + int(len(values) ** 0.5)), weights=weights)
        axes.stairs(mass / np.diff(edges), edges, fill=True, color=style.PALE, label=label)


def _truncated(axes: Any, options: Namespace, data: dict[str, Array], fit: Fit) -> None:
    values, (mu, sigma) = data["value"], fit.estimates.values()
    low = -math.inf if options.lower is None else options.lower
    high = math.inf if options.upper is None else options.upper
    margin = 0.4 * np.ptp(values)
    x = np.linspace(values.min() - margin, values.max() + margin, 600)
    log_mass = normal.window_moments((low - mu) / sigma, (high - mu) / sigma).log_mass
    exponent = -(((x - mu) / sigma) ** 2) / 2 - normal.LOG_ROOT_2PI - log_mass
    density, inside = np.exp(np.minimum(exponent, 50)) / sigma, (x >= low) & (x <= high)
    _histogram(axes, values, np.full(len(values), 1 / len(values)), "data")
    axes.plot(x[inside], density[inside], color=style.BLUE, label="fitted, within the limits")
    axes.set_ylim(0, 1.2 * axes.get_ylim()[1])
    axes.plot(x, np.where(inside, np.nan, density), "--", color=style.RED, label="parent, unseen")
    axes.set(xlabel=_label(options, "value"), ylabel="density")


def _censored(axes: Any, options: Namespace, data: dict[str, Array], fit: Fit) -> None:
    low, high = bounds(*map(data.get, ("value", "status", "lower", "upper")))
    counts, (mu, sigma) = data.get("count", np.ones(len(low))), fit.estimates.values()
    exact, shown = (low == high) & (counts > 0), (low != high) & (counts > 0)
    x = mu + sigma * np.linspace(-3.5, 3.5, 400)
    _histogram(axes, low[exact], counts[exact] / fit.n, "exact values, as a share of all units")
    axes.plot(x, normal.density((x - mu) / sigma) / sigma, color=style.BLUE, label="fitted parent")
    spans = np.unique(np.column_stack([low, high])[shown], axis=0)
    spans = spans[:: len(spans) // 40 + 1]
    if len(spans):
        depth = -0.1 / sigma * np.arange(1, len(spans) + 1) / len(spans)
        ends = np.clip(spans, x[0], x[-1]).T
        axes.hlines(depth, *ends, color=style.RED, label="ranges of censored units")
        axes.set_yticks([tick for tick in axes.get_yticks() if tick >= 0])
    axes.set(xlabel=_label(options, "value"), ylabel="density")


def _pairs(axes: Any, first: Array, second: Array, estimates: list[float]) -> None:
    m1, m2, s1, s2, rho = estimates
    step = len(first) // MOST_MARKS + 1
    label = "data" if step == 1 else f"data, one row in {step}"
    axes.plot(first[::step], second[::step], ".", color=style.GREY, label=label)
    angle = np.linspace(0, 2 * np.pi, 200)
    for share, line in ((0.5, "-"), (0.95, "--")):
        radius = math.sqrt(special.chdtri(2, 1 - share))
        ellipse = (
            m1 + radius * s1 * np.cos(angle),
            m2 + radius * s2 * np.cos(angle - math.acos(rho)),
        )
        axes.plot(*ellipse, line, color=style.BLUE, label=f"{share:.0%} of the fitted parent")
    axes.set(xlim=axes.get_xlim(), ylim=axes.get_ylim())


def _selected(axes: Any, options: Namespace, data: dict[str, Array], fit: Fit) -> None:
    names = ("mu1", "mu2", "sigma1", "sigma2", "rho12")
    _pairs(axes, data["x1"], data["x2"], [fit.estimates[name] for name in names])
    x, y = np.array(axes.get_xlim()), np.array(axes.get_ylim())
    if options.cuts:
        c1, c2 = max(options.cuts[0], x[0]), max(options.cuts[1], y[0])
        edge = np.array([[c1, c1, x[1]], [y[1], c2, c2]])
    else:
        edge = np.array([x, options.sum_cut - x])
    axes.plot(*edge, color=style.RED, label="selection")
    axes.set(xlabel=_label(options, "x1"), ylabel=_label(options, "x2"))


def _concomitant(axes: Any, options: Namespace, data: dict[str, Array], fit: Fit) -> None:
    names = ("mu_y", "mu_x", "sigma_y", "sigma_x", "rho")
    _pairs(axes, data["y"], data["x"], [fit.estimates[name] for name in names])
    axes.axvline(data["y"].max(), color=style.RED, label="last observed y")
    axes.set(xlabel=_label(options, "y"), ylabel=_label(options, "x"))


_DRAW = {
    "truncated": _truncated,
    "censored": _censored,
    "selected": _selected,
    "concomitant": _concomitant,
}
