"""A block of censored bivariate samples, reduced to the statistics that the estimators need."""

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.evidence.smallest_draws import draw_smallest
from truncens.replication.papers.harrell_sen.estimators import PairMoments


class Block:
    """Standard samples at every correlation in `rho`: statistics have one row a correlation.

    x = ρy + √(1 − ρ²)e, so one draw of y and e serves all correlations. Each x is really drawn:
    nothing here assumes Theorem 6.1, which the simulation is to check.
    """

    def __init__(self, rng: np.random.Generator, size: int, n: int, weights: Array, rho: Array):
        k = weights.shape[1]
        y, e = draw_smallest(rng, size, n, k), rng.standard_normal((k, size))
        linear = np.vstack([weights, np.full(k, 1 / k)])
        self.mu_y, self.sigma_y, mean_y = linear @ y
        watterson_e, mean_e = linear[::2] @ e
        syy = np.einsum("ij,ij->j", y, y) / k - mean_y * mean_y
        sye = np.einsum("ij,ij->j", y, e) / k - mean_y * mean_e
        see = np.einsum("ij,ij->j", e, e) / k - mean_e * mean_e
        r, s = rho, np.sqrt(1 - rho * rho)
        mix = np.column_stack([r, s])
        self.last_y = y[-1]
        self.watterson = mix @ np.array([self.mu_y, watterson_e])
        self.moments = PairMoments(
            mean_x=mix @ np.array([mean_y, mean_e]),
            mean_y=mean_y,
            sxx=np.column_stack([r * r, 2 * r * s, s * s]) @ np.array([syy, sye, see]),
            syy=syy,
            sxy=mix @ np.array([syy, sye]),
        )
