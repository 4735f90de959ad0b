"""Models for the equations that need the distribution written out, in sections 1, 3, 5 and 6.

The parent's survival function is S(x) = exp(−λx − νx²/2), and its hazard is h(x) = λ + νx. The
paper expands the powers of F binomially, which leaves integrals of powers of S. Completing the
square turns those into normal integrals. An integral runs from Q1 to P1 unless we say otherwise.
"""

from typing import NamedTuple

from sympy import Dummy, Expr, Function, S, exp, log, sqrt

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.evidence.proofs.models import Body, ByBinomialTheorem, ByDifferentiation
from truncens.replication.evidence.proofs.normal_law import area_below, density
from truncens.replication.evidence.proofs.polynomials import is_zero
from truncens.replication.papers.saran_pushkarna.models.moments import Moments
from truncens.replication.papers.saran_pushkarna.models.symbols import (
    ORDER_STATISTICS,
    P1,
    Q1,
    Exact,
    above,
    lam,
    nu,
    x,
)


def survival(x: Expr) -> Expr:
    """Return the parent's survival function, S(x)."""
    return exp(-(lam * x + nu * x**2 / 2))


class Law(Moments):
    """The distribution in terms of its cuts, and the integrals that sections 3 and 5 name."""

    phi = density  # the standard normal density
    Phi = area_below  # the standard normal distribution function

    Q3 = survival(Q1)  # the parent's proportion above the lower cut
    P3 = survival(P1)  # its proportion above the upper cut
    A = Q3  # the name of Q3 in section 3
    Q = 1 - Q3  # its proportion below the lower cut
    P = 1 - P3  # its proportion below the upper cut
    Q2 = Q3 / (P - Q)
    P2 = P3 / (P - Q)

    def f0(self, x: Expr, power: Exact = 1) -> Expr:
        """Return h(x) S(x)^power. With the power 1, that is the parent's density (1.1)."""
        return (lam + nu * x) * survival(x) ** power

    def F0(self, x: Expr) -> Expr:
        """Return the parent's distribution function, as the integral of its density."""
        return self.Integral(self.f0, 0, x)

    def F(self, x: Expr) -> Expr:
        """Return the truncated distribution function (1.4)."""
        return (self.Q3 - survival(x)) / (self.P - self.Q)

    def f(self, x: Expr) -> Expr:
        """Return the truncated density, as the derivative of F."""
        y = Dummy(real=True)
        return self.F(y).diff(y).xreplace({y: x})

    # The arguments of the normal integrals.

    def xs(self, u: Exact, x: Expr) -> Expr:
        """Return the paper's x*, in which S(x)^(u+1) is proportional to the normal density."""
        return sqrt((u + 1) * nu) * (x + lam / nu)

    def Pd(self, t: Exact) -> Expr:
        """Return P1′ of (5.6)."""
        return self.xs(t, P1)

    def Qd(self, t: Exact) -> Expr:
        """Return Q1′ of (5.6)."""
        return self.xs(t, Q1)

    def P4(self, t: Exact, u: Exact) -> Expr:
        """Return P4 of (5.9)."""
        return self.Pd(t + u + 1)

    def Q4(self, t: Exact, u: Exact) -> Expr:
        """Return Q4 of (5.9)."""
        return self.Qd(t + u + 1)

    def g(self, t: Exact, u: Exact) -> Expr:
        """Return the slope g of (5.13)."""
        return sqrt(u + 1) / sqrt(t + 1)

    def V(self, h: Expr, k: Expr) -> Expr:
        """Return Nicholson's V: the normal probability of the triangle (0, 0), (h, 0), (h, k)."""
        return self.Integral(lambda z: density(z) * (area_below(k / h * z) - S.Half), 0, h)

    # The integrals.

    def between_cuts(self, integrand: Body) -> Expr:
        return self.Integral(integrand, Q1, P1)

    def I1(self, u: Exact, x: Expr) -> Expr:
        """Return ∫ y h(y) S(y)^(u+1) dy from x to P1, in (5.2)."""
        return self.Integral(lambda y: y * self.f0(y, u + 1), x, P1)

    def I2(self, u: Exact, x: Expr) -> Expr:
        """Return ∫ S(y)^(u+1) dy from x to P1, in (5.3)."""
        return self.Integral(lambda y: survival(y) ** (u + 1), x, P1)

    def It(self, t: Exact) -> Expr:
        """Return ∫ x h S^(t+1) dx, in (3.1)."""
        return self.I1(t, Q1)

    def B(self, t: Exact) -> Expr:
        """Return the boundary term (3.3), as It less the integral that remains after parts."""
        return self.It(t) - self.I2(t, Q1) / (t + 1)

    def J1(self, t: Exact) -> Expr:
        """Return ∫ x h S^(t+1) dx, in (5.5)."""
        return self.between_cuts(lambda x: x * self.f0(x, t + 1))

    def J2(self, t: Exact, u: Exact) -> Expr:
        """Return ∫ x² h S^(t+u+2) dx, in (5.5)."""
        return self.between_cuts(lambda x: x * x * self.f0(x, t + u + 2))

    def J3(self, t: Exact, u: Exact) -> Expr:
        """Return ∫ x Φ(x*) h S^(t+1) dx, in (5.5)."""
        return self.between_cuts(lambda x: x * area_below(self.xs(u, x)) * self.f0(x, t + 1))

    def H1(self, t: Exact, u: Exact) -> Expr:
        """Return ∫ h S^(t+u+2) dx, in (5.7)."""
        return self.between_cuts(lambda x: self.f0(x, t + u + 2))

    def H2(self, t: Exact, u: Exact) -> Expr:
        """Return ∫ S^(t+u+2) dx, in (5.7)."""
        return self.I2(t + u + 1, Q1)

    def G1(self, t: Exact, u: Exact) -> Expr:
        """Return ∫ x φ(x*) S^(t+1) dx, in (5.11)."""
        return self.between_cuts(lambda x: x * density(self.xs(u, x)) * survival(x) ** (t + 1))

    def G2(self, t: Exact, u: Exact) -> Expr:
        """Return ∫ Φ(x*) S^(t+1) dx, in (5.11)."""
        return self.between_cuts(lambda x: area_below(self.xs(u, x)) * survival(x) ** (t + 1))


