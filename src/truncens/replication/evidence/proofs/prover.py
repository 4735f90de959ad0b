"""Proves an equation's lines from their text, in each of the models that cover its range."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import TypedDict

from sympy import Expr, sympify

from truncens.replication.evidence.evaluation import Scope, compiled
from truncens.replication.evidence.formula_text import Line, parse
from truncens.replication.evidence.formulas import Choice, Formulas, as_printed, corrected
from truncens.replication.evidence.proofs.algebra import ProofError, is_zero
from truncens.replication.evidence.proofs.models import Model

Proofs = Mapping[str, Sequence[Model]]


class Proved(TypedDict):
    method: str
    facts: list[str]
    only: str


def prove(formulas: Formulas, label: str, models: Sequence[Model], lines: list[Line]) -> Proved:
    for model in models:
        scope = _scope(formulas, label, model, corrected)
        for number, (sides, relations) in enumerate(lines, 1):
            if not {*relations} <= {*model.relations}:
                raise ProofError(f"its proof fails: line {number} is no equality")
            for left, right in pairwise(_value(scope, side) for side in sides):
                if not all(map(is_zero, model.must_vanish(left, right))):
                    raise ProofError(f"its proof, by {model.method}, fails at line {number}")
    facts = dict.fromkeys(fact for model in models for fact in model.facts)
    return {"method": models[0].method, "facts": list(facts), "only": models[0].only}


def prove_difference(formulas: Formulas, label: str, models: Sequence[Model]) -> None:
    """That the printed right side exceeds the corrected one by what the entry says."""
    difference = formulas.entries[label]["difference"]
    line, stated = difference.get("line", 0), parse(difference["is"], formulas.arities)
    for model in models:
        printed, right = (
            _value(
                _scope(formulas, label, model, form), formulas.lines(label, form)[line].sides[-1]
            )
            for form in (as_printed, corrected)
        )
        gap = _value(_scope(formulas, label, model, corrected), stated)
        if not all(map(is_zero, model.must_vanish(printed, right + gap))):
            raise ProofError("its printed and corrected forms do not differ by its `difference`")


def _scope(formulas: Formulas, label: str, model: Model, chosen: Choice) -> Scope:
    uses = formulas.entries[label].get("uses", [])
    return Scope({}, formulas.definitions(*uses, chosen=chosen), model)


def _value(scope: Scope, side: Expr) -> Expr:
    return sympify(scope.value(compiled(side)), strict=True)
