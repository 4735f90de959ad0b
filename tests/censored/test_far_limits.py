"""A limit that no unit could reach changes nothing, and a tie does not change how we censor."""

import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from truncens import DataWarning, fit_censored, fit_truncated


@pytest.mark.parametrize(
    ("values", "truncation", "right"),
    [
        ([7.4, 8.5, *[">11"] * 4], (0, 1e9), [12.3025, 3.7120]),
        ([11.1, ">10.2", 13.2, 7.8], (None, 1e6), [11.1021, 2.1769]),
        ([-7.4, -8.5, *["<-11"] * 4], (-1e9, 0), [-12.3025, 3.7120]),
    ],
)
def test_a_far_limit_on_the_censored_side(values, truncation, right):
    """The right values come from a separately written likelihood."""
    estimates = fit_censored(values, truncation=truncation).estimates
    assert list(estimates.values()) == approx(right, abs=5e-5)


@pytest.mark.parametrize("far", [1e6, 1e30])
def test_a_far_end_of_an_interval_is_like_an_open_one(far):
    bounded = fit_censored(lower=[-far, 8, 9, 11], upper=[8, 9, 11, far], counts=[5, 2, 3, 4])
    open_ended = fit_censored(lower=[None, 8, 9, 11], upper=[8, 9, 11, None], counts=[5, 2, 3, 4])
    assert bounded.estimates == approx(open_ended.estimates)


def sample_of_kind(kind, seed):
    """The ends of ten to twenty rows, of which at least five are exact or bounded."""
    rng = np.random.default_rng(seed)
    x = np.sort(rng.normal(50, 4, rng.integers(10, 21)))
    low, high = x.copy(), x.copy()
    if kind == "stopped at a failure":
        low[5:], high[5:] = x[4], np.inf
    elif kind == "stopped at a time":
        low[5:], high[5:] = (x[4] + x[5]) / 2, np.inf
    elif kind == "non-detects":
        low[:-5], high[:-5] = -np.inf, x[-5]
    elif kind == "classes":
        low, high = np.floor(x), np.floor(x) + 1
        low[0], high[-1] = -np.inf, np.inf
    return low, high


def all_that_a_user_sees(fit):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", DataWarning)
        tables = [
            fit.table(method=method, quantiles=0.1) for method in ("wald", "profile", "adjusted")
        ]
        defaults = [line for line in fit.summary(method="adjusted").splitlines() if "took" in line]
    rows = [row for table in tables for row in table]
    numbers = np.array([[row["estimate"], row["lower"], row["upper"]] for row in rows])
    labels = [(row["method"], row["cautions"]) for row in rows]
    return numbers, labels, defaults, [str(warning.message) for warning in caught]


KINDS = ["complete", "stopped at a failure", "stopped at a time", "non-detects", "classes"]


@settings(max_examples=12)
@given(
    kind=st.sampled_from(KINDS),
    seed=st.integers(0, 10**6),
    far=st.sampled_from([1e4, 1e6, 1e9, 1e15, 1e40]),
    sides=st.sampled_from([(-1, 1), (-1, np.inf), (-np.inf, 1)]),
)
def test_an_unreachable_limit_changes_no_estimate_interval_or_default(kind, seed, far, sides):
    low, high = sample_of_kind(kind, seed)
    limits = tuple(far * side for side in sides)
    numbers, *words = all_that_a_user_sees(fit_censored(lower=low, upper=high))
    fits = [fit_censored(lower=low, upper=high, truncation=limits)]
    if kind == "complete":
        fits.append(fit_truncated(low, *limits))
    for fit in fits:
        truncated_numbers, *truncated_words = all_that_a_user_sees(fit)
        assert truncated_numbers == approx(numbers, rel=1e-5)
        assert truncated_words == words


@given(seed=st.integers(0, 10**6), far=st.sampled_from([1e6, 1e9, 1e15]))
def test_nor_does_it_change_a_sample_that_is_mostly_censored_and_truncated_below(seed, far):
    values = [*np.random.default_rng(seed).uniform(7, 10, 2), *[">11"] * 4]
    with_far_limit = fit_censored(values, truncation=(0, far))
    assert with_far_limit.estimates == approx(fit_censored(values, truncation=(0, None)).estimates)


def test_a_finite_limit_leaves_a_test_that_stopped_at_a_failure_as_such():
    fit = fit_censored([7.4, 8.5, 9.1, 9.6, 10.2, 11, *[">11"] * 3], truncation=(0, 1000))
    assert fit.confidence_intervals(method="adjusted")["sigma"][1] == approx(5.032, abs=5e-4)


def test_a_detected_value_equal_to_the_detection_limit_leaves_that_limit_fixed():
    values = [*["<0.5"] * 4, 0.5, 0.8, 1.1, 2.3]

    def upper_limit(censoring):
        fit = fit_censored(values, log=True, censoring=censoring)
        return fit.mean(method="adjusted", side="upper").interval[1]

    assert upper_limit(None) == approx(4.631, abs=5e-4)
    assert upper_limit("at-failure") == approx(34.9, abs=0.05)  # the user may still say so
