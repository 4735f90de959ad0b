"""Means and covariances of 20 order statistics, against adaptive quadrature."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import integrate

from benchmarks.measure import Result, race, timed
from truncens import order_statistics

N, LAM, NU, Q, P = 20, 1.0, 1.0, 0.1, 0.9
ACCURACY = 1e-9  # what the library promises


def run() -> Iterator[Result]:
    def ours() -> Any:
        result = order_statistics(N, LAM, NU, Q, P, levels=())
        return np.vstack([result.means, result.covariance])

    work = f"Order statistics, n = {N}"
    yield race(work, "`quad` and `dblquad`", timed(ours), timed(_by_quadpack), 100, ACCURACY)


def _law(x: float) -> tuple[float, float]:
    """Density and distribution function, in scalar arithmetic as quad likes it."""
    survival = math.exp(-x * (LAM + NU * x / 2))
    return (LAM + NU * x) * survival / (P - Q), (1 - Q - survival) / (P - Q)


def _single(x: float, r: int, power: int, ways: int) -> float:
    f, below = _law(x)
    return ways * x**power * f * below ** (r - 1) * (1 - below) ** (N - r)


def _product(y: float, x: float, r: int, s: int, ways: int) -> float:
    (f, u), (g, v) = _law(x), _law(y)
    return ways * x * y * f * g * u ** (r - 1) * (v - u) ** (s - r - 1) * (1 - v) ** (N - s)


def _by_quadpack() -> Any:
    low, high = ((math.sqrt(LAM**2 - 2 * NU * math.log(1 - c)) - LAM) / NU for c in (Q, P))
    accuracy = {"epsabs": ACCURACY, "epsrel": ACCURACY}
    means, products = np.empty(N), np.empty((N, N))
    for r in range(1, N + 1):
        ways = r * math.comb(N, r)
        means[r - 1], products[r - 1, r - 1] = (
            integrate.quad(_single, low, high, (r, power, ways), **accuracy)[0] for power in (1, 2)
        )
        for s in range(r + 1, N + 1):
            arguments = (r, s, ways * (s - r) * math.comb(N - r, s - r))
            value = integrate.dblquad(_product, low, high, lambda x: x, high, arguments, **accuracy)
            products[r - 1, s - 1] = products[s - 1, r - 1] = value[0]
    return np.vstack([means, products - np.outer(means, means)])
