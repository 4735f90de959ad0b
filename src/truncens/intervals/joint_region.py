"""The confidence region of a joint fit: the parameters whose deviance is at most z².

A *point* is in the coordinates of `truncens.likelihood.joint.models`. Searches move instead by
*offsets* from the estimate, scaled by the observed information so that the region is nearly a ball
of radius z. Points are the columns of their array, and offsets are the rows of theirs.
"""

import numpy as np
from scipy import special

from truncens.likelihood.joint.models import joint_likelihood
from truncens.likelihood.joint.sample import JointSample
from truncens.numerics.arrays import Array

DIRECTIONS = 300  # along which we look for the region's edge
BISECTIONS = 12  # along each
FARTHEST_EDGE = 8  # in multiples of z
STEP = 1e-4  # of the differences that give the information
LARGEST_DEVIANCE = 1e100  # stands for that of a point which is no law
_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23]  # one for each coordinate


class Region:
    """The deviance of one joint fit, and the geometry of its confidence regions."""

    @np.errstate(all="ignore")
    def __init__(self, sample: JointSample) -> None:
        self.likelihood = joint_likelihood([sample])
        self.estimate = self.likelihood.point(np.array([0]), sample.estimates[None])[:, 0]
        self.dimension = len(self.estimate)
        self._highest = self.likelihood.log_likelihood(0, self.estimate[:, None])[0]
        # A bound on the rounding error of the log-likelihood.
        self.noise = 1e-15 * (abs(self._highest) + sum(part.n for part in sample.moments))
        # The columns of `axes` are the principal axes, each a standard error long, but at most 1.
        eigenvalues, eigenvectors = np.linalg.eigh(self._information())
        self.axes = eigenvectors / np.sqrt(np.maximum(eigenvalues, 1))

    def points(self, offsets: Array) -> Array:
        """The point at each offset."""
        return self.estimate[:, None] + self.axes @ np.atleast_2d(offsets).T

    def deviance(self, points: Array) -> Array:
        """Twice the fall in the log-likelihood from the estimate to each point."""
        fall = self._highest - self.likelihood.log_likelihood(0, points)
        return np.fmin(2 * fall, LARGEST_DEVIANCE)

    def edge(self, z: float) -> Array:
        """Offsets that lie just inside the region's edge, in directions spread all round."""
        directions = self._directions()
        inside = np.zeros(DIRECTIONS)
        outside = np.full(DIRECTIONS, FARTHEST_EDGE * z)
        for _ in range(BISECTIONS):
            middle = (inside + outside) / 2
            points = self.points(middle[:, None] * directions)
            has_positive_sds = (points[list(self.likelihood.inverse_sds)] > 0).all(axis=0)
            is_inside = (self.deviance(points) <= z * z) & has_positive_sds
            inside = np.where(is_inside, middle, inside)
            outside = np.where(is_inside, outside, middle)
        return inside[:, None] * directions

    def _directions(self) -> Array:
        """Unit vectors that cover the sphere evenly, and are the same in every run.

        The fractional parts of the multiples of the primes' square roots fill a cube evenly. Normal
        quantiles of them have no preferred direction.
        """
        in_cube = np.outer(np.arange(1, DIRECTIONS + 1), np.sqrt(_PRIMES[: self.dimension])) % 1
        vectors = special.ndtri(in_cube)
        return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)

    def _information(self) -> Array:
        """The observed information: half the deviance's second derivatives, by differences."""
        steps = STEP * np.eye(self.dimension)

        def moved(first_sign: int, second_sign: int) -> Array:
            """The deviance after a step along each of every two coordinates."""
            moves = first_sign * steps[:, None] + second_sign * steps
            deviance = self.deviance(self.estimate[:, None] + moves.reshape(-1, self.dimension).T)
            return deviance.reshape(self.dimension, self.dimension)

        second_differences = moved(1, 1) + moved(-1, -1) - moved(1, -1) - moved(-1, 1)
        return second_differences / (2 * STEP) ** 2 / 2
