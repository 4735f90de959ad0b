"""The values of Saran and Pushkarna's symbols to 50 digits, for the guard on the proofs.

Every moment is found by quadrature. The cuts are close together, so that one panel is enough. There
is no case for a distribution with nothing cut off, whose long tail would take too many panels.
"""

from collections.abc import Callable
from decimal import Decimal
from functools import cache
from math import comb

from truncens.replication.evidence.guard.arithmetic import (
    Value,
    area_below,
    density,
    exp,
    integral,
    log,
    sqrt,
)
from truncens.replication.evidence.guard.evaluation import Case, Cases

Q1 = Decimal("0.3")  # the lower cut
P1 = Decimal("0.42")  # the upper cut


class Law(Case):
    """The truncated distribution, and its order statistics.

    These do not depend on an equation's indices. So they are class methods, whose results every
    case of the same distribution shares.
    """

    lam = Decimal("0.7")
    nu = Decimal("1.3")
    Q1 = Q1
    P1 = P1
    phi = staticmethod(density)
    Phi = staticmethod(area_below)

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.Q3 = self.A = self.survival(Q1)
        self.P3 = self.survival(P1)
        self.Q = 1 - self.Q3
        self.P = 1 - self.P3
        self.Q2 = self.Q3 / (self.P - self.Q)
        self.P2 = self.P3 / (self.P - self.Q)

    @classmethod
    @cache
    def survival(cls, x: Decimal) -> Decimal:
        return exp(-(cls.lam * x + cls.nu * x**2 / 2))

    @classmethod
    def f0(cls, x: Decimal, order: int = 1) -> Decimal:
        """Return the hazard times a power of the survival function: by default, the density."""
        return (cls.lam + cls.nu * x) * cls.survival(x) ** order

    @classmethod
    def F0(cls, x: Decimal) -> Value:
        return integral(cls.f0, 0, x)

    @classmethod
    @cache
    def f(cls, x: Decimal) -> Decimal:
        return cls.f0(x) / (cls.survival(Q1) - cls.survival(P1))

    @classmethod
    @cache
    def F(cls, x: Decimal) -> Decimal:
        return (cls.survival(Q1) - cls.survival(x)) / (cls.survival(Q1) - cls.survival(P1))

    @staticmethod
    def C(r: int, n: int) -> int:
        return r * comb(n, r)

    @classmethod
    def Crs(cls, r: int, s: int, n: int) -> int:
        return cls.C(r, n) * cls.C(s - r, n - r)

    @classmethod
    def fr(cls, r: int, n: int, x: Decimal) -> Decimal:
        """Return the density of rank r."""
        return cls.C(r, n) * cls.F(x) ** (r - 1) * (1 - cls.F(x)) ** (n - r) * cls.f(x)

    @classmethod
    def Fr(cls, r: int, n: int, x: Decimal) -> Value:
        return integral(lambda y: cls.fr(r, n, y), Q1, x)

    @classmethod
    @cache
    def mu(cls, r: int, n: int, k: int) -> Value:
        """Return E X_r^k. The cuts stand for ranks 0 and n + 1."""
        if r in (0, n + 1):
            return (Q1 if r == 0 else P1) ** k
        return integral(lambda x: x**k * cls.fr(r, n, x), Q1, P1)

    @classmethod
    @cache
    def over_later(cls, x: Decimal, between: int, above: int, j: int) -> Value:
        """Return the inner integral of a product moment, for so many ranks between and above."""

        def integrand(y: Decimal) -> Decimal:
            F = cls.F(y)
            return y**j * (F - cls.F(x)) ** between * (1 - F) ** above * cls.f(y)

        return integral(integrand, x, P1)

    @classmethod
    @cache
    def pm(cls, r: int, s: int, n: int, i: int, j: int) -> Value:
        """Return E X_r^i X_s^j."""
        if r == 0:
            return Q1**i * cls.mu(s, n, j)
        if r == s:
            return cls.mu(r, n, i + j)

        def integrand(x: Decimal) -> Value:
            return x**i * cls.F(x) ** (r - 1) * cls.f(x) * cls.over_later(x, s - r - 1, n - s, j)

        return cls.Crs(r, s, n) * integral(integrand, Q1, P1)

    def mean(self, r: int, n: int) -> Value:
        return self.mu(r, n, 1)

    def product(self, r: int, s: int, n: int) -> Value:
        return self.pm(r, s, n, 1, 1)

    def D(self, r: int, n: int, k: int) -> Value:
        """Return E g(X_r) − E g(X_{r−1}), where g′(x) is (k + 2) x^k (λ + νx)."""
        lower = self.mu(r, n, k + 1) - self.mu(r - 1, n, k + 1)
        higher = self.mu(r, n, k + 2) - self.mu(r - 1, n, k + 2)
        return self.lam * (k + 2) / (k + 1) * lower + self.nu * higher


