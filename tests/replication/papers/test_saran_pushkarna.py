"""Our stable form of the recurrences."""

import mpmath
import pytest
from project import ROOT

from truncens.replication.evidence.formulas import Formulas
from truncens.replication.files import load
from truncens.replication.papers.saran_pushkarna import stable_form


@pytest.mark.parametrize("rank", [1, 40, 100])
def test_against_mpmath_where_the_papers_recurrences_fail(rank):
    texts = (
        load(ROOT / f"data/equations/{folder}saran_pushkarna.yaml") for folder in ("", "symbols/")
    )
    n, lam, nu, q, p = 100, 1.0, 2.0, 0.01, 0.2
    shape = {"lam": lam, "nu": nu, "q": q, "p": p}
    squares = stable_form.moments(Formulas("saran_pushkarna", *texts), shape, n, 2)[2]

    def integrand(u):
        x = (mpmath.sqrt(lam**2 - 2 * nu * mpmath.log(1 - q - u * (p - q))) - lam) / nu
        return x**2 * u ** (rank - 1) * (1 - u) ** (n - rank) / mpmath.beta(rank, n - rank + 1)

    exact = mpmath.quad(integrand, mpmath.linspace(0, 1, 21))
    assert squares[rank - 1] == pytest.approx(float(exact), rel=1e-8)
