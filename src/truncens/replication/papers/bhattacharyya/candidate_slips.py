"""What the estimates would have been after each slip that we could think of."""

import math
from itertools import permutations, product

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.papers.bhattacharyya import as_printed
from truncens.replication.papers.bhattacharyya.as_printed import RESTRICTED

CYCLES = 30
ORDERS = {
    "": "old sds throughout",
    "means": "new sds in the means",
    "rho": "new sds in ρ12",
    "means rho": "new sds throughout",
}


def path(sample: Array, rule: Record, order: str = "", flip: str = "") -> list[Array]:
    """Successive cycles of (16) from the sample statistics, while they stay in range."""
    steps = [sample]
    with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
        while len(steps) <= CYCLES:
            theta = as_printed.cycle(steps[-1], sample, rule, order, flip)
            if not (np.isfinite(theta).all() and abs(theta[4]) < 0.99):
                break
            steps.append(theta)
    return steps


def _altered_inputs(n: int, case: Record, other: Record) -> list[tuple[str, str, Array]]:
    """The nine statistics with inputs swapped, or with another divisor in the variances."""
    nine, others = as_printed.statistics(case), as_printed.statistics(other)
    altered = []
    for start, kind in ((0, "means"), (3, "sds"), (6, "correlations")):
        block = slice(start, start + 3)
        changes = {f"{kind} of the other case": others[block]}
        for order in list(permutations(range(3)))[1:]:
            label = f"{kind} in the order {', '.join(str(i + 1) for i in order)}"
            changes[label] = nine[block][list(order)]
        for label, values in changes.items():
            changed = nine.copy()
            changed[block] = values
            altered.append(("swapped inputs", label, changed))
    altered.append(("swapped inputs", "all statistics of the other case", others))
    for label, ratio in (("(n − 1)/n", (n - 1) / n), ("n/(n − 1)", n / (n - 1))):
        scale = np.repeat([1, math.sqrt(ratio), 1], 3)
        altered.append(("divisor", f"variances times {label}", nine * scale))
    return altered


def restricted(n: int, case: Record, other: Record) -> list[Record]:
    """Candidates for (m1, m2, σ1, σ2, ρ12): each slip, in each order, stopped at each cycle."""
    nine, rule = as_printed.statistics(case), case["rule"]
    slips = [("early stopping", "no slip", nine, rule, "")]
    for field in ("alpha1", "alpha2", "p1", "p2", "p3"):
        label = field.replace("alpha", "α").replace("p", "P")
        slips.append(("wrong sign", f"−{label} for {label}", nine, rule, field))
    slips += [(*altered, rule, "") for altered in _altered_inputs(n, case, other)]
    slips.append(("swapped inputs", "the other case's rule", nine, other["rule"], ""))
    return [
        {"family": family, "route": f"{label}; {ORDERS[order]}; cycle {i}", "values": theta}
        for (family, label, given, cut, flip), order in product(slips, ORDERS)
        for i, theta in enumerate(path(given[RESTRICTED], cut, order, flip)[1:], 1)
    ]


def third(n: int, case: Record, other: Record) -> list[Record]:
    """Candidates for (m3, σ3, ρ13, ρ23)."""
    nine, start = as_printed.statistics(case), np.array(case["printed_restricted"])
    score = as_printed.third_score
    found = [
        ("early stopping", f"restricted estimates of cycle {i}", score(theta, nine))
        for i, theta in enumerate(path(nine[RESTRICTED], case["rule"]))
    ]
    for signs in list(product((1, -1), repeat=3))[1:]:
        names = [x for x, sign in zip(("R13", "R23", "X̄ − m"), signs, strict=True) if sign < 0]
        found.append(("wrong sign", f"{' and '.join(names)} reversed", score(start, nine, signs)))
    for family, label, changed in _altered_inputs(n, case, other):
        found.append((family, label, score(start, changed)))
    for label, theta in (
        ("restricted estimates of the other case", np.array(other["printed_restricted"])),
        ("the two restricted scores exchanged", start[[1, 0, 3, 2, 4]]),
    ):
        found.append(("swapped inputs", label, score(theta, nine)))
    mixed = np.concatenate([nine[:6], start[4:], nine[7:]])
    found.append(("swapped inputs", "the estimate of ρ12 for γ12", score(start, mixed)))
    for label, power in (("R33 left out", 0), ("R33 squared", 2)):
        found.append(("divisor", label, score(start, nine, power=power)))
    return [dict(zip(("family", "route", "values"), row, strict=True)) for row in found]
