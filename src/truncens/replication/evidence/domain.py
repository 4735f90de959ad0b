"""Where an equation is claimed to hold: one statement for the book, the checks and the proof."""

import operator
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from truncens.replication.evidence.evaluation import Scope, UnboundError, compiled
from truncens.replication.evidence.formula_text import FormulaError, Line
from truncens.replication.evidence.formulas import Entry, Formulas
from truncens.replication.evidence.typesetting import typeset
from truncens.replication.line_breaks import BREAK

_TESTS = {"<": operator.lt, ">": operator.gt, "!=": operator.ne}
_TESTS |= {"<=": operator.le, ">=": operator.ge, "=": operator.eq}


def _flat(items: list[Any]) -> Iterator[Any]:
    for item in items:
        yield from _flat(item) if isinstance(item, list) else [item]


class Domain:
    """The symbols that are `whole` numbers, `conditions` as formulas, and others `in_words`."""

    def __init__(self, formulas: Formulas, entry: Entry) -> None:
        items = list(_flat(entry.get("domain", [])))
        named = [item for item in items if isinstance(item, dict)]
        self.texts = [item for item in items if isinstance(item, str)]
        self.conditions: list[Line] = formulas.parse(self.texts)
        self.whole = [name for item in named for name in item.get("whole", "").split()]
        self.in_words = [item["where"] for item in named if "where" in item]
        if not {*self.whole} <= formulas.notation.keys():
            raise FormulaError(f"its domain calls {self.whole} whole, and not all are symbols")

    def __bool__(self) -> bool:
        return bool(self.texts or self.whole or self.in_words)

    def __str__(self) -> str:
        whole = [f"{', '.join(self.whole)} whole"] if self.whole else []
        return "; ".join([*whole, *self.texts, *self.in_words])

    def in_words_and_latex(self, formulas: Formulas) -> str:
        whole = ", ".join(f"${formulas.notation[name].latex}$" for name in self.whole)
        shown = (typeset([line], formulas.notation).replace(BREAK, " ") for line in self.conditions)
        parts = [f"{whole} whole"] * bool(whole) + [f"${latex.strip()}$" for latex in shown]
        return "; ".join(parts + self.in_words)

    def holds(self, scope: Scope) -> Any:
        """By the conditions to which `scope` gives a value."""
        met: Any = True
        for sides, relations in self.conditions:
            for pair, relation in zip(pairwise(sides), relations, strict=True):
                try:
                    left, right = (scope.value(compiled(side)) for side in pair)
                except UnboundError:
                    continue
                met = met & _TESTS[relation](left, right)
        return met

    def indices(self, given: Mapping[str, Any]) -> tuple[list[str], np.ndarray]:
        """The whole numbers that are not `given`, and a row for each of their small values.

        Those start at −1, and go beyond every constant in the papers' ranges.
        """
        names = [name for name in self.whole if name not in given]
        size = 10 if len(names) < 4 else 7
        grid = np.indices([size] * len(names)).reshape(len(names), -1 if names else 1) - 1
        met = self.holds(Scope({**given, **dict(zip(names, grid, strict=True))}))
        return names, grid.T[np.broadcast_to(met, grid.shape[1])]

    def edges(self, given: Mapping[str, Any]) -> list[dict[str, int]]:
        """The smallest indices, and for each index the smallest with the other parity."""
        names, rows = self.indices(given)
        rows = rows[np.argsort(rows.sum(axis=1), kind="stable")]
        if not len(rows):
            return []
        chosen = sorted({0, *((rows - rows[0]) % 2).argmax(axis=0).tolist()})
        return [dict(zip(names, rows[i].tolist(), strict=True)) for i in chosen]
