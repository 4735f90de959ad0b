"""The table of the failures that a study needs."""

import numpy as np
import pytest
from scipy import stats

from truncens import independence_plan
from truncens.replication.papers.harrell_sen.planning import failures_needed


def plan(power, n, rho):
    (row,) = failures_needed({"power": [power], "n": [n], "rho": [rho]}, alpha=0.05)
    return row


def assert_simulation_agrees(power, n, k, rho):
    """Sort whole samples, and apply the usual t test to the correlation of the first k pairs."""
    rng = np.random.default_rng(0)
    size = 40_000
    y = np.sort(rng.standard_normal((size, n)))[:, :k]
    x = rho * y + np.sqrt(1 - rho**2) * rng.standard_normal((size, k))
    simulated = np.mean(stats.pearsonr(x, y, axis=1).pvalue < 0.05)
    assert simulated == pytest.approx(power, abs=4 * np.sqrt(power * (1 - power) / size))


@pytest.mark.parametrize(("n", "rho"), [(20, 0.7), (50, 0.9)])
def test_k_failures_reach_the_power_and_one_fewer_do_not(n, rho):
    row = plan(0.8, n, rho)
    assert row["with_one_fewer"] < 0.8 <= row["exact"]
    assert_simulation_agrees(row["exact"], n, row["k"], rho)
    assert_simulation_agrees(row["with_one_fewer"], n, row["k"] - 1, rho)


@pytest.mark.parametrize(("power", "n", "rho"), [(0.9, 1000, 0.9), (0.8, 100, 0.3), (0.1, 4, 0.99)])
def test_the_librarys_bisection_finds_the_same_k(power, n, rho):
    assert plan(power, n, rho)["k"] == independence_plan(power, n=n, rho=rho).k


def test_a_power_out_of_reach_gives_that_of_the_complete_sample():
    row = plan(0.8, 20, 0.5)
    assert row["k"] == ""
    assert_simulation_agrees(row["exact"], 20, 20, 0.5)
