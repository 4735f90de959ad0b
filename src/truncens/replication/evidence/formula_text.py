"""Reads the text of a formula into SymPy, keeping its order of terms and its brackets."""

import ast
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from sympy import Add, Basic, Function, Integer, Mul, Pow, S, Symbol, Tuple
from sympy.core.function import AppliedUndef

# Each takes an expression and (variable, from, to).
RANGING = ("Sum", "Product", "Integral")
# The names that every paper may use, and how many arguments each takes.
STANDARD: dict[str, int | None] = {
    **dict.fromkeys(("pi", "oo"), 0),
    **dict.fromkeys(("exp", "log", "sqrt", "factorial"), 1),
    **dict.fromkeys(("binomial", *RANGING), 2),
    "Derivative": None,
}
MAX_POWER = 1000
_RELATION = re.compile(r" (=|!=|<=|>=|<|>|~) ")


class FormulaError(Exception):
    """A formula is malformed, or its check cannot be trusted."""


class Line(NamedTuple):
    """Two or more expressions with a relation between each pair, as in a = b = c."""

    sides: tuple[Basic, ...]
    relations: tuple[str, ...]


def split(text: str) -> list[str]:
    """Sides and relations, in turn."""
    return _RELATION.split(" ".join(text.split()))


def parse_line(text: str, arities: Mapping[str, int | None]) -> Line:
    parts = split(text)
    if len(parts) < 3:
        raise FormulaError(f"{text!r} must read `left = right`, with spaces round the =")
    return Line(tuple(parse(side, arities) for side in parts[::2]), tuple(parts[1::2]))


def parse(text: str, arities: Mapping[str, int | None]) -> Basic:
    """Unlike `parse_expr`, this runs none of the text, and keeps a/b*c apart from a*c/b."""
    try:
        expression = _build(ast.parse(text, mode="eval").body)
    except SyntaxError as error:
        raise FormulaError(f"{error.msg} in {text!r}") from None
    for node in walk(expression):
        if isinstance(node, Symbol | AppliedUndef):
            if node.name not in arities:
                raise FormulaError(f"{node.name} is not among the paper's symbols")
            if arities[node.name] not in (None, len(node.args)):
                raise FormulaError(f"{node.name} takes {arities[node.name]} argument(s)")
            names = len(node.args) > 1 and all(part.is_Symbol for part in node.args)
            if node.name == "Derivative" and not names:
                raise FormulaError("Derivative takes the names of a function and of its variables")
        elif node.is_Pow and _is_huge(node.args[1]):
            raise FormulaError(
                f"an exponent may hold no power of a number, and no number above {MAX_POWER}"
            )
    return expression


def _is_huge(exponent: Basic) -> bool:
    return any(
        (part.is_Integer and part > MAX_POWER)
        or (part.is_Pow and not is_divisor(part) and not part.free_symbols)
        for part in walk(exponent)
    )


def _build(node: ast.expr) -> Basic:
    match node:
        case ast.Constant(int() as value):
            return Integer(value)
        case ast.Name(name):
            return Symbol(name)
        case ast.UnaryOp(ast.USub(), operand):
            return Mul(S.NegativeOne, _build(operand), evaluate=False)
        case ast.BinOp(left, ast.Pow(), right):
            return Pow(_build(left), _build(right), evaluate=False)
        case ast.BinOp(_, ast.Add() | ast.Sub() | ast.Mult() | ast.Div(), _):
            return _build_chain(node)
        case ast.Call(ast.Name(name), [body, ast.Tuple([ast.Name(), _, _] as span)], []) if (
            name in RANGING
        ):
            return Function(name)(_build(body), Tuple(*map(_build, span)))
        case ast.Call(ast.Name(name), [_, *_] as arguments, []) if name not in RANGING:
            return Function(name)(*map(_build, arguments))
    raise FormulaError(
        f"{ast.unparse(node)!r} is not allowed: use whole numbers, names, + - * / ** and calls"
    )


def _build_chain(node: ast.BinOp) -> Basic:
    left, right = _build(node.left), _build(node.right)
    bracketed = node.left.col_offset > node.col_offset
    if isinstance(node.op, ast.Add | ast.Sub):
        earlier = left.args if left.is_Add and not bracketed else (left,)
        term = right if isinstance(node.op, ast.Add) else Mul(S.NegativeOne, right, evaluate=False)
        return Add(*earlier, term, evaluate=False)
    negative = is_negation(left) and not bracketed  # −a*b is −(a*b)
    left = left.args[1] if negative else left
    if isinstance(node.op, ast.Div):
        product = Mul(left, Pow(right, S.NegativeOne, evaluate=False), evaluate=False)
    else:
        open_product = left.is_Mul and not (is_ratio(left) or is_negation(left))
        product = Mul(*(left.args if open_product else (left,)), right, evaluate=False)
    return Mul(S.NegativeOne, product, evaluate=False) if negative else product


# A minus sign and a division are built with SymPy's own −1, which no text can give.
def is_negation(node: Basic) -> bool:
    return bool(node.is_Mul) and node.args[0] is S.NegativeOne


def is_divisor(node: Basic) -> bool:
    return bool(node.is_Pow) and node.args[1] is S.NegativeOne


def is_ratio(node: Basic) -> bool:
    return bool(node.is_Mul) and is_divisor(node.args[-1])


def walk(node: Basic) -> Iterator[Basic]:
    yield node
    for argument in node.args:
        yield from walk(argument)


def free_names(node: Basic) -> set[str]:
    """The symbols and functions that need a meaning before `node` has a value."""
    if isinstance(node, Symbol):
        return {node.name}
    own = {node.name} if isinstance(node, AppliedUndef) else set()
    if own == {"Derivative"}:  # its arguments are names, not values
        return own
    if own & set(RANGING):
        body, (variable, start, end) = node.args
        return own | (free_names(body) - {variable.name}) | free_names(start) | free_names(end)
    return own.union(*map(free_names, node.args))


class Term(NamedTuple):
    """A term of a sum, by the text before it, its own and that after it."""

    before: str
    text: str
    after: str
    is_index: bool  # inside a subscript, limit or exponent, where only whole numbers may stand

    def scaled(self, factor: str) -> str:
        return f"{self.before}({factor}*({self.text})){self.after}"


def terms(side: str) -> list[Term]:
    """Every term of every sum in one side of a line, at any depth."""
    found = []

    def visit(node: ast.AST, is_index: bool, in_sum: bool) -> None:
        is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
        if in_sum and not is_sum and isinstance(node, ast.expr):
            start, end = node.col_offset, node.end_col_offset
            found.append(Term(side[:start], side[start:end], side[end:], is_index))
        for child in ast.iter_child_nodes(node):
            match node:
                case ast.Call(ast.Name(name), [first, *_]):
                    inner = child is not first or name not in (*RANGING, "exp", "log", "sqrt")
                case ast.BinOp(_, ast.Pow(), power):
                    inner = child is power
                case _:
                    inner = False
            visit(child, is_index or inner, is_sum)

    visit(ast.parse(side, mode="eval").body, False, False)
    return found
