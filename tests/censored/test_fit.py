import math
import subprocess

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

from truncens import InputError, NoEstimateError, Summary, fit_censored, fit_censored_batch

INF = math.inf
KINDS = ["right", "left", "interval", "mixed"]


def sample(kind):
    """Lower and upper bounds of 80 values, censored in several stages."""
    rng = np.random.default_rng(KINDS.index(kind))
    x, stage = rng.normal(10, 2, 80), rng.choice([9.0, 10.5, 12.0], 80)
    how = rng.choice(KINDS[:3], 80) if kind == "mixed" else np.full(80, kind)
    right, left, binned = (
        (how == "right") & (x > stage),
        (how == "left") & (x < stage),
        how == "interval",
    )
    lower = np.select([right, left, binned], [stage, -INF, np.floor(x)], x)
    return lower, np.select([right, left, binned], [INF, stage, np.ceil(x)], x)


def test_two_intervals_and_two_tails_that_fix_the_quartiles():
    fit = fit_censored(lower=[-INF, -1, 0, 1], upper=[-1, 0, 1, INF])
    assert fit.estimates == pytest.approx({"mu": 0, "sigma": 1 / stats.norm.ppf(0.75)}, abs=1e-10)


@pytest.mark.parametrize("kind", KINDS)
def test_against_scipy(kind):
    def tight(function, start, args=(), disp=0):
        return optimize.fmin(function, start, args, xtol=1e-10, ftol=1e-13, disp=disp)

    lower, upper = sample(kind)
    expected = stats.norm.fit(stats.CensoredData.interval_censored(lower, upper), optimizer=tight)
    fit = fit_censored(lower=lower, upper=upper)
    assert list(fit.estimates.values()) == pytest.approx(expected, abs=1e-6)


def test_against_r_survival(program):
    """One call fits every kind, since R takes a second to load the package."""
    script = """
        all <- read.csv("stdin")
        for (d in split(all, all$kind)) {
            fit <- survival::survreg(survival::Surv(lower, upper, type = "interval2") ~ 1, d,
                dist = "gaussian", control = list(rel.tolerance = 1e-13))
            errors <- sqrt(diag(fit$var)) * c(1, fit$scale)
            cat(sprintf("%.15g", c(coef(fit), fit$scale, errors, fit$loglik[1])), "\\n")
        }
    """
    samples = [sample(kind) for kind in KINDS]
    rows = pd.concat(
        pd.DataFrame({"kind": i, "lower": lower, "upper": upper})
        for i, (lower, upper) in enumerate(samples)
    )
    text = rows.replace([-INF, INF], np.nan).to_csv(index=False)
    output = subprocess.check_output([program("Rscript"), "-e", script], input=text, text=True)
    for (lower, upper), line in zip(samples, output.splitlines(), strict=True):
        fit = fit_censored(lower=lower, upper=upper)
        ours = [*fit.estimates.values(), *fit.standard_errors.values(), fit.log_likelihood]
        assert ours == pytest.approx([float(x) for x in line.split()], abs=1e-6)


@pytest.mark.parametrize(("scale", "shift"), [(1, 0), (1e9, 0), (1e-9, 0), (1, 1e9), (-1, 0)])
def test_extreme_scales_shifts_and_the_mirror(scale, shift):
    status = ["observed"] * 5 + ["right" if scale > 0 else "left"] * 3
    mu, sigma = fit_censored(
        scale * np.array([1, 2, 3, 4, 5, 5, 5, 5]) + shift, status
    ).estimates.values()
    assert (mu - shift) / scale == pytest.approx(4.3068571192, abs=1e-9 + np.spacing(shift))
    assert sigma / abs(scale) == pytest.approx(2.1479558279, abs=1e-9)


def test_counts_and_summaries_equal_the_rows_that_they_stand_for():
    rows = fit_censored([1, 2, 3, 4, 4, 4], ["observed"] * 3 + ["right"] * 3)
    counted = fit_censored(
        [1, 2, 3, 4, 9], pd.Series(["observed"] * 3 + ["right"] * 2), [1, 1, 1, 3, 0]
    )
    summed = fit_censored([4], "right", [3], observed=Summary(3, 2, math.sqrt(2 / 3)))
    for fit in (counted, summed):
        assert fit.estimates == pytest.approx(rows.estimates)
        assert (fit.n, fit.log_likelihood) == pytest.approx((6, rows.log_likelihood))


def test_vanishing_intervals_approach_exact_values():
    x = np.array([1.0, 2.5, 3.0, 7.0])
    fit = fit_censored(lower=x, upper=x + 1e-11)
    assert fit.estimates == pytest.approx({"mu": x.mean(), "sigma": x.std()}, abs=1e-9)


def test_profile_interval_without_censoring_has_the_closed_form():
    x = np.array([1.0, 2.5, 3.0, 7.0])
    half = x.std() * math.sqrt(math.expm1(stats.chi2.ppf(0.95, 1) / len(x)))
    interval = fit_censored(x).confidence_intervals(method="profile")["mu"]
    assert interval == pytest.approx((x.mean() - half, x.mean() + half), abs=1e-6)


@pytest.mark.parametrize("stages", [2, 40])
def test_batch_against_single_fits(stages):
    rng = np.random.default_rng(stages)
    life, stop = rng.normal(size=(6, 50)), rng.choice(np.linspace(0, 1, stages), (6, 50))
    values, censored = np.minimum(life, stop), life > stop
    batch = fit_censored_batch(values, censored)
    for i in range(6):
        fit = fit_censored(values[i], np.where(censored[i], "right", "observed"))
        assert (batch.mu[i], batch.sigma[i]) == pytest.approx(tuple(fit.estimates.values()))
        assert batch.covariance[i] == pytest.approx(fit.covariance)
        assert batch.log_likelihood[i] == pytest.approx(fit.log_likelihood)


@pytest.mark.parametrize(
    ("values", "status", "cause"),
    [
        ([1, 2, 3], "right", "every value is censored on the right"),
        ([1, 2, 3], "left", "every value is censored on the left"),
        ([5, 1, 2], ["observed", "right", "right"], "sigma shrinks to zero"),
        ([1, 5], ["left", "right"], "sigma grows"),
    ],
)
def test_no_finite_estimate(values, status, cause):
    with pytest.raises(NoEstimateError, match=cause):
        fit_censored(values, status)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"values": [1, 2], "status": ["observed", "gone"]}, "index 1: status must be"),
        ({"values": [1, 2], "status": [0, 1]}, "status must be"),
        ({"values": [1, 2], "counts": [1, 0.5]}, "whole number"),
        ({"values": [1, 2], "counts": [1]}, "lengths must be equal"),
        ({"lower": [1, 3], "upper": [2, 2]}, "index 1: lower"),
        ({"values": [1, math.nan]}, "missing"),
        ({"values": [1, 2], "lower": [1, 2]}, "either values"),
        ({"values": []}, "too few rows"),
    ],
)
def test_bad_input_names_its_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        fit_censored(**arguments)


def test_a_status_in_other_words_may_stand_beside_left():
    fits = [
        fit_censored([1, 2, 3, 4, 5], ["left", "observed", "observed", "observed", last])
        for last in ("right", "Suspended")
    ]
    assert fits[0].estimates == fits[1].estimates
