"""A workbook's sheets and formulas."""

import io
import zipfile

import openpyxl
from cli.small_files import FAILURE_TIMES, LIFE_FIT, ROWS, workbook_of_sheets
from layouts import saved


def test_a_sheet_of_words_is_passed_over_with_a_note(read):
    table = read(workbook_of_sheets([["About this survey"], ["Made in 2020"]], ROWS))
    assert table.columns["count"].tolist() == [1, 3, 2]
    assert "ignored the sheets without numbers: S0" in table.notes


def test_a_formula_that_gave_an_empty_text_is_an_open_end(fit):
    book = openpyxl.Workbook()
    for row in [
        ["lower", "upper"],
        *([float(x)] * 2 for x in FAILURE_TIMES),
        *[[400, '=IF(1,"",2)']] * 3,
    ]:
        book.active.append(row)
    assert "formula" in fit(saved(book)).messages
    # Mark each formula as one whose stored result is a text, as Excel would.
    mended = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(saved(book))) as old, zipfile.ZipFile(mended, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'"><f>', b'" t="str"><f>'))
    assert fit(mended.getvalue()).estimates == LIFE_FIT
