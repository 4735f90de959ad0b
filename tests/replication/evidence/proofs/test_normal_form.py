"""The normal form of an expression is equal to it."""

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy import Rational, exp, log, sqrt

from truncens.replication.evidence.proofs.atoms import LogAbs, Power, Root
from truncens.replication.evidence.proofs.normal_form import normal_form

n = sympy.Symbol("n", integer=True, positive=True)
a, b = sympy.symbols("a b", positive=True)
POSITIVE = st.recursive(
    st.sampled_from([a, b, sympy.Integer(2)]),
    lambda parts: (
        st.builds(lambda p, q: p + q, parts, parts)
        | st.builds(lambda p, q: p / q, parts, parts)
        | st.builds(sqrt, parts)
        | st.builds(lambda p: p**n, parts)
    ),
    max_leaves=4,
)


@given(POSITIVE, POSITIVE)
def test_rewriting_keeps_the_value(p, q):
    expression, point = log(p) * exp(1 / q) - p, {a: Rational(7, 3), b: Rational(5, 11), n: 3}
    rewritten = normal_form(expression).replace(Root, sqrt).replace(Power, sympy.Pow)
    rewritten = rewritten.replace(LogAbs, lambda e: log(abs(e)))
    assert float(rewritten.subs(point)) == pytest.approx(float(expression.subs(point)), rel=1e-12)
