"""A model gives each symbol of an equation its exact meaning, and says what must then vanish."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import sympy
from sympy import Add, Dummy, Expr, Mul, S

from truncens.replication.evidence.proofs.algebra import LogOfSize, ProofError, normal, solve
from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.normal_law import density, explicit_density
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, NOT_ZERO, POSITIVE, Signs

Term = Callable[[Any], Any]


class Model:
    """Its attributes are the meanings. book/proofs.md explains each `method`."""

    method = "substitution"
    facts: tuple[str, ...] = ()  # the standard results on which its meanings rest
    only = ""  # if the proof covers a part of what the paper claims, that part
    assumes = ""  # words that the equation's domain must then have
    places: tuple[Expr, ...] = ()  # the symbols that stand for any entry of a vector
    fewest_terms = 0  # of a sum
    integrates_tails = False
    Derivative: Any

    unit, pi, oo = S.One, sympy.pi, sympy.oo
    exp, log, sqrt = staticmethod(sympy.exp), staticmethod(sympy.log), staticmethod(sympy.sqrt)
    factorial, binomial = staticmethod(sympy.factorial), staticmethod(sympy.binomial)

    def __init__(self, **meanings: Any) -> None:
        vars(self).update(meanings)

    def Sum(self, term: Term, start: Any, end: Any) -> Expr:
        if isinstance(start, int) and isinstance(end, int):
            return Add(*map(term, range(start, end + 1)))
        index = Dummy(integer=True)
        return sympy.Sum(term(index), (index, start, end))

    def Product(self, term: Term, start: Any, end: Any) -> Expr:
        """Of positive factors."""
        return sympy.exp(self.Sum(lambda i: sympy.log(term(i)), start, end))

    def Integral(self, integrand: Term, start: Any, end: Any) -> Expr:
        variable = Dummy(real=True)
        return sympy.Integral(integrand(variable), (variable, start, end))

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        """Refuses arguments at which a function has no value, or not the one that we give it."""
        if name in ("log", "sqrt"):
            signs.require(arguments[0], POSITIVE, f"the argument of {name}")
        elif name in ("factorial", "binomial"):
            if not all(x.is_integer for x in arguments):
                raise ProofError(f"the arguments of {name} must be whole")
            for x in (arguments[-1], arguments[0] - sum(arguments[1:])):
                signs.require(x, NOT_NEGATIVE, f"each factorial's argument in {name}")

    def reduce(self, e: Expr) -> Expr:
        """Applies the equations that the model assumes."""
        return e

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        return [self.reduce(left - right)]


class Logarithms(Model):
    """Two positive quantities are equal if their logarithms are."""

    method = "comparing logarithms"

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        for side in (left, right):
            if side.is_Add:  # whose factors can take minutes to find
                raise ProofError("each side must be a product")
            signs.require(side, POSITIVE, "each side")
        return [_logarithm(left) - _logarithm(right)]


def _logarithm(e: Expr) -> Expr:
    """Of the size of e."""
    if e.is_Mul:
        return Add(*map(_logarithm, e.args))
    if e.is_Pow or e.func is sympy.exp:
        base, power = e.as_base_exp()
        return power * _logarithm(base)
    return sympy.log(e) if e.is_positive else LogOfSize(e)


class Solved(Model):
    """Where the likelihood equations hold. They are linear in the data's sums, so we solve for
    those, and leave the estimates free."""

    method = "solving the likelihood equations"
    assumes = "the likelihood equations hold"

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        """The scores that are zero, and the sums to solve for."""
        raise NotImplementedError

    @cached_property
    def solution(self) -> tuple[dict[Expr, Expr], Expr]:
        return solve(*self.equations())

    def reduce(self, e: Expr) -> Expr:
        return normal(e).xreplace(self.solution[0])

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        signs.require(self.solution[1], NOT_ZERO, "the determinant of the likelihood equations")
        return super().must_vanish(left, right, signs)


class Differentiated(Model):
    """Left minus right does not change with `limit`, and is zero when that is `start`."""

    method = "differentiating in a limit"
    limit: Expr
    start: Expr

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        # The domain must hold the whole way from the start, so no condition may cut that path.
        for fact, allowed in (fact for fact in signs.facts if fact[0].has(self.limit)):
            slope, first = fact.diff(self.limit).factor(), fact.xreplace({self.limit: self.start})
            is_monotone = slope.is_nonnegative or slope.is_nonpositive
            if allowed == NOT_ZERO or not (is_monotone and signs.is_within(first, NOT_NEGATIVE)):
                raise ProofError(f"its domain may not reach from {self.start} to {self.limit}")
        gap = (left - right).replace(density, explicit_density)
        slope = differentiate(gap, self.limit).replace(density, explicit_density)
        at_start = gap.xreplace({self.limit: self.start}).replace(
            lambda e: e.func is sympy.Integral and not normal(e.limits[-1][2] - e.limits[-1][1]),
            lambda _: S.Zero,
        )
        return [slope, at_start]


class Binomial(Model):
    """A sum goes under its integrals, where its terms must be binomial(m, t) c q**t."""

    method, fewest_terms = "the binomial theorem", 1

    def Sum(self, term: Term, start: Any, end: Any) -> Expr:
        t, m = Dummy(integer=True, nonnegative=True), sympy.sympify(end - start)

        def summed(e: Expr) -> Expr:
            for factor in Mul.make_args(e):
                if factor.func is sympy.Integral:
                    return sympy.Integral(summed(e / factor * factor.function), *factor.limits)
            rest = e / sympy.binomial(m, t)
            q = sympy.factor(normal(rest.xreplace({t: t + 1}) / rest))
            if q.has(t):
                raise ProofError("a sum is not a binomial expansion")
            return e.xreplace({t: S.Zero}) * (1 + q) ** m

        return summed(sympy.sympify(term(start + t)))
