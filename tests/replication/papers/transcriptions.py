"""Loads each paper's equations for the tests, and makes false versions of them."""

from functools import cache

from project import ROOT

from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.language.parsing import split_at_relations
from truncens.replication.evidence.language.terms import Term, terms_of
from truncens.replication.files import load

PAPERS = list(load(ROOT / "data/papers.yaml"))
REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
# A changed line that contains one of these is still true.
STILL_TRUE = (
    # One factor of a covariance needs no centring.
    "(2*(EX))",
    # The matrix A sends Y and 1 alike to zero.
    "dot((2*(Y)) - Ybar",
    "dot(Y - (2*(Ybar*one)), A)",
    # The added terms have binomial coefficients of zero.
    ", 0, (2*(n)) - ",
    ", 0, (2*(r)) - ",
    # A relation is listed twice.
    "(2*(R4",
    "(2*(R2",
)


@cache
def formulas_of(paper):
    equations = load(ROOT / f"data/equations/{paper}.yaml")
    symbols = load(ROOT / f"data/equations/symbols/{paper}.yaml")
    return Formulas(paper, equations, symbols)


def true_texts(formulas, label):
    """Return the lines of an equation that hold: the paper's, once corrected, and any of ours."""
    return formulas.texts(label, corrected) + formulas.our_texts(label)


def false_versions(text, simulated=False):
    """Yield a true line with one term 1% larger, for each term and each whole side in turn.

    A subscript is doubled, since it must stay whole. So is every term of a line that is tested by
    simulation, since noise would hide 1%. An inequality is reversed instead.
    """
    parts = split_at_relations(text)  # a side, a relation, a side, and so on
    is_inequality = any(part in REVERSED for part in parts)
    for i, part in enumerate(parts):
        is_side = i % 2 == 0
        if part in REVERSED:
            replacements = [REVERSED[part]]
        elif is_side and not is_inequality:
            replacements = _enlarged_sides(part, parts, simulated)
        else:
            continue
        for replacement in replacements:
            changed = " ".join([*parts[:i], replacement, *parts[i + 1 :]])
            if not any(piece in changed for piece in STILL_TRUE):
                yield changed


def _enlarged_sides(side, parts, simulated):
    terms = terms_of(side)
    # A multiple of a side that equals zero is still zero, and a distribution has no multiple.
    if "0" not in parts and not side.startswith("chi2"):
        whole_side = Term("", side, "", False)
        terms = [whole_side, *terms]
    return [term.scaled("2" if simulated or term.is_index else "101/100") for term in terms]
