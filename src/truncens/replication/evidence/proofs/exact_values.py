"""Gives a formula its exact value in a model, and checks that each step has a real value.

The algebra that follows cancels x/x and splits log(ab) without asking what x, a and b are. That is
sound only because each operation is checked here, as the text wrote it and before SymPy can
simplify it away. The checks on calls of functions are in `Model.check_call`, since a model may add
functions of its own.
"""

from collections.abc import Mapping
from typing import NamedTuple

from sympy import Add, Basic, Expr, Mul, S, Symbol, sympify

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.formulas import DefiningLine
from truncens.replication.evidence.language.trees import RANGE_OPERATORS, range_parts
from truncens.replication.evidence.proofs import constructs
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, NOT_ZERO, POSITIVE, Signs


class _Place(NamedTuple):
    """Where a part of a formula stands, and what is known there."""

    signs: Signs
    # The values of the enclosing operators' variables, or of a definition's parameters.
    bindings: Mapping[str, Expr]
    operators: tuple[str, ...] = ()  # the enclosing sums and integrals, with the outermost first
    in_limits: frozenset[Symbol] = frozenset()  # the symbols on which their limits depend


class ExactEvaluator:
    """Evaluates trees in one model, and notes which of its meanings they use.

    A name that has one of the `defining_lines` takes its value from that line, and not from the
    model. So each step of the line is checked too.

    Attributes
    ----------
    names_read
        The paper's names whose meanings have been looked up.
    symbols_read
        The model's symbols in those meanings. They are noted before SymPy can cancel any, as it
        does with a positive sigma in sqrt(sigma**2)/sigma.
    """

    def __init__(
        self, model: Model, defining_lines: Mapping[str, DefiningLine], domain_signs: Signs
    ) -> None:
        self.model = model
        self.defining_lines = defining_lines
        self.domain_signs = domain_signs
        self.names_read: set[str] = set()
        self.symbols_read: set[Symbol] = set()
        self._variables: set[Symbol] = set()  # of the sums and integrals met so far

    def value(self, node: Basic) -> Expr:
        """Return an expression's exact value, or refuse if it may lack one on the domain."""
        return self._value(node, _Place(self.domain_signs, bindings={}))

    def _value(self, node: Basic, place: _Place) -> Expr:
        if node.is_Integer:
            return node
        if node.is_Add:
            return Add(*self._values_of_parts(node, place))
        if node.is_Mul:
            return Mul(*self._values_of_parts(node, place))
        if node.is_Pow:
            return self._power(node, place)
        if node.name in RANGE_OPERATORS:
            return self._range_operator(node, place)
        if node.name == "Derivative":
            names = [argument.name for argument in node.args]
            _require_differentiable(names[0], self.model)
            return self._noted(self.model.Derivative(*names))
        if node.is_Symbol and node.name in place.bindings:
            return place.bindings[node.name]
        return self._symbol_or_call(node, place)

    def _values_of_parts(self, node: Basic, place: _Place) -> list[Expr]:
        return [self._value(part, place) for part in node.args]

    def _power(self, node: Basic, place: _Place) -> Expr:
        """Return the value of a power. A division is a power too, with the exponent −1."""
        base, exponent = self._values_of_parts(node, place)
        if not exponent.is_integer:
            _require_positive_base(node, base, place.signs)
            _require_free_of_limits(base, place)
        elif not place.signs.shows(exponent, NOT_NEGATIVE):
            _require_divisor_not_zero(node, base, place.signs)
            _require_free_of_limits(base, place)
        return base**exponent

    def _symbol_or_call(self, node: Basic, place: _Place) -> Expr:
        """Return the value of a symbol or a call, from its defining line or from the model."""
        arguments = self._values_of_parts(node, place)
        if node.name in self.defining_lines:
            line = self.defining_lines[node.name]
            bindings = dict(zip(line.parameters, arguments, strict=True))
            return self._value(line.body, place._replace(bindings=bindings))

        meaning = getattr(self.model, node.name, None)
        if meaning is None:
            raise ProofError(f"{node.name} has no meaning in its proof")
        self.names_read.add(node.name)
        if not node.is_Symbol:
            self.model.check_call(node.name, arguments, place.signs)
            meaning = meaning(*arguments)
        return self._noted(sympify(meaning, strict=True))

    def _noted(self, meaning: Expr) -> Expr:
        """Return a meaning that the model gave, after noting its symbols."""
        self.symbols_read |= meaning.free_symbols - self._variables
        return meaning

    def _range_operator(self, node: Basic, place: _Place) -> Expr:
        """Return the value of a sum or an integral, whose body is checked over its range."""
        operators = (*place.operators, node.name)
        constructs.require_listed_nesting(operators)
        parts = range_parts(node)
        start = self._value(parts.start, place)
        end = self._value(parts.end, place)
        if node.name == "Integral":
            _require_convergence(start, end, self.model)
            limits_are_in_order = place.signs.shows(end - start, NOT_NEGATIVE)
        else:
            _require_whole_limits(start, end)
            _require_a_term(parts.variable, start, end, place.signs)
            limits_are_in_order = True
        in_limits = place.in_limits | start.free_symbols | end.free_symbols

        def body_at(point: Expr | int) -> Expr:
            variable = S(point)
            self._variables |= variable.free_symbols - in_limits
            signs = place.signs
            # If an integral may run backwards, its limits say nothing about its variable.
            if limits_are_in_order:
                signs = signs.between(start, variable, end)
            bindings = {**place.bindings, parts.variable.name: variable}
            return self._value(parts.body, _Place(signs, bindings, operators, in_limits))

        operator = getattr(self.model, node.name)
        return S(operator(body_at, _as_int_if_number(start), _as_int_if_number(end)))


