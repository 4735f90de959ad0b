"""Plans against the replication's tables, a quadrature of the score, and simulation."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats

from truncens import (
    DataWarning,
    InputError,
    plan_censored,
    plan_truncated,
)

N, norm = 10**9, stats.norm


def factors(plan):
    return (plan.n * plan.covariance)[[0, 0, 1], [0, 1, 1]]


def test_every_row_of_lifseys_table(built):
    for row in built.rows("lifsey/table_i.csv"):
        plan = plan_truncated(0, 1, N, lower=float(row["xi1"]), upper=float(row["xi2"]))
        right = [float(row[name]) for name in ("mu11", "mu12", "mu22")]
        assert factors(plan) == approx(right, rel=5e-7, abs=1e-9), row


def test_every_cell_of_the_corrected_appendix(built):
    claims = built.claims()  # which keep more digits than the table
    for row in built.rows("iyer_singh/appendix_corrected.csv"):
        stage, end = norm.ppf([float(row["p_1"]), float(row["p_t"])])
        plan = plan_censored(0, 1, N, right_limit=end, withdraw=[(stage, float(row["withdrawn"]))])
        cell = "iyer_singh.appendix.{p_t}_{p_1}_{withdrawn}".format(**row)
        right = [float(claims[f"{cell}.sigma{ij}"]["best"]) for ij in (11, 12, 22)]
        assert factors(plan) == approx(right, rel=5e-7), row


def test_a_quadrature_of_the_score():
    left, first, second, end = -1.2, -0.5, 0.3, 1.1
    kept = [1, 1 - 0.2 / norm.sf(first)]
    kept.append(kept[1] - 0.1 / norm.sf(second))

    def square(*score):
        return np.outer(score, score)

    information = norm.cdf(left) * square(1, left) * (norm.pdf(left) / norm.cdf(left)) ** 2
    for share, a, b in zip(kept, (left, first, second), (first, second, end), strict=True):
        information += (
            share * integrate.quad_vec(lambda z: square(z, z * z - 1) * norm.pdf(z), a, b)[0]
        )
    for share, z in ((0.2, first), (0.1, second), (kept[2] * norm.sf(end), end)):
        information += share * square(1, z) * (norm.pdf(z) / norm.sf(z)) ** 2
    at = lambda z: math.exp(5 + 2 * z)  # noqa: E731
    stages = [(at(second), 0.1), (at(first), 0.2)]
    plan = plan_censored(
        5,
        2,
        500,
        log=True,
        left_limit=at(left),
        right_limit=at(end),
        withdraw=stages,
        quantiles=[0.1],
    )
    assert plan.covariance == approx(4 * np.linalg.inv(information) / 500, rel=1e-9)
    slopes = np.array([1, norm.ppf(0.1)])
    assert plan.quantiles[0.1] == approx(
        {"estimate": at(slopes[1]), "standard_error": math.sqrt(slopes @ plan.covariance @ slopes)}
    )
    assert sum(plan.expected.values()) == approx(500)


@pytest.mark.parametrize(
    ("plan", "design"),
    [
        (plan_censored, {"left_limit": -1, "right_limit": 0.8, "withdraw": [(0, 0.2)]}),
        (plan_censored, {"stop_after": 400, "withdraw": [(-1, 0.3)]}),
        (plan_truncated, {"lower": -1.5, "upper": 2.5}),
    ],
)
def test_simulation_agrees_with_the_plan(plan, design):
    found = plan(0, 1, 1000, quantiles=[0.1], simulate=2000, **design)
    planned = found.standard_errors | {0.1: found.quantiles[0.1]["standard_error"]}
    for name, error in found.simulation["monte_carlo_errors"].items():
        assert found.simulation["standard_errors"][name] == approx(planned[name], abs=3.3 * error)
    assert found.simulation["no_estimate"] == 0


def test_a_small_study_is_warned_of_and_often_has_no_estimate():
    with pytest.warns(DataWarning, match="too small"):
        plan = plan_censored(0, 1, 5, right_limit=-1, simulate=4000)
    assert plan.simulation["no_estimate"] == approx(norm.sf(-1) ** 5, abs=0.03)


@pytest.mark.parametrize("design", [{"right_limit": 0}, {"stop_after": 100}])
@pytest.mark.parametrize("quantity", ["mu", 0.1])
def test_the_n_that_is_found_is_the_least(design, quantity):
    def error(plan):
        return plan.standard_errors.get(quantity) or plan.quantiles[quantity]["standard_error"]

    goal = 0.09 if quantity == "mu" else 0.1
    plan = plan_censored(0, 1, standard_error=(quantity, goal), **design)
    assert error(plan) <= goal < error(plan_censored(0, 1, plan.n - 1, quantiles=[0.1], **design))


@pytest.mark.parametrize(
    ("design", "cause"),
    [
        ({"n": 50, "withdraw": [(1, 0.2)]}, "only 0.1587"),
        ({"n": 50, "withdraw": [(1, 0.1)], "right_limit": 0}, "in that order"),
        ({"n": 50, "withdraw": [(1, 0.1)], "stop_after": 10}, "before its last withdrawal"),
        ({"n": 50, "withdraw": [(-1, 0.6)], "stop_after": 40}, "too few units"),
        ({"n": 50, "stop_after": 51}, "cannot stop after"),
        ({"n": 50, "right_limit": -50}, "so little"),
        ({"standard_error": ("sigma", 0.01), "stop_after": 20}, "no n up to"),
        ({"n": 50, "log": True, "right_limit": 0}, "above 0"),
        ({}, "either n"),
    ],
)
def test_a_design_that_cannot_happen_names_its_cause(design, cause):
    with pytest.raises(InputError, match=cause):
        plan_censored(0, 1, **design)


def test_simulated_errors_are_in_the_units_of_the_parent():
    standard = plan_censored(0, 1, 200, right_limit=1, quantiles=0.1, simulate=100).simulation
    scaled = plan_censored(50, 7, 200, right_limit=57, quantiles=0.1, simulate=100).simulation
    for key in ("standard_errors", "monte_carlo_errors"):
        assert scaled[key] == approx({name: 7 * error for name, error in standard[key].items()})


def test_a_batch_with_no_estimate_is_counted_and_the_warning_reports_the_simulation():
    with pytest.warns(DataWarning, match=r"2\d\.\d% of 10,001 simulated studies") as caught:
        plan = plan_censored(0, 1, 20, right_limit=-1.5, simulate=10001, seed=4)
    assert plan.simulation["no_estimate"] == approx(norm.sf(-1.5) ** 20, abs=0.015)
    assert "simulate it" not in str(caught[0].message)
    with pytest.warns(DataWarning, match="100.0% of 5 simulated"):
        assert "last column" not in str(plan_censored(0, 1, 5, right_limit=-4, simulate=5))


@pytest.mark.filterwarnings("ignore:this study is too small")
def test_a_narrow_window_keeps_its_digits():
    plan = plan_truncated(0, 1, 100, lower=1.816, upper=1.8173)
    assert plan.standard_errors["mu"] == approx(2_884_369, abs=1)


@pytest.mark.parametrize("one", [0.1, np.float64(0.1), np.array(0.1), np.array([0.1])])
def test_one_quantile_needs_no_list(one):
    for plan in (plan_censored, plan_truncated):
        assert plan(0, 1, 99, quantiles=one).quantiles == plan(0, 1, 99, quantiles=[0.1]).quantiles


def test_one_withdrawal_needs_no_list():
    listed = plan_censored(0, 1, 99, withdraw=[(0, 0.2)])
    assert plan_censored(0, 1, 99, withdraw=(0, 0.2)).expected == listed.expected


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"mu": 1000, "sigma": 200, "log": True, "quantiles": 0.1}, "natural logarithms"),
        ({"sigma": 2000, "log": True, "quantiles": 0.9}, "natural logarithms"),
        ({"quantiles": "mu"}, "a quantile must be a number"),
        ({"sigma": 1e-160}, "at least 1e-50"),
        ({"withdraw": [(-math.inf, 0.5)]}, "a withdrawal's time"),
        ({"withdraw": 0.5}, "pairs"),
        ({"n": None, "standard_error": 0.1}, "a quantity and a number"),
        ({"n": None, "standard_error": ("mean", 0.1)}, "other than mu or sigma"),
    ],
)
def test_a_bad_argument_names_its_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        plan_censored(**{"mu": 0, "sigma": 1, "n": 100} | arguments)


def test_a_notebook_shows_a_table_with_its_text_escaped():
    plan = plan_censored(0, 1, 100, log=True, quantiles=0.1)
    page = replace(plan, standard_errors={"<b>": 0.25})._repr_html_()
    assert "<tr><td>&lt;b&gt; of logs</td><td>0.25</td>" in page
    assert page.count("<tr>") == 3
    assert "n = 100 units" in page
