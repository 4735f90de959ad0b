"""The proofs of every paper's equations can fail: nothing false is proved in their models."""

import random
from functools import cache
from importlib import import_module

import pytest
from replication.papers.transcriptions import PAPERS, false_versions, formulas_of, true_texts

from truncens.replication.evidence.domain import Domain
from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.formulas import corrected
from truncens.replication.evidence.proofs.prover import prove

PARTS = 3  # of each paper's proofs, so that several processes can share them


@cache
def proofs_of(paper):
    return import_module(f"truncens.replication.papers.{paper}.proofs").proofs(formulas_of(paper))


def prove_text(paper, label, text):
    """Prove a line in the models and on the domain of an equation, or raise `ProofError`."""
    formulas = formulas_of(paper)
    prove(formulas, label, proofs_of(paper)[label], formulas.parse([text]))


def assert_refused(paper, label, text):
    with pytest.raises(ProofError):
        prove_text(paper, label, text)


def proved_labels(paper):
    return [label for label in formulas_of(paper).entries if label in proofs_of(paper)]


@pytest.mark.parametrize("paper", PAPERS)
def test_every_label_with_a_proof_is_that_of_an_equation(paper):
    assert set(proofs_of(paper)) <= set(formulas_of(paper).entries)


@pytest.mark.slow
@pytest.mark.parametrize("part", range(PARTS))
@pytest.mark.parametrize("paper", PAPERS)
def test_a_proof_fails_if_anything_is_added_or_any_term_is_changed(paper, part):
    survivors = []
    tried = 0
    for label in proved_labels(paper)[part::PARTS]:
        for text in true_texts(formulas_of(paper), label):
            prove_text(paper, label, text)
            assert_refused(paper, label, f"{text} + 1/10**12")
            for changed in false_versions(text):
                tried += 1
                try:
                    prove_text(paper, label, changed)
                except ProofError:
                    continue
                survivors.append(f"{label}: {changed}")
    assert tried > len(proofs_of(paper)) / PARTS
    assert not survivors, "\n".join(survivors)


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
    """In a false line, {} stands for the first line of the true equation."""
    true = true_texts(formulas_of(paper), label)[0]
    assert_refused(paper, label, false.format(true))


@pytest.mark.parametrize(
    "sign", ["-s1*{}", "s1*(-{})", "(-1)**(2*n + 1)*s1*{}", "(P1 - 1)/sqrt((P1 - 1)**2)*s1*{}"]
)
def test_squaring_both_sides_does_not_hide_a_sign(sign):
    root = formulas_of("bhattacharyya").texts("16")[2].partition("s1*")[2]
    assert_refused("bhattacharyya", "16", f"sigma1hat = {sign.format(root)}")


def test_a_sum_cannot_capture_a_free_index():
    (text,) = formulas_of("saran_pushkarna").texts("5.5", corrected)
    assert_refused("saran_pushkarna", "5.5", text.replace("(t, 0, r - 1)", "(j, 0, r - 1)"))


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


# Each of these terms is zero on part of a domain, and elsewhere is not zero or has no value.
# In them, {x} may have either sign, {n} is a whole number, and {t} is a variable of their own.
TERMS_IN_A_REAL = [
    "(sqrt({x}**2) - {x})",
    "(log({x}**2) - 2*log({x}))",
    "(({x}**2)**(1/2)/{x} - 1)",
    "({x}/{x} - 1)",
    "(exp(log({x})) - {x})",
    "(Integral(1/{t}**2, ({t}, 1, {x})) - 1 + 1/{x})",
]
TERMS_IN_A_WHOLE_NUMBER = [
    "((-1)**{n} - 1)",
    "((-1)**{n} + 1)",
    "(Sum(1, ({t}, 9, {n})) - {n} + 8)",
    "(factorial({n} - 8)/factorial({n} - 9) - {n} + 8)",
    "(0**({n} - 8))",
    "(log(((-1)**{n})**2)/2 - log((-1)**{n}))",
]
# What stands for {x} and {t} in each paper's notation.
SYMBOLS_IN_TERMS = {
    "lifsey": {"x": "xi1", "t": "t"},
    "iyer_singh": {"x": "etaT", "t": "omega"},
    "bhattacharyya": {"x": "m1", "t": "j"},
    "harrell_sen": {"x": "rho", "t": "m"},
    "saran_pushkarna": {"x": "(nu - 1)", "t": "p"},
}


@pytest.mark.slow
@pytest.mark.parametrize("paper", PAPERS)
def test_a_term_that_vanishes_on_only_part_of_the_domain_is_never_proved(paper):
    formulas = formulas_of(paper)
    symbols = SYMBOLS_IN_TERMS[paper]
    rng = random.Random(24)
    for label in proved_labels(paper):
        text = rng.choice(true_texts(formulas, label))
        whole_numbers = Domain(formulas, formulas.entries[label]).whole
        terms = [term.format(**symbols) for term in TERMS_IN_A_REAL]
        for term in TERMS_IN_A_WHOLE_NUMBER:
            terms += [term.format(n=name, **symbols) for name in whole_numbers]
        for term in rng.sample(terms, 3):
            assert_refused(paper, label, f"{text} + {term}")
