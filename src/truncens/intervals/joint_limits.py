"""Profile-likelihood limits for a fit of two or three variables.

A limit is the extreme of a parameter over the region where the deviance is at most z². In a small
sample that region is far from round, so we proceed in three steps.

1. Survey it, once for each z: find points all round its edge, and see whether it holds laws of
   infinite variance.
2. If it does, and the parameter runs off in our direction as we approach one, the limit is
   infinite.
3. Otherwise climb from several points of the edge, since there can be several local extremes.
"""

import math
from functools import partial
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np

from truncens.intervals.joint_region import Region
from truncens.intervals.joint_search import ZERO_INVERSE_SD, Search
from truncens.likelihood.joint.models import U_INVERSE_SD
from truncens.likelihood.joint.sample import JointSample
from truncens.numerics.arrays import Array

STARTS = 3  # on the edge, for each limit
APART = 0.7  # the least distance between two starts, in multiples of z
ON_EDGE = 1e-4  # a limit's deviance must be this near to z²


class Parameter(NamedTuple):
    """The mean or sd of one score, or the correlation of two. Scores are counted from 0."""

    kind: Literal["mean", "sd", "correlation"]
    score: int
    other_score: int  # the same, unless this is a correlation


class Survey(NamedTuple):
    """What we know of one region before any limit is sought. Places are given as offsets."""

    edge: Array
    # The tenth of the edge where u varies most. A mean changes fast there, so that an extreme is
    # easily missed.
    widest: Array
    # For each coordinate that is an inverse sd, a positive bound that lies below the region.
    floors: dict[int, float]
    # Laws within the region in which u has infinite variance.
    of_infinite_variance: list[Array]


class JointLimits:
    """Finds the profile limits of one joint fit."""

    def __init__(self, sample: JointSample) -> None:
        self._region = Region(sample)
        self._likelihood = self._region.likelihood
        self._is_mirrored = sample.mirrored
        self._parameters = dict(zip(sample.names, _parameters(len(sample.moments)), strict=True))
        self._surveys: dict[float, Survey] = {}
        # In the sample, the mean and sd of each score.
        self._centre = self._likelihood.whitening.centre[0]
        self._spread = np.linalg.norm(self._likelihood.whitening.to_scores[0], axis=1)

    def shift(self, name: str, z: float) -> float:
        """How far the limit lies from the estimate on the working scale, or NaN if none is found.

        A positive z asks for the upper limit, and a negative one for the lower.
        """
        if math.isinf(z):
            return z
        parameter = self._parameters[name]
        if self._is_mirrored and parameter.kind == "mean":
            return -self._shift(parameter, -z)
        return self._shift(parameter, z)

    def _shift(self, parameter: Parameter, z: float) -> float:
        side = math.copysign(1, z)
        radius = abs(z)
        if radius not in self._surveys:
            self._surveys[radius] = survey(self._region, radius)
        if self._is_unbounded(parameter, side, radius):
            return side * math.inf
        extreme = self._extreme(parameter, side, radius)
        if abs(self._region.deviance(extreme)[0] - z * z) > ON_EDGE + 100 * self._region.noise:
            return math.nan
        at_estimate = self._working_value(parameter, self._region.estimate[:, None])
        return float((self._working_value(parameter, extreme) - at_estimate)[0])

    def _is_unbounded(self, parameter: Parameter, side: float, z: float) -> bool:
        """Whether the parameter runs off to that side at some law of infinite variance."""
        tendency = partial(self._tendency, parameter, side)
        for start in self._surveys[z].of_infinite_variance:
            search = Search(self._region, z, tendency, start, at_infinite_variance=True)
            if tendency(self._region.points(search.best_offset()))[0] > 0:
                return True
        return False

    def _tendency(self, parameter: Parameter, side: float, points: Array) -> Array:
        """Positive if the parameter runs off to that side as the variance of u grows.

        u then dominates every score. So a mean follows the sign of its slope on u times u's own
        mean, a correlation follows the product of two slopes, and an sd can only grow.
        """
        law = self._likelihood.score_law(points)
        slope = law.slope / self._spread
        if parameter.kind == "mean":
            product = slope[:, parameter.score] * law.u_linear
        else:
            product = slope[:, parameter.score] * slope[:, parameter.other_score]
        return side * product * self._likelihood.bounding_factor(points)

    def _extreme(self, parameter: Parameter, side: float, z: float) -> Array:
        """The point of the region at which the parameter lies farthest to that side."""
        region = self._region
        surveyed = self._surveys[z]
        height = partial(self._height, parameter, side)
        starts = [
            np.zeros(region.dimension),
            *_best_apart(surveyed.edge, height(region.points(surveyed.edge)), z, STARTS),
            *_best_apart(surveyed.widest, height(region.points(surveyed.widest)), z, 1),
        ]
        ends = [Search(region, z, height, start, surveyed.floors).best_offset() for start in starts]
        points = region.points(np.array(ends))
        return points[:, [np.fmax(height(points), -np.inf).argmax()]]

    def _height(self, parameter: Parameter, side: float, points: Array) -> Array:
        """What a search maximises. A mean can be huge near infinite variance, so it is damped."""
        value = self._working_value(parameter, points)
        if parameter.kind == "mean":
            score = parameter.score
            value = np.arcsinh((value - self._centre[score]) / self._spread[score])
        return side * value

    def _working_value(self, parameter: Parameter, points: Array) -> Array:
        """The mean, log sd or atanh correlation at each point."""
        law = self._likelihood.score_law(points)
        score = parameter.score
        if parameter.kind == "mean":
            mean_of_u = law.u_linear / law.u_inverse_sd**2
            return law.intercept[:, score] + law.slope[:, score] * mean_of_u

        # Each score's loadings on independent standard normal variables: u's, and the errors.
        on_u = law.slope / law.u_inverse_sd[:, None]
        loadings = np.concatenate([on_u[..., None], law.residual], axis=-1)
        sd = np.linalg.norm(loadings, axis=-1)
        if parameter.kind == "sd":
            return np.log(sd[:, score])

        # For unit vectors at correlation ρ, |a ± b|² = 2 (1 ± ρ). This keeps its digits near ±1.
        a = loadings[:, score] / sd[:, score, None]
        b = loadings[:, parameter.other_score] / sd[:, parameter.other_score, None]
        return np.log(np.linalg.norm(a + b, axis=1) / np.linalg.norm(a - b, axis=1))


