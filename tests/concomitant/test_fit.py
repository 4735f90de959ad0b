import math

import numpy as np
import pytest
from scipy import stats

from truncens import (
    InputError,
    NoEstimateError,
    fit_concomitant,
    normal_order_statistics,
)
from truncens.concomitant.gupta import gupta_weights
from truncens.replication.evidence.calculus import gradient, hessian

Y, X = np.array([1.0, 2.2, 2.9, 4.1, 4.6, 5.0]), np.array([2.0, 1.0, 4.0, 3.0, 5.0, 4.5])


def by_scipy(theta):
    mx, my, sx, sy, rho = theta
    law = stats.multivariate_normal([mx, my], [[sx * sx, rho * sx * sy], [rho * sx * sy, sy * sy]])
    return law.logpdf(np.column_stack([X, Y])).sum() + 4 * stats.norm.logsf(Y.max(), my, sy)


def test_full_fit_against_the_likelihood_in_scipy():
    fit = fit_concomitant(Y, X, 10)
    theta = list(fit.estimates.values())
    assert fit.log_likelihood == pytest.approx(by_scipy(theta))
    assert gradient(by_scipy, theta, 1e-4) == pytest.approx(0, abs=1e-7)
    assert fit.covariance == pytest.approx(np.linalg.inv(-hessian(by_scipy, theta)), rel=1e-4)


def test_modified_fit_of_three_pairs_on_paper():
    # The scores of three are 0 and ±3/(2√π), so Gupta's sigma is the range over their distance.
    fit = fit_concomitant([1, 2, 6], [0, 3, 3], 3, "modified").estimates
    assert (fit["mu_y"], fit["mu_x"]) == pytest.approx((3, 2))
    assert fit["sigma_y"] == pytest.approx(5 * math.sqrt(math.pi) / 3)


def test_modified_fit_maximises_over_the_parameters_of_x():
    fit = fit_concomitant(Y, X, 10, "modified")
    theta = list(fit.estimates.values())
    assert gradient(by_scipy, theta, 1e-4)[::2] == pytest.approx(0, abs=1e-7)
    assert fit.log_likelihood == pytest.approx(by_scipy(theta))


@pytest.mark.parametrize(("n", "k"), [(20, 10), (100, 20), (40, 40)])
def test_modified_standard_errors_against_exact_covariances(n, k):
    ranks, weights = normal_order_statistics(n), gupta_weights(n, k)
    exact = np.sqrt((weights @ ranks.covariance[:k, :k] @ weights.T).diagonal())
    errors = fit_concomitant(ranks.means[:k], np.cos(np.arange(k)), n, "modified").standard_errors
    assert [errors["mu_y"], errors["sigma_y"]] == pytest.approx(exact, rel=0.02)


def test_independence_against_pearson():
    test, expected = fit_concomitant(Y, X, 10).independence, stats.pearsonr(Y, X)
    assert (test.correlation, test.p_value, test.df) == pytest.approx((*expected, 4))


def test_pairs_on_a_line_have_no_estimate():
    with pytest.raises(NoEstimateError, match="linear function"):
        fit_concomitant(Y, 2 * Y, 10)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((Y, X, 5), "cannot be below"),
        ((Y, X[:5], 10), "lengths must be equal"),
        ((Y[:2], X[:2], 10), "too few rows"),
        ((Y, X, 10.5), "whole number"),
        ((Y, X, 10, "other"), "method must be"),
    ],
)
def test_bad_input_names_its_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        fit_concomitant(*arguments)
