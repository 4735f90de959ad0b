"""A label from the user's file stays mere text, in a table or in a plot."""

import csv
from xml.etree import ElementTree

from truncens.cli import main


def test_csv_has_the_numbers_of_the_json_and_no_formula(fit, tmp_path, capsys):
    text = "g,value / =1+1,1 / =1+1,2 / =1+1,4 / b,<2 / b,3 / b,7 / b,8"
    groups = fit(text, "--by g --quantile 0.9").result["groups"]
    main(["fit", "censored", str(tmp_path / "my data"), "--by", "g", "--quantile", "0.9", "--csv"])
    header, *rows = csv.reader(capsys.readouterr().out.splitlines())
    assert header[:7] == ["g", "quantity", "estimate", "lower", "upper", "n", "censored"]
    assert header[7:] == ["method", "level", "side", "cautions"]
    assert [row[0] for row in rows] == ["'=1+1"] * 3 + ["b"] * 3
    last = groups["b"]["quantiles"]["0.9"]
    assert rows[-1][7:] == ["wald", "0.95", "", " ".join(groups["b"]["cautions"])]
    assert rows[-1][1:7] == ["quantile 0.9", *map(str, [last["estimate"], *last["interval"], 4, 1])]


def test_labels_stay_text_in_a_plot(tmp_path):
    (tmp_path / "data.csv").write_text(
        "g,value\n" + "".join(f"$\\x{{<b>$,{x}\n" for x in (1, 2, 4))
    )
    plot = tmp_path / "fit.svg"
    assert (
        main(["fit", "censored", str(tmp_path / "data.csv"), "--by", "g", "--plot", str(plot)]) == 0
    )
    assert "<b>" not in plot.read_text()


def test_a_control_character_leaves_the_svg_valid(fit, tmp_path):
    fit("g,value / a\x01,1 / a\x01,2 / a\x01,4", f"--by g --plot '{tmp_path}/p.svg'")
    assert ElementTree.parse(tmp_path / "p.svg").getroot().tag.endswith("svg")
