"""Turns the tree of a formula into a Python function of its symbols.

The function does the text's operations in the text's order, so it rounds as a program written from
the paper would. It assumes nothing about its arguments. They may be floats, arrays, decimals,
mpmath's numbers or SymPy's expressions, and even `exp` and `Sum` are passed in as arguments.

One argument, `unit`, is not in the text. It is the number 1 in the arithmetic that is being used,
and multiplies each numerator. Without it, Python would make a float of a ratio such as 1/3.
"""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from sympy import Basic, Symbol, lambdify
from sympy.printing.printer import Printer

from truncens.replication.evidence.language.trees import (
    RANGE_OPERATORS,
    denominator,
    free_names,
    is_negation,
    is_ratio,
    numerator,
    range_parts,
    without_sign,
)


class CompiledExpression(NamedTuple):
    """A function, and the names whose values it takes, in order."""

    names: list[str]
    function: Callable[..., Any]


@cache
def compile_expression(node: Basic) -> CompiledExpression:
    """Return the function that computes an expression from the values of its free names."""
    names = sorted(free_names(node) | {"unit"})
    function = lambdify(
        [Symbol(name) for name in names],
        node,
        modules=[{}],  # every name is an argument, so none comes from a module
        printer=_PythonPrinter(),
        use_imps=False,
        docstring_limit=0,
    )
    return CompiledExpression(names, function)


class _PythonPrinter(Printer):
    """Writes a tree as Python, with brackets round every operation.

    SymPy's `Printer._print` passes each node to the method that is named after its class.
    """

    def _print_Symbol(self, node: Basic) -> str:
        return str(node.name)

    def _print_Integer(self, node: Basic) -> str:
        return str(node.p)

    def _print_Add(self, node: Basic) -> str:
        terms = " + ".join(map(self._print, node.args))
        return f"({terms})"

    def _print_Mul(self, node: Basic) -> str:
        if is_negation(node):
            return f"(-{self._print(without_sign(node))})"
        if is_ratio(node):
            return f"(unit * {self._print(numerator(node))} / {self._print(denominator(node))})"
        factors = " * ".join(map(self._print, node.args))
        return f"({factors})"

    def _print_Pow(self, node: Basic) -> str:
        return f"({self._print(node.base)} ** {self._print(node.exp)})"

    def _print_Function(self, node: Basic) -> str:
        if node.name in RANGE_OPERATORS:
            body, variable, start, end = map(self._print, range_parts(node))
            arguments = [f"lambda {variable}: {body}", start, end]
        elif node.name == "Derivative":  # it is told the names of its arguments
            arguments = [repr(argument.name) for argument in node.args]
        else:
            arguments = [self._print(argument) for argument in node.args]
        return f"{node.name}({', '.join(arguments)})"
