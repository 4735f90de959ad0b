"""The numerical meanings of the names that every paper may use, such as `exp`, `Sum` and `pi`.

Integrals are computed by Gauss–Legendre quadrature. Sums, products and factorials are limited in
length, so that a mistyped formula stops with an error and does not run for ever.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from truncens.replication.evidence.errors import FormulaError

MOST_TERMS = 100_000
QUADRATURE_POINTS = 80

Values = Any  # a number, or an array of numbers
Integrand = Callable[[Values], Values]
GeneralTerm = Callable[[int], Values]  # of a sum or a product, as a function of its index


@cache
def _legendre_rule() -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Return the Gauss–Legendre nodes and weights on (0, 1).

    The library has the same rule, but the proofs import this module and may not depend on it.
    """
    nodes, weights = np.polynomial.legendre.leggauss(QUADRATURE_POINTS)
    return (nodes + 1) / 2, weights / 2


class _Quadrature:
    """Computes integrals, which may lie within one another.

    An integrand is called once, with all the nodes along the first axis of an array. An inner
    integral must not use the same axis as the integrals around it, so we count how many those are.
    """

    def __init__(self) -> None:
        self.depth = 0

    def integral(self, integrand: Integrand, start: Values, end: Values) -> Values:
        """Return the integral from `start` to `end`, either of which may be infinite."""
        nodes, weights = _legendre_rule()
        shape = (-1,) + (1,) * self.depth
        nodes = nodes.reshape(shape)
        weights = weights.reshape(shape)
        self.depth += 1
        try:
            if _is_finite(start) and _is_finite(end):
                values = integrand(start + (end - start) * nodes) * (end - start)
                return (values * weights).sum(axis=0)
            return _improper_integral(integrand, start, end, nodes, weights)
        finally:
            self.depth -= 1


def _is_finite(limit: Values) -> bool:
    return bool(np.isfinite(limit).all())


def _improper_integral(
    integrand: Integrand, start: Values, end: Values, nodes: Values, weights: Values
) -> Values:
    """Return an integral with an infinite limit, if two changes of variable agree on it.

    Quadrature gives a finite number even if the integral diverges, but not the same one twice.
    """

    def estimate(scale: int) -> Values:
        values = _on_unit_interval(integrand, start, end, nodes, scale)
        return (values * weights).sum(axis=0)

    first = estimate(scale=2)
    second = estimate(scale=3)
    if not np.allclose(first, second, rtol=1e-8, atol=1e-12):
        raise FormulaError("an integral to infinity does not converge, or not quickly")
    return first


def _on_unit_interval(
    integrand: Integrand, start: Values, end: Values, u: Values, scale: int
) -> Values:
    """Return the integrand at u, after a change of variable from an infinite range to 0 < u < 1.

    The change is x = start ± scale·u/(1 − u). A range that starts at infinity is reversed, and
    one that is infinite at both ends is split at 0.
    """
    if _is_finite(start):
        direction = np.sign(end)
        distance = scale * u / (1 - u)
        jacobian = scale / (1 - u) ** 2
        return direction * integrand(start + direction * distance) * jacobian
    if _is_finite(end):
        return -_on_unit_interval(integrand, end, start, u, scale)
    to_end = _on_unit_interval(integrand, 0, end, u, scale)
    to_start = _on_unit_interval(integrand, 0, start, u, scale)
    return to_end - to_start


class _Series:
    """Computes sums and products. The terms of inner ones count towards the outermost's limit."""

    def __init__(self) -> None:
        self.depth = 0
        self.terms_so_far = 0

    def sum(self, term: GeneralTerm, start: int, end: int) -> Values:
        return sum(self._terms(term, start, end))

    def product(self, term: GeneralTerm, start: int, end: int) -> Values:
        return math.prod(self._terms(term, start, end))

    def _terms(self, term: GeneralTerm, start: int, end: int) -> list[Values]:
        """Return the terms from `start` to `end`, both included."""
        if self.depth == 0:
            self.terms_so_far = 0
        self.terms_so_far += max(end - start + 1, 0)
        _require_few_terms(self.terms_so_far)
        self.depth += 1
        try:
            return [term(index) for index in range(start, end + 1)]
        finally:
            self.depth -= 1


def _factorial(n: int) -> int:
    _require_few_terms(n)
    return math.factorial(n)


def _binomial(n: int, k: int) -> int:
    _require_few_terms(n)
    return math.comb(n, k)


def _require_few_terms(count: int) -> None:
    if count > MOST_TERMS:
        raise FormulaError(f"a sum, product or factorial may have at most {MOST_TERMS:,} terms")


_SERIES = _Series()
STANDARD_MEANINGS: dict[str, Any] = {
    "unit": 1,  # see `compilation`
    "pi": math.pi,
    "oo": math.inf,
    "exp": np.exp,
    "log": np.log,
    "sqrt": np.sqrt,
    "factorial": _factorial,
    "binomial": _binomial,
    "Sum": _SERIES.sum,
    "Product": _SERIES.product,
    "Integral": _Quadrature().integral,
}
