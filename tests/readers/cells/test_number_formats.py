"""A number format may add a mark of censoring, but never changes a number."""

import openpyxl
import pytest
from cli.small_files import DETECTED, LAB_FIT, formatted, is_right
from layouts import saved
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from pytest import approx

from truncens import fit_censored


def formatted_cells(*cells):
    """Returns a workbook of one column, from pairs of a value and its number format."""
    book = openpyxl.Workbook()
    page = book.active
    for row, (value, number_format) in enumerate([("value", "General"), *cells], 1):
        page.cell(row, 1, value).number_format = number_format
    return saved(book)


@pytest.mark.parametrize("number_format", ['"<"0.0', r"\<General", '[<=0.5]0.0" U";0.0'])
def test_a_mark_in_a_number_format(fit, number_format):
    book = openpyxl.Workbook()
    page = book.active
    for row, value in enumerate(["value", 0.5, 0.5, 0.5, *map(float, DETECTED)], 1):
        marked = value == 0.5 or number_format.startswith("[")
        page.cell(row, 1, value).number_format = number_format if marked else '0.0" mg"'
    assert fit(saved(book)).estimates == LAB_FIT


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        ((0.1, '[<0.5]"<0.5";0.0'), "<0.5"),
        ((1500, '[>=1000]">1000";0'), ">1000"),
        ((0.5, '"<"0.0" mg/L"'), "<0.5"),
        (("<0.5 mg/L", "General"), "<0.5"),
        ((0.5, r"\<0.0\ \m\g\/\L"), "<0.5"),
        ((-0.5, "0.0;(0.0)"), "-0.5"),
        ((0.54, '"$"#,##0.0'), "0.54"),
    ],
)
def test_a_workbooks_cell_is_read_as_it_is_shown(fit, cell, shown):
    found = [(x, '0.0" mg/L"') for x in (0.8, 1.1, 2.3)]
    clean = fit_censored([shown, "0.8", "1.1", "2.3"])
    assert fit(formatted_cells(cell, *found), "--strict").estimates == approx(
        (*clean.estimates.values(),)
    )


@pytest.mark.parametrize("number_format", ['0.0"*"', '"n.n."', '"("0.0")"'])
def test_a_shown_mark_that_cannot_be_read_is_refused(fit, number_format):
    outcome = fit(formatted_cells((0.5, number_format), (0.8, "0.0"), (1.1, "0.0"), (2.3, "0.0")))
    assert outcome.status == 2
    assert "row 2" in outcome.messages


@pytest.mark.parametrize(
    "number_format", [*BUILTIN_FORMATS.values(), "# ?/8", "# ??/16", '0.0"5"', '"1"0', "0.00\\ 1"]
)
def test_no_number_format_changes_a_number(fit, number_format):
    outcome = fit(formatted([1.5, 2.25, 3, 3.125, 4.5], number_format))
    if is_date_format(number_format):
        assert outcome.status == 2
    else:
        assert is_right(outcome, (2.875, 1))


def test_a_format_that_shows_a_limit_gives_that_limit(fit):
    typed = fit("value / <0.5 / 0.8 / 1.4 / 2").estimates
    assert is_right(fit(formatted([0.3, 0.8, 1.4, 2], '[<0.5]"<"0.5;General')), typed)
