"""What the example's estimates would have been after each slip that we could think of.

We cannot reproduce the restricted estimates of Case I, or the unrestricted ones of Case II. This
module compares nothing with them. It lists *candidates*, and `report` then finds how near each
family of those comes to the printed numbers.
"""

import math
from collections.abc import Iterator
from functools import cache
from itertools import permutations, product
from typing import NamedTuple, NotRequired, TypedDict

import numpy as np

from truncens.errors import InputError
from truncens.numerics.arrays import Array
from truncens.replication.papers.bhattacharyya.inputs import Case, Rule
from truncens.replication.papers.bhattacharyya.names import (
    CORRELATIONS,
    MEANS,
    RESTRICTED,
    SDS,
    STATISTICS,
)
from truncens.replication.papers.bhattacharyya.parameters import (
    as_summary,
    in_parts,
    moments_of,
    sample_symbols,
)
from truncens.replication.papers.bhattacharyya.procedure import (
    SIMULTANEOUS,
    TERMS,
    Procedure,
    Updating,
)
from truncens.selected.fit import fit_selected
from truncens.summary import Summary

CYCLES = 30  # the most that we suppose the authors to have done
LARGEST_CORRELATION = 0.99  # beyond which an iteration has plainly gone wrong
UPDATINGS = (
    SIMULTANEOUS,
    Updating("new sds in the means", in_means=True, in_correlation=False),
    Updating("new sds in ρ12", in_means=False, in_correlation=True),
    Updating("new sds throughout", in_means=True, in_correlation=True),
)


class Candidate(TypedDict):
    """The estimates that one slip would have given."""

    family: str  # the kind of slip
    route: str  # the slip itself, in words
    values: Array
    best: NotRequired[float | None]  # the maximum-likelihood m3 from the same wrong inputs


class Slip(NamedTuple):
    """What goes into the paper's formulas after one slip."""

    family: str
    description: str
    statistics: Array
    rule: Rule
    wrong_sign: str | None = None  # the name of a term of (16)


class Miscopied(NamedTuple):
    """Some numbers, of which one has a wrong digit."""

    description: str
    numbers: Array


def _candidate(family: str, route: str, values: Array) -> Candidate:
    return {"family": family, "route": route, "values": values}


def path(
    paper: Procedure,
    statistics: Array,
    rule: Rule,
    updating: Updating = SIMULTANEOUS,
    wrong_sign: str | None = None,
) -> list[Array]:
    """Return the starting values and the result of each cycle of (16), while those are sensible."""
    steps = [statistics[RESTRICTED]]
    with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
        for _ in range(CYCLES):
            theta = paper.cycle(steps[-1], statistics, rule, updating, wrong_sign)
            if not np.isfinite(theta).all():
                break
            if abs(in_parts(theta).correlation) >= LARGEST_CORRELATION:
                break
            steps.append(theta)
    return steps


def one_at_a_time(paper: Procedure, statistics: Array, rule: Rule) -> list[Array]:
    """Return the path of (16) if its terms are computed again after each parameter has moved."""
    steps = [statistics[RESTRICTED]]
    for _ in range(CYCLES):
        theta = steps[-1].copy()
        for i in range(len(theta)):
            theta[i] = paper.cycle(theta, statistics, rule)[i]
        steps.append(theta)
    return steps


def restricted(paper: Procedure, n: int, case: Case, other: Case) -> list[Candidate]:
    """Return candidates for (m1, m2, σ1, σ2, ρ12). `other` is the example's other case.

    Each slip is tried with each way of updating, and is stopped after each cycle. A miscopied digit
    is tried only at convergence.
    """
    statistics = moments_of(case)
    rule = case["rule"]
    slips = [Slip("early stopping", "no slip", statistics, rule)]
    for term in TERMS:
        name = term.replace("alpha", "α")
        slips.append(Slip("wrong sign", f"−{name} for {name}", statistics, rule, wrong_sign=term))
    slips += _wrong_statistics(n, case, other)
    slips.append(Slip("swapped inputs", "the other case's rule", statistics, other["rule"]))

    candidates = []
    for slip, updating in product(slips, UPDATINGS):
        steps = path(paper, slip.statistics, slip.rule, updating, slip.wrong_sign)
        for cycle in range(1, len(steps)):
            route = f"{slip.description}; {updating.description}; cycle {cycle}"
            candidates.append(_candidate(slip.family, route, steps[cycle]))

    for miscopied in _with_one_wrong_digit(statistics[RESTRICTED]):
        try:
            fit = fit_selected(Summary(n, *in_parts(miscopied.numbers)), **rule)
        except InputError:  # no selected sample has such statistics
            continue
        estimates = np.array(list(fit.estimates.values()))
        candidates.append(_candidate("one digit", miscopied.description, estimates))
    return candidates


