"""Maximum likelihood for a truncated normal law, as moment matching on a fixed grid.

A truncated normal law is an exponential family, so at the estimate its first two moments equal
the sample's. In the sample's standard units the fitted law is log-concave with unit variance and
has no mass to speak of beyond REACH, so one grid serves every iteration. On a bounded grid the
log-likelihood is concave and finite for *all* quadratic exponents. Newton's method therefore
finds the unique maximum, and a normal estimate exists exactly when that exponent curves down.
"""

import math
from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.legendre import legendre

REACH = 45.0
# A fitted precision below this, in standard units, cannot be told from zero.
LEAST_PRECISION = 1e-9
_EVEN_WITHIN = 3.0  # a grid's nodes are about evenly spaced this far out, and then thin out
_HIGH_CORRELATION = 0.7


class Match(NamedTuple):
    """The fitted natural parameters, and what the fitted law says of the features."""

    natural: Array
    feature_covariance: Array  # which is the information per unit
    mean_log_density: float  # which is the log-likelihood per unit


def grid(lower: Numeric, upper: Numeric, points: int) -> tuple[Array, Array]:
    """Nodes and weights on (lower, upper) within ±REACH: Gauss–Legendre in asinh of the value."""
    start, stop = (
        np.arcsinh(np.minimum(np.maximum(end, -REACH), REACH) / _EVEN_WITHIN)[..., None]
        for end in (lower, upper)
    )
    width = stop - start
    nodes, weights = legendre(points)
    values = _EVEN_WITHIN * np.sinh(start + width * nodes)
    jacobian = np.sqrt(_EVEN_WITHIN**2 + values * values)
    return values, width * weights * jacobian


def outer_grid(cut1: float, cut2: float, r: float, points: int) -> tuple[Array, Array]:
    """Nodes and weights in u, for a double integral over u ≥ cut1, r·u + √(1 − r²)·v ≥ cut2."""
    edges = np.array([cut1, math.inf])
    if abs(r) > _HIGH_CORRELATION and math.isfinite(cut2):
        # The second cut sweeps across the mass within a short run of u: give that its own panels.
        values_of_v = np.array([-REACH, -8, 0, 8, REACH])
        crossings = (cut2 - math.sqrt(1 - r * r) * values_of_v) / r
        edges = np.unique(np.clip([*edges, *crossings], max(cut1, -REACH), REACH))
    nodes, weights = grid(edges[:-1], edges[1:], points)
    return nodes.ravel(), weights.ravel()


def outer_grids(cut1: Array, cut2: Array, r: Array, points: int) -> tuple[Array, Array]:
    """A row of `outer_grid` for each problem. A short row repeats its nodes, with no weight."""
    grids = [outer_grid(*problem, points) for problem in zip(cut1, cut2, r, strict=True)]
    width = max(len(nodes) for nodes, _ in grids)
    all_nodes = np.empty((len(grids), width))
    all_weights = np.zeros((len(grids), width))
    for row, (nodes, weights) in enumerate(grids):
        all_nodes[row] = np.resize(nodes, width)
        all_weights[row, : len(weights)] = weights
    return all_nodes, all_weights


def match_moments(features: Array, weights: Array, start: Array) -> Match | None:
    """The θ for which the density ∝ exp(θ·features) gives every feature mean zero, if there is one.

    `features` has a row for each feature and a column for each node, and must be centred on the
    sample's means. The log-likelihood per unit is then minus the log of the density's integral. Its
    gradient is minus the features' mean, and its information is their covariance.
    """
    natural = start
    step = np.zeros_like(start)
    least_log_integral = math.inf
    for _ in range(200):
        exponent = (natural + step) @ features
        highest = exponent.max()
        # The floor keeps exp away from subnormal numbers, which are slow.
        mass = weights * np.exp(np.maximum(exponent - highest, -200.0))
        total = mass.sum()
        log_integral = highest + math.log(total)
        if log_integral > least_log_integral + 1e-13:  # the step went too far
            step /= 2
            continue
        natural = natural + step
        least_log_integral = log_integral
        mean = features @ mass / total
        covariance = (features * mass) @ features.T / total - mean[:, None] * mean
        try:
            step = -np.linalg.solve(covariance, mean)
        except np.linalg.LinAlgError:
            return None
        if np.abs(step).max() < 1e-10:
            return Match(natural + step, covariance, -log_integral)
    return None
