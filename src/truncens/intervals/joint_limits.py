"""Profile-likelihood limits for a fit of two or three variables.

A limit is the extreme of a parameter over the region where the deviance is at most z². If that
region holds laws of infinite variance, they decide which limits are infinite.
"""

import math
from collections.abc import Callable
from functools import cache, partial
from itertools import combinations

import numpy as np
from scipy import optimize, special

from truncens.intervals.joint_likelihood import A, E, JointLikelihood
from truncens.intervals.joint_sample import JointSample
from truncens.numerics.arrays import Array

Objective = Callable[[Array], Array]
# In a small sample a parameter can have several local extremes on the region's edge. So we look
# along this many directions, and search from the best points that lie apart.
DIRECTIONS, STARTS = 300, 3
NO_PRECISION = 1e-5  # an e below this is zero


class Region:
    @np.errstate(all="ignore")
    def __init__(self, joint: JointSample) -> None:
        self.joint, self.space = joint, JointLikelihood([joint])
        self.centre = self.space.point([0], joint.estimates[None])[:, 0]
        self.top = self.space(0, self.centre[:, None])[0]
        self.noise = 1e-15 * (abs(self.top) + self.space.sizes.sum())
        # The searches run in coordinates that make the region nearly round.
        unit, size = 1e-4 * np.eye(len(self.centre)), len(self.centre)
        corners = [
            self._deviance(
                self.centre[:, None] + (i * unit[:, None] + j * unit).reshape(-1, size).T
            )
            for i, j in ((1, 1), (-1, -1), (1, -1), (-1, 1))
        ]
        information = (np.array([1, 1, -1, -1]) @ corners).reshape(size, size) / 8e-8
        sizes, axes = np.linalg.eigh(information)
        self.axes = axes / np.sqrt(np.maximum(sizes, 1))
        self._survey = cache(self._surveyed)

    def _deviance(self, points: Array) -> Array:
        return np.fmin(2 * (self.top - self.space(0, points)), 1e100)

    def _points(self, rounded: Array) -> Array:
        return self.centre[:, None] + self.axes @ np.atleast_2d(rounded).T

    def shift(self, name: str, z: float) -> float:
        """How far the limit lies from the estimate, on the parameter's working scale."""
        if math.isinf(z):
            return z
        d, direction = self.space.size, math.copysign(1, z)
        i = self.joint.names.index(name)
        pair = list(combinations(range(d), 2))[i - 2 * d] if i >= 2 * d else (i % d, i % d)
        edge, widest, floors, unbounded = self._survey(abs(z))

        def towards_infinity(points: Array) -> Array:
            """Positive if the parameter runs off in our direction as e falls to zero."""
            law = self.space.law(points)
            slope = law.slope / np.linalg.norm(self.space.colour[0], axis=1)
            product = slope[:, pair[0]] * (law.b if i < d else slope[:, pair[1]])
            return direction * product * (points[A] ** 2 if self.space.has_two_cuts else 1)

        for start in unbounded:
            found = self._maximise(towards_infinity, start, z, {}, at_infinity=True)
            if towards_infinity(self._points(found))[0] > 0:
                return direction * math.inf

        def tamed(points: Array) -> Array:
            value = self._working(points, i, pair)
            if i < d:  # a mean can be huge near the laws of infinite variance
                value = np.arcsinh(
                    (value - self.space.centre[0, i]) / np.linalg.norm(self.space.colour[0, i])
                )
            return direction * value

        starts = [np.zeros(len(self.centre)), *_best_apart(edge, tamed(self._points(edge)), z)]
        starts += _best_apart(widest, tamed(self._points(widest)), z, 1)
        ends = self._points(np.array([self._maximise(tamed, start, z, floors) for start in starts]))
        best = ends[:, [np.fmax(tamed(ends), -np.inf).argmax()]]
        if abs(self._deviance(best)[0] - z * z) > 1e-4 + 100 * self.noise:
            return math.nan
        return float(
            (self._working(best, i, pair) - self._working(self.centre[:, None], i, pair))[0]
        )

    def _working(self, points: Array, i: int, pair: tuple[int, int]) -> Array:
        law, d = self.space.law(points), self.space.size
        if i < d:
            return law.intercept[:, i] + law.slope[:, i] * law.b / law.e**2
        loadings = np.concatenate([(law.slope / law.e[:, None])[..., None], law.residual], axis=-1)
        sd = np.linalg.norm(loadings, axis=-1)
        if i < 2 * d:
            return np.log(sd[:, i - d])
        one, other = (loadings[:, k] / sd[:, k, None] for k in pair)
        return np.log(np.linalg.norm(one + other, axis=1) / np.linalg.norm(one - other, axis=1))

    def _surveyed(self, z: float) -> tuple[Array, Array, dict[int, float], list[Array]]:
        """Points on the edge, its widest laws, floors under e and a, and laws of infinite variance.

        Among the widest laws a mean changes fast, so an extreme there is easily missed.
        """
        size = len(self.centre)
        steps = np.sqrt([2, 3, 5, 7, 11, 13, 17, 19, 23][:size])  # these fill a cube evenly
        directions = special.ndtri(np.outer(np.arange(1, DIRECTIONS + 1), steps) % 1)
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        places = [E, A] if self.space.has_two_cuts else [E]
        near, far = np.zeros(DIRECTIONS), np.full(DIRECTIONS, 8 * z)
        for _ in range(12):
            points = self._points(((near + far) / 2)[:, None] * directions)
            inside = (self._deviance(points) <= z * z) & (points[places] > 0).all(axis=0)
            near, far = np.where(inside, [(near + far) / 2, far], [near, (near + far) / 2])
        edge, floors, unbounded = near[:, None] * directions, {}, []
        widest = edge[np.argsort(self._points(edge)[E])[: DIRECTIONS // 10]]
        for place in places:
            starts = _best_apart(edge, -self._points(edge)[place], z, 2 * STARTS)
            lowered, at_zero = partial(_negated, place), dict.fromkeys(places, 0.0)
            ends = [self._maximise(lowered, x, z, at_zero) for x in starts]
            least = self._points(np.array(ends))[place]
            floors[place] = max(least.min() / 2, NO_PRECISION)
            if place == E:
                unbounded = [end for end, e in zip(ends, least, strict=True) if e < NO_PRECISION]
        return edge, widest, floors, unbounded

    def _maximise(
        self,
        objective: Objective,
        start: Array,
        z: float,
        floors: dict[int, float],
        at_infinity: bool = False,
    ) -> Array:
        """The best point of the region that a search from `start` meets."""
        step = max(1e-5, 30 * math.sqrt(self.noise))
        around = step * np.concatenate(
            [np.zeros((1, len(start))), np.eye(len(start)), -np.eye(len(start))]
        )
        best = [objective(self._points(start))[0], start]

        @cache
        def at(rounded: tuple[float, ...]) -> tuple[Array, Array]:
            points = self._points(rounded + around)
            values = np.nan_to_num([objective(points), z * z - self._deviance(points)])
            allowed = abs(points[E, 0]) < NO_PRECISION if at_infinity else True
            if allowed and values[1, 0] > -1e-7 - 10 * self.noise and values[0, 0] > best[0]:
                best[:] = values[0, 0], np.array(rounded)
            up, down = np.split(values[:, 1:], 2, axis=1)
            return values[:, 0], (up - down) / (2 * step)

        scale = -1 / max(float(np.linalg.norm(at(tuple(start))[1][0])), 1e-12)
        constraints = [
            {
                "type": "ineq",
                "fun": lambda x: at(tuple(x))[0][1],
                "jac": lambda x: at(tuple(x))[1][1],
            }
        ]
        for k, floor in ({E: 0.0} if at_infinity else floors).items():
            bound = floor - self.centre[k]
            constraints.append(
                optimize.LinearConstraint(self.axes[[k]], bound, bound if at_infinity else np.inf)
            )
        optimize.minimize(
            lambda x: (scale * at(tuple(x))[0][0], scale * at(tuple(x))[1][0]),
            start,
            jac=True,
            method="SLSQP",
            constraints=constraints,
            options={"ftol": 1e-10 + self.noise, "maxiter": 200},
        )
        return best[1]


def _negated(place: int, points: Array) -> Array:
    return -points[place]


def _best_apart(points: Array, values: Array, z: float, count: int = STARTS) -> list[Array]:
    chosen: list[Array] = []
    for point in points[np.argsort(-values)]:
        if all(np.linalg.norm(point - other) > 0.7 * abs(z) for other in chosen):
            chosen.append(point)
            if len(chosen) == count:
                break
    return chosen
