"""The columns of Table I by quadrature, which does not cancel in narrow windows."""

from typing import NamedTuple

import numpy as np

from truncens.numerics import normal, normal_windows
from truncens.numerics.arrays import Numeric


class Auxiliary(NamedTuple):
    """The columns of Lifsey's Table I, and the joint efficiency."""

    z1: Numeric  # the density at each limit, over the window's area
    z2: Numeric
    h1: Numeric  # the truncated mean, in widths above the lower limit
    h2: Numeric  # the truncated variance, in squared widths
    mu11: Numeric  # the variances and covariance of the estimates of μ and σ, in units of σ²/n
    mu12: Numeric
    mu22: Numeric
    rho: Numeric  # their correlation
    efficiency: Numeric  # the information's determinant, over that of a complete sample


def auxiliary_functions(xi1: Numeric, xi2: Numeric) -> Auxiliary:
    """Lifsey's (19), (20), (34), (35) and (38) at finite standardised limits."""
    mean, variance, third, fourth, log_mass = normal_windows.window_moments(xi1, xi2)
    z1, z2 = (np.exp(-xi * xi / 2 - normal.LOG_ROOT_2PI - log_mass) for xi in (xi1, xi2))
    # The information is the covariance of (Z, Z²). Its determinant is unchanged by centring Z,
    # and in central moments it does not cancel.
    determinant = variance * (fourth - variance**2) - third**2
    cross = third + 2 * mean * variance  # the covariance of Z and Z²
    mu11 = (determinant + cross**2) / variance / determinant
    mu12 = -cross / determinant
    mu22 = variance / determinant
    width = xi2 - xi1
    return Auxiliary(
        z1=z1,
        z2=z2,
        h1=(mean - xi1) / width,
        h2=variance / width**2,
        mu11=mu11,
        mu12=mu12,
        mu22=mu22,
        rho=mu12 / np.sqrt(mu11 * mu22),
        efficiency=determinant / 2,
    )
