"""The moments and integrals of one truncated distribution, by quadrature.

The parent's survival function is S(x) = exp(−λx − νx²/2), and its hazard is h(x) = λ + νx. An
integral runs from Q1 to P1 unless we say otherwise. `Law` is the first route to every value, and
each subclass computes some of them in another way.
"""

import copy
import math
from collections.abc import Callable
from functools import cache, partial

import mpmath
import numpy as np
from scipy import optimize, special, stats

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.normal import density
from truncens.ranks import linear_exponential
from truncens.replication.evidence.calculus import gradient, integral
from truncens.replication.papers.saran_pushkarna.notation import Notation

LARGEST_CUT = 12  # a bound on the cuts of every distribution that we test
# With nothing cut off above, P1 is infinite. The equations then use only the moments, which do not
# depend on P1, so we put it at this quantile.
LARGEST_PROPORTION = 1 - 1e-9


class Law(Notation):
    """One distribution. Its moments are integrals over the beta distributions of the ranks."""

    phi = staticmethod(density)
    Phi = staticmethod(special.ndtr)

    # The free indices of the equation in hand, which `at` supplies.
    r: int  # a rank
    s: int  # a later rank
    n: int  # the size of the sample
    i: int  # the power of rank r
    j: int  # the power of rank s
    p: float  # the level of a percentage point

    def __init__(self, lam: float, nu: float, q: float, p: float) -> None:
        super().__init__(mpmath.fp, lam, nu, q, p)
        self.quantile: rank_quadrature.Quantile = partial(
            linear_exponential.quantile, lam=lam, nu=nu, q=q, p=p
        )
        self.Q1 = self._parent_quantile(q)
        self.P1 = self._parent_quantile(min(p, LARGEST_PROPORTION))
        self.mass = integral(self.f0, self.Q1, self.P1)  # P − Q
        # The two lifetimes at which equations in x and y are tested.
        self.x = self.Q1 + (self.P1 - self.Q1) * 0.3
        self.y = self.Q1 + (self.P1 - self.Q1) * 0.7
        self.pm = cache(self._product_moment)  # the copies that `at` makes share this cache

    def at(self, **indices: float) -> "Law":
        """Return a copy that knows the values of an equation's free indices."""
        placed = copy.copy(self)
        vars(placed).update(indices)
        return placed

    # The distribution.

    def _parent_quantile(self, proportion: float) -> float:
        return optimize.brentq(lambda x: self.F0(x) - proportion, 0, LARGEST_CUT, xtol=1e-15)

    def survival(self, x: Numeric) -> Numeric:
        """Return the parent's survival function, S(x)."""
        return np.exp(-x * (self.lam + self.nu * x / 2))

    def f0(self, x: Numeric, power: int = 1) -> Numeric:
        """Return h(x) S(x)^power. With the power 1, that is the parent's density (1.1)."""
        return (self.lam + self.nu * x) * self.survival(x) ** power

    def F0(self, x: Numeric) -> Numeric:
        """Return the parent's distribution function, as the integral of its density."""
        return integral(self.f0, 0.0, x)

    def f(self, x: Numeric) -> Numeric:
        """Return the truncated density."""
        return self.f0(x) / self.mass

    def F(self, x: Numeric) -> Numeric:
        """Return the truncated distribution function."""
        return (self.Q3 - self.survival(x)) / self.mass

    def up_to_cut(self, function: Callable[[Array], Array], start: Numeric = None) -> Numeric:
        """Return the integral of a function from `start`, or else from Q1, to the upper cut."""
        return integral(function, self.Q1 if start is None else start, self.P1)

    # The moments.

    def _product_moment(self, r: int, s: int, n: int, i: int, j: int) -> float:
        """Return E X_r^i X_s^j, which is the symbol `pm`. The lower cut stands for rank 0."""
        if r == 0:
            return self.Q1**i * self.mu(s, n, j)
        return self.integrate_moment(r, s, n, i, j)

    def integrate_moment(self, r: int, s: int, n: int, i: int, j: int) -> float:
        """Return E X_r^i X_s^j for 1 ≤ r ≤ s. F(X_r) has the distribution Beta(r, n + 1 − r)."""
        u, rest, weights = rank_quadrature.beta_rule(r, n + 1 - r)
        earlier = self.quantile(u, rest)
        if r == s:
            return weights @ earlier ** (i + j)
        # Given F(X_r) = u, the later values of F are uniform on the rest of the range.
        gap = rank_quadrature.beta_rule(s - r, n + 1 - s)
        later = self.quantile(u[:, None] + np.outer(rest, gap.u), np.outer(rest, gap.rest))
        return weights @ (earlier**i * (later**j @ gap.weights))

    def mu(self, r: int, n: int, k: int) -> float:
        """Return E X_r^k."""
        return self.pm(r, r, n, k, 0)

    def mean(self, r: int, n: int) -> float:
        """Return E X_r."""
        return self.mu(r, n, 1)

    def product(self, r: int, s: int, n: int) -> float:
        """Return E X_r X_s."""
        return self.pm(r, s, n, 1, 1)

    def D(self, r: int, n: int, k: int) -> float:
        """Return E g(X_r) − E g(X_{r−1}), with the g of `stable_form`."""

        def moment(rank: int, power: int) -> float:
            if rank == 0:
                return self.Q1**power
            if rank == n + 1:
                return self.P1**power
            return self.mu(rank, n, power)

        def rise(power: int) -> float:
            return moment(r, power) - moment(r - 1, power)

        return self.lam * (k + 2) / (k + 1) * rise(k + 1) + self.nu * rise(k + 2)

    # The distributions of the ranks, and their percentage points.

    def fr(self, r: int, n: int, x: Numeric) -> Numeric:
        """Return the density of rank r."""
        return stats.beta.pdf(self.F(x), r, n + 1 - r) * self.f(x)

    def Fr(self, r: int, n: int, x: Numeric) -> Numeric:
        """Return the distribution function of rank r."""
        return 1 - self.up_to_cut(partial(self.fr, r, n), x)

    def frs(self, r: int, s: int, n: int, x: float, y: float) -> float:
        """Return the joint density of ranks r and s. The three gaps in F are Dirichlet."""
        gaps = np.diff([0, self.F(x), self.F(y), 1])
        return stats.dirichlet.pdf(gaps, [r, s - r, n + 1 - s]) * self.f(x) * self.f(y)

    def Ibeta(self, x: float, a: int, b: int) -> float:
        """Return the incomplete beta function ratio."""
        return special.betainc(a, b, x)

    @property
    def xp(self) -> float:
        """The point that rank r falls below with probability p, that is, at least r values do."""

        def excess_probability(x: float) -> float:
            return stats.binom.sf(self.r - 1, self.n, np.clip(self.F(x), 0, 1)) - self.p

        return optimize.brentq(excess_probability, self.Q1, self.P1, xtol=1e-14)

    @property
    def c(self) -> float:
        """The constant term of the quadratic νx²/2 + λx + c, whose root is the percentage point."""
        return math.log(self.survival(self.xp))

    @property
    def H(self) -> float:
        """The H(Q1) of section 6, from the equation that the minimum's percentage point solves."""
        return (1 - self.p) ** (1 / self.n) - self.survival(self.xp) / self.mass

    # The integrals in the proofs of the recurrences.

    def E(self, a: int, b: int) -> float:
        """Return ∫ x^a F^(r−1) (1 − F)^b dx, in (2.5)."""
        return self.up_to_cut(lambda x: x**a * self.F(x) ** (self.r - 1) * (1 - self.F(x)) ** b)

    def _integrand_of_K(self, x: Numeric, y: Array, a: int, b: int) -> Array:
        """Return y^a [F(y) − F(x)]^(s−r−1) [1 − F(y)]^(n−s+b). Each x has its own row of y."""
        between = self.F(y) - np.asarray(self.F(x))[..., None]
        return y**a * between ** (self.s - self.r - 1) * (1 - self.F(y)) ** (self.n - self.s + b)

    def K(self, a: int, b: int) -> float:
        """Return the integral K of (4.5), from x to P1."""
        return self.up_to_cut(lambda y: self._integrand_of_K(self.x, y, a, b), self.x)

    def K1(self, x: Numeric) -> Numeric:
        """Return the inner integral of (4.4), over the later rank."""
        return self.up_to_cut(lambda y: self._integrand_of_K(x, y, self.j, 0) * self.f(y), x)

    def K2(self, y: Numeric) -> Numeric:
        """Return the inner integral of (4.9), over the earlier rank."""
        return integral(lambda x: x**self.i * self.F(x) ** (self.r - 1) * self.f(x), self.Q1, y)

    # The integrals in the closed forms.

    def I1(self, u: int, x: Numeric) -> Numeric:
        """Return ∫ y h(y) S(y)^(u+1) dy from x to P1, in (5.2)."""
        return self.up_to_cut(lambda y: y * self.f0(y, u + 1), x)

    def I2(self, u: int, x: Numeric) -> Numeric:
        """Return ∫ S(y)^(u+1) dy from x to P1, in (5.3)."""
        return self.up_to_cut(lambda y: self.survival(y) ** (u + 1), x)

    def It(self, t: int) -> float:
        """Return ∫ x h S^(t+1) dx, in (3.1)."""
        return self.I1(t, self.Q1)

    def B(self, t: int) -> float:
        """Return the boundary term (3.3), as It less the integral that remains after parts."""
        return self.It(t) - self.I2(t, self.Q1) / (t + 1)

    def J1(self, t: int) -> float:
        """Return ∫ x h S^(t+1) dx, in (5.5)."""
        return self.It(t)

    def J2(self, t: int, u: int) -> float:
        """Return ∫ x² h S^(t+u+2) dx, in (5.5)."""
        return self.up_to_cut(lambda x: x * x * self.f0(x, t + u + 2))

    def J3(self, t: int, u: int) -> float:
        """Return ∫ x Φ(x*) h S^(t+1) dx, in (5.5)."""
        return self.up_to_cut(lambda x: x * special.ndtr(self.xs(u, x)) * self.f0(x, t + 1))

    def H1(self, t: int, u: int) -> float:
        """Return ∫ h S^(t+u+2) dx, in (5.7)."""
        return self.up_to_cut(lambda x: self.f0(x, t + u + 2))

    def H2(self, t: int, u: int) -> float:
        """Return ∫ S^(t+u+2) dx, in (5.7)."""
        return self.I2(t + u + 1, self.Q1)

    def G1(self, t: int, u: int) -> float:
        """Return ∫ x φ(x*) S^(t+1) dx, in (5.11)."""
        return self.up_to_cut(lambda x: x * density(self.xs(u, x)) * self.survival(x) ** (t + 1))

    def G2(self, t: int, u: int) -> float:
        """Return ∫ Φ(x*) S^(t+1) dx, in (5.11)."""
        return self.up_to_cut(lambda x: special.ndtr(self.xs(u, x)) * self.survival(x) ** (t + 1))


