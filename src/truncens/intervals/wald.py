"""The working scale of each parameter: itself, log sigma or atanh rho.

A Wald interval is symmetric on that scale, and so stays within the parameter's range.
"""

import math
from typing import Any

import numpy as np


def working(name: str, value: Any) -> Any:
    if name.startswith("sigma"):
        return np.log(value)
    return np.arctanh(value) if name.startswith("rho") else value


def working_error(name: str, value: Any, error: Any) -> Any:
    if name.startswith("sigma"):
        return error / value
    return error / (1 - value * value) if name.startswith("rho") else error


def shifted(name: str, value: float, shift: float) -> float:
    if name.startswith("sigma"):
        return value * exp(shift)
    return math.tanh(math.atanh(value) + shift) if name.startswith("rho") else value + shift


def exp(x: float) -> float:
    """Infinite where `math.exp` would overflow."""
    return math.inf if x > 709 else math.exp(x)
