"""The trees into which formulas are parsed, and how to take them apart.

The nodes are SymPy's, but unevaluated, so a tree keeps the order and the brackets of its text.

    a + b - c            Add(a, b, Mul(-1, c))
    -a                   Mul(-1, a)              a negation
    a/b                  Mul(a, Pow(b, -1))      a ratio, whose second factor is its divisor
    f(a)                 Function("f")(a)        even if f is `exp` or `log`
    Sum(a, (j, 1, n))    Function("Sum")(a, Tuple(j, 1, n))

The number −1 occurs only in a negation or a divisor, so it identifies them. A text cannot give
it, because the text `-1` is the negation of 1.
"""

from collections.abc import Iterator
from typing import NamedTuple

from sympy import Basic, Mul, Pow, S, Symbol
from sympy.core.function import AppliedUndef

# Each takes an expression and a range, which is written (variable, start, end).
RANGE_OPERATORS = ("Sum", "Product", "Integral")


class Comparison(NamedTuple):
    """Two expressions and the relation between them, as in a <= b."""

    left: Basic
    relation: str
    right: Basic


class Line(NamedTuple):
    """Two or more expressions with a relation between each pair, as in a = b = c."""

    sides: tuple[Basic, ...]
    relations: tuple[str, ...]

    def comparisons(self) -> Iterator[Comparison]:
        """Yield each pair of neighbouring sides: a < b <= c gives a < b, and then b <= c."""
        for i, relation in enumerate(self.relations):
            yield Comparison(self.sides[i], relation, self.sides[i + 1])


class RangeParts(NamedTuple):
    """The parts of a sum, a product or an integral."""

    body: Basic
    variable: Symbol
    start: Basic
    end: Basic


def range_parts(node: Basic) -> RangeParts:
    """Return the parts of a call of one of the `RANGE_OPERATORS`."""
    body, (variable, start, end) = node.args
    return RangeParts(body, variable, start, end)


def negation(node: Basic) -> Basic:
    """Return the tree of −node."""
    return Mul(S.NegativeOne, node, evaluate=False)


def divisor(node: Basic) -> Basic:
    """Return the factor that stands for a division by `node`."""
    return Pow(node, S.NegativeOne, evaluate=False)


def is_negation(node: Basic) -> bool:
    return bool(node.is_Mul) and node.args[0] is S.NegativeOne


def is_divisor(node: Basic) -> bool:
    return bool(node.is_Pow) and node.args[1] is S.NegativeOne


def is_ratio(node: Basic) -> bool:
    return bool(node.is_Mul) and is_divisor(node.args[-1])


def without_sign(node: Basic) -> Basic:
    """Return the a of the negation −a."""
    return node.args[1]


def numerator(ratio: Basic) -> Basic:
    """Return the a of the ratio a/b."""
    return ratio.args[0]


def denominator(ratio: Basic) -> Basic:
    """Return the b of the ratio a/b."""
    return ratio.args[1].base


def walk(node: Basic) -> Iterator[Basic]:
    """Yield the node and everything within it, each node before its parts."""
    yield node
    for argument in node.args:
        yield from walk(argument)


def free_names(node: Basic) -> set[str]:
    """Return the symbols and functions that need a meaning before `node` has a value.

    For `Sum(x(j), (j, 1, n))` they are Sum, x and n. The sum itself gives j its values.
    """
    if isinstance(node, Symbol):
        return {node.name}

    names = set()
    if isinstance(node, AppliedUndef):
        names.add(node.name)
        if node.name == "Derivative":  # its arguments are names, and need no values
            return names
        if node.name in RANGE_OPERATORS:
            body, variable, start, end = range_parts(node)
            in_body = free_names(body) - {variable.name}
            return names | in_body | free_names(start) | free_names(end)
    for argument in node.args:
        names |= free_names(argument)
    return names