def _as_int_if_number(limit: Expr) -> Expr | int:
    """Return a whole number as an `int`, by which a model knows that it can write out a sum."""
    return int(limit) if limit.is_Integer else limit


def _require_differentiable(name: str, model: Model) -> None:
    """Refuse the derivative of any function but those that the model can differentiate.

    Otherwise Derivative(sigma, mu) would be taken for the derivative of the log-likelihood.
    """
    if name not in model.differentiable:
        raise ProofError(f"its proof cannot differentiate {name}")


def _require_free_of_limits(divisor: Expr, place: _Place) -> None:
    constructs.require_divisors_free_of(set(place.in_limits), [divisor], "a limit")


def _require_divisor_not_zero(node: Basic, base: Expr, signs: Signs) -> None:
    """Refuse a whole power that may be negative, unless its base is not zero.

    Otherwise x/x = 1 would be proved for every x. Within an integral it would be worse: that of
    1/t² from a to b is not 1/a − 1/b if the range holds 0.
    """
    signs.require(base, NOT_ZERO, f"the divisor {node.base}")


def _require_positive_base(node: Basic, base: Expr, signs: Signs) -> None:
    """Refuse a power that may not be whole, unless its base is positive.

    Otherwise (x**(1/2))**2 = x would be proved for a negative x, which has no real root.
    """
    signs.require(base, POSITIVE, f"the base of {node}")


def _require_whole_limits(start: Expr, end: Expr) -> None:
    """Refuse a sum whose limits may not be whole numbers.

    Otherwise Sum(1, (i, 1, x)) = x would be proved for x = 3/2.
    """
    if not (start.is_integer and end.is_integer):
        raise ProofError("a sum's limits must be whole")


def _require_a_term(variable: Symbol, start: Expr, end: Expr, signs: Signs) -> None:
    """Refuse a sum that may be empty.

    Otherwise Sum(1, (i, 3, n)) = n − 2 would be proved for n = 1. And from 2 <= i <= n we would
    infer that n − 1 is positive, which is false where there is no such i.
    """
    signs.require(end - start + 1, POSITIVE, f"the length of the sum over {variable}")


def _require_convergence(start: Expr, end: Expr, model: Model) -> None:
    """Refuse an integral to infinity, unless the model works such integrals out for itself.

    Otherwise Integral(t, (t, 0, oo)) − Integral(t, (t, 0, oo)) = 0 would be proved, although
    neither integral exists.
    """
    if (start.is_infinite or end.is_infinite) and not model.integrates_tails:
        raise ProofError("an integral to infinity may not converge")
