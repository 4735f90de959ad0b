"""A truncated or censored sample: its density on the left, and its probability plot on the right.

All the computing is done on the scale on which the fit is normal. The *seen* law is the fitted
parent, cut to the widest window of truncation. It is the law that the sample can show. If the
windows differ from row to row, the histogram shows a mixture of laws and need not follow it; the
probability plot allows for that.
"""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from scipy import stats
from scipy.stats.distributions import rv_frozen

from truncens.errors import InputError
from truncens.intervals.profile import Profile
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array, Numeric
from truncens.observations import ExactRows
from truncens.plots import probability, style
from truncens.plots.subject import NO_ROWS, Subject

# The proportions that label the probability axis. Where they would crowd, the earlier are kept.
_TICKS = np.array([0.5, 0.2, 0.8, 0.05, 0.95, 0.01, 0.99, 0.001, 0.999])
# A non-detect's marker is hollow and points left, since its value lies somewhere below.
_MEASURED: dict[str, Any] = {"ls": "", "marker": "o", "ms": 3.5, "color": style.GREY}
_LIMIT: dict[str, Any] = {"ls": "", "marker": "<", "ms": 7, "color": style.RED, "mfc": "none"}
MOST_SPANS = 40  # of censored units, drawn under the density
ROWS_SEARCHED = 20_000  # for those


def draw(left: Axes, right: Axes, subject: Subject, label: str, level: float) -> None:
    """Draws both panels. `label` names the variable, and `level` is that of the band."""
    rows = _rows(subject)
    mu, sigma = subject.estimates.values()
    seen = _seen_law(rows, mu, sigma)

    _histogram(left, rows, subject.n)
    x, top = _density(left, seen, mu, sigma)
    _censored_spans(left, rows, x, top)
    left.set(xlabel=f"log of {label}" if subject.log else label, ylabel="density")

    marks = {name: x for name, x in subject.marks.items() if x > 0 or not subject.log}
    line = _probability_plot(right, rows, seen, np.array([*marks.values()]), subject.log)
    frame = right.get_xlim()  # which the band must not widen
    _band(right, line, rows, subject, level)
    for name, value in marks.items():
        _mark(right, name, value)
    right.set(xlabel=label, ylabel="proportion below", xlim=frame)


def _rows(subject: Subject) -> Sample:
    """The rows, with an entry in every field for each row that holds a unit."""
    kept = subject.likelihood
    if not isinstance(kept, Profile):
        raise InputError(NO_ROWS)
    from_origin = Sample(*kept.units)
    window = from_origin.window_low + kept.origin, from_origin.window_high + kept.origin
    if isinstance(subject.observations, ExactRows):
        values, counts = subject.observations
        values = np.clip(np.log(values) if subject.log else values, *window)
        fields = values, values, 1.0 if counts is None else counts
    elif np.any(from_origin.variance):  # a summary stands for some of the values
        raise InputError(NO_ROWS)
    else:
        fields = from_origin.low + kept.origin, from_origin.high + kept.origin, from_origin.weight
    rows = Sample(*np.broadcast_arrays(*fields, *window))
    return rows.select(rows.weight > 0)


def _seen_law(rows: Sample, mu: float, sigma: float) -> rv_frozen:
    lower = (rows.window_low.min() - mu) / sigma
    upper = (rows.window_high.max() - mu) / sigma
    return stats.truncnorm(lower, upper, mu, sigma)


def _in_units(values: Numeric, log: bool) -> Array:
    return np.exp(values) if log else np.asarray(values)


def _histogram(axes: Axes, rows: Sample, n: int) -> None:
    is_exact = rows.low == rows.high
    if not is_exact.any():
        return
    bins = min(60, 2 + int(is_exact.sum() ** 0.5))
    mass, edges = np.histogram(rows.low[is_exact], bins, weights=rows.weight[is_exact] / n)
    label = "exact values, as a proportion of all units"
    axes.stairs(mass / np.diff(edges), edges, fill=True, color=style.PALE, label=label)


def _density(axes: Axes, seen: rv_frozen, mu: float, sigma: float) -> tuple[Array, float]:
    """Draws the fitted density, and returns the values that it spans and the panel's height."""
    first, last = seen.ppf([0.001, 0.999])
    margin = 0.15 * (last - first)
    x = np.linspace(first - margin, last + margin, 600)
    lower, upper = seen.support()
    is_seen = (x >= lower) & (x <= upper)
    axes.plot(x[is_seen], seen.pdf(x[is_seen]), color=style.BLUE, label="fitted")
    top = 1.1 * axes.get_ylim()[1]
    if not is_seen.all():
        # The same curve, continued beyond the limits.
        median = seen.median()
        log_density = seen.logpdf(median) + ((median - mu) ** 2 - (x - mu) ** 2) / (2 * sigma**2)
        unseen = np.where(is_seen, np.nan, np.exp(np.minimum(log_density, 50)))
        axes.plot(x, unseen, "--", color=style.BLUE, label="parent, unseen")
    return x, top


