"""What a domain implies about the sign of an expression.

We find a set that holds every sign, of −1, 0 and 1, that the expression can take on the domain. The
set may be too large, and in any doubt it has all three. So we may fail to show that a positive
expression is positive, but we never show it of one that is not.

There are two arguments, and either may settle the question.

1. From the expression as it is written. The sign of a product follows from those of its factors,
   and n − r + 1 is positive because it exceeds n − r, which the domain says is not negative.
2. From its irreducible factors, and those of the domain's facts. If σ > 0 and σ(b − a) > 0, then
   b − a is positive, and so is (b − a)³/σ.
"""

from collections import Counter, deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from typing import NamedTuple

from sympy import Add, Expr, S, exp

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.atoms import Root
from truncens.replication.evidence.proofs.normal_form import irreducible_factors, normal_form

# Between two such sets, `a <= b` says that a implies b, and `a & b` that both are known.
SignSet = frozenset[int]
POSITIVE = frozenset({1})
NEGATIVE = frozenset({-1})
NOT_NEGATIVE = frozenset({0, 1})
NOT_ZERO = frozenset({-1, 1})
ANY_SIGN = frozenset({-1, 0, 1})
_IN_WORDS = {POSITIVE: "positive", NOT_NEGATIVE: "zero or more", NOT_ZERO: "other than zero"}


class Fact(NamedTuple):
    """The signs that an expression has on the domain. For r <= n, n − r is NOT_NEGATIVE."""

    expression: Expr
    signs: SignSet

    def is_inequality(self) -> bool:
        """Return whether this says that its expression is positive, or zero or more."""
        return self.signs <= NOT_NEGATIVE


def add_inequalities(one: Fact, other: Fact) -> Fact:
    """Return the sum of two inequalities, which is strict if either is."""
    return Fact(one.expression + other.expression, one.signs & other.signs)


@dataclass(frozen=True)
class Signs:
    """What is known on a domain: its `facts`, and any equations that the model assumes there."""

    facts: tuple[Fact, ...]
    apply_assumptions: Callable[[Expr], Expr]

    def shows(self, expression: Expr, allowed: SignSet) -> bool:
        """Return True if the expression is shown to have only the `allowed` signs."""
        return _shows(self, expression, allowed)

    def require(self, expression: Expr, allowed: SignSet, what: str) -> None:
        """Refuse the proof unless the expression, described as `what`, has the `allowed` signs."""
        if not self.shows(S(expression), allowed):
            raise ProofError(f"its domain does not show that {what} is {_IN_WORDS[allowed]}")

    def between(self, start: Expr, variable: Expr, end: Expr) -> "Signs":
        """Return what is known inside a sum or an integral, where start ≤ variable ≤ end."""
        facts = list(self.facts)
        for gap in (S(variable - start), S(end - variable)):
            if not gap.is_infinite:
                facts.append(Fact(gap, NOT_NEGATIVE))
        return Signs(tuple(facts), self.apply_assumptions)


@cache
def _shows(known: Signs, expression: Expr, allowed: SignSet) -> bool:
    if _signs_as_written(known, expression) <= allowed:
        return True
    return _signs_by_factoring(known, expression, allowed) <= allowed


# The first argument: from the expression as it is written


def _signs_as_written(known: Signs, expression: Expr) -> SignSet:
    """Return the possible signs, from the expression's symbols, the facts and its own parts."""
    if expression.func is exp or expression.is_positive:
        return POSITIVE
    if expression.is_Pow and _is_real_power_of_positive(known, expression):
        return POSITIVE

    # SymPy knows what follows from the signs that the symbols carry.
    if expression.is_negative:
        possible = NEGATIVE
    elif expression.is_nonnegative:
        possible = NOT_NEGATIVE
    else:
        possible = ANY_SIGN

    for fact in known.facts:
        if fact.expression == expression:
            possible &= fact.signs

    if expression.is_Mul:
        of_product = POSITIVE
        for factor in expression.args:
            of_product = _times(of_product, _signs_as_written(known, factor))
        possible &= of_product
    elif expression.is_Pow:
        possible &= _signs_of_power(_signs_as_written(known, expression.base), expression.exp)
    elif expression.is_Add and len(possible) > 1:
        possible &= _signs_by_comparison(expression, known.facts)
    return possible


def _is_real_power_of_positive(known: Signs, power: Expr) -> bool:
    """Return whether a power, such as a root, has a positive base and may not be a whole power."""
    return not power.exp.is_integer and known.shows(power.base, POSITIVE)


def _signs_of_power(of_base: SignSet, exponent: Expr) -> SignSet:
    """Return the possible signs of a power. If its parity is unknown, so is the sign of (−1)^n."""
    if of_base == POSITIVE or (exponent.is_Integer and exponent.is_odd):
        return of_base
    if exponent.is_even and exponent.is_nonzero:
        return _squared(of_base)
    return ANY_SIGN if 0 in of_base else NOT_ZERO


