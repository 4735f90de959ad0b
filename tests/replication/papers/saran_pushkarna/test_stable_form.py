"""Our stable form of the recurrences."""

import mpmath
import pytest
from replication.papers.transcriptions import formulas_of

from truncens.replication.papers.saran_pushkarna import stable_form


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
