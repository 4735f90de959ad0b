"""Plans against the replication's tables, a quadrature of the score, and simulation."""

import math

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
