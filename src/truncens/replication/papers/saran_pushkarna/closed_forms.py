"""The closed forms of sections 1, 3, 5 and 6, in any precision.

`arithmetic` is an mpmath context: `mpmath.fp` for doubles, or one of many digits.
"""

import math
from functools import cache
from typing import Any

import mpmath
from scipy import special


def many_digits(digits: int) -> Any:
    context = mpmath.mp.clone()
    context.dps = digits
    return context


class ClosedForms:
    """The law with hazard lam + nu·x, cut at the shares q and p. Names follow the paper."""

    def __init__(self, arithmetic: Any, lam: float, nu: float, q: float, p: float) -> None:
        self.m = m = arithmetic
        self.lam, self.nu, self.Q, self.P = map(m.mpf, (lam, nu, q, p))
        if p == 1:  # the untruncated limit, approached to within the working precision
            self.P -= 1000 * m.eps
        self.Q3, self.P3, self.mass = 1 - self.Q, 1 - self.P, self.P - self.Q
        self.Q2, self.P2 = self.Q3 / self.mass, self.P3 / self.mass
        self.Q1, self.P1 = self.root(m.log(self.Q3)), self.root(m.log(self.P3))
        self._j1, self._term = cache(self.j1), cache(self.double_integral)
        self.largest = cache(self._largest)

    def root(self, c: Any) -> Any:
        """The x with nu·x²/2 + lam·x + c = 0: (1.5), (1.6) and section 6."""
        if self.nu == 0:
            return -c / self.lam
        return (self.m.sqrt(self.lam**2 - 2 * self.nu * c) - self.lam) / self.nu

    def star(self, x: Any, count: int) -> Any:
        return self.m.sqrt(count * self.nu) * (x + self.lam / self.nu)

    def gauss(self, count: int) -> Any:
        """The factor that turns a difference of Φ into an integral of exp(−count·hazard)."""
        growth = self.m.exp(count * self.lam**2 / (2 * self.nu))
        return growth * self.m.sqrt(2 * self.m.pi / (count * self.nu))

    def Phi(self, x: Any, count: int) -> Any:
        return self.m.erfc(-self.star(x, count) / self.m.sqrt(2)) / 2

    def h1(self, count: int) -> Any:
        """(5.8), where count is t + u + 2."""
        return (self.Q3**count - self.P3**count) / count

    def h2(self, count: int, start: Any = None) -> Any:
        """(5.9), or from `start` to P1, (5.4)."""
        if self.nu == 0:
            return self.h1(count) / self.lam
        # Upper tails, not Φ itself: the kindest way to evaluate the paper's difference.
        low, high = (self.star(x, count) for x in (self.Q1 if start is None else start, self.P1))
        tails = self.m.erfc(low / self.m.sqrt(2)) - self.m.erfc(high / self.m.sqrt(2))
        return self.gauss(count) * tails / 2

    def b(self, t: int) -> Any:
        """(3.3)."""
        return (self.Q1 * self.Q3 ** (t + 1) - self.P1 * self.P3 ** (t + 1)) / (t + 1)

    def j1(self, t: int) -> Any:
        """I_t of (3.2), which is also J1 of (5.6)."""
        return self.b(t) + self.h2(t + 1) / (t + 1)

    def j2(self, t: int, u: int) -> Any:
        """(5.7)."""
        c = t + u + 2
        ends = (self.Q1**2 * self.Q3**c - self.P1**2 * self.P3**c) / c
        if self.nu == 0:
            return ends + 2 * self._j1(c - 1) / (c * self.lam)
        return ends + 2 * (self.h1(c) - self.lam * self.h2(c)) / (self.nu * c)

    def g1(self, t: int, u: int) -> Any:
        """(5.12)."""
        c, decay = t + u + 2, self.m.exp(-(u + 1) * self.lam**2 / (2 * self.nu))
        return decay * (self.h1(c) - self.lam * self.h2(c)) / (self.nu * self.m.sqrt(2 * self.m.pi))

    def g2(self, t: int, u: int) -> Any:
        """(5.14)."""
        g = self.m.sqrt(self.m.mpf(u + 1) / (t + 1))
        triangles = self._v(self.star(self.P1, t + 1), g) - self._v(self.star(self.Q1, t + 1), g)
        return self.gauss(t + 1) * triangles + self.h2(t + 1) / 2

    def _v(self, h: Any, g: Any) -> Any:
        """Nicholson's V(h, gh), through Owen's T."""
        m = self.m
        if m is mpmath.fp:
            return math.atan(g) / (2 * math.pi) - float(special.owens_t(h, g))
        if h * h / 2 > -m.log(m.eps):
            return m.atan(g) / (2 * m.pi)
        edge = m.quad(
            lambda a: m.exp(-h * h / (2 * m.cos(a) ** 2)), [0, m.atan(g)], method="gauss-legendre"
        )
        return (m.atan(g) - edge) / (2 * m.pi)

    def j3(self, t: int, u: int) -> Any:
        """(5.11)."""
        low = self.Q1 * self.Phi(self.Q1, u + 1) * self.Q3 ** (t + 1)
        high = self.P1 * self.Phi(self.P1, u + 1) * self.P3 ** (t + 1)
        inner = self.m.sqrt((u + 1) * self.nu) * self.g1(t, u) + self.g2(t, u)
        return (low - high + inner) / (t + 1)

    def bracket(self, t: int, u: int) -> tuple[Any, Any]:
        """The J1 term of (5.5), and its J2 and J3 terms together."""
        end = -self.P1 * self.P3 ** (u + 1)
        if self.nu == 0:
            rate = (u + 1) * self.lam
            first = (end - self.P3 ** (u + 1) / rate) * self._j1(t)
            rest = self.j2(t, u) + self._j1(t + u + 1) / rate
        else:
            first = (end + self.gauss(u + 1) * self.Phi(self.P1, u + 1)) * self._j1(t)
            rest = self.j2(t, u) - self.gauss(u + 1) * self.j3(t, u)
        return first / (u + 1), rest / (u + 1)

    def double_integral(self, t: int, u: int) -> Any:
        return sum(self.bracket(t, u))

    def adjacent(self, r: int, n: int, term: Any = None) -> Any:
        """E X_r X_{r+1} by (5.2), where `term(t, u)` is the integral; by default that of (5.5)."""
        term, total = term or self._term, 0
        for t in range(r):
            outer = (-1) ** t * math.comb(r - 1, t) * self.Q3 ** (r - 1 - t)
            for u in range(n - r):
                total += (
                    outer * math.comb(n - r - 1, u) * (-self.P3) ** (n - r - 1 - u) * term(t, u)
                )
        return total * r * (n - r) * math.comb(n, r) / self.mass**n

    def _largest(self, n: int) -> Any:
        """(3.1)."""
        terms = (
            (-1) ** t * math.comb(n - 1, t) * self.Q3 ** (n - 1 - t) * self._j1(t) for t in range(n)
        )
        return n * sum(terms) / self.mass**n

    def mean(self, r: int, n: int) -> Any:
        """Section 3's alternating sum over the means of maxima."""
        return sum(
            (-1) ** (j - r) * math.comb(j - 1, r - 1) * math.comb(n, j) * self.largest(j)
            for j in range(r, n + 1)
        )

    def smallest_point(self, n: int, level: float) -> Any:
        """Section 6: the percentage point of the minimum."""
        above = (1 - self.m.mpf(level)) ** (self.m.mpf(1) / n)
        return self.root(self.m.log((above - (1 - self.Q2)) * self.mass))

    def largest_point(self, n: int, level: float) -> Any:
        """That of the maximum, which the paper leaves to the reader."""
        return self.root(self.m.log(self.Q3 - self.mass * self.m.mpf(level) ** (self.m.mpf(1) / n)))
