"""When an unused column is taken for groups."""

import pytest
from cli.small_files import lab_file, life_file


@pytest.mark.parametrize("date", ["3 March 2020", "Apr-20", "04JAN2021", "Sept 4, 2021"])
def test_a_date_with_a_months_name_is_no_group(fit, date):
    other = date.replace("2", "1")
    assert (
        fit(
            lab_file("value;when", f"<0.5;{date}", f"{{}};{other}") + f" / 3;{date}", "--strict"
        ).status
        == 0
    )


def test_groups_that_do_not_clearly_differ_get_a_note(fit):
    outcome = fit(
        life_file("value,status,site", "{},F,north", "400,S,north") + " / 90,F,south", "--strict"
    )
    assert "pooled the groups in site" in outcome.messages


def test_groups_with_a_missing_label_are_not_offered(fit):
    assert (
        "--by"
        not in fit(lab_file("value,site", "<0.5,north", "{},north") + " / 2,south / 3,").messages
    )
