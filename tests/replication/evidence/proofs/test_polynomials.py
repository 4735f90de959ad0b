"""Which expressions are shown to be zero."""

import pytest
import sympy
from sympy import Rational, Sum, exp, log, sqrt

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.polynomials import is_zero

x, y = sympy.symbols("x y", real=True)
a, b = sympy.symbols("a b", positive=True)
i, j, n = sympy.symbols("i j n", integer=True, positive=True)
f = sympy.Function("f")


@pytest.mark.parametrize(
    "zero",
    [
        exp(x + y) - exp(x) * exp(y),
        sqrt(a * b**2) - b * sqrt(a),
        log(a * b**2) - log(a) - 2 * log(b),
        1 / (1 + sqrt(a)) - (1 - sqrt(a)) / (1 - a),
        a ** (n + 1) - a * a**n,
        sympy.binomial(n + 1, i) * (n + 1 - i) - (n + 1) * sympy.binomial(n, i),
        Sum((f(i) - x) ** 2, (i, 1, n)) - Sum(f(j) ** 2 - 2 * x * f(j), (j, 1, n)) - n * x**2,
    ],
)
def test_an_identity_is_accepted_and_its_neighbour_is_not(zero):
    assert is_zero(zero)
    assert not is_zero(zero + Rational(1, 10**30))


@pytest.mark.parametrize(
    "tempting",
    [
        sqrt(x**2) - x,
        sqrt((a - b) ** 2) - (a - b),
        sqrt(a + b) - sqrt(a) - sqrt(b),
        (-1) ** n - 1,
        Sum(f(i), (i, 1, n)) - Sum(f(i), (i, 0, n)),
        Sum(f(i), (i, 1, n)) ** 2 - Sum(f(i) ** 2, (i, 1, n)),
        Sum(f(i) * Sum(f(j), (j, 1, n)), (i, 1, n)) - n * Sum(f(i) ** 2, (i, 1, n)),
    ],
)
def test_what_holds_only_sometimes_is_not_accepted(tempting):
    assert not is_zero(tempting)


def test_a_floating_point_number_is_refused():
    with pytest.raises(ProofError, match="not an exact number"):
        is_zero(0.5 * x - y)
