"""The likelihood of two or three jointly normal variables, as a fit keeps it for its intervals.

The working parameters are means, log sds and atanh correlations, which have no bounds. Every array
has a first axis of samples, so that a simulation can take all of them at once.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from truncens.numerics.arrays import Array
from truncens.summary import Moments

_ARRAYS = ("sizes", "means", "covariances", "constants", "estimates", "covariance")

# What selection or censoring adds to the log-likelihood, given the means, the sds, the first
# correlation and the constants of the problem.
Restriction = Callable[[Array, Array, Array, Array], Array]


@dataclass(frozen=True)
class JointProfile:
    """The likelihood is that of each variable given the earlier ones, plus the restriction.

    `sizes`, `means` and `covariances` are those of the units that have each variable in turn.
    `order` lists the fit's parameters as they stand when the variables are in that turn.
    """

    sizes: Array
    means: Array
    covariances: Array
    constants: Array
    estimates: Array
    covariance: Array
    names: Sequence[str]
    order: Sequence[int]
    restriction: Restriction | None

    @classmethod
    def of(
        cls,
        samples: Sequence[Moments],
        estimates: dict[str, float],
        covariance: Array,
        restriction: Restriction | None = None,
        constants: Sequence[float] = (),
        order: Sequence[int] | None = None,
    ) -> "JointProfile":
        size = len(samples)
        means, covariances = np.zeros((1, size, size)), np.zeros((1, size, size, size))
        for k, sample in enumerate(samples):
            means[0, k, : k + 1] = sample.mean[: k + 1]
            covariances[0, k, : k + 1, : k + 1] = sample.covariance[: k + 1, : k + 1]
        sizes, values = (
            np.array([[sample.n for sample in samples]]),
            np.array([[*estimates.values()]]),
        )
        arrays = sizes, means, covariances, np.array([constants]), values, covariance[None]
        return cls(*arrays, list(estimates), order or range(len(estimates)), restriction)

    @classmethod
    def stacked(cls, profiles: Sequence["JointProfile"]) -> "JointProfile":
        return profiles[0]._with(lambda name: np.concatenate([getattr(p, name) for p in profiles]))

    def _with(self, array: Callable[[str], Array]) -> "JointProfile":
        arrays: dict[str, Any] = {name: array(name) for name in _ARRAYS}
        return replace(self, **arrays)

    def only(self, problems: Array) -> "JointProfile":
        return self._with(lambda name: getattr(self, name)[problems])

    def working(self, theta: Array) -> Array:
        d = self.sizes.shape[1]
        return np.hstack([theta[:, :d], np.log(theta[:, d : 2 * d]), np.arctanh(theta[:, 2 * d :])])

    def working_slopes(self) -> Array:
        d, theta = self.sizes.shape[1], self.estimates
        return np.hstack(
            [np.ones((len(theta), d)), 1 / theta[:, d : 2 * d], 1 / (1 - theta[:, 2 * d :] ** 2)]
        )

    def log_likelihood(self, free: Array) -> Array:
        """The log-likelihood, less a constant, at several points for each problem."""
        d, free = self.sizes.shape[1], free[..., list(self.order)]
        with np.errstate(all="ignore"):
            mu, sd, rho = free[..., :d], np.exp(free[..., d : 2 * d]), np.tanh(free[..., 2 * d :])
            r12, one = rho[..., 0], np.ones(free.shape[:-1])
            # Each standard variable's residual on the earlier ones: its weights and its variance.
            residuals = [([one], one), ([-r12, one], 1 - r12 * r12)]
            if d == 3:
                r13, r23 = rho[..., 1], rho[..., 2]
                a, b = (r12 * r23 - r13) / (1 - r12 * r12), (r12 * r13 - r23) / (1 - r12 * r12)
                residuals.append(([a, b, one], 1 + a * r13 + b * r23))
            total = 0.0 * one
            for k, (weights, variance) in enumerate(residuals):
                own, scaled = slice(k + 1), np.stack(weights, axis=-1) / sd[..., : k + 1]
                square = np.vecdot(scaled @ self.covariances[:, k, own, own], scaled)
                square += np.vecdot(scaled, self.means[:, k, None, own] - mu[..., own]) ** 2
                total -= self.sizes[:, k, None] * (
                    free[..., d + k] + (np.log(variance) + square / variance) / 2
                )
            if self.restriction is not None:
                total += self.restriction(mu, sd, r12, self.constants[:, None])
        return np.where(np.isfinite(total), total, -np.inf)
