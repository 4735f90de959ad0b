"""The two rules of selection, the probability G of passing, and the likelihood of the two tests.

Here `theta` is always the five restricted parameters, (m1, m2, σ1, σ2, ρ12). It may have a second
axis, of many samples, and a pass mark may then have a value for each.
"""

import math

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.legendre import legendre
from truncens.replication.papers.bhattacharyya.inputs import Rule
from truncens.replication.papers.bhattacharyya.parameters import in_parts


def is_selected(scores: Array, rule: Rule) -> Array:
    """Return whether each candidate passes. `scores` has a row for each."""
    first = scores[:, 0]
    second = scores[:, 1]
    if "cuts" in rule:
        first_mark, second_mark = rule["cuts"]
        return (first >= first_mark) & (second >= second_mark)
    return first + second >= rule["sum_cut"]


def selection_symbols(theta: Array, rule: Rule) -> dict[str, Numeric]:
    """Return G, and the other quantities from which (17) or (18) starts, by the paper's names."""
    m1, m2, sigma1, sigma2, rho = theta.tolist() if theta.ndim == 1 else theta  # floats are quicker
    symbols = {"m1": m1, "m2": m2, "sigma1": sigma1, "sigma2": sigma2, "rho12": rho}
    if "cuts" in rule:
        c1, c2 = rule["cuts"]
        xi1 = (c1 - m1) / sigma1
        xi2 = (c2 - m2) / sigma2
        return symbols | {"C1": c1, "C2": c2, "xi1": xi1, "xi2": xi2, "G": _quadrant(xi1, xi2, rho)}
    mark = rule["sum_cut"]
    mean = m1 + m2
    sd = np.sqrt(sigma1 * sigma1 + sigma2 * sigma2 + 2 * rho * sigma1 * sigma2)
    return symbols | {"T": mark, "m": mean, "sigma": sd, "G": special.ndtr((mean - mark) / sd)}


def _quadrant(a: Numeric, b: Numeric, rho: Numeric) -> Numeric:
    """Return the probability that two standard normal variables exceed a and b.

    This is Sheppard's formula: the value for independent variables, plus an integral over the
    angles from 0 to arcsin ρ.
    """
    nodes, weights = legendre(32)
    last_angle = np.arcsin(rho)
    sine = np.sin(np.multiply.outer(nodes, last_angle))
    integrand = np.exp(-(a * a + b * b - 2 * a * b * sine) / (2 * (1 - sine * sine)))
    if_independent = special.ndtr(-a) * special.ndtr(-b)
    return if_independent + last_angle * (weights @ integrand) / (2 * math.pi)


def selected_share(theta: Array, rule: Rule) -> float:
    """Return G, the proportion of all candidates who are selected."""
    return float(selection_symbols(theta, rule)["G"])


def log_likelihood(n: int, sample: Array, rule: Rule, theta: Array) -> float:
    """Return the log-likelihood of the two tests. `sample` has the five statistics of the n."""
    means, sds, rho = in_parts(theta)
    sample_means, sample_sds, sample_correlation = in_parts(sample)
    # The sample's means and standard deviations in standard units give its mean of z1² + z2², and
    # its mean of z1·z2.
    shift = (sample_means - means) / sds
    spread = sample_sds / sds
    mean_squares = shift @ shift + spread @ spread
    mean_product = shift.prod() + sample_correlation * spread.prod()
    exponent = (mean_squares - 2 * rho * mean_product) / (2 * (1 - rho * rho))
    constant = 2 * np.pi * sds.prod() * np.sqrt(1 - rho * rho)
    return -n * (exponent + np.log(constant * selected_share(theta, rule)))
