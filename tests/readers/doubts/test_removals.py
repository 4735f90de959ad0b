"""Progressive censoring, as papers print it: failures, and the survivors removed at each."""

import pytest
from cli.small_files import near
from pytest import approx

from truncens import fit_censored

TIMES = [14, 23, 31, 38, 52, 67, 85, 110]
SCHEME = [0, 0, 3, 0, 3, 0, 0, 5]
SCHEME_FIT = near(4.5523, 0.9612)


def table(header, removed):
    return " / ".join([header, *(f"{t},{r}" for t, r in zip(TIMES, removed, strict=True))])


def library_fit(*arguments, **options):
    return approx(tuple(fit_censored(*arguments, log=True, **options).estimates.values()))


@pytest.mark.parametrize("heading", ["removed", "R", "R_i", "No. withdrawn", "n.censored"])
def test_unused_removals_earn_a_warning_and_a_true_command(fit, heading):
    text = table(f"time,{heading}", [2] * 8)
    outcome = fit(text, "--log --value-column time --strict")
    assert outcome.status == 2
    assert "progressive censoring" in outcome.messages
    assert fit.answers(outcome) == [near(4.5007, 0.8627)]


@pytest.mark.parametrize("none", [0, "", "-"])
@pytest.mark.parametrize("header", ["X,R", "time,removed"])
def test_the_first_command_for_a_papers_table_is_true(fit, header, none):
    outcome = fit(table(header, [r or none for r in SCHEME]), "--log")
    assert fit.answers(outcome)[0] == SCHEME_FIT
    assert "--decimal" not in outcome.messages


def test_removals_under_an_unfamiliar_heading_are_among_the_commands(fit):
    assert SCHEME_FIT in fit.answers(fit(table("value,m", SCHEME), "--log"))


def test_zeros_and_ones_may_be_removals_or_flags(fit):
    removed = [0, 1, 0, 0, 1, 0, 0, 1]
    answers = fit.answers(fit(table("value,removed", removed), "--log"))
    assert library_fit(TIMES, removed=removed) in answers
    assert library_fit(TIMES, ["right" if r else "observed" for r in removed]) in answers


def test_a_life_table_needs_its_failures_too(fit):
    text = "time,failed,removed / 100,2,0 / 200,0,3 / 300,1,2 / 400,3,6"
    right = library_fit([100, 200, 300, 400], counts=[2, 0, 1, 3], removed=[0, 3, 2, 6])
    assert fit.answers(fit(text, "--log"))[0] == right


def test_a_truncated_sample_and_groups_take_removals(fit):
    options = "--log --removed-column R --strict"
    outcome = fit(table("value,R", SCHEME), f"{options} --lower 10", "truncated")
    assert outcome.estimates == library_fit(TIMES, removed=SCHEME, truncation=(10, None))
    grouped = fit(table("value,R,rig", [f"{r},a" for r in SCHEME]), f"{options} --by rig")
    assert tuple(grouped.result["groups"]["a"]["estimates"].values()) == SCHEME_FIT


@pytest.mark.parametrize("cell", ["-1", "1.5", "NA", "two"])
def test_a_bad_number_of_removals_is_refused_at_its_row(fit, cell):
    outcome = fit(table("value,R", [0, cell, *SCHEME[2:]]), "--removed-column R")
    assert outcome.status == 2
    assert "row 3" in outcome.messages


@pytest.mark.parametrize(
    "text",
    [
        table("value,batch", [2] * 8),
        table("value,removed", [0] * 8),
        table("value,mass removed", [12, 40, 33, 18, 25, 61, 47, 29]),
        "value,R / 5.1,1 / 3.2,2 / 4.4,3 / 6.3,4 / 2.9,1 / 4.8,2 / 5.6,3 / 3.7,4",
        "value,removed / 120,0 / 190,0 / 260,0 / >400,1",
    ],
)
def test_other_columns_are_not_taken_for_removals(fit, text):
    assert fit(text, "--strict").status == 0


@pytest.mark.parametrize("cell", ["NA", "2*", "two"])
def test_one_stray_cell_does_not_hide_the_removals(fit, cell):
    (warning,) = fit(table("value,Units removed from test", [cell, *[2] * 7])).warnings
    assert "progressive censoring" in warning
