"""How the algorithm's error in double precision grows with n, and where it breaks."""

import math
from collections.abc import Callable
from functools import cache, partial
from itertools import product

import mpmath
import numpy as np

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.ranks import linear_exponential as linear_exponential_ranks
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.saran_pushkarna import stable_form
from truncens.replication.papers.saran_pushkarna.inputs import Inputs, Shape
from truncens.replication.papers.saran_pushkarna.notation import many_digits
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm

FORMS = {"as_printed": False, "kindest": True}  # whether Φ − Φ is taken between upper tails
SIX_DECIMALS = 5e-7
LARGE_N, HIGH_POWER = 300, 4  # at which our stable form is tried
Truth = Callable[[int, int], Array]  # for a sample size and a power, every rank's moment


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    formulas, design = Formulas("saran_pushkarna", equations, symbols), inputs["stability"]
    laws = [law for law in inputs["laws"].values() if law["lam"] * law["nu"] > 0 and law["p"] < 1]
    if grid := design.get("grid"):
        places = product(grid["cuts"], grid["lam"], grid["nu"])
        laws = [Shape(lam=lam, nu=nu, q=q, p=p) for (q, p), lam, nu in places]
    return {
        "table": _growth(formulas, inputs["laws"][design["law"]], design["largest_n"]),
        "breaks": [_breaks(formulas, law, design["largest_n"]) for law in laws],
    }


def _means(paper: Algorithm, n: int, power: int = 1) -> Array:
    try:
        return np.array([paper.mu(r, n, power) for r in range(1, n + 1)], float)
    except OverflowError:
        return np.full(n, np.inf)


def _by_quadrature(shape: Shape, n: int, power: int) -> Array:
    quantile = partial(linear_exponential_ranks.quantile, **shape)
    return rank_quadrature.single_moments(quantile, n, power=power)


class FromRightMeans(Algorithm):
    """The recurrences alone."""

    truth: Truth

    def mean(self, r: int, n: int) -> float:
        return float(self.truth(n, 1)[r - 1])


def _growth(formulas: Formulas, shape: Shape, largest: int) -> list[Record]:
    kindest, printed = (Algorithm(formulas, mpmath.fp, shape, tails) for tails in (True, False))
    reference, rows = Algorithm(formulas, many_digits(100), shape), []
    for n in range(2, largest + 1, 2):
        paper, exact = _means(kindest, n), _means(reference, n)
        stable = linear_exponential_ranks.order_statistics(n, **shape, levels=())
        assert stable.covariance is not None
        products = stable.covariance.diagonal(1) + stable.means[:-1] * stable.means[1:]
        pairs = (1, n // 2, n - 1)  # the first, the middle and the last
        rows.append(
            {
                "n": n,
                "paper_means": np.abs(paper - exact).max(),
                "paper_against_stable": np.abs(paper - stable.means).max(),
                "paper_products": max(abs(printed.adjacent(r, n) - products[r - 1]) for r in pairs),
                "stable_means": np.abs(stable.means - exact).max(),
            }
        )
    return rows


def _breaks(formulas: Formulas, shape: Shape, largest: int) -> Record:
    """Where each part of the algorithm fails, and how the two repairs do."""
    row: Record = dict(shape)
    truth: Truth = cache(partial(_by_quadrature, shape))
    for form, upper_tails in FORMS.items():
        paper = Algorithm(formulas, mpmath.fp, shape, upper_tails)
        row |= _first_failures(form, paper, 1, truth, largest)
    # The second route: the same text, with the digits that we advise, is right where doubles fail.
    lost = math.log10(1 + 4 * paper.law.Q2)
    advised = Algorithm(formulas, many_digits(math.ceil(largest * lost) + 7), shape, True)
    row["many_digits_error"] = np.abs(_means(advised, largest) - truth(largest, 1)).max()
    row |= {"q2": paper.law.Q2, "p2": paper.law.P2, "digits_lost_per_unit": lost}
    row["by_growth_alone"] = -math.log10(np.finfo(float).eps / 2) / lost
    row["by_largest_term"] = next(
        (n for n in range(1, largest) if _rounding(paper, n) > truth(n, 1)[-1]), largest + 1
    )
    recurrences = FromRightMeans(formulas, mpmath.fp, shape)
    recurrences.truth = truth
    row |= _first_failures("recurrences", recurrences, 2, truth, largest)
    stable = stable_form.moments(formulas, shape, LARGE_N, HIGH_POWER)
    for name, power in (("stable_error", 2), ("stable_error_high_power", HIGH_POWER)):
        error, right = np.abs(stable[power] - truth(LARGE_N, power)), truth(LARGE_N, power)
        row |= {name: error.max() / right[-1], f"{name}_own": (error / right).max()}
    return row | {"stable_n": LARGE_N, "high_power": HIGH_POWER}


def _first_failures(form: str, paper: Algorithm, power: int, truth: Truth, largest: int) -> Record:
    """The first n at which a moment loses its sixth decimal, and at which no digit is left."""
    six_decimals = useless = largest + 1
    for n in range(1, largest + 1):
        error = np.abs(_means(paper, n, power) - truth(n, power)).max()
        if not error <= SIX_DECIMALS:
            six_decimals = min(n, six_decimals)
        if not error <= truth(n, power)[-1]:
            useless = n
            break
    return {f"{form}_six_decimals": six_decimals, f"{form}_useless": useless}


def _rounding(paper: Algorithm, n: int) -> float:
    """The rounding error of the largest term, when (3.1) is put into the sum for a rank's mean."""
    law, integral = paper.law, paper.scope["It"]

    def largest(j: int) -> float:
        inner = max(math.comb(j - 1, t) * law.A ** (j - 1 - t) * integral(t) for t in range(j))
        return math.comb(j - 1, (j - 1) // 2) * math.comb(n, j) * j * inner / (law.P - law.Q) ** j

    return max(map(largest, range(1, n + 1))) * float(np.finfo(float).eps)
