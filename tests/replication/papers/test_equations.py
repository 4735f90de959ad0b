"""Every paper's equations: each check can fail, and each accusation is complete."""

import inspect
import re
from functools import cache
from importlib import import_module

import numpy as np
import pytest
from project import ROOT

from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.evaluation import UnboundError
from truncens.replication.evidence.formula_text import FormulaError, Term, split, terms
from truncens.replication.evidence.formulas import Formulas, corrected, listed
from truncens.replication.evidence.proofs.algebra import ProofError
from truncens.replication.evidence.proofs.prover import prove
from truncens.replication.evidence.typesetting import mark_changes, typeset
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
def audit_of(paper):
    formulas = formulas_of(paper)
    routes = import_module(f"truncens.replication.papers.{paper}.equations").routes
    seed = [1] if "seed" in inspect.signature(routes).parameters else []
    return Audit(formulas, routes(load(ROOT / f"data/inputs/{paper}/inputs.yaml"), formulas, *seed))


def perturbed(text, simulated):
    """The line with one term 1% larger, for each term and each whole side in turn.

    A subscript is doubled, since it must stay whole, and so is any term that noise would hide.
    An inequality is reversed.
    """
    parts = split(text)
    for i, part in enumerate(parts):
        if part in REVERSED:
            changes = [REVERSED[part]]
        elif i % 2 or REVERSED.keys() & set(parts):
            continue
        else:
            whole = [] if "0" in parts or part.startswith("chi2") else [Term("", part, "", False)]
            changes = [
                term.scaled("2" if simulated or term.is_index else "101/100")
                for term in whole + terms(part)
            ]
        yield from (" ".join([*parts[:i], change, *parts[i + 1 :]]) for change in changes)


@pytest.mark.parametrize("paper", PAPERS)
def test_perturbing_any_term_of_what_holds_makes_it_fail(paper):
    """What holds: the printed forms that do, the corrected forms, and our reconstructions."""
    audit, survivors, tried = audit_of(paper), [], 0
    for label, entry in audit.formulas.entries.items():
        if "against" not in entry:
            continue
        entry = entry | {"against": entry["against"][:1]}
        simulated = audit.routes[entry["against"][0]].simulated
        for text in audit.formulas.texts(label, corrected) + listed(entry.get("ours", [])):
            for changed in perturbed(text, simulated):
                if any(part in changed for part in STILL_TRUE):
                    continue
                tried += 1
                line = audit.formulas.parse([changed])
                try:
                    residuals = audit.residuals(entry, line, corrected)
                except (UnboundError, FormulaError):
                    raise
                except (ArithmeticError, LookupError, ValueError, TypeError, RecursionError):
                    continue  # a rank or an index that does not exist
                if np.isfinite(residuals).all() and audit.holds(entry, residuals):
                    survivors.append(f"{label}: {changed}")
    assert tried > 3 * len(audit.formulas.entries)
    assert not survivors, "\n".join(survivors)


@pytest.mark.parametrize("paper", PAPERS)
def test_each_failing_equation_has_two_routes_a_correction_and_a_counterexample(paper):
    for label, entry in audit_of(paper).formulas.entries.items():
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


@pytest.mark.parametrize("part", range(PARTS))
@pytest.mark.parametrize("paper", PAPERS)
def test_a_proof_fails_if_anything_is_added_or_any_term_is_changed(paper, part):
    formulas, survivors, tried = formulas_of(paper), [], 0
    proofs = proofs_of(paper)
    for label, entry in list(formulas.entries.items())[part::PARTS]:
        if (models := proofs.get(label)) is None:
            continue
        for text in formulas.texts(label, corrected) + listed(entry.get("ours", [])):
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
