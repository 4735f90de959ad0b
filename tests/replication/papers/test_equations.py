"""Every paper's equations: each check can fail, and each accusation is complete."""

import inspect
import random
import re
from functools import cache
from importlib import import_module

import numpy as np
import pytest
from project import ROOT

from truncens.replication.evidence.checks.verdicts import NumericalCheck
from truncens.replication.evidence.domain import Domain
from truncens.replication.evidence.errors import FormulaError, ProofError, UnboundError
from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.language.parsing import split_at_relations
from truncens.replication.evidence.language.terms import Term, terms_of
from truncens.replication.evidence.proofs.prover import prove
from truncens.replication.evidence.typesetting.changes import mark_changes
from truncens.replication.evidence.typesetting.latex import typeset
from truncens.replication.files import load

PAPERS = list(load(ROOT / "data/papers.yaml"))
# Perturbed in these ways, an equation is still true.
STILL_TRUE = (
    "(2*(EX))",  # one factor of a covariance needs no centring
    *("dot((2*(Y)) - Ybar", "dot(Y - (2*(Ybar*one)), A)"),  # A sends Y and 1 alike to zero
    *(", 0, (2*(n)) - ", ", 0, (2*(r)) - "),  # the added terms have binomial coefficients of zero
    *("(2*(R4", "(2*(R2"),  # a relation that is listed twice
)
PARTS = 3  # of each paper's proofs, so that several processes can share them
REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


@cache
def formulas_of(paper):
    texts = (load(ROOT / f"data/equations/{folder}{paper}.yaml") for folder in ("", "symbols/"))
    return Formulas(paper, *texts)


@cache
def proofs_of(paper):
    return import_module(f"truncens.replication.papers.{paper}.proofs").proofs(formulas_of(paper))


@cache
def check_of(paper):
    formulas = formulas_of(paper)
    routes = import_module(f"truncens.replication.papers.{paper}.equations").routes
    seed = [1] if "seed" in inspect.signature(routes).parameters else []
    return NumericalCheck(
        formulas, routes(load(ROOT / f"data/inputs/{paper}/inputs.yaml"), formulas, *seed)
    )


def perturbed(text, simulated):
    """The line with one term 1% larger, for each term and each whole side in turn.

    A subscript is doubled, since it must stay whole, and so is any term that noise would hide.
    An inequality is reversed.
    """
    parts = split_at_relations(text)
    for i, part in enumerate(parts):
        if part in REVERSED:
            changes = [REVERSED[part]]
        elif i % 2 or REVERSED.keys() & set(parts):
            continue
        else:
            whole = [] if "0" in parts or part.startswith("chi2") else [Term("", part, "", False)]
            changes = [
                term.scaled("2" if simulated or term.is_index else "101/100")
                for term in whole + terms_of(part)
            ]
        yield from (" ".join([*parts[:i], change, *parts[i + 1 :]]) for change in changes)


@pytest.mark.slow
@pytest.mark.parametrize("paper", PAPERS)
def test_perturbing_any_term_of_what_holds_makes_it_fail(paper):
    """What holds: the printed forms that do, the corrected forms, and our reconstructions."""
    check, survivors, tried = check_of(paper), [], 0
    for label, entry in check.formulas.entries.items():
        if "against" not in entry:
            continue
        entry = entry | {"against": entry["against"][:1]}
        simulated = check.routes[entry["against"][0]].simulated
        for text in check.formulas.texts(label, corrected) + check.formulas.our_texts(label):
            for changed in perturbed(text, simulated):
                if any(part in changed for part in STILL_TRUE):
                    continue
                tried += 1
                line = check.formulas.parse([changed])
                try:
                    residuals = check.residuals(entry, line, corrected)
                except (UnboundError, FormulaError):
                    raise
                except (ArithmeticError, LookupError, ValueError, TypeError, RecursionError):
                    continue  # a rank or an index that does not exist
                if np.isfinite(residuals).all() and check.holds(entry, residuals):
                    survivors.append(f"{label}: {changed}")
    assert tried > 3 * len(check.formulas.entries)
    assert not survivors, "\n".join(survivors)


