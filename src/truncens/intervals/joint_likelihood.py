"""Profile-likelihood intervals for two or three jointly normal variables.

Parameters are handled as means, log sds and atanh correlations, which have no bounds. Every array
has a first axis of problems, so that a simulation can take all its samples at once.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from truncens.numerics.arrays import Array
from truncens.numerics.peaks import crossing
from truncens.summary import Moments

# Where a parameter is still not rejected this many sds away, the data set no bound on it.
_FAR = {"mu": 300.0, "sigma": math.log(30.0), "rho": 8.0}
_LENGTHS = np.array([8, 3, 1, 0.4, 0.1, 0.02, 0.002])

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
        arrays: dict[str, Any] = {field.name: array(field.name) for field in fields(self)[:6]}
        return replace(self, **arrays)

    def _only(self, problems: Array) -> "JointProfile":
        return self._with(lambda name: getattr(self, name)[problems])

    def end(self, name: str, z: float, standard_error: float) -> float:
        """Where the deviance reaches z², below the estimate if z is negative."""
        i, kind = self.names.index(name), name.rstrip("123_xy")
        centre, slope = self._free(self.estimates)[0, i], self._slopes()[0, i]
        unit = self.estimates[0, i + self.sizes.shape[1]] if kind == "mu" else 1.0
        solved = {0.0: self._free(self.estimates)}

        def excess(held: float) -> float:
            nearest = min(solved, key=lambda known: abs(known - held))
            deviance, solved[held] = self._deviance(
                i, np.array([centre + unit * held]), solved[nearest]
            )
            return math.sqrt(min(max(deviance[0], 0), 1e6)) - abs(z)

        free = centre + unit * crossing(excess, z * standard_error * slope / unit, _FAR[kind])
        return {"mu": float, "sigma": math.exp, "rho": math.tanh}[kind](free)

    def rejects(self, truth: Array, z: float) -> Array:
        """For each problem and parameter, whether the true value is outside the interval."""
        held, start = (
            self._free(np.broadcast_to(truth, self.estimates.shape)),
            self._free(self.estimates),
        )
        return np.transpose(
            [self._deviance(i, held[:, i], start, z * z)[0] > z * z for i in range(len(truth))]
        )

    def _free(self, theta: Array) -> Array:
        d = self.sizes.shape[1]
        return np.hstack([theta[:, :d], np.log(theta[:, d : 2 * d]), np.arctanh(theta[:, 2 * d :])])

    def _slopes(self) -> Array:
        d, theta = self.sizes.shape[1], self.estimates
        return np.hstack(
            [np.ones((len(theta), d)), 1 / theta[:, d : 2 * d], 1 / (1 - theta[:, 2 * d :] ** 2)]
        )

    def _height(self, free: Array) -> Array:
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

    def _deviance(
        self, i: int, held: Array, start: Array, enough: float = -np.inf
    ) -> tuple[Array, Array]:
        """Twice the log-likelihood lost by holding parameter i, and where the rest then lie.

        It is a quasi-Newton search in coordinates that the fit's covariance makes round. A problem
        may stop as soon as its deviance is down to `enough`.
        """
        slopes, others = self._slopes(), np.arange(len(self.names)) != i
        covariance = self.covariance * slopes[:, :, None] * slopes[:, None, :]
        tilt = covariance[:, i] / covariance[:, i, i, None]
        left = (covariance - tilt[:, :, None] * covariance[:, None, i])[:, others][:, :, others]
        axes = np.zeros((len(held), others.sum(), len(others)))
        axes[:, :, others] = np.linalg.cholesky(left).mT
        # The straight guess may not be a valid correlation matrix, so offer two more.
        plain = np.where(others, start, held[:, None])
        loose = np.where(others & (np.arange(len(others)) >= 2 * self.sizes.shape[1]), 0, plain)
        guesses = np.stack([start + tilt * (held - start[:, i])[:, None], plain, loose], axis=1)
        heights = self._height(
            np.concatenate([guesses, self._free(self.estimates)[:, None]], axis=1)
        )
        point = guesses[np.arange(len(held)), heights[:, :3].argmax(axis=1)]
        top, height = heights[:, 3], heights[:, :3].max(axis=1)

        inverse = np.tile(np.eye(others.sum()), (len(held), 1, 1))
        slope, step = np.zeros((2, *inverse.shape[:2]))
        active = np.flatnonzero(2 * (top - height) > enough)
        for _ in range(300):
            if not len(active):
                break
            some, here, frame = self._only(active), point[active, None], axes[active]
            with np.errstate(all="ignore"):
                up, down = np.split(
                    some._height(here + 1e-4 * np.hstack([frame, -frame])), 2, axis=1
                )
                gradient = np.nan_to_num((up - down) / 2e-4, posinf=0, neginf=0)
            inverse[active] = _updated(inverse[active], step[active], slope[active] - gradient)
            direction = np.vecdot(inverse[active], gradient[:, None])
            direction /= np.maximum(np.linalg.norm(direction, axis=1, keepdims=True) / 10, 1)
            trials = _LENGTHS[:, None] * direction[:, None]
            heights = some._height(here + trials @ frame)
            gain = heights.max(axis=1) - height[active]
            step[active] = (
                trials[np.arange(len(active)), heights.argmax(axis=1)] * (gain > 0)[:, None]
            )
            slope[active], height[active] = gradient, height[active] + np.maximum(gain, 0)
            point[active] += (step[active, None] @ frame)[:, 0]
            active = active[(gain > 1e-10) & (2 * (top - height)[active] > enough)]
        return 2 * (top - height), point


def _updated(inverse: Array, step: Array, change: Array) -> Array:
    """Broyden, Fletcher, Goldfarb and Shanno's update, wherever the curvature allows it."""
    curvature = np.vecdot(step, change)
    weight = np.where(curvature > 1e-14, 1 / np.maximum(curvature, 1e-14), 0)[:, None, None]
    shear = np.eye(step.shape[1]) - weight * step[:, :, None] * change[:, None, :]
    return shear @ inverse @ shear.mT + weight * step[:, :, None] * step[:, None, :]
