"""A selected or concomitant sample: its pairs, and a probability plot of its fit."""

import math
from argparse import Namespace
from typing import Any

import numpy as np
from scipy import integrate, special, stats

from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.plots import style

MOST_MARKS = 3000  # more would only slow the drawing and blot it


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


def selected(panels: Any, data: dict[str, Array], options: Namespace, fit: Fit) -> None:
    estimates = [fit.estimates[name] for name in ("mu1", "mu2", "sigma1", "sigma2", "rho12")]
    m1, m2, s1, s2, rho = estimates
    first, second, axes = data["x1"], data["x2"], panels[0]
    both = ~np.isnan(second)
    _pairs(axes, first[both], second[both], estimates)
    x, y = np.array(axes.get_xlim()), np.array(axes.get_ylim())
    cuts = [*(options.cuts or [-math.inf]), -math.inf][:2]
    if options.cuts:
        c1, c2 = max(cuts[0], x[0]), max(cuts[1], y[0])
        edge = np.array([[c1, c1, x[1]], [y[1], c2, c2]])
    else:
        edge = np.array([x, options.sum_cut - x])
    axes.plot(*edge, color=style.RED, label="selection")

    def passing(x1: Array) -> tuple[Array, Array]:
        """The mean of x2 given x1, and the standard score that x2 needs to pass."""
        mean = m2 + rho * s2 * (x1 - m1) / s1
        needed = cuts[1] if options.cuts else options.sum_cut - x1
        return mean, (needed - mean) / spread

    spread = s2 * math.sqrt(1 - rho**2)
    passed = both & (first >= cuts[0]) & (second >= passing(first)[0] + spread * passing(first)[1])
    first, second = first[passed], second[passed]
    reach = 3 * np.ptp(first)
    grid = np.linspace(max(cuts[0], first.min() - reach), first.max() + reach, 8000)
    log_density = special.log_ndtr(-passing(grid)[1]) - ((grid - m1) / s1) ** 2 / 2
    below = integrate.cumulative_trapezoid(np.exp(log_density - log_density.max()), initial=0)
    mean, needed = passing(first)
    shares = np.interp(first, grid, below / below[-1])
    given = stats.truncnorm.cdf((second - mean) / spread, needed, np.inf)
    _scores(panels[1], special.ndtri(shares), len(first), "first score", "x")
    _scores(panels[1], special.ndtri(given), len(first), "second, given the first", "+")


def concomitant(panels: Any, data: dict[str, Array], _: Namespace, fit: Fit) -> None:
    estimates = [fit.estimates[name] for name in ("mu_y", "mu_x", "sigma_y", "sigma_x", "rho")]
    _pairs(panels[0], data["y"], data["x"], estimates)
    panels[0].axvline(data["y"].max(), color=style.RED, label="last observed y")
    mu_y, mu_x, sigma_y, sigma_x, rho = estimates
    y, x = (data["y"] - mu_y) / sigma_y, (data["x"] - mu_x) / sigma_x
    _scores(panels[1], y, fit.n, "y, ranked among all units", "x")
    _scores(panels[1], (x - rho * y) / math.sqrt(1 - rho**2), len(x), "x, given y", "+")


def _scores(axes: Any, scores: Array, n: int, label: str, marker: str) -> None:
    """The smallest of n scores that are standard normal if the model holds."""
    step = len(scores) // MOST_MARKS + 1
    expected = special.ndtri((np.arange(len(scores)) + 0.5) / n)
    axes.axline((0, 0), slope=1, color=style.BLUE, linewidth=1)
    axes.plot(
        np.sort(scores).clip(-5, 5)[::step],
        expected[::step],
        marker,
        ms=4,
        color=style.GREEN if marker == "x" else style.RED,
        label=label,
    )
    axes.set(xlabel="normal score under the fit", ylabel="normal score of the rank")
