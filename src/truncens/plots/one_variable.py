"""A truncated or censored sample: its density, and its probability plot."""

from typing import Any

import numpy as np
from scipy import stats

from truncens.errors import InputError
from truncens.fit import Fit
from truncens.intervals.profile import Profile
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array
from truncens.plots import probability, style

_SHARES = np.array([0.5, 0.2, 0.8, 0.05, 0.95, 0.01, 0.99, 0.001, 0.999])  # the first are kept


NO_ROWS = "a plot needs the rows, which a fit from a Summary, or one that was stored, may lack"


def draw(panels: Any, fit: Fit, label: str, level: float, marks: dict[str, float]) -> None:
    low, high, weight, start, stop = _rows(fit)

    def law(mu: float, sigma: float) -> Any:
        return stats.truncnorm((start.min() - mu) / sigma, (stop.max() - mu) / sigma, mu, sigma)

    estimates = np.array([*fit.estimates.values()])
    seen, units = law(*estimates), np.exp if fit.log else np.asarray
    _density(panels[0], low, high, weight / fit.n, seen, fit)
    values, shares = probability.positions(low, high, weight, start, stop)
    marks = {name: x for name, x in marks.items() if x > 0 or not fit.log}
    places = np.log([*marks.values()]) if fit.log else np.array([*marks.values()])
    line = _probability(panels[1], values, shares, seen, places, fit.log)
    # By the delta method, for each quantile of the law that the sample can show.
    grid = seen.cdf(line).clip(1e-9, 1 - 1e-9)
    steps = 1e-4 * estimates[1] * np.eye(2)
    slopes = np.array(
        [law(*estimates + h).ppf(grid) - law(*estimates - h).ppf(grid) for h in steps]
    )
    error = np.sqrt(np.vecdot(slopes.T @ fit.covariance, slopes.T)) / (2 * steps[0, 0])
    reach, frame = stats.norm.isf((1 - level) / 2) * error, panels[1].get_xlim()
    ends = (
        units(np.clip(line + side * reach, *line[[0, -1]] + [-1, 1] * np.ptp(line, keepdims=True)))
        for side in (-1, 1)
    )
    band = f"{100 * level:g}% pointwise band (Wald)"
    panels[1].fill_betweenx(line, *ends, color=style.SKY, alpha=0.3, lw=0, label=band)
    for name, x in marks.items():
        panels[1].axvline(x, color=style.GREEN, ls=":")
        panels[1].annotate(
            name, (x, 0.02), (3, 0), ("data", "axes fraction"), "offset points", rotation=90, size=9
        )
    panels[0].set(xlabel=f"log of {label}" if fit.log else label, ylabel="density")
    panels[1].set(xlabel=label, ylabel="share below", xlim=frame)


def _rows(fit: Fit) -> list[Array]:
    """Each row's ends, weight and window, on the scale on which the fit is normal."""
    if not isinstance(fit._profile, Profile):
        raise InputError(NO_ROWS)
    low, high, weight, start, stop, variance = Sample(*fit._profile.units)
    low, high, start, stop = (x + fit._profile.origin for x in (low, high, start, stop))
    if fit._data:
        weight = np.ones(1) if fit._data["counts"] is None else fit._data["counts"]
        low = high = np.clip(
            np.log(fit._data["values"]) if fit.log else fit._data["values"], start, stop
        )
    elif np.any(variance):
        raise InputError(NO_ROWS)
    columns = np.broadcast_arrays(low, high, weight, start, stop)
    return [column[columns[2] > 0] for column in columns]


def _density(axes: Any, low: Array, high: Array, share: Array, seen: Any, fit: Fit) -> None:
    (mu, sigma), exact = fit.estimates.values(), low == high
    if exact.any():
        bins = min(60, 2 + int(exact.sum() ** 0.5))
        mass, edges = np.histogram(low[exact], bins, weights=share[exact])
        label = "exact values, as a share of all units"
        axes.stairs(mass / np.diff(edges), edges, fill=True, color=style.PALE, label=label)
    first, last = seen.ppf([0.001, 0.999])
    x = np.linspace(first - 0.15 * (last - first), last + 0.15 * (last - first), 600)
    inside = (x >= seen.support()[0]) & (x <= seen.support()[1])
    axes.plot(x[inside], seen.pdf(x[inside]), color=style.BLUE, label="fitted")
    top = 1.1 * axes.get_ylim()[1]
    if not inside.all():
        middle = seen.median()
        exponent = seen.logpdf(middle) + ((middle - mu) ** 2 - (x - mu) ** 2) / (2 * sigma**2)
        unseen = np.where(inside, np.nan, np.exp(np.minimum(exponent, 50)))
        axes.plot(x, unseen, "--", color=style.BLUE, label="parent, unseen")
    spans = np.unique(
        low[~exact][:20_000].clip(x[0]) + 1j * high[~exact][:20_000].clip(None, x[-1])
    )
    spans = spans[:: len(spans) // 40 + 1]
    if len(spans):
        depth = -0.2 * top * np.arange(1, len(spans) + 1) / len(spans)
        axes.hlines(depth, spans.real, spans.imag, color=style.RED, lw=0.7, label="censored units")
    axes.set_yticks([tick for tick in axes.get_yticks() if 0 <= tick <= top])
    axes.set_ylim(-0.23 * top if len(spans) else 0, top)


def _probability(
    axes: Any, values: Array, shares: Array, seen: Any, marks: Array, log: bool
) -> Array:
    """Points near the line support the law. Untruncated, this is normal probability paper."""
    expected = seen.ppf(shares)
    ends = np.concatenate([values, expected, seen.ppf([0.2, 0.8]), marks.clip(*seen.support())])
    line, units = np.linspace(ends.min(), ends.max(), 100), np.exp if log else np.asarray
    axes.plot(units(line), line, color=style.BLUE)
    axes.plot(
        units(values), expected, "o", ms=3.5, color=style.GREY, label="data, with no law assumed"
    )
    axes.update_datalim([(units(x), line[0]) for x in marks])
    ticks: dict[str, float] = {}
    for share, place in zip(_SHARES, seen.ppf(_SHARES), strict=True):
        is_apart = all(abs(place - other) > 0.07 * np.ptp(line) for other in ticks.values())
        if is_apart and line[0] <= place <= line[-1]:
            ticks[f"{100 * share:g}%"] = place
    axes.set_yticks([*ticks.values()], [*ticks])
    if log:
        style.log_axis(axes)
    return line
