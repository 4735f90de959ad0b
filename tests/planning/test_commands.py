"""The commands that plan a study."""

import json
import re
from itertools import product

import pytest
from pytest import approx

from truncens import (
    independence_plan,
)
from truncens.cli import main


def test_the_commands(capsys):
    def run(command):
        assert main([*command.split(), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    plan = run("plan censored --mu 10 --sigma 2 --standard-error mu 0.2 --quantile .50")
    assert (plan["n"], plan["quantiles"]) == (
        100,
        {".50": approx({"estimate": 10, "standard_error": 0.2})},
    )
    assert run("plan truncated --mu 0 --sigma 1 --n 8 --lower 0 --simulate 50")["warnings"]
    assert run("power --power 0.8 --n 100 --rho 0.8")["k"] == independence_plan(0.8, 100, rho=0.8).k
    assert main(["power", "--n", "20", "--k", "10"]) == 2


def test_a_goal_in_the_datas_units_gets_the_command_that_was_meant(capsys):
    command = "plan censored --log --mu 13.16 --sigma 1.506 --right-limit 100000 --json"
    assert main([*command.split(), "--standard-error", "0.05", "10000"]) == 0
    said = capsys.readouterr().err
    assert "read as that of a logarithm" in said
    assert main(re.search(r"(?m)^ +truncens (.*)", said)[1].split()) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["n"] == 135
    assert "logarithm" not in err


EXTREMES = ["0", "-1", "inf", "-inf", "nan", "1e-320", "1e-49", "1e49", "-1e49", "1e308", "9" * 30]
EXTREMES += ["0.9999999999999999", "37", "-37"]
PARENT = "--mu 1 --sigma 2 --quantile 0.1"


@pytest.mark.parametrize(
    "command",
    [
        *(
            f"plan {design} {PARENT} {log}"
            for log in ("", "--log")
            for design in (
                "censored --n 30 --left-limit 0.5 --right-limit 4 --withdraw 1 0.1 --simulate 3",
                "censored --standard-error 0.2 0.5 --right-limit 4",
                "censored --standard-error mu 0.6 --stop-after 20",
                "truncated --n 30 --lower 0.5 --upper 9 --simulate 3 --seed 1",
                "truncated --standard-error sigma 0.5 --lower 0.5",
            )
        ),
        "power --n 20 --k 10 --rho 0.5 --alpha 0.05",
        "power --power 0.8 --n 20 --k 10 --alpha 0.05",
        "power --power 0.8 --n 20 --rho 0.9",
        "power --power 0.8 --k 10 --rho 0.9",
    ],
)
def test_an_extreme_value_of_any_option_gets_an_answer_or_a_refusal(command, capsys):
    words = command.split()
    places = [index for index, word in enumerate(words) if word[0].isdigit()]
    for place, extreme in product(places, EXTREMES):
        changed = [*words[:place], extreme, *words[place + 1 :]]
        try:
            status = main([*changed, "--json"])  # which can hold no NaN or infinity
        except SystemExit as refusal:  # by argparse
            status = refusal.code
        out = capsys.readouterr().out
        assert status in (0, 2), changed
        if status == 0 and words[0] == "plan":
            plan = json.loads(out)
            assert sum(plan["expected"].values()) == approx(plan["n"]), changed
            assert min(plan["standard_errors"].values()) > 0, changed
