"""Tests Lifsey's equations numerically. Each entry names its routes under `against`."""

from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.lifsey.inputs import Inputs
from truncens.replication.papers.lifsey.meanings import (
    ByQuadrature,
    Expected,
    Maximum,
    Window,
    Windows,
)


def routes(inputs: Inputs, _: Formulas) -> dict[str, Route]:
    """Each way of giving the symbols their values, by its name in the file of equations."""
    cases = inputs["equation_cases"]
    return {
        "scipy": Route("scipy's truncated normal distribution", Window, cases, floor=1e-3),
        "numerical": Route("numerical derivatives of scipy's log-likelihood", Window, cases),
        "quadrature": Route("quadrature", ByQuadrature, cases),
        "expected": Route("the numerical Hessian of the expected log-likelihood", Expected, cases),
        "maximum": Route("the library's maximum", Maximum, cases),
        "table": Route("quadrature", Windows, [inputs["table"]]),
    }


def run(inputs: Inputs, equations: Entries, symbols: Symbols, proofs: Record) -> Record:
    formulas = Formulas("lifsey", equations, symbols)
    return {"record": Audit(formulas, routes(inputs, formulas), proofs).record()}