class OverX(Law):
    """The moments are integrals over x, against the densities (2.1) and (4.1)."""

    def integrate_moment(self, r: int, s: int, n: int, i: int, j: int) -> float:
        if r == s:
            return self.up_to_cut(lambda x: x ** (i + j) * self.fr(r, n, x))
        inner = self.at(r=r, s=s, n=n, j=j).K1
        outer = self.up_to_cut(lambda x: x**i * self.F(x) ** (r - 1) * self.f(x) * inner(x))
        return self.Crs(r, s, n) * outer


class Integrated(Law):
    """F is the numerical integral of f, so that (1.4) is not assumed."""

    def F(self, x: Numeric) -> Numeric:
        return integral(self.f, self.Q1, x)


class Differentiated(Law):
    """f is the numerical derivative of F, so that (1.3) is not assumed."""

    def f(self, x: Numeric) -> Numeric:
        (slope,) = gradient(lambda shift: self.F(x + shift[0]), [0])
        return slope


class InProbability(Law):
    """Each integral is taken over u = F(x), and not over x."""

    def up_to_cut(self, function: Callable[[Array], Array], start: Numeric = None) -> Numeric:
        def integrand(u: Array) -> Array:
            x = self.quantile(u, 1 - u)
            return function(x) / self.f(x)

        return integral(integrand, 0.0 if start is None else self.F(start), 1.0)


class RankZero(Law):
    """A moment of rank 0 is zero. This gives (4.10) a value at r = 1, for its counterexample."""

    def rank0(self, *_: int) -> float:
        return 0.0
