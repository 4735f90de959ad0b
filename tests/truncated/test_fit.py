import math

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

from truncens import InputError, NoEstimateError, Summary, fit_truncated, truncated_moments
from truncens.replication.evidence.calculus import hessian

VALUES = np.array([10.2, 10.5, 10.7, 10.9, 11.0, 11.2, 11.4, 11.7, 12.1, 12.6])


def by_scipy(theta, lower=10, upper=13):
    mu, sigma = theta
    return stats.truncnorm.logpdf(
        VALUES, (lower - mu) / sigma, (upper - mu) / sigma, mu, sigma
    ).sum()


def test_a_sample_with_the_half_normal_moments_gives_the_standard_normal():
    sample = Summary(100, mean=math.sqrt(2 / math.pi), sd=math.sqrt(1 - 2 / math.pi))
    assert fit_truncated(sample, lower=0).estimates == pytest.approx(
        {"mu": 0, "sigma": 1}, abs=1e-10
    )


@pytest.mark.parametrize("kind", [list, tuple, np.array, pd.Series])
def test_limits_are_in_the_units_of_the_data(kind):
    fit = fit_truncated(kind(VALUES), 10, 13)
    assert fit.estimates == pytest.approx({"mu": 11.05285717, "sigma": 0.92048163}, abs=1e-8)


@pytest.mark.parametrize("limits", [(10, 13), (10, math.inf), (-math.inf, 13)])
def test_likelihood_and_covariance_against_scipy(limits):
    fit = fit_truncated(VALUES, *limits)
    theta = list(fit.estimates.values())
    assert fit.log_likelihood == pytest.approx(by_scipy(theta, *limits), abs=1e-10)
    curvature = hessian(lambda theta: by_scipy(theta, *limits), theta)
    assert fit.covariance == pytest.approx(np.linalg.inv(-curvature), rel=1e-6)


@pytest.mark.parametrize("window", [(6, None), (None, -20), (5, 5.5), (-0.1, 0.2), (-9, 9)])
def test_exact_moments_recover_the_parent_in_tails_and_narrow_windows(window):
    mean, variance = truncated_moments(0, 1, *window)
    fit = fit_truncated(Summary(1000, mean, math.sqrt(variance)), *window)
    assert fit.estimates == pytest.approx({"mu": 0, "sigma": 1}, abs=1e-6)


def test_profile_interval_ends_lose_the_chi_square_amount():
    fit = fit_truncated(VALUES, 10, 13)
    low, high = fit.confidence_intervals(0.5, "profile")["sigma"]
    for sigma in (low, high):
        best = optimize.minimize_scalar(lambda mu, s=sigma: -by_scipy((mu, s)), (10, 11))
        assert 2 * (fit.log_likelihood + best.fun) == pytest.approx(
            stats.chi2.ppf(0.5, 1), abs=1e-6
        )


def test_profile_interval_is_unbounded_when_an_exponential_law_fits_too():
    assert (
        fit_truncated(VALUES, 10, 13).confidence_intervals(0.95, "profile")["sigma"][1] == math.inf
    )


@pytest.mark.parametrize(
    ("values", "limits"),
    [
        ([0.02, 0.05, 0.1, 0.5, 0.9, 0.95, 0.98], (0, 1)),
        ([0.1, 0.1, 0.2, 0.3, 9.0], (0, None)),
        ([3, 3, 3], (0, 9)),
    ],
)
def test_no_finite_estimate(values, limits):
    with pytest.raises(NoEstimateError, match="no finite estimate exists: "):
        fit_truncated(values, *limits)


@pytest.mark.parametrize(
    ("values", "limits", "cause"),
    [
        ([1, 2, 7], (0, 5), "index 2: the value 7.0 lies outside"),
        ([1, math.nan, 2], (0, 5), "index 1: values is missing"),
        (pd.Series([1, None, 2], dtype="Int64"), (0, 5), "missing|real numbers"),
        ([1], (0, 5), "too few rows"),
        ([1, 2, 3], (5, 0), "must be below"),
        (["a", "b"], (0, 5), "real numbers"),
        (np.broadcast_to(1.0, 5_000_001), (0, 5), "the limit is 5,000,000"),
        (Summary(10, 0.5, 0.6), (0, 1), "impossible summary"),
        (Summary(10, 0.5, -1), (0, 1), "impossible summary"),
    ],
)
def test_bad_input_names_its_cause(values, limits, cause):
    with pytest.raises(InputError, match=cause):
        fit_truncated(values, *limits)
