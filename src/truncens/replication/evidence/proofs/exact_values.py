"""Gives a formula its exact value in a model, and checks that each step has a real value.

The algebra that follows cancels x/x and splits log(ab) without asking what x, a and b are. That is
sound only because each operation is checked here, as the text wrote it and before SymPy can
simplify it away. The checks on calls of functions are in `Model.check_call`, since a model may add
functions of its own.
"""

from collections.abc import Mapping

from sympy import Add, Basic, Expr, Mul, S, Symbol, sympify

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.formulas import DefiningLine
from truncens.replication.evidence.language.trees import RANGE_OPERATORS, range_parts
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, NOT_ZERO, POSITIVE, Signs

# The values of the variables of the enclosing sums and integrals, or of a definition's parameters.
Bindings = Mapping[str, Expr]


class ExactEvaluator:
    """Evaluates trees in one model, and notes in `names_read` which of its meanings they use.

    A name that has one of the `defining_lines` takes its value from that line, and not from the
    model. So each step of the line is checked too.
    """

    def __init__(
        self, model: Model, defining_lines: Mapping[str, DefiningLine], domain_signs: Signs
    ) -> None:
        self.model = model
        self.defining_lines = defining_lines
        self.domain_signs = domain_signs
        self.names_read: set[str] = set()

    def value(self, node: Basic) -> Expr:
        """Return an expression's exact value, or refuse if it may lack one on the domain."""
        return self._value(node, {}, self.domain_signs)

    def _value(self, node: Basic, bindings: Bindings, signs: Signs) -> Expr:
        if node.is_Integer:
            return node
        if node.is_Add:
            return Add(*self._values_of_parts(node, bindings, signs))
        if node.is_Mul:
            return Mul(*self._values_of_parts(node, bindings, signs))
        if node.is_Pow:
            base, exponent = self._values_of_parts(node, bindings, signs)
            if exponent.is_integer:
                _require_divisor_not_zero(node, base, exponent, signs)
            else:
                _require_positive_base(node, base, signs)
            return base**exponent
        if node.name in RANGE_OPERATORS:
            return self._range_operator(node, bindings, signs)
        if node.name == "Derivative":
            return self.model.Derivative(*(argument.name for argument in node.args))
        if node.is_Symbol and node.name in bindings:
            return bindings[node.name]
        return self._symbol_or_call(node, bindings, signs)

    def _values_of_parts(self, node: Basic, bindings: Bindings, signs: Signs) -> list[Expr]:
        return [self._value(part, bindings, signs) for part in node.args]

    def _symbol_or_call(self, node: Basic, bindings: Bindings, signs: Signs) -> Expr:
        """Return the value of a symbol or a call, from its defining line or from the model."""
        arguments = self._values_of_parts(node, bindings, signs)
        if node.name in self.defining_lines:
            line = self.defining_lines[node.name]
            return self._value(line.body, dict(zip(line.parameters, arguments, strict=True)), signs)

        meaning = getattr(self.model, node.name, None)
        if meaning is None:
            raise ProofError(f"{node.name} has no meaning in its proof")
        self.names_read.add(node.name)
        if not node.is_Symbol:
            self.model.check_call(node.name, arguments, signs)
            meaning = meaning(*arguments)
        return sympify(meaning, strict=True)

    def _range_operator(self, node: Basic, bindings: Bindings, signs: Signs) -> Expr:
        """Return the value of a sum, product or integral, whose body is checked over its range."""
        parts = range_parts(node)
        start = self._value(parts.start, bindings, signs)
        end = self._value(parts.end, bindings, signs)
        if node.name == "Integral":
            _require_convergence(start, end, self.model)
            limits_are_in_order = signs.shows(end - start, NOT_NEGATIVE)
        else:
            _require_whole_limits(start, end)
            _require_enough_terms(parts.variable, end - start + 1, self.model, signs)
            limits_are_in_order = True

        def body_at(point: Expr | int) -> Expr:
            # If an integral may run backwards, its limits say nothing about its variable.
            within = signs.between(start, point, end) if limits_are_in_order else signs
            body = self._value(parts.body, {**bindings, parts.variable.name: S(point)}, within)
            if node.name == "Product":
                _require_positive_factor(body, within)
            return body

        operator = getattr(self.model, node.name)
        return S(operator(body_at, _as_int_if_number(start), _as_int_if_number(end)))


def _as_int_if_number(limit: Expr) -> Expr | int:
    """Return a whole number as an `int`, by which a model knows that it can write out a sum."""
    return int(limit) if limit.is_Integer else limit


def _require_divisor_not_zero(node: Basic, base: Expr, exponent: Expr, signs: Signs) -> None:
    """Refuse a whole power that may be negative, unless its base is not zero.

    Otherwise x/x = 1 would be proved for every x. Within an integral it would be worse: that of
    1/t² from a to b is not 1/a − 1/b if the range holds 0.
    """
    if not signs.shows(exponent, NOT_NEGATIVE):
        signs.require(base, NOT_ZERO, f"the divisor {node.base}")


def _require_positive_base(node: Basic, base: Expr, signs: Signs) -> None:
    """Refuse a power that may not be whole, unless its base is positive.

    Otherwise (x**(1/2))**2 = x would be proved for a negative x, which has no real root.
    """
    signs.require(base, POSITIVE, f"the base of {node}")


def _require_whole_limits(start: Expr, end: Expr) -> None:
    """Refuse a sum or a product whose limits may not be whole numbers.

    Otherwise Sum(1, (i, 1, x)) = x would be proved for x = 3/2.
    """
    if not (start.is_integer and end.is_integer):
        raise ProofError("a sum's limits must be whole")


def _require_enough_terms(variable: Symbol, count: Expr, model: Model, signs: Signs) -> None:
    """Refuse a sum or a product whose number of terms may be negative, or too few for the model.

    Otherwise Sum(1, (i, 3, n)) = n − 2 would be proved for n = 1, where the sum is empty.
    """
    spare = count - model.fewest_terms
    signs.require(spare, NOT_NEGATIVE, f"the length of the sum over {variable}")


def _require_convergence(start: Expr, end: Expr, model: Model) -> None:
    """Refuse an integral to infinity, unless the model works such integrals out for itself.

    Otherwise Integral(t, (t, 0, oo)) − Integral(t, (t, 0, oo)) = 0 would be proved, although
    neither integral exists.
    """
    if (start.is_infinite or end.is_infinite) and not model.integrates_tails:
        raise ProofError("an integral to infinity may not converge")


def _require_positive_factor(factor: Expr, signs: Signs) -> None:
    """Refuse a product whose factors may not be positive.

    A model writes a product as the exponential of a sum of logarithms, and the algebra takes those
    of absolute values. So Product(x(i), (i, 1, n)) = Product(−x(i), (i, 1, n)) would be proved.
    """
    signs.require(factor, POSITIVE, "each factor of a product")