@cache
def _signs_by_comparison(expression: Expr, facts: tuple[Fact, ...]) -> SignSet:
    """Return the possible signs of a linear sum, by comparing it with the linear inequalities.

    Each inequality is tried, and each sum of two. From s − r > 0 and n − s ≥ 0 we get n − r > 0.
    """
    if not _is_linear(expression):
        return ANY_SIGN
    single = [
        fact
        for fact in facts
        if fact.is_inequality() and fact.expression.is_Add and _is_linear(fact.expression)
    ]
    paired = [add_inequalities(one, other) for one, other in combinations(single, 2)]

    possible = ANY_SIGN
    for fact in single + paired:
        if not fact.expression.has(*expression.free_symbols):
            continue
        excess = expression - fact.expression
        if excess.is_nonnegative:
            possible &= POSITIVE if excess.is_positive else fact.signs
    return possible


def _is_linear(expression: Expr) -> bool:
    """Return whether each term is a number, or a number times a symbol."""
    for term in Add.make_args(expression):
        _, rest = term.as_coeff_Mul()
        if not rest.is_Atom:
            return False
    return True


# The second argument: from irreducible factors


def _signs_by_factoring(known: Signs, expression: Expr, allowed: SignSet) -> SignSet:
    """Return the possible signs, from what the facts say about the expression's factors.

    Only a fact that excludes zero says anything about its factors. Factoring is slow, so we take
    those facts one at a time, and stop as soon as only `allowed` signs are left.
    """
    powers = _factor_powers(known.apply_assumptions(expression))
    of_factor = {factor: _signs_of_factor(known, factor) for factor in powers}
    unused = deque(fact for fact in known.facts if 0 not in fact.signs)
    while unused and not _signs_of_product(powers, of_factor) <= allowed:
        fact = unused.popleft()
        fact_powers = _factor_powers(known.apply_assumptions(fact.expression))
        of_factor |= _signs_implied_by(known, fact_powers, fact.signs, of_factor)
        for factor in fact_powers:
            if factor.func is Root:  # a root that is not zero has a positive square
                unused.append(Fact(factor.args[0], POSITIVE))
    return _signs_of_product(powers, of_factor)


def _signs_implied_by(
    known: Signs, powers: Mapping[Expr, int], of_product: SignSet, so_far: Mapping[Expr, SignSet]
) -> dict[Expr, SignSet]:
    """Return the possible signs of each factor of a product that is known not to be zero.

    No factor is zero. If only one odd power has its sign in doubt, the product's sign settles it.
    With two it does not, since ab > 0 leaves a and b either both positive or both negative.
    """
    of_factor = {}
    for factor in powers:
        possible = so_far.get(factor) or _signs_of_factor(known, factor)
        of_factor[factor] = possible & NOT_ZERO

    in_doubt = [
        factor
        for factor, power in powers.items()
        if _is_odd(power) and of_factor[factor] == NOT_ZERO
    ]
    if len(in_doubt) == 1:
        (doubtful,) = in_doubt
        others = {factor: power for factor, power in powers.items() if factor != doubtful}
        of_factor[doubtful] = _times(of_product, _signs_of_product(others, of_factor))
    return of_factor


def _signs_of_factor(known: Signs, factor: Expr) -> SignSet:
    """Return the possible signs of an irreducible factor, from it and from its negative."""
    if factor.func is Root:  # which is zero wherever its square is
        is_positive = _signs_as_written(known, factor.args[0]) == POSITIVE
        return POSITIVE if is_positive else NOT_NEGATIVE
    directly = _signs_as_written(known, factor)
    from_negative = _times(NEGATIVE, _signs_as_written(known, -factor))
    return directly & from_negative


@cache
def _factor_powers(expression: Expr) -> dict[Expr, int]:
    """Return the power of each irreducible factor, with b − a and a − b written as the same one."""
    powers: Counter[Expr] = Counter()
    for factor, power in irreducible_factors(normal_form(expression)):
        if factor.is_Add and factor.could_extract_minus_sign():
            powers[S.NegativeOne] += power
            powers[-factor] += power
        else:
            powers[factor] += power
    return dict(powers)


# Arithmetic on sets of signs


def _signs_of_product(powers: Mapping[Expr, int], of_factor: Mapping[Expr, SignSet]) -> SignSet:
    """Return the possible signs of a product of whole powers."""
    possible = POSITIVE
    for factor, power in powers.items():
        of_power = of_factor[factor] if _is_odd(power) else _squared(of_factor[factor])
        possible = _times(possible, of_power)
    return possible


def _times(one: SignSet, other: SignSet) -> SignSet:
    return frozenset(a * b for a in one for b in other)


def _squared(signs: SignSet) -> SignSet:
    return frozenset(sign * sign for sign in signs)


def _is_odd(power: int) -> bool:
    return power % 2 != 0
