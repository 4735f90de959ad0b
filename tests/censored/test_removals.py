"""Progressive censoring, given as failures with the number removed at each."""

import numpy as np
import pytest
from pytest import approx

from truncens import InputError, fit_censored, fit_groups

TIMES = [14, 23, 31, 38, 52, 67, 85, 110]


@pytest.mark.parametrize(
    ("removed", "right"),
    [([2] * 8, [4.5007, 0.8627]), ([0, 0, 3, 0, 3, 0, 0, 5], [4.5523, 0.9612])],
)
def test_against_a_separately_written_likelihood(removed, right):
    fit = fit_censored(TIMES, removed=removed, log=True)
    assert list(fit.estimates.values()) == approx(right, abs=5e-5)
    assert fit.units == {"exact": 8, "left": 0, "right": sum(removed), "interval": 0}
    assert "at-failure" in fit.summary(method="adjusted")


def test_a_withdrawal_at_a_fixed_time_has_a_count_of_zero():
    staged = fit_censored([1, 2, 2.5, 3, 4], counts=[1, 2, 0, 1, 1], removed=[0, 0, 4, 0, 1])
    spelt_out = fit_censored([1, 2, ">2.5", 3, 4, ">4"], counts=[1, 2, 4, 1, 1, 1])
    assert staged.table(method="adjusted") == [
        approx(row) for row in spelt_out.table(method="adjusted")
    ]


def test_survivors_leave_at_the_end_of_an_interval_and_share_its_window():
    fit = fit_censored(
        lower=[1, 2, 3],
        upper=[2, 3, 4],
        counts=[3, 9, 4],
        removed=[0, 2, 1],
        truncation=([0, 1, 0], None),
    )
    spelt_out = fit_censored(
        lower=[1, 2, 3, 3, 4],
        upper=[2, 3, 4, np.inf, np.inf],
        counts=[3, 9, 4, 2, 1],
        truncation=([0, 1, 0, 1, 0], None),
    )
    assert fit.estimates == approx(spelt_out.estimates)


def test_each_group_has_its_own_removals():
    fits = fit_groups(fit_censored, list("aaaabbbb"), TIMES, removed=[1, 0, 0, 2, 0, 0, 0, 9])
    assert [fit.n for fit in fits.values()] == [7, 13]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"removed": [0, -1, 0]}, "index 1: a count must be"),
        ({"removed": [0, 1]}, "removed has 2"),
        ({"removed": [True, False, True]}, "removed holds True and False"),
        ({"removed": [0, 0, 2], "truncation": (0, 3)}, "index 2: no unit can outlive 3"),
    ],
)
def test_bad_removals_are_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        fit_censored([1, 2, 3], **options)


def test_a_boolean_flag_gets_a_hint_for_each_meaning():
    with pytest.raises(InputError, match=r"non-detects.*'left'.*outlived.*'right'.*marks failures"):
        fit_censored([1, 2, 3], np.array([True, False, False]))
