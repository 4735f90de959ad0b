"""Tests Bhattacharyya, Rao and Kapoor's equations numerically.

An entry in data/equations/bhattacharyya.yaml names the routes that it is tested `against`. Each
route gives the symbols their values by one of the classes or functions in `cases`.
"""

from functools import partial

from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.trials import generator
from truncens.replication.papers.bhattacharyya.cases.parent import (
    ByQuadrature,
    Curvature,
    Information,
    Selection,
)
from truncens.replication.papers.bhattacharyya.cases.samples import (
    ByConditioning,
    ByMatrices,
    Trainees,
    at_partial_maximum,
    at_the_maximum,
    draw_selected,
)
from truncens.replication.papers.bhattacharyya.inputs import Inputs
from truncens.replication.papers.bhattacharyya.names import UNRESTRICTED_NAMES


def routes(inputs: Inputs, _: Formulas, seed: int) -> dict[str, Route]:
    """Return every route, by the name that the equations' entries give it."""
    laws = inputs["equation_cases"]
    mark_in_each = [law for law in laws if "cuts" in law["rule"]]
    mark_on_sum = [law for law in laws if "sum_cut" in law["rule"]]
    samples = []
    tiny_samples = []  # of one, two and three candidates in turn
    for i, law in enumerate(laws):
        scores = draw_selected(law, generator(seed, "bhattacharyya equations", i))
        samples.append({**law, "scores": scores})
        tiny_samples.append({**law, "scores": scores[: 1 + i % 3]})

    def maximised_in(names: tuple[str, ...], description: str) -> Route:
        return Route(description, partial(at_partial_maximum, names), samples)

    return {
        # The density, the likelihood and its derivatives.
        "scipy": Route("scipy's multivariate normal distribution", Trainees, tiny_samples, floor=0),
        "conditioning": Route(
            "a product of conditional densities", ByConditioning, tiny_samples, floor=0
        ),
        "numerical": Route("numerical derivatives of the true log-likelihood", Trainees, samples),
        "matrix": Route("the matrix form of the normal score", ByMatrices, samples),
        # Where some of the derivatives are zero, or all.
        "only ρ13": maximised_in(
            ("sigma3", "rho13"), "a numerical solution of the scores for σ3 and ρ13"
        ),
        "only ρ23": maximised_in(
            ("sigma3", "rho23"), "a numerical solution of the scores for σ3 and ρ23"
        ),
        "partial": maximised_in(
            UNRESTRICTED_NAMES, "numerical derivatives, where (3) to (6) are zero"
        ),
        "maximum": Route("the library's maximum", at_the_maximum, samples),
        # The terms (17) and (18), and the second derivatives.
        "point": Route("derivatives of G, by quadrature", ByQuadrature, mark_in_each),
        "linear": Route("numerical derivatives of G", Selection, mark_on_sum),
        "linear by quadrature": Route("derivatives of G, by quadrature", ByQuadrature, mark_on_sum),
        "curvature": Route("numerical second derivatives", Curvature, mark_on_sum),
        "information": Route("the library's information", Information, mark_on_sum),
    }


def run(inputs: Inputs, equations: Entries, symbols: Symbols, proofs: Record, seed: int) -> Record:
    """Return the audit of every equation."""
    formulas = Formulas("bhattacharyya", equations, symbols)
    return {"record": Audit(formulas, routes(inputs, formulas, seed), proofs).record()}
