"""Checks that a proof covers the whole of an equation's domain, and assumes nothing beyond it.

A model can assume something without any step of the proof showing it. Its symbols may be declared
whole or positive, which SymPy then uses to simplify. It may give a symbol a fixed value, or apply
an equation. And it may reach only some values of an index. There is a check here for each.
"""

from collections.abc import Sequence
from inspect import getattr_static
from itertools import combinations_with_replacement

import numpy as np
from numpy.typing import NDArray
from sympy import Expr, S, Symbol, linear_eq_to_matrix

from truncens.replication.evidence.domain import Domain, IndexValues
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

    Only small values are listed, since that is where the ranges have their edges.
    """
    wanted = domain.small_indices(given={})
    if not wanted.names:
        return
    reached = np.zeros(len(wanted.rows), bool)
    for model in models:
        reached |= _reached_by(model, wanted)
    if not reached.all():
        missed = wanted.row(np.flatnonzero(~reached)[0])
        raise ProofError(f"its proof does not cover {missed}, which is in its domain")


def _reached_by(model: Model, wanted: IndexValues) -> NDArray[np.bool_]:
    """Return whether the model can give the indices each row of values.

    The indices are linear in the model's free numbers. We solve for those by least squares, and
    round them. A row is reached if the rounded numbers give it exactly, and lie in their ranges.
    """
    indices = [S(getattr(model, name)) for name in wanted.names]
    free = sorted(_symbols_in(indices), key=str)
    if not free:
        return (wanted.rows == np.array(indices, float)).all(axis=1)

    matrix, right_side = linear_eq_to_matrix(indices, free)  # indices = matrix @ free − right_side
    slopes = np.array(matrix, float)
    targets = wanted.rows + np.array(right_side, float).T
    solutions = (targets @ np.linalg.pinv(slopes).T).round()
    is_exact = (solutions @ slopes.T == targets).all(axis=1)
    is_in_range = (solutions >= [_least_value(symbol) for symbol in free]).all(axis=1)
    return is_exact & is_in_range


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

    `symbols_used` are the model's symbols in the values of the two sides. `names_read` are the
    paper's names whose meanings were looked up to find those values. A symbol that SymPy has
    already cancelled from both sides is not among `symbols_used`, and so is not checked.
    """
    unstated = [
        *_unstated_whole_numbers(model, domain, symbols_used),
        *_unstated_signs(model, domain, signs, symbols_used),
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


def _unstated_signs(
    model: Model, domain: Domain, signs: Signs, symbols_used: set[Symbol]
) -> list[str]:
    """Return the names that the model takes to be positive, or not negative, without warrant.

    With a positive sigma, sqrt(sigma**2) = sigma would be proved for the domain sigma != 0.
    """
    unstated = []
    for name in _unrestricted_names(domain):
        meaning = getattr_static(model, name, None)  # which does not compute a property
        is_real_symbol = isinstance(meaning, Symbol) and not meaning.is_integer
        is_signed = is_real_symbol and meaning in symbols_used and meaning.is_nonnegative
        if is_signed and not _sign_is_stated(meaning, signs):
            unstated.append(name)
    return unstated


def _sign_is_stated(symbol: Symbol, signs: Signs) -> bool:
    """Return whether one inequality, or the sum of two, gives a symbol the sign that it carries.

    In 0 <= Q1 < P1, it takes both to make P1 positive. `Signs.shows` would be no test here, since
    it believes the symbol.
    """
    carried = POSITIVE if symbol.is_positive else NOT_NEGATIVE
    single = [fact for fact in signs.facts if fact.is_inequality()]
    paired = [add_inequalities(*pair) for pair in combinations_with_replacement(single, 2)]
    return any(fact.expression == symbol and fact.signs <= carried for fact in single + paired)


def _unstated_values(model: Model, domain: Domain, names_read: set[str]) -> list[str]:
    """Return the names that the model was given as a Python `int`, and the domain leaves free.

    With Model(nu=0), lam + nu*x = lam would be proved for every nu. A zero counts even if the text
    never reads it, because it removes terms from the meanings of other symbols.
    """
    unstated = []
    for name in _unrestricted_names(domain):
        value = vars(model).get(name)
        if type(value) is int and (value == 0 or name in names_read):
            unstated.append(name)
    return unstated


def _unstated_equations(model: Model, domain: Domain) -> list[str]:
    """Return the condition that the model `assumes`, if the domain does not have those words.

    By the likelihood equations, mu = xbar would be proved for every mu, and not just the estimate.
    """
    is_stated = any(model.assumes in condition for condition in domain.in_words)
    if model.assumes and not is_stated:
        return [model.assumes]
    return []


def _unrestricted_names(domain: Domain) -> list[str]:
    """Return the paper's names, except for the indices and those that the domain fixes with `=`."""
    fixed = [str(line.sides[0]) for line in domain.conditions if line.relations == ("=",)]
    return [name for name in domain.notation if name not in domain.whole and name not in fixed]
