"""Measures the rounding error of the paper's algorithm in double precision.

The means are alternating sums whose terms grow geometrically with n, so they soon lose every digit.
One table follows that error as n grows, for one distribution. The other finds the sample size at
which each part of the algorithm fails, for many distributions, and tries two remedies: more digits,
and our stable form of the recurrences.

The algorithm is run in two forms. One is as printed. The *kindest* takes each difference of two
values of Φ between upper tails, which is the most that a careful programmer could do for it.
"""

import math
from functools import cache, partial
from itertools import product

import mpmath
import numpy as np

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.ranks import linear_exponential
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.saran_pushkarna import stable_form
from truncens.replication.papers.saran_pushkarna.inputs import Inputs, Shape
from truncens.replication.papers.saran_pushkarna.notation import many_digits
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm

EPSILON = float(np.finfo(float).eps)  # the gap between 1 and the next double
SIX_DECIMALS = 5e-7  # the largest error that leaves six decimals right
REFERENCE_DIGITS = 100  # with which the algorithm is as good as exact
SPARE_DIGITS = 7  # which we advise carrying, beyond those that will be lost
# The sample size and the highest power at which our stable form is tried.
LARGE_N = 300
HIGH_POWER = 4


class Quadrature:
    """The true single moments of one distribution."""

    def __init__(self, shape: Shape) -> None:
        self._quantile = partial(linear_exponential.quantile, **shape)
        self.moments = cache(self._moments)

    def _moments(self, n: int, power: int) -> Array:
        """Return E X_r^power for each rank r of n."""
        u, rest, weights = _rules_for_ranks(n)
        return np.vecdot(weights, self._quantile(u, rest) ** power)


@cache
def _rules_for_ranks(n: int) -> rank_quadrature.BetaRule:
    """Return the quadrature rule for each rank of n. It is the same for every distribution."""
    ranks = np.arange(1, n + 1)
    return rank_quadrature.beta_rule(ranks, n + 1 - ranks)


class FromTrueMeans(Algorithm):
    """The algorithm with accurate means, so that any error comes from the recurrences alone."""

    def __init__(self, formulas: Formulas, shape: Shape, truth: Quadrature) -> None:
        super().__init__(formulas, mpmath.fp, shape)
        self.truth = truth

    def mean(self, r: int, n: int) -> float:
        return float(self.truth.moments(n, 1)[r - 1])


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    """Return the table of errors by sample size, and the table of failures by distribution."""
    formulas = Formulas("saran_pushkarna", equations, symbols)
    design = inputs["stability"]
    largest_n = design["largest_n"]
    return {
        "table": _growth_of_error(formulas, inputs["laws"][design["law"]], largest_n),
        "breaks": [_failures(formulas, shape, largest_n) for shape in _shapes_to_try(inputs)],
    }


def _shapes_to_try(inputs: Inputs) -> list[Shape]:
    """Return the grid of distributions, or else those of the tables that are not limiting cases."""
    grid = inputs["stability"].get("grid")
    if grid:
        combinations = product(grid["cuts"], grid["lam"], grid["nu"])
        return [Shape(lam=lam, nu=nu, q=q, p=p) for (q, p), lam, nu in combinations]
    tabulated = inputs["laws"].values()
    return [shape for shape in tabulated if shape["lam"] > 0 and shape["nu"] > 0 and shape["p"] < 1]


def _moments_of_ranks(algorithm: Algorithm, n: int, power: int = 1) -> Array:
    """Return the algorithm's moment for each rank of n. They are infinite if it overflows."""
    try:
        return np.array([algorithm.mu(r, n, power) for r in range(1, n + 1)], float)
    except OverflowError:
        return np.full(n, np.inf)


