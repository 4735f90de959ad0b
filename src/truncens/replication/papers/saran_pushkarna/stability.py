"""Measures the rounding error of the paper's algorithm in double precision.

The means are alternating sums whose terms grow geometrically with n, so they soon lose every digit.
One table follows that error as n grows, for one distribution. The other finds the sample size at
which each part of the algorithm fails, for many distributions, and tries two remedies: more digits,
and our stable form of the recurrences.

The recurrences are tried apart from the sums, in `recurrences`, for each power up to the fourth.

The sums are run in two forms. One is as printed. The *kindest* takes each difference of two values
of Φ between upper tails, which is the most that a careful programmer could do for them.
"""

import decimal
import math
from collections.abc import Callable
from functools import cache, partial
from itertools import groupby, product

import mpmath
import numpy as np

from truncens.numerics.arrays import Array
from truncens.ranks import linear_exponential
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols, corrected
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.saran_pushkarna import stable_form
from truncens.replication.papers.saran_pushkarna.inputs import Inputs, Shape
from truncens.replication.papers.saran_pushkarna.notation import many_digits
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm
from truncens.replication.papers.saran_pushkarna.recurrences import Recurrences
from truncens.replication.papers.saran_pushkarna.true_moments import HIGHEST_POWER, TrueMoments

EPSILON = float(np.finfo(float).eps)  # the gap between 1 and the next double
SIX_DECIMALS = 5e-7  # the largest error that leaves six decimals right
REFERENCE_DIGITS = 100  # with which the algorithm is as good as exact
SPARE_DIGITS = 7  # which we advise carrying, beyond those that will be lost
LARGE_N = 300  # the sample size at which our stable form is tried

MomentsOfRanks = Callable[[int], Array]  # gives a moment for each rank, from the sample size


class MeansInManyDigits:
    """The paper's means with upper tails, in arithmetic of so many decimal digits.

    The integrals come from mpmath. The two sums have thousands of terms, so we run their text in
    Python's decimal numbers, which are much faster.
    """

    def __init__(self, formulas: Formulas, shape: Shape, digits: int) -> None:
        algorithm = Algorithm(formulas, many_digits(digits), shape, upper_tails=True)
        self._digits = digits
        self._of_maximum = formulas.sides("3.1", chosen=corrected)[-1]
        self._of_rank = formulas.sides("means from maxima", chosen=corrected)[-1]
        self._scope = Scope(
            {
                "unit": decimal.Decimal(1),
                "A": decimal.Decimal(str(algorithm.law.A)),
                "P": decimal.Decimal(str(algorithm.law.P)),
                "Q": decimal.Decimal(str(algorithm.law.Q)),
                "It": cache(lambda t: decimal.Decimal(str(algorithm.scope["It"](t)))),
                "mean": cache(lambda _, n: self._scope.value(self._of_maximum, n=n)),
            }
        )

    def means(self, n: int) -> Array:
        """Return the mean of each rank of n."""
        with decimal.localcontext(prec=self._digits):
            means = [self._scope.value(self._of_rank, r=r, n=n) for r in range(1, n + 1)]
        return np.array(means, float)


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    """Return the table of errors by sample size, and the table of failures by distribution."""
    formulas = Formulas("saran_pushkarna", equations, symbols)
    design = inputs["stability"]
    largest_n = design["largest_n"]
    shapes = _shapes_to_try(inputs)
    truths = [TrueMoments(shape) for shape in shapes]
    recurrences = Recurrences(
        formulas, shapes, means=lambda n: np.column_stack([truth.moments(n, 1) for truth in truths])
    )
    by_recurrences = cache(recurrences.moments)

    def failure_of_recurrences(name: str, power: int, column: int) -> Record:
        return _first_failures(
            name, lambda n: by_recurrences(n, power)[:, column], power, truths[column], largest_n
        )

    for_more_digits = _representatives(shapes)
    breaks = []
    for column, (shape, truth) in enumerate(zip(shapes, truths, strict=True)):
        breaks.append(
            {
                **shape,
                **_failures_of_sums(formulas, shape, truth, largest_n, shape in for_more_digits),
                **failure_of_recurrences("recurrences", 2, column),
                **_errors_of_stable_form(formulas, shape, truth),
                **failure_of_recurrences("recurrences_cubes", 3, column),
                **failure_of_recurrences("recurrences_fourth", 4, column),
            }
        )
    return {
        "table": _growth_of_error(formulas, inputs["laws"][design["law"]], largest_n),
        "breaks": breaks,
    }


def _shapes_to_try(inputs: Inputs) -> list[Shape]:
    """Return the grid of distributions, or else those of the tables that are not limiting cases."""
    grid = inputs["stability"].get("grid")
    if grid:
        combinations = product(grid["cuts"], grid["lam"], grid["nu"])
        return [Shape(lam=lam, nu=nu, q=q, p=p) for (q, p), lam, nu in combinations]
    tabulated = inputs["laws"].values()
    return [shape for shape in tabulated if shape["lam"] > 0 and shape["nu"] > 0 and shape["p"] < 1]


