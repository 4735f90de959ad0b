"""Units and thousands separators, which could put a value out by a power of ten."""

import pytest

from truncens.cli import main


def test_a_column_has_one_unit(fit):
    same = fit("value / <0.5 / 0.8 / 1.1 / 2.3").estimates
    assert fit("value / <0.5 mg/L / 0.8 mg/L / 1.1mg/l / 2.3 mg/L", "--strict").estimates == same
    assert "the units" in fit("value / <0.5 mg/L / 800 ug/L / 1.1 mg/L / 2.3 mg/L").messages


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("lower,upper\n1 mm,2 cm\n2 mm,3 cm\n4 mm,5 cm\n", "different units"),
        ("value;status\n1.234;observed\n2.345;observed\n3.456;right\n", "thousands separator"),
    ],
)
def test_what_could_be_off_by_a_power_of_ten_is_refused(tmp_path, capsys, text, cause):
    (tmp_path / "a.csv").write_text(text)
    assert main(["fit", "censored", str(tmp_path / "a.csv")]) == 2
    assert cause in capsys.readouterr().err
