"""A truncated or censored sample: its density, and its probability plot."""

from typing import Any

import numpy as np
from scipy import stats

from truncens.censored import inputs as censored_input
from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.plots import probability, style

_SHARES = np.array([0.001, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999])


def draw(panels: Any, data: dict[str, Array], window: Any, fit: Fit, label: str) -> None:
    low, high = censored_input.bounds(*map(data.get, ("value", "status", "lower", "upper")))
    weight = data.get("count", np.ones(len(low)))
    limits = [np.broadcast_to(end, low.shape) for end in censored_input.windows(window, low)]
    low, high, start, stop = (column[weight > 0] for column in (low, high, *limits))
    weight = weight[weight > 0]
    if fit.log:
        with np.errstate(divide="ignore"):
            low, high, start, stop = np.log(np.maximum([low, high, start, stop], 0))
    low, high = np.maximum(low, start), np.minimum(high, stop)
    mu, sigma = fit.estimates.values()
    seen = stats.truncnorm((start.min() - mu) / sigma, (stop.max() - mu) / sigma, mu, sigma)
    _density(panels[0], low, high, weight / fit.n, seen, fit)
    values, shares = probability.positions(low, high, weight, start, stop)
    _probability(panels[1], values, shares, seen, fit.log)
    panels[0].set(xlabel=f"log of {label}" if fit.log else label, ylabel="density")
    panels[1].set(xlabel=label, ylabel="share below")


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


def _probability(axes: Any, values: Array, shares: Array, seen: Any, log: bool) -> None:
    """Points near the line support the law. Untruncated, this is normal probability paper."""
    expected = seen.ppf(shares)
    ends = np.concatenate([values, expected, seen.ppf([0.2, 0.8])])
    line, units = np.array([ends.min(), ends.max()]), np.exp if log else np.asarray
    axes.plot(units(line), line, color=style.BLUE)
    axes.plot(
        units(values), expected, "o", ms=3.5, color=style.GREY, label="data, with no law assumed"
    )
    ticks = seen.ppf(_SHARES)
    apart = np.append(True, np.diff(ticks) > 0.05 * np.ptp(line))
    shown = apart & (ticks >= line[0]) & (ticks <= line[1])
    axes.set_yticks(ticks[shown], [f"{100 * share:g}%" for share in _SHARES[shown]])
    if log:
        style.log_axis(axes)
