"""Locates the terms in the text of a formula, so that one of them can be altered on purpose.

The tests alter each term of an equation to show that its check can fail. A study may drop a term,
or reverse its sign, to see whether that slip explains a printed number.
"""

import ast
from collections.abc import Iterator
from typing import NamedTuple

from truncens.replication.evidence.language.trees import RANGE_OPERATORS

# The first argument of these may be any real number. Any other argument may have to be whole.
_FUNCTIONS_OF_REALS = (*RANGE_OPERATORS, "exp", "log", "sqrt")


class Term(NamedTuple):
    """A term of a sum, as its own text and the text on either side of it."""

    before: str
    text: str
    after: str
    is_index: bool  # inside a subscript, limit or exponent, where only whole numbers may stand

    def scaled(self, factor: str) -> str:
        """Return the whole text, with this term multiplied by `factor`."""
        return f"{self.before}({factor}*({self.text})){self.after}"


def terms_of(expression: str) -> list[Term]:
    """Return every term of every sum in an expression, at any depth.

    The terms of "a - b*(c + 1)" are a, b*(c + 1), c and 1.
    """
    root = ast.parse(expression, mode="eval").body
    return list(_terms_within(root, expression, is_index=False))


def _terms_within(node: ast.expr, text: str, is_index: bool) -> Iterator[Term]:
    """Yield the terms inside one node of the syntax tree of `text`, from left to right."""
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.expr):  # an operator, such as the + itself
            continue
        child_is_index = is_index or _is_index_of(node, child)
        if _is_sum(node) and not _is_sum(child):
            start = child.col_offset
            end = child.end_col_offset
            yield Term(text[:start], text[start:end], text[end:], child_is_index)
        yield from _terms_within(child, text, child_is_index)


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def _is_index_of(parent: ast.expr, child: ast.expr) -> bool:
    """Return whether `child` is a subscript, a limit or the exponent of `parent`."""
    match parent:
        case ast.Call(func=ast.Name(id=name), args=[first, *_]):
            return not (child is first and name in _FUNCTIONS_OF_REALS)
        case ast.BinOp(op=ast.Pow()):
            return child is parent.right
    return False
