"""The simple and the optimal quadratic estimators of section 3."""

import numpy as np
import pytest
from scipy import linalg

from truncens.replication.papers.harrell_sen import quadratic
from truncens.replication.papers.harrell_sen.cases.law import Law


def standard_law(n, k):
    return Law(n, k, mu_x=0, mu_y=0, sigma_x=1, sigma_y=1, rho=0)


def test_the_simple_matrix_gives_the_papers_sum_of_squares():
    law = standard_law(12, 5)
    x = np.array([3.0, -1, 4, 1, 5])
    _, watterson = np.polyfit(law.u, x, 1)
    expected = sum(law.ci(i) * (x[i - 1] - watterson) ** 2 for i in range(1, 6))
    assert x @ quadratic.matrices(12, 5).simple @ x == pytest.approx(expected)


def test_no_change_that_keeps_the_optimal_matrix_unbiased_makes_it_shorter():
    k = 6
    law = standard_law(40, k)
    mean_products = law.V + np.outer(law.u, law.u)
    row_sums = np.kron(np.eye(k), np.ones(k))
    column_sums = np.kron(np.ones(k), np.eye(k))
    conditions = np.vstack([row_sums, column_sums, np.eye(k).ravel(), mean_products.ravel()])
    optimal = quadratic.matrices(40, k).optimal.ravel()
    assert conditions @ optimal == pytest.approx([0] * 2 * k + [1, 1], abs=1e-10)
    assert optimal @ linalg.null_space(conditions) == pytest.approx(0, abs=1e-10)


@pytest.mark.parametrize(("n", "k"), [(20, 10), (1000, 50)])
def test_against_samples_that_are_drawn_whole_and_sorted(n, k):
    rng = np.random.default_rng(0)
    size = 10_000
    y = np.sort(rng.standard_normal((size, n)))[:, :k].T
    errors = rng.standard_normal((k, size))
    study = quadratic.SimpleAgainstOptimal(n, k, rho=np.array([0, 0.6]))
    study.add(y, errors)
    independent, correlated = study.rows()

    for name in ("variance_simple", "variance_optimal", "efficiency"):
        gap = independent[name] - independent[f"exact_{name}"]
        assert abs(gap) < 4 * independent[f"{name}_mcse"]
    x = 7 + 0.6 * y + 0.8 * errors  # the mean of X must not matter
    for name, matrix in study.forms._asdict().items():
        estimates = np.sum(x * (matrix @ x), axis=0)
        assert correlated[f"variance_{name}"] == pytest.approx(np.mean((estimates - 1) ** 2))
        assert abs(estimates.mean() - 1) < 4 * correlated[f"mean_{name}_mcse"]
