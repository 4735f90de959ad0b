"""Tests Harrell and Sen's equations numerically.

An entry in data/equations/harrell_sen.yaml names the routes that it is tested `against`. Each route
gives the symbols their values by one of the classes in `cases`.
"""

from functools import partial

import numpy as np

from truncens.concomitant.gupta import gupta_weights
from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import (
    CorrectionChoice,
    Entries,
    Formulas,
    Symbols,
    as_printed,
    corrected,
)
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.harrell_sen.cases.law import Bounds, ByLibrary, Law
from truncens.replication.papers.harrell_sen.cases.one_sample import Maximum, OneSample
from truncens.replication.papers.harrell_sen.cases.samples import (
    BySpacings,
    ExactInX,
    Noncentral,
    Samples,
)
from truncens.replication.papers.harrell_sen.cases.saw import Saw
from truncens.replication.papers.harrell_sen.inputs import Inputs


def routes(inputs: Inputs, _: Formulas, seed: int) -> dict[str, Route]:
    """Return every route, by the name that the equations' entries give it."""
    laws = inputs["equation_cases"]
    seeded = [law | {"seed": seed} for law in laws]
    complete_maximum = partial(Maximum, complete=True)
    return {
        # One sample from each law. `OneSample` computes each symbol without the paper's formula for
        # it, and an equation reads only its own symbols. So these routes differ in the attributes
        # that they read, which are named above each. No equation counts two of them as independent.
        # `pair` and `conditional`: scipy's bivariate normal density.
        "scipy": Route("scipy's densities", OneSample, seeded, floor=0),
        # `marginal` and `joint`: a product over the failures, each given the one before.
        "chain": Route("the Markov chain of minima", OneSample, seeded, floor=0),
        # `EXY`, `EXXY`, `gamma` and `cov`: integrals over x of scipy's density.
        "conditional": Route("quadrature of scipy's joint density", OneSample, seeded),
        # `mut`, `alpha` and `ci`: numpy's least-squares solvers.
        "least squares": Route("least squares", OneSample, seeded),
        # `Derivative`: finite differences.
        "numerical": Route("numerical derivatives of the log-likelihood", OneSample, seeded),
        # `ES`: an integral of the truncated normal density.
        "quadrature": Route("quadrature", OneSample, seeded),
        # `Ts`: the slope and standard error from `scipy.stats.linregress`.
        "regression": Route("the squared t statistic of scipy's regression", OneSample, seeded),
        # The sample itself, for identities of algebra, whose two sides are both evaluated on it.
        "one sample": Route("matrix algebra on a sample", OneSample, seeded),
        # These two search for the estimates numerically.
        "maximum": Route("numerical maximisation of (4.2)", Maximum, seeded),
        "complete": Route("numerical maximisation, with k = n", complete_maximum, seeded),
        # Many samples.
        "exact in X": Route("exact integration over X, given Y", ExactInX, seeded),
        "noncentral": Route("scipy's moments of the F distributions", Noncentral, seeded),
        "simulation": Route("a simulation that sorts all n pairs", Samples, seeded, simulated=True),
        "spacings": Route(
            "one that draws the k smallest alone", BySpacings, seeded, simulated=True
        ),
        # No sample.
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
    """Return the audit of every equation, with two measurements that the findings quote."""
    formulas = Formulas("harrell_sen", equations, symbols)
    record = Audit(formulas, routes(inputs, formulas, seed), proofs).record()
    laws = [
        Law(design["n"], design["k"], mu_x=0, mu_y=0, sigma_x=1, sigma_y=1, rho=0)
        for design in inputs["designs"]
    ]
    record["quadratic"] = [
        {
            "n": law.n,
            "k": law.k,
            "rho": law.rho,
            "as_printed": _mean_of_quadratic_estimate(formulas, law, as_printed),
            "corrected": _mean_of_quadratic_estimate(formulas, law, corrected),
        }
        for law in laws
    ]
    record["gupta"] = [_efficiency_of_gupta(law) for law in laws]
    return {"record": record}


def _mean_of_quadratic_estimate(formulas: Formulas, law: Law, chosen: CorrectionChoice) -> float:
    """Return the true mean of the estimate (3.3) over σX², at ρ = 0. It should be 1.

    The estimate's weights come from the chosen form of (3.5) to (3.7).
    """
    ranks = range(1, law.k + 1)
    definitions = formulas.definitions("3.5", "3.6", "3.7", chosen=chosen)
    entries = Scope({}, definitions, law)
    vectors = {
        "av": np.array([entries["ai"](i) for i in ranks]),
        "bv": np.array([entries["bi"](i) for i in ranks]),
    }
    weight = Scope(entries.known | vectors, definitions, law)["ci"]
    return law.av @ [weight(i) for i in ranks]


def _efficiency_of_gupta(law: Law) -> Record:
    """Return Table I's bounds for μY and σY, over the exact variances of Gupta's estimates."""
    weights = gupta_weights(law.n, law.k)
    variance_of_mu, variance_of_sigma = (weights @ law.V @ weights.T).diagonal()
    bounds = Bounds(law.n, law.k).bounds(rho=0)
    return {
        "n": law.n,
        "k": law.k,
        "mu": bounds.mu_y / variance_of_mu,
        "sigma": bounds.sigma_y / variance_of_sigma,
    }
