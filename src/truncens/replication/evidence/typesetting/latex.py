r"""Writes the tree of a formula as LaTeX, in its paper's notation.

A formula may wrap wherever `BREAK` stands. So brackets have fixed sizes, since \left would need its
\right on the same line, and a ratio that is too wide for a phone is not written as a fraction.
"""

import re
from collections.abc import Mapping
from itertools import groupby

from sympy import Basic, Integer, S, Symbol
from sympy.core.function import AppliedUndef
from sympy.printing.printer import Printer

from truncens.replication.evidence.formulas import Notation
from truncens.replication.evidence.language.trees import (
    RANGE_OPERATORS,
    Line,
    denominator,
    is_ratio,
    numerator,
    range_parts,
    without_sign,
)
from truncens.replication.evidence.typesetting.changes import Changed, NewBrackets, unmarked
from truncens.replication.evidence.typesetting.widths import (
    NEVER_BROKEN,
    PHONE_WIDTH,
    WIDEST_EXPONENT,
    WIDEST_PRODUCT,
    unbroken,
    unbroken_up_to,
    width,
    with_fewer_breaks,
)
from truncens.replication.line_breaks import BREAK, NEW_LINE

# `Notation` explains the placeholders in a template.
_STANDARD_TEMPLATES = {
    "pi": r"\pi",
    "oo": r"\infty",
    "log": r"\log @1",
    "sqrt": r"\sqrt{#1}",
    "factorial": "@1!",
    "binomial": r"\binom{#1}{#2}",
}
_PLACEHOLDER = re.compile(r"(?P<style>[#@%])(?P<number>\d)")
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "~": r"\sim", "!=": r"\ne"}
_SUPERSCRIPT = re.compile(r"\^{[^}]*}")
_TALL = re.compile(r"\\(frac|sum|int|prod|binom)")
# A function that is written in one of these ways needs brackets before it is raised to a power.
_UNCLEAR_AS_BASE = re.compile(
    r"""
    \\(frac|sum|int)          # it holds a fraction, a sum or an integral
    | ^(e\^|\\exp|\\log|E)    # it is an exponential, a logarithm or an expectation
    | '\ *\\                  # it is an inner product, with a transposed vector first
    """,
    re.VERBOSE,
)


class Verbatim(Symbol):
    """A symbol whose name is already LaTeX."""


def typeset(lines: list[Line], notation: Mapping[str, Notation]) -> str:
    """Return the LaTeX of some lines, one below another, with the places where they may wrap."""
    printer = LatexPrinter(notation)
    return NEW_LINE.join(printer.line(line) for line in lines)


def typeset_expression(expression: Basic, notation: Mapping[str, Notation]) -> str:
    """Return the LaTeX of one expression, with the places where it may wrap."""
    return with_fewer_breaks(LatexPrinter(notation).doprint(expression))


