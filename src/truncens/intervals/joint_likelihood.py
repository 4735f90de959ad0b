"""The likelihood of two or three variables, in coordinates that reach laws of infinite variance.

The scores are first whitened to u, v and w, where u is the one that was cut: the first score, or
the sum. The law of u has density exp(b·u − e²u²/2), and each later variable is a regression on the
earlier ones. At e = 0 the parent's variance is infinite, but the law above the cut is exponential,
and the likelihood is smooth there.

A point is (b, e, then three coordinates for v, then four for w). With cuts on both scores the pair
is not a regression, so its density is exp(h·u + k·v − (e²u² + (c·u + a·v)²)/2), and the first five
coordinates are (h, e, k, c, a).

The first axis of `points` runs over coordinates, and `i` says to which sample each point belongs.
"""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens import former_modules
from truncens.intervals.joint_sample import JointSample
from truncens.numerics import moment_matching
from truncens.numerics.arrays import Array, pieces

E, A = 1, 4  # the places of e and a in a point


class Law(NamedTuple):
    """The scores are `intercept + slope·u + residual @ standard normal errors`."""

    b: Array
    e: Array
    intercept: Array
    slope: Array
    residual: Array


class JointLikelihood:
    """Of one sample, or of many under one rule. `nodes` sets the quadrature for two cuts."""

    def __init__(self, samples: Sequence[JointSample], nodes: int = 96) -> None:
        self.rule, self.size = samples[0].rule, len(samples[0].moments)
        self.has_two_cuts = self.rule.second_cut > -math.inf
        self.sizes = np.array([[part.n for part in sample.moments] for sample in samples]).T
        # The sum needs both scores, which all the selected have.
        stages = [int(self.rule.on_sum), *range(1, self.size)]
        mean, covariance = zip(*(self._padded(samples, k) for k in stages), strict=True)
        turn = np.tile(np.eye(self.size), (len(samples), 1, 1))
        if self.rule.on_sum:
            steadier = covariance[1].diagonal(axis1=1, axis2=2)[:, :2].argmin(axis=1)
            turn[:, 0, :2], turn[:, 1, :2] = 1, np.eye(2)[steadier]
        root = np.sqrt(covariance[-1] * np.eye(self.size))
        root[:, :2, :2] = np.linalg.cholesky((turn @ covariance[1] @ turn.mT)[:, :2, :2])
        self.centre = np.hstack([mean[1][:, :2], mean[-1][:, 2:]])
        self.colour = np.linalg.solve(turn, root)
        self.whiten = np.linalg.inv(self.colour)
        self.means = [np.vecdot(self.whiten, (own - self.centre)[:, None]) for own in mean]
        self.covariances = [self.whiten @ own @ self.whiten.mT for own in covariance]
        origin, unit = np.vecdot(turn[:, 0], self.centre), root[:, 0, 0]
        self.cut = (self.rule.cut - origin) / unit
        self.last = (np.array([sample.rule.last for sample in samples]) - origin) / unit
        if self.has_two_cuts:
            spread = np.hypot(root[:, 1, 0], root[:, 1, 1])
            second, r = (self.rule.second_cut - self.centre[:, 1]) / spread, root[:, 1, 0] / spread
            self.u, self.weights = moment_matching.outer_grids(self.cut, second, r, nodes)
            self.v_cut = (second[:, None] - r[:, None] * self.u) / np.sqrt(1 - r * r)[:, None]

    def _padded(self, samples: Sequence[JointSample], k: int) -> tuple[Array, Array]:
        parts, more = [sample.moments[k].leading(k + 1) for sample in samples], self.size - k - 1
        mean = np.pad([part.mean for part in parts], [(0, 0), (0, more)])
        return mean, np.pad([part.covariance for part in parts], [(0, 0), (0, more), (0, more)])

    def point(self, i: Any, parameters: Array) -> Array:
        """From rows of means, sds and correlations. NaN if those are not a law."""
        d, whiten = self.size, self.whiten[i]
        mean = np.vecdot(whiten, (parameters[:, :d] - self.centre[i])[:, None]).T
        correlation = np.tile(np.eye(d), (len(parameters), 1, 1))
        for (j, k), rho in zip(combinations(range(d), 2), parameters[:, 2 * d :].T, strict=True):
            correlation[:, j, k] = correlation[:, k, j] = rho
        loadings = whiten * parameters[:, None, d : 2 * d]
        s = np.moveaxis(loadings @ correlation @ loadings.mT, 0, -1)
        b, e, slope = mean[0] / s[0, 0], s[0, 0] ** -0.5, s[0, 1] / s[0, 0]
        intercept, residual = mean[1] - slope * mean[0], s[1, 1] - slope * s[0, 1]
        point = [b, e, intercept, slope, np.log(residual) / 2]
        if self.has_two_cuts:
            a, k = residual**-0.5, intercept / residual
            point = [b - slope * k, e, k, -slope * a, a]
        if d == 3:
            on_v = (s[1, 2] - slope * s[0, 2]) / residual
            on_u = s[0, 2] / s[0, 0] - on_v * slope
            left = s[2, 2] - on_u * s[0, 2] - on_v * s[1, 2]
            point += [mean[2] - on_u * mean[0] - on_v * mean[1], on_u, on_v, np.log(left) / 2]
        return np.array(point)

    def __call__(self, i: Any, points: Array) -> Array:
        """The log-likelihood, less a constant."""
        third = self._regression(i, 2, points[5:]) if self.size == 3 else 0
        if self.has_two_cuts:
            owner, parts = np.broadcast_to(i, len(points.T)), pieces(len(points.T), self.u.shape[1])
            return third + np.concatenate([self._pair(owner[j], points[:5, j]) for j in parts])
        b, e = points[:2]
        mean, variance = self.means[0][i, 0], self.covariances[0][i, 0, 0]
        first = b * mean - e * e * (variance + mean * mean) / 2
        total = self.sizes[0, i] * (first - _log_integral(b, e * e, self.cut[i]))
        if self.rule.survivors:
            total += self.rule.survivors * special.log_ndtr(b / abs(e) - self.last[i] * abs(e))
        return total + self._regression(i, 1, points[2:5]) + third

    def _pair(self, i: Array, points: Array) -> Array:
        u, (h, e, k, c, a) = self.u[i], points[..., None]
        over_v = _log_integral(k - a * c * u, a * a, self.v_cut[i])
        exponent = (h - (e * e + c * c) * u / 2) * u + over_v
        top = exponent.max(axis=1, keepdims=True)
        log_mass = top[:, 0] + np.log(np.vecdot(np.exp(exponent - top), self.weights[i]))
        return -self.sizes[1, i] * ((e * e + c * c + a * a)[:, 0] / 2 + log_mass)

    def _regression(self, i: Any, k: int, coordinates: Array) -> Array:
        intercept, *slopes, log_sd = coordinates
        weights = np.array([*np.negative(slopes), np.ones_like(intercept)]).T
        covariance, mean = self.covariances[k][i, : k + 1, : k + 1], self.means[k][i, : k + 1]
        square = np.vecdot(np.vecdot(covariance, weights[:, None]), weights)
        square += (np.vecdot(weights, mean) - intercept) ** 2
        return -self.sizes[k, i] * (log_sd + square * np.exp(-2 * log_sd) / 2)

    def law(self, points: Array) -> Law:
        """For the first sample."""
        b, e, intercept, slope, log_sd = points[:5]
        sd, zero = np.exp(log_sd), 0 * b
        if self.has_two_cuts:
            h, e, k, c, a = points[:5]
            b, intercept, slope, sd = h - c * k / a, k / (a * a), -c / a, 1 / a
        white: list[Any] = [[zero, zero + 1, zero, zero], [intercept, slope, sd, zero]]
        if self.size == 3:
            own, on_u, on_v, log_sd = points[5:]
            white.append([own + on_v * intercept, on_u + on_v * slope, on_v * sd, np.exp(log_sd)])
        terms = self.colour[0] @ np.transpose(white, (2, 0, 1))
        return Law(b, e, self.centre[0] + terms[..., 0], terms[..., 1], terms[..., 2:])


def _log_integral(slope: Any, precision: Any, cut: Any) -> Array:
    """log ∫ exp(slope·x − precision·x²/2) dx from the cut upwards, down to a precision of zero."""
    precision = np.maximum(precision, 1e-30)
    z = (precision * cut - slope) / np.sqrt(precision)
    scaled_tail = special.erfcx(abs(z) / math.sqrt(2)) / 2
    share = np.where(z > 0, scaled_tail, 1 - scaled_tail * np.exp(-np.minimum(z * z, 400) / 2))
    top = np.where(z > 0, (slope - precision * cut / 2) * cut, slope * slope / (2 * precision))
    return top + np.log(share) + np.log(2 * math.pi / precision) / 2


__getattr__ = former_modules.finder("intervals.joint_likelihood")
