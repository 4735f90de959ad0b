"""Reads the text of a formula into a tree, keeping its order of terms and its brackets.

SymPy's own `parse_expr` would not do. It runs the text as Python, and it rearranges the result, so
that a/b*c and a*c/b become the same. We must typeset a formula as its paper prints it, and round
as its paper would. So Python's parser reads the text, and we build the tree from the few
constructions that a formula may use. `trees` describes the result.
"""

import ast
import re
from collections.abc import Mapping

from sympy import Add, Basic, Function, Integer, Mul, Pow, Symbol, Tuple
from sympy.core.function import AppliedUndef

from truncens.replication.evidence.errors import FormulaError
from truncens.replication.evidence.language.trees import (
    RANGE_OPERATORS,
    Line,
    divisor,
    is_divisor,
    is_negation,
    is_ratio,
    negation,
    walk,
    without_sign,
)

# The number of arguments that each name takes: 0 for a plain symbol, and None if it may vary.
Arities = Mapping[str, int | None]

# The names that every paper may use.
STANDARD_ARITIES: dict[str, int | None] = {
    "pi": 0,
    "oo": 0,
    "exp": 1,
    "log": 1,
    "sqrt": 1,
    "factorial": 1,
    "binomial": 2,
    "Sum": 2,
    "Product": 2,
    "Integral": 2,
    "Derivative": None,
}
MAX_POWER = 1000
_RELATION = re.compile(r" (=|!=|<=|>=|<|>|~) ")


def split_at_relations(text: str) -> list[str]:
    """Return a line's sides and relations in turn: "a < b + 1" gives ["a", "<", "b + 1"]."""
    single_spaced = " ".join(text.split())
    return _RELATION.split(single_spaced)


def parse_line(text: str, arities: Arities) -> Line:
    """Return the trees of the sides of an equation or inequality, with its relations."""
    parts = split_at_relations(text)
    if len(parts) < 3:
        raise FormulaError(f"{text!r} must read `left = right`, with spaces round the =")
    sides = tuple(parse_expression(side, arities) for side in parts[::2])
    relations = tuple(parts[1::2])
    return Line(sides, relations)


def parse_expression(text: str, arities: Arities) -> Basic:
    """Return the tree of an expression, which may use only the names in `arities`."""
    try:
        expression = _build(ast.parse(text, mode="eval").body)
    except SyntaxError as error:
        raise FormulaError(f"{error.msg} in {text!r}") from None
    for node in walk(expression):
        if isinstance(node, Symbol | AppliedUndef):
            _require_proper_use(node, arities)
        elif node.is_Pow:
            _require_small_exponent(node.exp)
    return expression


def _require_proper_use(node: Basic, arities: Arities) -> None:
    """Refuse an unknown name, and a known one with the wrong arguments."""
    if node.name not in arities:
        raise FormulaError(f"{node.name} is not among the paper's symbols")
    arity = arities[node.name]
    if arity is not None and arity != len(node.args):
        raise FormulaError(f"{node.name} takes {arity} argument(s)")
    if node.name == "Derivative":
        all_are_names = all(argument.is_Symbol for argument in node.args)
        if len(node.args) < 2 or not all_are_names:
            raise FormulaError("Derivative takes the names of a function and of its variables")


def _require_small_exponent(exponent: Basic) -> None:
    """Refuse a power such as 10**10**10, whose exact value could never be computed."""
    for part in walk(exponent):
        is_large_number = part.is_Integer and part > MAX_POWER
        is_power_of_numbers = part.is_Pow and not is_divisor(part) and not part.free_symbols
        if is_large_number or is_power_of_numbers:
            raise FormulaError(
                f"an exponent may hold no power of a number, and no number above {MAX_POWER}"
            )


def _build(node: ast.expr) -> Basic:
    """Return our tree for a node of Python's syntax tree."""
    match node:
        case ast.Constant(value=int() as number):
            return Integer(number)
        case ast.Name(id=name):
            return Symbol(name)
        case ast.UnaryOp(op=ast.USub()):
            return negation(_build(node.operand))
        case ast.BinOp(op=ast.Pow()):
            return Pow(_build(node.left), _build(node.right), evaluate=False)
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return _build_sum(node)
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            return _build_product(node)
        case ast.Call(func=ast.Name(id=name), keywords=[]) if name in RANGE_OPERATORS:
            match node.args:
                case [body, ast.Tuple(elts=[ast.Name(), _, _] as variable_and_limits)]:
                    return Function(name)(_build(body), Tuple(*map(_build, variable_and_limits)))
        case ast.Call(func=ast.Name(id=name), keywords=[]) if node.args:
            return Function(name)(*map(_build, node.args))
    raise FormulaError(
        f"{ast.unparse(node)!r} is not allowed: use whole numbers, names, + - * / ** and calls"
    )


def _build_sum(node: ast.BinOp) -> Basic:
    """Return the tree of a sum or difference. a + b + c has three terms, and (a + b) + c two."""
    left = _build(node.left)
    last_term = _build(node.right)
    if isinstance(node.op, ast.Sub):
        last_term = negation(last_term)
    if left.is_Add and not _left_is_bracketed(node):
        return Add(*left.args, last_term, evaluate=False)
    return Add(left, last_term, evaluate=False)


def _build_product(node: ast.BinOp) -> Basic:
    """Return the tree of a product or ratio. Python reads -a*b as (−a)b, but we want −(ab)."""
    left = _build(node.left)
    right = _build(node.right)
    if is_negation(left) and not _left_is_bracketed(node):
        return negation(_join_factors(without_sign(left), node.op, right))
    return _join_factors(left, node.op, right)


def _join_factors(left: Basic, operator: ast.operator, right: Basic) -> Basic:
    """Return left/right or left*right. A further factor joins a plain product on its left."""
    if isinstance(operator, ast.Div):
        return Mul(left, divisor(right), evaluate=False)
    if left.is_Mul and not is_ratio(left) and not is_negation(left):
        return Mul(*left.args, right, evaluate=False)
    return Mul(left, right, evaluate=False)


def _left_is_bracketed(node: ast.BinOp) -> bool:
    """Return whether the left operand stands in brackets.

    Python's tree drops brackets, but an operation that starts with one starts before its operand.
    """
    return node.col_offset < node.left.col_offset
