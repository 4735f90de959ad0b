"""What a file's codes mean is asked, never guessed. The right values are those of R's survreg."""

import pytest
from cli.small_files import ARSENIC, near

HOURS = " / 50,1 / 80,1 / 120,1 / 150,0 / 190,0 / 260,0 / 310,0 / 400,1"


@pytest.mark.parametrize(
    ("text", "column", "right"),
    [
        *[(f"As,{h}{ARSENIC}", "As", near(-0.08107, 0.57731)) for h in ("BDL", "BLQ", "nondetect")],
        ("hours,suspended" + HOURS, "hours", near(5.55839, 0.41295)),
        (
            "value,truntime / 2,100 / 5,100 / 9,100 / 20,100 / 41,100 / 80,100",
            "value",
            near(3.07748, 1.58736),
        ),
    ],
)
def test_a_heading_that_names_a_side_settles_the_one_command(fit, text, column, right):
    assert fit.answers(fit(text, f"--log --value-column {column}")) == [right]


@pytest.mark.parametrize(
    ("text", "column", "right"),
    [
        ("As,AsCen" + ARSENIC, "As", near(-0.08107, 0.57731)),
        ("hours,cens" + HOURS, "hours", near(5.55839, 0.41295)),
        (
            "hours,cens / 50,0 / 80,0 / 120,0 / 150,1 / 190,1 / 260,1 / 310,1 / 400,0",
            "hours",
            near(5.55839, 0.41295),
        ),
        (
            "ID,DV,CENS / 1,0.5,1 / 2,0.8,0 / 3,1.4,0 / 4,10,-1 / 5,2.2,0 / 6,0.5,1 / 7,4,0",
            "DV",
            near(0.27497, 1.69169),
        ),
    ],
)
def test_any_other_heading_gets_a_command_for_each_usual_meaning(fit, text, column, right):
    outcome = fit(text, f"--log --value-column {column}")
    assert right in fit.answers(outcome)
    assert outcome.messages.count("\n  If ") == len(outcome.commands) > 1


def test_the_sizes_of_the_values_never_change_the_advice(fit):
    low = ARSENIC.replace("2,TRUE", "0.1,TRUE").replace(" 1,TRUE", " 0.1,TRUE")
    advice = [fit("value,AsCen" + rows).commands for rows in (ARSENIC, low)]
    assert advice[0] == advice[1] != []
