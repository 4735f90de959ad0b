"""Tests the true parameters of many simulated joint fits at once, by their likelihood ratios.

A profile interval misses exactly when this test rejects, and the test is far quicker than finding
the interval's ends. It shares the library's likelihood but not its search, so our tests set each
against the other.

To test one parameter, we hold it at its true value and lower the deviance over the others. As soon
as that is down to z², the truth is accepted. Parameters are on their working scales: means, log sds
and atanh correlations. scipy's quasi-Newton method takes one problem at a time, so we have our own.
"""

from collections.abc import Sequence

import numpy as np

from truncens.intervals import scales
from truncens.likelihood.joint.models import joint_likelihood
from truncens.likelihood.joint.sample import JointSample
from truncens.numerics.arrays import Array

NODES = 48  # for two cuts. The deviance then differs from the library's by under 1e-3
DIFFERENCE_STEP = 1e-5  # in standard errors, like the next
LONGEST_DIRECTION = 3
STEP_LENGTHS = np.array([3, 1, 0.3, 0.03])  # the multiples of each direction that are tried
# A search gives up when a step gains less than this share of the way down to z².
LEAST_PROGRESS = 1e-3
MOST_STEPS = 300


@np.errstate(all="ignore")
def rejects(
    samples: Sequence[JointSample], covariance: Array, truth: dict[str, float], z: float
) -> Array:
    """For each parameter and sample, whether the true value is outside the interval.

    `truth`, and each sample's `covariance`, are in the order of the fit's estimates.

    A true value is accepted once a search finds a point with that value whose deviance is at most
    z². A search that stalls, or runs out of steps, counts as a rejection. So a failed search
    can only make the coverage look lower than it is.
    """
    deviance = _Deviance(samples)
    covariance = _working_covariance(samples, covariance, list(truth))
    names = list(samples[0].names)
    rejected = [
        _least_exceeds(deviance, covariance, names.index(name), scales.working(name, value), z * z)
        for name, value in truth.items()
    ]
    return np.array(rejected)


class _Deviance:
    """Twice the fall of each sample's log-likelihood from its maximum."""

    def __init__(self, samples: Sequence[JointSample]) -> None:
        self._likelihood = joint_likelihood(samples, NODES)
        self.variables = self._likelihood.variables
        estimates = np.array([sample.estimates for sample in samples])
        self.working_estimates = np.transpose([*map(scales.working, samples[0].names, estimates.T)])
        self._highest = self._log_likelihood(np.arange(len(samples)), estimates)

    def __call__(self, samples: Array, working: Array) -> Array:
        """The deviance at `working` parameters, of the shape (samples, trials, parameters)."""
        means, log_sds, atanh_rhos = np.split(working, [self.variables, 2 * self.variables], axis=2)
        parameters = np.dstack([means, np.exp(log_sds), np.tanh(atanh_rhos)])
        sample_of_trial = np.repeat(samples, working.shape[1])
        reached = self._log_likelihood(sample_of_trial, parameters.reshape(-1, working.shape[2]))
        deviance = 2 * (self._highest[sample_of_trial] - reached)
        return np.fmin(deviance, np.inf).reshape(working.shape[:2])  # NaN is no law, so infinite

    def _log_likelihood(self, samples: Array, parameters: Array) -> Array:
        return self._likelihood.log_likelihood(samples, self._likelihood.point(samples, parameters))


def _working_covariance(
    samples: Sequence[JointSample], of_reported: Array, reported: list[str]
) -> Array:
    """Each sample's covariance matrix of all its parameters, on their working scales.

    A fit may not report every parameter. Each of the others gets a variance of 1/n, which only sets
    the scale of the search.
    """
    names = list(samples[0].names)
    sizes = np.resize([moments.n for moments in samples[0].moments], len(names))
    covariance = np.tile(np.diag(1 / sizes), (len(samples), 1, 1))
    places = [names.index(name) for name in reported]
    covariance[np.ix_(range(len(samples)), places, places)] = of_reported

    estimates = np.transpose([sample.estimates for sample in samples])
    unit_error = np.ones(len(samples))
    slopes = np.transpose(
        [
            scales.working_error(name, x, unit_error)
            for name, x in zip(names, estimates, strict=True)
        ]
    )
    return covariance * slopes[:, :, None] * slopes[:, None, :]


