"""What is likely to change the answer earns a warning that names it, and the rest earns none."""

import pytest
from cli.small_files import DETECTED, LAB_FIT, lab_file, life_file


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (life_file("value,failed_on", "{},2020-01-01", "400,"), "'failed_on'"),
        (life_file("value,when", "{},2020-01-01", "400,NA"), "'when'"),
        (life_file("value,censored", "{},1", "400,1"), "'censored'"),
        ("value,weight / 1.5,0.2 / 2.5,0.45 / 3.5,0.35", "'weight'"),
        (life_file("value,other", "{0},{0}", "400,"), "'other'"),
        (life_file("value,event", "{},0", "400,0"), "'event'"),
        (life_file("value,age_in", "{},100", "400+,100"), "'age_in'"),
        (life_file("value,site", "{},Marsh 01", "50,Marsh 02"), "'site'"),
        (lab_file("value", "0"), "3 are exactly 0"),
        (lab_file("value,z", "0.25,0.5", "{},0.5") + " / 0.3,0.5 / 0.25,0.5 / 0.4,0.5", "'z'"),
        ("value,to / 0,1 / 1,2.5 / 2,3 / 3,5", "'to'"),
        ("value,share / 1.5,20% / 2.5,45% / 3.5,35%", "'share'"),
        ("value,No. of parts / 1.5,2 / 2.5,9 / 3.5,4", "'No. of parts'"),
        ("value,running / 120,400 / 190,400 / 260, / 310,", "'running'"),
        ("(0.5) / 0.8 / 1.1 / 1.6", "'(0.5)'"),
        (lab_file("# <0.5 entered as 0.5 / value", "0.5"), "row 1 says"),
        (lab_file("value", '""'), "3 empty row(s)"),
    ],
)
def test_other_doubts_are_named_and_no_unit_is_offered_for_skipping(fit, text, named):
    (warning,) = fit(text).result["warnings"]
    assert named in warning
    assert "--skip-row" not in warning


@pytest.mark.parametrize(
    "text", ["Lead / trace / trace / 1 / 2 / 4", "value / 1 / 2 / -999 / 4 / 3"]
)
def test_odd_cells_are_named(fit, text):
    assert any(cell in fit(text).result["warnings"][0] for cell in ("'trace'", "-999"))


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("value / 0 / 0 / 0 / 1 / 2 / 5", ""),  # counts, not non-detects
        (lab_file("Lead in well water / value", "0.5"), ""),
        (lab_file("Results < 2021 / value", "0.5"), "--header-row 2"),
    ],
)
def test_an_uncensored_file_need_earn_no_warning(fit, text, options):
    assert fit(text, f"{options} --strict").status == 0


def test_dates_ids_and_covariates_earn_no_warning(fit):
    rows = [
        f"{7 + i},S-{i},2024-03-0{1 + i // 4},{x},ug/L,{i * 1.7 % 5:.2f}"
        for i, x in enumerate(["<0.5"] * 3 + DETECTED)
    ]
    assert fit(" / ".join(["no,lab,when,value,unit,pH", *rows]), "--strict").estimates == LAB_FIT
