"""The tables that the paper does not print, each entry computed in two ways."""

from functools import partial
from itertools import combinations_with_replacement

import numpy as np
from scipy import special

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.ranks import linear_exponential as linear_exponential_ranks
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.saran_pushkarna.inputs import Inputs, Shape
from truncens.replication.papers.saran_pushkarna.notation import many_digits
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm
from truncens.replication.papers.saran_pushkarna.worked import sample_of_two

# The tables promise nine decimals; the two methods must agree to that or the run stops.
AGREEMENT = 1e-9


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    formulas = Formulas("saran_pushkarna", equations, symbols)
    tables: dict[str, list[Record]] = {"moments": [], "covariances": [], "points": []}
    for name, shape in inputs["laws"].items():
        paper = Algorithm(formulas, many_digits(50), shape)
        for n in range(1, inputs["largest_n"] + 1):
            for table, rows in _sample_size(paper, shape, n).items():
                tables[table] += [{"law": name, "n": n} | row for row in rows]
    worst = {table: max(row["difference"] for row in rows) for table, rows in tables.items()}
    if not max(worst.values()) <= AGREEMENT:
        raise RuntimeError(f"the paper's algorithm and quadrature disagree: {worst}")
    sizes = {table: len(rows) for table, rows in tables.items()}
    record = {"laws": inputs["laws"], "difference": worst, "rows": sizes}
    worked = sample_of_two(formulas, inputs["laws"][inputs["stability"]["law"]])
    return tables | {"record": record | {"worked": worked}}


def _sample_size(paper: Algorithm, shape: Shape, n: int) -> dict[str, list[Record]]:
    stable, quantile = (
        linear_exponential_ranks.order_statistics(n, **shape),
        partial(linear_exponential_ranks.quantile, **shape),
    )
    assert stable.covariance is not None
    moments = [
        {"r": r, "power": power} | _pair(value, paper.mu(r, n, power))
        for power in range(1, 5)
        for r, value in enumerate(rank_quadrature.single_moments(quantile, n, power=power), 1)
    ]
    covariances = [
        {"r": r, "s": s} | _pair(stable.covariance[r - 1, s - 1], paper.covariance(r, s, n))
        for r, s in combinations_with_replacement(range(1, n + 1), 2)
    ]
    points = []
    for level, values in stable.percentage_points.items():
        second = _bisect(shape, n, level)
        second[0] = paper.smallest_point(n, level)
        points += [{"r": i + 1, "level": level} | _pair(values[i], second[i]) for i in range(n)]
    return {"moments": moments, "covariances": covariances, "points": points}


def _pair(value: float, second: float) -> Record:
    difference = abs(value - float(second)) / max(1, abs(value))
    return {"value": value, "second_method": float(second), "difference": difference}


def _bisect(shape: Shape, n: int, level: float) -> Array:
    """Solve (6.2) for each rank, as a binomial tail in the distribution function (1.4)."""
    lam, nu, q, p = shape["lam"], shape["nu"], shape["q"], shape["p"]
    low, high = np.zeros(n), np.full(n, 50 / max(lam, nu**0.5))
    for _ in range(60):
        x = (low + high) / 2
        below = np.clip((1 - q - np.exp(-x * (lam + nu * x / 2))) / (p - q), 0, 1)
        short = special.bdtrc(np.arange(n), n, below) < level
        low, high = np.where(short, x, low), np.where(short, high, x)
    return x
