"""Checks that a proof covers the whole of an equation's domain, and assumes nothing beyond it.

A model can assume something without any step of the proof showing it. Its symbols may be declared
whole or positive, which SymPy then uses to simplify. It may give a symbol a fixed value, or apply
an equation. And it may reach only some values of an index. There is a check here for each.
"""

from collections.abc import Sequence
from inspect import getattr_static
from itertools import combinations_with_replacement
from numbers import Number

import numpy as np
from numpy.typing import NDArray
from sympy import Expr, S, Symbol, linear_eq_to_matrix

from truncens.replication.evidence.domain import Domain, IndexValues, largest_listed
from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.atoms import is_bound_variable
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.signs import (
    NOT_NEGATIVE,
    POSITIVE,
    Signs,
    add_inequalities,
)


def require_every_index(domain: Domain, models: Sequence[Model]) -> None:
    """Refuse models that between them leave out some of the domain's values of the indices.

    A model writes the indices in terms of free whole numbers, such as r = 2 + a with a ≥ 0. Without
    this check, that model would prove a recurrence for 1 <= r that is false at r = 1.

    Only small values are listed. That is enough only if each range, and each model, has its edge
    well within the list, so we refuse any that does not.
    """
    wanted = domain.small_indices(given={})
    if not wanted.names:
        return
    _require_room_in_list(wanted)
    reached = np.zeros(len(wanted.rows), bool)
    for model in models:
        reached |= _reached_by(model, wanted)
    if not reached.all():
        missed = wanted.row(np.flatnonzero(~reached)[0])
        raise ProofError(f"its proof does not cover {missed}, which is in its domain")


def _require_room_in_list(wanted: IndexValues) -> None:
    """Refuse a domain that starts at the end of the list, or beyond it.

    Small steps can add up, as in r >= 5 and n >= r + 4. Any model would cover that empty list.
    """
    has_room = (wanted.rows < largest_listed(len(wanted.names))).all(axis=1)
    if not has_room.any():
        raise ProofError("the prover does not handle a domain whose indices start so high")


def _reached_by(model: Model, wanted: IndexValues) -> NDArray[np.bool_]:
    """Return whether the model can give the indices each row of values.

    The indices are linear in the model's free numbers. We solve for those by least squares, and
    round them. A row is reached if the rounded numbers give it exactly, and lie in their ranges.
    """
    indices = [S(getattr(model, name)) for name in wanted.names]
    free = sorted(_symbols_in(indices), key=str)
    _require_simple_indices(indices)
    if not free:
        return (wanted.rows == np.array(indices, float)).all(axis=1)

    matrix, right_side = linear_eq_to_matrix(indices, free)  # indices = matrix @ free − right_side
    slopes = np.array(matrix, float)
    targets = wanted.rows + np.array(right_side, float).T
    solutions = (targets @ np.linalg.pinv(slopes).T).round()
    is_exact = (solutions @ slopes.T == targets).all(axis=1)
    is_in_range = (solutions >= [_least_value(symbol) for symbol in free]).all(axis=1)
    return is_exact & is_in_range


def _require_simple_indices(indices: list[Expr]) -> None:
    """Refuse a model unless each index is a small number plus some of its free numbers.

    The last value in the list is then reached through a free number, which can go on growing.
    Otherwise n = 8 − a would cover every n >= 1 that is listed.
    """
    for index in indices:
        offset, free_numbers = index.as_coeff_add()
        is_small = offset.is_Integer and 0 <= offset < largest_listed(len(indices))
        if not (is_small and all(term.is_Symbol for term in free_numbers)):
            raise ProofError(f"the prover does not handle an index that is written as {index}")


def _least_value(whole_number: Symbol) -> float:
    if whole_number.is_positive:
        return 1
    if whole_number.is_nonnegative:
        return 0
    return -np.inf


def _symbols_in(expressions: list[Expr]) -> set[Symbol]:
    return set().union(*(expression.free_symbols for expression in expressions))


