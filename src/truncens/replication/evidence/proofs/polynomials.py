"""Decides whether an expression is zero for all values of its symbols, in exact arithmetic.

In normal form, the expression is a ratio of polynomials in symbols and atoms. We replace each of
those by a variable, put everything over a common denominator, and multiply out the numerator. If
that is the zero polynomial, the expression is zero whatever values the atoms take.

The converse is false, because the atoms may be related. We use only two such relations:
Root(x)² = x, and ((−1)^n)² = 1 for a whole n. So an identity may be missed, but none is invented.
"""

from collections import Counter
from math import prod
from typing import NamedTuple

import sympy
from sympy import ZZ, Dummy, Expr, S
from sympy.polys.rings import PolyElement, ring

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.atoms import IntegralOf, Power, Root
from truncens.replication.evidence.proofs.normal_form import coefficients, normal_form


class Numerator(NamedTuple):
    """A polynomial with whole coefficients, and the symbol or atom that each variable replaces."""

    polynomial: PolyElement
    atoms: list[Expr]


class _Fraction(NamedTuple):
    """A ratio of polynomials. The denominator is kept as factors, each with its power.

    A common denominator is then easy to find, without the cost of greatest common divisors.
    """

    numerator: PolyElement
    denominator: Counter[PolyElement]


def is_zero(expression: Expr) -> bool:
    """Return True if the expression is shown to be zero wherever it has a value."""
    rewritten = normal_form(sympy.sympify(expression, strict=True))
    # Each integral's coefficient must vanish by itself. Taking them apart keeps polynomials small.
    parts = coefficients(rewritten, (IntegralOf,)).values()
    return all(numerator_of(part).polynomial.is_zero for part in parts)


def numerator_of(expression: Expr) -> Numerator:
    """Return the numerator of an expression that is in normal form, multiplied out."""
    arithmetic = _Arithmetic(_atoms_in(expression))
    numerator = arithmetic.fraction(expression).numerator
    return Numerator(arithmetic.without_known_squares(numerator), arithmetic.atoms)


def _atoms_in(expression: Expr) -> set[Expr]:
    """Return the symbols and atoms of a normal form, and those that lie under its roots."""
    if expression.is_Rational:
        return set()
    if expression.is_Add or expression.is_Mul or expression.is_Pow:
        return set().union(*map(_atoms_in, expression.args))
    if expression.func is Root:
        return {expression} | _atoms_in(expression.args[0])
    return {expression}


def _known_square(atom: Expr) -> Expr | None:
    """Return the square of a root or of a whole power of −1, and None for any other atom."""
    if atom.func is Root:
        return atom.args[0]
    if atom.func is Power:
        base, exponent = atom.args
        if base == -1 and exponent.is_integer:
            return S.One
    return None


class _Arithmetic:
    """Arithmetic on ratios of polynomials, which have a variable for each of some atoms."""

    def __init__(self, atoms: set[Expr]) -> None:
        # Squaring a root releases any roots that lie within it, so the outer one must come first.
        self.atoms = sorted(atoms, key=lambda atom: (-len(atom.atoms(Root)), atom.sort_key()))
        count = max(len(atoms), 1)  # a ring needs a variable, even if the expression is a number
        self.ring, *variables = ring([Dummy() for _ in range(count)], ZZ)
        self.variable_of = dict(zip(self.atoms, variables, strict=False))
        self._fractions: dict[Expr, _Fraction] = {}

    def fraction(self, expression: Expr) -> _Fraction:
        """Return an expression as one ratio of polynomials. Each part is worked out only once."""
        if expression not in self._fractions:
            self._fractions[expression] = self._new_fraction(expression)
        return self._fractions[expression]

    def without_known_squares(self, polynomial: PolyElement) -> PolyElement:
        """Return the polynomial with each known square put in, and any new denominator cleared.

        If x² = p/q, that is the remainder after dividing by qx² − p. `prem` finds it without
        fractions, by first multiplying by a power of q, which does not affect whether it is zero.
        """
        for atom, x in self.variable_of.items():
            square = _known_square(atom)
            if square is not None and polynomial.degree(x) > 1:
                p, q = self.fraction(square)
                polynomial = polynomial.prem(x * x * self._multiplied_out(q) - p, x)
        return polynomial

    def _new_fraction(self, expression: Expr) -> _Fraction:
        if expression.is_Rational:
            denominator: Counter[PolyElement] = Counter()
            if expression.q > 1:
                denominator[self.ring(expression.q)] = 1
            return _Fraction(self.ring(expression.p), denominator)
        if expression in self.variable_of:
            return _Fraction(self.variable_of[expression], Counter())
        if expression.is_Pow:
            return self._power(expression.base, int(expression.exp))
        parts = [self.fraction(part) for part in expression.args]
        return self._sum(parts) if expression.is_Add else self._product(parts)

    def _power(self, base: Expr, exponent: int) -> _Fraction:
        numerator, denominator = self.fraction(base)
        if exponent < 0:
            self._require_divisor_not_identically_zero(base)
            inverse = _Fraction(self._multiplied_out(denominator), Counter([numerator]))
            numerator, denominator = inverse
        size = abs(exponent)
        powers = Counter({factor: power * size for factor, power in denominator.items()})
        return _Fraction(numerator**size, powers)

    def _require_divisor_not_identically_zero(self, divisor: Expr) -> None:
        """Refuse a divisor that multiplies out to zero.

        Otherwise, with d = (x + 1)² − x² − 2x − 1, the expression x(1/d + 1) − x/d would be shown
        to be zero, because over the denominator d its numerator is xd.
        """
        if self.without_known_squares(self.fraction(divisor).numerator).is_zero:
            raise ProofError(f"it divides by {divisor}, which is zero")

    def _product(self, factors: list[_Fraction]) -> _Fraction:
        denominator: Counter[PolyElement] = Counter()
        for factor in factors:
            denominator += factor.denominator  # adds the powers
        return _Fraction(prod(factor.numerator for factor in factors), denominator)

    def _sum(self, terms: list[_Fraction]) -> _Fraction:
        common: Counter[PolyElement] = Counter()
        for term in terms:
            common |= term.denominator  # takes the higher of each two powers
        numerator = self.ring.zero
        for term in terms:
            lacking = common - term.denominator
            numerator = numerator + term.numerator * self._multiplied_out(lacking)
        return _Fraction(numerator, common)

    def _multiplied_out(self, factors: Counter[PolyElement]) -> PolyElement:
        return prod((factor**power for factor, power in factors.items()), start=self.ring.one)
