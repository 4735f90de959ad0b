"""A paper's equations, as data/equations/ holds them: printed, corrected and reconstructed."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, NotRequired, TypedDict

from sympy import Basic, Symbol
from sympy.core.function import AppliedUndef

from truncens.replication.errors import DataError
from truncens.replication.evidence.evaluation import Definition, Expression, compiled
from truncens.replication.evidence.formula_text import STANDARD, FormulaError, Line, parse_line


class Correction(TypedDict):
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
    parameters: list[str]
    latex: str  # with #1, #2, ... for a function's arguments; %1 is in brackets, and @1 if need be
    meaning: str


Entries = dict[str, Entry]
Symbols = dict[str, list[str]]
Choice = Callable[[Correction], bool]


def as_printed(_: Correction) -> bool:
    return False


def corrected(_: Correction) -> bool:
    return True


def listed(texts: str | list[str]) -> list[str]:
    return [" ".join(text.split()) for text in ([texts] if isinstance(texts, str) else texts)]


def replace_once(texts: list[str], old: str, new: str) -> list[str]:
    if (count := sum(text.count(old) for text in texts)) != 1:
        raise FormulaError(f"a correction's text {old!r} occurs {count} times, and must occur once")
    return [text.replace(old, new) for text in texts]


class Formulas:
    def __init__(self, paper: str, equations: Entries, symbols: Symbols) -> None:
        self.paper, self.entries = paper, equations
        self.notation = {}
        for heading, (latex, meaning) in symbols.items():
            name, *parameters = re.findall(r"\w+", heading)
            self.notation[name] = Notation(parameters, latex, meaning)
        self.arities = STANDARD | {name: len(n.parameters) for name, n in self.notation.items()}
        self._parsed: dict[str, Line] = {}

    @contextmanager
    def reading(self, label: str) -> Iterator[Entry]:
        """The entry, with any fault in it reported by file and label."""
        try:
            if label not in self.entries:
                raise FormulaError("this equation is missing")
            yield self.entries[label]
        except (FormulaError, ArithmeticError, LookupError, TypeError, ValueError) as error:
            raise DataError(f"data/equations/{self.paper}.yaml: {label}: {error}") from error
        except RecursionError:
            cause = "the lines that it `uses` define a symbol through itself"
            raise DataError(f"data/equations/{self.paper}.yaml: {label}: {cause}") from None

    def texts(self, label: str, chosen: Choice = as_printed) -> list[str]:
        """The printed lines, with the chosen corrections applied in turn, and nothing else."""
        with self.reading(label) as entry:
            texts = listed(entry.get("printed", []))
            for correction in filter(chosen, entry.get("corrections", [])):
                texts = replace_once(texts, correction["printed"], correction["right"])
            return texts

    def parse(self, texts: Iterable[str]) -> list[Line]:
        for text in (texts := list(texts)):
            if text not in self._parsed:
                self._parsed[text] = parse_line(text, self.arities)
        return [self._parsed[text] for text in texts]

    def lines(self, label: str, chosen: Choice = as_printed) -> list[Line]:
        """The paper's lines, and then ours where the scan lacks them."""
        with self.reading(label) as entry:
            return self.parse(self.texts(label, chosen) + listed(entry.get("ours", [])))

    def sides(self, label: str, chosen: Choice = as_printed, line: int = 0) -> list[Expression]:
        with self.reading(label):
            return [compiled(side) for side in self.lines(label, chosen)[line].sides]

    def defining_lines(
        self, *labels: str, chosen: Choice = as_printed
    ) -> dict[str, tuple[tuple[str, ...], Basic]]:
        """Each line that starts with a lone symbol: that symbol's parameters, and the last side."""
        found = {}
        for label in labels:
            for sides, _ in self.lines(label, chosen):
                left = sides[0]
                named = isinstance(left, Symbol | AppliedUndef) and left.name != "Derivative"
                if named and all(isinstance(part, Symbol) for part in left.args):
                    found[left.name] = tuple(part.name for part in left.args), sides[-1]
        return found

    def definitions(self, *labels: str, chosen: Choice = as_printed) -> dict[str, Definition]:
        lines = self.defining_lines(*labels, chosen=chosen).items()
        return {name: Definition(parameters, compiled(body)) for name, (parameters, body) in lines}
