"""What Saran and Pushkarna's symbols mean, and the routes against which they are checked."""

import copy
import math
from collections.abc import Callable
from functools import cache, partial
from typing import Any

import mpmath
import numpy as np
from scipy import optimize, special, stats

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.ranks import linear_exponential as linear_exponential_ranks
from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.calculus import gradient, integral
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import (
    Entries,
    Formulas,
    Symbols,
)
from truncens.replication.papers.saran_pushkarna.inputs import Inputs
from truncens.replication.papers.saran_pushkarna.notation import Notation
from truncens.replication.papers.saran_pushkarna.reach import Reach, ReachByRunning


class Law(Notation):
    """One doubly truncated law. Moments are integrals over ranks, and all else over x."""

    phi, Phi = staticmethod(density), staticmethod(special.ndtr)
    # The indices of the equation in hand, which `at` supplies.
    r: int
    s: int
    n: int
    i: int
    j: int
    p: float

    def __init__(self, lam: float, nu: float, q: float, p: float) -> None:
        super().__init__(mpmath.fp, lam, nu, q, p)
        self.quantile: rank_quadrature.Quantile = partial(
            linear_exponential_ranks.quantile, lam=lam, nu=nu, q=q, p=p
        )
        self.Q1, self.P1 = (
            optimize.brentq(lambda x, share: self.F0(x) - share, 0, 12, (share,), xtol=1e-15)
            for share in (q, min(p, 1 - 1e-9))  # with no upper cut, only the moments are used
        )
        self.mass = integral(self.f0, self.Q1, self.P1)
        self.x, self.y = self.Q1 + (self.P1 - self.Q1) * np.array([0.3, 0.7])
        self.pm = cache(self._moment)

    def at(self, **indices: float) -> "Law":
        placed = copy.copy(self)
        vars(placed).update(indices)
        return placed

    def survival(self, x: Any) -> Any:
        return np.exp(-x * (self.lam + self.nu * x / 2))

    def f0(self, x: Any, count: int = 1) -> Any:
        return (self.lam + self.nu * x) * self.survival(x) ** count

    def F0(self, x: Any) -> Any:
        return integral(self.f0, 0.0, x)

    def f(self, x: Any) -> Any:
        return self.f0(x) / self.mass

    def F(self, x: Any) -> Any:
        return (self.Q3 - self.survival(x)) / self.mass

    def over(self, function: Callable[[Any], Any], start: Any = None) -> Any:
        """The integral from `start`, or the lower cut, to the upper cut."""
        return integral(function, self.Q1 if start is None else start, self.P1)

    def _moment(self, r: int, s: int, n: int, i: int, j: int) -> float:
        if r == 0:
            return self.Q1**i * self.mu(s, n, j)
        return self.integrate(r, s, n, i, j)

    def integrate(self, r: int, s: int, n: int, i: int, j: int) -> float:
        u, rest, weights = rank_quadrature.beta_rule(r, n + 1 - r)
        if r == s:
            return weights @ self.quantile(u, rest) ** (i + j)
        # Given U_r, the later ranks are uniform above it.
        v, beyond, inner = rank_quadrature.beta_rule(s - r, n + 1 - s)
        later = self.quantile(u[:, None] + np.outer(rest, v), np.outer(rest, beyond))
        return weights @ (self.quantile(u, rest) ** i * (later**j @ inner))

    def mu(self, r: int, n: int, k: int) -> float:
        return self.pm(r, r, n, k, 0)

    def mean(self, r: int, n: int) -> float:
        return self.mu(r, n, 1)

    def product(self, r: int, s: int, n: int) -> float:
        return self.pm(r, s, n, 1, 1)

    def D(self, r: int, n: int, k: int) -> float:
        def mean(rank: int, power: int) -> float:
            ends = {0: self.Q1**power, n + 1: self.P1**power}
            return ends[rank] if rank in ends else self.mu(rank, n, power)

        lower, higher = (mean(r, power) - mean(r - 1, power) for power in (k + 1, k + 2))
        return self.lam * (k + 2) / (k + 1) * lower + self.nu * higher

    def fr(self, r: int, n: int, x: Any) -> Any:
        return stats.beta.pdf(self.F(x), r, n + 1 - r) * self.f(x)

    def Fr(self, r: int, n: int, x: Any) -> Any:
        return 1 - self.over(partial(self.fr, r, n), x)

    def frs(self, r: int, s: int, n: int, x: float, y: float) -> float:
        gaps = np.diff([0, self.F(x), self.F(y), 1])
        return stats.dirichlet.pdf(gaps, [r, s - r, n + 1 - s]) * self.f(x) * self.f(y)

    def Ibeta(self, x: float, a: int, b: int) -> float:
        return special.betainc(a, b, x)

    @property
    def xp(self) -> float:
        return optimize.brentq(
            lambda x: stats.binom.sf(self.r - 1, self.n, np.clip(self.F(x), 0, 1)) - self.p,
            self.Q1,
            self.P1,
            xtol=1e-14,
        )

    c = property(lambda self: math.log(self.survival(self.xp)))
    H = property(lambda self: (1 - self.p) ** (1 / self.n) - self.survival(self.xp) / self.mass)

    def E(self, a: int, b: int) -> float:
        return self.over(lambda x: x**a * self.F(x) ** (self.r - 1) * (1 - self.F(x)) ** b)

    def _later(self, x: Any, y: Any, power: int, extra: int = 0) -> Any:
        between = self.F(y) - np.asarray(self.F(x))[..., None]
        return (
            y**power
            * between ** (self.s - self.r - 1)
            * (1 - self.F(y)) ** (self.n - self.s + extra)
        )

    def K(self, a: int, b: int) -> float:
        return self.over(lambda y: self._later(self.x, y, a, b), self.x)

    def K1(self, x: Any) -> Any:
        return self.over(lambda y: self._later(x, y, self.j) * self.f(y), x)

    def K2(self, y: Any) -> Any:
        return integral(lambda x: x**self.i * self.F(x) ** (self.r - 1) * self.f(x), self.Q1, y)

    def It(self, t: int) -> float:
        return self.I1(t, self.Q1)

    J1 = It

    def B(self, t: int) -> float:
        return self.It(t) - self.I2(t, self.Q1) / (t + 1)

    def I1(self, u: int, x: Any) -> Any:
        return self.over(lambda y: y * self.f0(y, u + 1), x)

    def I2(self, u: int, x: Any) -> Any:
        return self.over(lambda y: self.survival(y) ** (u + 1), x)

    def J2(self, t: int, u: int) -> float:
        return self.over(lambda x: x * x * self.f0(x, t + u + 2))

    def J3(self, t: int, u: int) -> float:
        return self.over(lambda x: x * special.ndtr(self.xs(u, x)) * self.f0(x, t + 1))

    def H1(self, t: int, u: int) -> float:
        return self.over(lambda x: self.f0(x, t + u + 2))

    def H2(self, t: int, u: int) -> float:
        return self.I2(t + u + 1, self.Q1)

    def G1(self, t: int, u: int) -> float:
        return self.over(lambda x: x * density(self.xs(u, x)) * self.survival(x) ** (t + 1))

    def G2(self, t: int, u: int) -> float:
        return self.over(lambda x: special.ndtr(self.xs(u, x)) * self.survival(x) ** (t + 1))


