"""The paper's unnumbered abbreviations, in any precision."""

import math
from typing import Any

import mpmath
from scipy import special


def many_digits(digits: int) -> Any:
    context = mpmath.mp.clone()
    context.dps = digits
    return context


class Notation:
    """`arithmetic` is an mpmath context: `mpmath.fp` for doubles, or one of many digits."""

    Q1: Any
    P1: Any

    def __init__(self, arithmetic: Any, lam: Any, nu: Any, q: Any, p: Any) -> None:
        self.arithmetic = arithmetic
        self.lam, self.nu, self.Q, self.P = map(arithmetic.mpf, (lam, nu, q, p))
        self.Q3, self.P3 = 1 - self.Q, 1 - self.P
        self.A, self.Q2, self.P2 = self.Q3, self.Q3 / (self.P - self.Q), self.P3 / (self.P - self.Q)

    def C(self, r: int, n: int) -> int:
        return r * math.comb(n, r)

    def Crs(self, r: int, s: int, n: int) -> int:
        return self.C(r, n) * self.C(s - r, n - r)

    def xs(self, u: int, x: Any) -> Any:
        return self.arithmetic.sqrt((u + 1) * self.nu) * (x + self.lam / self.nu)

    def Pd(self, t: int) -> Any:
        return self.xs(t, self.P1)

    def Qd(self, t: int) -> Any:
        return self.xs(t, self.Q1)

    def P4(self, t: int, u: int) -> Any:
        return self.Pd(t + u + 1)

    def Q4(self, t: int, u: int) -> Any:
        return self.Qd(t + u + 1)

    def g(self, t: int, u: int) -> Any:
        return self.arithmetic.sqrt(self.arithmetic.mpf(u + 1) / (t + 1))

    def V(self, h: Any, k: Any) -> Any:
        """Nicholson's V, through Owen's T or its series."""
        m = self.arithmetic
        if m is mpmath.fp:
            return math.atan(k / h) / (2 * math.pi) - float(special.owens_t(h, k / h))
        if k > h:  # the two triangles make a rectangle, and the series needs the flatter one
            return (m.ncdf(h) - 0.5) * (m.ncdf(k) - 0.5) - self.V(k, h)
        if (half := h * h / 2) > -m.log(m.eps):
            return m.atan(k / h) / (2 * m.pi)
        chance, power, total, j = m.exp(-half), k / h, 0, 0
        tail = 1 - chance  # of a Poisson law with mean h²/2
        while abs(term := tail * power / (2 * j + 1)) > 100 * m.eps:
            total, j = total + term, j + 1
            chance, power = chance * half / j, -power * (k / h) ** 2
            tail -= chance
        return total / (2 * m.pi)
