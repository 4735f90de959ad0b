"""Thorndike's correction, from the applicants' standard deviation."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import optimize

from truncens import (
    InputError,
    fit_selected,
)

RNG = np.random.default_rng(3)
EVERYONE = RNG.multivariate_normal([50, 5, 0], [[100, 10, 4], [10, 4, 1], [4, 1, 1]], 90)
SCORES = EVERYONE[EVERYONE[:, 0] > 48]


def test_a_known_sd_gives_thorndikes_cases_ii_and_iii():
    fit, r = fit_selected(SCORES, applicant_sd=10), np.corrcoef(SCORES.T)
    gain = 100 / SCORES[:, 0].var() - 1
    stretch = np.sqrt(1 + gain * r[0] ** 2)
    assert fit.estimates == approx(
        {
            "sigma2": SCORES[:, 1].std() * stretch[1],
            "sigma3": SCORES[:, 2].std() * stretch[2],
            "rho12": r[0, 1] * stretch[0] / stretch[1],
            "rho13": r[0, 2] * stretch[0] / stretch[2],
            "rho23": (r[1, 2] + gain * r[0, 1] * r[0, 2]) / (stretch[1] * stretch[2]),
        }
    )
    seen = approx({"rho12": r[0, 1], "rho13": r[0, 2], "rho23": r[1, 2]})
    assert fit.uncorrected_correlations == seen
    assert fit_selected(SCORES, cuts=48).uncorrected_correlations == seen
    gapped = np.where((EVERYONE[:, :1] > 48) | [True, False, False], EVERYONE, np.nan)
    assert fit_selected(gapped, cuts=48).uncorrected_correlations == seen


def test_its_profile_limits_are_those_of_the_regressions_likelihood():
    (x, y), fit = (
        (SCORES[:, :2] - SCORES[:, :2].mean(axis=0)).T,
        fit_selected(SCORES[:, :2], applicant_sd=10),
    )

    def best(rho):
        def loss(sigma):
            residual = sigma * math.sqrt(1 - rho * rho)
            return (
                len(x) * math.log(residual)
                + ((y - rho * sigma / 10 * x) ** 2).sum() / 2 / residual**2
            )

        return optimize.minimize_scalar(loss, bounds=(0.1, 20), options={"xatol": 1e-9}).fun

    for end in fit.confidence_intervals(method="profile")["rho12"]:
        assert 2 * (best(end) - best(fit.estimates["rho12"])) == approx(3.8415, abs=2e-3)


@pytest.mark.parametrize("sd", [1e8, 1e20, 1e50])
def test_an_sd_that_would_make_a_correlation_one_is_refused(sd):
    with pytest.raises(InputError, match="units of x1"):
        fit_selected(SCORES, applicant_sd=sd)


@pytest.mark.parametrize("sd", [1e-49, 1e-8, 1e4, 1e6])
def test_an_extreme_sd_that_is_accepted_has_a_summary(sd):
    assert "rho12" in str(fit_selected(SCORES, applicant_sd=sd))
