"""Reduces the rows of a censored sample to its sufficient statistics."""

import numpy as np

from truncens.censored.likelihood import Sample
from truncens.numerics.arrays import Array
from truncens.summary import Summary, from_summary


def reduce(
    low: Array,
    high: Array,
    weight: Array,
    observed: Summary | None = None,
    origin: float | None = None,
) -> tuple[float, Sample]:
    """Sufficient statistics about an origin within the data, so that a shift costs no digits."""
    exact, right, left = low == high, high == np.inf, low == -np.inf
    values, counts, within = low[exact], weight[exact], 0.0
    if observed is not None:
        extra = from_summary(observed, (1,))
        values, counts = np.append(values, extra.mean), np.append(counts, extra.n)
        within = extra.n * extra.covariance[0, 0]
    size = mean = variance = 0.0
    if origin is None:
        origin = float(values[0] if len(values) else np.median(np.where(left, high, low)))
    if len(values):
        size = float(counts.sum())
        values = values - origin
        mean = float(counts.dot(values)) / size
        variance = float(counts.dot((values - mean) ** 2) + within) / size
    above, above_count = _pool(low[right], weight[right])
    below, below_count = _pool(high[left], weight[left])
    between = ~(exact | right | left)
    intervals = None
    if between.any():
        intervals = (low[between] - origin, (high - low)[between], weight[between])
    return origin, Sample(
        size,
        mean,
        variance,
        limit=np.concatenate([above, below]) - origin,
        weight=np.concatenate([above_count, below_count]),
        side=np.repeat([1.0, -1.0], [len(above), len(below)]) if len(below) else None,
        intervals=intervals,
    )


def _pool(limits: Array, weight: Array) -> tuple[Array, Array]:
    if not len(limits):
        return limits, weight
    if (weight == 1).all():  # sorting values is far quicker than sorting rows
        limits = np.sort(limits)
        edges = np.concatenate([[True], limits[1:] != limits[:-1], [True]]).nonzero()[0]
        return limits[edges[:-1]], np.subtract(edges[1:], edges[:-1], dtype=float)
    stages, stage_of = np.unique(limits, return_inverse=True)
    return stages, np.bincount(stage_of, weight)