class Rayleigh(Law):
    lam = Decimal(0)


class Exponential(Law):
    nu = Decimal(0)


class Integrals(Law):
    """The integrals that the paper names on its way to the moments, and their arguments."""

    x = Decimal("0.35")
    r: int
    s: int
    n: int
    j: int

    def E(self, a: int, b: int) -> Value:
        return _between_cuts(lambda x: x**a * self.F(x) ** (self.r - 1) * (1 - self.F(x)) ** b)

    def K(self, a: int, b: int) -> Value:
        def integrand(y: Decimal) -> Decimal:
            middle = (self.F(y) - self.F(self.x)) ** (self.s - self.r - 1)
            return y**a * middle * (1 - self.F(y)) ** (self.n - self.s + b)

        return integral(integrand, self.x, P1)

    def K1(self, x: Decimal) -> Value:
        return self.over_later(x, self.s - self.r - 1, self.n - self.s, self.j)

    def Ibeta(self, x: Decimal, a: int, b: int) -> Value:
        def integrand(v: Decimal) -> Decimal:
            return v ** (a - 1) * (1 - v) ** (b - 1)

        return integral(integrand, 0, x) / integral(integrand, 0, 1)

    def xs(self, u: int, x: Decimal) -> Decimal:
        return sqrt((u + 1) * self.nu) * (x + self.lam / self.nu)

    def Pd(self, t: int) -> Decimal:
        return self.xs(t, P1)

    def Qd(self, t: int) -> Decimal:
        return self.xs(t, Q1)

    def P4(self, t: int, u: int) -> Decimal:
        return self.Pd(t + u + 1)

    def Q4(self, t: int, u: int) -> Decimal:
        return self.Qd(t + u + 1)

    def g(self, t: int, u: int) -> Decimal:
        return sqrt(u + 1) / sqrt(t + 1)

    def V(self, h: Decimal, k: Decimal) -> Value:
        """Return the normal probability of the triangle (0, 0), (h, 0), (h, k)."""
        return integral(lambda z: density(z) * (area_below(k / h * z) - Decimal("0.5")), 0, h)

    def I1(self, u: int, x: Decimal) -> Value:
        return integral(lambda y: y * self.f0(y, u + 1), x, P1)

    def I2(self, u: int, x: Decimal) -> Value:
        return integral(lambda y: self.survival(y) ** (u + 1), x, P1)

    def It(self, t: int) -> Value:
        return self.I1(t, Q1)

    def B(self, t: int) -> Value:
        return self.It(t) - self.I2(t, Q1) / (t + 1)

    def J1(self, t: int) -> Value:
        return self.It(t)

    def J2(self, t: int, u: int) -> Value:
        return _between_cuts(lambda x: x**2 * self.f0(x, t + u + 2))

    def J3(self, t: int, u: int) -> Value:
        return _between_cuts(lambda x: x * area_below(self.xs(u, x)) * self.f0(x, t + 1))

    def H1(self, t: int, u: int) -> Value:
        return _between_cuts(lambda x: self.f0(x, t + u + 2))

    def H2(self, t: int, u: int) -> Value:
        return self.I2(t + u + 1, Q1)

    def G1(self, t: int, u: int) -> Value:
        return _between_cuts(lambda x: x * density(self.xs(u, x)) * self.survival(x) ** (t + 1))

    def G2(self, t: int, u: int) -> Value:
        return _between_cuts(lambda x: area_below(self.xs(u, x)) * self.survival(x) ** (t + 1))


def _between_cuts(integrand: Callable[[Decimal], Value]) -> Value:
    return integral(integrand, Q1, P1)


class Minimum(Integrals):
    """The percentage point x of the least of n values, with the level p at which it is one."""

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.xp = self.x
        self.p = self.Fr(1, self.n, self.x)
        self.H = 1 - self.Q2
        self.c = log(self.survival(self.x))


def cases(labels: list[str]) -> Cases:
    """Return the case in which to evaluate each of the equations that has one, by its label."""
    uncut = ("Remark 2.1", "Remark 4.1")
    return {
        **{label: Integrals for label in labels if label not in uncut},
        **dict.fromkeys(("2.7", "2.8", "2.9", "2.10", "Remark 4.3"), Rayleigh),
        **dict.fromkeys(("Remark 2.2", "Remark 4.2"), Exponential),
        **dict.fromkeys(("percentage point of the minimum", "constants of section 6"), Minimum),
    }
