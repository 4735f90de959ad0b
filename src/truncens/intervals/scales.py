"""The working scale of each parameter: a mean itself, log σ, or Fisher's atanh ρ.

A Wald interval is symmetric on that scale, and so stays within the parameter's range. The kind of
a parameter is known from how its name begins.
"""

import math

import numpy as np

from truncens.numerics.arrays import Numeric

LARGEST_EXPONENT = 709  # of a double


def working(name: str, value: Numeric) -> Numeric:
    """The parameter's value on its working scale."""
    if name.startswith("sigma"):
        return np.log(value)
    if name.startswith("rho"):
        return np.arctanh(value)
    return value


def working_error(name: str, value: Numeric, error: Numeric) -> Numeric:
    """The parameter's standard error on its working scale, by the delta method."""
    if name.startswith("sigma"):
        return error / value
    if name.startswith("rho"):
        return error / (1 - value * value)
    return error


def shifted(name: str, value: float, shift: float) -> float:
    """The parameter's value after a move of `shift` on its working scale."""
    if name.startswith("sigma"):
        return value * exp(shift)
    if name.startswith("rho"):
        return math.tanh(math.atanh(value) + shift)
    return value + shift


def exp(x: float) -> float:
    """e to the power x, which is infinite where `math.exp` would raise an error."""
    return math.inf if x > LARGEST_EXPONENT else math.exp(x)
