"""Tests Iyer and Singh's equations numerically. Each entry names its routes under `against`."""

from functools import partial
from typing import Any

from scipy import special

from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.iyer_singh.inputs import Inputs
from truncens.replication.papers.iyer_singh.meanings import (
    Analytic,
    ByQuadrature,
    Design,
    Iteration,
    OneEntry,
    Trial,
)
from truncens.replication.papers.iyer_singh.procedure import Procedure, StagedSample


def run(inputs: Inputs, equations: Entries, symbols: Symbols, proofs: Record) -> Record:
    formulas = Formulas("iyer_singh", equations, symbols)
    return {"record": Audit(formulas, routes(inputs, formulas), proofs).record()}


def routes(inputs: Inputs, formulas: Formulas) -> dict[str, Route]:
    """Each way of giving the symbols their values, by its name in the file of equations."""
    cases = inputs["equation_cases"]
    none_withdrawn: list[Record] = [case | {"times": [], "withdrawn": []} for case in cases]
    entries = [case | {"entry": entry} for case in cases for entry in ((0, 0), (0, 1), (1, 1))]
    example = {
        "sample": StagedSample(**inputs["sample"]),
        "first": inputs["printed_estimates"]["first"],
    }
    by_cohort = partial(_design_of, Design)
    by_quadrature = partial(_design_of, ByQuadrature)
    iteration = partial(Iteration, Procedure(formulas))
    # Routes may share a class, since each equation reads only its own symbols from it. `Design`
    # finds the information in closed form, and the expected counts by following the cohort.
    return {
        "scipy": Route("scipy's normal distribution", Trial, cases, floor=0),
        "numerical": Route("numerical derivatives of the log-likelihood", Trial, cases),
        "analytic": Route("the library's analytic derivatives", Analytic, cases),
        "maximum": Route("the library's maximum", _at_the_maximum, cases),
        "one stage": Route(
            "the library's maximum, with no withdrawals", _at_the_maximum, none_withdrawn
        ),
        "closed form": Route("the library's information, in closed form", by_cohort, cases),
        "score": Route("the variance of the score, by quadrature", by_quadrature, cases),
        "each entry": Route(
            "the variance of the score, by quadrature, in each entry", _one_entry, entries
        ),
        "cohort": Route("following the cohort from stage to stage", by_cohort, cases),
        "hazard": Route("quadrature of the hazard", by_quadrature, cases),
        "cell": Route("a cell of the appendix", _cell_of_appendix, []),
        "example": Route("the example's iteration", iteration, [example]),
    }


def _at_the_maximum(**case: Any) -> Trial:
    """The case's trial, with m and σ moved to their estimates."""
    m, sigma = Trial(**case).sample.exact_fit().estimates.values()
    case.update(m=m, sigma=sigma)
    return Trial(**case)


def _design_of(kind: type[Design], **case: Any) -> Design:
    """The case's stages and end, without its data."""
    return kind(case["size"], case["withdrawn"], Trial(**case).scores.values())


def _one_entry(entry: tuple[int, int], **case: Any) -> OneEntry:
    design = OneEntry(case["size"], case["withdrawn"], Trial(**case).scores.values())
    design.entry = entry
    return design


def _cell_of_appendix(p_t: float, p_1: float, size: int, withdrawn: int) -> Design:
    return Design(size, [withdrawn], special.ndtri([p_1, p_t]))
