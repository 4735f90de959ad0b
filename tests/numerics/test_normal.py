import math

import mpmath
import numpy as np
import pytest

from truncens import InputError, truncated_moments
from truncens.numerics.normal import upper_tail
from truncens.numerics.normal_windows import offset_moments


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
    z = np.array([-9, -4.001, -3.999, 0, 3.999, 4.001, 29.999, 30.001, 50, 1000])
    with mpmath.workdps(60):
        tails = [mpmath.ncdf(-point) for point in z]
        logs = [float(mpmath.log(tail)) for tail in tails]
        rates = [float(mpmath.npdf(point) / tail) for point, tail in zip(z, tails, strict=True)]
    ours = upper_tail(z)
    left_out = np.where(ours.is_remote, [-z * z / 2, z], 0)
    np.testing.assert_allclose(left_out + ours[:2], [logs, rates], rtol=1e-11)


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


@pytest.mark.parametrize("start", [-40, -9, -3.6, -3.4, -1, -0.2, 0, 0.3, 2.999, 3.001, 8, 300])
def test_offset_moments_against_mpmath_on_both_sides_of_each_switch(start):
    widths = np.array([1e-9, 1e-3, 0.124, 0.126, 2, 7, 1e4])
    peak = np.clip(0.0, start, start + widths)
    below, above = start - peak, (start - peak) + widths
    below = np.where(peak < 0, -widths, below)
    above = np.where(peak < 0, 0.0, above)
    ours = offset_moments(below, above, peak)
    with mpmath.workdps(120):
        for i, (a, b, z) in enumerate(
            zip(*(map(mpmath.mpf, x) for x in (below, above, peak)), strict=True)
        ):
            # The moments of x = z + t are incomplete gamma functions. Those of t follow binomially.
            def from_zero(x, k):
                whole = 2 ** (mpmath.mpf(k - 1) / 2) * mpmath.gammainc(
                    mpmath.mpf(k + 1) / 2, x * x / 2
                )
                return whole * (1 if x >= 0 else (-1) ** k)

            def raw(k, low=z + a, high=z + b):
                if low >= 0:
                    return from_zero(low, k) - from_zero(high, k)
                if high < 0:
                    return from_zero(high, k) - from_zero(low, k)
                return (1 + (-1) ** k) * from_zero(0, k) - from_zero(low, k) - from_zero(high, k)

            sums = [raw(k) for k in range(5)]
            assert ours[0, i] == pytest.approx(
                float(sums[0] * mpmath.exp(z * z / 2)), rel=1e-12, abs=0
            )
            for k in range(1, 5):
                terms = (mpmath.binomial(k, j) * sums[j] * (-z) ** (k - j) for j in range(k + 1))
                scale = (
                    widths[i] ** k if widths[i] < 0.125 else 1
                )  # a narrow window keeps its digits
                assert ours[k, i] == pytest.approx(float(sum(terms) / sums[0]), abs=1e-11 * scale)
