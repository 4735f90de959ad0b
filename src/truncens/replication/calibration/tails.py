"""How often each one-sided 95% limit misses, by each method, in small samples of one variable."""

import numpy as np

from truncens.intervals.adjusted import Adjustment
from truncens.intervals.reliability import FEWEST_UNCENSORED
from truncens.likelihood.designs import Design
from truncens.replication.calibration.one_variable import ONE_SIDED_Z, QUANTITIES, misses, simulate
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import mean_and_error


def run(inputs: Record, seed: int, replicates: int) -> Record:
    designs = inputs.get("one_sided", [])
    return {"table": [row for design in designs for row in assess(design, seed, replicates)]}


def assess(design: Record, seed: int, replicates: int) -> list[Record]:
    """One design's rows of the table: one for each quantity and side.

    The rates of missing are among the samples that have an estimate. `few_uncensored` says whether
    the typical sample has too few exact values and bounded intervals for any method. The design's
    settings, in their order, seed the draws.
    """
    settings = {key: value for key, value in design.items() if key != "name"}
    stream = ", ".join(f"{key} {value}" for key, value in settings.items())
    fitted = simulate(Design(**settings), stream, seed, replicates)
    adjustment = Adjustment(fitted)
    is_bounded = np.isfinite(fitted.sample.high - fitted.sample.low)
    uncensored = np.vecdot(fitted.sample.weight, is_bounded)
    of_design = {
        "no_estimate": 1 - len(fitted.mu) / replicates,
        "not_adjusted": adjustment.is_declined.mean(),
        "few_uncensored": np.median(uncensored) < FEWEST_UNCENSORED,
    }
    rows = []
    for name, quantity in QUANTITIES.items():
        by_method = misses(fitted, quantity, ONE_SIDED_Z, adjustment)
        for side, limit in enumerate(("upper", "lower")):
            row = {"design": design["name"], "quantity": name, "limit": limit}
            for method, missed in by_method.items():
                row |= mean_and_error(method, missed[side])
            rows.append(row | of_design)
    return rows
