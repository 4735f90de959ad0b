"""Candidate explanations for the two parts of the example that we cannot reproduce.

This module only lists what each candidate would give. `report` sets them against the printed
numbers, and says how likely a chance match is.
"""

from itertools import combinations, combinations_with_replacement
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.language.compilation import compile_expression
from truncens.replication.evidence.language.parsing import split_at_relations
from truncens.replication.evidence.language.terms import terms_of
from truncens.replication.evidence.typesetting.latex import LatexPrinter
from truncens.replication.papers.iyer_singh.procedure import (
    INFORMATION,
    Lookup,
    Procedure,
    StagedSample,
    standard_errors,
)

TWO_SLIPS = "two slips"
# Each kind of slip, and the factor by which it multiplies a term.
SLIPS = {"left out": "0", "with its sign reversed": "-1"}


class Slip(NamedTuple):
    description: Record
    change: Array  # in (I11, I12, I22)


def for_standard_errors(
    formulas: Formulas, sample: StagedSample, fit: Fit, m: float, sigma: float
) -> list[Record]:
    """The standard errors by other readings of the method, and after slips in one term or two."""
    lookups = sample.lookups(m, sigma)
    printed = Procedure(formulas).information(sample.shares, lookups)
    right = Procedure(formulas, corrected).information(sample.shares, lookups)
    readings = {
        "the formulas as printed": standard_errors(printed, sigma, sample.size),
        "the corrected information": standard_errors(right, sigma, sample.size),
        "the observed information": np.sqrt(fit.covariance.diagonal()),
        "N − n for N": standard_errors(printed, sigma, sample.size - sum(sample.withdrawn)),
        "the true σ for its estimate": standard_errors(printed, 1.0, sample.size),
    }
    candidates = [{"route": route, "values": values} for route, values in readings.items()]

    single = _single_slips(formulas, sample, lookups)
    double = [Slip({"route": TWO_SLIPS}, a.change + b.change) for a, b in combinations(single, 2)]
    for slip in single + double:
        slipped = printed + slip.change
        i11, i12, i22 = slipped
        if i11 > 0 and i11 * i22 > i12 * i12:  # or the authors would have noticed
            values = standard_errors(slipped, sigma, sample.size)
            candidates.append(slip.description | {"values": values})
    return candidates


def _single_slips(formulas: Formulas, sample: StagedSample, lookups: list[Lookup]) -> list[Slip]:
    """Each kind of slip, in each term of the printed (3.4), (3.6) and (3.5)."""
    scope = Procedure(formulas).information_scope(sample.shares, lookups)
    printer = LatexPrinter(formulas.notation)
    slips = []
    for entry, (label, name) in enumerate(INFORMATION.items()):
        right_side = split_at_relations(formulas.texts(label)[0])[-1]
        for term in terms_of(right_side):
            latex = printer.inline(formulas.parse_expression(term.text))
            for kind, factor in SLIPS.items():
                with_slip = compile_expression(formulas.parse_expression(term.scaled(factor)))
                change = np.zeros(3)
                change[entry] = scope.value(with_slip) - scope[name]
                slips.append(Slip({"route": f"in ({label}) {kind}", "term": latex}, change))
    return slips


def for_first_cycle(paper: Procedure, sample: StagedSample) -> Record:
    """The first cycle's result, for every possible number of failures before each withdrawal."""
    possible = range(1, sample.k + 1)
    counts = np.array([*combinations_with_replacement(possible, len(sample.times))])
    not_withdrawn = sample.size - sum(sample.withdrawn)
    lookups = [Lookup.at(special.ndtri(failed / not_withdrawn)) for failed in (*counts.T, sample.k)]
    return {"counts": counts, "values": paper.cycle(sample, lookups).T}
