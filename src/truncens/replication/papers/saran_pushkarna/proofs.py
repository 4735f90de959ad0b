"""Proofs of Saran and Pushkarna's equations, for every sample size, rank and power.

A range such as 2 ≤ r ≤ n − 1 is covered by r = 2 + a and n = r + 1 + b, for whole a, b ≥ 0.
"""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import Any

import sympy
from sympy import Dummy, Expr, Function, S, exp, factorial, log, sqrt, symbols

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols, corrected
from truncens.replication.evidence.language.parsing import STANDARD_ARITIES
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.models import (
    Body,
    ByBinomialTheorem,
    ByDifferentiation,
    Model,
)
from truncens.replication.evidence.proofs.normal_law import area_below, density
from truncens.replication.evidence.proofs.polynomials import is_zero
from truncens.replication.evidence.proofs.prover import Proofs
from truncens.replication.evidence.proofs.record import prove_all
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, Signs

lam, nu, P1 = symbols("lambda nu P1", positive=True)
(Q1, x), Q2 = symbols("Q1 x", nonnegative=True), sympy.Symbol("Q2", real=True)
a, b, c, d, i, j, k, t, u = symbols("a b c d i j k t u", integer=True, nonnegative=True)
ORDER_STATISTICS = "the densities (2.1) and (4.1) of order statistics"


def survival(x: Expr) -> Expr:
    return exp(-(lam * x + nu * x**2 / 2))


class Ranks(Model):
    """Moments are integrals against the densities of order statistics."""

    lam, nu, Q1, P1, x, i, j, k, t, u = lam, nu, Q1, P1, x, i, j, k, t, u
    F: Any
    f: Any
    r: Any
    s: Any
    n: Any

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        super().check_call(name, arguments, signs)
        for index in arguments:
            if index.is_integer and name not in STANDARD_ARITIES:
                signs.require(index, NOT_NEGATIVE, f"each index of {name}")
        if name in ("f", "F"):  # our meanings are for values between the cuts
            signs.require(arguments[0] - self.Q1, NOT_NEGATIVE, f"the argument of {name} less Q1")
            signs.require(P1 - arguments[0], NOT_NEGATIVE, f"P1 less the argument of {name}")

    def C(self, r: Any, n: Any) -> Expr:
        _require_in_order(0, r, n + 1)
        return factorial(n) / (factorial(r - 1) * factorial(n - r))

    def Crs(self, r: Any, s: Any, n: Any) -> Expr:
        return self.C(r, n) * self.C(s - r, n - r)

    def weight(self, r: Any, n: Any, x: Expr) -> Expr:
        """The density of rank r, over f(x)."""
        return self.C(r, n) * self.F(x) ** (r - 1) * (1 - self.F(x)) ** (n - r)

    def joint_weight(self, r: Any, s: Any, n: Any, x: Expr, y: Expr) -> Expr:
        gaps = self.F(x) ** (r - 1) * (self.F(y) - self.F(x)) ** (s - r - 1)
        return self.Crs(r, s, n) * gaps * (1 - self.F(y)) ** (n - s)

    def moment(self, power: Any, weight: Body, start: Expr, end: Expr, _: object = None) -> Expr:
        return self.Integral(lambda x: x**power * weight(x) * self.f(x), start, end)

    @cache
    def mu(self, r: Any, n: Any, k: Any) -> Expr:
        return self.moment(k, lambda x: self.weight(r, n, x), self.Q1, P1, (r, n, k))

    later_first = True  # the order of a double integral

    @cache
    def pm(self, r: Any, s: Any, n: Any, i: Any, j: Any) -> Expr:
        if r == 0:  # the lower cut stands for rank 0
            return self.Q1**i * self.mu(s, n, j)
        if r == s:
            return self.mu(r, n, i + j)
        key = r, s, n, i, j

        def beyond(x: Expr) -> Expr:
            return self.moment(j, lambda y: self.joint_weight(r, s, n, x, y), x, P1, key)

        def before(y: Expr) -> Expr:
            return self.moment(i, lambda x: self.joint_weight(r, s, n, x, y), self.Q1, y, key)

        power, weight = (i, beyond) if self.later_first else (j, before)
        return self.moment(power, weight, self.Q1, P1)

    def mean(self, r: Any, n: Any) -> Expr:
        return self.mu(r, n, 1)

    def product(self, r: Any, s: Any, n: Any) -> Expr:
        return self.pm(r, s, n, 1, 1)


def _require_in_order(*ranks: Any) -> None:
    if not all(S(high - low).is_positive for low, high in pairwise(ranks)):
        raise ProofError("a rank lies outside its sample")


