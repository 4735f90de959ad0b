"""Tests Saran and Pushkarna's equations numerically.

An entry in data/equations/saran_pushkarna.yaml names the routes that it is tested `against`. Each
route gives the symbols their values by one of the classes in `cases`.
"""

from functools import partial

from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.saran_pushkarna.cases.law import (
    Differentiated,
    InProbability,
    Integrated,
    Law,
    OverX,
    RankZero,
)
from truncens.replication.papers.saran_pushkarna.cases.reach import Reach, ReachByRunning
from truncens.replication.papers.saran_pushkarna.inputs import Inputs

# High moments and the integrals can be far below 1, so their errors are relative down to this.
SMALL = 1e-3


def routes(inputs: Inputs, formulas: Formulas) -> dict[str, Route]:
    """Return every route, by the name that the equations' entries give it."""
    cases = inputs["equation_cases"]
    rayleigh = [{**case, "lam": 0} for case in cases]
    exponential = [{**case, "nu": 0} for case in cases]
    untruncated = [{**case, "q": 0, "p": 1} for case in cases]
    return {
        # The moments, in general and in the three limiting cases.
        "ranks": Route(
            "quadrature over the beta distribution of each rank", Law, cases, floor=SMALL
        ),
        "x": Route("quadrature over x", OverX, cases, floor=SMALL),
        "Rayleigh ranks": Route("quadrature over ranks, at λ = 0", Law, rayleigh, floor=SMALL),
        "Rayleigh x": Route("quadrature over x, at λ = 0", OverX, rayleigh, floor=SMALL),
        "exponential": Route("quadrature over ranks, at ν = 0", Law, exponential, floor=SMALL),
        "untruncated": Route(
            "quadrature over ranks, with no truncation", Law, untruncated, floor=SMALL
        ),
        "rank 0 as zero": Route("quadrature over ranks", RankZero, []),  # only for an example
        # The integrals and the distributions.
        "integrals": Route("quadrature of each integral", Integrated, cases, floor=SMALL),
        "probability": Route("quadrature over F(x)", InProbability, cases, floor=SMALL),
        # These three give densities, probabilities and percentage points, and no high powers. So
        # they keep the usual floor.
        "derivative": Route("a numerical derivative of F", Differentiated, cases),
        "beta": Route("scipy's beta and Dirichlet distributions", Law, cases),
        "root": Route("a numerical root of the binomial tail", Law, cases),
        # The lists of relations that are said to suffice.
        "ranges": Route("the ranks that each theorem covers", partial(Reach, formulas), [{}]),
        "algorithm": Route("running the algorithm", partial(ReachByRunning, formulas), [{}]),
    }


def run(inputs: Inputs, equations: Entries, symbols: Symbols, proofs: Record) -> Record:
    """Return the audit of every equation."""
    formulas = Formulas("saran_pushkarna", equations, symbols)
    return {"record": Audit(formulas, routes(inputs, formulas), proofs).record()}
