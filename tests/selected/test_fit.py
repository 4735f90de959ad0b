import math

import numpy as np
import pandas as pd
import pytest
from scipy import integrate, optimize, special, stats

from truncens import InputError, NoEstimateError, Summary, fit_selected, fit_truncated
from truncens.replication.evidence.calculus import gradient, hessian

RULES = [{"cuts": (-0.8, -0.3)}, {"sum_cut": -0.7}]


def draw(rule, rho=0.5):
    covariance = [[1, rho, 0.3], [rho, 1, 0.2], [0.3, 0.2, 1]]
    x = np.random.default_rng(5).multivariate_normal(
        [0, 0.4, 1], covariance, 300, method="cholesky"
    )
    return x[
        (x[:, :2] >= rule["cuts"]).all(axis=1)
        if "cuts" in rule
        else x[:, :2].sum(1) >= rule["sum_cut"]
    ]


def log_likelihood(theta, x, rule):
    """Written directly from the definition, with none of the library's devices."""
    size = x.shape[1]
    mean, sd, correlation = theta[:size], theta[size : 2 * size], np.eye(size)
    correlation[np.triu_indices(size, 1)] = correlation.T[np.triu_indices(size, 1)] = theta[
        2 * size :
    ]
    covariance, r = correlation * np.outer(sd, sd), correlation[0, 1]
    if "cuts" in rule:
        a, b = (rule["cuts"] - mean[:2]) / sd[:2]
        share = integrate.quad(
            lambda z: math.exp(-z * z / 2) * special.ndtr((r * z - b) / math.sqrt(1 - r * r)),
            a,
            10,
            epsabs=1e-13,
        )[0] / math.sqrt(2 * math.pi)
    else:
        share = special.ndtr((mean[:2].sum() - rule["sum_cut"]) / covariance[:2, :2].sum() ** 0.5)
    return stats.multivariate_normal(mean, covariance).logpdf(x).sum() - len(x) * math.log(share)


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(("size", "rho"), [(2, 0.0), (2, 0.9), (2, -0.6), (3, 0.5)])
def test_against_direct_maximisation(rule, size, rho):
    x = draw(rule, rho)[:, :size]

    def height(theta):
        return log_likelihood(theta, x, rule)

    start = [*x.mean(axis=0), *x.std(axis=0), *np.corrcoef(x.T)[np.triu_indices(size, 1)]]
    near = optimize.minimize(lambda theta: -height(theta), start, method="Nelder-Mead").x
    best = optimize.root(lambda theta: gradient(height, theta, 1e-4), near).x
    fit = fit_selected(x, **rule)
    assert list(fit.estimates.values()) == pytest.approx(best, abs=1e-6)
    assert fit.log_likelihood == pytest.approx(height(best), abs=1e-6)
    assert fit.covariance == pytest.approx(np.linalg.inv(-hessian(height, best)), abs=1e-6)


def test_uncorrelated_scores_with_one_cut_split_into_separate_fits():
    fit = fit_selected(Summary(50, [2, 7], [1, 3], 0.0), cuts=(0, -math.inf)).estimates
    alone = fit_truncated(Summary(50, 2, 1), lower=0).estimates
    assert list(fit.values()) == pytest.approx([alone["mu"], 7, alone["sigma"], 3, 0], abs=1e-8)


@pytest.mark.parametrize("rule", RULES)
def test_a_summary_and_a_data_frame_equal_the_rows(rule):
    x = draw(rule)
    for given in (
        Summary(len(x), x.mean(axis=0), x.std(axis=0), np.corrcoef(x.T)),
        pd.DataFrame(x),
    ):
        assert fit_selected(given, **rule).estimates == pytest.approx(
            fit_selected(x, **rule).estimates
        )


def test_a_sum_that_meets_the_mark_only_in_decimal_passes():
    x = [[0.1, 0.7], [1, 1.2], [1.5, 0.4], [0.9, 1.1], [2, 1.3], [0.8, 1.6]]
    assert fit_selected(x, sum_cut=0.8).n == 6


@pytest.mark.parametrize("rule", [{"cuts": (0, 0)}, {"sum_cut": 0}])
def test_no_finite_estimate(rule):
    with pytest.raises(NoEstimateError, match="no finite estimate exists"):
        fit_selected(Summary(50, [1, 1], [1.5, 1.5], 0.5), **rule)


@pytest.mark.parametrize(
    ("scores", "rule", "cause"),
    [
        (
            Summary(50, [5] * 3, [1] * 3, [0.9, 0.9, -0.5]),
            {"sum_cut": 0},
            r"correlation matrix \[\[1.0, 0.9, 0.9\]",
        ),
        (Summary(50, [-1, 5], [1, 1], 0.2), {"cuts": (0, 0)}, "impossible summary"),
        ([[1, 2], [3, 1], [2, -1], [4, 4]], {"cuts": (0, 0)}, "index 2: the scores"),
        ([[1, 2], [3, 1]], {"sum_cut": 0}, "too few rows"),
        ([[1, 2], [3, 1]], {}, "exactly one"),
        ([[1], [2]], {"sum_cut": 0}, "2 or 3 columns"),
    ],
)
def test_bad_input_names_its_cause(scores, rule, cause):
    with pytest.raises(InputError, match=cause):
        fit_selected(scores, **rule)
