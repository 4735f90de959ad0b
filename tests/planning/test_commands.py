"""The commands that plan a study."""

import json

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
