"""The paper's own route to Table I, EU* and the constants a and b, run from the text as printed."""

from functools import cache, partial
from typing import Any

import numpy as np
from scipy import special

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.formulas import Formulas, as_printed
from truncens.replication.evidence.language.scope import Scope

ENTRIES_OF_INFORMATION = [f"4.{number}" for number in range(6, 21)]


@cache
def psi(n: int, k: int, a: int, b: int, c: int, d: int) -> float:
    """Return (4.4): the mean of φ^a Φ^−b (1 − Φ)^−c Z^d at the kth of n standard values."""
    below, above, weights = rank_quadrature.beta_rule(k, n + 1 - k)
    z = rank_quadrature.normal_quantile(below, above)
    return float(weights @ (density(z) ** a * z**d / (below**b * above**c)))


class Procedure:
    """The paper's formulas for one design, with both standard deviations equal to 1.

    They are taken as printed, since their task is to reproduce the printed tables.
    """

    def __init__(self, formulas: Formulas, n: int, k: int) -> None:
        self.formulas = formulas
        self.given: dict[str, Any] = {
            "n": n,
            "k": k,
            "sX": 1.0,
            "sY": 1.0,
            "psi": partial(psi, n, k),
            "psiab": lambda a, b: psi(n, k, a, a, 0, b),
        }
        self.expected_spread = self._right_side("footnote, EU*")
        # The information uses the vectors u and ω only through their sums, u′1 and ω′1. So each
        # sum stands for its vector, and an inner product with 1 becomes a product with 1.
        self.given["u"] = self._right_side("4.23")
        self.given["omega"] = self._right_side("4.24")
        self.given["one"] = 1
        self.given["dot"] = np.multiply

    def _right_side(self, label: str) -> float:
        return Scope(self.given).value(self.formulas.sides(label, chosen=as_printed)[-1])

    def lower_bounds(self, rho: float) -> Array:
        """Return a row of Table I: the diagonal of the inverse of the matrix (4.6) to (4.20)."""
        # Each equation reads I(i, j) = entry. We let its left side give the entry's place.
        scope = Scope(self.given | {"rho": rho, "I": lambda i, j: (i - 1, j - 1)})
        information = np.empty((5, 5))
        for label in ENTRIES_OF_INFORMATION:
            left, right = self.formulas.sides(label, chosen=as_printed)
            row, column = scope.value(left)
            information[row, column] = information[column, row] = scope.value(right)
        return np.linalg.inv(information).diagonal()

    def constants(self, rho: float, variance: float) -> tuple[float, float]:
        """Return a and b of (6.15), given the variance of U*. The paper has no formula for that."""
        given = {"rho": rho, "EU": self.expected_spread, "VU": variance}
        scope = Scope(given, self.formulas.definitions("6.13", "6.15", chosen=as_printed))
        return scope["a"], scope["b"]


def complete_sample_size(rho: float, power: float, alpha: float) -> int:
    """Return column c of Table III: the smallest complete sample whose test has the given power.

    The test is Fisher's, which takes artanh r to be normal with variance 1/(size − 3).
    """
    size = 4  # the smallest that has a variance
    while _power_of_fishers_test(rho, size, alpha) < power:
        size += 1
    return size


def _power_of_fishers_test(rho: float, size: int, alpha: float) -> float:
    lower_point = special.ndtri(alpha / 2)
    shift = np.arctanh(rho) * np.sqrt(size - 3)
    return special.ndtr(lower_point + shift) + special.ndtr(lower_point - shift)
