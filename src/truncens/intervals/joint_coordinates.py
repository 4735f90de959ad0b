"""The likelihood of a joint fit, in coordinates that reach the laws of infinite variance.

The scores are first whitened to u, v and w, where u is the one that was cut: the first score, or
the sum. The law of u has density exp(b·u − e²u²/2), and each later variable is a regression on the
earlier ones. At e = 0 the parent's variance is infinite, but the law above the cut is exponential,
and the likelihood is smooth there.

A point is (b, e, then three coordinates for v, then four for w). With cuts on both scores the pair
is not a regression, so its density is exp(h·u + k·v − (e²u² + (c·u + a·v)²)/2), and the first five
coordinates are (h, e, k, c, a).
"""

import math
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens.intervals.joint_likelihood import JointProfile
from truncens.numerics import moment_matching
from truncens.numerics.arrays import Array

E, A = 1, 4  # the places of e and a in a point


class Law(NamedTuple):
    """The scores are `intercept + slope·u + residual @ standard normal errors`."""

    b: Array
    e: Array
    intercept: Array
    slope: Array
    residual: Array


class Coordinates:
    def __init__(self, joint: JointProfile) -> None:
        self.joint, self.sizes, self.size = joint, joint.sizes[0], joint.sizes.shape[1]
        kind, constants = getattr(joint.restriction, "__name__", ""), joint.constants[0]
        turn, centre, root = np.eye(self.size), joint.means[0, -1].copy(), np.eye(self.size)
        if kind == "_by_sum":
            turn[:2, :2] = [[1, 1], np.eye(2)[joint.covariances[0, 1].diagonal()[:2].argmin()]]
        centre[:2] = joint.means[0, 1, :2]
        root[:2, :2] = np.linalg.cholesky((turn @ joint.covariances[0, 1] @ turn.T)[:2, :2])
        root[2:, 2:] = np.sqrt(joint.covariances[0, -1, 2:, 2:])
        self.centre, self.colour = centre, np.linalg.solve(turn, root)
        whiten = np.linalg.inv(self.colour)
        # The sum needs both scores, which all the selected have.
        own = [int(kind == "_by_sum"), *range(1, self.size)]
        self.means = (joint.means[0, own] - centre) @ whiten.T
        self.covariances = whiten @ joint.covariances[0, own] @ whiten.T
        self.cut, self.grid, self.survivors = -math.inf, None, None
        if kind == "_survivors":
            self.survivors = (constants[0] - centre[0]) / root[0, 0], constants[1]
        elif kind:
            self.cut = (constants[1] - turn[0] @ centre) / root[0, 0]
        if kind == "_by_marks" and constants[2] > -math.inf:
            spread = math.hypot(*root[1, :2])
            second, r = (constants[2] - centre[1]) / spread, root[1, 0] / spread
            u, weights = moment_matching.outer_grid(self.cut, second, r, 96)
            self.grid = u, np.log(weights), (second - r * u) / math.sqrt(1 - r * r)

    def estimate(self) -> Array:
        d, theta = self.size, self.joint.estimates[0, list(self.joint.order)]
        correlation, upper = np.eye(d), np.triu_indices(d, 1)
        correlation[upper] = correlation.T[upper] = theta[2 * d :]
        mean = np.linalg.solve(self.colour, theta[:d] - self.centre)
        spread = np.linalg.solve(
            self.colour, theta[d : 2 * d, None] * np.linalg.cholesky(correlation)
        )
        root = np.linalg.qr(spread.T).R.T
        point = [mean[0] / root[0, 0] ** 2, 1 / abs(root[0, 0])]
        for k in range(1, d):
            slopes = np.linalg.solve(root[:k, :k].T, root[k, :k])
            point += [mean[k] - slopes @ mean[:k], *slopes, math.log(abs(root[k, k]))]
        if self.grid is not None:
            b, e, intercept, slope, a = *point[:4], math.exp(-point[4])
            point[:5] = b - slope * intercept * a * a, e, intercept * a * a, -slope * a, a
        return np.array(point)

    def log_likelihood(self, points: Array) -> Array:
        """Less a constant. The first axis of `points` runs over coordinates."""
        if self.grid is None:
            b, e, (mean, *_), variance = *points[:2], self.means[0], self.covariances[0, 0, 0]
            first = b * mean - e * e * (variance + mean * mean) / 2
            total = self.sizes[0] * (first - _log_integral(b, e * e, self.cut))
            total += self._regression(1, points[2:5])
            if self.survivors:
                last, count = self.survivors
                total += count * special.log_ndtr(b / abs(e) - last * abs(e))
        else:
            (u, log_weights, cuts), (h, e, k, c, a) = self.grid, points[:5, :, None]
            terms = h * u - (e * e + c * c) * u * u / 2 + _log_integral(k - a * c * u, a * a, cuts)
            top = (terms := terms + log_weights).max(axis=1, keepdims=True)
            log_mass = top + np.log(np.exp(terms - top).sum(axis=1, keepdims=True))
            total = -self.sizes[1] * ((e * e + c * c + a * a) / 2 + log_mass)[:, 0]
        return total + (self._regression(2, points[5:]) if self.size == 3 else 0)

    def _regression(self, k: int, coordinates: Array) -> Array:
        intercept, *slopes, log_sd = coordinates
        weights = np.array([*np.negative(slopes), np.ones_like(intercept)]).T
        square = np.vecdot(weights @ self.covariances[k, : k + 1, : k + 1], weights)
        square += (weights @ self.means[k, : k + 1] - intercept) ** 2
        return -self.sizes[k] * (log_sd + square * np.exp(-2 * log_sd) / 2)

    def law(self, points: Array) -> Law:
        b, e, intercept, slope, log_sd = points[:5]
        sd, zero = np.exp(log_sd), 0 * b
        if self.grid is not None:
            h, e, k, c, a = points[:5]
            b, intercept, slope, sd = h - c * k / a, k / (a * a), -c / a, 1 / a
        white: list[Any] = [[zero, zero + 1, zero, zero], [intercept, slope, sd, zero]]
        if self.size == 3:
            own, on_u, on_v, log_sd = points[5:]
            white.append([own + on_v * intercept, on_u + on_v * slope, on_v * sd, np.exp(log_sd)])
        terms = self.colour @ np.transpose(white, (2, 0, 1))
        return Law(b, e, self.centre + terms[..., 0], terms[..., 1], terms[..., 2:])


def _log_integral(slope: Any, precision: Any, cut: Any) -> Array:
    """log ∫ exp(slope·x − precision·x²/2) dx from the cut upwards, down to a precision of zero."""
    precision = np.maximum(precision, 1e-30)
    z = (precision * cut - slope) / np.sqrt(precision)
    in_tail = (slope - precision * cut / 2) * cut + np.log(special.erfcx(z / math.sqrt(2)) / 2)
    about_peak = slope * slope / (2 * precision) + special.log_ndtr(-z)
    return np.where(z > 0, in_tail, about_peak) + np.log(2 * math.pi / precision) / 2
