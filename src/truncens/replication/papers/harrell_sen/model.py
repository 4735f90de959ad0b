"""One censored bivariate normal law, with brute-force routes to what the paper derives."""

from functools import cached_property
from math import lgamma
from typing import Any

import numpy as np
from scipy import stats

from truncens import concomitant
from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.identities import gradient, hessian, nodes

REPLICATES = 100_000


class Model:
    """Samples come from sorting all n pairs. `x1` and `y1` are the first of them."""

    def __init__(self, case: Record, rng: np.random.Generator) -> None:
        self.n, self.k = n, k = case["n"], case["k"]
        self.theta = np.array([case[name] for name in concomitant.NAMES], float)
        self.mx, self.my, self.sx, self.sy, self.rho = self.theta
        self.R, self.zeta = 1 - self.rho**2, self.rho**2 / (1 - self.rho**2)
        x, other = rng.standard_normal((2, REPLICATES, n))
        y = self.rho * x + np.sqrt(self.R) * other
        first = np.argsort(y, axis=1)[:, :k]
        self.z = np.take_along_axis(y, first, axis=1)
        self.y = self.my + self.sy * self.z
        self.x = self.mx + self.sx * np.take_along_axis(x, first, axis=1)
        self.x1, self.y1, self.z1 = self.x[0], self.y[0], self.z[0]
        self.u = concomitant.normal_scores(n, k)
        self.V = rank_quadrature.covariances(rank_quadrature.normal_quantile, n, k)
        self.log_arrangements = lgamma(n + 1) - lgamma(n - k + 1)

        dx, dy = (v - v.mean(axis=1, keepdims=True) for v in (self.x, self.y))
        self.sxx, self.syy, self.sxy = (np.vecdot(*v) / k for v in ((dx, dx), (dy, dy), (dx, dy)))
        self.U = k * self.syy / self.sy**2
        self.T = self.sxy**2 * (k - 2) / (self.sxx * self.syy - self.sxy**2)
        self.mu_star, self.sigma_star = concomitant.gupta_weights(n, k) @ self.y.T
        moments = concomitant.PairMoments(
            self.x.mean(axis=1), self.y.mean(axis=1), self.sxx, self.syy, self.sxy
        )
        self.modified = concomitant.estimates_given_y(moments, self.mu_star, self.sigma_star)

    @staticmethod
    def log_pair_density(x: Any, y: Any, theta: Any) -> Any:
        mx, my, sx, sy, rho = theta
        cross = rho * sx * sy
        law = stats.multivariate_normal([mx, my], [[sx * sx, cross], [cross, sy * sy]])
        return law.logpdf(np.stack(np.broadcast_arrays(x, y), axis=-1))

    def log_likelihood(self, theta: Any) -> float:
        """The logarithm of (4.2) for the first sample, less its constant."""
        censored = (self.n - self.k) * stats.norm.logsf(self.y1[-1], theta[1], theta[3])
        return self.log_pair_density(self.x1, self.y1, theta).sum() + censored

    @cached_property
    def score(self) -> Array:
        return gradient(self.log_likelihood, self.theta)

    @cached_property
    def information(self) -> Array:
        """The numerical Hessian of the expected log-likelihood, integrating over y and x."""
        z, weights = nodes(-8.0, 8.0, 120)
        u = stats.norm.cdf(z)
        ranked = [stats.beta.pdf(u, r, self.n + 1 - r) for r in range(1, self.k + 1)]
        mass = np.array(ranked) * weights * stats.norm.pdf(z)
        y = self.my + self.sy * z
        # The log-density is quadratic in x, so two points integrate it exactly.
        x = self.mx + self.sx * (self.rho * z + np.sqrt(self.R) * np.array([[-1], [1]]))

        def expected(theta: Any) -> float:
            observed = mass.sum(axis=0) @ self.log_pair_density(x, y, theta).mean(axis=0)
            return observed + (self.n - self.k) * mass[-1] @ stats.norm.logsf(y, theta[1], theta[3])

        return -hessian(expected, self.theta)
