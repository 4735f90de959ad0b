"""The routes against which Harrell and Sen's equations are checked."""

from typing import Any

import numpy as np

from truncens.replication.evidence.audit import Audit, Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.evaluation import Scope
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols, as_printed, corrected
from truncens.replication.evidence.trials import mean_and_error
from truncens.replication.papers.harrell_sen.inputs import Inputs
from truncens.replication.papers.harrell_sen.law_symbols import Bounds, ByLibrary, Law, Saw
from truncens.replication.papers.harrell_sen.sample_symbols import (
    BySpacings,
    ExactInX,
    Maximum,
    Noncentral,
    OneSample,
    Samples,
)


def routes(inputs: Inputs, _: Formulas, seed: int) -> dict[str, Route]:
    laws = inputs["equation_cases"]
    cases = [law | {"seed": seed} for law in laws]
    return {
        "scipy": Route("scipy's densities", OneSample, cases, floor=0),
        "chain": Route("the Markov chain of minima", OneSample, cases, floor=0),
        "conditional": Route("quadrature of scipy's joint density", OneSample, cases),
        "least squares": Route("least squares", OneSample, cases),
        "numerical": Route("numerical derivatives of the log-likelihood", OneSample, cases),
        "quadrature": Route("quadrature", OneSample, cases),
        "regression": Route("the squared t statistic of scipy's regression", OneSample, cases),
        "one sample": Route("matrix algebra on a sample", OneSample, cases),
        "maximum": Route("numerical maximisation of (4.2)", Maximum, cases),
        "exact in X": Route("exact integration over X, given Y", ExactInX, cases),
        "noncentral": Route("scipy's moments of the F laws", Noncentral, cases),
        "simulation": Route("a simulation that sorts all n pairs", Samples, cases, simulated=True),
        "spacings": Route("one that draws the k smallest alone", BySpacings, cases, simulated=True),
        "matrices": Route("the residuals' moments, by matrices", Law, laws),
        "library": Route("the library's terms", ByLibrary, laws),
        "information": Route("the numerical Hessian of the expected log-likelihood", Law, laws),
        "factorised": Route("the factorised likelihood", ByLibrary, laws),
        "designs": Route(
            "the factorised likelihood, in Table I's designs", Bounds, inputs["designs"]
        ),
        "ranks": Route("the moments of the order statistics", Law, laws),
        "conditioning": Route("conditioning on the last value", ByLibrary, laws),
        "polynomial": Route("expanding the moment as a polynomial", Law, laws),
        "influence": Route("the estimate's influence function", Saw, [{}]),
    }


def run(inputs: Inputs, equations: Entries, symbols: Symbols, seed: int) -> Record:
    formulas = Formulas("harrell_sen", equations, symbols)
    audit = Audit(formulas, routes(inputs, formulas, seed))
    quadratic = [_quadratic(formulas, samples) for samples in audit.routes["simulation"].cases]
    return {"record": audit.record() | {"quadratic": quadratic}}


def _quadratic(formulas: Formulas, samples: Any) -> Record:
    """The simulated mean of the estimate (3.3) over σX², with the printed weights and the right."""
    row = {"n": samples.n, "k": samples.k, "rho": samples.rho}
    squares = (samples.X - (samples.X @ samples.alpha)[:, None]) ** 2 / samples.sX**2
    for name, chosen in {"as_printed": as_printed, "corrected": corrected}.items():
        scope = Scope({}, formulas.definitions("3.5", "3.6", "3.7", chosen=chosen), samples)
        ranks = range(1, samples.k + 1)
        scope.known |= {f"{x}v": np.array([*map(scope[f"{x}i"], ranks)]) for x in "ab"}
        row |= mean_and_error(name, squares @ [*map(scope["ci"], ranks)])
    return row
