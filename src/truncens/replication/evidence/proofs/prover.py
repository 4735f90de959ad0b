"""Proves an equation's lines from their text, on the whole of its domain and assuming no more.

An equation may have several models, each for a part of the range of its indices. It is proved if
it holds in every one of them, and they cover the domain between them.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import TypedDict

from sympy import Expr, S

from truncens.replication.evidence.domain import Domain
from truncens.replication.evidence.errors import ProofError, UnboundError
from truncens.replication.evidence.formulas import CorrectionChoice, Formulas, as_printed, corrected
from truncens.replication.evidence.language.compilation import compile_expression
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.evidence.language.trees import Line
from truncens.replication.evidence.proofs import constructs
from truncens.replication.evidence.proofs.assumptions import (
    require_every_index,
    require_no_unstated_assumption,
)
from truncens.replication.evidence.proofs.exact_values import ExactEvaluator
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.polynomials import is_zero
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, NOT_ZERO, POSITIVE, Fact, Signs

# The models in which to prove each equation of a paper, by its label.
Proofs = Mapping[str, Sequence[Model]]


class Proved(TypedDict):
    """What the book says about a proof."""

    method: str
    facts: list[str]  # the standard results on which it rests
    only: str  # if it covers a part of what the paper claims, that part


def prove(formulas: Formulas, label: str, models: Sequence[Model], lines: list[Line]) -> Proved:
    """Return an account of the proof of `lines` on an equation's domain, or raise `ProofError`."""
    domain = Domain(formulas, formulas.entries[label])
    if not domain.is_stated():
        raise ProofError("a proof needs a `domain`")
    constructs.require_simple_ranges(domain)
    require_every_index(domain, models)
    for model in models:
        _prove_in_model(formulas, label, domain, model, lines)

    standard_results = [result for model in models for result in model.standard_results]
    return {
        "method": models[0].method,
        "facts": list(dict.fromkeys(standard_results)),  # each once, in order
        "only": models[0].only,
    }


def _prove_in_model(
    formulas: Formulas, label: str, domain: Domain, model: Model, lines: list[Line]
) -> None:
    """Refuse the lines unless each side equals the next, in one model."""
    uses = formulas.entries[label].get("uses", [])
    signs = _signs_on(domain, model, _scope(formulas, label, model, corrected))
    evaluator = ExactEvaluator(model, formulas.defining_lines(*uses, chosen=corrected), signs)
    for number, line in enumerate(lines, 1):
        if set(line.relations) != {"="}:
            raise ProofError(f"its proof fails: line {number} is no equality")
        for left, right in pairwise(map(evaluator.value, line.sides)):
            symbols_used = evaluator.symbols_read
            constructs.require_listed_symbols(symbols_used)
            require_no_unstated_assumption(model, domain, signs, symbols_used, evaluator.names_read)
            if not _are_equal(left, right, model, signs):
                raise ProofError(f"its proof, by {model.method}, fails at line {number}")


def prove_difference(formulas: Formulas, label: str, models: Sequence[Model]) -> None:
    """Refuse an entry unless its printed right side is the corrected one plus its `difference`.

    The printed form may divide by zero on the domain, so its steps are not checked as a proof's
    are. The difference is proved wherever that form has a value.
    """
    entry = formulas.entries[label]
    line = entry["difference"].get("line", 0)
    difference = compile_expression(formulas.parse_expression(entry["difference"]["is"]))
    domain = Domain(formulas, entry)
    for model in models:
        printed_scope = _scope(formulas, label, model, as_printed)
        corrected_scope = _scope(formulas, label, model, corrected)
        printed = printed_scope.value(formulas.sides(label, as_printed, line)[-1])
        right = corrected_scope.value(formulas.sides(label, corrected, line)[-1])
        expected = right + corrected_scope.value(difference)
        signs = _signs_on(domain, model, corrected_scope)
        if not _are_equal(S(printed), S(expected), model, signs):
            raise ProofError("its printed and corrected forms do not differ by its `difference`")


def _are_equal(left: Expr, right: Expr, model: Model, signs: Signs) -> bool:
    """Return True if the model's method shows two values to be equal."""
    return all(is_zero(expression) for expression in model.must_vanish(left, right, signs))


def _scope(formulas: Formulas, label: str, model: Model, chosen: CorrectionChoice) -> Scope:
    """Return the model's meanings, with the definitions that an equation uses, and no checks."""
    uses = formulas.entries[label].get("uses", [])
    return Scope({}, formulas.definitions(*uses, chosen=chosen), model)


def _signs_on(domain: Domain, model: Model, scope: Scope) -> Signs:
    """Return the domain's inequalities as facts about the model's symbols."""
    facts = []
    for comparison in domain.comparisons():
        if comparison.relation in ("=", "~"):
            continue
        try:
            left = S(scope.value(compile_expression(comparison.left)))
            right = S(scope.value(compile_expression(comparison.right)))
        except UnboundError:  # the model has no such symbol, and so needs no such fact
            continue
        match comparison.relation:
            case ">":
                facts.append(Fact(left - right, POSITIVE))
            case ">=":
                facts.append(Fact(left - right, NOT_NEGATIVE))
            case "<":
                facts.append(Fact(right - left, POSITIVE))
            case "<=":
                facts.append(Fact(right - left, NOT_NEGATIVE))
            case "!=":
                facts.append(Fact(left - right, NOT_ZERO))
    return Signs(tuple(facts), model.apply_assumptions)
