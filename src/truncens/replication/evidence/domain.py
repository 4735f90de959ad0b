"""Where an equation is claimed to hold.

The domain is stated once, in the equation's entry, and has three uses. The book shows it, the
numerical checks keep their cases within it, and the proof must cover it and assume nothing else.
"""

import operator
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from truncens.replication.evidence.errors import FormulaError, UnboundError
from truncens.replication.evidence.formulas import Entry, Formulas
from truncens.replication.evidence.language.compilation import compile_expression
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.evidence.language.trees import Comparison
from truncens.replication.evidence.typesetting.latex import typeset
from truncens.replication.evidence.typesetting.widths import unbroken

OPERATORS = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


class IndexValues(NamedTuple):
    """Values of some indices, with a column for each name and a row for each combination."""

    names: list[str]
    rows: NDArray[np.int_]

    def row(self, number: int) -> dict[str, int]:
        """Return one combination, as the value of each index by its name."""
        return dict(zip(self.names, self.rows[number].tolist(), strict=True))


class Domain:
    """The domain of one equation, such as `[{whole: r n}, 1 <= r <= n, {where: at the maximum}]`.

    Attributes
    ----------
    whole
        The names of the symbols that are whole numbers, which we call the indices.
    texts, conditions
        The conditions that are formulas, as text and as trees.
    in_words
        The other conditions.
    """

    def __init__(self, formulas: Formulas, entry: Entry) -> None:
        self.notation = formulas.notation
        self.whole: list[str] = []
        self.texts: list[str] = []
        self.in_words: list[str] = []
        for item in _flattened(entry.get("domain", [])):
            if isinstance(item, str):
                self.texts.append(item)
            elif isinstance(item, dict):
                self.whole += item.get("whole", "").split()
                if "where" in item:
                    self.in_words.append(item["where"])
        self.conditions = formulas.parse(self.texts)
        if not all(name in self.notation for name in self.whole):
            raise FormulaError(f"its domain calls {self.whole} whole, and not all are symbols")

    def is_stated(self) -> bool:
        """Return whether the entry says anything about where its equation holds."""
        return bool(self.whole or self.texts or self.in_words)

    def as_text(self) -> str:
        """Return the domain in plain text, as in "r, n whole; 1 <= r <= n"."""
        return self._described(self.whole, self.texts)

    def as_prose(self) -> str:
        """Return the domain for the book, with its mathematics as LaTeX between dollar signs."""
        whole = [f"${self.notation[name].latex}$" for name in self.whole]
        conditions = []
        for line in self.conditions:
            latex = unbroken(typeset([line], self.notation))
            conditions.append(f"${latex.strip()}$")
        return self._described(whole, conditions)

    def _described(self, whole: list[str], conditions: list[str]) -> str:
        parts = conditions + self.in_words
        if whole:
            parts.insert(0, f"{', '.join(whole)} whole")
        return "; ".join(parts)

    def comparisons(self) -> Iterator[Comparison]:
        """Yield the conditions one relation at a time: 1 <= r <= n gives 1 <= r and r <= n."""
        for line in self.conditions:
            yield from line.comparisons()

    def holds(self, scope: Scope) -> bool | NDArray[np.bool_]:
        """Return whether the scope's values meet the conditions, entry by entry for arrays.

        A condition on a symbol to which the scope gives no value is passed over.
        """
        met = True
        for comparison in self.comparisons():
            try:
                left = scope.value(compile_expression(comparison.left))
                right = scope.value(compile_expression(comparison.right))
            except UnboundError:
                continue
            met = met & OPERATORS[comparison.relation](left, right)
        return met

    def small_indices(self, given: Mapping[str, int], largest: int | None = None) -> IndexValues:
        """Return each combination of small values, of the indices not `given`, in the domain.

        The values run from −1 to `largest`, which by default is `largest_listed` for so many.
        """
        names = [name for name in self.whole if name not in given]
        count = len(names)
        values_of_each = (largest or largest_listed(count)) + 2
        combinations = values_of_each**count
        columns = np.indices([values_of_each] * count).reshape(count, combinations) - 1
        scope = Scope({**given, **dict(zip(names, columns, strict=True))})
        is_in_domain = np.broadcast_to(self.holds(scope), combinations)
        return IndexValues(names, columns.T[is_in_domain])

    def edges(self, given: Mapping[str, int], largest: int | None = None) -> list[dict[str, int]]:
        """Return the values, of the indices not `given`, at which a formula most easily fails.

        They are the smallest combination in the domain and, for each index, the smallest in which
        that index has the other parity. For 1 <= r <= n, (r, n) is (1, 1), (1, 2) and (2, 2).
        """
        names, rows = self.small_indices(given, largest)
        if len(rows) == 0:
            return []
        by_total = IndexValues(names, rows[np.argsort(rows.sum(axis=1), kind="stable")])
        has_other_parity = (by_total.rows - by_total.rows[0]) % 2 == 1
        first_with_other_parity = has_other_parity.argmax(axis=0).tolist()
        return [by_total.row(number) for number in sorted({0, *first_with_other_parity})]


def largest_listed(indices: int) -> int:
    """Return the value up to which we list each of so many indices, to take in all their edges."""
    return 8 if indices < 4 else 5


def _flattened(items: list[Any]) -> Iterator[Any]:
    """Yield the items of nested lists. The lists nest so that YAML's anchors can share them."""
    for item in items:
        if isinstance(item, list):
            yield from _flattened(item)
        else:
            yield item
