"""Advice accounts for the whole file. TRUNCENS_FILES=2000 runs the generated test in full."""

import os
from collections import Counter
from itertools import islice

import pytest
from layouts import generated, workbook
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format


def is_right(outcome, right):
    return outcome.status == 0 and outcome.estimates == pytest.approx(right, abs=2e-4)


def reaches(fit, outcome, right):
    return is_right(outcome, right) or any(
        is_right(o, right) for o in islice(fit.offered(outcome), 2)
    )


@pytest.mark.slow
def test_generated_files_get_the_right_fit_or_a_right_command(fit):
    files, missed, ways = int(os.environ.get("TRUNCENS_FILES", 150)), [], Counter()
    for seed in range(files):
        file = generated(seed)
        outcome = fit(file.contents, "--log")
        is_silent = outcome.status == 0 and not outcome.warnings
        assert is_right(outcome, file.right) or not is_silent, (seed, file.columns)
        if not reaches(fit, outcome, file.right):
            missed.append((seed, file.layout, list(file.columns)))
        ways["right" if is_right(outcome, file.right) else "advised", is_silent] += 1
    print(ways, len(missed), *missed, sep="\n")
    assert len(missed) <= 0.05 * files


HALVED = "value,bdl,LOD" + " / 0.5,1,1" * 4 + " / 1.1,0,1 / 1.3,0,1 / 1.8,0,1 / 2.6,0,1"


@pytest.mark.parametrize(
    ("text", "right"),
    [
        (HALVED, (0.01073, 0.57359)),
        (
            "value,under_LOQ / 2,1 / 2,1 / 1,1 / 0.5,0 / 0.7,0 / 0.9,0 / 1.4,0 / 2.8,0",
            (-0.08107, 0.57731),
        ),
        (
            "Start,End,Frequency / *,100,3 / 100,200,5 / 200,300,6 / 300,400,4 / 400,*,16",
            (5.92793, 0.94953),
        ),
        (
            "Number in State,Last Inspected,State F or S,State End Time / 2,0,F,100 / 3,100,F,200"
            " / 4,200,F,300 / 10,400,S,400",
            (6.03041, 1.19103),
        ),
        ("lower,upper / NA,1 / NA,1 / 1.2,1.2 / 1.9,1.9 / 3,3 / NA,NA", (0.20502, 0.64755)),
        *(
            (f"value / <1 / {cell} / 2 / 4 / 7", (0.83535, 0.83290))
            for cell in ("[1-3]", "1 to 3", "1–3")
        ),
    ],
)
def test_the_fit_or_the_first_command_is_right(fit, text, right):
    outcome = fit(text, "--log")
    assert is_right(outcome, right) or is_right(next(fit.offered(outcome)), right)


def test_no_command_lets_half_the_limit_pass_for_the_limit(fit):
    for outcome in fit.offered(fit(HALVED, "--log --strict")):
        assert is_right(outcome, (0.01073, 0.57359))


def test_a_censored_row_with_no_limit_keeps_its_value_and_earns_a_warning(fit):
    options = "--log --status-column bdl --status-codes 0=observed,1=left --limit-column LOD"
    assert not fit(HALVED, options).warnings
    outcome = fit(HALVED.replace("0.5,1,1", "1,1,", 1), options)
    assert is_right(outcome, (0.01073, 0.57359)) and "row(s) 2 have no limit" in outcome.messages


def test_a_truncated_fit_reads_classes(fit):
    classes = "lower,upper,count / 1,2,3 / 2,3,9 / 3,4,8 / 4,5,2"
    assert is_right(fit(classes, "--lower 1 --upper 5 --strict", "truncated"), (2.89512, 0.84858))


def test_values_that_pile_on_a_cut_move_it_by_half_a_step(fit):
    scores = "x1,x2 / 11,2 / 11,3 / 11,4 / 12,3 / 12,4 / 12,2 / 13,3 / 13,5 / 14,4 / 15,5"
    (moved,) = fit.offered(fit(scores, "--cuts 11", "selected"))
    assert moved.estimates[-1] == pytest.approx(0.730, abs=5e-4) and not moved.warnings
    values = "value,count / 1.0,3 / 1.2,9 / 1.4,12 / 1.6,8 / 1.8,2"
    (command,) = fit(values, "--lower 1 --upper=1.8", "truncated").commands[:1]
    assert command.endswith("--json --lower 0.9 --upper 1.9")


def formatted(values, number_format):
    def change(sheet):
        for cell in sheet["A"][1:]:
            cell.number_format = number_format if not isinstance(cell.value, str) else "General"

    return workbook([["value"], *([value] for value in values)], change)


@pytest.mark.parametrize(
    "number_format", [*BUILTIN_FORMATS.values(), "# ?/8", "# ??/16", '0.0"5"', '"1"0', "0.00\\ 1"]
)
def test_no_number_format_changes_a_number(fit, number_format):
    outcome = fit(formatted([1.5, 2.25, 3, 3.125, 4.5], number_format))
    assert outcome.status == 2 if is_date_format(number_format) else is_right(outcome, (2.875, 1))


def test_a_format_that_shows_a_limit_gives_that_limit(fit):
    typed = fit("value / <0.5 / 0.8 / 1.4 / 2").estimates
    assert is_right(fit(formatted([0.3, 0.8, 1.4, 2], '[<0.5]"<"0.5;General')), typed)


def test_percentages_beside_a_typed_limit(fit):
    outcome = fit(formatted(["<2", 0.031, 0.045, 0.026, 0.052], "0.0%"))
    assert "scales differ" in outcome.messages
    assert is_right(next(fit.offered(outcome)), (3.32451, 1.43689))


def test_merged_cells_and_hidden_rows(fit):
    def change(sheet):
        sheet.merge_cells("B2:B4")
        sheet.row_dimensions[6].hidden = True

    rows = [["value", "status"], [1, "left"], [1, ""], [1, ""]]
    outcome = fit(workbook(rows + [[x, "observed"] for x in (1.4, 2.2, 3.1)], change))
    assert is_right(outcome, (1.08058, 1.37984))
    assert outcome.warnings[0].startswith("row(s) 6 are hidden")
    ends = workbook(
        [["lower", "upper"], [1, 2], [3], [2, 4], [4, 5]], lambda s: s.merge_cells("A3:B3")
    )
    assert "merged across" in fit(ends).messages
