"""The likelihood of one variable against mpmath, near the data and far from them."""

import mpmath
import numpy as np
import pytest
from pytest import approx

from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics

INF = np.inf
LOW, HIGH, WEIGHT = [0.3, 1.1, 0.9, 0.2, 0.5], [0.3, 1.1, INF, 0.7, 0.5 + 1e-7], [2, 1, 3, 1, 1]


@pytest.mark.parametrize(
    ("mu", "sigma", "stop"),
    [
        (0.5, 1, INF),
        (0.6, 0.01, INF),
        (-29, 1, INF),
        (-31, 1, INF),
        (-1e8, 1e4, INF),
        (3e7, 1e4, 2),
    ],
)
def test_value_score_and_information_against_mpmath(mu, sigma, stop):
    def mass(a, b):
        return mpmath.ncdf(-a) - mpmath.ncdf(-b) if a > 0 else mpmath.ncdf(b) - mpmath.ncdf(a)

    def by_definition(gamma, stretch):
        def z(x):
            return x * stretch / sigma - gamma if x < INF else mpmath.inf

        return sum(
            w * mpmath.log(mpmath.npdf(z(a)) * stretch / sigma if a == b else mass(z(a), z(b)))
            - w * mpmath.log(mass(z(0), z(stop)))
            for a, b, w in zip(LOW, np.minimum(HIGH, stop).tolist(), WEIGHT, strict=True)
        )

    orders = [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)]
    with mpmath.workdps(60):
        exact = [float(mpmath.diff(by_definition, (mu / sigma, 1), order)) for order in orders]
    terms = sufficient_statistics(Sample.of_one(LOW, np.minimum(HIGH, stop), WEIGHT, 0.0, stop))
    ours = np.ravel(evaluate(terms, mu / sigma, 1 / sigma)) * [1, 1, 1, -1, -1, -1]
    assert ours == approx(exact, rel=1e-7, abs=1e-12)
