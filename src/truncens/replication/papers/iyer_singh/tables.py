"""The appendix: from the formulas as printed, with each correction alone, and corrected."""

from functools import partial
from itertools import product
from typing import Any

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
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
from truncens.replication.papers.iyer_singh.inputs import Inputs
from truncens.replication.papers.iyer_singh.procedure import (
    INFORMATION,
    TABLE_BASIS,
    TABLE_ERROR,
    Point,
    Procedure,
    invert,
)

COLUMNS = ("sigma11", "sigma12", "sigma22")
UPPER = np.triu_indices(2)
# The corrected formulas and the library's information must agree to this, or the run stops.
AGREEMENT = 1e-9


def information(procedure: Procedure, cells: Any, errors: Any = (0, 0, 0, 0)) -> Array:
    """`cells` is (p_T, p_1, share). `errors` are those of the deviate and ordinate at each p."""
    p_t, p_1, share = cells
    first = Point.at(special.ndtri(p_1), (*errors[:2], 0))._replace(p=p_1)
    last = Point.at(special.ndtri(p_t), (*errors[2:], 0))._replace(p=p_t)
    return procedure.information([share], [first, last])


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    formulas, grid = Formulas("iyer_singh", equations, symbols), inputs["appendix"]
    places = product(grid["p_t"], grid["p_1"], grid["withdrawn"])
    cells = np.transpose([(t, p, n) for t, p, n in places if p < t and round(n + t, 9) <= 1])
    printed = Procedure(formulas)

    def table(errors: Array) -> Array:
        return invert(information(printed, cells, errors))

    values, allowances = table(np.zeros(4)), propagate(table, [TABLE_ERROR] * 4)
    by_first, by_last = ((table(h) - table(-h)) / 2e-5 for h in 1e-5 * np.eye(4)[::2])
    right = invert(information(Procedure(formulas, corrected), cells))
    end, stage = special.ndtri(cells[:2])
    gap = np.abs(right - invert(staged_information(end, [stage], cells[2:])[UPPER])).max()
    if not gap <= AGREEMENT:
        raise RuntimeError(f"the corrected (3.4) to (3.7) miss the library's information by {gap}")
    claims, rows, slopes = {}, [], {}
    for row, (p_t, p_1, share) in enumerate(cells.T):
        keys = {"p_t": f"{p_t:.1f}", "p_1": f"{p_1:.1f}", "withdrawn": f"{share:.2f}"}
        rows.append(keys | {name: f"{right[i, row]:.5f}" for i, name in enumerate(COLUMNS)})
        for i, column in enumerate(COLUMNS):
            name, at = f"appendix.{'_'.join(keys.values())}.{column}", (i, row)
            claims[name] = claim(values[at], right[at], allowances[at], TABLE_BASIS)
            slopes[name] = {"p_t": p_t, "p_1": p_1, "by_t": by_last[at], "by_1": by_first[at]}
    # The other reading of n_j: units marked at the outset, some of which fail before leaving.
    late, early = single_stage_information(end), single_stage_information(stage)
    if_assigned = values / invert(((1 - cells[2]) * late + cells[2] * early)[UPPER]) - 1
    gained = (information(printed, cells) - late[UPPER]).T[:, [[0, 1], [1, 2]]]
    record = {
        "module": __name__,
        "claims": claims,
        "deviate_slopes": slopes,
        "second_route": gap,
        "off_if_assigned": np.sum(np.abs(if_assigned) > 0.05),
        "rows": len(rows),
        "rows_that_gain": np.sum(np.linalg.eigvalsh(gained)[:, 1] > 0),
        "variants": _variants(formulas, cells, right),
    }
    return {"record": record, "table": rows}


def _variants(formulas: Formulas, cells: Array, right: Array) -> list[Record]:
    """What a reader gets who applies none of the corrections, one kind alone, or all."""
    kinds = {
        c.get("why"): None
        for label in INFORMATION
        for c in formulas.entries[label].get("corrections", [])
    }
    choices: dict[str, CorrectionChoice] = {"None": as_printed}
    for kind in kinds:
        choices[f"Only {kind}"] = partial(lambda why, c: c.get("why") == why, kind)
    variants = []
    for name, chosen in (choices | {"All": corrected}).items():
        procedure = Procedure(formulas, chosen)
        error = np.abs(invert(information(procedure, cells)) / right - 1)
        variants.append({"corrections": name, "off": np.sum(error > 0.05), "worst": error.max()})
        variants[-1]["i12"] = information(procedure, (0.7, 0.3, 0.2))[1]
    return variants