class Recurrence(Ranks):
    """In one moment, the `pivot`, we put (λ + νx)(Q2 − F) for f, by (1.7), and integrate by parts.
    Every integrand then cancels."""

    method, standard_results = "integration by parts", (ORDER_STATISTICS,)
    Q2, pivot, f = Q2, (), Function("f")

    def __init__(self, **meanings: Any) -> None:
        super().__init__(**meanings)
        self.P2, model = self.Q2 - 1, self

        class F(Function):
            @classmethod
            def eval(cls, x: Expr) -> Expr | None:
                return {S(model.Q1): S.Zero, P1: S.One}.get(x)

            def fdiff(self, _: int = 1) -> Expr:
                return model.f(self.args[0])

        self.F = F

    def by_parts(self, primitive: Body, other: Body, start: Expr, end: Expr) -> Expr:
        """The integral of primitive′ times other."""
        edges = primitive(end) * other(end) - primitive(start) * other(start)
        return edges - self.Integral(
            lambda x: primitive(x) * differentiate(other(x), x), start, end
        )

    def primitive(self, power: Any, x: Expr) -> Expr:
        """Of x**power (λ + νx)."""
        return self.lam * x ** (power + 1) / (power + 1) + self.nu * x ** (power + 2) / (power + 2)

    def moment(self, power: Any, weight: Body, start: Expr, end: Expr, key: object = None) -> Expr:
        if key != self.pivot:
            return super().moment(power, weight, start, end)
        return self.by_parts(
            lambda x: self.primitive(power, x),
            lambda x: (self.Q2 - self.F(x)) * weight(x),
            start,
            end,
        )

    def D(self, r: Any, n: Any, k: Any) -> Expr:
        """Our stable form: the rise in the mean of the primitive, from rank r − 1 to rank r."""

        def mean(rank: Any) -> Expr:
            if rank in (0, n + 1):
                return self.primitive(k, self.Q1 if rank == 0 else P1)
            weighted = lambda x: self.primitive(k, x) * self.weight(rank, n, x)  # noqa: E731
            return self.moment(0, weighted, self.Q1, P1)

        return (k + 2) * (mean(r) - mean(r - 1))


class Steps(Recurrence):
    """The integrals that the paper names on its way. With `parted`, they are taken by parts."""

    parted, a, b, y = False, d, u, x

    def f(self, x: Expr) -> Expr:
        return (lam + nu * x) * (Q2 - self.F(x))

    def power_times(self, power: Any, other: Body, start: Expr) -> Expr:
        if self.parted:
            return self.by_parts(lambda x: x ** (power + 1) / (power + 1), other, start, P1)
        return self.Integral(lambda x: x**power * other(x), start, P1)

    def E(self, a: Any, b: Any) -> Expr:
        return self.power_times(a, lambda x: self.F(x) ** (self.r - 1) * (1 - self.F(x)) ** b, Q1)

    def later(self, x: Expr, y: Expr, b: Any = 0) -> Expr:
        between = (self.F(y) - self.F(x)) ** (self.s - self.r - 1)
        return between * (1 - self.F(y)) ** (self.n - self.s + b)

    def K(self, a: Any, b: Any) -> Expr:
        return self.power_times(a, lambda y: self.later(x, y, b), x)

    def K1(self, x: Expr) -> Expr:
        return self.moment(j, lambda y: self.later(x, y), x, P1)


