"""Means, covariances and percentage points of every rank in a sample."""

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
    """Rank 1, the smallest, comes first. `covariance` is None when n is above 200."""

    means: Array
    covariance: Array | None
    percentage_points: dict[float, Array]


def tabulate(quantile: Quantile, n: int, levels: Iterable[float]) -> OrderStatistics:
    n = checks.whole("n", n, 1, MAX_N)
    wanted = [checks.probability("a level", level) for level in levels]
    return OrderStatistics(
        single_moments(quantile, n),
        covariances(quantile, n) if n <= MAX_COVARIANCE_N else None,
        {level: percentage_points(quantile, n, level) for level in wanted},
    )


def normal_order_statistics(n: int, levels: Iterable[float] = LEVELS) -> OrderStatistics:
    """Order statistics of n standard normal values: u and V of Harrell and Sen's (2.3).

    >>> normal_order_statistics(3).means.round(6) + 0
    array([-0.846284,  0.      ,  0.846284])
    """
    return tabulate(normal_quantile, n, levels)
