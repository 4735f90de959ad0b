import json
import runpy
import shlex

import numpy as np
import pytest
import yaml
from project import ROOT

from truncens import fit_censored, fit_concomitant, fit_selected, fit_truncated
from truncens.cli import main

COMMANDS = {
    name: shlex.split(line)[1:]
    for name, line in yaml.safe_load((ROOT / "examples/commands.yaml").read_text()).items()
}
FITS = {
    "truncated": lambda d: fit_truncated(d["value"], 24.5, 25.5),
    "censored": lambda d: fit_censored(d["value"], d["status"], d["count"]),
    "selected": lambda d: fit_selected(np.column_stack([d["x1"], d["x2"], d["x3"]]), cuts=(40, 40)),
    "concomitant": lambda d: fit_concomitant(d["y"], d["x"], 60),
}


@pytest.fixture(autouse=True)
def _in_the_project(monkeypatch):
    monkeypatch.chdir(ROOT)


def as_json(name, capsys):
    assert main([*COMMANDS[name], "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("name", COMMANDS)
def test_each_chapter_example_runs(name, capsys):
    assert main(COMMANDS[name]) == 0
    assert ("parent population" in capsys.readouterr().out) == (name in FITS)
    runpy.run_path(f"examples/{name}.py")
    assert any(character.isdigit() for character in capsys.readouterr().out)


@pytest.mark.parametrize("name", FITS)
def test_json_equals_the_library_on_the_file_as_numpy_reads_it(name, capsys):
    data = np.genfromtxt(COMMANDS[name][2], delimiter=",", names=True, dtype=None, encoding="utf-8")
    fit, result = FITS[name](data), as_json(name, capsys)
    assert (result["estimates"], result["standard_errors"]) == (fit.estimates, fit.standard_errors)


def test_json_intervals_follow_the_options(capsys):
    data = np.genfromtxt(COMMANDS["truncated"][2], names=True)
    assert main([*COMMANDS["truncated"], "--json", "--level", "0.8", "--interval", "profile"]) == 0
    wanted = FITS["truncated"](data).confidence_intervals(0.8, "profile")
    shown = json.loads(capsys.readouterr().out)["confidence_intervals"]
    assert shown == {name: list(ends) for name, ends in wanted.items()}


def test_labels_stay_text_in_a_plot(tmp_path):
    (tmp_path / "data.csv").write_text(
        "g,value\n" + "".join(f"$\\x{{<b>$,{x}\n" for x in (1, 2, 4))
    )
    plot = tmp_path / "fit.svg"
    assert (
        main(["fit", "censored", str(tmp_path / "data.csv"), "--by", "g", "--plot", str(plot)]) == 0
    )
    assert "<b>" not in plot.read_text()


def test_json_keys_of_the_other_commands(capsys):
    assert list(as_json("power", capsys)) == ["exact", "one_moment", "two_moment"]
    result = as_json("order_stats", capsys)
    assert list(result) == ["means", "covariance", "percentage_points"]
    assert result["means"] == sorted(result["means"])


@pytest.mark.parametrize("name", FITS)
def test_plot(name, tmp_path):
    assert main([*COMMANDS[name], "--plot", str(tmp_path / "fit.png")]) == 0
    assert [path.read_bytes()[:4] for path in tmp_path.iterdir()] == [b"\x89PNG"]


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
    file, plot = tmp_path / "data.csv", tmp_path / "old.png"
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


def test_negative_limits_in_any_notation(capsys):
    assert main([*COMMANDS["truncated"][:3], "--lower", "-1e9", "--upper", "inf"]) == 0
    assert "(-1000000000, inf)" in capsys.readouterr().out
