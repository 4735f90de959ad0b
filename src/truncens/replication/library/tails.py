"""How often each one-sided 95% limit misses, by each method, in small samples of one variable."""

import math
from functools import partial

import numpy as np
from scipy import special

from truncens.censored.fit import fit_censored
from truncens.fit import Fit
from truncens.intervals.adjusted import Adjustment
from truncens.intervals.targets import Location, LogSigma, Target
from truncens.numerics.arrays import Array
from truncens.replication.evidence import coverage
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import mean_and_error
from truncens.truncated.fit import fit_truncated

Z = float(special.ndtri(0.95))
# The limit on a fraction misses exactly when the limit on the matching quantile does.
TARGETS: dict[str, Target] = {
    "mu": Location(),
    "sigma": LogSigma(),
    "5% quantile": Location(linear=-Z),
    "95% quantile": Location(linear=Z),
    "lognormal mean": Location(square=0.5),
}


def draw_and_fit(design: Record, rng: np.random.Generator) -> Fit:
    """The parent is standard normal. data/inputs/coverage/inputs.yaml explains the keys."""
    n, window = design["n"], (design.get("lower", -math.inf), design.get("upper", math.inf))
    first, last = special.ndtr(window)
    x, is_cut = special.ndtri(rng.uniform(first, last, n)), np.isfinite(window).any()
    if step := design.get("rounded"):
        x = np.round(np.round(x / step) * step, 9)
    if "withdrawn" in design:
        return _withdrawn_at_failures(x, design["withdrawn"])
    if "inspections" in design:
        times = np.array([-math.inf, *design["inspections"], math.inf])
        after = times.searchsorted(x)
        return fit_censored(lower=times[after - 1], upper=times[after])
    if is_cut and not {"limits", "ends"} & design.keys():
        return fit_truncated(x, *window)
    limit = np.resize(design.get("limits", -math.inf), n)
    end = np.resize(design.get("ends", math.inf), n)
    lower, upper = np.minimum(x, end), np.maximum(x, limit)
    return fit_censored(
        lower=np.where(x < limit, -math.inf, lower),
        upper=np.where(x > end, math.inf, upper),
        truncation=window if is_cut else None,
    )


def _withdrawn_at_failures(lives: Array, withdrawn: list[int]) -> Fit:
    """At each failure in turn, so many of the survivors leave. The lives are in random order."""
    running, failures = lives.tolist(), []
    for count in withdrawn:
        failures.append(min(running))
        running.remove(failures[-1])
        del running[:count]
    status = np.repeat(["observed", "right"], len(failures))
    return fit_censored(failures * 2, status, [1] * len(failures) + withdrawn)


def run(inputs: Record, seed: int, replicates: int) -> Record:
    designs = inputs.get("one_sided", [])
    return {"table": [row for design in designs for row in assess(design, seed, replicates)]}


def assess(design: Record, seed: int, replicates: int) -> list[Record]:
    stream = ", ".join(f"{key} {value}" for key, value in design.items() if key != "name")
    fits = coverage.simulated_fits(stream, partial(draw_and_fit, design), seed, replicates)
    samples = coverage.stacked(fits)
    adjustment, rows = Adjustment(samples, log=False), []
    for quantity, target in TARGETS.items():
        by_method = coverage.misses(samples, target, target.value(0, 1), Z, adjustment)
        for side, limit in enumerate(("upper", "lower")):
            row = {"design": design["name"], "quantity": quantity, "limit": limit}
            for method, missed in by_method.items():
                row |= mean_and_error(method, missed[side])
            rows.append(row | {"no_estimate": 1 - len(fits) / replicates})
    return rows
