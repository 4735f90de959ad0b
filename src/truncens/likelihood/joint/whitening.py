"""Changes the scores to variables u, v and w in which the likelihood is simple and well scaled.

u is the score that was cut: the first, or the sum of the first two. v is the residual of another
score's regression on u, and w is the third score. Each is standardised to the sample, so that u and
v have mean 0, variance 1 and no correlation among the units that have both.

Every array has a first axis of samples.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from truncens.likelihood.joint.sample import JointSample
from truncens.numerics.arrays import Array


class BatchMoments(NamedTuple):
    """The sizes, mean vectors and covariance matrices of a batch of samples."""

    n: Array
    mean: Array
    covariance: Array


class Whitening:
    """The change of variables: scores = centre + to_scores @ (u, v, w).

    `moments` lists, for u, v and w in turn, the moments of the units that have that variable.
    """

    def __init__(self, samples: Sequence[JointSample]) -> None:
        on_sum = samples[0].rule.on_sum
        variables = len(samples[0].moments)
        raw = [_padded_moments(samples, k) for k in range(variables)]
        pair = raw[1]
        if on_sum:
            raw[0] = pair  # the sum needs both scores, and all the selected have both

        # `combine` takes the scores to the one that was cut, another, and the third.
        combine = np.tile(np.eye(variables), (len(samples), 1, 1))
        if on_sum:
            less_variable = pair.covariance.diagonal(axis1=1, axis2=2)[:, :2].argmin(axis=1)
            combine[:, 0, :2] = 1
            combine[:, 1, :2] = np.eye(2)[less_variable]
        # `root` takes (u, v, w) to those combinations. For the pair it is a Cholesky factor.
        self.root = np.sqrt(raw[-1].covariance * np.eye(variables))
        combined = combine @ pair.covariance @ combine.mT
        self.root[:, :2, :2] = np.linalg.cholesky(combined[:, :2, :2])

        self.centre = np.hstack([pair.mean[:, :2], raw[-1].mean[:, 2:]])
        self.to_scores = np.linalg.solve(combine, self.root)
        self.from_scores = np.linalg.inv(self.to_scores)
        self.moments = [self._whitened(moments) for moments in raw]
        self._origin_of_u = np.vecdot(combine[:, 0], self.centre)

    def as_u(self, value: float | Array) -> Array:
        """A value of the score that was cut, on each sample's scale of u."""
        return (value - self._origin_of_u) / self.root[:, 0, 0]

    def _whitened(self, moments: BatchMoments) -> BatchMoments:
        return BatchMoments(
            n=moments.n,
            mean=np.vecdot(self.from_scores, (moments.mean - self.centre)[:, None]),
            covariance=self.from_scores @ moments.covariance @ self.from_scores.mT,
        )


def _padded_moments(samples: Sequence[JointSample], k: int) -> BatchMoments:
    """The moments of the units that have variable k, with zeros for any later variable."""
    parts = [sample.moments[k].leading(k + 1) for sample in samples]
    later = len(samples[0].moments) - k - 1
    return BatchMoments(
        n=np.array([part.n for part in parts]),
        mean=np.pad([part.mean for part in parts], [(0, 0), (0, later)]),
        covariance=np.pad([part.covariance for part in parts], [(0, 0), (0, later), (0, later)]),
    )
