"""A paper's equations, as data/equations/ holds them: printed, corrected and reconstructed.

Only the printed form of an equation is written out. A correction replaces one piece of that text,
so the corrected form can differ from it in nothing but what the erratum says.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, NotRequired, TypedDict

from sympy import Basic, Symbol
from sympy.core.function import AppliedUndef

from truncens.replication.errors import DataError
from truncens.replication.evidence.errors import FormulaError
from truncens.replication.evidence.language.compilation import (
    CompiledExpression,
    compile_expression,
)
from truncens.replication.evidence.language.parsing import (
    STANDARD_ARITIES,
    parse_expression,
    parse_line,
)
from truncens.replication.evidence.language.scope import Definition
from truncens.replication.evidence.language.trees import Line


class Correction(TypedDict):
    """A piece of `printed` text, and the `right` text that should replace it."""

    finding: str
    printed: str
    right: str
    why: NotRequired[str]


class Entry(TypedDict, total=False):
    """One equation. data/README.md explains each key."""

    about: str
    printed: str | list[str]
    ours: str | list[str]
    latex: str
    definition: bool
    own: bool
    restates: str
    domain: list[Any]
    in_words: bool
    read: str
    against: list[str]
    at: list[dict[str, Any]]
    uses: list[str]
    no_value: str
    corrections: list[Correction]
    example: dict[str, Any]
    difference: dict[str, Any]


class Notation(NamedTuple):
    """How one of a paper's symbols is written, and what it means.

    In the LaTeX of a function, #1 stands for its first argument, %1 for that argument in brackets,
    and @1 for that argument in brackets if it needs them. The second is #2, and so on. Within
    braces, as in a subscript, none of the three adds brackets.
    """

    parameters: list[str]
    latex: str
    meaning: str


class DefiningLine(NamedTuple):
    """The parameters and the right side of a line such as `f(x, y) = body`, or `f = body`."""

    parameters: tuple[str, ...]
    body: Basic


# The contents of data/equations/<paper>.yaml, by label.
Entries = dict[str, Entry]
# The contents of data/equations/symbols/<paper>.yaml: a heading such as "f(x)", and then its
# LaTeX and its meaning.
Symbols = dict[str, list[str]]
# Says of each correction whether to apply it, and so chooses a form of the equation.
CorrectionChoice = Callable[[Correction], bool]


def as_printed(_: Correction) -> bool:
    """Choose no correction."""
    return False


def corrected(_: Correction) -> bool:
    """Choose every correction."""
    return True


def replace_once(texts: list[str], old: str, new: str) -> list[str]:
    """Return the texts with `new` in place of `old`, which must occur just once in all of them."""
    count = sum(text.count(old) for text in texts)
    if count != 1:
        raise FormulaError(f"a correction's text {old!r} occurs {count} times, and must occur once")
    return [text.replace(old, new) for text in texts]


class Formulas:
    """One paper's equations, by their labels, as text, as trees or as functions."""

    def __init__(self, paper: str, equations: Entries, symbols: Symbols) -> None:
        self.paper = paper
        self.entries = equations
        self.notation: dict[str, Notation] = {}
        self.arities = dict(STANDARD_ARITIES)
        for heading, (latex, meaning) in symbols.items():
            name, *parameters = re.findall(r"\w+", heading)
            self.notation[name] = Notation(parameters, latex, meaning)
            self.arities[name] = len(parameters)
        self._parsed: dict[str, Line] = {}

    @contextmanager
    def reporting_faults(self, label: str) -> Iterator[Entry]:
        """Yield an entry, and report any fault in the `with` block by its file and label."""
        place = f"data/equations/{self.paper}.yaml: {label}"
        try:
            if label not in self.entries:
                raise FormulaError("this equation is missing")
            yield self.entries[label]
        except (FormulaError, ArithmeticError, LookupError, TypeError, ValueError) as error:
            raise DataError(f"{place}: {error}") from error
        except RecursionError:
            cause = "the lines that it `uses` define a symbol through itself"
            raise DataError(f"{place}: {cause}") from None

    def texts(self, label: str, chosen: CorrectionChoice = as_printed) -> list[str]:
        """Return the text of the paper's lines, with the chosen corrections applied in turn."""
        with self.reporting_faults(label) as entry:
            texts = _single_spaced_lines(entry.get("printed", []))
            for correction in entry.get("corrections", []):
                if chosen(correction):
                    texts = replace_once(texts, correction["printed"], correction["right"])
            return texts

    def our_texts(self, label: str) -> list[str]:
        """Return the text of the lines that we supply, because the scan or the paper lacks them."""
        return _single_spaced_lines(self.entries[label].get("ours", []))

    def parse(self, texts: Iterable[str]) -> list[Line]:
        """Return the trees of some lines that are written in this paper's symbols."""
        lines = []
        for text in texts:
            if text not in self._parsed:
                self._parsed[text] = parse_line(text, self.arities)
            lines.append(self._parsed[text])
        return lines

    def parse_expression(self, text: str) -> Basic:
        """Return the tree of an expression that is written in this paper's symbols."""
        return parse_expression(text, self.arities)

    def lines(self, label: str, chosen: CorrectionChoice = as_printed) -> list[Line]:
        """Return the trees of an equation's lines: first the paper's, and then any of ours."""
        with self.reporting_faults(label):
            return self.parse(self.texts(label, chosen) + self.our_texts(label))

    def sides(
        self, label: str, chosen: CorrectionChoice = as_printed, line: int = 0
    ) -> list[CompiledExpression]:
        """Return the sides of one line of an equation, ready for `Scope.value`."""
        with self.reporting_faults(label):
            sides = self.lines(label, chosen)[line].sides
            return [compile_expression(side) for side in sides]

    def defining_lines(
        self, *labels: str, chosen: CorrectionChoice = as_printed
    ) -> dict[str, DefiningLine]:
        """Return the lines of these equations that define a symbol, by that symbol's name.

        Of a line with several sides, such as `f(x) = a = b`, the last side is the definition.
        """
        found = {}
        for label in labels:
            for line in self.lines(label, chosen):
                left = line.sides[0]
                if _can_be_defined(left):
                    parameters = tuple(parameter.name for parameter in left.args)
                    found[left.name] = DefiningLine(parameters, body=line.sides[-1])
        return found

    def definitions(
        self, *labels: str, chosen: CorrectionChoice = as_printed
    ) -> dict[str, Definition]:
        """Return the symbols that these equations define, ready for a `Scope` to compute."""
        return {
            name: Definition(line.parameters, compile_expression(line.body))
            for name, line in self.defining_lines(*labels, chosen=chosen).items()
        }


def _single_spaced_lines(texts: str | list[str]) -> list[str]:
    """Return one line or several as a list, without the line breaks that YAML leaves in them."""
    if isinstance(texts, str):
        texts = [texts]
    return [" ".join(text.split()) for text in texts]


def _can_be_defined(left: Basic) -> bool:
    """Return whether a left side is a symbol, or a function of symbols: f(x), but not f(x + 1)."""
    if not isinstance(left, Symbol | AppliedUndef) or left.name == "Derivative":
        return False
    return all(isinstance(argument, Symbol) for argument in left.args)
