"""Works out both sides of an equation at its smallest indices, with each sum term by term."""

import math
from collections.abc import Callable, Mapping
from decimal import Decimal, localcontext
from functools import cache
from itertools import pairwise
from typing import Any, TypedDict

import numpy as np
from sympy import Basic

from truncens.replication.evidence.domain import OPERATORS, Domain
from truncens.replication.evidence.errors import GuardError, UnboundError
from truncens.replication.evidence.formulas import DefiningLine, Formulas, corrected
from truncens.replication.evidence.guard import arithmetic
from truncens.replication.evidence.guard.arithmetic import Value
from truncens.replication.evidence.language.trees import RANGE_OPERATORS, Line, range_parts

TOLERANCE = Decimal("1e-50")  # relative to the left side, or absolute if that is below 1
LARGEST_START = 20  # we look this far for a domain whose indices do not start small


class Case:
    """One setting of the parameters and the data. Each symbol's value is the attribute of its name.

    A case is made for some values of the indices, which become attributes too. If it cannot be made
    for the smallest ones, it says what it `needs`, in conditions such as "n >= 2".
    """

    needs: tuple[str, ...] = ()
    Derivative: Any  # given the names of a function and of its variables, it returns that value

    oo = Decimal("Infinity")
    exp = staticmethod(arithmetic.exp)
    log = staticmethod(arithmetic.log)
    sqrt = staticmethod(arithmetic.sqrt)
    factorial = staticmethod(math.factorial)
    binomial = staticmethod(math.comb)

    def __init__(self, **indices: int) -> None:
        vars(self).update(indices)

    @property
    def pi(self) -> Decimal:
        return arithmetic.pi()


# The case in which to evaluate each equation of a paper, by its label.
Cases = Mapping[str, type[Case]]


class Guarded(TypedDict):
    """Where the guard found an equation to hold."""

    indices: list[dict[str, int]]
    starts_higher: bool  # whether its case needs larger indices than the smallest in its domain


def guard(formulas: Formulas, label: str, kind: type[Case], lines: list[Line]) -> Guarded:
    """Return where the `lines` are found to hold on an equation's domain, or raise `GuardError`."""
    entry = formulas.entries[label]
    domain = Domain(formulas, entry)
    narrowed = Domain(formulas, {"domain": [entry["domain"], list(kind.needs)]})
    definitions = formulas.defining_lines(*entry.get("uses", []), chosen=corrected)
    edges = _smallest_indices(narrowed)
    make_case: Callable[..., Case] = kind
    with localcontext(arithmetic.CONTEXT):
        for indices in edges:
            evaluator = _Evaluator(_case(make_case, **indices), definitions)
            try:
                _require_within(domain, evaluator)
                _require_equal_sides(lines, evaluator)
            except (ArithmeticError, ValueError, GuardError) as error:
                fault = error if isinstance(error, GuardError) else "a side has no value"
                raise GuardError(f"at {indices}, the guard finds that {fault}") from error
    starts_higher = bool(kind.needs) and edges[0] != _smallest_indices(domain)[0]
    return {"indices": edges, "starts_higher": starts_higher}


def _smallest_indices(domain: Domain) -> list[dict[str, int]]:
    """Return the smallest indices in a domain, and for each the smallest with its other parity."""
    edges = domain.edges({}) or domain.edges({}, LARGEST_START)
    if not edges:
        raise GuardError("the guard finds no indices in its domain")
    return edges


@cache
def _case(make_case: Callable[..., Case], **indices: int) -> Case:
    """Return a case, which is made once for all the equations that use it."""
    return make_case(**indices)


class _Evaluator:
    """Gives trees their values in one case, by doing what they say and nothing cleverer."""

    def __init__(self, case: Case, definitions: Mapping[str, DefiningLine]) -> None:
        self.case = case
        self.definitions = definitions

    def value(self, node: Basic, bindings: Mapping[str, Value]) -> Value:
        """Return a tree's value, given those of the enclosing operators' variables."""
        if node.is_Integer:
            return int(node)
        if node.is_Add:
            return sum(self._parts(node, bindings))
        if node.is_Mul:
            return math.prod(self._parts(node, bindings))
        if node.is_Pow:
            return arithmetic.power(*self._parts(node, bindings))
        if node.name in RANGE_OPERATORS:
            return self._range_operator(node, bindings)
        if node.name == "Derivative":
            return self.case.Derivative(*(argument.name for argument in node.args))
        if node.is_Symbol and node.name in bindings:
            return bindings[node.name]
        return self._symbol_or_call(node, self._parts(node, bindings))

    def _parts(self, node: Basic, bindings: Mapping[str, Value]) -> list[Value]:
        return [self.value(part, bindings) for part in node.args]

    def _symbol_or_call(self, node: Basic, arguments: list[Value]) -> Value:
        if node.name in self.definitions:
            line = self.definitions[node.name]
            return self.value(line.body, dict(zip(line.parameters, arguments, strict=True)))
        meaning = getattr(self.case, node.name, None)
        if meaning is None:
            raise UnboundError(f"{node.name} has no value in the guard's case")
        return meaning if node.is_Symbol else meaning(*arguments)

    def _range_operator(self, node: Basic, bindings: Mapping[str, Value]) -> Value:
        parts = range_parts(node)
        start = self.value(parts.start, bindings)
        end = self.value(parts.end, bindings)

        def body_at(point: Value) -> Value:
            return self.value(parts.body, {**bindings, parts.variable.name: point})

        if node.name == "Integral":
            return arithmetic.integral(body_at, start, end)
        if start % 1 or end % 1:
            raise GuardError("a sum's limits are not whole")
        terms = map(body_at, range(int(start), int(end) + 1))
        return sum(terms) if node.name == "Sum" else math.prod(terms)


def _require_within(domain: Domain, evaluator: _Evaluator) -> None:
    """Refuse a case that breaks one of the domain's formulas. Its words cannot be checked here."""
    for left, relation, right in domain.comparisons():
        try:
            holds = OPERATORS[relation](evaluator.value(left, {}), evaluator.value(right, {}))
        except UnboundError:  # the case has no such symbol, so the equation cannot use it
            continue
        if not holds:
            raise GuardError(f"its case breaks the condition {left} {relation} {right}")


def _require_equal_sides(lines: list[Line], evaluator: _Evaluator) -> None:
    """Refuse the lines unless each side is finite, and equals the next in every entry."""
    for number, line in enumerate(lines, 1):
        sides = [evaluator.value(side, {}) for side in line.sides]
        for left, right in pairwise(sides):
            size = max(1, *map(abs, np.ravel(left).tolist()))
            gap = Decimal(max(map(abs, np.ravel(left - right).tolist())))
            if not gap.is_finite() or gap > TOLERANCE * size:
                raise GuardError(f"the sides of line {number} differ by {gap:.1e}")
