"""The algebra behind the proofs, and what happens when one stops working."""

from types import SimpleNamespace

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy import Rational, Sum, exp, log, sqrt

from truncens.replication.errors import DataError
from truncens.replication.evidence.audit import Audit, Route
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.evidence.proofs.algebra import (
    LogOfSize,
    Power,
    ProofError,
    Root,
    is_zero,
    normal,
)
from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.normal_law import area_above, density, explicit_density
from truncens.replication.evidence.proofs.record import prove_all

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
    rewritten = normal(expression).replace(Root, sqrt).replace(Power, sympy.Pow)
    rewritten = rewritten.replace(LogOfSize, lambda e: log(abs(e)))
    assert float(rewritten.subs(point)) == pytest.approx(float(expression.subs(point)), rel=1e-12)


def check(printed, **more):
    entry = {"about": "", "printed": printed, "against": ["square"], "domain": ["y >= 0"]} | more
    cases = [{"x": 0.0}, {"x": 3.0}]
    routes = {"square": Route("", lambda x: SimpleNamespace(x=x, y=(x + 1) ** 2), cases)}
    formulas = Formulas("p", {"2.10": entry}, {name: [name, "a number"] for name in "xy"})
    proofs = prove_all(formulas, {"2.10": [Model(x=x, y=(x + 1) ** 2)]})
    return Audit(formulas, routes, proofs).check("2.10")


def test_a_line_that_holds_only_where_it_was_tried_stops_the_run_with_its_label():
    assert check("y = 1 + 2*x + x**2")["proof"]["method"] == "substitution"
    with pytest.raises(DataError, match=r"p\.yaml: 2\.10: its proof, by substitution, fails"):
        check("y = 1 + 5*x")


def test_a_stated_difference_is_proved_too():
    corrections = [{"finding": "f", "printed": "3*x", "right": "2*x"}]

    def with_difference(text):
        difference = {"is": text, "vanishes": ""}
        return check("y = 1 + 3*x + x**2", corrections=corrections, difference=difference)

    assert with_difference("x")["difference_latex"] == "x"
    with pytest.raises(DataError, match="do not differ by its `difference`"):
        with_difference("-x")


def test_a_false_line_with_no_correction_gets_its_verdict_and_no_proof():
    row = check("y = 2 + x")
    assert row["verdict"] == "fails"
    assert "proof" not in row


def test_derivatives_against_sympys_own():
    e = log(a * x + b) ** n * exp(x**2) / sqrt(a + x) + a**x * area_above(x * b) + x**-2
    gap = differentiate(e, x, a, x) - e.diff(x, a, x)
    gap = gap.replace(density, explicit_density).replace(area_above, lambda z: z**3)
    assert abs(gap.subs({a: 2, b: 3, n: 4, x: Rational(5, 7)}).evalf(30)) < 1e-20
