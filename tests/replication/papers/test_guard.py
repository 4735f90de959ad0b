"""The guard stops an equation that is false at its smallest indices, whatever the prover says."""

import json
import subprocess
import sys
from decimal import Decimal, localcontext
from functools import cache
from importlib import import_module

import mpmath
import pytest
from replication.papers.transcriptions import PAPERS, formulas_of, true_texts

from truncens.replication.evidence.errors import GuardError
from truncens.replication.evidence.guard import arithmetic
from truncens.replication.evidence.guard.evaluation import guard
from truncens.replication.evidence.proofs import (
    assumptions,
    constructs,
    exact_values,
    models,
    prover,
)
from truncens.replication.evidence.proofs.record import prove_all

# Every check that the prover makes, by its module and its name.
CHECKS = [
    (module, name)
    for module in (assumptions, constructs, exact_values, models, prover)
    for name in vars(module)
    if name.lstrip("_").startswith("require_")
]
NOT_EVALUATED = {
    "harrell_sen": {
        *("2.4", "5.10", "5.11", "5.12", "6.13", "6.14", "6.15"),
        *("bounds for Y free of ρ", "moments of the covariance", "coefficient of Saw"),
    },
    "saran_pushkarna": {"Remark 2.1", "Remark 4.1"},
}
CUTS = ["lam > 0", "nu > 0", "0 <= Q1 < P1"]
# Each is an equation's paper and label; a false line, in which {} stands for the true one; any
# other domain; and the checks without which the prover accepts it.
FALSE = {
    "singular integrand": (
        ("lifsey", "3"),
        "Integral(1/(xi2 - xi1), (t, xi1, xi2)) = 0",
        None,
        ["require_divisors_free_of"],
    ),
    "divisor in an empty sum": (
        ("lifsey", "7"),
        "Sum(1/(n - 1), (i, 2, n)) = 1",
        None,
        ["require_divisors_free_of", "_require_a_term"],
    ),
    "the same, added to a true equation": (
        ("iyer_singh", "3.1"),
        "{} + Sum(1/(k - 1), (j, 2, k)) - 1",
        None,
        ["require_divisors_free_of", "_require_a_term"],
    ),
    "nested integrals": (
        ("iyer_singh", "3.8"),
        "Integral(Integral(eta*omega*f(omega), (omega, 0, 1))*f(eta), (eta, 0, 1))"
        " = Integral(eta**2*f(eta), (eta, 0, 1))*Integral(f(eta), (eta, 0, 1))",
        None,
        ["require_listed_nesting"],
    ),
    "indices beyond the list": (
        ("saran_pushkarna", "2.2"),
        "n = 1",
        [*CUTS, {"whole": "n"}, "n >= 9"],
        ["require_simple_ranges", "_require_room_in_list"],
    ),
    "an index left out": (
        ("saran_pushkarna", "2.3"),
        "Sum(1, (t, 3, n + 1))/(n - 1) = 1",
        [*CUTS, {"whole": "n"}, "n >= 1"],
        ["require_every_index"],
    ),
    "a sum of negative length": (
        ("lifsey", "7"),
        "Sum(1, (i, 3, n)) = n - 2",
        None,
        ["_require_a_term"],
    ),
    "a zero divisor": (
        ("lifsey", "7"),
        "(n - 1)/(n - 1) = 1",
        None,
        ["_require_divisor_not_zero"],
    ),
    "a negative factorial": (
        ("lifsey", "7"),
        "factorial(n - 1) = (n - 1)*factorial(n - 2)",
        None,
        ["_require_factorial_to_exist"],
    ),
    "the logarithm of zero": (
        ("lifsey", "7"),
        "log((n - 1)**2) = 2*log(n - 1)",
        None,
        ["_require_positive_argument"],
    ),
}


@cache
def models_of(paper):
    return import_module(f"truncens.replication.papers.{paper}.proofs").proofs(formulas_of(paper))


def cases_of(paper):
    module = import_module(f"truncens.replication.papers.{paper}.guard_cases")
    return module.cases(list(models_of(paper)))


