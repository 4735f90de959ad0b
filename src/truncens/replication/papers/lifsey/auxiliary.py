"""The columns of Table I by quadrature, which does not cancel in narrow windows."""

from typing import Any, NamedTuple

import numpy as np

from truncens.numerics import normal, normal_windows


class Auxiliary(NamedTuple):
    """The columns of Lifsey's Table I, and the joint efficiency."""

    z1: Any
    z2: Any
    h1: Any
    h2: Any
    mu11: Any
    mu12: Any
    mu22: Any
    rho: Any
    efficiency: Any


def auxiliary_functions(xi1: Any, xi2: Any) -> Auxiliary:
    """Lifsey's (19), (20), (34), (35) and (38) at finite standardised limits."""
    mean, variance, third, fourth, log_mass = normal_windows.window_moments(xi1, xi2)
    z1, z2 = (np.exp(-xi * xi / 2 - normal.LOG_ROOT_2PI - log_mass) for xi in (xi1, xi2))
    # The information is the covariance of (Z, Z²). Its determinant is unchanged by centring Z,
    # and in central moments it does not cancel.
    determinant = variance * (fourth - variance**2) - third**2
    cross = third + 2 * mean * variance
    mu11 = (determinant + cross**2) / variance / determinant
    mu12, mu22 = -cross / determinant, variance / determinant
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
