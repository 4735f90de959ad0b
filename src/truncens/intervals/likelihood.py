"""The log-likelihood of one variable, however it is censored or truncated, at any mu and sigma.

It keeps its digits where mu and sigma are huge, which is where an interval's ends are decided.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from truncens.numerics import normal
from truncens.numerics.arrays import Array, pieces


class Rows(NamedTuple):
    """`weight` units lie from `low` to `high`, and could be seen only from `start` to `stop`.

    Values are measured from an origin within the data. The last axis runs over rows.
    """

    low: Array
    high: Array
    weight: Array
    start: Array
    stop: Array
    variance: Array  # of exact values that share a row, whose mean is both `low` and `high`

    @classmethod
    def of(
        cls,
        low: Any,
        high: Any,
        weight: Any,
        start: Any = -np.inf,
        stop: Any = np.inf,
        variance: Any = 0.0,
    ) -> "Rows":
        table = np.empty((6, np.size(low)))
        table[0], table[1], table[2], table[3], table[4] = low, high, weight, start, stop
        table[5] = variance
        return cls(*table)

    @classmethod
    def stacked(cls, samples: Sequence["Rows"]) -> "Rows":
        """Axes for samples, points and rows. Short samples are padded with rows of no weight."""
        table = np.empty((6, len(samples), 1, max(len(rows.low) for rows in samples)))
        for i, rows in enumerate(samples):
            size = len(rows.low)
            table[:, i, 0, :size] = rows
            table[:, i, 0, size:] = table[:, i, 0, :1]
            table[2, i, 0, size:] = 0
        return cls(*table)

    def only(self, samples: Array) -> "Rows":
        return self if len(self.low) == 1 else Rows(*(column[samples] for column in self))

    @property
    def is_truncated(self) -> bool:
        return bool(self.start.max() > -np.inf or self.stop.min() < np.inf)


def pooled(rows: Rows) -> Rows:
    """The same likelihood from fewer rows: exact values that share a window become one."""
    exact = rows.low == rows.high
    keys = np.array(
        [np.where(exact, 0, rows.low), np.where(exact, 0, rows.high), rows.start, rows.stop]
    )
    order = np.lexsort(keys)
    new = np.append(True, (keys[:, order[1:]] != keys[:, order[:-1]]).any(axis=0))
    group, one = np.empty(len(exact), int), order[new]
    group[order] = new.cumsum() - 1
    total, values = np.bincount(group, rows.weight), np.where(exact, rows.low, 0)
    mean = np.bincount(group, rows.weight * values) / total
    squares = np.bincount(group, rows.weight * ((values - mean[group]) ** 2 + rows.variance))
    low, high = (np.where(exact[one], mean, end[one]) for end in (rows.low, rows.high))
    return Rows(low, high, total, rows.start[one], rows.stop[one], squares / total)


def thinned(rows: Rows, most: int = 400) -> Rows:
    """Evenly spaced rows: enough to show a scan where the peaks lie."""
    return Rows(*(column[..., :: rows.low.shape[-1] // most + 1] for column in rows))


def total(per_unit: Callable[..., Array], rows: Rows, *parameters: Any) -> Any:
    """The weighted sum over rows of `per_unit(rows, *parameters)`. NaN counts as impossible."""
    given, result = [np.asarray(parameter)[..., None] for parameter in parameters], 0.0
    for part in pieces(rows.low.shape[-1], given[0].size // 8 + 1):
        some = Rows(*(column[..., part] for column in rows))
        result += np.vecdot(per_unit(some, *given), some.weight)
    return np.fmax(result, -np.inf)


def log_likelihood(rows: Rows, mu: Any, sigma: Any) -> Any:
    return total(unit_log_likelihoods, rows, mu, sigma)


def unit_log_likelihoods(rows: Rows, mu: Array, sigma: Array) -> Array:
    """Each row is measured from its window's highest point, so that no far mu costs digits."""

    def log_mass(low: Array, high: Array) -> tuple[Array, Array]:
        near = np.minimum(np.maximum(mu, low), high)
        offsets = (near - mu) / sigma, (near - low) / sigma, (high - near) / sigma
        return normal.log_mass_over_peak(*offsets), near

    exact = rows.low == rows.high
    own, near = (0.0, rows.low) if exact.all() else log_mass(rows.low, rows.high)
    window, top = (
        log_mass(rows.start, rows.stop) if rows.is_truncated else (normal.LOG_ROOT_2PI, mu)
    )
    fall = (near - top) * (near + top - 2 * mu) + rows.variance
    return np.where(exact, -np.log(sigma), own) - window - fall / (2 * sigma * sigma)
