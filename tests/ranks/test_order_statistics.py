import math

import mpmath
import numpy as np
import pytest
from project import ROOT
from scipy import integrate, stats

from truncens import InputError, linear_exponential, normal_order_statistics, order_statistics
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.files import load
from truncens.replication.papers.saran_pushkarna.notation import many_digits
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm

LAWS = [
    (1, 1, 0.1, 0.9),
    (0, 2, 0, 1),
    (2, 0, 0.3, 1),
    (1, 1, 0, 1),
    (0, 1, 0, 0.5),
    (1, 1e-9, 0, 0.999999),
]


def test_exponential_against_sums_of_spacings():
    rates = np.arange(1000, 0, -1.0)
    assert order_statistics(1000, 1, 0).means == pytest.approx(np.cumsum(1 / rates), abs=1e-9)
    variances = np.cumsum(1 / rates[-100:] ** 2)
    assert order_statistics(100, 1, 0).covariance == pytest.approx(
        np.minimum.outer(variances, variances), abs=1e-9
    )


@pytest.mark.parametrize("law", LAWS)
def test_means_and_points_of_1000_against_mpmath(law):
    lam, nu, q, p = law
    result = order_statistics(1000, *law)
    with mpmath.workdps(30):

        def quantile(u):
            hazard = -mpmath.log(1 - mpmath.mpf(p) + (mpmath.mpf(p) - q) * (1 - u))
            return (mpmath.sqrt(lam**2 + 2 * nu * hazard) - lam) / nu if nu else hazard / lam

        for r in (1, 400, 1000):
            pieces = [
                0,
                *stats.beta.ppf([1e-9, 0.1, 0.9, 1 - 1e-6], r, 1001 - r),
                1 - mpmath.mpf(1e-25),
            ]
            scale = mpmath.beta(r, 1001 - r)
            mean = mpmath.quad(
                lambda u, r=r, b=scale: quantile(u) * u ** (r - 1) * (1 - u) ** (1000 - r) / b,
                pieces,
            )
            assert result.means[r - 1] == pytest.approx(float(mean), abs=1e-9)
        root = mpmath.mpf(0.99) ** mpmath.mpf("0.001")
        assert result.percentage_points[0.99][-1] == pytest.approx(float(quantile(root)), abs=1e-9)
        assert result.percentage_points[0.01][0] == pytest.approx(
            float(quantile(1 - root)), abs=1e-9
        )
    below = linear_exponential.cdf(result.percentage_points[0.25], *law)
    assert stats.binom.sf(np.arange(1000), 1000, below) == pytest.approx(0.25, abs=1e-8)


@pytest.mark.parametrize("law", LAWS)
def test_covariances_of_100_add_up_to_the_variance_of_the_sum(law):
    frozen = linear_exponential(*law)
    mean, square = (
        integrate.quad(
            lambda x, j=j: x**j * frozen.pdf(x), *frozen.support(), epsabs=1e-13, epsrel=1e-13
        )[0]
        for j in (1, 2)
    )
    assert order_statistics(100, *law).covariance.sum() / 100 == pytest.approx(
        square - mean**2, abs=1e-10
    )


@pytest.mark.parametrize("law", LAWS[:2])
def test_adjacent_products_against_the_papers_algorithm_in_many_digits(law):
    texts = (load(ROOT / f"data/equations/{part}saran_pushkarna.yaml") for part in ("", "symbols/"))
    shape = dict(zip(("lam", "nu", "q", "p"), law, strict=True))
    paper = Algorithm(Formulas("saran_pushkarna", *texts), many_digits(60), shape)
    result = order_statistics(12, *law)
    for r in (1, 6, 11):
        product = result.covariance[r - 1, r] + result.means[r - 1] * result.means[r]
        assert product == pytest.approx(float(paper.pm(r, r + 1, 12, 1, 1)), abs=1e-12)


def test_normal_pair_on_paper_and_the_largest_of_1000():
    pair = normal_order_statistics(2)
    assert pair.means == pytest.approx(np.array([-1, 1]) / math.sqrt(math.pi))
    assert pair.covariance[0] == pytest.approx([1 - 1 / math.pi, 1 / math.pi])
    assert normal_order_statistics(1000).means[-1] == pytest.approx(3.24143577, abs=1e-8)
    assert normal_order_statistics(60).covariance.sum(axis=1) == pytest.approx(1, abs=1e-10)


@pytest.mark.parametrize(
    "arguments",
    [(5, 0, 0), (5, -1, 1), (5, 1, 1, 0.6, 0.5), (0, 1, 1), (100_001, 1, 1), (2.5, 1, 1)],
)
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(InputError):
        order_statistics(*arguments)
