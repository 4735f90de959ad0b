"""What a workbook shows otherwise than it stores."""

from cli.small_files import formatted, is_right
from layouts import workbook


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
