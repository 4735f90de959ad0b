"""Our stable arrangement of the recurrences, run from the text that is proved."""

import math
from functools import partial

import numpy as np

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.ranks.linear_exponential import quantile
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.saran_pushkarna.inputs import Shape


def moments(formulas: Formulas, shape: Shape, n: int, highest: int) -> list[Array]:
    """For each power from 0 to `highest`, the moments of all n ranks. The means are integrated."""
    law, lam, nu = partial(quantile, **shape), shape["lam"], shape["nu"]
    q2, p2 = ((1 - cut) / (shape["p"] - shape["q"]) for cut in (shape["q"], shape["p"]))
    lowest, ranks = law(np.zeros(1), np.ones(1))[0], np.arange(1, n + 1)
    left, right = formulas.sides("stable recurrence")
    scope = Scope({"Q2": q2, "P2": p2, "n": n, "r": ranks})
    # The coefficients of D(r) and D(r + 1), for every r.
    own, following = (
        scope.value(left, k=0, D=lambda r, *_, step=step: r == ranks + step) for step in (0, 1)
    )
    # Each step divides by the larger coefficient, so an error shrinks as it is passed on.
    start = min(math.ceil((n + 1) * q2 / (q2 + p2)), n + 1)
    u, rest, weights = rank_quadrature.beta_rule(start, n + 2 - start)
    found = [np.ones(n), rank_quadrature.single_moments(law, n)]
    for k in range(highest - 1):
        known, rise = scope.value(right, k=k, mu=lambda r, n, k: found[k]), np.empty(n + 1)
        rise[start - 1] = (k + 2) / (n + 1) * weights @ (law(u, rest) ** k / (p2 + rest))
        for i in range(start - 2, -1, -1):
            rise[i] = (known[i] - following[i] * rise[i + 1]) / own[i]
        for i in range(start - 1, n):
            rise[i + 1] = (known[i] - own[i] * rise[i]) / following[i]
        lower = lam * (k + 2) / (k + 1) * (found[k + 1] - lowest ** (k + 1))
        found.append(lowest ** (k + 2) + (rise[:n].cumsum() - lower) / nu)
    return found
