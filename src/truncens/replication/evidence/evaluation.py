"""Gives a formula its value, from what its symbols mean."""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from sympy import Basic, Symbol, lambdify
from sympy.printing.printer import Printer

from truncens.replication.evidence.formula_text import (
    RANGING,
    FormulaError,
    free_names,
    is_negation,
    is_ratio,
)

MOST_TERMS = 100_000


class UnboundError(FormulaError):
    """A symbol has no value where the formula uses it."""


class _Python(Printer):
    """Python that does the text's operations in the text's order, so rounding is the paper's."""

    def _print_Add(self, node: Basic) -> str:
        return f"({' + '.join(map(self._print, node.args))})"

    def _print_Mul(self, node: Basic) -> str:
        if is_negation(node):
            return f"(-{self._print(node.args[1])})"
        if is_ratio(node):  # `unit` keeps a ratio of whole numbers in the working precision
            return f"(unit * {self._print(node.args[0])} / {self._print(node.args[1].args[0])})"
        return f"({' * '.join(map(self._print, node.args))})"

    def _print_Pow(self, node: Basic) -> str:
        return f"({self._print(node.args[0])} ** {self._print(node.args[1])})"

    def _print_Function(self, node: Basic) -> str:
        if node.name in RANGING:
            body, span = node.args
            variable, start, end = map(self._print, span)
            return f"{node.name}(lambda {variable}: {self._print(body)}, {start}, {end})"
        quoted = node.name == "Derivative"
        arguments = (repr(part.name) if quoted else self._print(part) for part in node.args)
        return f"{node.name}({', '.join(arguments)})"

    def _print_Symbol(self, node: Basic) -> str:
        return str(node.name)

    def _print_Integer(self, node: Basic) -> str:
        return str(node.p)


class Expression(NamedTuple):
    names: list[str]
    function: Callable[..., Any]


@cache
def compiled(node: Basic) -> Expression:
    names = sorted(free_names(node) | {"unit"})
    arguments = [Symbol(name) for name in names]
    function = lambdify(arguments, node, [{}], _Python(), use_imps=False, docstring_limit=0)
    return Expression(names, function)


@cache
def _legendre() -> tuple[Any, Any]:
    """Gauss–Legendre nodes and weights on (0, 1). No proof may depend on the library's own."""
    nodes, weights = np.polynomial.legendre.leggauss(80)
    return (nodes + 1) / 2, weights / 2


class _Quadrature:
    """Each level of a nested integral gets an axis of its own, so that all are done at once."""

    def __init__(self) -> None:
        self.depth = 0

    def __call__(self, integrand: Callable[[Any], Any], start: Any, end: Any) -> Any:
        unit, weights = (part.reshape(-1, *[1] * self.depth) for part in _legendre())
        self.depth += 1
        try:
            if np.isfinite(start).all() and np.isfinite(end).all():
                values = integrand(start + (end - start) * unit) * (end - start)
                return (values * weights).sum(axis=0)
            first, second = (
                (_unbounded(integrand, start, end, unit, scale) * weights).sum(axis=0)
                for scale in (2, 3)
            )
            if not np.allclose(first, second, rtol=1e-8, atol=1e-12):
                raise FormulaError("an integral to infinity does not converge, or not quickly")
            return first
        finally:
            self.depth -= 1


def _unbounded(integrand: Callable[[Any], Any], start: Any, end: Any, u: Any, scale: int) -> Any:
    """The integrand after a change of variable that takes the range to 0 < u < 1."""
    reach, stretch = scale * u / (1 - u), scale / (1 - u) ** 2
    if np.isfinite(start).all():
        return np.sign(end) * integrand(start + np.sign(end) * reach) * stretch
    if np.isfinite(end).all():
        return -_unbounded(integrand, end, start, u, scale)
    return _unbounded(integrand, 0, end, u, scale) - _unbounded(integrand, 0, start, u, scale)


class _Terms:
    """Counts the terms of a sum or product, those within it included, so that none can hang."""

    def __init__(self) -> None:
        self.depth = self.count = 0

    def __call__(self, term: Callable[[int], Any], start: int, end: int) -> list[Any]:
        self.count = _modest((self.count if self.depth else 0) + max(end - start + 1, 0))
        self.depth += 1
        try:
            return [*map(term, range(start, end + 1))]
        finally:
            self.depth -= 1


def _modest(count: int) -> int:
    if count > MOST_TERMS:
        raise FormulaError(f"a sum, product or factorial may have at most {MOST_TERMS:,} terms")
    return count


_terms = _Terms()
STANDARD_MEANINGS: dict[str, Any] = {
    "unit": 1,
    "pi": math.pi,
    "oo": math.inf,
    "exp": np.exp,
    "log": np.log,
    "sqrt": np.sqrt,
    "factorial": lambda n: math.factorial(_modest(n)),
    "binomial": lambda n, k: math.comb(_modest(n), k),
    "Sum": lambda *span: sum(_terms(*span)),
    "Product": lambda *span: math.prod(_terms(*span)),
    "Integral": _Quadrature(),
}


class Definition(NamedTuple):
    """A line `name = body`, or `name(parameters) = body`, used to compute its left side."""

    parameters: tuple[str, ...]
    body: Expression


class Scope:
    """What each name means: a given value, else a line of the paper, else a case's attribute."""

    def __init__(
        self,
        given: Mapping[str, Any],
        definitions: Mapping[str, Definition] | None = None,
        case: object = None,
    ) -> None:
        self.known, self.definitions, self.case = dict(given), definitions or {}, case

    @classmethod
    def of(
        cls, case: object, indices: Mapping[str, Any], definitions: Mapping[str, Definition]
    ) -> "Scope":
        """A case whose symbols depend on the indices takes them through its method `at`."""
        return cls(indices, definitions, case.at(**indices) if hasattr(case, "at") else case)

    def __getitem__(self, name: str) -> Any:
        if name not in self.known:
            self.known[name] = self._find(name)
        return self.known[name]

    def value(self, expression: Expression, **local: Any) -> Any:
        names, function = expression
        return function(*[local[name] if name in local else self[name] for name in names])

    def _find(self, name: str) -> Any:
        if name in self.definitions:
            parameters, body = self.definitions[name]
            if not parameters:
                return self.value(body)
            return _remembering(
                lambda *at: self.value(body, **dict(zip(parameters, at, strict=True)))
            )
        if (meaning := getattr(self.case, name, STANDARD_MEANINGS.get(name))) is None:
            raise UnboundError(f"{name} has no value here")
        return meaning


def _remembering(function: Callable[..., Any]) -> Callable[..., Any]:
    remembered = cache(function)
    return lambda *at: (function if np.ndarray in map(type, at) else remembered)(*at)
