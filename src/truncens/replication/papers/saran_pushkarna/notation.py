"""The abbreviations that the paper defines between its numbered equations, in any precision."""

import math
from typing import Any, TypeAlias

import mpmath
from scipy import special

# An mpmath context, which has functions such as `exp`: `mpmath.fp` for doubles, or `many_digits`.
Arithmetic: TypeAlias = Any
Number: TypeAlias = Any  # a float or an mpmath number, as the arithmetic decides


def many_digits(digits: int) -> Arithmetic:
    """Return an arithmetic that carries this many decimal digits."""
    context = mpmath.mp.clone()
    context.dps = digits
    return context


class Notation:
    """The constants of one distribution. Each has the name of its symbol in data/equations/.

    The cuts are left for the user of this class to set, since there are two ways to find them: by
    the paper's (1.5) and (1.6), or numerically in order to test those.
    """

    Q1: Number  # the lower cut
    P1: Number  # the upper cut

    def __init__(self, arithmetic: Arithmetic, lam: float, nu: float, q: float, p: Number) -> None:
        self.arithmetic = arithmetic
        self.lam = arithmetic.mpf(lam)  # the hazard at zero
        self.nu = arithmetic.mpf(nu)  # the slope of the hazard
        self.Q = arithmetic.mpf(q)  # the parent's proportion below the lower cut
        self.P = arithmetic.mpf(p)  # its proportion below the upper cut
        self.Q3 = 1 - self.Q
        self.P3 = 1 - self.P
        self.A = self.Q3  # the name of Q3 in section 3
        self.Q2 = self.Q3 / (self.P - self.Q)
        self.P2 = self.P3 / (self.P - self.Q)

    def C(self, r: int, n: int) -> int:
        """Return the constant in the density (2.1) of rank r."""
        return r * math.comb(n, r)

    def Crs(self, r: int, s: int, n: int) -> int:
        """Return the constant in the joint density (4.1) of ranks r and s."""
        return self.C(r, n) * self.C(s - r, n - r)

    def xs(self, u: int, x: Number) -> Number:
        """Return x* of (5.4), which comes from completing the square in (u + 1)(λx + νx²/2)."""
        return self.arithmetic.sqrt((u + 1) * self.nu) * (x + self.lam / self.nu)

    def Pd(self, t: int) -> Number:
        """Return P1′ of (5.6)."""
        return self.xs(t, self.P1)

    def Qd(self, t: int) -> Number:
        """Return Q1′ of (5.6)."""
        return self.xs(t, self.Q1)

    def P4(self, t: int, u: int) -> Number:
        """Return P4 of (5.9)."""
        return self.Pd(t + u + 1)

    def Q4(self, t: int, u: int) -> Number:
        """Return Q4 of (5.9)."""
        return self.Qd(t + u + 1)

    def g(self, t: int, u: int) -> Number:
        """Return the slope g of (5.13)."""
        return self.arithmetic.sqrt(self.arithmetic.mpf(u + 1) / (t + 1))

    def V(self, h: Number, k: Number) -> Number:
        """Return Nicholson's V: the normal probability of the triangle (0, 0), (h, 0), (h, k)."""
        if self.arithmetic is mpmath.fp:
            # The triangle is a whole sector, less the part beyond h, which is Owen's T.
            return math.atan(k / h) / (2 * math.pi) - float(special.owens_t(h, k / h))
        return _triangle_in_many_digits(self.arithmetic, h, k)


def _triangle_in_many_digits(arithmetic: Arithmetic, h: Number, k: Number) -> Number:
    """Return Nicholson's V by Owen's series.

    With a = k/h at most 1, and N a Poisson variable with mean h²/2,

        2π V(h, k) = Σ (−1)^j a^(2j+1) P(N > j)/(2j + 1),    over j = 0, 1, 2, ….
    """
    if k > h:  # the two triangles make a rectangle, and the series needs the flatter one
        rectangle = (arithmetic.ncdf(h) - 0.5) * (arithmetic.ncdf(k) - 0.5)
        return rectangle - _triangle_in_many_digits(arithmetic, k, h)

    slope = k / h
    poisson_mean = h * h / 2
    if poisson_mean > -arithmetic.log(arithmetic.eps):  # all of the sector lies in the triangle
        return arithmetic.atan(slope) / (2 * arithmetic.pi)

    negligible = 100 * arithmetic.eps
    ratio_of_powers = -(slope**2)
    j = 0
    signed_power = slope  # (−1)^j a^(2j+1)
    probability = arithmetic.exp(-poisson_mean)  # P(N = j)
    tail = 1 - probability  # P(N > j)
    total = 0
    while True:
        term = tail * signed_power / (2 * j + 1)
        if abs(term) <= negligible:
            return total / (2 * arithmetic.pi)
        total += term
        j += 1
        signed_power *= ratio_of_powers
        probability = probability * poisson_mean / j
        tail -= probability
