"""Runs the recurrences (2.2) to (2.6) from accurate means, so that any error is their own.

They amplify rounding error. At the power that is being computed, let d(j, n) be the error in the
difference between the moments of ranks j + 1 and j, with the cuts as ranks 0 and n + 1. By (2.4),

    d(j, n) = −n P2/(n − j) · d(j, n − 1),

and the d(j, n) of one sample size add up to zero, since the cuts are exact. If a rounding error of
1 upsets that sum at the sample size m, these give d(j, n) = ±C(n, j) C(j, m) P2^(n − m). Those are
the terms of (1 + P2 + P2)ⁿ, so about n log10(1 + 2 P2) digits are lost.
"""

from collections.abc import Callable
from functools import cache

import numpy as np

from truncens.numerics.arrays import Array
from truncens.ranks import linear_exponential
from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.saran_pushkarna.inputs import Shape
from truncens.replication.papers.saran_pushkarna.procedure import single_relation


class Recurrences:
    """The single moments of many distributions at once, in double precision.

    `means(n)` gives the means for a sample of n, with a row for each rank and a column for each
    of the `shapes`.
    """

    def __init__(
        self, formulas: Formulas, shapes: list[Shape], means: Callable[[int], Array]
    ) -> None:
        lam = np.array([shape["lam"] for shape in shapes], float)
        nu = np.array([shape["nu"] for shape in shapes], float)
        q = np.array([shape["q"] for shape in shapes], float)
        p = np.array([shape["p"] for shape in shapes], float)
        self._means = cache(means)
        self._mu = cache(self._single_moment)
        self._right_side = cache(lambda label: formulas.sides(label, chosen=corrected)[-1])
        self._scope = Scope(
            {
                "lam": lam,
                "nu": nu,
                "Q1": linear_exponential.quantile(0.0, 1.0, lam, nu, q, p),
                "P1": linear_exponential.quantile(1.0, 0.0, lam, nu, q, p),
                "Q2": (1 - q) / (p - q),
                "P2": (1 - p) / (p - q),
                "mu": self._mu,
            }
        )

    def moments(self, n: int, power: int) -> Array:
        """Return E X_r^power, with a row for each rank r of n and a column for each shape."""
        return np.array([self._mu(r, n, power) for r in range(1, n + 1)])

    def _single_moment(self, r: int, n: int, power: int) -> Array:
        if power == 0:
            return np.ones_like(self._scope["nu"])
        if power == 1:
            return self._means(n)[r - 1]
        # The left side of each recurrence is ν times the moment of power k + 2.
        right_side = self._right_side(single_relation(r, n))
        return self._scope.value(right_side, r=r, n=n, k=power - 2) / self._scope["nu"]
