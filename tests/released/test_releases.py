"""What was written against an earlier release, or stored with it, still works.

Each folder here was written by its release: 0.1.0 is commit d32df53, 0.2.0 is 9857da8, 0.3.0 is
0e20bf3, and 0.4.0 is b30039e. Never regenerate them.
"""

import inspect
import json
import pickle
import re
import shlex
from copy import deepcopy
from pathlib import Path

import numpy as np
import pytest
import yaml
from project import ROOT

import truncens
from truncens.cli import main

RELEASES = [Path(__file__).parent / version for version in ("0.1.0", "0.2.0", "0.3.0", "0.4.0")]


def read(release, name):
    return json.loads((release / f"{name}.json").read_text(encoding="utf-8"))


@pytest.fixture(params=RELEASES, ids=lambda release: release.name)
def release(request):
    return request.param


@pytest.fixture
def interface(release):
    return read(release, "interface")


def assert_holds_all_of(new, old, of_limits=1e-6, rtol=1e-6):
    if isinstance(old, dict):
        for key, value in old.items():
            is_limit = key in ("confidence_intervals", "interval")
            assert_holds_all_of(new[key], value, of_limits, of_limits if is_limit else rtol)
    elif old is None or isinstance(old, str):
        assert new == old
    else:
        np.testing.assert_allclose(
            np.array(new, float), np.array(old, float), rtol=rtol, atol=1e-12
        )


def test_public_names_and_signatures(interface):
    assert set(interface["names"]) <= set(truncens.__all__)
    for name, old in interface["signatures"].items():
        function = truncens
        for part in name.split("."):
            function = getattr(function, part)
        new = list(inspect.signature(function).parameters.values())
        for parameter, (called, kind, default) in zip(new, old, strict=False):
            assert (parameter.name, parameter.kind.name) == (called, kind), name
            assert default in (None, repr(parameter.default)), name
        assert len(new) >= len(old)
        assert all(added.default is not added.empty for added in new[len(old) :]), name


def test_options(interface, capsys):
    for command, options in interface["options"].items():
        with pytest.raises(SystemExit):
            main([*command.split(), "--help"])
        assert set(options) <= set(re.findall(r"--[\w-]+", capsys.readouterr().out))


def test_json_of_the_commands(release, capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    for line, old in read(release, "commands").items():
        assert main([*shlex.split(line)[1:], "--json"]) == 0
        # 0.3.0 sought an adjusted limit only until r* was within 1e-5 of its level.
        of_limits = 1e-5 if "adjusted" in line else 1e-6
        assert_holds_all_of(json.loads(capsys.readouterr().out), old, of_limits)


@pytest.mark.filterwarnings("ignore:these are profile limits")  # of the fit from a summary
@pytest.mark.parametrize(
    "again",
    [
        lambda x: x,
        pytest.param(deepcopy, marks=pytest.mark.slow),
        pytest.param(lambda x: pickle.loads(pickle.dumps(x)), marks=pytest.mark.slow),
    ],
)
def test_pickled_results(release, again):
    stored = again(pickle.loads((release / "results.pickle").read_bytes()))
    for name, old in read(release, "results").items():
        fit = stored[name]
        new = {"estimates": fit.estimates, "wald": fit.confidence_intervals()}
        if "profile" in old:
            new["profile"] = fit.confidence_intervals(0.5, "profile")
        if "adjusted" in old:
            new["adjusted"] = fit.confidence_intervals(0.5, "adjusted")
        assert_holds_all_of(new, old)
        assert fit.model in str(fit)
    assert stored["power"] == pytest.approx(truncens.independence_power(20, 10, 0.5))
    assert stored["order_statistics"].means.mean() == pytest.approx(
        truncens.linear_exponential.mean(1, 1, 0, 1)
    )
    assert stored["law"].median() == truncens.linear_exponential.median(1, 1, 0.1, 0.9)
    assert stored["batch"].mu == pytest.approx(
        truncens.fit_censored([1, 2, 3, 4, 5, 5], ["observed"] * 5 + ["right"]).estimates["mu"]
    )
    assert truncens.fit_selected(stored["summary"], sum_cut=700).n == 50
    assert stored["input_error"].index == 3
    assert isinstance(stored["no_estimate"], truncens.NoEstimateError)
    assert all(function is getattr(truncens, function.__name__) for function in stored["functions"])


def test_pickled_plans_and_groups():
    stored = pickle.loads((Path(__file__).parent / "0.4.0/results.pickle").read_bytes())
    plan = truncens.plan_censored(0, 1, 500, right_limit=0.5, quantiles=[0.1])
    assert stored["plan"].standard_errors == pytest.approx(plan.standard_errors)
    assert "1,000 simulated studies" in str(stored["plan"])
    assert stored["independence_plan"] == pytest.approx(
        truncens.independence_plan(0.8, n=100, rho=0.8)
    )
    assert stored["groups"]["a"].estimates["mu"] == pytest.approx(0.9272, abs=5e-5)
    assert isinstance(stored["groups"]["b"], truncens.NoEstimateError)


def test_targets_and_config_keys(built, interface):
    assert set(interface["rules"]) <= set(re.findall(r"^\w+", built.succeeds("--list-rules"), re.M))
    assert [path for path in interface["outputs"] if not (built / path).is_file()] == []
    schema = yaml.safe_load((ROOT / "workflow/schemas/config.yaml").read_text())
    assert set(schema["required"]) <= set(interface["config"]) <= set(schema["properties"])


def test_columns_keep_their_places(built, interface):
    for path, header in interface["columns"].items():
        assert (built / path).read_text(encoding="utf-8").startswith(header), path


def test_pages_and_every_claim_finding_and_equation_keep_their_addresses(built, release, interface):
    def anchors(page):
        text = (built / f"results/book/{page}.html").read_text(encoding="utf-8")
        return set(re.findall(r'\bid="([^"]+)"', text))

    claims = set((release / "claims.txt").read_text().split())
    equations = {f"{row['paper']}.{row['equation']}" for row in built.rows("equations.csv")}
    assert claims <= built.claims().keys()
    assert claims <= anchors("claims")
    assert set(interface["findings"]) <= anchors("errata")
    assert set(interface["equations"]) <= equations
    assert {name.replace(" ", "-") for name in equations} <= anchors("equations")
    assert [
        page for page in interface["pages"] if not (built / "results/book" / page).is_file()
    ] == []
