"""The equation checks can fail."""

import numpy as np
import pytest
from project import ROOT
from truncens.replication.papers.saran_pushkarna.closed_forms import ClosedForms

from truncens.replication.evidence.calculus import Audit
from truncens.replication.files import read_yaml
from truncens.replication.papers.harrell_sen import as_printed as harrell_sen
from truncens.replication.papers.harrell_sen import equations as harrell_sen_equations
from truncens.replication.papers.saran_pushkarna import equations as saran_pushkarna_equations


def failing(module, paper, **params):
    rows = module.run(read_yaml(ROOT / f"data/inputs/{paper}/inputs.yaml"), **params)
    return {name for name, row in rows["record"]["equations"].items() if row["verdict"] == "fails"}


def test_an_altered_entry_of_the_information_matrix_fails(monkeypatch):
    original = harrell_sen.information_entries

    def altered(n, k, *rest):
        entries = original(n, k, *rest)
        return entries | {"4.15": (5, 5, 1.00001 * entries["4.15"][2])}

    before = failing(harrell_sen_equations, "harrell_sen", seed=1)
    monkeypatch.setattr(harrell_sen, "information_entries", altered)
    assert failing(harrell_sen_equations, "harrell_sen", seed=1) - before == {"4.15"}


def test_an_altered_percentage_point_fails(monkeypatch):
    original = ClosedForms.smallest_point
    before = failing(saran_pushkarna_equations, "saran_pushkarna")
    monkeypatch.setattr(ClosedForms, "smallest_point", lambda law, n, p: original(law, n + 1, p))
    after = failing(saran_pushkarna_equations, "saran_pushkarna")
    assert after - before == {"percentage point of the minimum"}


def test_a_formula_must_hold_at_every_case():
    audit = Audit([0.0, 2.0, 3.0])
    audit.identity("1", "", lambda x: 2 * x, lambda x: x * x)
    assert audit.rows["1"]["verdict"] == "fails"


def test_a_biased_formula_fails_in_simulation():
    audit, noise = Audit([0]), np.random.default_rng(0).standard_normal(100_000)
    audit.simulation("right", "", lambda _: noise)
    audit.simulation("biased", "", lambda _: noise + 0.03)
    assert [row["verdict"] for row in audit.rows.values()] == ["holds", "fails"]


@pytest.mark.parametrize(
    ("routes", "fix", "cause"),
    [
        ([abs, np.square], None, "routes disagree"),
        ([np.square], ("", abs), "correction"),
        ([lambda x: np.nan], None, "not finite"),
    ],
)
def test_a_doubtful_check_stops_the_run(routes, fix, cause):
    with pytest.raises(RuntimeError, match=cause):
        Audit([3.0]).identity("1", "", abs, *routes, fix=fix)
