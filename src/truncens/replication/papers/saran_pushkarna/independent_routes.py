"""Two ways to any moment that use none of the paper's recurrences or closed forms."""

from functools import cache, partial
from math import factorial
from typing import Any

import mpmath
import numpy as np

from truncens import linear_exponential_ranks
from truncens.numerics import rank_quadrature
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.identities import integral
from truncens.replication.papers.saran_pushkarna.closed_forms import ClosedForms


class Law:
    """One doubly truncated law. `pm` integrates over ranks, and `direct` over x."""

    def __init__(self, shape: Record) -> None:
        self.shape, self.w = shape, ClosedForms(mpmath.fp, **shape)
        self.quantile: rank_quadrature.Quantile = partial(
            linear_exponential_ranks.quantile, **shape
        )
        self.x = self.w.Q1 + (self.w.P1 - self.w.Q1) * np.array([0.1, 0.4, 0.8])
        self.pm, self.direct = cache(self._over_ranks), cache(self._over_x)

    def hazard(self, x: Any) -> Any:
        return self.w.lam + self.w.nu * x

    def survival(self, x: Any) -> Any:
        return np.exp(-(self.w.lam * x + self.w.nu * x * x / 2))

    def f(self, x: Any) -> Any:
        """(1.3)."""
        return self.hazard(x) * self.survival(x) / self.w.mass

    def F(self, x: Any) -> Any:
        """(1.4)."""
        return (self.survival(self.w.Q1) - self.survival(x)) / self.w.mass

    def over(self, function: Any, start: Any = None) -> Any:
        """The integral from `start`, or the lower limit, to the upper limit."""
        return integral(function, self.w.Q1 if start is None else start, self.w.P1)

    def mu(self, r: int, n: int, k: int) -> float:
        return self.pm(r, r, n, k, 0)

    def rank_density(self, x: Any, r: int, n: int) -> Any:
        """(2.1)."""
        return constant(r, n) * self.F(x) ** (r - 1) * (1 - self.F(x)) ** (n - r) * self.f(x)

    def k1(self, x: Any, j: int, between: int, beyond: int, density: bool = True) -> Any:
        """K1(x) of (4.4), or without the density, the K_{a,b}(x) of (4.5)."""
        below = self.F(x)[..., None]

        def integrand(y: Any) -> Any:
            weight = self.f(y) if density else 1
            return y**j * (self.F(y) - below) ** between * (1 - self.F(y)) ** beyond * weight

        return self.over(integrand, x)

    def _over_ranks(self, r: int, s: int, n: int, i: int, j: int) -> float:
        if r == s:
            return rank_quadrature.single_moments(self.quantile, n, r, i + j)[-1]
        # Given U_r, the later ranks are uniform above it.
        u, rest, weights = rank_quadrature.beta_rule(r, n + 1 - r)
        v, beyond, inner = rank_quadrature.beta_rule(s - r, n + 1 - s)
        later = self.quantile(u[:, None] + np.outer(rest, v), np.outer(rest, beyond))
        return weights @ (self.quantile(u, rest) ** i * (later**j @ inner))

    def _over_x(self, r: int, s: int, n: int, i: int, j: int) -> float:
        if r == s:
            return self.over(lambda x: x ** (i + j) * self.rank_density(x, r, n))
        return pair_constant(r, s, n) * self.over(
            lambda x: x**i * self.F(x) ** (r - 1) * self.f(x) * self.k1(x, j, s - r - 1, n - s)
        )


def constant(r: int, n: int) -> float:
    return factorial(n) / (factorial(r - 1) * factorial(n - r))


def pair_constant(r: int, s: int, n: int) -> float:
    return factorial(n) / (factorial(r - 1) * factorial(s - r - 1) * factorial(n - s))