def _least_exceeds(
    deviance: _Deviance, covariance: Array, held: int, value: float, critical: float
) -> Array:
    """Whether each sample's least deviance exceeds `critical`, with parameter `held` at `value`."""
    is_free = np.arange(covariance.shape[1]) != held
    regression = covariance[:, held] / covariance[:, held, held, None]  # of all on the held one
    point, least = _starting_points(deviance, regression, held, value, critical)

    # The search moves along axes in which the free parameters, given the held one, are white.
    conditional = covariance - regression[:, :, None] * covariance[:, None, held]
    axes = np.zeros((len(point), is_free.sum(), len(is_free)))
    axes[:, :, is_free] = np.linalg.cholesky(conditional[:, is_free][:, :, is_free]).mT
    return _descend(deviance, point, least, axes, critical) > critical


def _starting_points(
    deviance: _Deviance, regression: Array, held: int, value: float, critical: float
) -> tuple[Array, Array]:
    """For each sample, a point with the held parameter at its value, and the deviance there."""
    estimates = deviance.working_estimates
    point = estimates + regression * (value - estimates[:, held, None])
    least = deviance(np.arange(len(point)), point[:, None])[:, 0]
    undecided = np.flatnonzero(least > critical)
    if len(undecided) == 0:
        return point, least

    # The regression's guess may be far off, or no valid correlation matrix, so offer two more.
    others_unmoved = estimates[undecided]
    others_unmoved[:, held] = value
    uncorrelated = estimates[undecided]
    uncorrelated[:, 2 * deviance.variables :] = 0
    uncorrelated[:, held] = value
    guesses = np.stack([point[undecided], others_unmoved, uncorrelated], axis=1)
    at_guesses = np.column_stack([least[undecided], deviance(undecided, guesses[:, 1:])])
    point[undecided] = guesses[np.arange(len(undecided)), at_guesses.argmin(axis=1)]
    least[undecided] = at_guesses.min(axis=1)
    return point, least


def _descend(deviance: _Deviance, start: Array, at_start: Array, axes: Array, goal: float) -> Array:
    """The lowest deviance that a quasi-Newton search finds. It stops on reaching the `goal`."""
    point = start.copy()
    least = at_start.copy()
    samples, free, _ = axes.shape
    inverse_hessian = np.tile(np.eye(free), (samples, 1, 1))
    last_downhill = np.zeros((samples, free))
    last_step = np.zeros((samples, free))

    active = np.flatnonzero(least > goal)
    for _ in range(MOST_STEPS):
        if len(active) == 0:
            break
        here = point[active, None]
        # Minus the gradient of half the deviance, whose Hessian is near the identity.
        nearby = deviance(active, here + DIFFERENCE_STEP * axes[active])
        downhill = (least[active, None] - nearby) / (2 * DIFFERENCE_STEP)
        downhill = np.nan_to_num(downhill, posinf=0, neginf=0)
        inverse_hessian[active] = _bfgs_update(
            inverse_hessian[active], last_step[active], last_downhill[active] - downhill
        )
        direction = np.vecdot(inverse_hessian[active], downhill[:, None])
        length = np.linalg.norm(direction, axis=1, keepdims=True)
        direction /= np.maximum(length / LONGEST_DIRECTION, 1)

        trial_steps = STEP_LENGTHS[:, None] * direction[:, None]
        at_trials = deviance(active, here + trial_steps @ axes[active])
        gain = np.fmax(least[active] - at_trials.min(axis=1), 0)
        best_step = trial_steps[np.arange(len(active)), at_trials.argmin(axis=1)]
        last_step[active] = np.where(gain[:, None] > 0, best_step, 0)
        last_downhill[active] = downhill
        point[active] += (last_step[active, None] @ axes[active])[:, 0]
        least[active] = np.fmin(least[active], at_trials.min(axis=1))

        still_to_go = least[active] - goal
        active = active[(still_to_go > 0) & (gain > LEAST_PROGRESS * still_to_go)]
    return least


def _bfgs_update(inverse_hessian: Array, step: Array, change_of_gradient: Array) -> Array:
    """Broyden, Fletcher, Goldfarb and Shanno's update, wherever the curvature is positive."""
    curvature = np.vecdot(step, change_of_gradient)
    weight = np.where(curvature > 1e-14, 1 / np.maximum(curvature, 1e-14), 0)[:, None, None]
    shear = np.eye(step.shape[1]) - weight * step[:, :, None] * change_of_gradient[:, None, :]
    return shear @ inverse_hessian @ shear.mT + weight * step[:, :, None] * step[:, None, :]
