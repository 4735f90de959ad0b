"""How often each one-sided 95% limit misses, by each method, in small samples of one variable."""

import numpy as np

from truncens.fit import FEWEST_UNCENSORED
from truncens.intervals.adjusted import Adjustment
from truncens.likelihood.designs import Design
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import mean_and_error
from truncens.replication.library.one_variable import TARGETS, Z, misses, simulate


def run(inputs: Record, seed: int, replicates: int) -> Record:
    designs = inputs.get("one_sided", [])
    return {"table": [row for design in designs for row in assess(design, seed, replicates)]}


def assess(design: Record, seed: int, replicates: int) -> list[Record]:
    settings = {key: value for key, value in design.items() if key != "name"}
    stream = ", ".join(f"{key} {value}" for key, value in settings.items())
    fitted = simulate(Design(**settings), stream, seed, replicates)
    adjustment, rows = Adjustment(fitted), []
    uncensored = np.vecdot(
        fitted.sample.weight, np.isfinite(fitted.sample.high - fitted.sample.low)
    )
    shares = {
        "no_estimate": 1 - len(fitted.mu) / replicates,
        "not_adjusted": adjustment.declines.mean(),
        "few_uncensored": np.median(uncensored) < FEWEST_UNCENSORED,
    }
    for quantity, target in TARGETS.items():
        by_method = misses(fitted, target, Z, adjustment)
        for side, limit in enumerate(("upper", "lower")):
            row = {"design": design["name"], "quantity": quantity, "limit": limit}
            for method, missed in by_method.items():
                row |= mean_and_error(method, missed[side])
            rows.append(row | shares)
    return rows
