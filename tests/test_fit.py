"""The quantities, intervals and summary of a fit."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from truncens import Fit, fit_censored

INF = np.inf


def test_a_wald_limit_for_the_lognormal_mean():
    fit, z = fit_censored(np.exp([1, 5]), log=True), stats.norm.ppf(0.9)  # mu 3 and sigma 2
    error = np.sqrt(2**2 / 2 + 2**4 / 4)  # Cox's formula, with n = 2
    assert fit.mean(0.9, side="lower").interval == approx((np.exp(5 - z * error), INF))


def test_wald_intervals_and_the_summary():
    fit = fit_censored([1, 3])  # mu 2 and sigma 1, with standard errors 1/√2 and 1/2
    intervals = fit.confidence_intervals(0.6826894921370859)
    assert intervals["mu"] == pytest.approx((2 - 0.5**0.5, 2 + 0.5**0.5))
    assert intervals["sigma"] == pytest.approx((0.60653066, 1.64872127))
    assert "parent population" in str(fit)
    assert "prefer adjusted" in str(fit)
    assert "prefer adjusted" not in fit.summary(method="profile") + str(fit_censored(range(40)))


def test_wald_intervals_on_their_own_scales():
    fit = Fit("", 9, {"sigma": 4.0, "rho": 0.6}, np.diag([1.0, 0.16**2]), 0.0)
    intervals = fit.confidence_intervals(0.8413447460685429, side="upper")  # one standard error
    assert intervals["sigma"] == pytest.approx((0, 4 * np.exp(0.25)))
    assert intervals["rho"] == pytest.approx((-1, np.tanh(np.log(2) + 0.25)))
