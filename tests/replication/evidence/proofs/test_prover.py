"""What is recorded of a proof, and what happens when one stops working."""

from types import SimpleNamespace

import pytest
import sympy

from truncens.replication.errors import DataError
from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.record import prove_all

x = sympy.Symbol("x", real=True)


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


def test_a_label_that_no_equation_has_is_reported(formulas):
    with pytest.warns(UserWarning, match=r"has no \['2.1O'\] to prove"):
        assert prove_all(formulas, {"2.1O": [Model()]}) == {}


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
