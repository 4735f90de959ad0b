"""Our stable form of the recurrences."""

import mpmath
import numpy as np
import pytest
from replication.papers.transcriptions import formulas_of

from truncens.numerics import rank_quadrature
from truncens.replication.papers.saran_pushkarna import stable_form
from truncens.replication.papers.saran_pushkarna.true_moments import TrueMoments


@pytest.mark.parametrize("rank", [1, 40, 100])
def test_against_mpmath_where_the_papers_recurrences_fail(rank):
    n = 100
    lam = 1.0
    nu = 2.0
    q = 0.01
    p = 0.2
    shape = {"lam": lam, "nu": nu, "q": q, "p": p}
    squares = stable_form.moments(formulas_of("saran_pushkarna"), shape, n, highest=2)[2]

    def integrand(u):
        """Return the square of the quantile at u, times the beta density of the rank."""
        x = (mpmath.sqrt(lam**2 - 2 * nu * mpmath.log(1 - q - u * (p - q))) - lam) / nu
        return x**2 * u ** (rank - 1) * (1 - u) ** (n - rank) / mpmath.beta(rank, n - rank + 1)

    exact = mpmath.quad(integrand, mpmath.linspace(0, 1, 21))
    assert squares[rank - 1] == pytest.approx(float(exact), rel=1e-8)


@pytest.mark.parametrize("power", [2, 3, 4])
def test_an_error_in_the_means_grows_by_the_condition_number(power, monkeypatch):
    shape = {"lam": 2, "nu": 0.1, "q": 0.001, "p": 0.5}
    n = 100
    disturbance = 1e-9
    truth = TrueMoments(shape)
    means = truth.moments(n, 1)
    monkeypatch.setattr(rank_quadrature, "single_moments", lambda *_: means * (1 + disturbance))
    computed = stable_form.moments(formulas_of("saran_pushkarna"), shape, n, highest=4)[power]
    errors = np.abs(computed / truth.moments(n, power) - 1)
    condition = stable_form.condition_numbers(shape, power, means, truth.moments(n, power))
    assert errors == pytest.approx(disturbance * condition, rel=0.05)
