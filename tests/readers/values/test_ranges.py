"""A range is read as an interval, however it is written and in whichever row it stands."""

import pytest
from pytest import approx

from truncens import fit_censored

RANGE_FIT = approx((5.309, 2.095), abs=6e-4)  # of 1 to 3, 5, 6 and 8
RANGES = ["[1-3]", "(1-3)", "1-3", "1 to 3", "[1; 3]", "(1, 3]", "(1,3]", "[1,3)", '"(1,3]"']


@pytest.mark.parametrize("header", ["value / ", "Lead / ", "A title / Lead / ", ""])
@pytest.mark.parametrize("cell", [*RANGES, "(1e+00,3e+00]"])
def test_a_range_in_the_first_row_is_a_value(fit, header, cell):
    assert fit(f"{header}{cell} / 5 / 6 / 8", "--strict").estimates == RANGE_FIT


@pytest.mark.parametrize("header", ["value / ", "Lead / ", ""])
@pytest.mark.parametrize("cell", ["1-3 mg/L", "1-3mg/L", "1 to 3 mg/L", "(1,3] mg/L"])
def test_a_range_may_have_a_unit(fit, header, cell):
    assert fit(f"{header}{cell} / 5 mg/L / 6 mg/L / 8 mg/L", "--strict").estimates == RANGE_FIT


def test_a_range_in_another_unit_is_refused(fit):
    assert "has the units" in fit("value / 5 mg/L / 1-3 ug/L / 6 mg/L").messages


@pytest.mark.parametrize(
    "text",
    [
        "value,unit / [1-3],mg/L / 5,mg/L / 6,mg/L / 8,mg/L",
        "value / 5mg/L / 1-3mg/L / 6mg/L / 8mg/L",
        "Lead / 1-3 mg/L / 5 / 6 / 8",
        "0-10 cm / 5 / 1-3 / 6 / 8",
        "value,pH / mg/L,(0-14) / 1-3,7 / 5,7 / 6,7 / 8,7",
    ],
)
def test_values_are_told_from_units_and_headings(fit, text):
    assert fit(text).estimates == RANGE_FIT


def test_the_classes_of_rs_cut_lead_to_their_fit(fit):
    table = (
        '"","Var1","Freq" / "1","(-Inf,1]",3 / "2","(1,2.5]",9 / "3","[2.5,4]",7 / "4","(4, Inf]",2'
    )
    right = fit_censored(lower=[None, 1, 2.5, 4], upper=[1, 2.5, 4, None], counts=[3, 9, 7, 2])
    assert fit.answers(fit(table))[0] == approx(tuple(right.estimates.values()))


def test_a_comma_between_matching_brackets_may_be_decimal(fit):
    text = "value / 5 / (1,3) / 6 / 8"
    assert "--read-as '(1,3)' '1 to 3'" in fit(text).messages
    assert fit(text, "--read-as '(1,3)' '1 to 3'").estimates == RANGE_FIT
