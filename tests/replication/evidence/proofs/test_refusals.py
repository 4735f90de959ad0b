"""The prover refuses what it does not handle, and a model that assumes more than its domain."""

from fractions import Fraction

import pytest
from sympy import S, Symbol

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.evidence.proofs.linear_equations import solve_linear
from truncens.replication.evidence.proofs.models import ByDifferentiation, Model
from truncens.replication.evidence.proofs.prover import prove

x = Symbol("x", real=True)
y = Symbol("y", real=True)
positive = Symbol("x", positive=True)
a = Symbol("a", integer=True, nonnegative=True)
WHOLE_N = {"whole": "n"}


def prove_line(text, domain, *models):
    symbols = {name: [name, "a number"] for name in "xyntri"}
    formulas = Formulas("p", {"1": {"domain": domain}}, symbols)
    prove(formulas, "1", models, formulas.parse([text]))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Product(1, (i, 1, n)) = 1", "does not handle Product"),
        ("Integral(Integral(1, (t, 0, 1)), (r, 0, 1)) = 1", "Integral within Integral"),
        ("Integral(Sum(1, (i, 1, n)), (t, 0, 1)) = n", "Sum within Integral"),
        ("Sum(1/n, (i, 1, n)) = 1", "depends on a limit"),
        ("Integral(n**(-1/2), (t, 0, n)) = n**(1/2)", "depends on a limit"),
        ("Sum(1, (i, 2, n)) = n - 1", "length of the sum"),
        ("Derivative(x, n) = 0", "cannot differentiate x"),
    ],
)
def test_a_construct_that_no_paper_needs_is_refused_even_if_true(text, reason):
    with pytest.raises(ProofError, match=reason):
        prove_line(text, [WHOLE_N, "n >= 1"], Model(n=1 + a))


def test_a_gap_is_not_evaluated_where_its_divisor_vanishes():
    """The left side is 1, and the divisor is y − x in disguise."""
    text = "Integral(1, (t, x, y))/(y - (x + 1)**2 + x**2 + x + 1) = 0"
    with pytest.raises(ProofError, match="depends on y"):
        prove_line(text, ["x < y"], ByDifferentiation(x=x, y=y, start=x, limit=y))


@pytest.mark.parametrize(
    ("domain", "model", "reason"),
    [
        ([WHOLE_N, "n >= 9"], Model(n=1), "its condition on"),
        ([WHOLE_N, "n >= 1", "n != 3"], Model(n=1 + a), "its condition on"),
        ([WHOLE_N, "(n - 1)*(n - 20) >= 0", "n >= 1"], Model(n=1), "its condition on"),
        ([{"whole": "r n"}, "r >= 5", "n >= r + 4"], Model(r=1, n=1), "start so high"),
        ([{"whole": "r n"}, "r = 4", "n >= r + 4"], Model(r=4, n=8), "start so high"),
        ([WHOLE_N, "n >= 1"], Model(n=8 - a), "written as 8 - a"),
        ([WHOLE_N, "n >= 1"], Model(n=7 - a), "written as 7 - a"),
    ],
)
def test_a_domain_is_not_covered_merely_because_the_list_of_indices_is_short(domain, model, reason):
    with pytest.raises(ProofError, match=reason):
        prove_line("1 = 1", domain, model)


@pytest.mark.parametrize(
    ("text", "model"),
    [
        ("sqrt(x**2)/x = 1", Model(x=positive)),
        ("sqrt(y**2)/y = 1", Model(y=2 * positive)),
        ("sqrt(x**2) = -x", Model(x=Symbol("x", negative=True))),
        ("y - y = 0", Model(y=Symbol("y", nonzero=True))),
        ("(-1)**(2*n) = 1", Model(n=Symbol("n", integer=True))),
    ],
)
def test_an_assumption_counts_even_if_sympy_cancels_its_symbol(text, model):
    with pytest.raises(ProofError, match=r"assumes more|what is assumed"):
        prove_line(text, ["x != 0"], model)


class WithoutY(Model):
    y = 0


@pytest.mark.parametrize(
    "model", [WithoutY(), *(Model(y=value) for value in (0, S.Zero, 1, S.Half, Fraction(1, 2)))]
)
def test_a_number_must_be_the_one_that_the_domain_states(model):
    for domain in (["x > 0"], ["y = 2"]):
        with pytest.raises(ProofError, match=r"assumes more .* \['y'\]"):
            prove_line("1 = 1", domain, model)


def test_a_name_that_the_domain_fixes_may_have_that_value_but_no_other_sign():
    prove_line("y = 0", ["y = 0"], WithoutY())
    with pytest.raises(ProofError, match="assumes more"):
        prove_line("x/x = 1", ["x = 0"], Model(x=positive))


def test_a_factor_that_is_cancelled_from_an_equation_stays_in_the_determinant():
    solution = solve_linear([y**2 * (y + 1) * (x - y) ** 2], [x])
    assert solution.values == {x: y}
    assert [solution.determinant.subs(y, value) == 0 for value in (0, -1, 1)] == [True, True, False]
