"""Proves Saran and Pushkarna's equations, for every sample size, rank and power.

This module says in which models each equation is proved. The models are in `models`.

A range of ranks is covered by writing them in terms of free whole numbers, which may be 0, 1, 2 and
so on. For example, r = 2 + below and n = r + 1 + above cover the range 2 ≤ r ≤ n − 1. The prover
checks that an equation's models cover the whole of its domain.
"""

from typing import NamedTuple

from sympy import S

from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.prover import Proofs
from truncens.replication.evidence.proofs.record import ProofOutcome, prove_all
from truncens.replication.papers.saran_pushkarna.guard_cases import cases
from truncens.replication.papers.saran_pushkarna.models.closed_forms import (
    ClosedForm,
    DistributionFunction,
    Expansion,
    Law,
    Minimum,
    TermByTerm,
)
from truncens.replication.papers.saran_pushkarna.models.recurrences import (
    RankDistribution,
    Recurrence,
    Steps,
    Untruncated,
)
from truncens.replication.papers.saran_pushkarna.models.symbols import (
    Exact,
    above,
    b,
    below,
    between,
    i,
    j,
    k,
    x,
)


class Rank(NamedTuple):
    """A range of values of a rank r in a sample of n."""

    r: Exact
    n: Exact


class Pair(NamedTuple):
    """A range of values of two ranks, r < s, in a sample of n."""

    r: Exact
    s: Exact
    n: Exact


ANY_RANK = Rank(r=1 + below, n=1 + below + above)  # 1 ≤ r ≤ n
NOT_GREATEST = Rank(r=1 + below, n=2 + below + above)  # 1 ≤ r < n
ONLY = Rank(r=1, n=1)
LEAST = Rank(r=1, n=2 + above)  # 1 = r < n
MIDDLE = Rank(r=2 + below, n=3 + below + above)  # 1 < r < n
GREATEST = Rank(r=2 + below, n=2 + below)  # 1 < r = n


def _pair(r: Exact, ranks_between: Exact, ranks_above: Exact) -> Pair:
    """Return the pair with so many ranks between r and s, and so many above s."""
    s = r + 1 + ranks_between
    return Pair(r, s, n=s + ranks_above)


ANY_PAIR = _pair(1 + below, between, above)  # 1 ≤ r < s ≤ n
ANY_PAIR_NOT_LEAST = _pair(2 + below, between, above)  # 1 < r
# Adjacent ranks, s = r + 1.
ADJACENT_NOT_GREATEST = _pair(1 + below, 0, 1 + above)  # s < n
ADJACENT_GREATEST = _pair(1 + below, 0, 0)  # s = n
ADJACENT_LEAST = _pair(1, 0, above)  # r = 1
ADJACENT_NOT_LEAST = _pair(2 + below, 0, above)  # 1 < r
# Ranks apart, s ≥ r + 2.
APART_NOT_GREATEST = _pair(1 + below, 1 + between, 1 + above)  # s < n
APART_GREATEST = _pair(1 + below, 1 + between, 0)  # s = n
APART_LEAST = _pair(1, 1 + between, above)  # r = 1
APART_NOT_LEAST = _pair(2 + below, 1 + between, above)  # 1 < r

# The values of integrals from Q1 to P1.
CLOSED_FORMS = (
    *("3.2", "3.3"),
    *("5.6", "5.7", "5.8", "5.9", "5.10", "5.11", "5.12", "5.13", "5.14"),
    *("J1 by parts", "G1 in steps"),
)


def _single(rank: Rank, model: type[Recurrence] = Recurrence, **meanings: object) -> Model:
    """Return the model for a recurrence of single moments. Its pivot has the lowest power."""
    return model(**rank._asdict(), pivot=(*rank, k), **meanings)


def _rayleigh(rank: Rank) -> Model:
    """Return the model for one of (2.7) to (2.10). There λ = 0, and k is the highest power."""
    return _single(rank, lam=0, k=k + 2)


