import math

import mpmath
import numpy as np
import pytest

from truncens import InputError, truncated_moments
from truncens.numerics.normal import log_tail_and_hazard


def by_mpmath(lower, upper):
    with mpmath.workdps(80):
        a, b = mpmath.mpf(lower), mpmath.mpf(upper)
        mass = mpmath.ncdf(-a) - mpmath.ncdf(-b) if a > 0 else mpmath.ncdf(b) - mpmath.ncdf(a)
        mean = (mpmath.npdf(a) - mpmath.npdf(b)) / mass
        return float(mean), float(1 + (a * mpmath.npdf(a) - b * mpmath.npdf(b)) / mass - mean**2)


@pytest.mark.parametrize(
    "window",
    [(1000, 1001), (-1001, -1000), (1, 1.000001), (-1e-9, 2e-9), (-3, 0.5), (8, 40), (-60, 61)],
)
def test_far_tails_and_narrow_windows_against_mpmath(window):
    mean, variance = truncated_moments(0, 1, *window)
    assert mean == pytest.approx(by_mpmath(*window)[0], rel=1e-12, abs=1e-15)
    assert variance == pytest.approx(by_mpmath(*window)[1], rel=1e-11, abs=0)


def test_log_tail_and_hazard_on_both_sides_of_each_switch():
    z = np.array([-9, -4.001, -3.999, 0, 3.999, 4.001, 50, 1000])
    with mpmath.workdps(60):
        tails = [mpmath.ncdf(-point) for point in z]
        logs = [float(mpmath.log(tail)) for tail in tails]
        rates = [float(mpmath.npdf(point) / tail) for point, tail in zip(z, tails, strict=True)]
    np.testing.assert_allclose(log_tail_and_hazard(z), [logs, rates], rtol=1e-11)


def test_infinite_limits():
    assert truncated_moments(2, 4, -3, math.inf) == pytest.approx(
        (2.8169018356, 11.248162213), rel=1e-10
    )
    assert truncated_moments(0, 1, upper=0) == pytest.approx(
        (-math.sqrt(2 / math.pi), 1 - 2 / math.pi)
    )
    assert truncated_moments(2, 4) == pytest.approx((2, 16))


@pytest.mark.parametrize(
    "arguments", [(0, 0), (0, -1), (math.nan, 1), (0, 1, 2, 1), (0, 1, math.nan)]
)
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(InputError):
        truncated_moments(*arguments)