class OverX(Law):
    def integrate(self, r: int, s: int, n: int, i: int, j: int) -> float:
        if r == s:
            return self.over(lambda x: x ** (i + j) * self.fr(r, n, x))
        inner = self.at(r=r, s=s, n=n, j=j).K1
        outer = self.over(lambda x: x**i * self.F(x) ** (r - 1) * self.f(x) * inner(x))
        return self.Crs(r, s, n) * outer


class Integrated(Law):
    def F(self, x: Any) -> Any:
        return integral(self.f, self.Q1, x)


class Differentiated(Law):
    def f(self, x: Any) -> Any:
        return gradient(lambda h: self.F(x + h[0]), [0])[0]


class InProbability(Law):
    def over(self, function: Callable[[Any], Any], start: Any = None) -> Any:
        def integrand(u: Array) -> Array:
            return function(x := self.quantile(u, 1 - u)) / self.f(x)

        return integral(integrand, 0.0 if start is None else self.F(start), 1.0)


class RankZero(Law):
    def rank0(self, *_: int) -> float:
        return 0.0


def routes(inputs: Inputs, formulas: Formulas) -> dict[str, Route]:
    cases = inputs["equation_cases"]
    rayleigh = [{**case, "lam": 0} for case in cases]
    exponential = [{**case, "nu": 0} for case in cases]
    untruncated = [{**case, "q": 0, "p": 1} for case in cases]
    return {
        "exponential": Route("quadrature over ranks, at ν = 0", Law, exponential),
        "untruncated": Route("quadrature over ranks, with no truncation", Law, untruncated),
        "rank 0 as zero": Route("quadrature over ranks", RankZero, []),
        "ranks": Route(
            "quadrature over the beta distribution of each rank", Law, cases, floor=1e-3
        ),
        "x": Route("quadrature over x", OverX, cases, floor=1e-3),
        "Rayleigh ranks": Route("quadrature over ranks, at λ = 0", Law, rayleigh),
        "Rayleigh x": Route("quadrature over x, at λ = 0", OverX, rayleigh),
        "integrals": Route("quadrature of each integral", Integrated, cases, floor=1e-3),
        "probability": Route("quadrature over F(x)", InProbability, cases, floor=1e-3),
        "derivative": Route("a numerical derivative of F", Differentiated, cases),
        "beta": Route("scipy's beta and Dirichlet distributions", Law, cases),
        "root": Route("a numerical root of the binomial tail", Law, cases),
        "ranges": Route("the ranks that each theorem covers", partial(Reach, formulas), [{}]),
        "algorithm": Route("running the algorithm", partial(ReachByRunning, formulas), [{}]),
    }


def run(inputs: Inputs, equations: Entries, symbols: Symbols, proofs: Record) -> Record:
    formulas = Formulas("saran_pushkarna", equations, symbols)
    return {"record": Audit(formulas, routes(inputs, formulas), proofs).record()}
