"""The appendix: from the formulas as printed, and corrected."""

from functools import partial

import numpy as np
from scipy import special

from truncens.censored_information import single_stage_information, staged_information
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record, claim, propagate
from truncens.replication.papers.iyer_singh import as_printed
from truncens.replication.papers.iyer_singh.as_printed import TABLE_BASIS, TABLE_ERROR, Point

COLUMNS = ("sigma11", "sigma12", "sigma22")
UPPER = np.triu_indices(2)


def cell_as_printed(p_t: float, p_1: float, share: float, errors: Array) -> Array:
    """`errors` are those of the tabulated deviate and ordinate, at p_1 and then at p_T."""
    first = Point.at(special.ndtri([p_1]), (*errors[:2], 0))._replace(p=p_1)
    last = Point.at(special.ndtri(p_t), (*errors[2:], 0))._replace(p=p_t)
    return as_printed.invert(as_printed.information_as_printed(share, first, last))


def cell_corrected(p_t: float, p_1: float, share: float) -> Array:
    information = staged_information(special.ndtri(p_t), special.ndtri([p_1]), [share])
    return as_printed.invert(information[UPPER])


def _cell_if_assigned(p_t: float, p_1: float, share: float) -> Array:
    """The other reading of n_j: units marked at the outset, some of which fail before leaving."""
    late, early = (single_stage_information(z) for z in special.ndtri([p_t, p_1]))
    return as_printed.invert(((1 - share) * late + share * early)[UPPER])


def run(inputs: Record) -> Record:
    grid = inputs["appendix"]
    cells = [
        (p_t, p_1, share)
        for p_t in grid["p_t"]
        for p_1 in grid["p_1"]
        for share in grid["withdrawn"]
        if p_1 < p_t and round(share + p_t, 9) <= 1
    ]
    claims, corrected, slopes, assigned_error = {}, [], {}, []
    for p_t, p_1, share in cells:
        formula = partial(cell_as_printed, p_t, p_1, share)
        values, right = formula(np.zeros(4)), cell_corrected(p_t, p_1, share)
        allowance = propagate(formula, [TABLE_ERROR] * 4)
        by_first, by_last = ((formula(h) - formula(-h)) / 2e-5 for h in 1e-5 * np.eye(4)[::2])
        keys = {"p_t": f"{p_t:.1f}", "p_1": f"{p_1:.1f}", "withdrawn": f"{share:.2f}"}
        corrected.append(keys | {name: f"{x:.5f}" for name, x in zip(COLUMNS, right, strict=True)})
        assigned_error.append(values / _cell_if_assigned(p_t, p_1, share) - 1)
        for i, column in enumerate(COLUMNS):
            name = f"appendix.{'_'.join(keys.values())}.{column}"
            claims[name] = claim(values[i], right[i], allowance[i], TABLE_BASIS)
            slopes[name] = {"p_t": p_t, "p_1": p_1, "by_t": by_last[i], "by_1": by_first[i]}
    record = {
        "claims": claims,
        "deviate_slopes": slopes,
        "error_if_assigned": [np.min(assigned_error), np.max(assigned_error)],
    }
    return {"record": record, "table": corrected}