def outcome_of(name, monkeypatch, guarded=True):
    """Return what the job of proofs records for one of the `FALSE` equations."""
    (paper, label), text, domain, _ = FALSE[name]
    formulas = formulas_of(paper)
    entry = {
        "printed": text.format(true_texts(formulas, label)[0]),
        "domain": domain or formulas.entries[label]["domain"],
    }
    cases = {label: cases_of(paper)[label]} if guarded else {}
    with monkeypatch.context() as patch:
        patch.setitem(formulas.entries, label, entry)
        return prove_all(formulas, {label: models_of(paper)[label]}, cases)[label]


def switch_off(names, monkeypatch):
    for module, name in CHECKS:
        if name in names:
            monkeypatch.setattr(module, name, lambda *_: None)


@pytest.mark.parametrize("name", FALSE)
def test_the_prover_alone_refuses_a_false_equation(name, monkeypatch):
    assert "error" in outcome_of(name, monkeypatch, guarded=False)


@pytest.mark.parametrize("name", FALSE)
def test_the_guard_stops_what_a_broken_prover_accepts(name, monkeypatch):
    switch_off(FALSE[name][-1], monkeypatch)
    assert "proof" in outcome_of(name, monkeypatch, guarded=False)
    assert "the guard finds" in outcome_of(name, monkeypatch)["error"]


@pytest.mark.parametrize("check", sorted({name for _, name in CHECKS}))
def test_no_false_equation_passes_with_any_one_check_switched_off(check, monkeypatch):
    switch_off([check], monkeypatch)
    assert [name for name in FALSE if "error" not in outcome_of(name, monkeypatch)] == []


@pytest.mark.parametrize("paper", PAPERS)
def test_the_guard_passes_each_true_line_and_notices_a_change_in_its_45th_decimal(paper):
    formulas = formulas_of(paper)
    cases = cases_of(paper)
    assert set(models_of(paper)) - set(cases) == NOT_EVALUATED.get(paper, set())
    for label, case in cases.items():
        for text in true_texts(formulas, label):
            guard(formulas, label, case, formulas.parse([text]))
            with pytest.raises(GuardError, match="differ by"):
                guard(formulas, label, case, formulas.parse([f"{text} + 1/10**45"]))


@pytest.mark.parametrize(
    ("paper", "label", "indices", "parameters"),
    [
        ("lifsey", "10", {"n": 2}, "mu sigma"),
        ("iyer_singh", "2.b.4", {"k": 2, "l": 2}, "m sigma"),
        ("bhattacharyya", "19", {"n": 4}, "m1 m2 m3 sigma1 sigma2 sigma3 rho12 rho13 rho23"),
        ("bhattacharyya", "16", {"n": 3}, "m1 m2 sigma1 sigma2 rho12"),
        ("harrell_sen", "5.2", {"n": 4, "k": 3}, "muX sX rho"),
    ],
)
def test_a_case_at_the_maximum_has_scores_of_zero(paper, label, indices, parameters):
    with localcontext(arithmetic.CONTEXT):
        case = cases_of(paper)[label](**indices)
        assert max(abs(case.Derivative("L", name)) for name in parameters.split()) < 1e-50


def test_the_normal_distribution_agrees_with_mpmath():
    with localcontext(arithmetic.CONTEXT), mpmath.workdps(100):
        z = Decimal("-1.1")
        expected = Decimal(str(mpmath.ncdf(mpmath.mpf("-1.1"))))
        by_quadrature = arithmetic.integral(arithmetic.density, Decimal("-Infinity"), z)
        assert abs(arithmetic.area_below(z) - expected) < 1e-95
        assert abs(by_quadrature - expected) < 1e-55


def test_the_guard_imports_nothing_of_the_prover():
    imports = [f"import truncens.replication.papers.{paper}.guard_cases" for paper in PAPERS]
    code = "; ".join([*imports, "import json, sys", "print(json.dumps(list(sys.modules)))"])
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True)
    modules = [name for name in json.loads(done.stdout) if name.startswith("truncens")]
    assert [name for name in modules if ".proofs" in name or ".models" in name] == []
