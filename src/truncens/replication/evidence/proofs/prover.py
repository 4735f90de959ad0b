"""Proves an equation's lines from their text, on the whole of its domain and assuming no more."""

from collections.abc import Mapping, Sequence
from inspect import getattr_static
from itertools import pairwise
from typing import Any, TypedDict

import numpy as np
from sympy import Add, Basic, Expr, Mul, S, Symbol, linear_eq_to_matrix, sympify

from truncens.replication.evidence.domain import Domain
from truncens.replication.evidence.evaluation import Scope, UnboundError, compiled
from truncens.replication.evidence.formula_text import RANGING, Line, parse
from truncens.replication.evidence.formulas import Formulas, as_printed, corrected
from truncens.replication.evidence.proofs.algebra import ProofError, is_zero
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, NOT_ZERO, POSITIVE, Signs

Proofs = Mapping[str, Sequence[Model]]
_FACTS = {">": (1, POSITIVE), ">=": (1, NOT_NEGATIVE), "!=": (1, NOT_ZERO)}
_FACTS |= {"<": (-1, POSITIVE), "<=": (-1, NOT_NEGATIVE)}


class Proved(TypedDict):
    method: str
    facts: list[str]
    only: str


def prove(formulas: Formulas, label: str, models: Sequence[Model], lines: list[Line]) -> Proved:
    domain = Domain(formulas, formulas.entries[label])
    _require_every_index(domain, models)
    for model in models:
        reader = Reader(formulas, label, model, domain)
        for number, (sides, relations) in enumerate(lines, 1):
            if {*relations} != {"="}:
                raise ProofError(f"its proof fails: line {number} is no equality")
            for left, right in pairwise(map(reader.value, sides)):
                reader.require_no_other_assumption(left.free_symbols | right.free_symbols)
                if not all(map(is_zero, model.must_vanish(left, right, reader.signs))):
                    raise ProofError(f"its proof, by {model.method}, fails at line {number}")
    facts = dict.fromkeys(fact for model in models for fact in model.facts)
    return {"method": models[0].method, "facts": list(facts), "only": models[0].only}


def prove_difference(formulas: Formulas, label: str, models: Sequence[Model]) -> None:
    """That the printed right side exceeds the corrected one by what the entry says.

    The printed form may divide by zero on the domain. The difference holds where it does not.
    """
    difference = formulas.entries[label]["difference"]
    line, stated = difference.get("line", 0), parse(difference["is"], formulas.arities)
    uses = formulas.entries[label].get("uses", [])
    domain = Domain(formulas, formulas.entries[label])
    for model in models:
        old, new = (
            Scope({}, formulas.definitions(*uses, chosen=form), model)
            for form in (as_printed, corrected)
        )
        printed = old.value(formulas.sides(label, as_printed, line)[-1])
        right = new.value(formulas.sides(label, corrected, line)[-1]) + new.value(compiled(stated))
        signs = Reader(formulas, label, model, domain).signs
        if not all(map(is_zero, model.must_vanish(S(printed), S(right), signs))):
            raise ProofError("its printed and corrected forms do not differ by its `difference`")


def _require_every_index(domain: Domain, models: Sequence[Model]) -> None:
    """A model writes indices in free whole numbers, as r = 2 + a. Some model must reach each."""
    if not domain:
        raise ProofError("a proof needs a `domain`")
    names, wanted = domain.indices({})
    reached = np.full(len(wanted), not names)
    for model in models if names else ():
        meanings = [S(getattr(model, name)) for name in names]
        free = sorted(set().union(*(e.free_symbols for e in meanings)), key=str)
        slopes, offsets = np.zeros((len(names), 0)), np.array(meanings, object)
        if free:
            slopes, offsets = (np.array(x, float) for x in linear_eq_to_matrix(meanings, free))
        gaps = wanted + (offsets.T if free else -offsets.astype(float))
        values = (gaps @ np.linalg.pinv(slopes).T).round()
        least = [1 if x.is_positive else 0 if x.is_nonnegative else -np.inf for x in free]
        reached |= (values @ slopes.T == gaps).all(axis=1) & (values >= least).all(axis=1)
    if not reached.all():
        missed = dict(zip(names, wanted[~reached][0].tolist(), strict=True))
        raise ProofError(f"its proof does not cover {missed}, which is in its domain")


