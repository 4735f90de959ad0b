"""What the estimates would have been after each slip that we could think of."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import permutations, product

import numpy as np

from truncens.errors import InputError
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.papers.bhattacharyya.inputs import Case, Rule
from truncens.replication.papers.bhattacharyya.names import RESTRICTED
from truncens.replication.papers.bhattacharyya.parameters import as_summary, statistics
from truncens.replication.papers.bhattacharyya.procedure import TERMS, Procedure, sample_symbols
from truncens.selected.fit import fit_selected
from truncens.summary import Summary

CYCLES = 30
ORDERS = {
    "": "old sds throughout",
    "means": "new sds in the means",
    "rho": "new sds in ρ12",
    "means rho": "new sds throughout",
}


def path(paper: Procedure, nine: Array, rule: Rule, order: str = "", flip: str = "") -> list[Array]:
    """Successive cycles of (16) from the sample statistics, while they stay in range."""
    steps = [nine[RESTRICTED]]
    with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
        while len(steps) <= CYCLES:
            theta = paper.cycle(steps[-1], nine, rule, order, flip)
            if not (np.isfinite(theta).all() and abs(theta[4]) < 0.99):
                break
            steps.append(theta)
    return steps


def one_at_a_time(paper: Procedure, nine: Array, rule: Rule) -> list[Array]:
    """Cycles in which P and α are computed again after each parameter has moved."""
    steps = [nine[RESTRICTED]]
    for _ in range(CYCLES):
        steps.append(theta := steps[-1].copy())
        for i in range(len(theta)):
            theta[i] = paper.cycle(theta, nine, rule)[i]
    return steps


def _altered_inputs(n: int, case: Case, other: Case) -> list[tuple[str, str, Array]]:
    """The nine statistics with inputs swapped, or with another divisor in the variances."""
    nine, others = statistics(case), statistics(other)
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


def restricted(paper: Procedure, n: int, case: Case, other: Case) -> list[Record]:
    """Candidates for (m1, m2, σ1, σ2, ρ12): each slip, in each order, stopped at each cycle."""
    nine, rule = statistics(case), case["rule"]
    slips = [("early stopping", "no slip", nine, rule, "")]
    for field in TERMS:
        label = field.replace("alpha", "α")
        slips.append(("wrong sign", f"−{label} for {label}", nine, rule, field))
    slips += [(*altered, rule, "") for altered in _altered_inputs(n, case, other)]
    slips.append(("swapped inputs", "the other case's rule", nine, other["rule"], ""))
    found = [
        {"family": family, "route": f"{label}; {ORDERS[order]}; cycle {i}", "values": theta}
        for (family, label, given, cut, flip), order in product(slips, ORDERS)
        for i, theta in enumerate(path(paper, given, cut, order, flip)[1:], 1)
    ]
    for i, label, changed in _one_digit(nine):
        if i in RESTRICTED:
            with suppress(InputError):  # no sample has such statistics
                fit = fit_selected(Summary(n, changed[:2], changed[3:5], changed[6]), **rule)
                found.append(
                    {"family": "one digit", "route": label, "values": [*fit.estimates.values()]}
                )
    return found


def _one_digit(values: Array) -> Iterator[tuple[int, str, Array]]:
    """`values` with each printed digit changed to each of the other nine."""
    for i, value in enumerate(values):
        text = f"{value:.2f}"
        for place, digit in product(range(text.startswith("0."), len(text)), "0123456789"):
            if text[place].isdigit() and digit != text[place]:
                changed, new = values.copy(), text[:place] + digit + text[place + 1 :]
                changed[i] = float(new)
                yield i, f"{new} for {text}", changed


def third_after_one_digit(paper: Procedure, n: int, case: Case) -> list[Record]:
    """(19) with one digit of its fourteen inputs changed, and the best m3 that goes with it."""
    given, found = np.append(statistics(case), case["printed_restricted"]), []
    for _, label, changed in _one_digit(given):
        best = None
        with suppress(InputError):
            best = fit_selected(as_summary(n, changed[:9]), **case["rule"]).estimates["mu3"]
        with np.errstate(all="ignore"):
            values = np.nan_to_num(paper.third_score(changed[9:], changed[:9]))
        found.append({"family": "one digit", "route": label, "values": values, "best": best})
    return found


def third(paper: Procedure, n: int, case: Case, other: Case) -> list[Record]:
    """Candidates for (m3, σ3, ρ13, ρ23)."""
    nine, start = statistics(case), np.array(case["printed_restricted"])
    score, symbols = paper.third_score, sample_symbols(nine)
    found = [
        ("early stopping", f"restricted estimates of cycle {i}", score(theta, nine))
        for i, theta in enumerate(path(paper, nine, case["rule"]))
    ]
    for signs in list(product((1, -1), repeat=3))[1:]:
        names = [x for x, sign in zip(("R13", "R23", "X̄ − m"), signs, strict=True) if sign < 0]
        slips = {"Rbar13": signs[0] * symbols["Rbar13"], "Rbar23": signs[1] * symbols["Rbar23"]}
        slips |= {f"m{i + 1}": nine[i] - signs[2] * (nine[i] - start[i]) for i in range(2)}
        found.append(("wrong sign", f"{' and '.join(names)} reversed", score(start, nine, **slips)))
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
        found.append(("divisor", label, score(start, nine, Rbar33=symbols["Rbar33"] ** power)))
    return [dict(zip(("family", "route", "values"), row, strict=True)) for row in found]
