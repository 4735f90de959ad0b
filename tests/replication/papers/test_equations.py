"""The numerical check of every paper's equations can fail: it notices a change to any term."""

import inspect
from importlib import import_module

import numpy as np
import pytest
from project import ROOT
from replication.papers.transcriptions import PAPERS, false_versions, formulas_of, true_texts

from truncens.replication.evidence.checks.verdicts import NumericalCheck
from truncens.replication.evidence.errors import FormulaError, UnboundError
from truncens.replication.evidence.formulas import corrected
from truncens.replication.files import load


def check_of(paper):
    formulas = formulas_of(paper)
    inputs = load(ROOT / f"data/inputs/{paper}/inputs.yaml")
    routes = import_module(f"truncens.replication.papers.{paper}.equations").routes
    if "seed" in inspect.signature(routes).parameters:
        return NumericalCheck(formulas, routes(inputs, formulas, seed=1))
    return NumericalCheck(formulas, routes(inputs, formulas))


def passes(check, entry, text):
    """Return whether a line passes the numerical check, in the place of an entry's own lines."""
    lines = check.formulas.parse([text])
    try:
        residuals = check.residuals(entry, lines, corrected)
    except (UnboundError, FormulaError):
        raise
    except (ArithmeticError, LookupError, ValueError, TypeError, RecursionError):
        return False  # it has a rank or an index that does not exist
    return np.isfinite(residuals).all() and check.holds(entry, residuals)


@pytest.mark.slow
@pytest.mark.parametrize("paper", PAPERS)
def test_perturbing_any_term_of_what_holds_makes_it_fail(paper):
    check = check_of(paper)
    survivors = []
    tried = 0
    for label, entry in check.formulas.entries.items():
        if "against" not in entry:
            continue
        first_route = entry["against"][0]
        by_first_route = entry | {"against": [first_route]}
        for text in true_texts(check.formulas, label):
            # Otherwise a check that always crashed would seem to detect every change.
            assert passes(check, by_first_route, text), f"{label}: {text}"
            for changed in false_versions(text, check.routes[first_route].simulated):
                tried += 1
                if passes(check, by_first_route, changed):
                    survivors.append(f"{label}: {changed}")
    assert tried > 3 * len(check.formulas.entries)
    assert not survivors, "\n".join(survivors)
