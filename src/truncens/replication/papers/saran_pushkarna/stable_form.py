"""Our stable arrangement of the recurrences of section 2, run from the text that is proved.

For a power k, let g(x) = λ (k + 2)/(k + 1) x^(k+1) + ν x^(k+2). Let D_r = E g(X_r) − E g(X_{r−1})
be its *rise* at rank r, with the cuts as ranks 0 and n + 1. Then within one sample size,

    (n − r + 1) Q2 D_r + r P2 D_{r+1} = (k + 2) E X_r^k,    for r = 1, …, n.

We find one rise by quadrature, at the rank where the two coefficients are equal, and work outwards
from it. Each step then divides by the larger coefficient, so an error shrinks as it is passed on.
Adding up the rises gives E g(X_r), and so the moments of power k + 2.

That makes it stable in n, but not in the power. Its last step subtracts the term in λ, which is
nearly the whole of g where νx is far below λ. `condition_numbers` says how much that costs.
"""

import math
from functools import partial

import numpy as np

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.ranks import linear_exponential
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.saran_pushkarna.inputs import Shape


def moments(formulas: Formulas, shape: Shape, n: int, highest: int) -> list[Array]:
    """Return the moments of all n ranks, for each power from 0 to `highest`.

    The means, from which the recurrence starts, are found by quadrature.
    """
    quantile = partial(linear_exponential.quantile, **shape)
    (lower_cut,) = quantile(np.zeros(1), np.ones(1))
    q2 = (1 - shape["q"]) / (shape["p"] - shape["q"])
    p2 = (1 - shape["p"]) / (shape["p"] - shape["q"])
    ranks = np.arange(1, n + 1)
    left, right = formulas.sides("stable recurrence")
    scope = Scope({"Q2": q2, "P2": p2, "n": n, "r": ranks})

    def coefficients_of_rise(at_ranks: Array) -> Array:
        """Return the left side for each r, with one rise equal to 1 and the other equal to 0."""
        return scope.value(left, k=0, D=lambda r, n, k: np.where(r == at_ranks, 1.0, 0.0))

    own = coefficients_of_rise(ranks)
    following = coefficients_of_rise(ranks + 1)

    # By (1.8), D_r = (k + 2)/(n + 1) E[x^k/(P2 + 1 − F)], where F(x) ~ Beta(r, n + 2 − r).
    start = min(math.ceil((n + 1) * q2 / (q2 + p2)), n + 1)
    u, rest, weights = rank_quadrature.beta_rule(start, n + 2 - start)
    x = quantile(u, rest)

    by_power = [np.ones(n), rank_quadrature.single_moments(quantile, n)]
    for k in range(highest - 1):
        right_sides = scope.value(right, k=k, mu=lambda r, n, power: by_power[power])
        rise_at_start = (k + 2) / (n + 1) * weights @ (x**k / (p2 + rest))
        rises = _solve_outwards(own, following, right_sides, start - 1, rise_at_start)
        # The first r rises add up to E g(X_r) − g(Q1). We take away its part in λ.
        part_in_lam = shape["lam"] * (k + 2) / (k + 1) * (by_power[k + 1] - lower_cut ** (k + 1))
        by_power.append(lower_cut ** (k + 2) + (rises[:n].cumsum() - part_in_lam) / shape["nu"])
    return by_power


def condition_numbers(shape: Shape, power: int, means: Array, of_power: Array) -> Array:
    """Return the factor by which each rank's moment magnifies a relative error in its mean.

    The step to the power j multiplies an error in the power j − 1 by (λ/ν) j/(j − 1), and these
    factors telescope. The paper's recurrences have the same term. We leave out the error that
    passes through the right side, which matters only where this factor is small.
    """
    return power * (shape["lam"] / shape["nu"]) ** (power - 1) * means / of_power


def _solve_outwards(own: Array, following: Array, right: Array, start: int, value: float) -> Array:
    """Return the d with own[i]·d[i] + following[i]·d[i + 1] = right[i], and d[start] = value."""
    d = np.empty(len(right) + 1)
    d[start] = value
    for i in reversed(range(start)):
        d[i] = (right[i] - following[i] * d[i + 1]) / own[i]
    for i in range(start, len(right)):
        d[i + 1] = (right[i] - own[i] * d[i]) / following[i]
    return d