def _representatives(shapes: list[Shape]) -> list[Shape]:
    """Return the shapes with the least, the median and the greatest λ²/ν, for each pair of cuts.

    Only these are run in many digits, which is slow. Apart from a change of scale, a distribution
    depends on λ and ν through that ratio alone.
    """
    chosen = []
    for _, group in groupby(shapes, key=lambda shape: (shape["q"], shape["p"])):
        ordered = sorted(group, key=lambda shape: shape["lam"] ** 2 / shape["nu"])
        chosen += [ordered[0], ordered[len(ordered) // 2], ordered[-1]]
    return chosen


def _means(algorithm: Algorithm, n: int) -> Array:
    """Return the algorithm's mean for each rank of n. They are infinite if it overflows."""
    try:
        return np.array([algorithm.mu(r, n, 1) for r in range(1, n + 1)], float)
    except OverflowError:
        return np.full(n, np.inf)


def _growth_of_error(formulas: Formulas, shape: Shape, largest_n: int) -> list[Record]:
    """Return the largest errors of the algorithm and of the library, for each even sample size."""
    kindest = Algorithm(formulas, mpmath.fp, shape, upper_tails=True)
    as_printed = Algorithm(formulas, mpmath.fp, shape)
    reference = MeansInManyDigits(formulas, shape, REFERENCE_DIGITS)
    rows = []
    for n in range(2, largest_n + 1, 2):
        means = _means(kindest, n)
        exact_means = reference.means(n)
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


def _failures_of_sums(
    formulas: Formulas, shape: Shape, truth: TrueMoments, largest_n: int, try_more_digits: bool
) -> Record:
    """Return where the sums for the means fail, and their error when they have more digits."""
    as_printed = Algorithm(formulas, mpmath.fp, shape)
    kindest = Algorithm(formulas, mpmath.fp, shape, upper_tails=True)

    # The terms of a mean grow like (1 + 4 Q2)ⁿ. With that many more digits, the same text is right.
    digits_lost_per_unit = math.log10(1 + 4 * kindest.law.Q2)
    advised_error: float | str = ""
    if try_more_digits:
        advised_digits = math.ceil(largest_n * digits_lost_per_unit) + SPARE_DIGITS
        advised = MeansInManyDigits(formulas, shape, advised_digits)
        advised_error = np.abs(advised.means(largest_n) - truth.moments(largest_n, 1)).max()
    digits_of_double = -math.log10(EPSILON / 2)

    return {
        **_first_failures("as_printed", partial(_means, as_printed), 1, truth, largest_n),
        **_first_failures("kindest", partial(_means, kindest), 1, truth, largest_n),
        "many_digits_error": advised_error,
        "q2": kindest.law.Q2,
        "p2": kindest.law.P2,
        "digits_lost_per_unit": digits_lost_per_unit,
        # Two predictions of the sample size at which the kindest form has no digit left.
        "by_growth_alone": digits_of_double / digits_lost_per_unit,
        "by_largest_term": _predicted_failure(kindest, truth, largest_n),
    }


def _first_failures(
    name: str, computed: MomentsOfRanks, power: int, truth: TrueMoments, largest_n: int
) -> Record:
    """Return the first n at which a moment loses its sixth decimal, and the first with no digit.

    No digit is left when the error exceeds the largest moment. If either never happens, we give
    largest_n + 1. A NaN counts as a failure.
    """
    loses_sixth_decimal = largest_n + 1
    loses_every_digit = largest_n + 1
    for n in range(1, largest_n + 1):
        true_moments = truth.moments(n, power)
        error = np.abs(computed(n) - true_moments).max()
        if not error <= SIX_DECIMALS:
            loses_sixth_decimal = min(n, loses_sixth_decimal)
        if not error <= true_moments[-1]:
            loses_every_digit = n
            break
    return {f"{name}_six_decimals": loses_sixth_decimal, f"{name}_useless": loses_every_digit}


def _predicted_failure(algorithm: Algorithm, truth: TrueMoments, largest_n: int) -> int:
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


def _errors_of_stable_form(formulas: Formulas, shape: Shape, truth: TrueMoments) -> Record:
    """Return our form's largest errors, relative to the largest moment and to each one's own.

    `stable_error_per_condition` is the largest ratio of a moment's own relative error to 1 plus its
    condition number. If that number explains the errors, this is near the accuracy of the means.
    """
    stable = stable_form.moments(formulas, shape, LARGE_N, HIGHEST_POWER)
    true_means = truth.moments(LARGE_N, 1)
    of_largest = {}
    of_own = {}
    per_condition = []
    for power in range(2, HIGHEST_POWER + 1):
        true_moments = truth.moments(LARGE_N, power)
        errors = np.abs(stable[power] - true_moments)
        condition = stable_form.condition_numbers(shape, power, true_means, true_moments)
        of_largest[power] = errors.max() / true_moments[-1]
        of_own[power] = (errors / true_moments).max()
        per_condition.append((errors / true_moments / (1 + condition)).max())
    return {
        "stable_error": of_largest[2],
        "stable_error_own": of_own[2],
        "stable_error_high_power": of_largest[HIGHEST_POWER],
        "stable_error_high_power_own": of_own[HIGHEST_POWER],
        "stable_n": LARGE_N,
        "high_power": HIGHEST_POWER,
        "stable_error_cubes_own": of_own[3],
        "stable_error_per_condition": max(per_condition),
    }
