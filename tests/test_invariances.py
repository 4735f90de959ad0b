"""What every fit must satisfy, whatever the sample."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from truncens import fit_censored, fit_concomitant, fit_selected, fit_truncated
from truncens.replication.evidence.calculus import gradient

seeds = st.integers(0, 10**6)


def draw(seed):
    return np.random.default_rng(seed).standard_normal((150, 3)) @ [
        [1, 0.4, 0.5],
        [0, 1, 0.3],
        [0, 0, 1],
    ]


# Each takes standard data, and fits them after the map x -> a + bx.
def truncated(x, a, b):
    kept = x[(x[:, 0] > -1.5) & (x[:, 0] < 2), 0]
    return fit_truncated(a + b * kept, *sorted([a - 1.5 * b, a + 2 * b]))


def censored(x, a, b):
    sides = ["left", "right"] if b > 0 else ["right", "left"]
    return fit_censored(
        a + b * x[:, 0].clip(-1, 0.5), np.select([x[:, 0] < -1, x[:, 0] > 0.5], sides, "observed")
    )


def point(x, a, b):
    return fit_selected(a + b * x[x[:, :2].min(axis=1) > -1.2], cuts=[a - 1.2 * b] * 2)


def linear(x, a, b):
    return fit_selected(a + b * x[x[:, :2].sum(axis=1) > -2], sum_cut=2 * a - 2 * b)


def full(x, a, b, method="full"):
    seen = a + b * x[x[:, 0] <= np.sort(x[:, 0])[59]]
    return fit_concomitant(seen[:, 0], seen[:, 1], len(x), method)


def modified(x, a, b):
    return full(x, a, b, "modified")


FITS = [truncated, censored, point, linear, full, modified]


def assert_moves_with_the_data(fit, x, a, b):
    before, after = fit(x, 0, 1), fit(x, a, b)
    for name, value in after.estimates.items():
        unit = 1 if name.startswith("rho") else abs(b)
        restored = (value - a) / b if name.startswith("mu") else value / unit
        assert restored == pytest.approx(before.estimates[name], abs=1e-7)
        assert after.standard_errors[name] / unit == pytest.approx(before.standard_errors[name])


@pytest.mark.parametrize("fit", FITS)
@given(seed=seeds, shift=st.floats(-1e5, 1e5), power=st.floats(-12, 12))
def test_shift_and_scale(fit, seed, shift, power):
    assert_moves_with_the_data(fit, draw(seed), shift * 10**power, 10**power)


@pytest.mark.parametrize("fit", [truncated, censored])
@given(seed=seeds)
def test_mirror(fit, seed):
    assert_moves_with_the_data(fit, draw(seed), 0, -1)


@pytest.mark.parametrize(
    ("fit", "column", "flipped"),
    [
        (point, 2, "mu3 rho13 rho23"),
        (linear, 2, "mu3 rho13 rho23"),
        (full, 1, "mu_x rho"),
        (modified, 1, "mu_x rho"),
    ],
)
@given(seed=seeds)
def test_mirror_of_the_unrestricted_variable(fit, column, flipped, seed):
    x = draw(seed)
    expected = {k: -v if k in flipped.split() else v for k, v in fit(x, 0, 1).estimates.items()}
    x[:, column] *= -1
    assert fit(x, 0, 1).estimates == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("fit", FITS)
@given(seed=seeds)
def test_row_order(fit, seed):
    x = draw(seed)
    shuffled = np.random.default_rng(seed).permutation(x)
    assert fit(shuffled, 0, 1).estimates == pytest.approx(fit(x, 0, 1).estimates, abs=1e-9)


@given(seed=seeds)
def test_the_score_is_zero_at_the_estimate(seed):
    x = draw(seed)
    v, pairs = x[:, 0], x[x[:, :2].sum(axis=1) > -2, :2]
    inside, exact = v[(v > -1.5) & (v < 2)], v[(v >= -1) & (v <= 0.5)]

    def of_truncated(t):
        return stats.truncnorm.logpdf(inside, (-1.5 - t[0]) / t[1], (2 - t[0]) / t[1], *t).sum()

    def of_censored(t):
        tails = (v < -1).sum() * stats.norm.logcdf(-1, *t) + (v > 0.5).sum() * stats.norm.logsf(
            0.5, *t
        )
        return stats.norm.logpdf(exact, *t).sum() + tails

    def of_linear(t):
        covariance = np.outer(t[2:4], t[2:4]) * [[1, t[4]], [t[4], 1]]
        passing = stats.norm.logsf(-2, t[0] + t[1], math.sqrt(covariance.sum()))
        return (stats.multivariate_normal(t[:2], covariance).logpdf(pairs) - passing).sum()

    for height, fit in (
        (of_truncated, truncated(x, 0, 1)),
        (of_censored, censored(x, 0, 1)),
        (of_linear, linear(x[:, :2], 0, 1)),
    ):
        assert gradient(height, list(fit.estimates.values())) == pytest.approx(0, abs=1e-6)


@given(seed=seeds)
def test_no_restriction_gives_the_ordinary_estimates(seed):
    x = draw(seed)
    for fit, columns in (
        (fit_truncated(x[:, 0]), x[:, :1]),
        (fit_censored(x[:, 0]), x[:, :1]),
        (fit_selected(x, cuts=[-math.inf] * 2), x),
        (fit_selected(x, sum_cut=-math.inf), x),
        (fit_concomitant(x[:, 1], x[:, 0], len(x)), x[:, :2]),
    ):
        correlations = np.corrcoef(x.T)[np.triu_indices(columns.shape[1], 1)]
        ordinary = [*columns.mean(axis=0), *columns.std(axis=0), *correlations]
        assert list(fit.estimates.values()) == pytest.approx(ordinary, abs=1e-8)
