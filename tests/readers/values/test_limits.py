"""Censored values are put at their limits."""

import pytest
from cli.small_files import HALVED, LAB_FIT, is_right, lab_file, life_file, near
from pytest import approx


def test_a_value_at_a_limit_is_censored(fit):
    assert fit(lab_file("value", "0.5"), "--left-limit 0.5").estimates == LAB_FIT
    units = fit(life_file("value", "{}", "400"), "--right-limit 400").result["units"]
    assert (units["exact"], units["right"]) == (4, 4)


def test_a_value_above_its_limit_is_no_non_detect(fit):
    text = "cond,value,limit / Not Detected,,0.5 / Present Above Quantification Limit,,5"
    outcome = fit(text + " / ,0.9,0.5 / ,0.7,0.5 / ,1.6,0.5 / ,2.3,0.5", "--log")
    answers = [outcome.estimates] if outcome.status == 0 else fit.answers(outcome)
    assert near(0.28137, 1.10951) in answers
    assert "--left-limit" not in " ".join(outcome.commands)


def test_a_censored_row_with_no_limit_keeps_its_value_and_earns_a_warning(fit):
    options = "--log --status-column bdl --status-codes 0=observed,1=left --limit-column LOD"
    assert not fit(HALVED, options).warnings
    outcome = fit(HALVED.replace("0.5,1,1", "1,1,", 1), options)
    assert is_right(outcome, (0.01073, 0.57359)) and "row(s) 2 have no limit" in outcome.messages


OVER_RANGE_FIT = approx((3.752, 5.607), abs=6e-4)  # of 2.5, 3.1, <1 and >9


@pytest.mark.parametrize(
    "text",
    [
        "value,DL / 2.5,1 / 3.1,1 / ND,1 / >9,1",
        "value,DL / 2.5,1 / 3.1,1 / ND,1 / >9,10",  # diluted, and so with a higher limit
        "value,DL,flag / 2.5,1, / 3.1,1, / 0.5,1,< / 9,1,>",
        "value,DL / 2.5,1 / 3.1,1 / ND,1 / TNTC,9",  # one column for both sides
    ],
)
def test_an_over_range_value_does_not_take_a_detection_limit(fit, text):
    assert fit(text, "--limit-column DL --strict").estimates == OVER_RANGE_FIT


@pytest.mark.parametrize(
    "text",
    [
        "value,z / 2.5,1 / 3.1,1 / ND,1 / >9,1",
        "value,z / 2.5,9 / 3.1,9 / <1,9 / TNTC,9",
        "value,z,flag / 2.5,1, / 3.1,1, / 0.5,1,< / 9,1,>",
    ],
)
def test_the_exact_values_show_which_side_a_column_limits(fit, text):
    assert fit(text, "--limit-column z").estimates == OVER_RANGE_FIT


@pytest.mark.parametrize(
    ("heading", "options"), [("DL", "--limit-column DL"), ("DL", ""), ("limit", "")]
)
def test_an_over_range_word_beside_a_detection_limit_is_refused(fit, heading, options):
    outcome = fit(f"value,{heading} / 2.5,1 / 3.1,1 / ND,1 / TNTC,1", options)
    assert outcome.status == 2
    assert "--read-as TNTC" in outcome.messages


def test_a_column_of_limits_with_no_flagged_row_is_not_passed_over(fit):
    above = "value,DL / 2.5,1 / 3.1,1 / 4.7,1 / 6.2,1"
    (warning,) = fit(above + " / 0.5,1", "--limit-column DL").warnings
    assert "--left-limit DL in place of --limit-column" in warning
    (warning,) = fit("value,end / 2,9 / 3,9 / 5,9 / 9,9", "--limit-column end").warnings
    assert "--right-limit end" in warning
    # If every value is above its limit, the fit is right, and a note is enough.
    outcome = fit(above, "--limit-column DL --strict")
    assert outcome.status == 0
    assert "no row is flagged" in outcome.messages


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (
            "--left-limit 5 --right-limit 3 --ignore-column z",
            "data: --left-limit (5) must be below",
        ),
        ("--left-limit 4 --right-limit 4 --ignore-column z", "--left-limit (4) must be below"),
        ("--left-limit z --right-limit 5", "row 4: --left-limit (6) must be below"),
    ],
)
def test_limits_that_overlap_are_refused(fit, options, said):
    outcome = fit("value,z / 2,1 / 4,1 / 7,6 / 3,1", options)
    assert outcome.status == 2
    assert said in outcome.messages
