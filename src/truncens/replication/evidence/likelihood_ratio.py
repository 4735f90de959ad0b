"""Tests the true parameters of many simulated joint fits at once, by their likelihood ratios.

A profile interval misses exactly when this test rejects, which is far quicker to find than the
ends. It shares the library's likelihood but not its search, so the tests set each against the
other. scipy's quasi-Newton method takes one problem at a time.
"""

from collections.abc import Callable, Sequence

import numpy as np

from truncens.intervals import wald
from truncens.intervals.joint_likelihood import JointLikelihood
from truncens.intervals.joint_sample import JointSample
from truncens.numerics.arrays import Array

# The deviance of the samples i, at several rows of working parameters for each.
Deviance = Callable[[Array, Array], Array]
NODES = 48  # for two cuts. The deviance then differs from the library's by under 1e-3
STEP = 1e-5  # of a difference quotient, in standard errors
_LENGTHS = np.array([3, 1, 0.3, 0.03])  # tried along each direction


@np.errstate(all="ignore")
def rejects(
    samples: Sequence[JointSample], covariance: Array, truth: dict[str, float], z: float
) -> Array:
    """For each parameter and sample, whether the true value is outside the interval.

    `truth`, and each sample's `covariance`, are in the order of the fit's estimates.
    """
    likelihood, names = JointLikelihood(samples, NODES), list(samples[0].names)
    estimates = np.array([sample.estimates for sample in samples])
    everyone = np.arange(len(samples))
    top, d = likelihood(everyone, likelihood.point(everyone, estimates)), likelihood.size

    def deviance(i: Array, working: Array) -> Array:
        owner, (means, sds, rhos) = np.repeat(i, working.shape[1]), np.split(working, [d, 2 * d], 2)
        parameters = np.dstack([means, np.exp(sds), np.tanh(rhos)]).reshape(len(owner), -1)
        lost = 2 * (top[owner] - likelihood(owner, likelihood.point(owner, parameters)))
        return np.fmin(lost, np.inf).reshape(working.shape[:2])

    # What a fit does not report is searched over too, on the scale of its own sample's error.
    sizes = np.resize([part.n for part in samples[0].moments], len(names))
    whole = np.tile(np.diag(1 / sizes), (len(samples), 1, 1))
    order = np.array([*map(names.index, truth)])
    whole[np.ix_(everyone, order, order)] = covariance
    slopes = np.transpose(
        [wald.working_error(*own, 1 + 0 * top) for own in zip(names, estimates.T, strict=True)]
    )
    spread = whole * slopes[:, :, None] * slopes[:, None, :]
    start = np.transpose([*map(wald.working, names, estimates.T)])
    held = {names.index(name): wald.working(name, value) for name, value in truth.items()}
    return np.array([_exceeds(deviance, start, spread, *own, z * z) for own in held.items()])


def _exceeds(
    deviance: Deviance, start: Array, covariance: Array, k: int, held: float, enough: float
) -> Array:
    """Whether the least deviance, with parameter k held, is more than `enough`.

    It is a quasi-Newton search in coordinates that the fit's covariance makes round. A problem
    stops once it is down to `enough`, or its last step gained under a thousandth of the way there.
    """
    size, others = len(start), np.arange(start.shape[1]) != k
    regression = covariance[:, k] / covariance[:, k, k, None]
    left = (covariance - regression[:, :, None] * covariance[:, None, k])[:, others][:, :, others]
    axes = np.zeros((size, others.sum(), len(others)))
    axes[:, :, others] = np.linalg.cholesky(left).mT
    point = start + regression * (held - start[:, k, None])
    reached = deviance(np.arange(size), point[:, None])[:, 0]
    # The straight guess may be far off, or no valid correlation matrix, so offer two more.
    if len(i := np.flatnonzero(reached > enough)):
        plain = np.where(others, start[i], held)
        is_correlation = np.arange(len(others)) >= (4 if len(others) == 5 else 6)
        guesses = np.stack([point[i], plain, np.where(others & is_correlation, 0, plain)], axis=1)
        values = np.column_stack([reached[i], deviance(i, guesses[:, 1:])])
        point[i], reached[i] = guesses[np.arange(len(i)), values.argmin(axis=1)], values.min(axis=1)

    inverse = np.tile(np.eye(others.sum()), (size, 1, 1))
    slope, step = np.zeros((2, *inverse.shape[:2]))
    for _ in range(300):
        if not len(i := i[reached[i] > enough]):
            break
        here, frame = point[i, None], axes[i]
        gradient = (reached[i, None] - deviance(i, here + STEP * frame)) / (2 * STEP)
        gradient = np.nan_to_num(gradient, posinf=0, neginf=0)
        inverse[i] = _updated(inverse[i], step[i], slope[i] - gradient)
        direction = np.vecdot(inverse[i], gradient[:, None])
        direction /= np.maximum(np.linalg.norm(direction, axis=1, keepdims=True) / 3, 1)
        trials = _LENGTHS[:, None] * direction[:, None]
        values = deviance(i, here + trials @ frame)
        gain = np.fmax(reached[i] - values.min(axis=1), 0)
        step[i] = trials[np.arange(len(i)), values.argmin(axis=1)] * (gain > 0)[:, None]
        slope[i], reached[i] = gradient, np.fmin(reached[i], values.min(axis=1))
        point[i] += (step[i, None] @ frame)[:, 0]
        i = i[gain > 1e-3 * (reached[i] - enough)]
    return reached > enough


def _updated(inverse: Array, step: Array, change: Array) -> Array:
    """Broyden, Fletcher, Goldfarb and Shanno's update, wherever the curvature allows it."""
    curvature = np.vecdot(step, change)
    weight = np.where(curvature > 1e-14, 1 / np.maximum(curvature, 1e-14), 0)[:, None, None]
    shear = np.eye(step.shape[1]) - weight * step[:, :, None] * change[:, None, :]
    return shear @ inverse @ shear.mT + weight * step[:, :, None] * step[:, None, :]
