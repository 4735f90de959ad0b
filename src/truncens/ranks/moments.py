"""Means, covariances and percentage points of every rank in a sample."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from truncens import checks
from truncens.numerics.arrays import Array
from truncens.numerics.rank_quadrature import (
    Quantile,
    covariances,
    normal_quantile,
    percentage_points,
    single_moments,
)

MAX_N = 100_000
MAX_COVARIANCE_N = 200
LEVELS = (0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99)


class OrderStatistics(NamedTuple):
    """The order statistics of a sample. In each array, rank 1, the smallest, comes first.

    Attributes
    ----------
    means : ndarray
        The expected value of each rank.
    covariance : ndarray or None
        Their covariance matrix. It is None when n is above 200.
    percentage_points : dict of float to ndarray
        For each level, the value that each rank falls below with that probability.
    """

    means: Array
    covariance: Array | None
    percentage_points: dict[float, Array]


def tabulate(quantile: Quantile, n: int, levels: Iterable[float]) -> OrderStatistics:
    """The order statistics of n values from the law that has this quantile function."""
    n = checks.whole("n", n, 1, MAX_N)
    wanted = [checks.probability("a level", level) for level in levels]
    return OrderStatistics(
        means=single_moments(quantile, n),
        covariance=covariances(quantile, n) if n <= MAX_COVARIANCE_N else None,
        percentage_points={level: percentage_points(quantile, n, level) for level in wanted},
    )


def normal_order_statistics(n: int, levels: Iterable[float] = LEVELS) -> OrderStatistics:
    """Means, covariances and percentage points of the ranks of n standard normal values.

    Parameters
    ----------
    n : int
        The sample size, up to 100,000.
    levels : list of float
        The probabilities of the percentage points.

    Returns
    -------
    OrderStatistics

    Raises
    ------
    InputError
        If an argument is out of range.

    References
    ----------
    The means and covariances are u and V of Harrell and Sen's (2.3).

    Examples
    --------
    >>> from truncens import normal_order_statistics
    >>> normal_order_statistics(3).means.round(6) + 0
    array([-0.846284,  0.      ,  0.846284])
    """
    return tabulate(normal_quantile, n, levels)
