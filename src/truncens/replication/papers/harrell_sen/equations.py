"""The routes against which Harrell and Sen's equations are checked."""

from functools import partial

import numpy as np

from truncens.concomitant.gupta import gupta_weights
from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols, as_printed, corrected
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.harrell_sen.estimators import information_bound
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
        "complete": Route("numerical maximisation, with k = n", partial(Maximum, True), cases),
        "exact in X": Route("exact integration over X, given Y", ExactInX, cases),
        "noncentral": Route("scipy's moments of the F distributions", Noncentral, cases),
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


def run(inputs: Inputs, equations: Entries, symbols: Symbols, proofs: Record, seed: int) -> Record:
    formulas = Formulas("harrell_sen", equations, symbols)
    record = Audit(formulas, routes(inputs, formulas, seed), proofs).record()
    standard = {"mu_x": 0, "mu_y": 0, "sigma_x": 1, "sigma_y": 1, "rho": 0}
    laws = [Law(design["n"], design["k"], **standard) for design in inputs["designs"]]
    record["quadratic"] = [_quadratic(formulas, law) for law in laws]
    return {"record": record | {"gupta": [*map(_efficiency_of_gupta, laws)]}}


def _quadratic(formulas: Formulas, law: Law) -> Record:
    """The mean of the estimate (3.3) over σX² at ρ = 0, with the printed weights and the right."""
    row: Record = {"n": law.n, "k": law.k, "rho": law.rho}
    for name, chosen in {"as_printed": as_printed, "corrected": corrected}.items():
        scope = Scope({}, formulas.definitions("3.5", "3.6", "3.7", chosen=chosen), law)
        ranks = range(1, law.k + 1)
        scope.known |= {f"{x}v": np.array([*map(scope[f"{x}i"], ranks)]) for x in "ab"}
        row[name] = law.av @ [*map(scope["ci"], ranks)]
    return row


def _efficiency_of_gupta(law: Law) -> Record:
    """Table I's bounds for μY and σY, over the exact variances of Gupta's estimates."""
    weights = gupta_weights(law.n, law.k)
    bounds = information_bound(law.n, law.k, 0).diagonal()[[1, 3]]
    mu, sigma = bounds / (weights @ law.V @ weights.T).diagonal()
    return {"n": law.n, "k": law.k, "mu": mu, "sigma": sigma}