def _parameters(scores: int) -> list[Parameter]:
    """The parameters in the order of a fit's estimates."""
    means = [Parameter("mean", score, score) for score in range(scores)]
    sds = [Parameter("sd", score, score) for score in range(scores)]
    correlations = [Parameter("correlation", *pair) for pair in combinations(range(scores), 2)]
    return means + sds + correlations


def survey(region: Region, z: float) -> Survey:
    """Maps the region's edge, and finds how small each inverse sd can be within it."""
    edge = region.edge(z)
    widest_first = np.argsort(region.points(edge)[U_INVERSE_SD])
    floors = {}
    of_infinite_variance = []
    for index in region.likelihood.inverse_sds:
        ends = _lowest(region, z, edge, index)
        least = region.points(ends)[index]
        floors[index] = max(least.min() / 2, ZERO_INVERSE_SD)
        if index == U_INVERSE_SD:
            of_infinite_variance = list(ends[least < ZERO_INVERSE_SD])
    return Survey(edge, edge[widest_first[: len(edge) // 10]], floors, of_infinite_variance)


def _lowest(region: Region, z: float, edge: Array, index: int) -> Array:
    """The offsets at which several searches for the least value of one coordinate end."""

    def depth(points: Array) -> Array:
        return -points[index]

    not_negative = dict.fromkeys(region.likelihood.inverse_sds, 0.0)
    starts = _best_apart(edge, depth(region.points(edge)), z, 2 * STARTS)
    return np.array([Search(region, z, depth, x, not_negative).best_offset() for x in starts])


def _best_apart(offsets: Array, heights: Array, z: float, count: int) -> list[Array]:
    """Up to `count` of the highest offsets, passing over any that is close to a higher one."""
    chosen: list[Array] = []
    for offset in offsets[np.argsort(-heights)]:
        if all(np.linalg.norm(offset - other) > APART * z for other in chosen):
            chosen.append(offset)
            if len(chosen) == count:
                break
    return chosen