def _growth_of_error(formulas: Formulas, shape: Shape, largest_n: int) -> list[Record]:
    """Return the largest errors of the algorithm and of the library, for each even sample size."""
    kindest = Algorithm(formulas, mpmath.fp, shape, upper_tails=True)
    as_printed = Algorithm(formulas, mpmath.fp, shape)
    reference = Algorithm(formulas, many_digits(REFERENCE_DIGITS), shape)
    rows = []
    for n in range(2, largest_n + 1, 2):
        means = _moments_of_ranks(kindest, n)
        exact_means = _moments_of_ranks(reference, n)
        library = linear_exponential.order_statistics(n, **shape, levels=())
        assert library.covariance is not None
        products = library.covariance.diagonal(1) + library.means[:-1] * library.means[1:]
        first_middle_last = (1, n // 2, n - 1)
        product_errors = [as_printed.adjacent(r, n) - products[r - 1] for r in first_middle_last]
        rows.append(
            {
                "n": n,
                "paper_means": np.abs(means - exact_means).max(),
                "paper_against_stable": np.abs(means - library.means).max(),
                "paper_products": max(abs(error) for error in product_errors),
                "stable_means": np.abs(library.means - exact_means).max(),
            }
        )
    return rows


def _failures(formulas: Formulas, shape: Shape, largest_n: int) -> Record:
    """Return where each part of the algorithm fails for a distribution, and how remedies do."""
    truth = Quadrature(shape)
    as_printed = Algorithm(formulas, mpmath.fp, shape)
    kindest = Algorithm(formulas, mpmath.fp, shape, upper_tails=True)
    recurrences = FromTrueMeans(formulas, shape, truth)

    # The terms of a mean grow like (1 + 4 Q2)ⁿ. With that many more digits, the same text is right.
    digits_lost_per_unit = math.log10(1 + 4 * kindest.law.Q2)
    advised_digits = math.ceil(largest_n * digits_lost_per_unit) + SPARE_DIGITS
    advised = Algorithm(formulas, many_digits(advised_digits), shape, upper_tails=True)
    advised_errors = _moments_of_ranks(advised, largest_n) - truth.moments(largest_n, 1)
    digits_of_double = -math.log10(EPSILON / 2)

    return {
        **shape,
        **_first_failures("as_printed", as_printed, 1, truth, largest_n),
        **_first_failures("kindest", kindest, 1, truth, largest_n),
        "many_digits_error": np.abs(advised_errors).max(),
        "q2": kindest.law.Q2,
        "p2": kindest.law.P2,
        "digits_lost_per_unit": digits_lost_per_unit,
        # Two predictions of the sample size at which the kindest form has no digit left.
        "by_growth_alone": digits_of_double / digits_lost_per_unit,
        "by_largest_term": _predicted_failure(kindest, truth, largest_n),
        **_first_failures("recurrences", recurrences, 2, truth, largest_n),
        **_errors_of_stable_form(formulas, shape, truth),
    }


def _first_failures(
    name: str, algorithm: Algorithm, power: int, truth: Quadrature, largest_n: int
) -> Record:
    """Return the first n at which a moment loses its sixth decimal, and the first with no digit.

    No digit is left when the error exceeds the largest moment. If either never happens, we give
    largest_n + 1. A NaN counts as a failure.
    """
    loses_sixth_decimal = largest_n + 1
    loses_every_digit = largest_n + 1
    for n in range(1, largest_n + 1):
        true_moments = truth.moments(n, power)
        error = np.abs(_moments_of_ranks(algorithm, n, power) - true_moments).max()
        if not error <= SIX_DECIMALS:
            loses_sixth_decimal = min(n, loses_sixth_decimal)
        if not error <= true_moments[-1]:
            loses_every_digit = n
            break
    return {f"{name}_six_decimals": loses_sixth_decimal, f"{name}_useless": loses_every_digit}


def _predicted_failure(algorithm: Algorithm, truth: Quadrature, largest_n: int) -> int:
    """Return the first n at which the rounding of one term exceeds the largest mean."""
    for n in range(1, largest_n):
        if _largest_term(algorithm, n) * EPSILON > truth.moments(n, 1)[-1]:
            return n
    return largest_n + 1


def _largest_term(algorithm: Algorithm, n: int) -> float:
    """Return the largest term in the mean of any rank of n, once (3.1) is put into its sum.

    That sum is over the maxima of samples of j, with the coefficients ±C(j − 1, r − 1) C(n, j).
    """
    law = algorithm.law
    integral = algorithm.scope["It"]
    terms = []
    for j in range(1, n + 1):
        coefficient = math.comb(j - 1, (j - 1) // 2) * math.comb(n, j)  # at the worst rank
        in_maximum = max(math.comb(j - 1, t) * law.A ** (j - 1 - t) * integral(t) for t in range(j))
        terms.append(coefficient * j * in_maximum / (law.P - law.Q) ** j)
    return max(terms)


def _errors_of_stable_form(formulas: Formulas, shape: Shape, truth: Quadrature) -> Record:
    """Return our form's largest errors, relative to the largest moment and to each one's own."""
    stable = stable_form.moments(formulas, shape, LARGE_N, HIGH_POWER)
    row = {}
    for name, power in (("stable_error", 2), ("stable_error_high_power", HIGH_POWER)):
        true_moments = truth.moments(LARGE_N, power)
        errors = np.abs(stable[power] - true_moments)
        row[name] = errors.max() / true_moments[-1]
        row[f"{name}_own"] = (errors / true_moments).max()
    return row | {"stable_n": LARGE_N, "high_power": HIGH_POWER}