def _censored_spans(axes: Axes, rows: Sample, x: Array, top: float) -> None:
    """Draws, under the axis, a line over the values that each kind of censored unit may have."""
    is_censored = rows.low != rows.high
    ends = [rows.low[is_censored].clip(min=x[0]), rows.high[is_censored].clip(max=x[-1])]
    spans = np.unique(np.column_stack(ends)[:ROWS_SEARCHED], axis=0)
    spans = spans[:: len(spans) // MOST_SPANS + 1]
    if len(spans):
        depth = -0.2 * top * np.arange(1, len(spans) + 1) / len(spans)
        axes.hlines(depth, *spans.T, color=style.RED, lw=0.7, label="censored units")
    axes.set_yticks([tick for tick in axes.get_yticks() if 0 <= tick <= top])
    axes.set_ylim(-0.23 * top if len(spans) else 0, top)


def _probability_plot(axes: Axes, rows: Sample, seen: rv_frozen, marks: Array, log: bool) -> Array:
    """Plots each value against the fitted quantile at its position, and returns the line's values.

    Points near the line support the law. Without truncation, this is normal probability paper.
    """
    values, proportions, was_measured = probability.positions(*rows[:5])
    fitted = seen.ppf(proportions)
    marks = np.log(marks) if log else marks
    spanned = np.concatenate([values, fitted, seen.ppf([0.2, 0.8]), marks.clip(*seen.support())])
    line = np.linspace(spanned.min(), spanned.max(), 100)
    axes.plot(_in_units(line, log), line, color=style.BLUE)
    for is_chosen, label, look in (
        (was_measured, "measured, with no law assumed", _MEASURED),
        (~was_measured, "a limit, not a measurement", _LIMIT),
    ):
        if is_chosen.any():
            axes.plot(_in_units(values[is_chosen], log), fitted[is_chosen], label=label, **look)
    axes.update_datalim([(_in_units(mark, log), line[0]) for mark in marks])

    ticks: dict[str, float] = {}
    for proportion, height in zip(_TICKS, seen.ppf(_TICKS), strict=True):
        is_apart = all(abs(height - other) > 0.07 * np.ptp(line) for other in ticks.values())
        if is_apart and line[0] <= height <= line[-1]:
            ticks[f"{100 * proportion:g}%"] = height
    axes.set_yticks([*ticks.values()], [*ticks])
    if log:
        style.log_axis(axes)
    return line


def _band(axes: Axes, line: Array, rows: Sample, subject: Subject, level: float) -> None:
    """Shades the Wald interval of each quantile of the seen law, by the delta method."""
    mu, sigma = subject.estimates.values()
    proportions = _seen_law(rows, mu, sigma).cdf(line).clip(1e-9, 1 - 1e-9)

    def quantiles(mu: float, sigma: float) -> Array:
        return _seen_law(rows, mu, sigma).ppf(proportions)

    step = 1e-4 * sigma
    by_mu = (quantiles(mu + step, sigma) - quantiles(mu - step, sigma)) / (2 * step)
    by_sigma = (quantiles(mu, sigma + step) - quantiles(mu, sigma - step)) / (2 * step)
    gradients = np.column_stack([by_mu, by_sigma])
    error = np.sqrt(np.vecdot(gradients @ subject.covariance, gradients))
    half_width = stats.norm.isf((1 - level) / 2) * error

    # Far outside the panel, an end could overflow in the data's units.
    furthest = line[0] - np.ptp(line), line[-1] + np.ptp(line)
    low = _in_units(np.clip(line - half_width, *furthest), subject.log)
    high = _in_units(np.clip(line + half_width, *furthest), subject.log)
    label = f"{100 * level:g}% pointwise band (Wald)"
    axes.fill_betweenx(line, low, high, color=style.SKY, alpha=0.3, lw=0, label=label)


def _mark(axes: Axes, name: str, value: float) -> None:
    axes.axvline(value, color=style.GREEN, ls=":")
    axes.annotate(
        name,
        xy=(value, 0.02),
        xycoords=("data", "axes fraction"),
        xytext=(3, 0),
        textcoords="offset points",
        rotation=90,
        size=9,
    )
