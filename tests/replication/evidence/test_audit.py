"""An equation's whole record, and the faults in its entry that stop the run."""

import pytest

from truncens.replication.errors import DataError


def test_one_text_gives_both_the_verdict_and_the_formula(check):
    right, wrong = check("y = 1 + 2*x + x**2"), check("y = 1 + 3*x + x**2")  # both hold at x = 0
    assert (right["verdict"], wrong["verdict"]) == ("holds", "fails")
    assert wrong["residual"] == pytest.approx(3 / 16)
    assert wrong["printed_latex"] == right["printed_latex"].replace("2", "3", 1)


def test_a_correction_is_marked(check):
    row = check("y = 1 + 3*x + x**2", ("3*x", "2*x"))
    assert row["verdict"] == "fails"
    assert "boxed" in row["corrected_latex"]


def test_an_equation_cannot_use_itself(check):
    with pytest.raises(DataError, match=r"2\.10: `uses` must name other equations"):
        check("y = x", uses=["2.10"])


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
def test_a_doubtful_entry_stops_the_run_with_its_file_and_label(
    check, printed, changes, against, cause
):
    with pytest.raises(DataError, match=f"data/equations/p.yaml: 2.10: .*{cause}"):
        check(printed, *changes, against=against)