class Law(Ranks):
    """The distribution written out, with the integrals of sections 3 and 5."""

    Q3, P3, phi, Phi = survival(Q1), survival(P1), density, area_below
    A, Q, P = Q3, 1 - Q3, 1 - P3
    Q2, P2 = Q3 / (P - Q), P3 / (P - Q)

    def F(self, x: Expr) -> Expr:
        return (self.Q3 - survival(x)) / (self.P - self.Q)

    def f(self, x: Expr) -> Expr:
        y = Dummy(real=True)
        return self.F(y).diff(y).xreplace({y: x})

    def f0(self, x: Expr, count: Any = 1) -> Expr:
        return (lam + nu * x) * survival(x) ** count

    def F0(self, x: Expr) -> Expr:
        return self.Integral(self.f0, 0, x)

    def xs(self, u: Any, x: Expr) -> Expr:
        return sqrt((u + 1) * nu) * (x + lam / nu)

    def Pd(self, t: Any) -> Expr:
        return self.xs(t, P1)

    def Qd(self, t: Any) -> Expr:
        return self.xs(t, Q1)

    def P4(self, t: Any, u: Any) -> Expr:
        return self.Pd(t + u + 1)

    def Q4(self, t: Any, u: Any) -> Expr:
        return self.Qd(t + u + 1)

    def g(self, t: Any, u: Any) -> Expr:
        return sqrt(u + 1) / sqrt(t + 1)

    def V(self, h: Expr, k: Expr) -> Expr:
        return self.Integral(lambda z: density(z) * (area_below(k / h * z) - S.Half), 0, h)

    def over(self, integrand: Body) -> Expr:
        return self.Integral(integrand, Q1, P1)

    def I1(self, u: Any, x: Expr) -> Expr:
        return self.Integral(lambda y: y * self.f0(y, u + 1), x, P1)

    def I2(self, u: Any, x: Expr) -> Expr:
        return self.Integral(lambda y: survival(y) ** (u + 1), x, P1)

    def It(self, t: Any) -> Expr:
        return self.I1(t, Q1)

    def J1(self, t: Any) -> Expr:
        return self.over(lambda x: x * self.f0(x, t + 1))

    def B(self, t: Any) -> Expr:
        return self.It(t) - self.I2(t, Q1) / (t + 1)

    def J2(self, t: Any, u: Any) -> Expr:
        return self.over(lambda x: x * x * self.f0(x, t + u + 2))

    def J3(self, t: Any, u: Any) -> Expr:
        return self.over(lambda x: x * area_below(self.xs(u, x)) * self.f0(x, t + 1))

    def H1(self, t: Any, u: Any) -> Expr:
        return self.over(lambda x: self.f0(x, t + u + 2))

    def H2(self, t: Any, u: Any) -> Expr:
        return self.I2(t + u + 1, Q1)

    def G1(self, t: Any, u: Any) -> Expr:
        return self.over(lambda x: x * density(self.xs(u, x)) * survival(x) ** (t + 1))

    def G2(self, t: Any, u: Any) -> Expr:
        return self.over(lambda x: area_below(self.xs(u, x)) * survival(x) ** (t + 1))


class ClosedForm(ByDifferentiation, Law):
    limit, start = P1, Q1


class RankDistribution(ByDifferentiation, Recurrence):
    method, limit, start = ByDifferentiation.method, x, Q1

    def Fr(self, r: Any, n: Any, x: Expr) -> Expr:
        return self.moment(0, lambda y: self.weight(r, n, y), Q1, x)

    def Ibeta(self, x: Expr, a: Any, b: Any) -> Expr:
        beta = factorial(a - 1) * factorial(b - 1) / factorial(a + b - 1)
        return self.Integral(lambda v: v ** (a - 1) * (1 - v) ** (b - 1), 0, x) / beta


class Expansion(ByBinomialTheorem, Law):
    standard_results = (ORDER_STATISTICS,)


class TermByTerm(Law):
    """(5.5) is the sum (5.2), with (5.3) and (5.4) put into each term."""

    method, standard_results = "substitution", ("(5.2) to (5.4), which are proved",)
    r, n = a + 1, a + b + 2

    def __init__(self, formulas: Formulas) -> None:
        self.formulas, self.sums = formulas, list[tuple[Any, Any, Expr, Dummy]]()
        self.indices = [Dummy(integer=True, nonnegative=True) for _ in range(2)]
        self.generic_indices = tuple(self.indices)

    def product(self, r: Any, s: Any, n: Any) -> Expr:
        if s != r + 1:
            raise ProofError("(5.2) is for adjacent ranks")
        scope = Scope({}, self.formulas.definitions("5.3", "5.4", chosen=corrected), self)
        return scope.value(self.formulas.sides("5.2", corrected)[-1], r=r, n=n)

    def Sum(self, term: Body, start: Any, end: Any) -> Expr:
        """Two sums over one range get the same symbol if their terms are equal."""
        if not self.indices:
            raise ProofError("it has more than two sums, one within another")
        index = self.indices.pop()
        try:
            general = S(term(index))
        finally:
            self.indices.append(index)
        for *span, other, symbol in self.sums:
            if span == [start, end] and is_zero(general - other):
                return symbol
        self.sums.append((start, end, general, Function(f"sum{len(self.sums)}")(*self.indices, 0)))
        return self.sums[-1][-1]


class Minimum(Law):
    """The point x that the least of n exceeds with chance v**n, where v = 1 − F(x)."""

    v, n, xp = Dummy(positive=True), a + 1, x
    assumes = "$x$ is that percentage point of the minimum"
    P, p = Law.Q + (Law.Q3 - survival(x)) / (1 - v), 1 - v**n
    H, c = v - survival(x) / (P - Law.Q), log(survival(x))