class ClosedForm(ByDifferentiation, Law):
    """Proves the value of an integral, by differentiating in its upper limit."""

    limit = P1
    start = Q1


class DistributionFunction(ClosedForm):
    """The model for (1.4) itself, in which F must be the integral of the density (1.3)."""

    limit = x

    def F(self, x: Expr) -> Expr:
        return self.Integral(self.f0, Q1, x) / (self.P - self.Q)


class Expansion(ByBinomialTheorem, Law):
    """Proves a binomial expansion of a moment, by summing it again under the integral."""

    standard_results = (ORDER_STATISTICS,)


class KnownSum(NamedTuple):
    """A sum that a proof has met, and the opaque symbol that stands for its value."""

    start: Exact
    end: Exact
    general_term: Expr
    symbol: Expr


class TermByTerm(Law):
    """The model for (5.5), which is the double sum (5.2) with (5.3) and (5.4) put into each term.

    No sum is worked out. Two sums are known to be equal if their limits and general terms are.
    """

    method = "substitution"
    standard_results = ("(5.2) to (5.4), which are proved",)

    def __init__(self, formulas: Formulas, **meanings: object) -> None:
        super().__init__(**meanings)
        self._formulas = formulas
        self._known_sums: list[KnownSum] = []
        self._unused_indices = [Dummy(integer=True, nonnegative=True) for _ in range(2)]
        self.generic_indices = tuple(self._unused_indices)

    def product(self, r: Exact, s: Exact, n: Exact) -> Expr:
        """Return E X_r X_s for adjacent ranks, as the right side of (5.2)."""
        if s != r + 1:
            raise ProofError("(5.2) is for adjacent ranks")
        scope = Scope({}, self._formulas.definitions("5.3", "5.4", chosen=corrected), self)
        return scope.value(self._formulas.sides("5.2", corrected)[-1], r=r, n=n)

    def Sum(self, term: Body, start: Exact, end: Exact) -> Expr:
        """Return the symbol of an equal sum that was met before, or else a new symbol."""
        general_term = self._general_term(term)
        for known in self._known_sums:
            has_same_limits = known.start == start and known.end == end
            if has_same_limits and is_zero(general_term - known.general_term):
                return known.symbol
        # The symbol is a call of a new function, which needs at least one argument.
        symbol = Function(f"sum{len(self._known_sums)}")(*self._unused_indices, 0)
        self._known_sums.append(KnownSum(start, end, general_term, symbol))
        return symbol

    def _general_term(self, term: Body) -> Expr:
        """Return a sum's term at an index that no enclosing sum is using."""
        if not self._unused_indices:
            raise ProofError("it has more than two sums, one within another")
        index = self._unused_indices.pop()
        try:
            return S(term(index))
        finally:
            self._unused_indices.append(index)


class Minimum(Law):
    """The model for the percentage point x of the least of n values, in section 6.

    The least exceeds x with probability vⁿ, where v = 1 − F(x). We leave x and v free, and give P
    and the level p the values that they then must have.
    """

    assumes = "$x$ is that percentage point of the minimum"

    n = 1 + above  # the size of the sample
    xp = x  # the percentage point
    v = Dummy(positive=True)  # the probability that one value exceeds it
    signed_by_definition = (v,)  # since the level p is below 1
    p = 1 - v**n  # the probability that the least value does not
    P = Law.Q + (Law.Q3 - survival(x)) / (1 - v)  # which makes F(x) = 1 − v
    H = v - survival(x) / (P - Law.Q)  # the paper's H(Q1)
    c = log(survival(x))  # the constant term of the quadratic νx²/2 + λx + c = 0