class LatexPrinter(Printer):
    """Writes trees in one paper's notation.

    SymPy's `Printer._print` passes each node to the method that is named after its class. Every
    method returns LaTeX.
    """

    def __init__(self, notation: Mapping[str, Notation]) -> None:
        super().__init__()
        self.templates = dict(_STANDARD_TEMPLATES)
        for name, symbol in notation.items():
            self.templates[name] = symbol.latex
        self._in_script = False  # whether we are inside a subscript or a superscript

    def line(self, line: Line) -> str:
        """Return the sides of a line joined by its relations, with the places where it may wrap."""
        latex = self._print(line.sides[0])
        for relation, side in zip(line.relations, line.sides[1:], strict=True):
            sign = _RELATIONS.get(relation, relation)
            latex += f"{BREAK}{sign} {self._print(side)}"
        return with_fewer_breaks(latex)

    def inline(self, node: Basic) -> str:
        """Return an expression in one piece, to stand in a sentence or a table."""
        return unbroken(self.doprint(node))

    # The positions in which a part may stand

    def _script(self, node: Basic) -> str:
        """Return a part as a subscript or superscript, where nothing wraps or is stacked."""
        was_in_script = self._in_script
        self._in_script = True
        latex = unbroken(self._print(node))
        self._in_script = was_in_script
        return latex

    def _bracketed(self, node: Basic) -> str:
        """Return a part in brackets."""
        inner = self._print(node)
        left, right = _brackets_for(inner)
        if _TALL.search(inner):
            left = rf"\Bigl{left}"
            right = rf"\Bigr{right}"
        return f"{left} {unbroken_up_to(NEVER_BROKEN, inner)} {right}"

    def _factor(self, node: Basic) -> str:
        """Return a part as a factor: in brackets if it is a sum, or starts with a minus sign."""
        bare = unmarked(node)
        if bare.is_Add or _has_minus_sign(bare):
            return self._bracketed(node)
        return self._print(node)

    # Symbols and arithmetic

    def _print_Symbol(self, node: Basic) -> str:
        return self.templates[node.name]

    def _print_Verbatim(self, node: Basic) -> str:
        return node.name

    def _print_Integer(self, node: Basic) -> str:
        if node is S.NegativeOne:  # the sign of a negation
            return "-"
        return str(node.p)

    def _print_Add(self, node: Basic) -> str:
        terms = []
        for term in node.args:
            if _has_minus_sign(term):
                terms.append(self._print(term))
            else:
                terms.append(f"+ {self._factor(term)}")
        return BREAK.join(terms).removeprefix("+ ")

    def _print_Mul(self, node: Basic) -> str:
        if _has_minus_sign(node):
            sign = self._print(node.args[0])  # which may be boxed
            return f"{sign} {self._factor(without_sign(node))}"
        if is_ratio(node):
            return self._ratio(numerator(node), denominator(node))
        return self._product(node.args)

    def _product(self, factors: tuple[Basic, ...]) -> str:
        """Return factors side by side, with a dot or brackets only where they could be misread."""
        pieces = []
        for i, factor in enumerate(factors):
            latex = self._factor(factor)
            has_slash = is_ratio(factor) and (self._in_script or r"\Big/" in latex)
            if has_slash and factor is not factors[-1]:  # "a/b c" would be ambiguous
                latex = self._bracketed(factor)
            if i > 0 and (latex[0].isdigit() or _reaches_rightwards(factors[i - 1])):
                latex = rf"\cdot {latex}"
            pieces.append(latex)
        product = rf"{BREAK}\, ".join(pieces)
        if self._in_script:
            return product.replace(r"\, ", "")
        return unbroken_up_to(WIDEST_PRODUCT, product)

    def _ratio(self, top: Basic, bottom: Basic) -> str:
        """Return a ratio: as a fraction if it fits, and otherwise with a slash or as a product."""
        top_latex = unbroken(self._print(top))
        bottom_latex = unbroken(self._print(bottom))

        top_has_fraction = r"\frac" in top_latex
        if top_has_fraction and isinstance(bottom, Symbol):
            return rf"{self._factor(top)} \Big/ {bottom_latex}"
        if self._in_script:
            if unmarked(bottom).is_Mul:
                return f"{self._factor(top)}/{self._bracketed(bottom)}"
            return f"{self._factor(top)}/{self._factor(bottom)}"

        bottom_fits = width(bottom_latex) <= PHONE_WIDTH
        if bottom_fits and not top_has_fraction and width(top_latex) <= PHONE_WIDTH:
            return rf"\frac{{{top_latex}}}{{{bottom_latex}}}"

        # The reciprocal goes first, since a slash would be ambiguous beside a further factor.
        if bottom_fits:
            reciprocal = rf"\frac{{1}}{{{bottom_latex}}}"
        else:
            reciprocal = f"{self._bracketed(bottom)}^{{-1}}"
        return rf"{reciprocal}{BREAK}\, {self._factor(top)}"

    def _print_Pow(self, node: Basic) -> str:
        return f"{self._base(node.base)}^{{{self._script(node.exp)}}}"

    def _base(self, node: Basic) -> str:
        """Return the base of a power, so that the exponent plainly applies to all of it."""
        bare = unmarked(node)
        latex = self._print(node)
        if not isinstance(bare, Symbol | Integer | AppliedUndef) or _UNCLEAR_AS_BASE.search(latex):
            return self._bracketed(node)
        if isinstance(bare, AppliedUndef) and latex.endswith(")"):
            return f"[{latex}]"
        if "^" in latex or "'" in latex:  # LaTeX refuses a second superscript
            return f"{{{unbroken(latex)}}}"
        return latex

    # Functions

    def _print_Function(self, node: Basic) -> str:
        if node.func == Changed:
            return self._boxed(node.args[0])
        if node.func == NewBrackets:
            return BREAK.join([r"\boxed{\text{[}}", self._print(node.args[0]), r"\boxed{\text{]}}"])
        if node.name in RANGE_OPERATORS:
            return self._range_operator(node)
        if node.name == "Derivative":
            function, *variables = map(self._print, node.args)
            return _derivative(function, variables)
        if node.name == "exp":
            return self._exponential(node.args[0])
        return self._from_template(node)

    def _boxed(self, node: Basic) -> str:
        """Return a part in a box. A box cannot wrap, so a wide part gets one for each piece."""
        pieces = unbroken_up_to(PHONE_WIDTH, self._print(node)).split(BREAK)
        return BREAK.join(rf"\boxed{{{piece}}}" for piece in pieces)

    def _range_operator(self, node: Basic) -> str:
        """Return a sum, a product or an integral."""
        parts = range_parts(node)
        variable = self._print(parts.variable)
        start = self._script(parts.start)
        end = self._script(parts.end)
        body = self._factor(parts.body)
        if node.name == "Integral":
            return rf"\int_{{{start}}}^{{{end}}}{BREAK}{body} \, d{variable}"
        sign = r"\sum" if node.name == "Sum" else r"\prod"
        return f"{sign}_{{{variable}={start}}}^{{{end}}}{BREAK}{body}"

    def _exponential(self, exponent: Basic) -> str:
        """Return a power of e, or a call of exp if the exponent is so wide that it must wrap."""
        script = self._script(exponent)
        if width(script) <= WIDEST_EXPONENT:
            return f"e^{{{script}}}"
        return rf"\exp {self._bracketed(exponent)}"

    def _from_template(self, call: Basic) -> str:
        """Return a function's template, with its arguments in place of the placeholders."""
        template = self.templates[call.name]

        def filled(placeholder: re.Match[str]) -> str:
            argument = call.args[int(placeholder["number"]) - 1]
            before = template[: placeholder.start()]
            is_within_braces = before.count("{") > before.count("}")
            if not is_within_braces:
                return self._argument(argument, placeholder["style"])
            if call.name == "sqrt":  # its braces hold no script
                return unbroken(self._print(argument))
            return self._script(argument)

        return _PLACEHOLDER.sub(filled, template)

    def _argument(self, node: Basic, style: str) -> str:
        """Return an argument: bare for #, in brackets for %, and in brackets if need be for @."""
        if style == "#":
            latex = self._print(node)
        elif style == "%" or unmarked(node).is_Mul:
            latex = self._bracketed(node)
        else:
            latex = self._factor(node)
        return unbroken_up_to(NEVER_BROKEN, latex)


