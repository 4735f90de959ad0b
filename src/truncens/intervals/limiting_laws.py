"""What the likelihood of one variable tends to as sigma grows without bound.

If mu/sigma² tends to a slope, the law within each window becomes exponential, with density
proportional to exp(slope·x). If only mu/sigma has a limit, the law becomes uniform, and a sample of
open-ended rows still has a likelihood. An end of an interval is infinite exactly when one of the
limiting laws on its side is not rejected.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.intervals.likelihood import Rows, thinned, total
from truncens.numerics import peaks
from truncens.numerics.arrays import Array

_SCAN = np.arange(-24.0, 25.0, 2.0)  # logarithms of the distance along a ray


class Ray(NamedTuple):
    """The laws whose parameter lies beyond `edge` in `direction`, which is 1 or −1."""

    law: Callable[[Rows, Array], Array]
    edge: float
    direction: float


def exponential(rows: Rows, slope: Array) -> Array:
    rate = abs(slope)
    top, window_top = (
        np.where(slope > 0, high, low)
        for low, high in ((rows.low, rows.high), (rows.start, rows.stop))
    )
    own, window = (
        np.log(-np.expm1(-rate * width) / rate)
        for width in (rows.high - rows.low, rows.stop - rows.start)
    )
    within = slope * (top - window_top) + np.where(rows.low == rows.high, 0, own) - window
    # Where the density rises for ever, all the mass escapes to that open end.
    return np.where(np.isfinite(window_top), within, np.where(np.isinf(top), 0, -np.inf))


def uniform(rows: Rows, mu_over_sigma: Array) -> Array:
    width, window = rows.high - rows.low, rows.stop - rows.start
    split = special.log_ndtr(np.where(np.isinf(rows.high), mu_over_sigma, -mu_over_sigma))
    open_ended = np.where(np.isinf(rows.start) & np.isinf(rows.stop), split, 0)
    bounded = np.log(np.where(width > 0, width, 1) / window)
    return np.where(np.isinf(width), open_ended, bounded)


EVERY_RAY = [Ray(law, 0, direction) for law in (exponential, uniform) for direction in (-1, 1)]


def supremum(rows: Rows, scale: Array, rays: Iterable[Ray]) -> Array:
    """The most that the log-likelihood reaches on `rays`, for each of the stacked samples."""
    best = np.full(len(scale), -np.inf)
    for ray in rays:
        best = np.maximum(best, _along(ray, rows, scale))
    return best


def _along(ray: Ray, rows: Rows, scale: Array) -> Array:
    unit = 1 / scale if ray.law is exponential else np.ones(len(scale))

    def at(rows: Rows, i: Array, distance: Array) -> Array:
        parameter = ray.edge + ray.direction * unit[i, None] * np.exp(distance)
        return total(ray.law, rows.only(i), parameter)

    scan = at(thinned(rows), np.arange(len(scale)), _SCAN[None])
    if not np.isfinite(scan).any():
        return scan[:, 0]
    noise, starts = 1e-15 * rows.weight.sum(axis=(1, 2)), _SCAN[scan.argmax(axis=1)]
    return peaks.climb(lambda i, x: at(rows, i, x), starts, np.ones(len(scale)), 25, noise).value
