"""How the algorithm's error in double precision grows with n, and where it breaks."""

from functools import cache, partial
from itertools import product

import mpmath
import numpy as np

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.ranks import linear_exponential as linear_exponential_ranks
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.papers.saran_pushkarna.inputs import Inputs, Shape
from truncens.replication.papers.saran_pushkarna.notation import many_digits
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm

FORMS = {"as_printed": False, "kindest": True}  # whether Φ − Φ is taken between upper tails
SIX_DECIMALS = 5e-7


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


def _means(paper: Algorithm, n: int) -> Array:
    try:
        return np.array([paper.mean(r, n) for r in range(1, n + 1)], float)
    except OverflowError:
        return np.full(n, np.inf)


def _by_quadrature(shape: Shape, n: int) -> Array:
    return rank_quadrature.single_moments(partial(linear_exponential_ranks.quantile, **shape), n)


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
    """The first n, of all, at which a mean loses its sixth decimal, and at which it is useless."""
    row: Record = dict(shape)
    truth = cache(partial(_by_quadrature, shape))
    for form, upper_tails in FORMS.items():
        paper = Algorithm(formulas, mpmath.fp, shape, upper_tails)
        row |= dict.fromkeys((f"{form}_six_decimals", f"{form}_useless"), largest + 1)
        for n in range(1, largest + 1):
            error = np.abs(_means(paper, n) - truth(n)).max()
            if not error <= SIX_DECIMALS:
                row[f"{form}_six_decimals"] = min(n, row[f"{form}_six_decimals"])
            if not error <= truth(n)[-1]:
                row[f"{form}_useless"] = n
                break
    # The second route: the same text, with digits to spare, is right where doubles fail.
    n = min(row["kindest_useless"], largest)
    exact = _means(Algorithm(formulas, many_digits(60), shape, True), n)
    return row | {"many_digits_error": np.abs(exact - truth(n)).max()}