@pytest.mark.parametrize("paper", PAPERS)
def test_each_failing_equation_has_two_routes_a_correction_and_a_counterexample(paper):
    for label, entry in check_of(paper).formulas.entries.items():
        if entry.get("corrections"):
            assert len(entry["against"]) >= 2, label
            assert "example" in entry, label


@pytest.mark.parametrize("paper", PAPERS)
def test_boxes_change_no_symbol_or_sign_of_a_formula(paper):
    formulas = formulas_of(paper)

    def symbols(line):
        latex = typeset([line], formulas.notation)
        return re.sub(r"\\(boxed|text|allowbreak|Big[lr]|cdot|[,{}])|[][(){}\s]", "", latex)

    for label in formulas.entries:
        forms = (
            formulas.parse(texts)
            for texts in (formulas.texts(label), formulas.texts(label, corrected))
        )
        for pair in zip(*forms, strict=True):
            assert [*map(symbols, mark_changes(*pair))] == [*map(symbols, pair)], label


@pytest.mark.slow
@pytest.mark.parametrize("part", range(PARTS))
@pytest.mark.parametrize("paper", PAPERS)
def test_a_proof_fails_if_anything_is_added_or_any_term_is_changed(paper, part):
    formulas, survivors, tried = formulas_of(paper), [], 0
    proofs = proofs_of(paper)
    for label in list(formulas.entries)[part::PARTS]:
        if (models := proofs.get(label)) is None:
            continue
        for text in formulas.texts(label, corrected) + formulas.our_texts(label):
            prove(formulas, label, models, formulas.parse([text]))
            with pytest.raises(ProofError):
                prove(formulas, label, models, formulas.parse([f"{text} + 1/10**12"]))
            for changed in perturbed(text, simulated=False):
                if any(piece in changed for piece in STILL_TRUE):
                    continue
                tried += 1
                try:
                    prove(formulas, label, models, formulas.parse([changed]))
                except ProofError:
                    continue
                survivors.append(f"{label}: {changed}")
    assert tried > len(proofs) / PARTS
    assert not survivors, "\n".join(survivors)


def refuses(paper, label, text):
    formulas = formulas_of(paper)
    with pytest.raises(ProofError):
        prove(formulas, label, proofs_of(paper)[label], formulas.parse([text]))


@pytest.mark.parametrize(
    ("paper", "label", "false"),
    [
        ("harrell_sen", "2.1", "{}*(1 - rho**2)**(n - k)/(rho**2 - 1)**(n - k)"),
        ("lifsey", "7", "Sum(1, (i, 3, n)) = n - 2"),
        ("saran_pushkarna", "3.1", "Sum(binomial(n - 2, t), (t, 0, n - 2)) = 2**(n - 2)"),
        ("lifsey", "3", "Integral(1/t**2, (t, xi1, xi2)) = 1/xi1 - 1/xi2"),
        ("lifsey", "7", "{} + (log(exp(mu)) - mu)/(sigma*(1 + mu) - sigma - sigma*mu)*0"),
        ("lifsey", "19", "{} + xi1/xi1 - 1"),
        ("harrell_sen", "4.22", "{} + phi(0)/Phi(Zk)"),
        ("harrell_sen", "4.22", "ES(r) = Integral(z**r*phi(z), (z, 0, Zk))/Phi(Zk)"),
        ("harrell_sen", "4.23", "dot(u, u) = dot(u, one)**2/k"),
        ("harrell_sen", "steps of the proof", "rank(Ik + outer(one, one)) = 4*k/(k + 3)"),
        ("harrell_sen", "3.5", "dot(u*ui(i), one) = dot(u, u)"),
        (
            "harrell_sen",
            "6.13",
            "ET2 = (3 + 6*zeta*EU + zeta**2*EU2)*((k - 2)**2/((k - 4)*(k - 6)))",
        ),
        (
            "saran_pushkarna",
            "1.7",
            "F(P1 + 1) = (Q3 - exp(-(lam*(P1 + 1) + nu*(P1 + 1)**2/2)))/(P - Q)",
        ),
    ],
)
def test_what_is_false_somewhere_on_its_domain_is_refused(paper, label, false):
    true = (formulas_of(paper).texts(label, corrected) or [formulas_of(paper).our_texts(label)[0]])[
        0
    ]
    refuses(paper, label, false.format(true))


