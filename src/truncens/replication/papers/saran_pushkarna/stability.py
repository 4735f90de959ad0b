"""How the error of the paper's algorithm, in double precision, grows with n."""

import mpmath
import numpy as np

from truncens import linear_exponential_ranks
from truncens.replication.evidence.claims import Record
from truncens.replication.papers.saran_pushkarna.closed_forms import ClosedForms, many_digits


def run(inputs: Record) -> Record:
    shape = inputs["laws"][inputs["stability"]["law"]]
    doubles, reference = ClosedForms(mpmath.fp, **shape), ClosedForms(many_digits(100), **shape)
    rows = []
    for n in range(2, inputs["stability"]["largest_n"] + 1, 2):
        paper, exact = (
            np.array([law.mean(r, n) for r in range(1, n + 1)], float)
            for law in (doubles, reference)
        )
        stable = linear_exponential_ranks.order_statistics(n, **shape, levels=())
        assert stable.covariance is not None
        products = stable.covariance.diagonal(1) + stable.means[:-1] * stable.means[1:]
        adjacent = [doubles.adjacent(r, n) for r in range(1, n)]
        rows.append(
            {
                "n": n,
                "paper_means": np.abs(paper - exact).max(),
                "paper_against_stable": np.abs(paper - stable.means).max(),
                "paper_products": np.abs(adjacent - products).max(),
                "stable_means": np.abs(stable.means - exact).max(),
            }
        )
    return {"table": rows}
