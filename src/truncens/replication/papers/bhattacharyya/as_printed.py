"""The paper's iteration (16) to (18) and its estimates (19), with the scan's gaps filled."""

import math
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.numerics.normal import density, hazard, legendre
from truncens.replication.evidence.claims import Record
from truncens.summary import Summary

# A vector of nine is in the library's order: three means, three sds, then ρ12, ρ13, ρ23.
RESTRICTED, UNRESTRICTED = [0, 1, 3, 4, 6], [2, 5, 7, 8]


def statistics(case: Record) -> Array:
    return np.array([*case["mean"], *case["sd"], *case["correlation"]])


def as_summary(n: int, nine: Array) -> Summary:
    return Summary(n, *nine.reshape(3, 3))


def covariance_matrix(nine: Array) -> Array:
    correlation = np.append(nine[6:], 1)[[[3, 0, 1], [0, 3, 2], [1, 2, 3]]]
    return correlation * np.outer(nine[3:6], nine[3:6])


class Selection(NamedTuple):
    """The α and P of (17) or (18), and the probability G of being selected."""

    alpha1: float
    alpha2: float
    p1: float
    p2: float
    p3: float
    g: float


def selection(theta: Any, rule: Record) -> Selection:
    """At theta = (m1, m2, σ1, σ2, ρ12). As printed, P3 divides by ρ12."""
    m1, m2, s1, s2, rho = theta
    root = math.sqrt(1 - rho * rho)
    if "sum_cut" in rule:
        s = math.sqrt(s1 * s1 + s2 * s2 + 2 * rho * s1 * s2)
        xi = (rule["sum_cut"] - m1 - m2) / s
        h = hazard(xi)
        p3 = xi * s1 * s2 / s**2 * h * root**2 / rho
        alphas = xi * (s1 + s2 * rho) / s, xi * (s2 + s1 * rho) / s
        return Selection(*alphas, s1 * h / s, s2 * h / s, p3, special.ndtr(-xi))
    a, b = (rule["cuts"][0] - m1) / s1, (rule["cuts"][1] - m2) / s2
    # Sheppard's integral for the quadrant probability.
    nodes, weights = legendre(32)
    angle = math.asin(rho) * nodes
    integrand = np.exp(-(a * a + b * b - 2 * a * b * np.sin(angle)) / (2 * np.cos(angle) ** 2))
    g = special.ndtr(-a) * special.ndtr(-b) + math.asin(rho) * weights @ integrand / (2 * math.pi)
    p1 = density(a) * special.ndtr((rho * a - b) / root) / g
    p2 = density(b) * special.ndtr((rho * b - a) / root) / g
    return Selection(a, b, p1, p2, density(a) * density((b - rho * a) / root) * root / rho / g, g)


def standard_moments(rho: float, s: Selection) -> tuple[float, float, float, float, float]:
    """Means, variances and E(z1 z2)/ρ of the selected, in the parent's standard units."""
    e1, e2 = s.p1 + rho * s.p2, s.p2 + rho * s.p1
    v1 = 1 + s.alpha1 * s.p1 + rho**2 * (s.p3 + s.alpha2 * s.p2) - e1 * e1
    v2 = 1 + s.alpha2 * s.p2 + rho**2 * (s.p3 + s.alpha1 * s.p1) - e2 * e2
    return e1, e2, v1, v2, 1 + s.p3 + s.alpha1 * s.p1 + s.alpha2 * s.p2


def cycle(theta: Any, sample: Array, rule: Record, order: str = "", flip: str = "") -> Array:
    """One cycle of (16). The lines for σ2 and ρ12 are ours, from (14) and (15).

    The scan does not show whether the new sds enter at once: `order` names the lines, "means"
    and "rho", in which they do. `flip` names a field of Selection whose sign is to be reversed.
    """
    s = selection(theta, rule)
    if flip:
        s = s._replace(**{flip: -getattr(s, flip)})
    e1, e2, v1, v2, product = standard_moments(theta[4], s)
    old, new = theta[2:4], sample[2:4] / np.sqrt([v1, v2])
    means = sample[:2] - np.array([e1, e2]) * (new if "means" in order else old)
    cross = sample[4] * sample[2:4].prod() / (new if "rho" in order else old).prod()
    return np.array([*means, *new, (cross + e1 * e2) / product])


def converge(sample: Array, rule: Record) -> Array:
    theta = sample
    for _ in range(1000):
        theta, previous = cycle(theta, sample, rule), theta
        if np.abs(theta - previous).max() < 1e-10:
            return theta
    raise ValueError("the iteration (16) does not converge for these statistics")


def third_score(theta: Any, nine: Array, signs: Any = (1, 1, 1), power: int = 1) -> Array:
    """(19): m3, σ3, ρ13 and ρ23. `signs` (R13, R23, the shift) and `power` of R33 inject slips."""
    g12, g13, g23 = nine[6:]
    r33, cofactors = 1 - g12 * g12, np.array([g12 * g23 - g13, g12 * g13 - g23]) * signs[:2]
    slopes = -nine[5] / r33**power * cofactors / nine[3:5]
    m3 = nine[2] - signs[2] * slopes @ (nine[:2] - theta[:2])
    scaled, within = slopes * theta[2:4], np.array([[1, theta[4]], [theta[4], 1]])
    sigma3 = math.sqrt(scaled @ within @ scaled + nine[5] ** 2 * (r33 + cofactors @ nine[7:]) / r33)
    return np.array([m3, sigma3, *(within @ scaled / sigma3)])
