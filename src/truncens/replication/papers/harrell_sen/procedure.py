"""The paper's own route to Table I, EU* and the constants a and b, run from its text."""

from functools import cache, partial
from typing import Any

import numpy as np
from scipy import special

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.evidence.language.scope import Scope


@cache
def psi(n: int, k: int, a: int, b: int, c: int, d: int) -> float:
    """(4.4): E φ^a Φ^−b (1 − Φ)^−c Z^d at the k-th of n."""
    u, rest, weights = rank_quadrature.beta_rule(k, n + 1 - k)
    z = rank_quadrature.normal_quantile(u, rest)
    return float(weights @ (density(z) ** a * z**d / (u**b * rest**c)))


class Procedure:
    """One design, with both standard deviations 1."""

    def __init__(self, formulas: Formulas, n: int, k: int) -> None:
        self.formulas = formulas
        self.given: dict[str, Any] = {"n": n, "k": k, "sX": 1.0, "sY": 1.0}
        self.given |= {"psi": partial(psi, n, k), "psiab": lambda a, b: psi(n, k, a, a, 0, b)}
        # The entries use u and ω only through their sums, which (4.23) and (4.24) give.
        u, omega = (self._right(label) for label in ("4.23", "4.24"))
        self.given |= {"u": u, "omega": omega, "one": 1, "dot": np.multiply}
        self.expected_spread = self._right("footnote, EU*")

    def _right(self, label: str) -> float:
        return Scope(self.given).value(self.formulas.sides(label)[-1])

    def lower_bounds(self, rho: float) -> Array:
        """A row of Table I: the diagonal of the inverse of (4.6) to (4.20)."""
        scope = Scope(self.given | {"rho": rho, "I": lambda i, j: (i - 1, j - 1)})
        matrix = np.empty((5, 5))
        for number in range(6, 21):
            (i, j), entry = map(scope.value, self.formulas.sides(f"4.{number}"))
            matrix[i, j] = matrix[j, i] = entry
        return np.linalg.inv(matrix).diagonal()

    def constants(self, rho: float, variance: float) -> tuple[float, float]:
        """a and b of (6.15). The paper gives no formula for the variance of U*."""
        given = {"rho": rho, "EU": self.expected_spread, "VU": variance}
        scope = Scope(given, self.formulas.definitions("6.13", "6.15"))
        return scope["a"], scope["b"]


def complete_sample_size(rho: float, power: float, alpha: float) -> int:
    """Column c of Table III: the least size at which Fisher's two-sided z test has `power`."""
    size, z = 4, special.ndtri(alpha / 2)
    while special.ndtr(z + np.arctanh(rho) * np.sqrt(size - 3) * np.array([1, -1])).sum() < power:
        size += 1
    return size
