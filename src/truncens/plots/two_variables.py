"""A selected or concomitant sample: its pairs, and a probability plot of its fit."""

import math
from typing import Any

import numpy as np
from scipy import integrate, special, stats

from truncens.fit import Fit
from truncens.numerics.arrays import Array, step_of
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


def selected(panels: Any, fit: Fit, scores: Array, cuts: Any = None, sum_cut: Any = None) -> None:
    first, second, axes = scores[:, 0], scores[:, 1], panels[0]
    if "mu1" not in fit.estimates:
        return _regression(panels, first, second)
    estimates = [fit.estimates[name] for name in ("mu1", "mu2", "sigma1", "sigma2", "rho12")]
    m1, m2, s1, s2, rho = estimates
    both = ~np.isnan(second)
    _pairs(axes, first[both], second[both], estimates)
    x, y = np.array(axes.get_xlim()), np.array(axes.get_ylim())
    cuts = [-math.inf] * 2 if cuts is None else cuts
    if sum_cut is None:
        c1, c2 = max(cuts[0], x[0]), max(cuts[1], y[0])
        edge = np.array([[c1, c1, x[1]], [y[1], c2, c2]])
    else:
        edge = np.array([x, sum_cut - x])
    axes.plot(*edge, color=style.RED, label="selection")

    def passing(x1: Array) -> tuple[Array, Array]:
        """The mean of x2 given x1, and the standard score that x2 needs to pass."""
        mean = m2 + rho * s2 * (x1 - m1) / s1
        needed = cuts[1] if sum_cut is None else sum_cut - x1
        return mean, (needed - mean) / spread

    spread = s2 * math.sqrt(1 - rho**2)
    passed = (
        both & (first >= cuts[0]) & (second >= (cuts[1] if sum_cut is None else sum_cut - first))
    )
    first, second = first[passed], second[passed]
    reach = 3 * np.ptp(first)
    grid = np.linspace(max(cuts[0], first.min() - reach), first.max() + reach, 8000)
    log_density = special.log_ndtr(-passing(grid)[1]) - ((grid - m1) / s1) ** 2 / 2
    below = integrate.cumulative_trapezoid(np.exp(log_density - log_density.max()), initial=0)
    mean, needed = passing(first)
    # A rounded score stands for its whole step, so one on the cut is not at the very edge.
    halves = np.array([[-0.5], [0.5]])
    shares = np.interp(first + halves * step_of(first), grid, below / below[-1]).mean(axis=0)
    steps = (second + halves * step_of(second) - mean) / spread
    given = stats.truncnorm.cdf(steps, needed, np.inf).mean(axis=0)
    _scores(panels[1], special.ndtri(shares), len(first), "first score", "x")
    _scores(panels[1], special.ndtri(given), len(first), "second, given the first", "+")


def _regression(panels: Any, first: Array, second: Array) -> None:
    """With no cut, all that the fit assumes is this line, and an even spread about it."""
    line, step = np.polynomial.Polynomial.fit(first, second, 1), len(first) // MOST_MARKS + 1
    panels[0].plot(first[::step], second[::step], ".", color=style.GREY, label="data")
    panels[0].plot(*line.linspace(2), color=style.BLUE, label="regression")
    residuals = second - line(first)
    _scores(panels[1], residuals / residuals.std(), len(first), "second, given the first", "+")


def concomitant(panels: Any, fit: Fit, pairs: Array, largest: bool) -> None:
    estimates = [fit.estimates[name] for name in ("mu_y", "mu_x", "sigma_y", "sigma_x", "rho")]
    y, x = pairs.T
    _pairs(panels[0], y, x, estimates)
    panels[0].axvline(y.min() if largest else y.max(), color=style.RED, label="last observed y")
    mu_y, mu_x, sigma_y, sigma_x, rho = estimates
    y, x = (y - mu_y) / sigma_y, (x - mu_x) / sigma_x
    _scores(panels[1], y, fit.n, "y, ranked among all units", "x", fit.n - len(y) if largest else 0)
    _scores(panels[1], (x - rho * y) / math.sqrt(1 - rho**2), len(x), "x, given y", "+")


def _scores(axes: Any, scores: Array, n: int, label: str, marker: str, below: int = 0) -> None:
    """Consecutive ranks of n scores that are standard normal if the model holds."""
    step = len(scores) // MOST_MARKS + 1
    expected = special.ndtri((below + np.arange(len(scores)) + 0.5) / n)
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
