"""Gathers all that is known about each of a paper's equations, for results/<paper>/equations.json.

An equation's record has three parts: how the book shows it, the verdict of its numerical check, and
its proof. The proofs are slow, so another job makes them, and their outcomes are passed in.
"""

from collections.abc import Mapping
from typing import Any, TypedDict

from sympy import Basic

from truncens.replication.errors import DataError
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.checks.verdicts import NumericalCheck
from truncens.replication.evidence.domain import Domain
from truncens.replication.evidence.errors import FormulaError
from truncens.replication.evidence.formulas import Correction, Formulas, corrected
from truncens.replication.evidence.language.trees import walk
from truncens.replication.evidence.typesetting.changes import mark_changes
from truncens.replication.evidence.typesetting.latex import typeset, typeset_expression


class Presentation(TypedDict, total=False):
    """What the book shows of an equation. The first group of keys is copied from its entry."""

    about: str
    corrections: list[Correction]
    read: str
    no_value: str
    restates: str
    in_words: bool

    printed_latex: str
    corrected_latex: str  # absent if there is no correction
    ours_latex: str
    typeset_apart: bool  # whether the entry gives its own LaTeX, which nothing can test
    simulated: bool  # whether it is tested by simulation alone
    domain: str
    domain_in_words: str
    symbols: list[str]


class Audit:
    """Tests a paper's `formulas` by its `routes`, and adds the outcomes of its `proofs`.

    `proofs` is what `proofs.record.prove_all` returned.
    """

    def __init__(
        self,
        formulas: Formulas,
        routes: Mapping[str, Route],
        proofs: Mapping[str, Any] | None = None,
    ) -> None:
        self.formulas = formulas
        self.numerical = NumericalCheck(formulas, routes)
        self.proofs = proofs or {}

    def record(self) -> dict[str, Any]:
        """Return the record of every equation by its label, and the paper's table of notation."""
        equations = {label: self.check(label) for label in self.formulas.entries}
        return {"equations": equations, "notation": self._notation()}

    def check(self, label: str) -> dict[str, Any]:
        """Return one equation's record: its `Presentation`, `Verdict` and `ProofOutcome` in one."""
        with self.formulas.reporting_faults(label) as entry:
            for used in entry.get("uses", []):
                if used == label or used not in self.formulas.entries:
                    raise FormulaError("`uses` must name other equations of the paper")
            presentation = self._presentation(label)
            verdict = self.numerical.verdict(label)
            proof = self._proof(label, fails=verdict["verdict"] == "fails")
            return {**presentation, **verdict, **proof}

    def _proof(self, label: str, fails: bool) -> Mapping[str, Any]:
        """Return the outcome of an equation's proof, or raise the error that stopped the proof.

        The outcome is empty if there is nothing to prove.
        """
        entry = self.formulas.entries[label]
        if label not in self.proofs:
            if "difference" in entry:
                raise FormulaError("a `difference` needs a proof")
            return {}
        has_no_true_form = fails and not entry.get("corrections")
        if has_no_true_form or "domain" not in entry:
            return {}
        outcome = self.proofs[label]
        if "error" in outcome:
            raise DataError(outcome["error"])
        return outcome

    def _presentation(self, label: str) -> Presentation:
        """Return an equation's forms and its domain in LaTeX, with the notes from its entry."""
        formulas = self.formulas
        entry = formulas.entries[label]
        shown: Presentation = {
            "about": entry["about"],
            "corrections": entry.get("corrections", []),
            "read": entry.get("read", ""),
            "no_value": entry.get("no_value", ""),
        }

        printed = formulas.parse(formulas.texts(label))
        if shown["corrections"]:
            right = formulas.parse(formulas.texts(label, corrected))
            marked = [mark_changes(old, new) for old, new in zip(printed, right, strict=True)]
            printed = [old for old, _ in marked]
            right = [new for _, new in marked]
            shown["corrected_latex"] = typeset(right, formulas.notation)
        shown["printed_latex"] = entry.get("latex") or typeset(printed, formulas.notation)

        routes = self.numerical.routes_of(entry) if "against" in entry else []
        shown["simulated"] = bool(routes) and all(route.simulated for route in routes)
        shown["typeset_apart"] = "latex" in entry

        domain = Domain(formulas, entry)
        shown["domain"] = domain.as_text()
        shown["domain_in_words"] = domain.as_prose()
        shown["restates"] = entry.get("restates", "")
        shown["in_words"] = entry.get("in_words", False)

        ours = formulas.parse(formulas.our_texts(label))
        shown["ours_latex"] = typeset(ours, formulas.notation)
        shown["symbols"] = self._symbols_in(label)
        return shown

    def _symbols_in(self, label: str) -> list[str]:
        """Return the symbols that occur in any form of an equation, in the notation's order."""
        formulas = self.formulas
        entry = formulas.entries[label]
        expressions: list[Basic] = []
        for line in formulas.lines(label) + formulas.lines(label, corrected):
            expressions += line.sides
        if "difference" in entry:
            expressions.append(formulas.parse_expression(entry["difference"]["is"]))

        names = set()
        for expression in expressions:
            names |= {node.name for node in walk(expression) if hasattr(node, "name")}
        return [name for name in formulas.notation if name in names]

    def _notation(self) -> dict[str, dict[str, str]]:
        """Return the LaTeX and the meaning of each symbol. A function shows its parameters."""
        formulas = self.formulas
        table = {}
        for name, symbol in formulas.notation.items():
            text = f"{name}({', '.join(symbol.parameters)})" if symbol.parameters else name
            # A symbol has no label, so a fault in one is reported under the first equation's.
            with formulas.reporting_faults(next(iter(formulas.entries))):
                expression = formulas.parse_expression(text)
            latex = typeset_expression(expression, formulas.notation)
            table[name] = {"latex": latex, "meaning": symbol.meaning}
        return table
