"""The engine that reads, tests and typesets equations."""

import re
from types import SimpleNamespace

import numpy as np
import pytest
import sympy

from truncens.replication import line_breaks
from truncens.replication.errors import DataError
from truncens.replication.evidence.audit import Audit, Route
from truncens.replication.evidence.evaluation import Scope, compiled
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.evidence.typesetting import mark_changes, typeset

SYMBOLS = {name: [name, "a number"] for name in "xyj"}
NOISE = np.random.default_rng(0).standard_normal(100_000)
ROUTES = {
    "square": Route("", lambda x: SimpleNamespace(x=x, y=(x + 1) ** 2), [{"x": 0.0}, {"x": 3.0}]),
    "other": Route("", lambda: SimpleNamespace(x=1.0, y=5.0), [{}]),
    "twice": Route(
        "", lambda x: SimpleNamespace(x=x, y=2 * (x + 1) ** 2), [{"x": 0.0}, {"x": 3.0}]
    ),
    "noise": Route("", lambda: SimpleNamespace(x=1.0, y=1 + NOISE), [{}], simulated=True),
}


def check(printed, *changes, against=("square",), **more):
    entry = {"about": "", "printed": printed, "against": list(against)} | more
    entry["corrections"] = [{"finding": "f", "printed": a, "right": b} for a, b in changes]
    return Audit(Formulas("p", {"2.10": entry}, SYMBOLS), ROUTES).check("2.10")


def test_one_text_gives_both_the_verdict_and_the_formula():
    right, wrong = check("y = 1 + 2*x + x**2"), check("y = 1 + 3*x + x**2")  # both hold at x = 0
    assert (right["verdict"], wrong["verdict"]) == ("holds", "fails")
    assert wrong["residual"] == pytest.approx(3 / 16)
    assert wrong["printed_latex"] == right["printed_latex"].replace("2", "3", 1)


@pytest.mark.parametrize(
    ("text", "verdict"),
    [("Integral(exp(-j/4), (j, 0, oo)) = 4", "holds"), ("x < x", "fails"), ("x <= x", "holds")],
)
def test_infinity_and_strict_inequalities_mean_what_they_say(text, verdict):
    assert check(text)["verdict"] == verdict


def test_an_equation_cannot_use_itself():
    with pytest.raises(DataError, match=r"2\.10: `uses` must name other equations"):
        check("y = x", uses=["2.10"])


def test_a_bias_fails_in_simulation():
    verdicts = [check(text, against=["noise"])["verdict"] for text in ("y = x", "y = 103/100*x")]
    assert verdicts == ["holds", "fails"]


def test_a_correction_is_marked():
    row = check("y = 1 + 3*x + x**2", ("3*x", "2*x"))
    assert row["verdict"] == "fails"
    assert "boxed" in row["corrected_latex"]


@pytest.mark.parametrize(
    ("printed", "right", "boxed"),
    [
        ("x*y + 1", "x*(y + 1)", [r"\text{[}", r"\text{]}"]),
        ("Sum(j, (j, x + 1, y))", "Sum(j, (j, y + 1, y))", ["y"]),
        ("x*(y + x + 1)", "-x*(y + x + 2)", ["-", "2"]),
    ],
)
def test_only_what_changes_is_boxed(printed, right, boxed):
    formulas = Formulas("p", {}, SYMBOLS)
    _, marked = mark_changes(*formulas.parse([f"y = {printed}", f"y = {right}"]))
    latex = typeset([marked], formulas.notation)
    assert re.findall(r"\\boxed\{((?:\\text\{.\}|[^{}])*)\}", latex) == boxed


@pytest.mark.parametrize(
    ("printed", "changes", "against", "cause"),
    [
        ("y = 2 + 3*x + x**2", [("3*x", "2*x")], ["square"], "do not make it hold"),
        ("y = 1 + 3*x + x**2", [("3*x", "2*x"), ("x**2", "x*x")], ["square"], "holds without"),
        ("y = 1 + 3*x + x**2", [("x", "y")], ["square"], "occurs 2 times"),
        ("y = (x + 1)**2", [], ["square", "other"], "routes disagree"),
        ("y = x", [], ["square", "twice"], "routes disagree: the sides are"),
        ("y ~ y", [], ["square"], "only a simulation"),
        ("y = Integral(1, (j, 0, oo))", [], ["square"], "does not converge"),
        ("y = Sum(j, (j, 0, 10**12))", [], ["square"], "at most 100,000 terms"),
        ("y = 10**10**10", [], ["square"], "exponent"),
        ("y = Derivative(y, x + 1)", [], ["square"], "Derivative takes the names"),
        ("y = (x + 1", [], ["square"], ""),
        ("y = z", [], ["square"], "z"),
        ("y = __import__('os')", [], ["square"], ""),
        ("y = x", [], ["none"], "must name routes"),
    ],
)
def test_a_doubtful_entry_stops_the_run_with_its_file_and_label(printed, changes, against, cause):
    with pytest.raises(DataError, match=f"data/equations/p.yaml: 2.10: .*{cause}"):
        check(printed, *changes, against=against)


@pytest.mark.parametrize(
    "text",
    [
        "-x**2/y/3 - (x - y) - -y",
        "x/y*x/(y*x)**-2 + 2**x**2",
        "Sum((-1)**j*binomial(4, j)/factorial(j)*x**j, (j, 0, 4))",
        "Product(x + j, (j, 1, 3))*Integral(exp(-j**2/2), (j, -oo, x))/sqrt(2*pi) - log(y)",
    ],
)
def test_evaluation_against_sympys_own(text):
    (line,) = Formulas("p", {}, SYMBOLS).parse([f"y = {text}"])
    ours = Scope({"x": 0.7, "y": 1.9}).value(compiled(line.sides[1]))
    assert ours == pytest.approx(float(sympy.sympify(text).doit().subs({"x": 0.7, "y": 1.9})))


def test_a_formula_wraps_between_terms_before_it_wraps_within_one():
    long = "(1 + x + x**2 + x**3)*(1 + y + y**2 + y**3)"
    row = check(f"y = (x + 1)**2 - x*y*{long} + x*y*{long}")
    (line,) = line_breaks.terms(row["printed_latex"])
    assert all(term[0].startswith(("{} +", "{} -", "{} =")) for term in line[1:])
    assert any(term[0].startswith("{} -") for term in line)
    assert any(len(term) > 1 for term in line)
