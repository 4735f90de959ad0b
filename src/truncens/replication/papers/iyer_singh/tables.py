"""The appendix: from the formulas as printed, with each correction alone, and corrected.

It gives the variances σ11 and σ22 of the estimates of m and σ, and their covariance σ12, in units
of σ²/N, for trials with one withdrawal.
"""

from itertools import product
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array, Numeric
from truncens.replication.evidence.censored_information import (
    single_stage_information,
    staged_information,
)
from truncens.replication.evidence.claims import Record, claim, propagate
from truncens.replication.evidence.formulas import (
    CorrectionChoice,
    Entries,
    Formulas,
    Symbols,
    as_printed,
    corrected,
)
from truncens.replication.papers.iyer_singh.inputs import Grid, Inputs
from truncens.replication.papers.iyer_singh.procedure import (
    INFORMATION,
    TABLE_BASIS,
    TABLE_ERROR,
    Lookup,
    Procedure,
    invert,
)

COLUMNS = ("sigma11", "sigma12", "sigma22")
UPPER_TRIANGLE = np.triu_indices(2)  # picks (I11, I12, I22) from a matrix
# The corrected formulas and our own information must agree to this, or the run stops.
AGREEMENT = 1e-9
FAR_OFF = 0.05  # the relative error above which the book counts a cell
NO_ERRORS = np.zeros(4)


class Designs(NamedTuple):
    """Trials with one withdrawal. Each field is a number, or has an entry for each trial."""

    p_t: Numeric  # the proportion of lifetimes that end before the trial does
    p_1: Numeric  # the proportion that end before the withdrawal
    withdrawn: Numeric  # the proportion of all the units that is withdrawn


def designs_of_appendix(grid: Grid) -> Designs:
    """The appendix's rows: withdrawal before the end, and within the footnote's bound."""
    rows = [
        (p_t, p_1, withdrawn)
        for p_t, p_1, withdrawn in product(grid["p_t"], grid["p_1"], grid["withdrawn"])
        if p_1 < p_t and round(withdrawn + p_t, 9) <= 1
    ]
    return Designs(*np.transpose(rows))


def information(procedure: Procedure, designs: Designs, errors: Array = NO_ERRORS) -> Array:
    """(I11, I12, I22) for each design.

    The areas are given, so only a table's standard score and ordinate can be in error. `errors`
    holds those two for the withdrawal, and then for the end.
    """
    stage = Lookup.at(special.ndtri(designs.p_1), *errors[:2])._replace(p=designs.p_1)
    end = Lookup.at(special.ndtri(designs.p_t), *errors[2:])._replace(p=designs.p_t)
    return procedure.information([designs.withdrawn], [stage, end])


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    formulas = Formulas("iyer_singh", equations, symbols)
    designs = designs_of_appendix(inputs["appendix"])
    paper = Procedure(formulas)

    def as_the_paper_would(errors: Array) -> Array:
        return invert(information(paper, designs, errors))

    # Each of these has the shape (columns, designs).
    reproduced = as_the_paper_would(NO_ERRORS)
    allowances = propagate(as_the_paper_would, [TABLE_ERROR] * 4)
    right = invert(information(Procedure(formulas, corrected), designs))
    # How each cell moves with an error in the standard score of the stage, and of the end.
    step = 1e-5
    by_stage, by_end = (
        (as_the_paper_would(step * error) - as_the_paper_would(-step * error)) / (2 * step)
        for error in np.array([[1, 0, 0, 0], [0, 0, 1, 0]])
    )

    claims, slopes, rows = {}, {}, []
    for row, (p_t, p_1, withdrawn) in enumerate(zip(*designs, strict=True)):
        keys = {"p_t": f"{p_t:.1f}", "p_1": f"{p_1:.1f}", "withdrawn": f"{withdrawn:.2f}"}
        rows.append(keys | {name: f"{right[i, row]:.5f}" for i, name in enumerate(COLUMNS)})
        for i, column in enumerate(COLUMNS):
            name = f"appendix.{'_'.join(keys.values())}.{column}"
            cell = i, row
            claims[name] = claim(reproduced[cell], right[cell], allowances[cell], TABLE_BASIS)
            slopes[name] = {"p_t": p_t, "p_1": p_1, "by_t": by_end[cell], "by_1": by_stage[cell]}
    record = {
        "module": __name__,
        "claims": claims,
        "deviate_slopes": slopes,
        "second_route": _gap_from_second_route(designs, right),
        "off_if_assigned": _cells_off_if_assigned(designs, reproduced),
        "rows": len(rows),
        "rows_that_gain": _designs_that_gain(paper, designs),
        "variants": _variants(formulas, designs, right),
    }
    return {"record": record, "table": rows}


def _gap_from_second_route(designs: Designs, right: Array) -> float:
    """The largest gap between the corrected formulas and an independent derivation."""
    end = special.ndtri(designs.p_t)
    stage = special.ndtri(designs.p_1)
    ours = invert(staged_information(end, [stage], [designs.withdrawn])[UPPER_TRIANGLE])
    gap = np.abs(right - ours).max()
    if not gap <= AGREEMENT:
        raise RuntimeError(f"the corrected (3.4) to (3.7) miss the closed form by {gap}")
    return gap


def _cells_off_if_assigned(designs: Designs, reproduced: Array) -> int:
    """How many cells are far off under the other reading of n_j.

    On that reading, units are marked for withdrawal at the outset, and some fail before they leave.
    The trial is then a mixture of two singly censored samples.
    """
    to_end = single_stage_information(special.ndtri(designs.p_t))
    to_stage = single_stage_information(special.ndtri(designs.p_1))
    mixture = (1 - designs.withdrawn) * to_end + designs.withdrawn * to_stage
    return int(np.sum(np.abs(reproduced / invert(mixture[UPPER_TRIANGLE]) - 1) > FAR_OFF))


def _designs_that_gain(paper: Procedure, designs: Designs) -> int:
    """In how many designs the printed formulas say that withdrawal adds some information."""
    with_none_withdrawn = single_stage_information(special.ndtri(designs.p_t))[UPPER_TRIANGLE]
    i11, i12, i22 = information(paper, designs) - with_none_withdrawn
    gain = np.array([[i11, i12], [i12, i22]]).T
    return int(np.sum(np.linalg.eigvalsh(gain)[:, -1] > 0))


def _variants(formulas: Formulas, designs: Designs, right: Array) -> list[Record]:
    """What a reader gets who applies none of the corrections, one kind alone, or all."""
    choices: dict[str, CorrectionChoice] = {"None": as_printed}
    for label in INFORMATION:
        for correction in formulas.entries[label].get("corrections", []):
            choices[f"Only {correction.get('why')}"] = _only(correction.get("why"))
    choices["All"] = corrected

    variants = []
    for name, chosen in choices.items():
        procedure = Procedure(formulas, chosen)
        error = np.abs(invert(information(procedure, designs)) / right - 1)
        _, i12, _ = information(procedure, Designs(p_t=0.7, p_1=0.3, withdrawn=0.2))
        variants.append(
            {"corrections": name, "off": np.sum(error > FAR_OFF), "worst": error.max(), "i12": i12}
        )
    return variants


def _only(reason: str | None) -> CorrectionChoice:
    return lambda correction: correction.get("why") == reason