def require_no_unstated_assumption(
    model: Model, domain: Domain, signs: Signs, symbols_used: set[Symbol], names_read: set[str]
) -> None:
    """Refuse a model that assumes anything that the domain does not state.

    `names_read` are the paper's names whose meanings were looked up, and `symbols_used` are the
    model's symbols in those meanings.
    """
    unstated = [
        *_unstated_whole_numbers(model, domain, symbols_used),
        *_unstated_signs(signs, symbols_used - set(model.signed_by_definition)),
        *_unstated_values(model, domain, names_read),
        *_unstated_equations(model, domain),
    ]
    if unstated:
        raise ProofError(f"its proof assumes more than its domain says, about {unstated}")


def _unstated_whole_numbers(
    model: Model, domain: Domain, symbols_used: set[Symbol]
) -> list[Symbol]:
    """Return the symbols that the model takes to be whole numbers, and the domain does not.

    With a whole n, Sum(1, (i, 1, n)) = n would be proved for a domain that allows n = 3/2.
    """
    allowed = _symbols_in([S(getattr(model, name)) for name in domain.whole])
    allowed.update(model.generic_indices)
    return [
        symbol
        for symbol in symbols_used - allowed
        if symbol.is_integer and not is_bound_variable(symbol)
    ]


def _unstated_signs(signs: Signs, symbols_used: set[Symbol]) -> list[Symbol]:
    """Return the symbols that the model takes to be positive, or not negative, without warrant.

    With a positive sigma, sqrt(sigma**2) = sigma would be proved for the domain sigma != 0. The
    sign of a whole number is left to `require_every_index`.
    """
    return [
        symbol
        for symbol in symbols_used
        if symbol.is_nonnegative and not symbol.is_integer and not _sign_is_stated(symbol, signs)
    ]


def _sign_is_stated(symbol: Symbol, signs: Signs) -> bool:
    """Return whether one inequality, or the sum of two, gives a symbol the sign that it carries.

    In 0 <= Q1 < P1, it takes both to make P1 positive. The inequality may be in other units, as
    σs > 0 is if σ > 0. `Signs.shows` would be no test here, since it believes the symbol.
    """
    carried = POSITIVE if symbol.is_positive else NOT_NEGATIVE
    single = [fact for fact in signs.facts if fact.is_inequality()]
    paired = [add_inequalities(*pair) for pair in combinations_with_replacement(single, 2)]
    inequalities = [fact for fact in single + paired if fact.signs <= carried]
    positive = [fact.expression for fact in single if fact.signs == POSITIVE]
    scales = [S.One, *(expression for expression in positive if expression.is_Symbol)]
    return any(fact.expression == scale * symbol for fact in inequalities for scale in scales)


def _unstated_values(model: Model, domain: Domain, names_read: set[str]) -> list[str]:
    """Return the names that the model makes a number, unless the domain gives them that number.

    With Model(nu=0), lam + nu*x = lam would be proved for every nu. A number counts even if the
    text never reads it, because it enters the meanings of other symbols.
    """
    stated = _stated_values(domain)
    unstated = []
    for name in domain.notation:
        if name in domain.whole or name in model.constants:
            continue
        if name in names_read:
            meaning = getattr(model, name)
        elif name in model.subscripts:
            continue
        else:
            meaning = getattr_static(model, name, None)  # which does not compute a property
        if _is_number(meaning) and stated.get(name) != S(meaning):
            unstated.append(name)
    return unstated


def _is_number(meaning: object) -> bool:
    """Return whether a meaning is a number, of Python's or of SymPy's."""
    if isinstance(meaning, Expr):
        return bool(meaning.is_number)
    return isinstance(meaning, Number)


def _stated_values(domain: Domain) -> dict[str, Expr]:
    """Return the value of each name that the domain fixes at a whole number, as in nu = 0."""
    return {
        left.name: right
        for left, relation, right in domain.comparisons()
        if relation == "=" and left.is_Symbol and right.is_Integer
    }


def _unstated_equations(model: Model, domain: Domain) -> list[str]:
    """Return the condition that the model `assumes`, if the domain does not have those words.

    By the likelihood equations, mu = xbar would be proved for every mu, and not just the estimate.
    """
    is_stated = any(model.assumes in condition for condition in domain.in_words)
    if model.assumes and not is_stated:
        return [model.assumes]
    return []
