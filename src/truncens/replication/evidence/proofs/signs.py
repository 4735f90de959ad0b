"""The signs that an expression can take on a domain. In any doubt, it can take all three."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from itertools import combinations, product

from sympy import Add, Expr, S, exp

from truncens.replication.evidence.proofs.algebra import ProofError, Root, factors, normal

Set = frozenset[int]
POSITIVE, NEGATIVE, NOT_NEGATIVE = Set({1}), Set({-1}), Set({0, 1})
NOT_ZERO, ANY = Set({-1, 1}), Set({-1, 0, 1})


def _times(one: Set, other: Set) -> Set:
    return Set(a * b for a, b in product(one, other))


class Signs:
    """`facts` are what the domain says. `reduce` applies any equations that it assumes."""

    def __init__(self, facts: list[tuple[Expr, Set]], reduce: Callable[[Expr], Expr]) -> None:
        self.facts, self.reduce = facts, reduce

    def require(self, e: Expr, allowed: Set, what: str) -> None:
        if not self.is_within(S(e), allowed):
            sign = {POSITIVE: "positive", NOT_NEGATIVE: "zero or more", NOT_ZERO: "other than zero"}
            raise ProofError(f"its domain does not show that {what} is {sign[allowed]}")

    def is_within(self, e: Expr, allowed: Set) -> bool:
        return _is_within(e, allowed, tuple(self.facts), self.reduce)

    @contextmanager
    def between(self, start: Expr, variable: Expr, end: Expr) -> Iterator[None]:
        """For the variable of a sum or an integral."""
        before, gaps = self.facts, (S(variable - start), S(end - variable))
        self.facts = before + [(gap, NOT_NEGATIVE) for gap in gaps if not gap.is_infinite]
        try:
            yield
        finally:
            self.facts = before

    def _of(self, e: Expr) -> Set:
        if e.func is exp or e.is_positive:
            return POSITIVE
        found = NEGATIVE if e.is_negative else NOT_NEGATIVE if e.is_nonnegative else ANY
        for fact, signs in self.facts:
            found &= signs if e == fact else ANY
        if e.is_Mul:
            whole = POSITIVE
            for factor in e.args:
                whole = _times(whole, self._of(factor))
            return found & whole
        if e.is_Pow:
            base = self._of(e.base)
            if not e.exp.is_integer and self.is_within(e.base, POSITIVE):
                return POSITIVE
            if base == POSITIVE or (e.exp.is_Integer and e.exp.is_odd):
                return found & base
            if e.exp.is_even and e.exp.is_nonzero:
                return found & Set(map(abs, base))
            return found & (ANY if 0 in base else NOT_ZERO)
        return found & _above(e, tuple(self.facts)) if e.is_Add and len(found) > 1 else found

    def _by_factors(self, e: Expr, allowed: Set) -> Set:
        """A fact that is not zero settles each of its factors, and the sign of what is unknown."""
        own = _irreducible(self.reduce(e))
        known = {factor: self._of_factor(factor) for factor in own}
        for fact, signs in (facts := [fact for fact in self.facts if 0 not in fact[1]]):
            if _product(own, known) <= allowed:
                break
            theirs = _irreducible(self.reduce(fact))
            facts += [(root.args[0], POSITIVE) for root in theirs if root.func is Root]
            known |= {f: (known.get(f) or self._of_factor(f)) - {0} for f in theirs}
            doubtful = [f for f, power in theirs.items() if power % 2 and len(known[f]) > 1]
            if len(doubtful) == 1:
                known[doubtful[0]] = _times(signs, _product(theirs | {doubtful[0]: 2}, known))
        return _product(own, known)

    def _of_factor(self, factor: Expr) -> Set:
        if factor.func is Root:  # whose square may be zero
            return POSITIVE if self._of(factor.args[0]) == POSITIVE else NOT_NEGATIVE
        return self._of(factor) & _times(NEGATIVE, self._of(-factor))


@cache
def _is_within(
    e: Expr, allowed: Set, facts: tuple[tuple[Expr, Set], ...], reduce: Callable[[Expr], Expr]
) -> bool:
    signs = Signs(list(facts), reduce)
    return signs._of(e) <= allowed or signs._by_factors(e, allowed) <= allowed


@cache
def _above(e: Expr, facts: tuple[tuple[Expr, Set], ...]) -> Set:
    """A linear sum that exceeds one fact, or two together, has their sign."""
    found = ANY
    if _is_linear(e):
        near = [(f, s) for f, s in facts if s <= NOT_NEGATIVE and f.is_Add and _is_linear(f)]
        for fact, signs in near + [(f + g, s & t) for (f, s), (g, t) in combinations(near, 2)]:
            if fact.has(*e.free_symbols) and (rest := e - fact).is_nonnegative:
                found &= POSITIVE if rest.is_positive else signs
    return found


@cache
def _irreducible(e: Expr) -> dict[Expr, int]:
    """Its factors and their powers, each written in the one of its two signs."""
    powers = Counter[Expr]()
    for factor, power in factors(normal(e)):
        if factor.is_Add and factor.could_extract_minus_sign():
            factor, powers[S.NegativeOne] = -factor, powers[S.NegativeOne] + power
        powers[factor] += power
    return dict(powers)


def _product(powers: dict[Expr, int], known: dict[Expr, Set]) -> Set:
    whole = POSITIVE
    for factor, power in powers.items():
        whole = _times(whole, known[factor] if power % 2 else Set(map(abs, known[factor])))
    return whole


def _is_linear(e: Expr) -> bool:
    return all(term.as_coeff_Mul()[1].is_Atom for term in Add.make_args(e))
