"""Maximum likelihood for a truncated normal law, as moment matching on a fixed grid.

A truncated normal law is an exponential family, so at the estimate its first two moments equal
the sample's. In the sample's standard units the fitted law is log-concave with unit variance and
has no mass to speak of beyond REACH, so one grid serves every iteration. On a bounded grid the
log-likelihood is concave and finite for *all* quadratic exponents. Newton's method therefore
finds the unique maximum, and a normal estimate exists exactly when that exponent curves down.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from truncens.numerics.arrays import Array
from truncens.numerics.normal import legendre

REACH = 45.0
# A fitted precision below this, in standard units, cannot be told from zero.
FLAT = 1e-9
_STRETCH = 3.0


class Match(NamedTuple):
    natural: Array
    feature_covariance: Array
    mean_log_density: float


def grid(lower: Any, upper: Any, points: int) -> tuple[Array, Array]:
    """Nodes and weights on (lower, upper) within ±REACH, densest near zero."""
    start, stop = (
        np.arcsinh(np.minimum(np.maximum(end, -REACH), REACH) / _STRETCH)[..., None]
        for end in (lower, upper)
    )
    width = stop - start
    nodes, weights = legendre(points)
    angle = start + width * nodes
    return _STRETCH * np.sinh(angle), _STRETCH * width * weights * np.cosh(angle)


def outer_grid(cut1: float, cut2: float, r: float, points: int) -> tuple[Array, Array]:
    """The same on u ≥ cut1, for an integral over r·u + √(1 − r²)·v ≥ cut2 as well."""
    edges = np.array([cut1, math.inf])
    if abs(r) > 0.7 and math.isfinite(cut2):
        # The second cut sweeps across the mass within a short run of u: give that its own panels.
        sweep = (cut2 - math.sqrt(1 - r * r) * np.array([-REACH, -8, 0, 8, REACH])) / r
        edges = np.unique(np.clip([*edges, *sweep], max(cut1, -REACH), REACH))
    nodes, weights = grid(edges[:-1], edges[1:], points)
    return nodes.ravel(), weights.ravel()


def outer_grids(cut1: Array, cut2: Array, r: Array, points: int) -> tuple[Array, Array]:
    """A row for each problem. A short row repeats its nodes, with no weight."""
    grids = [outer_grid(*problem, points) for problem in zip(cut1, cut2, r, strict=True)]
    width = max(len(nodes) for nodes, _ in grids)
    nodes, weights = (
        np.array([np.resize(row, width) for row in rows]) for rows in zip(*grids, strict=True)
    )
    return nodes, weights * (np.arange(width) < np.array([[len(row)] for row, _ in grids]))


def match_moments(features: Array, weights: Array, start: Array) -> Match | None:
    """Coefficients θ for which the density ∝ exp(θ·features) gives every feature mean zero.

    None if there are none.
    """
    natural, step = start, np.zeros_like(start)
    best = math.inf
    for _ in range(200):
        exponent = (natural + step) @ features
        top = exponent.max()
        # The floor keeps exp away from subnormal numbers, which are slow.
        mass = weights * np.exp(np.maximum(exponent - top, -200.0))
        total = mass.sum()
        log_total = top + math.log(total)
        if log_total > best + 1e-13:
            step /= 2
            continue
        natural, best = natural + step, log_total
        mean = features @ mass / total
        covariance = (features * mass) @ features.T / total - mean[:, None] * mean
        try:
            step = -np.linalg.solve(covariance, mean)
        except np.linalg.LinAlgError:
            break
        if np.abs(step).max() < 1e-10:
            return Match(natural + step, covariance, -log_total)
    return None
