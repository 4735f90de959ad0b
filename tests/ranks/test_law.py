"""The linear-exponential distribution, against its special cases in scipy."""

import math

import numpy as np
import pytest
from scipy import stats

from truncens import linear_exponential


@pytest.mark.parametrize(
    ("shape", "peer"),
    [
        ((2, 0, 0, 1), stats.expon(0, 0.5)),
        ((0, 4, 0, 1), stats.rayleigh(0, 0.5)),
        ((1, 0, 0, 1 - math.exp(-2)), stats.truncexpon(2)),
    ],
)
def test_distribution_against_its_special_cases_in_scipy(shape, peer):
    law = linear_exponential(**dict(zip(("lam", "nu", "q", "p"), shape, strict=True)))
    assert law.interval(0.9) == pytest.approx(peer.interval(0.9))
    x = np.array([-1, 0.01, 0.4, 0.9, 5])
    for method in ("pdf", "cdf", "sf"):
        assert getattr(law, method)(x) == pytest.approx(getattr(peer, method)(x), rel=1e-10, abs=0)
    assert law.isf([1e-12, 0.5]) == pytest.approx(peer.isf([1e-12, 0.5]))
    assert law.stats("mvsk") == pytest.approx(peer.stats("mvsk"))
    assert stats.kstest(law.rvs(2000, random_state=0), peer.cdf).pvalue > 1e-3