def unrestricted(paper: Procedure, n: int, case: Case, other: Case) -> list[Candidate]:
    """Return candidates for (m3, σ3, ρ13, ρ23), from slips in (19) or in what goes into it."""
    statistics = moments_of(case)
    printed = np.array(case["printed_restricted"])
    candidates = []

    for cycle, theta in enumerate(path(paper, statistics, case["rule"])):
        values = paper.unrestricted(theta, statistics)
        route = f"restricted estimates of cycle {cycle}"
        candidates.append(_candidate("early stopping", route, values))

    for route, symbols in _wrong_signs(statistics, printed).items():
        values = paper.unrestricted(printed, statistics, **symbols)
        candidates.append(_candidate("wrong sign", route, values))

    for slip in _wrong_statistics(n, case, other):
        values = paper.unrestricted(printed, slip.statistics)
        candidates.append(_candidate(slip.family, slip.description, values))

    m1, m2, sigma1, sigma2, rho12 = printed
    wrong_estimates = {
        "restricted estimates of the other case": np.array(other["printed_restricted"]),
        "the two restricted scores exchanged": np.array([m2, m1, sigma2, sigma1, rho12]),
    }
    for route, theta in wrong_estimates.items():
        values = paper.unrestricted(theta, statistics)
        candidates.append(_candidate("swapped inputs", route, values))

    with_rho12 = statistics.copy()
    with_rho12[STATISTICS.index("g12")] = rho12
    values = paper.unrestricted(printed, with_rho12)
    candidates.append(_candidate("swapped inputs", "the estimate of ρ12 for γ12", values))

    cofactor = sample_symbols(statistics)["Rbar33"]
    for route, wrong_cofactor in {"R33 left out": 1.0, "R33 squared": cofactor**2}.items():
        values = paper.unrestricted(printed, statistics, Rbar33=wrong_cofactor)
        candidates.append(_candidate("divisor", route, values))
    return candidates


def unrestricted_after_wrong_digit(paper: Procedure, n: int, case: Case) -> list[Candidate]:
    """Return candidates for (m3, σ3, ρ13, ρ23), with one digit wrong in the 14 inputs of (19)."""

    @cache  # a wrong digit in a restricted estimate leaves the statistics as they were
    def best_m3(*statistics: float) -> float | None:
        try:
            fit = fit_selected(as_summary(n, np.array(statistics)), **case["rule"])
        except InputError:  # no selected sample has such statistics
            return None
        return fit.estimates["mu3"]

    candidates = []
    for miscopied in _with_one_wrong_digit(np.append(moments_of(case), case["printed_restricted"])):
        statistics, theta = np.split(miscopied.numbers, [len(STATISTICS)])
        # Impossible inputs may give NaN, which JSON cannot hold.
        with np.errstate(all="ignore"):
            values = np.nan_to_num(paper.unrestricted(theta, statistics))
        candidate = _candidate("one digit", miscopied.description, values)
        candidate["best"] = best_m3(*statistics)
        candidates.append(candidate)
    return candidates


def _wrong_statistics(n: int, case: Case, other: Case) -> list[Slip]:
    """Return the slips that swap some of the statistics, or give the variances another divisor."""
    statistics = moments_of(case)
    others = moments_of(other)

    def replacing(family: str, description: str, places: slice, values: Array) -> Slip:
        changed = statistics.copy()
        changed[places] = values
        return Slip(family, description, changed, case["rule"])

    swapped = "swapped inputs"
    _, *wrong_orders = permutations(range(3))
    slips = []
    for kind, places in {"means": MEANS, "sds": SDS, "correlations": CORRELATIONS}.items():
        slips.append(replacing(swapped, f"{kind} of the other case", places, others[places]))
        for order in wrong_orders:
            description = f"{kind} in the order " + ", ".join(str(i + 1) for i in order)
            slips.append(replacing(swapped, description, places, statistics[places][list(order)]))
    slips.append(Slip(swapped, "all statistics of the other case", others, case["rule"]))

    for factor, ratio in {"(n − 1)/n": (n - 1) / n, "n/(n − 1)": n / (n - 1)}.items():
        sds = statistics[SDS] * math.sqrt(ratio)
        slips.append(replacing("divisor", f"variances times {factor}", SDS, sds))
    return slips


def _wrong_signs(statistics: Array, theta: Array) -> dict[str, dict[str, float]]:
    """Return the values of the symbols of (19) when some of three signs are reversed, by slip."""
    sample = sample_symbols(statistics)
    m1, m2 = in_parts(theta).means
    slips = {}
    for signs in product((1, -1), repeat=3):
        sign = dict(zip(("R13", "R23", "X̄ − m"), signs, strict=True))
        reversed_names = [name for name in sign if sign[name] < 0]
        if not reversed_names:
            continue
        slips[" and ".join(reversed_names) + " reversed"] = {
            "Rbar13": sign["R13"] * sample["Rbar13"],
            "Rbar23": sign["R23"] * sample["Rbar23"],
            "m1": sample["Xbar1"] - sign["X̄ − m"] * (sample["Xbar1"] - m1),
            "m2": sample["Xbar2"] - sign["X̄ − m"] * (sample["Xbar2"] - m2),
        }
    return slips


def _with_one_wrong_digit(numbers: Array) -> Iterator[Miscopied]:
    """Yield the numbers with each printed digit in turn changed to each of the other nine."""
    for place, number in enumerate(numbers):
        text = f"{number:.2f}"
        first_printed = 1 if text.startswith("0.") else 0  # the paper prints no leading zero
        for position, digit in product(range(first_printed, len(text)), "0123456789"):
            if not text[position].isdigit() or digit == text[position]:
                continue
            wrong_text = text[:position] + digit + text[position + 1 :]
            changed = numbers.copy()
            changed[place] = float(wrong_text)
            yield Miscopied(f"{wrong_text} for {text}", changed)
