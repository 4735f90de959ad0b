"""Maximises a function over a joint fit's confidence region, by scipy's SLSQP.

SLSQP may end outside the region, or at a worse point than one that it has passed. So we ignore
where it ends, and keep the best point within the region that it tried.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import optimize

from truncens.intervals.joint_region import Region
from truncens.likelihood.joint.models import U_INVERSE_SD
from truncens.numerics.arrays import Array

Objective = Callable[[Array], Array]  # from points to a value at each

ZERO_INVERSE_SD = 1e-5  # below this, a variance is infinite


class Evaluation(NamedTuple):
    """The objective, and the slack z² − deviance, at one offset, with their gradients."""

    objective: float
    objective_gradient: Array
    slack: float
    slack_gradient: Array


class Search:
    """One climb of `objective` from the offset `start`, within the region of deviance z².

    `floors` gives, by index, lower bounds on some coordinates. With `at_infinite_variance`, the
    climb stays among the laws in which u has infinite variance.
    """

    def __init__(
        self,
        region: Region,
        z: float,
        objective: Objective,
        start: Array,
        floors: dict[int, float] | None = None,
        at_infinite_variance: bool = False,
    ) -> None:
        self._region = region
        self._z = z
        self._objective = objective
        self._start = start
        self._floors = floors or {}
        self._at_infinite_variance = at_infinite_variance
        self._evaluations: dict[tuple[float, ...], Evaluation] = {}
        self._best_offset = start
        self._best_value = objective(region.points(start))[0]
        # Central differences need the offset itself, and a step up and down each coordinate.
        self._step = max(1e-5, 30 * math.sqrt(region.noise))
        steps = self._step * np.eye(region.dimension)
        self._stencil = np.concatenate([np.zeros((1, region.dimension)), steps, -steps])

    def best_offset(self) -> Array:
        """Runs the climb, and returns the best offset within the region that it met."""
        # SLSQP minimises, and works best if the first gradient has unit length.
        first_gradient = self._evaluate(self._start).objective_gradient
        scale = -1 / max(float(np.linalg.norm(first_gradient)), 1e-12)
        within_region = {
            "type": "ineq",
            "fun": lambda offset: self._evaluate(offset).slack,
            "jac": lambda offset: self._evaluate(offset).slack_gradient,
        }
        optimize.minimize(
            lambda offset: scale * self._evaluate(offset).objective,
            self._start,
            jac=lambda offset: scale * self._evaluate(offset).objective_gradient,
            method="SLSQP",
            constraints=[within_region, *self._bounds_on_coordinates()],
            options={"ftol": 1e-10 + self._region.noise, "maxiter": 200},
        )
        return self._best_offset

    def _bounds_on_coordinates(self) -> list[optimize.LinearConstraint]:
        def between(index: int, low: float, high: float) -> optimize.LinearConstraint:
            estimate = self._region.estimate[index]
            row = self._region.axes[[index]]
            return optimize.LinearConstraint(row, low - estimate, high - estimate)

        if self._at_infinite_variance:
            return [between(U_INVERSE_SD, 0.0, 0.0)]
        return [between(index, floor, np.inf) for index, floor in self._floors.items()]

    def _evaluate(self, offset: Array) -> Evaluation:
        """Evaluates each offset once, although SLSQP asks for its four parts separately."""
        key = tuple(offset)
        if key not in self._evaluations:
            points = self._region.points(offset + self._stencil)
            objective = np.nan_to_num(self._objective(points))
            slack = np.nan_to_num(self._z**2 - self._region.deviance(points))
            self._evaluations[key] = Evaluation(
                objective[0], self._gradient(objective), slack[0], self._gradient(slack)
            )
            if objective[0] > self._best_value and self._is_feasible(points[:, 0], slack[0]):
                self._best_value = objective[0]
                self._best_offset = np.array(offset)
        return self._evaluations[key]

    def _gradient(self, on_stencil: Array) -> Array:
        up, down = on_stencil[1:].reshape(2, -1)
        return (up - down) / (2 * self._step)

    def _is_feasible(self, point: Array, slack: float) -> bool:
        if self._at_infinite_variance and not abs(point[U_INVERSE_SD]) < ZERO_INVERSE_SD:
            return False
        return slack > -1e-7 - 10 * self._region.noise
