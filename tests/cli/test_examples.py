"""The commands of the book's examples run, and agree with the library."""

import json
import runpy
import shlex

import numpy as np
import pytest
import yaml
from project import ROOT

from truncens import fit_censored, fit_concomitant, fit_selected, fit_truncated
from truncens.cli import main

EXAMPLES = {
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
    assert main([*EXAMPLES[name], "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_chapter_example_runs(name, capsys):
    assert main(EXAMPLES[name]) == 0
    assert ("parent population" in capsys.readouterr().out) == (name in FITS)
    runpy.run_path(f"examples/{name}.py")
    assert any(character.isdigit() for character in capsys.readouterr().out)


@pytest.mark.parametrize("name", FITS)
def test_json_equals_the_library_on_the_file_as_numpy_reads_it(name, capsys):
    data = np.genfromtxt(EXAMPLES[name][2], delimiter=",", names=True, dtype=None, encoding="utf-8")
    fit = FITS[name](data)
    result = as_json(name, capsys)
    assert (result["estimates"], result["standard_errors"]) == (fit.estimates, fit.standard_errors)


def test_json_intervals_follow_the_options(capsys):
    data = np.genfromtxt(EXAMPLES["truncated"][2], names=True)
    assert main([*EXAMPLES["truncated"], "--json", "--level", "0.8", "--interval", "profile"]) == 0
    wanted = FITS["truncated"](data).confidence_intervals(0.8, "profile")
    shown = json.loads(capsys.readouterr().out)["confidence_intervals"]
    assert shown == {name: list(ends) for name, ends in wanted.items()}


def test_json_keys_of_the_other_commands(capsys):
    assert list(as_json("power", capsys)) == ["exact", "one_moment", "two_moment"]
    result = as_json("order_stats", capsys)
    assert list(result) == ["means", "covariance", "percentage_points"]
    assert result["means"] == sorted(result["means"])


@pytest.mark.parametrize("name", FITS)
def test_plot(name, tmp_path):
    assert main([*EXAMPLES[name], "--plot", str(tmp_path / "fit.png")]) == 0
    assert [path.read_bytes()[:4] for path in tmp_path.iterdir()] == [b"\x89PNG"]


def test_negative_limits_in_any_notation(capsys):
    assert main([*EXAMPLES["truncated"][:3], "--lower", "-1e9", "--upper", "inf"]) == 0
    assert "(-1000000000, inf)" in capsys.readouterr().out
