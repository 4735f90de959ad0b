import numpy as np
import pytest
from scipy import integrate, special, stats

from truncens import InputError, independence_power


@pytest.mark.parametrize(
    ("k", "rho", "alpha"), [(4, 0.9, 0.05), (10, 0.5, 0.05), (30, -0.8, 1e-6), (500, 0.1, 0.01)]
)
def test_without_censoring_against_a_chi_square_mixture(k, rho, alpha):
    critical, zeta = stats.f.isf(alpha, 1, k - 2), rho**2 / (1 - rho**2)
    accepted = integrate.quad(
        lambda p: special.ncfdtr(1, k - 2, zeta * stats.chi2.ppf(p, k - 1), critical), 0, 1
    )[0]
    assert independence_power(k, k, rho, alpha).exact == pytest.approx(1 - accepted, abs=1e-5)


@pytest.mark.parametrize(("n", "k", "rho"), [(20, 10, 0.9), (100, 20, 0.7), (1000, 50, 0.5)])
def test_with_censoring_against_quasi_monte_carlo_over_the_order_statistics(n, k, rho):
    uniform = stats.qmc.Sobol(k, seed=0).random_base2(17)
    z = special.ndtri(-np.expm1(np.cumsum(np.log1p(-uniform) / (n - np.arange(k)), axis=1)))
    noncentrality = rho**2 / (1 - rho**2) * k * z.var(axis=1)
    accepted = special.ncfdtr(1, k - 2, noncentrality, stats.f.isf(0.05, 1, k - 2)).mean()
    assert independence_power(n, k, rho).exact == pytest.approx(1 - accepted, abs=2e-4)


def test_under_independence_the_power_is_the_level():
    assert independence_power(20, 10, 0, 0.1) == (0.1, 0.1, 0.1)
    assert independence_power(20, 10, 1e-5, 0.1) == pytest.approx((0.1,) * 3, abs=1e-5)


@pytest.mark.parametrize(
    "arguments", [(20, 21, 0.5), (20, 3, 0.5), (20, 10, 1), (20, 10, 0.5, 0), (10**7, 10**6, 0.5)]
)
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(InputError):
        independence_power(*arguments)
