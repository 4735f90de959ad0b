"""A normal sample that is both truncated and censored, with a window for each row.

The likelihood is the censored one, divided by the chance of each window. It need not be concave,
and it may rise for ever towards an exponential law. So Newton's method starts from the best point
of a wide scan as well as from the moments, and its peak must beat that limit.
"""

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from truncens.censored.likelihood import Maximum, Sample, expansion, start
from truncens.censored.statistics import reduce
from truncens.errors import NoEstimateError
from truncens.intervals.profile import Profile
from truncens.numerics import normal
from truncens.numerics.arrays import Array, pieces

# In sds of the data: a sigma that stands for the limit, and one at which the search gives up.
LIMIT, TOO_FAR = 1e7, 1e3
MOST_SCANNED = 400  # rows
_SCAN = np.meshgrid(np.sinh(np.linspace(-3, 3, 13)), 2.0 ** np.arange(-3, 6))


class Rows(NamedTuple):
    """Measured from an origin within the data. Exact values that share a window are one row."""

    low: Array
    high: Array
    weight: Array
    start: Array
    stop: Array
    variance: Array  # of those exact values, whose mean is both `low` and `high`


def log_likelihood(rows: Rows, mu: Any, sigma: Any) -> Any:
    """Each row is measured from its window's highest point, so that no far mu costs digits."""
    mu, sigma, total = np.asarray(mu)[..., None], np.asarray(sigma)[..., None], 0.0
    for part in pieces(len(rows.low), mu.size):
        low, high, weight, first, last, variance = (column[part] for column in rows)
        ends = np.array([[low, first], [high, last]]).reshape(2, 2, *[1] * (mu.ndim - 1), -1)
        near = np.minimum(np.maximum(mu, ends[0]), ends[1])
        own, window = normal.log_mass_over_peak(
            (near - mu) / sigma, (near - ends[0]) / sigma, (ends[1] - near) / sigma
        )
        fall = (near[0] - near[1]) * (near[0] + near[1] - 2 * mu) + variance
        own = np.where(low == high, -np.log(sigma), own)
        total += (own - window - fall / (2 * sigma * sigma)) @ weight
    return total


def maximum(
    low: Array, high: Array, weight: Array, first: Array, last: Array
) -> tuple[Maximum, Profile]:
    """Each row lies from `low` to `high`, within its window from `first` to `last`."""
    says = ((low > first) | (high < last)) & np.isfinite([low, high]).any(axis=0)
    low, high, weight, first, last = (column[says] for column in (low, high, weight, first, last))
    if not len(low) or low.max() <= high.min() or (high == last).all() or (low == first).all():
        raise NoEstimateError(
            "no finite estimate exists: a single value, or one end of the windows, is consistent "
            "with every row, so the likelihood does not fall as sigma shrinks to zero"
        )
    origin, seen = reduce(low, high, weight)
    rows = _pooled(low - origin, high - origin, weight, first - origin, last - origin)
    cut = np.isfinite([rows.start, rows.stop]).any(axis=0)
    _, windows = reduce(rows.start[cut], rows.stop[cut], rows.weight[cut], origin=0.0)
    centre, scale = start(seen)
    height = partial(log_likelihood, rows)

    found = [_climb(seen, windows, centre, scale, centre, scale)]
    sigmas = scale * _SCAN[1].ravel()
    mus = centre + _SCAN[0].ravel() * np.maximum(scale, sigmas * sigmas / scale / 4)
    thinned = Rows(*(column[:: len(rows.low) // MOST_SCANNED + 1] for column in rows))
    top = np.nanargmax(log_likelihood(thinned, mus, sigmas))
    if found[0] is None or height(mus[top], sigmas[top]) > found[0].log_likelihood:
        found.append(_climb(seen, windows, mus[top], sigmas[top], centre, scale))
    best = max(filter(None, found), key=lambda top: top.log_likelihood, default=None)
    if best is None or not _beats_the_limit(rows, centre, scale, best.log_likelihood):
        raise NoEstimateError(
            "no finite estimate was found: the likelihood keeps rising, or stays level, as sigma "
            "grows and the law within the limits of truncation nears an exponential or uniform one"
        )
    return best, Profile(height, origin, float(best.mu), float(best.sigma))


def _beats_the_limit(rows: Rows, centre: float, scale: float, height: float) -> bool:
    """Whether `height` is above that of every exponential law: the normal one as sigma grows."""
    low, high = -10.0, 10.0
    while high - low > 1e-7:
        angles = np.linspace(low, high, 21)
        heights = log_likelihood(rows, centre + np.sinh(angles) * scale * LIMIT**2, scale * LIMIT)
        top = int(np.fmax(heights, -np.inf).argmax())
        beside = [max(top - 1, 0), min(top + 1, 20)]
        if heights[top] >= height:
            return False
        # Between the grid's points a peak can rise by about as much as it falls to them.
        if height - heights[top] > 2 * (heights[top] - heights[beside].min()):
            break
        low, high = angles[beside]
    return True


def _pooled(low: Array, high: Array, weight: Array, first: Array, last: Array) -> Rows:
    exact = low == high
    keys = np.array([np.where(exact, 0, low), np.where(exact, 0, high), first, last])
    order = np.lexsort(keys)
    new = np.append(True, (keys[:, order[1:]] != keys[:, order[:-1]]).any(axis=0))
    group, one = np.empty(len(low), int), order[new]
    group[order] = new.cumsum() - 1
    total, values = np.bincount(group, weight), np.where(exact, low, 0)
    mean = np.bincount(group, weight * values) / total
    variance = np.bincount(group, weight * (values - mean[group]) ** 2) / total
    ends = (np.where(exact[one], mean, end[one]) for end in (low, high))
    return Rows(next(ends), next(ends), total, first[one], last[one], variance)


def _climb(
    seen: Sample, windows: Sample, mu: float, sigma: float, centre: float, scale: float
) -> Maximum | None:
    """Newton's method, made to go uphill where the surface is not concave. None if it runs off."""

    def terms(mu: float, sigma: float) -> Array:
        with np.errstate(all="ignore"):
            return expansion(seen, mu, sigma) - expansion(windows, mu, sigma)

    here = terms(mu, sigma)
    for _ in range(200):
        within = 1 / TOO_FAR**2 < sigma / scale < TOO_FAR and abs(mu - centre) < TOO_FAR * max(
            sigma, scale
        )
        if not (within and np.isfinite(here).all()):
            return None
        value, information = here[0], here[[[3, 4], [4, 5]]]
        curvatures, axes = np.linalg.eigh(information)
        step = axes @ (here[1:3] @ axes / np.maximum(np.abs(curvatures), 1e-300))
        # The gain that is left, so that rounding in a flat direction cannot keep it going.
        if curvatures[0] > 1e-13 * curvatures[1] and step @ here[1:3] < 1e-15 * curvatures[
            0
        ] + 1e-18 * abs(value):
            covariance = sigma**2 * np.linalg.inv(information) * [[1, -1], [-1, 1]]
            return Maximum(mu + sigma * step[0], sigma / (1 + step[1]), covariance, value)
        step /= max(1, -2 * step[1], step[1], abs(step[0]) / 10)
        for _ in range(40):
            wider = sigma / (1 + step[1])
            there = terms(mu + wider * step[0], wider)
            if there[0] >= value - 1e-12 * (abs(value) + 1):
                break
            step /= 2
        else:
            return None
        mu, sigma, here = mu + wider * step[0], wider, there
    return None
