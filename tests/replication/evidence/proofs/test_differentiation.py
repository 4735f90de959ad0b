"""Our own rules for derivatives."""

import sympy
from sympy import Rational, exp, log, sqrt

from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.normal_law import area_above, density, explicit_density

x = sympy.Symbol("x", real=True)
n = sympy.Symbol("n", integer=True, positive=True)
a, b = sympy.symbols("a b", positive=True)


def test_derivatives_against_sympys_own():
    e = log(a * x + b) ** n * exp(x**2) / sqrt(a + x) + a**x * area_above(x * b) + x**-2
    gap = differentiate(e, x, a, x) - e.diff(x, a, x)
    gap = gap.replace(density, explicit_density).replace(area_above, lambda z: z**3)
    assert abs(gap.subs({a: 2, b: 3, n: 4, x: Rational(5, 7)}).evalf(30)) < 1e-20
