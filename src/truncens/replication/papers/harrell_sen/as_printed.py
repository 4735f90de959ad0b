"""The paper's own route to the information matrix and to EU*, through the integrals ψ."""

from functools import cache

import numpy as np
from scipy import special

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density


@cache
def psi(n: int, k: int, a: int, b: int, c: int, d: int) -> float:
    """(4.4): E φ^a Φ^−b (1 − Φ)^−c Z^d at the k-th of n."""
    u, rest, weights = rank_quadrature.beta_rule(k, n + 1 - k)
    z = rank_quadrature.normal_quantile(u, rest)
    return float(weights @ (density(z) ** a * z**d / (u**b * rest**c)))


def sums(n: int, k: int) -> tuple[float, float]:
    """(4.23) and (4.24): the expected sum of the k smallest, and of their squares."""
    u1 = psi(n, k, 0, 0, 0, 1) - (k - 1) * psi(n, k, 1, 1, 0, 0)
    return u1, psi(n, k, 0, 0, 0, 2) + (k - 1) * (1 - psi(n, k, 1, 1, 0, 1))


def information_entries(
    n: int, k: int, rho: float, sx: float = 1.0, sy: float = 1.0
) -> dict[str, tuple[int, int, float]]:
    """(4.6) to (4.20) by number: row and column, from 1, and value."""
    (u1, w1), r2, R = sums(n, k), rho * rho, 1 - rho * rho

    def tail(a: int, d: int) -> float:
        return (n - k) * psi(n, k, a, 0, a, d)

    return {
        "4.6": (1, 1, k / (sx * sx * R)),
        "4.7": (1, 3, u1 * rho / (sx * sx * R)),
        "4.8": (1, 5, u1 / (sx * R)),
        "4.9": (1, 2, -k * rho / (sx * sy * R)),
        "4.10": (1, 4, -rho * u1 / (sx * sy * R)),
        "4.11": (3, 3, (2 * k * R + r2 * w1) / (sx * sx * R)),
        "4.12": (2, 3, -r2 * u1 / (sx * sy * R)),
        "4.13": (3, 5, rho * (w1 - 2 * k) / (sx * R)),
        "4.14": (3, 4, -r2 * w1 / (sx * sy * R)),
        "4.15": (5, 5, (2 * k * r2 + R * w1) / R**2),
        "4.16": (5, 2, -rho * u1 / (sy * R)),
        "4.17": (5, 4, -rho * w1 / (sy * R)),
        "4.18": (2, 2, (tail(2, 0) - tail(1, 1) + k / R) / sy**2),
        "4.19": (2, 4, (tail(1, 0) - tail(1, 2) + tail(2, 1) + u1 * (2 - r2) / R) / sy**2),
        "4.20": (
            4,
            4,
            (2 * tail(1, 1) - tail(1, 3) + tail(2, 2) - k - (2 * r2 - 3) * w1 / R) / sy**2,
        ),
    }


def lower_bounds(n: int, k: int, rho: float) -> Array:
    """A row of Table I: the diagonal of the inverse information."""
    matrix = np.empty((5, 5))
    for i, j, value in information_entries(n, k, rho).values():
        matrix[i - 1, j - 1] = matrix[j - 1, i - 1] = value
    return np.linalg.inv(matrix).diagonal()


def expected_spread(n: int, k: int) -> float:
    """EU* by the footnote to section 6."""
    terms = (
        (k - 3) * psi(n, k, 1, 1, 0, 1) - psi(n, k, 0, 0, 0, 2) + (k - 2) * psi(n, k, 2, 2, 0, 0)
    )
    return (k - 1) / k * (k - 1 - terms)


def complete_sample_size(rho: float, power: float, alpha: float) -> int:
    """Column c of Table III: the least size at which Fisher's two-sided z test has `power`."""
    size, z = 4, special.ndtri(alpha / 2)
    while special.ndtr(z + np.arctanh(rho) * np.sqrt(size - 3) * np.array([1, -1])).sum() < power:
        size += 1
    return size


def cell_name(n: int, k: int, rho: float | None = None) -> str:
    return f"{n}_{k}" if rho is None else f"{n}_{k}_{rho:g}"
