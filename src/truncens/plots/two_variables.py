"""A selected or concomitant sample: its pairs on the left, and a probability plot on the right.

For the probability plot we turn the first variable, and the second given the first, into scores
that are standard normal if the fitted model holds.
"""

import math
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from scipy import integrate, special, stats

from truncens.numerics.arrays import Array, Numeric, step_of
from truncens.observations import ConcomitantPairs, SelectedScores
from truncens.plots import style

MOST_POINTS = 3000  # more would only slow the drawing and blot it
_HALF_STEPS = np.array([[-0.5], [0.5]])


class _Bivariate(NamedTuple):
    """A fitted normal law of the variables on the horizontal and the vertical axis."""

    mu1: float
    mu2: float
    sigma1: float
    sigma2: float
    rho: float

    def mean_of_second(self, first: Array) -> Array:
        return self.mu2 + self.rho * self.sigma2 * (first - self.mu1) / self.sigma1

    def score_of_second(self, second: Numeric, first: Array) -> Array:
        """The standard score of the second variable, given the first."""
        return (second - self.mean_of_second(first)) / (self.sigma2 * math.sqrt(1 - self.rho**2))


def selected(left: Axes, right: Axes, estimates: dict[str, float], data: SelectedScores) -> None:
    """Draws a selected sample's first two scores."""
    first = data.scores[:, 0]
    second = data.scores[:, 1]
    if "mu1" not in estimates:
        _regression(left, right, first, second)
        return
    law = _Bivariate(*(estimates[name] for name in ("mu1", "mu2", "sigma1", "sigma2", "rho12")))
    has_both = ~np.isnan(second)
    _pairs_and_ellipses(left, first[has_both], second[has_both], law)
    _boundary_of_selection(left, data)

    has_passed = (first >= _mark_on_first(data)) & (second >= _mark_on_second(data, first))
    first = first[has_passed]
    second = second[has_passed]
    _normal_plot(right, _scores_of_first(first, law, data), "first score", "x")
    _normal_plot(right, _scores_of_second(first, second, law, data), "second, given the first", "+")


def _mark_on_first(data: SelectedScores) -> float:
    return -math.inf if data.cuts is None else data.cuts[0]


def _mark_on_second(data: SelectedScores, first: Array) -> Numeric:
    """The second score that an applicant with each first score needs."""
    if data.sum_cut is not None:
        return data.sum_cut - first
    return -math.inf if data.cuts is None else data.cuts[1]


def _boundary_of_selection(axes: Axes, data: SelectedScores) -> None:
    x = np.array(axes.get_xlim())
    if data.cuts is None:
        axes.plot(x, _mark_on_second(data, x), color=style.RED, label="selection")
        return
    bottom, top = axes.get_ylim()
    corner_x = max(data.cuts[0], x[0])
    corner_y = max(data.cuts[1], bottom)
    axes.plot(
        [corner_x, corner_x, x[1]], [top, corner_y, corner_y], color=style.RED, label="selection"
    )


def _scores_of_first(first: Array, law: _Bivariate, data: SelectedScores) -> Array:
    """Normal scores from the distribution function of the first score among the selected.

    Its density is the parent's, times the probability that the second score passes.
    """
    margin = 3 * np.ptp(first)
    grid = np.linspace(max(_mark_on_first(data), first.min() - margin), first.max() + margin, 8000)
    needed = law.score_of_second(_mark_on_second(data, grid), grid)
    log_density = special.log_ndtr(-needed) - ((grid - law.mu1) / law.sigma1) ** 2 / 2
    below = integrate.cumulative_trapezoid(np.exp(log_density - log_density.max()), initial=0)
    return special.ndtri(np.interp(_ends_of_step(first), grid, below / below[-1]).mean(axis=0))


def _scores_of_second(first: Array, second: Array, law: _Bivariate, data: SelectedScores) -> Array:
    """Normal scores from the truncated law of the second score, given the first."""
    needed = law.score_of_second(_mark_on_second(data, first), first)
    scores = law.score_of_second(_ends_of_step(second), first)
    return special.ndtri(stats.truncnorm.cdf(scores, needed, np.inf).mean(axis=0))


def _ends_of_step(values: Array) -> Array:
    """A rounded score stands for its whole step, so one on the mark is not at the very edge."""
    return values + _HALF_STEPS * step_of(values)


def _regression(left: Axes, right: Axes, first: Array, second: Array) -> None:
    """With no pass mark, all that the fit assumes is this line, and an even spread about it."""
    line = np.polynomial.Polynomial.fit(first, second, 1)
    every = _thinning(first)
    left.plot(first[::every], second[::every], ".", color=style.GREY, label="data")
    left.plot(*line.linspace(2), color=style.BLUE, label="regression")
    residuals = second - line(first)
    _normal_plot(right, residuals / residuals.std(), "second, given the first", "+")


def concomitant(
    left: Axes, right: Axes, estimates: dict[str, float], n: int, data: ConcomitantPairs
) -> None:
    """Draws the observed pairs of n units, with y on the horizontal axis."""
    law = _Bivariate(*(estimates[name] for name in ("mu_y", "mu_x", "sigma_y", "sigma_x", "rho")))
    y, x = data.pairs.T
    _pairs_and_ellipses(left, y, x, law)
    left.axvline(y.min() if data.largest else y.max(), color=style.RED, label="last observed y")
    unseen = n - len(y)
    _normal_plot(
        right,
        (y - law.mu1) / law.sigma1,
        "y, ranked among all units",
        "x",
        unseen_below=unseen if data.largest else 0,
        unseen_above=0 if data.largest else unseen,
    )
    _normal_plot(right, law.score_of_second(x, y), "x, given y", "+")


def _thinning(values: Array) -> int:
    """We draw one value in this many."""
    return len(values) // MOST_POINTS + 1


def _pairs_and_ellipses(axes: Axes, first: Array, second: Array, law: _Bivariate) -> None:
    every = _thinning(first)
    label = "data" if every == 1 else f"data, one row in {every}"
    axes.plot(first[::every], second[::every], ".", color=style.GREY, label=label)
    angle = np.linspace(0, 2 * np.pi, 200)
    for share, line in ((0.5, "-"), (0.95, "--")):
        radius = math.sqrt(special.chdtri(2, 1 - share))
        x = law.mu1 + radius * law.sigma1 * np.cos(angle)
        y = law.mu2 + radius * law.sigma2 * np.cos(angle - math.acos(law.rho))
        axes.plot(x, y, line, color=style.BLUE, label=f"{share:.0%} of the fitted parent")
    axes.set(xlim=axes.get_xlim(), ylim=axes.get_ylim())  # later lines must not widen the panel


def _normal_plot(
    axes: Axes, scores: Array, label: str, marker: str, unseen_below: int = 0, unseen_above: int = 0
) -> None:
    """Plots scores against the normal scores of their ranks, among them and the unseen units."""
    n = unseen_below + len(scores) + unseen_above
    expected = special.ndtri((unseen_below + np.arange(len(scores)) + 0.5) / n)
    every = _thinning(scores)
    axes.axline((0, 0), slope=1, color=style.BLUE, linewidth=1)
    axes.plot(
        np.sort(scores).clip(-5, 5)[::every],
        expected[::every],
        marker,
        ms=4,
        color=style.GREEN if marker == "x" else style.RED,
        label=label,
    )
    axes.set(xlabel="normal score under the fit", ylabel="normal score of the rank")
