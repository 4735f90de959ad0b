"""Solving for the design at which the test of independence has a given power."""

import pytest
from pytest import approx

from truncens import (
    InputError,
    independence_plan,
    independence_power,
)


def test_the_solved_design_is_the_last_that_has_the_power():
    def power(n, k, rho):
        return independence_power(n, k, rho).exact

    k = independence_plan(0.8, n=5000, rho=0.4).k
    assert power(5000, k - 1, 0.4) < 0.8 <= power(5000, k, 0.4)
    n = independence_plan(0.8, k=30, rho=0.75).n
    assert power(n + 1, 30, 0.75) < 0.8 <= power(n, 30, 0.75)
    assert power(20, 10, independence_plan(0.8, n=20, k=10).rho) == approx(0.8, abs=1e-6)
    with pytest.raises(InputError, match="no k reaches"):
        independence_plan(0.8, n=20, rho=0.2)


def test_each_search_uses_the_level_of_the_test():
    def power(n, k, rho):
        return independence_power(n, k, rho, alpha=0.01).exact

    k = independence_plan(0.8, n=100, rho=0.8, alpha=0.01).k
    assert power(100, k - 1, 0.8) < 0.8 <= power(100, k, 0.8)
    n = independence_plan(0.8, k=30, rho=0.75, alpha=0.01).n
    assert power(n + 1, 30, 0.75) < 0.8 <= power(n, 30, 0.75)
    assert power(20, 10, independence_plan(0.8, 20, 10, alpha=0.01).rho) == approx(0.8, abs=1e-6)


def test_a_search_that_meets_its_cap_says_so():
    with pytest.raises(InputError, match="every n up to 1,000,000,000,000, where the search stops"):
        independence_plan(0.8, k=50, rho=0.95)
    with pytest.raises(InputError, match="no k up to 100,000, where the search stops"):
        independence_plan(0.8, n=1_000_000, rho=0.01)
