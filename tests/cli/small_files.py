"""Small files that the tests of the command and of the readers share, and their right fits.

In a file's text, " / " ends a row. The right fits are those of R's survreg.
"""

import openpyxl
from layouts import saved, workbook
from pytest import approx

# Five concentrations, and three below a limit of 0.5.
DETECTED = ["0.8", "1.1", "1.6", "2.3", "0.9"]
LAB_FIT = approx((0.801434, 0.871089), rel=2e-6)

# Five failures, and three units still running at 400.
FAILURE_TIMES = ["120", "190", "260", "310", "400"]
LIFE_FIT = approx((348.7198, 150.5179), rel=2e-6)

# Rows to follow a header. TRUE flags a non-detect, and its limit lies above some detected values.
ARSENIC = " / 2,TRUE / 2,TRUE / 1,TRUE / 0.5,FALSE / 0.7,FALSE / 0.9,FALSE / 1.4,FALSE / 2.8,FALSE"
# The four non-detects show half their limit.
HALVED = "value,bdl,LOD" + " / 0.5,1,1" * 4 + " / 1.1,0,1 / 1.3,0,1 / 1.8,0,1 / 2.6,0,1"

# One table, as plain text and as the rows of a sheet.
CLEAN = "value,status,count\n1.5,observed,1\n-2.25,left,3\n1200.5,right,2\n"
ROWS = [
    ["Value", "Status", "Count"],
    [1.5, "observed", 1],
    ["-2.25", "LEFT", 3],
    [],
    [1200.5, "right", 2],
]


def lab_file(header, below, detected="{}"):
    """Returns the sample of LAB_FIT, given a non-detect's row and a template for the others."""
    return " / ".join([header, *[below] * 3, *map(detected.format, DETECTED)])


def life_file(header, failed, running):
    """Returns the sample of LIFE_FIT, given a template for the failures and a survivor's row."""
    return " / ".join([header, *map(failed.format, FAILURE_TIMES), *[running] * 3])


def workbook_of_sheets(*sheets):
    """Returns a workbook with an empty sheet, and then sheets S0, S1 and so on with these rows."""
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"S{number}")
        for row in rows:
            sheet.append(row)
    return saved(book)


def formatted(values, number_format):
    """Returns a workbook of one column, in which every number has this format."""

    def change(sheet):
        for cell in sheet["A"][1:]:
            cell.number_format = number_format if not isinstance(cell.value, str) else "General"

    return workbook([["value"], *([value] for value in values)], change)


def near(mu, sigma):
    return approx((mu, sigma), abs=6e-5)


def is_right(outcome, right):
    return outcome.status == 0 and outcome.estimates == approx(right, abs=2e-4)