def _second_power(pair: Pair, model: type[Recurrence] = Recurrence, **meanings: object) -> Model:
    """Return the model for a recurrence that raises the power of the later rank, s."""
    return model(**pair._asdict(), pivot=(*pair, i, j), **meanings)


def _first_power(pair: Pair) -> Model:
    """Return the model for a recurrence that raises the power of the earlier rank, r."""
    return Recurrence(**pair._asdict(), pivot=(*pair, i, j), later_rank_is_inner=False)


def proofs(formulas: Formulas) -> Proofs:
    """Return the models in which to prove each equation, by its label."""
    from_x = ClosedForm(start=x)  # for an integral from x to P1
    return {
        # The distribution.
        "1.2": [ClosedForm(limit=x, start=S.Zero)],
        "1.4": [DistributionFunction()],
        "1.5": [Law()],
        "1.6": [Law()],
        "1.7": [Law()],
        "1.8": [Law()],
        # Recurrences for single moments.
        "2.2": [_single(ONLY)],
        "2.3": [_single(LEAST)],
        "2.4": [_single(MIDDLE)],
        "2.5": [Steps(**ANY_RANK._asdict(), method="substitution")],
        "E(a, b) by parts": [Steps(r=2 + below, b=1 + b, is_by_parts=True)],
        "2.6": [_single(GREATEST)],
        "Remark 2.1": [_single(MIDDLE, Untruncated, only="for (2.4)")],
        "Remark 2.2": [_single(MIDDLE, nu=0, only="for (2.4)")],
        "2.7": [_rayleigh(ONLY)],
        "2.8": [_rayleigh(LEAST)],
        "2.9": [_rayleigh(MIDDLE)],
        "2.10": [_rayleigh(GREATEST)],
        "stable recurrence": [_single(rank) for rank in (ONLY, LEAST, MIDDLE, GREATEST)],
        # Recurrences for product moments.
        "4.2": [_second_power(ADJACENT_NOT_GREATEST)],
        "4.3": [_second_power(APART_NOT_GREATEST)],
        "4.5": [Steps(**ANY_PAIR._asdict(), method="substitution")],
        "K(a, b) for adjacent ranks": [Steps(**ADJACENT_NOT_GREATEST._asdict(), is_by_parts=True)],
        "K(a, b) by parts": [Steps(**APART_NOT_GREATEST._asdict(), is_by_parts=True)],
        "4.6": [_second_power(ADJACENT_GREATEST), _second_power(APART_GREATEST)],
        "4.7": [_first_power(ADJACENT_LEAST)],
        "4.8": [_first_power(ADJACENT_NOT_LEAST)],
        "4.10": [_first_power(APART_LEAST), _first_power(APART_NOT_LEAST)],
        "Remark 4.1": [_second_power(APART_NOT_GREATEST, Untruncated, only="for (4.3)")],
        "Remark 4.2": [_second_power(APART_NOT_GREATEST, nu=0, only="for (4.3)")],
        "Remark 4.3": [_second_power(APART_NOT_GREATEST, lam=0, only="for (4.3)")],
        # The means and products from which the recurrences start.
        "3.1": [Expansion(n=1 + below)],
        "means from maxima": [Expansion(**ANY_RANK._asdict())],
        "5.2": [Expansion(**NOT_GREATEST._asdict())],
        "5.3": [from_x],
        "5.4": [from_x],
        "I1 in closed form": [from_x],
        "5.5": [TermByTerm(formulas, **NOT_GREATEST._asdict())],
        **{label: [ClosedForm()] for label in CLOSED_FORMS},
        "5.15": [Recurrence(**ANY_PAIR_NOT_LEAST._asdict(), method="substitution")],
        # Percentage points.
        "6.1": [RankDistribution(**ANY_RANK._asdict())],
        "percentage point of the minimum": [Minimum()],
        "constants of section 6": [Minimum()],
    }


def run(equations: Entries, symbols: Symbols) -> dict[str, dict[str, ProofOutcome]]:
    """Return the outcome of each proof."""
    formulas = Formulas("saran_pushkarna", equations, symbols)
    models = proofs(formulas)
    return {"record": prove_all(formulas, models, cases(list(models)))}
