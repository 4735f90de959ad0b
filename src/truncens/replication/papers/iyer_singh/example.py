"""The Mahalanobis-sample example of section 4."""

from functools import partial
from itertools import combinations, combinations_with_replacement

import numpy as np
from scipy import special

from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Claim, Record, claim, propagate, uncheckable
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols, corrected
from truncens.replication.evidence.language.compilation import compile_expression
from truncens.replication.evidence.language.parsing import split_at_relations
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.evidence.language.terms import terms_of
from truncens.replication.evidence.typesetting.latex import LatexPrinter
from truncens.replication.papers.iyer_singh.inputs import Inputs
from truncens.replication.papers.iyer_singh.procedure import (
    INFORMATION,
    TABLE_BASIS,
    TABLE_ERROR,
    Example,
    Point,
    Procedure,
    invert,
    symbols,
)

BASIS = f"five-decimal inputs and {TABLE_BASIS}"
QUANTITIES = ("m", "sigma", "residual4", "residual5", "se_m", "se_sigma")


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    formulas, sample = Formulas("iyer_singh", equations, symbols), Example(**inputs["sample"])
    paper, fit = Procedure(formulas), sample.exact_fit()
    m, sigma = fit.estimates.values()
    right = Procedure(formulas, corrected).information(sample.shares, sample.points(m, sigma))
    exact = (m, sigma, 0.0, 0.0, *_errors(right, sigma, sample.size))
    best = dict(zip(QUANTITIES, exact, strict=True))
    start = {row: np.array(values) for row, values in inputs["printed_estimates"].items()}
    half_widths = [5e-6] * 4 + [TABLE_ERROR] * 3 * (len(sample.times) + 1)

    def worked(row: str, *names: str) -> dict[str, Claim]:
        sheet = partial(_worksheet, paper, sample, start[row])
        values, allowances = sheet(np.zeros(len(half_widths))), propagate(sheet, half_widths)
        return {
            name: claim(value, best[name], allowance, BASIS)
            for name, value, allowance in zip(QUANTITIES, values, allowances, strict=True)
            if name in names
        }

    unknown = "it starts from the numbers failed by each withdrawal, which are not printed"
    average = dict(zip(QUANTITIES, (start["first"] + start["second"]) / 2, strict=False))
    rows = {
        "first": {name: uncheckable(unknown, best[name]) for name in average}
        | worked("first", "residual4", "residual5"),
        "second": worked("first", "m", "sigma") | worked("second", "residual4", "residual5"),
        "average": {name: claim(value, best[name]) for name, value in average.items()}
        | worked("average", *QUANTITIES[2:]),
    }
    claims = {f"example.{row}.{name}": rows[row][name] for row in rows for name in rows[row]}
    record = {
        "module": __name__,
        "claims": claims | {"sample.nu1": claim(sample.nu1)},
        "sample": inputs["sample"],
        "exact": best,
        "observed_errors": fit.standard_errors,
        "path": paper.path(sample, start["first"], 16),
        "worked": paper.worksheet(sample, start["first"]),
        "error_candidates": _error_candidates(formulas, sample, fit, *start["average"]),
        "first_candidates": _first_candidates(paper, sample),
    }
    return {"record": record}


def _worksheet(paper: Procedure, sample: Example, estimate: Array, errors: Array) -> Array:
    """QUANTITIES from one pair of estimates, with `errors` in the inputs and table entries."""
    sample = sample._replace(mean=sample.mean + errors[0], nu2=sample.nu2 + errors[1])
    m, sigma = estimate + errors[2:4]
    lookups = zip((*sample.times, sample.end), errors[4:].reshape(3, -1).T, strict=True)
    points = [Point.at((time - m) / sigma, error) for time, error in lookups]
    residuals = np.abs(paper.residuals(sample, sigma, points))  # printed without signs
    standard_errors = _errors(paper.information(sample.shares, points), sigma, sample.size)
    return np.concatenate([paper.iterate(sample, points), residuals, standard_errors])


def _errors(information: Array, sigma: float, size: int) -> Array:
    return sigma * np.sqrt(invert(information)[::2] / size)


def _error_candidates(
    formulas: Formulas, sample: Example, fit: Fit, m: float, sigma: float
) -> list[Record]:
    """Standard errors by other readings of the method, and after slips in one term or two."""
    points, paper = sample.points(m, sigma), Procedure(formulas)
    information = paper.information(sample.shares, points)
    right = Procedure(formulas, corrected).information(sample.shares, points)
    readings = {
        "the formulas as printed": _errors(information, sigma, sample.size),
        "the corrected information": _errors(right, sigma, sample.size),
        "the observed information": np.sqrt(fit.covariance.diagonal()),
        "N − n for N": _errors(information, sigma, sample.size - sum(sample.withdrawn)),
        "the true σ for its estimate": _errors(information, 1.0, sample.size),
    }
    candidates = [{"route": route, "values": values} for route, values in readings.items()]
    scope, slips = Scope(symbols(sample.shares, points) | {"N": 1}, paper.definitions), []
    for i, label in enumerate(INFORMATION):
        for term in terms_of(split_at_relations(formulas.texts(label)[0])[-1]):
            latex = LatexPrinter(formulas.notation).inline(formulas.parse_expression(term.text))
            for slip, factor in (("left out", "0"), ("with its sign reversed", "-1")):
                slipped = formulas.parse_expression(term.scaled(factor))
                value = scope.value(compile_expression(slipped))
                route = f"in ({label}) {slip}"
                about = {"route": route, "term": latex}
                slips.append((about, (value - information[i]) * np.eye(3)[i]))
    pairs = [({"route": "two slips"}, a + b) for (_, a), (_, b) in combinations(slips, 2)]
    for about, change in slips + pairs:
        i11, i12, i22 = changed = information + change
        if i11 > 0 and i11 * i22 > i12 * i12:
            candidates.append(about | {"values": _errors(changed, sigma, sample.size)})
    return candidates


def _first_candidates(paper: Procedure, sample: Example) -> Record:
    """The first iterate for every possible number of failures before each withdrawal."""
    counts = np.array([*combinations_with_replacement(range(1, sample.k + 1), len(sample.times))])
    remaining = sample.size - sum(sample.withdrawn)
    points = [Point.at(special.ndtri(failed / remaining)) for failed in (*counts.T, sample.k)]
    return {"counts": counts, "values": paper.iterate(sample, points).T}
