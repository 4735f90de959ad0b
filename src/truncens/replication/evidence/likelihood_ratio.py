"""Tests the true parameters of many simulated joint fits at once, by their likelihood ratios.

A profile interval misses exactly when this test rejects, which is far quicker to find than the
ends. It shares no search with the library's limits, so the tests set each against the other.
scipy's quasi-Newton method takes one problem at a time.
"""

import numpy as np

from truncens.intervals.joint_likelihood import JointProfile
from truncens.numerics.arrays import Array

_LENGTHS = np.array([8, 3, 1, 0.4, 0.1, 0.02, 0.002])  # tried along each direction


def rejects(joint: JointProfile, truth: Array, z: float) -> Array:
    """For each sample and parameter, whether the true value is outside the interval."""
    held = joint.working(np.broadcast_to(truth, joint.estimates.shape))
    return np.transpose([_deviance(joint, i, held[:, i], z * z) > z * z for i in range(len(truth))])


def _deviance(joint: JointProfile, i: int, held: Array, enough: float) -> Array:
    """Twice the log-likelihood lost by holding parameter i.

    It is a quasi-Newton search in coordinates that the fit's covariance makes round. A problem
    may stop as soon as its deviance is down to `enough`.
    """
    slopes, others = joint.working_slopes(), np.arange(len(joint.names)) != i
    covariance = joint.covariance * slopes[:, :, None] * slopes[:, None, :]
    regression = covariance[:, i] / covariance[:, i, i, None]
    left = (covariance - regression[:, :, None] * covariance[:, None, i])[:, others][:, :, others]
    axes = np.zeros((len(held), others.sum(), len(others)))
    axes[:, :, others] = np.linalg.cholesky(left).mT
    # The straight guess may not be a valid correlation matrix, so offer two more.
    start = joint.working(joint.estimates)
    plain = np.where(others, start, held[:, None])
    loose = np.where(others & (np.arange(len(others)) >= 2 * joint.sizes.shape[1]), 0, plain)
    guesses = np.stack([start + regression * (held - start[:, i])[:, None], plain, loose], axis=1)
    values = joint.log_likelihood(
        np.concatenate([guesses, joint.working(joint.estimates)[:, None]], axis=1)
    )
    point = guesses[np.arange(len(held)), values[:, :3].argmax(axis=1)]
    top, reached = values[:, 3], values[:, :3].max(axis=1)

    inverse = np.tile(np.eye(others.sum()), (len(held), 1, 1))
    slope, step = np.zeros((2, *inverse.shape[:2]))
    active = np.flatnonzero(2 * (top - reached) > enough)
    for _ in range(300):
        if not len(active):
            break
        some, here, frame = joint.only(active), point[active, None], axes[active]
        with np.errstate(all="ignore"):
            up, down = np.split(
                some.log_likelihood(here + 1e-4 * np.hstack([frame, -frame])), 2, axis=1
            )
            gradient = np.nan_to_num((up - down) / 2e-4, posinf=0, neginf=0)
        inverse[active] = _updated(inverse[active], step[active], slope[active] - gradient)
        direction = np.vecdot(inverse[active], gradient[:, None])
        direction /= np.maximum(np.linalg.norm(direction, axis=1, keepdims=True) / 10, 1)
        trials = _LENGTHS[:, None] * direction[:, None]
        values = some.log_likelihood(here + trials @ frame)
        gain = values.max(axis=1) - reached[active]
        step[active] = trials[np.arange(len(active)), values.argmax(axis=1)] * (gain > 0)[:, None]
        slope[active], reached[active] = gradient, reached[active] + np.maximum(gain, 0)
        point[active] += (step[active, None] @ frame)[:, 0]
        active = active[(gain > 1e-10) & (2 * (top - reached)[active] > enough)]
    return 2 * (top - reached)


def _updated(inverse: Array, step: Array, change: Array) -> Array:
    """Broyden, Fletcher, Goldfarb and Shanno's update, wherever the curvature allows it."""
    curvature = np.vecdot(step, change)
    weight = np.where(curvature > 1e-14, 1 / np.maximum(curvature, 1e-14), 0)[:, None, None]
    shear = np.eye(step.shape[1]) - weight * step[:, :, None] * change[:, None, :]
    return shear @ inverse @ shear.mT + weight * step[:, :, None] * step[:, None, :]
