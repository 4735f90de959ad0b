"""Bad input ends the command with status 2 and one message, and changes no file."""

import pytest

from truncens.cli import main


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Title\nvalue\n0.5\n0.7\n1.5\n", "data.csv, row 5: the value 1.5 lies outside"),
        ("0.02\n0.05\n0.1\n0.5\n0.9\n0.95\n0.98\n", "data.csv: no finite estimate exists"),
        ("value\n", "data.csv: there are no rows of data"),
        (None, "data.csv: cannot be read"),
    ],
)
def test_bad_input_exits_2_with_one_message_and_keeps_the_old_plot(text, message, tmp_path, capsys):
    file = tmp_path / "data.csv"
    plot = tmp_path / "old.png"
    plot.write_text("old")
    if text:
        file.write_text(text)
    assert (
        main(["fit", "truncated", str(file), "--lower", "0", "--upper", "1", "--plot", str(plot)])
        == 2
    )
    out, err = capsys.readouterr()
    assert (out, err.count("\n"), plot.read_text()) == ("", 1, "old")
    assert message in err
