"""Models for the recurrences of sections 2 and 4, and for the steps in the paper's proofs of them.

These use only that F rises from 0 to 1 between the cuts, and that by (1.7) its derivative is

    f(x) = (λ + νx) (Q2 − F(x)).

In a recurrence, every moment is written as an integral. In just one of them, the *pivot*, we
replace f by that product and integrate by parts. All the integrands then cancel.
"""

from sympy import Expr, Function, S, factorial

from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.models import Body, ByDifferentiation
from truncens.replication.papers.saran_pushkarna.models.moments import MomentIndices, Moments
from truncens.replication.papers.saran_pushkarna.models.symbols import (
    ORDER_STATISTICS,
    P1,
    Q1,
    Q2,
    Exact,
    a,
    b,
    j,
    lam,
    nu,
    x,
)

any_density = Function("f")


class distribution(Function):
    """A distribution function from Q1 to P1, whose derivative is `any_density`.

    SymPy calls `eval` to simplify it, and leaves it as it is if that returns None.
    """

    lowest = Q1

    @classmethod
    def eval(cls, point: Expr) -> Expr | None:
        if point == cls.lowest:
            return S.Zero
        if point == P1:
            return S.One
        return None

    def fdiff(self, _: int = 1) -> Expr:
        return any_density(self.args[0])


class distribution_from_zero(distribution):
    """A distribution function from 0 to P1, whose derivative is `any_density`."""

    lowest = S.Zero


class distribution_with_hazard(distribution):
    """A distribution function from Q1 to P1, whose derivative is always written as in (1.7)."""

    def fdiff(self, _: int = 1) -> Expr:
        return (lam + nu * self.args[0]) * (Q2 - self)


class Recurrence(Moments):
    """Proves a recurrence by taking the moment whose indices are `pivot` by parts."""

    method = "integration by parts"
    standard_results: tuple[str, ...] = (ORDER_STATISTICS,)
    pivot: MomentIndices = ()

    F = distribution
    f = any_density
    Q2 = Q2  # (1 − Q)/(P − Q)

    def __init__(self, **meanings: object) -> None:
        super().__init__(**meanings)
        self.P2 = self.Q2 - 1  # (1 − P)/(P − Q)

    def by_parts(self, antiderivative: Body, other: Body, start: Exact, end: Expr) -> Expr:
        """Return the integral of `other` times the derivative of `antiderivative`, by parts."""
        boundary = antiderivative(end) * other(end) - antiderivative(start) * other(start)
        remainder = self.Integral(
            lambda x: antiderivative(x) * differentiate(other(x), x), start, end
        )
        return boundary - remainder

    def antiderivative(self, power: Exact, x: Expr) -> Expr:
        """Return an antiderivative of x^power (λ + νx)."""
        return self.lam * x ** (power + 1) / (power + 1) + self.nu * x ** (power + 2) / (power + 2)

    def integral(
        self, power: Exact, weight: Body, start: Exact, end: Expr, of: MomentIndices | None = None
    ) -> Expr:
        """Return the integral of x^power weight(x) f(x). That of the pivot is taken by parts."""
        if of != self.pivot:
            return super().integral(power, weight, start, end)
        return self.by_parts(
            lambda x: self.antiderivative(power, x),
            lambda x: (self.Q2 - self.F(x)) * weight(x),
            start,
            end,
        )

    def D(self, r: Exact, n: Exact, k: Exact) -> Expr:
        """Return E g(X_r) − E g(X_{r−1}), for our stable form. The cuts are ranks 0 and n + 1.

        Here g(x) is k + 2 times the antiderivative of x^k (λ + νx).
        """

        def mean_at(rank: Exact) -> Expr:
            if rank == 0:
                return self.antiderivative(k, self.Q1)
            if rank == n + 1:
                return self.antiderivative(k, P1)
            return self.integral(
                0, lambda x: self.antiderivative(k, x) * self.weight(rank, n, x), self.Q1, P1
            )

        return (k + 2) * (mean_at(r) - mean_at(r - 1))


class Untruncated(Recurrence):
    """The limit in Remarks 2.1 and 4.1, where nothing is cut off. P1 stands for infinity."""

    standard_results = (ORDER_STATISTICS, "any power of x, times 1 − F(x), vanishing at infinity")

    F = distribution_from_zero

    def __init__(self, **meanings: object) -> None:
        # As keywords, these values are checked against the equation's domain.
        super().__init__(Q1=0, Q2=1, **meanings)


class Steps(Recurrence):
    """The integrals E and K, which the paper names in its proofs of (2.4) and (4.3)."""

    is_by_parts = False  # whether E and K are to be integrated by parts

    F = distribution_with_hazard
    a = a  # the power of the variable in E and K
    b = b  # their power of 1 − F

    def f(self, x: Expr) -> Expr:
        """Return the density, by (1.7)."""
        return (lam + nu * x) * (Q2 - self.F(x))

    def E(self, a: Exact, b: Exact) -> Expr:
        """Return the integral of x^a F^(r−1) (1 − F)^b between the cuts, as in (2.5)."""
        return self._power_times(a, lambda x: self.F(x) ** (self.r - 1) * (1 - self.F(x)) ** b, Q1)

    def K(self, a: Exact, b: Exact) -> Expr:
        """Return the integral of y^a [F(y) − F(x)]^(s−r−1) [1 − F(y)]^(n−s+b) from x, in (4.5)."""
        return self._power_times(a, lambda y: self._weight_of_later(x, y, b), x)

    def K1(self, x: Expr) -> Expr:
        """Return the inner integral of (4.4), over the later rank."""
        return self.integral(j, lambda y: self._weight_of_later(x, y, 0), x, P1)

    def _weight_of_later(self, x: Expr, y: Expr, extra_power: Exact) -> Expr:
        middle = (self.F(y) - self.F(x)) ** (self.s - self.r - 1)
        upper = (1 - self.F(y)) ** (self.n - self.s + extra_power)
        return middle * upper

    def _power_times(self, power: Exact, other: Body, start: Expr) -> Expr:
        """Return the integral of x^power other(x), from `start` to the upper cut."""
        if self.is_by_parts:
            return self.by_parts(lambda x: x ** (power + 1) / (power + 1), other, start, P1)
        return self.Integral(lambda x: x**power * other(x), start, P1)


class RankDistribution(ByDifferentiation, Recurrence):
    """The model for (6.1), whose two sides are zero at Q1 and have the same derivative in x."""

    limit = x
    start = Q1

    def Fr(self, r: Exact, n: Exact, x: Expr) -> Expr:
        """Return the distribution function of rank r."""
        return self.integral(0, lambda y: self.weight(r, n, y), Q1, x)

    def Ibeta(self, x: Expr, a: Exact, b: Exact) -> Expr:
        """Return the incomplete beta function ratio."""
        beta = factorial(a - 1) * factorial(b - 1) / factorial(a + b - 1)
        return self.Integral(lambda v: v ** (a - 1) * (1 - v) ** (b - 1), 0, x) / beta
