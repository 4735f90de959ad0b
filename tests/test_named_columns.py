"""A DataFrame's columns are taken by their names, as a file's are."""

from itertools import permutations

import pandas as pd
import pytest
from pytest import approx

from truncens import DataWarning, fit_groups, fit_selected

SCORES = pd.DataFrame(
    {"x1": [53, 55, 58, 61, 66], "x2": [58, 52, 63, 60, 71], "x3": [2.1, 2.9, 2.4, 3.6, 3.3]}
)


@pytest.mark.parametrize("order", [("x2", "x1"), *permutations(SCORES)])
def test_named_columns_may_be_in_any_order_and_case(order):
    for frame in (SCORES[list(order)], SCORES[list(order)].rename(columns=str.upper)):
        assert fit_selected(frame, applicant_sd=8).estimates["rho12"] == approx(0.9357, abs=6e-5)


def test_other_names_are_taken_by_position_with_a_warning_if_they_mislead():
    frame = SCORES.set_axis(["x0", "x1", "x2"], axis=1)
    with pytest.warns(DataWarning, match="by position"):
        fit = fit_selected(frame, applicant_sd=8)
    assert fit.estimates == fit_selected(SCORES, applicant_sd=8).estimates


def test_groups_take_the_columns_by_name_too_and_a_plot_shows_the_names():
    frame = pd.DataFrame({"x2": [58, 52, 63, 60, 71], "x1": [53, 55, 58, 61, 66]})
    (fit,) = fit_groups(fit_selected, ["a"] * 5, frame, applicant_sd=8).values()
    assert fit.estimates["rho12"] == pytest.approx(0.9357, abs=5e-5)
    renamed = frame.set_axis(["grade", "test"], axis=1)[["test", "grade"]]
    assert fit_selected(renamed, cuts=50).plot().axes[0].get_ylabel() == "grade"