class Reader:
    """Gives a text its exact value in a model. Each step must be real on all of the domain."""

    def __init__(self, formulas: Formulas, label: str, model: Model, domain: Domain) -> None:
        self.model, self.domain, self.names = model, domain, formulas.notation
        self.read: set[str] = set()
        uses = formulas.entries[label].get("uses", [])
        self.defined = formulas.defining_lines(*uses, chosen=corrected)
        scope, facts = Scope({}, formulas.definitions(*uses, chosen=corrected), model), []
        for sides, relations in domain.conditions:
            for pair, relation in zip(pairwise(sides), relations, strict=True):
                if relation in _FACTS:
                    try:
                        left, right = (S(scope.value(compiled(side))) for side in pair)
                    except UnboundError:  # the model has no such symbol, and so needs no such fact
                        continue
                    facts.append((_FACTS[relation][0] * (left - right), _FACTS[relation][1]))
        self.signs = Signs(facts, model.reduce)

    def require_no_other_assumption(self, used: set[Symbol]) -> None:
        """The model's symbols carry signs, and it may fix values or assume equations."""
        model, domain = self.model, self.domain
        facts = [fact for fact in self.signs.facts if fact[1] <= NOT_NEGATIVE]
        stated = [*facts, *((f + g, s & t) for f, s in facts for g, t in facts)]
        fixed = [str(sides[0]) for sides, relations in domain.conditions if relations == ("=",)]
        indices = {x for name in domain.whole for x in S(getattr(model, name)).free_symbols}
        free = {x for x in used - {*indices, *model.places} if not x.name.startswith("_")}
        unstated: list[object] = [x for x in free if x.is_integer]
        for name in self.names.keys() - {*domain.whole, *fixed}:
            meaning = getattr_static(model, name, None)
            if isinstance(meaning, Symbol) and meaning in used and not meaning.is_integer:
                needed = POSITIVE if meaning.is_positive else NOT_NEGATIVE
                if meaning.is_nonnegative and not any(
                    f == meaning and s <= needed for f, s in stated
                ):
                    unstated.append(name)
            elif type(own := vars(model).get(name)) is int and (own == 0 or name in self.read):
                unstated.append(name)
        if model.assumes and not any(model.assumes in words for words in domain.in_words):
            unstated.append(model.assumes)
        if unstated:
            raise ProofError(f"its proof assumes more than its domain says, about {unstated}")

    def value(self, node: Basic, local: Mapping[str, Any] | None = None) -> Expr:
        local = local or {}
        if node.is_Integer:
            return node
        if node.is_Add or node.is_Mul or node.is_Pow:
            parts = [self.value(part, local) for part in node.args]
            return (
                self._power(node, *parts) if node.is_Pow else (Add if node.is_Add else Mul)(*parts)
            )
        if node.name in RANGING:
            return self._ranging(node, local)
        if node.name == "Derivative":
            return self.model.Derivative(*(part.name for part in node.args))
        if node.is_Symbol and node.name in local:
            return local[node.name]
        arguments = [self.value(part, local) for part in node.args]
        if node.name in self.defined:
            parameters, body = self.defined[node.name]
            return self.value(body, dict(zip(parameters, arguments, strict=True)))
        if (meaning := getattr(self.model, node.name, None)) is None:
            raise ProofError(f"{node.name} has no meaning in its proof")
        self.read.add(node.name)
        if not node.is_Symbol:
            self.model.check_call(node.name, arguments, self.signs)
            meaning = meaning(*arguments)
        return sympify(meaning, strict=True)

    def _power(self, node: Basic, base: Expr, exponent: Expr) -> Expr:
        if not exponent.is_integer:
            self.signs.require(base, POSITIVE, f"the base of {node}")
        elif not self.signs.is_within(exponent, NOT_NEGATIVE):
            self.signs.require(base, NOT_ZERO, f"the divisor {node.args[0]}")
        return base**exponent

    def _ranging(self, node: Basic, local: Mapping[str, Any]) -> Expr:
        body, (variable, *limits) = node.args
        start, end = (self.value(limit, local) for limit in limits)
        if node.name != "Integral":
            if not (start.is_integer and end.is_integer):
                raise ProofError("a sum's limits must be whole")
            terms = end - start + 1 - self.model.fewest_terms
            self.signs.require(terms, NOT_NEGATIVE, f"the length of the sum over {variable}")
        elif (start.is_infinite or end.is_infinite) and not self.model.integrates_tails:
            raise ProofError("an integral to infinity may not converge")
        is_ordered = node.name != "Integral" or self.signs.is_within(end - start, NOT_NEGATIVE)

        def term(at: Any) -> Expr:
            with self.signs.between(
                start if is_ordered else -S.Infinity, at, end if is_ordered else S.Infinity
            ):
                found = self.value(body, {**local, variable.name: S(at)})
                if node.name == "Product":
                    self.signs.require(found, POSITIVE, "each factor of a product")
                return found

        start_and_end = (int(x) if x.is_Integer else x for x in (start, end))
        return S(getattr(self.model, node.name)(term, *start_and_end))
