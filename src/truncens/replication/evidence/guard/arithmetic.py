"""Numerical methods that are good to 50 digits, when they are called within `CONTEXT`.

They use Python's decimals, which at this length are several times faster than mpmath's numbers.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from decimal import Context, Decimal
from functools import cache
from itertools import count
from typing import Any

import numpy as np

Value = Any  # a decimal, a whole number, or an array of those

# A second difference divides by STEP², which costs 54 of the digits. Its own error is near STEP².
CONTEXT = Context(prec=110)
STEP = Decimal("1e-27")
# For a function as smooth as the normal density, so many nodes on so short a panel give 55 digits.
NODES = 20
PANEL = Decimal("0.5")
TAIL = 17  # the normal density is below 1e-63 beyond this


@cache
def exp(x: Value) -> Decimal:
    return Decimal(x).exp()


@cache
def log(x: Value) -> Decimal:
    return Decimal(x).ln()


@cache
def sqrt(x: Value) -> Decimal:
    return Decimal(x).sqrt()


@cache
def pi() -> Decimal:
    """Return π, by the Gauss–Legendre iteration. Each step doubles the number of correct digits."""
    arithmetic = Decimal(1)
    geometric = 1 / sqrt(2)
    remainder = Decimal("0.25")
    for step in range(7):
        remainder -= 2**step * ((arithmetic - geometric) / 2) ** 2
        arithmetic, geometric = (arithmetic + geometric) / 2, sqrt(arithmetic * geometric)
    return (arithmetic + geometric) ** 2 / (4 * remainder)


def power(base: Value, exponent: Value) -> Value:
    """Return base**exponent. As in a binomial expansion, 0**0 is 1."""
    if exponent == 0:
        return 1
    if exponent % 1 != 0 and (2 * exponent) % 1 == 0:  # a root is much quicker than a logarithm
        return sqrt(base) ** int(2 * exponent)
    return (Decimal(1) * base) ** exponent


def derivative(function: Callable[..., Value], at: Mapping[str, Value], *names: str) -> Value:
    """Return a function's derivative in up to two named arguments, by central differences."""
    if not names:
        return function(**at)
    name, *others = names
    above = derivative(function, {**at, name: at[name] + STEP}, *others)
    below = derivative(function, {**at, name: at[name] - STEP}, *others)
    return (above - below) / (2 * STEP)


def integral(integrand: Callable[[Decimal], Value], start: Value, end: Value) -> Value:
    """Return an integral by Gauss–Legendre quadrature. Any infinite tail must be a normal one."""
    rule = _nodes_and_weights(_finite(start), _finite(end))
    return sum(weight * integrand(x) for x, weight in rule)


def _finite(limit: Value) -> Decimal:
    """Return a limit, with ±∞ replaced by ±`TAIL`."""
    return Decimal(TAIL).copy_sign(limit) if math.isinf(limit) else Decimal(limit)


@cache
def _nodes_and_weights(start: Decimal, end: Decimal) -> list[tuple[Decimal, Decimal]]:
    """Return the rule for a range, which is divided into equal panels no wider than `PANEL`."""
    panels = max(math.ceil(abs(end - start) / PANEL), 1)
    width = (end - start) / panels
    return [
        (start + width * (panel + (node + 1) / 2), width * weight / 2)
        for panel in range(panels)
        for node, weight in _legendre_rule()
    ]


@cache
def _legendre_rule() -> list[tuple[Decimal, Decimal]]:
    """Return the nodes and weights on (−1, 1). Newton's method lengthens numpy's nodes."""
    rule = []
    for rough in np.polynomial.legendre.leggauss(NODES)[0]:
        node = Decimal(rough)
        for _ in range(4):
            value, slope = _legendre_polynomial(node)
            node -= value / slope
        rule.append((node, 2 / ((1 - node**2) * slope**2)))
    return rule


def _legendre_polynomial(x: Decimal) -> tuple[Decimal, Decimal]:
    """Return the value and slope of the polynomial of degree `NODES`, by Bonnet's recurrence."""
    previous = Decimal(1)
    value = x
    for n in range(1, NODES):
        previous, value = value, ((2 * n + 1) * x * value - n * previous) / (n + 1)
    return value, NODES * (x * value - previous) / (x**2 - 1)


# The normal distribution


@cache
def density(z: Value) -> Decimal:
    return exp(-Decimal(z) * z / 2) / sqrt(2 * pi())


@cache
def area_below(z: Value) -> Decimal:
    """Return Φ(z), from the series ½ + φ(z) (z + z³/3 + z⁵/(3·5) + …)."""
    square = z * z
    term = Decimal(z)
    total = Decimal(0)
    for odd in count(3, 2):
        if total + term == total:
            break
        total += term
        term *= square / Decimal(odd)
    return Decimal("0.5") + density(z) * total


def area_above(z: Value) -> Decimal:
    return 1 - area_below(z)


@cache
def moment(order: int, start: Value, end: Value) -> Value:
    """Return the mean of a power of a standard normal variable that is cut at two limits."""
    return integral(lambda z: z**order * density(z), start, end) / integral(density, start, end)


def log_density(
    sample: Sequence[Sequence[Value]], means: Sequence[Value], covariance: Value
) -> Value:
    """Return the normal log-density of a sample, which has a row for each unit.

    We take the variables in turn, each given those before it.
    """
    residuals = np.array(sample) - np.array(means)
    total = 0
    for i in range(len(means)):
        variance = covariance[i, i]
        total -= (len(sample) * log(2 * pi() * variance) + sum(residuals[:, i] ** 2) / variance) / 2
        slopes = covariance[i] / variance
        residuals = residuals - np.outer(residuals[:, i], slopes)
        covariance = covariance - np.outer(covariance[i], slopes)
    return total


# Samples with given moments


def contrast(number: int, size: int) -> Value:
    """Return one of Helmert's contrasts, from 1 to size − 1, with mean 0 and mean square 1.

    Any two of them are uncorrelated.
    """
    pattern = [-1] * number + [number] + [0] * (size - number - 1)
    return np.array(pattern, object) * sqrt(Decimal(size) / (number * (number + 1)))


def sample_with(mean: Value, mean_square: Value, size: int) -> Value:
    """Return two values or more that have this mean and mean square."""
    return mean + sqrt(mean_square - mean**2) * contrast(size - 1, size)


def sample_between(start: Value, end: Value, size: int = 2) -> Value:
    """Return values with the first two moments of a standard normal variable between two limits.

    A normal log-density is quadratic in the data. So its average over these is its expectation.
    """
    return sample_with(moment(1, start, end), moment(2, start, end), size)