def _single(ranges: Sequence[tuple[Any, Any]], lowest: Any = k, **law: Any) -> list[Model]:
    """For each (r, n). The pivot is the moment of the `lowest` power."""
    return [Recurrence(r=r, n=n, pivot=(r, n, lowest), **law) for r, n in ranges]


def _product(ranges: Sequence[tuple[Any, Any, Any]], **law: Any) -> list[Model]:
    return [Recurrence(r=r, s=s, n=n, pivot=(r, s, n, i, j), **law) for r, s, n in ranges]


def proofs(formulas: Formulas) -> Proofs:
    only, least, middle, greatest = (1, 1), (1, a + 2), (a + 2, a + b + 3), (a + 2, a + 2)
    apart = [(a + 1, a + b + 3, a + b + c + 4)]
    first_apart, later_apart = (1, b + 3, b + c + 3), (a + 2, a + b + 4, a + b + c + 4)
    rayleigh = {"lam": 0, "k": k + 2}
    tail = "any power of x, times 1 − F(x), vanishing at infinity"
    untruncated = {"Q1": 0, "Q2": 1, "standard_results": (ORDER_STATISTICS, tail)}
    any_rank, any_pair = (
        {"r": a + 1, "n": a + b + 1},
        {"r": a + 1, "s": a + b + 2, "n": a + b + c + 2},
    )
    adjacent, inner = {"r": a + 1, "n": a + b + 2}, ClosedForm(start=x)
    plain: dict[str, Any] = {"method": "substitution"}
    closed = ["3.2", "3.3", "5.6", "5.7", "5.8", "5.9", "5.10", "5.11", "5.12", "5.13", "5.14"]
    return {
        "1.2": [ClosedForm(limit=x, start=S.Zero)],
        "1.4": [ClosedForm(limit=x, F=lambda x: Law().Integral(Law().f0, Q1, x) / (Law.P - Law.Q))],
        **{label: [Law()] for label in ("1.5", "1.6", "1.7", "1.8")},
        "2.2": _single([only]),
        "2.3": _single([least]),
        "2.4": _single([middle]),
        "2.5": [Steps(**any_rank, **plain)],
        "2.6": _single([greatest]),
        "2.7": _single([only], **rayleigh),
        "2.8": _single([least], **rayleigh),
        "2.9": _single([middle], **rayleigh),
        "2.10": _single([greatest], **rayleigh),
        "3.1": [Expansion(n=a + 1)],
        "4.2": _product([(a + 1, a + 2, a + b + 3)]),
        "4.3": _product(apart),
        "4.5": [Steps(**any_pair, **plain)],
        "4.6": _product([(a + 1, a + 2, a + 2), (a + 1, a + b + 3, a + b + 3)]),
        "4.7": _product([(1, 2, a + 2)], later_first=False),
        "4.8": _product([(a + 2, a + 3, a + b + 3)], later_first=False),
        "4.10": _product([first_apart, later_apart], later_first=False),
        "5.2": [Expansion(**adjacent)],
        "5.3": [inner],
        "5.4": [inner],
        "5.5": [TermByTerm(formulas)],
        "5.15": [Recurrence(r=a + 2, s=a + b + 3, n=a + b + c + 3, **plain)],
        "6.1": [RankDistribution(**any_rank)],
        **{label: [ClosedForm()] for label in (*closed, "J1 by parts", "G1 in steps")},
        "I1 in closed form": [inner],
        "E(a, b) by parts": [Steps(r=a + 2, b=b + 1, parted=True)],
        "K(a, b) for adjacent ranks": [Steps(r=a + 1, s=a + 2, n=a + b + 3, parted=True)],
        "K(a, b) by parts": [Steps(r=a + 1, s=a + b + 3, n=a + b + c + 4, parted=True)],
        "means from maxima": [Expansion(**any_rank)],
        "percentage point of the minimum": [Minimum()],
        "constants of section 6": [Minimum()],
        "Remark 2.1": _single([middle], only="for (2.4)", **untruncated),
        "Remark 2.2": _single([middle], only="for (2.4)", nu=0),
        "Remark 4.1": _product(apart, only="for (4.3)", **untruncated),
        "Remark 4.2": _product(apart, only="for (4.3)", nu=0),
        "Remark 4.3": _product(apart, only="for (4.3)", lam=0),
        "stable recurrence": _single([only, least, middle, greatest]),
    }


def run(equations: Entries, symbols: Symbols) -> dict[str, Any]:
    formulas = Formulas("saran_pushkarna", equations, symbols)
    return {"record": prove_all(formulas, proofs(formulas))}