@pytest.mark.parametrize(
    "sign", ["-s1*{}", "s1*(-{})", "(-1)**(2*n + 1)*s1*{}", "(P1 - 1)/sqrt((P1 - 1)**2)*s1*{}"]
)
def test_squaring_both_sides_does_not_hide_a_sign(sign):
    root = formulas_of("bhattacharyya").texts("16")[2].partition("s1*")[2]
    refuses("bhattacharyya", "16", f"sigma1hat = {sign.format(root)}")


def test_a_sum_cannot_capture_a_free_index():
    (text,) = formulas_of("saran_pushkarna").texts("5.5", corrected)
    refuses("saran_pushkarna", "5.5", text.replace("(t, 0, r - 1)", "(j, 0, r - 1)"))


@pytest.mark.parametrize(
    ("paper", "label", "domain"),
    [
        (
            "saran_pushkarna",
            "2.4",
            ["lam > 0", "nu > 0", "0 <= Q1 < P1", {"whole": "r n k"}, "1 <= r < n", "k >= 0"],
        ),
        ("lifsey", "19", ["xi1 < xi2", "F1 != F2", {"whole": "n"}]),
        (
            "bhattacharyya",
            "11",
            ["sigma1 > 0", "sigma2 > 0", "-1 < rho12 < 1", "G > 0", {"whole": "n"}, "n >= 1"],
        ),
        ("iyer_singh", "2.b.2", ["sigma != 0", {"whole": "k l"}, "k >= 1", "l >= 1"]),
    ],
)
def test_a_proof_does_not_cover_a_wider_domain(paper, label, domain, monkeypatch):
    formulas = formulas_of(paper)
    monkeypatch.setitem(formulas.entries, label, formulas.entries[label] | {"domain": domain})
    with pytest.raises(ProofError, match=r"does not cover|assumes more"):
        prove(formulas, label, proofs_of(paper)[label], formulas.lines(label, corrected))


# Each is zero on part of a domain, and elsewhere is not zero or has no value.
OF_A_SIGNED = [
    "(sqrt(@**2) - @)",
    "(log(@**2) - 2*log(@))",
    "((@**2)**(1/2)/@ - 1)",
    "(@/@ - 1)",
    "(exp(log(@)) - @)",
    "(Integral(1/@@**2, (@@, 1, @)) - 1 + 1/@)",
]
OF_A_WHOLE = [
    "((-1)**@ - 1)",
    "((-1)**@ + 1)",
    "(Sum(1, (@@, 9, @)) - @ + 8)",
    "(factorial(@ - 8)/factorial(@ - 9) - @ + 8)",
    "(0**(@ - 8))",
    "(log(((-1)**@)**2)/2 - log((-1)**@))",
]
SIGNED = {"lifsey": "xi1", "iyer_singh": "etaT", "bhattacharyya": "m1", "harrell_sen": "rho"}
SIGNED |= {"saran_pushkarna": "(nu - 1)"}
SPARE = {
    "lifsey": "t",
    "iyer_singh": "omega",
    "bhattacharyya": "j",
    "harrell_sen": "m",
    "saran_pushkarna": "p",
}


@pytest.mark.slow
@pytest.mark.parametrize("paper", PAPERS)
def test_a_term_that_vanishes_on_only_part_of_the_domain_is_never_proved(paper):
    formulas, rng = formulas_of(paper), random.Random(24)
    labels = [label for label in formulas.entries if label in proofs_of(paper)]
    for label in labels:
        entry = formulas.entries[label]
        text = rng.choice(formulas.texts(label, corrected) + formulas.our_texts(label))
        choices = [(term, SIGNED[paper]) for term in OF_A_SIGNED]
        choices += [(term, name) for term in OF_A_WHOLE for name in Domain(formulas, entry).whole]
        for term, name in rng.sample(choices, 3):
            refuses(paper, label, f"{text} + {term.replace('@@', SPARE[paper]).replace('@', name)}")