def _has_minus_sign(node: Basic) -> bool:
    """Return whether a node is a negation, even one whose sign is marked as changed."""
    return bool(node.is_Mul) and unmarked(node.args[0]) is S.NegativeOne


def _reaches_rightwards(factor: Basic) -> bool:
    """Return whether the next factor would seem to lie under this one's sum or logarithm."""
    return getattr(factor, "name", "") in ("Sum", "Product", "log")


def _brackets_for(inner: str) -> tuple[str, str]:
    """Return the brackets to put round some LaTeX. They nest as [{( )}], superscripts apart."""
    on_the_line = _SUPERSCRIPT.sub("", inner)
    if "[" in on_the_line or r"\{" in on_the_line:
        return "[", "]"
    if "(" in on_the_line:
        return r"\{", r"\}"
    return "(", ")"


def _derivative(function: str, variables: list[str]) -> str:
    """Return a partial derivative, in which a repeated variable is written once with a power."""
    below = []
    for variable, repeats in groupby(variables):
        below.append(rf"\partial {variable}{_order(len(list(repeats)))}")
    bottom = r" \, ".join(below)
    return rf"\frac{{\partial{_order(len(variables))} {function}}}{{{bottom}}}"


def _order(count: int) -> str:
    """Return the superscript for a derivative's order, which is not written if it is 1."""
    return f"^{count}" if count > 1 else ""
