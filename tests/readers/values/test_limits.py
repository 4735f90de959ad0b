"""Censored values are put at their limits."""

from cli.small_files import HALVED, LAB_FIT, is_right, lab_file, life_file, near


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
