"""A cell whose meaning is unknown is refused, with the way to give it one."""

import shlex

import pytest
from cli.small_files import LAB_FIT, lab_file


@pytest.mark.parametrize("cell", ["(0.5)", "400*", "n.n."])
def test_an_unknown_mark_is_refused_with_how_to_write_it(fit, cell):
    outcome = fit(f"value / {cell} / 0.8 / 1.1 / 1.6")
    assert outcome.status == 2
    assert f"{cell!r}, which is not a number. If it is censored" in outcome.messages
    assert f"--read-as {shlex.quote(cell)} '<0.5'" in outcome.messages


@pytest.mark.parametrize("cell", ["ND", "BDL", "<LOD"])
def test_a_limit_that_the_file_lacks_is_asked_for_and_never_made_up(fit, cell):
    outcome = fit(lab_file("Lead", cell))
    assert (outcome.status, outcome.commands) == (2, [])
    assert fit(lab_file("Lead", cell), f"--read-as '{cell}' '<0.5' --strict").estimates == LAB_FIT


@pytest.mark.parametrize("word", ["NA", "Not Reported"])
def test_a_lost_sample_is_left_out_and_counted(fit, word):
    (outcome,) = fit.offered(fit(f"value / <0.5 / {word} / 0.8 / 1.1 / {word} / 2.3"))
    assert outcome.estimates == fit("value / <0.5 / 0.8 / 1.1 / 2.3").estimates
    assert "in 2 row(s), and left them out" in outcome.messages


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        ("value,status / 1, / 2, / 4,", "", "status is ''"),
        ("value / #DIV/0! / 1 / 2", "", "not a number"),
        ("value / NA / 1 / 2", "--left-limit 0.5", "'NA', which is not a number"),
        ('value / 1 / 2 / ""', "--strict", "1 empty row"),
        (" / ".join(["lot,value", *(f"L{i // 2},{i}.5" for i in range(40))]), "--strict", "'lot'"),
    ],
    ids=range(5),
)
def test_what_is_not_guessed(fit, text, options, said):
    outcome = fit(text, options)
    assert outcome.status == 2
    assert said in outcome.messages
