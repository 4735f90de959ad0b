"""Makes the tables of moments, covariances and percentage points that the paper does not print.

Each entry is computed in two ways. Its `value` comes from the library. The second method is the
paper's algorithm in many digits, or bisection of (6.2) where the paper has no formula.
"""

from functools import partial
from itertools import combinations_with_replacement

import numpy as np
from scipy import special

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.ranks import linear_exponential
from truncens.ranks.moments import OrderStatistics
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.saran_pushkarna.inputs import Inputs, Shape
from truncens.replication.papers.saran_pushkarna.notation import Number, many_digits
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm
from truncens.replication.papers.saran_pushkarna.worked import sample_of_two

# The tables promise nine decimals; the two methods must agree to that or the run stops.
AGREEMENT = 1e-9
DIGITS = 50  # with which the paper's algorithm is run
POWERS = (1, 2, 3, 4)  # of the single moments
HALVINGS = 60  # in a bisection, which is more than a double has bits


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    """Return the three tables, and a record of their sizes and largest differences."""
    formulas = Formulas("saran_pushkarna", equations, symbols)
    tables: dict[str, list[Record]] = {"moments": [], "covariances": [], "points": []}
    for name, shape in inputs["laws"].items():
        algorithm = Algorithm(formulas, many_digits(DIGITS), shape)
        for n in range(1, inputs["largest_n"] + 1):
            library = linear_exponential.order_statistics(n, **shape)
            heading = {"law": name, "n": n}
            tables["moments"] += [heading | row for row in _moments(algorithm, shape, n)]
            tables["covariances"] += [heading | row for row in _covariances(algorithm, library, n)]
            tables["points"] += [heading | row for row in _points(algorithm, library, shape, n)]

    worst = {table: max(row["difference"] for row in rows) for table, rows in tables.items()}
    if not max(worst.values()) <= AGREEMENT:
        raise RuntimeError(f"the paper's algorithm and quadrature disagree: {worst}")
    record = {
        "laws": inputs["laws"],
        "difference": worst,
        "rows": {table: len(rows) for table, rows in tables.items()},
        "worked": sample_of_two(formulas, inputs["laws"][inputs["stability"]["law"]]),
    }
    return {**tables, "record": record}


def _moments(algorithm: Algorithm, shape: Shape, n: int) -> list[Record]:
    """Return a row for each power and rank of n."""
    quantile = partial(linear_exponential.quantile, **shape)
    rows = []
    for power in POWERS:
        values = rank_quadrature.single_moments(quantile, n, power=power)
        for r, value in enumerate(values, 1):
            rows.append({"r": r, "power": power} | _compared(value, algorithm.mu(r, n, power)))
    return rows


def _covariances(algorithm: Algorithm, library: OrderStatistics, n: int) -> list[Record]:
    """Return a row for each pair of ranks r ≤ s of n."""
    assert library.covariance is not None
    return [
        {"r": r, "s": s}
        | _compared(library.covariance[r - 1, s - 1], algorithm.covariance(r, s, n))
        for r, s in combinations_with_replacement(range(1, n + 1), 2)
    ]


def _points(algorithm: Algorithm, library: OrderStatistics, shape: Shape, n: int) -> list[Record]:
    """Return a row for each level and rank of n. The paper has a formula only for rank 1."""
    levels = list(library.percentage_points)
    rows = []
    for level, bisected in zip(levels, _bisect(shape, n, levels), strict=True):
        for r, value in enumerate(library.percentage_points[level], 1):
            second = algorithm.smallest_point(n, level) if r == 1 else bisected[r - 1]
            rows.append({"r": r, "level": level} | _compared(value, second))
    return rows


def _compared(value: float, second: Number) -> Record:
    """Return two values of an entry, and their difference, which is relative if they exceed 1."""
    difference = abs(value - float(second)) / max(1, abs(value))
    return {"value": value, "second_method": float(second), "difference": difference}


def _bisect(shape: Shape, n: int, levels: list[float]) -> Array:
    """Return the roots of (6.2), with a row for each level and a column for each rank.

    Rank r lies below x if more than r − 1 values do, which is a binomial tail in F(x) of (1.4).
    """
    lam = shape["lam"]
    nu = shape["nu"]
    ranks = np.arange(1, n + 1)
    wanted = np.array(levels)[:, None]
    low = np.zeros((len(levels), n))
    high = np.full_like(low, 50 / max(lam, nu**0.5))  # where the survival is below exp(−50)
    for _ in range(HALVINGS):
        x = (low + high) / 2
        survival = np.exp(-x * (lam + nu * x / 2))
        below = np.clip((1 - shape["q"] - survival) / (shape["p"] - shape["q"]), 0, 1)
        is_too_low = special.bdtrc(ranks - 1, n, below) < wanted
        low = np.where(is_too_low, x, low)
        high = np.where(is_too_low, high, x)
    return x
