"""Bias, spread and coverage of a fit, with the error in each tail."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from truncens.errors import NoEstimateError
from truncens.fit import Fit
from truncens.intervals import scales
from truncens.intervals.reliability import is_small
from truncens.likelihood.joint.sample import JointSample
from truncens.numerics.arrays import Array
from truncens.replication.evidence import likelihood_ratio
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import Z_95, blocks, mean_and_error


class Outcomes(NamedTuple):
    """What a simulation found, with the shape (quantities, samples that have an estimate).

    `missed` has an array for each method, with two rows for each quantity: whether the upper limit
    is below the truth, and whether the lower limit is above it.
    """

    estimates: Array
    errors: Array
    missed: dict[str, Array]


def of_joint_fits(
    design: str,
    draw_and_fit: Callable[[np.random.Generator], Fit],
    truth: dict[str, float],
    seed: int,
    replicates: int,
) -> list[Record]:
    """The `table` of one design. Each sample is fitted as a user would fit it."""
    fits = []
    for rng, size in blocks(seed, design, replicates, 100):
        for _ in range(size):
            try:
                fits.append(draw_and_fit(rng))
            except NoEstimateError:
                continue
    estimates = np.transpose([[*fit.estimates.values()] for fit in fits])
    errors = np.sqrt([fit.covariance.diagonal() for fit in fits]).T
    # How far the truth lies above each estimate, in standard errors on the working scale.
    wald_z = np.empty(estimates.shape)
    for i, name in enumerate(truth):
        shift = scales.working(name, truth[name]) - scales.working(name, estimates[i])
        wald_z[i] = shift / scales.working_error(name, estimates[i], errors[i])
    missed = {"wald": np.stack([wald_z > Z_95, wald_z < -Z_95], axis=1)}

    samples = [fit._profile for fit in fits if isinstance(fit._profile, JointSample)]
    if samples:  # modified estimates have no likelihood to profile
        covariance = np.array([fit.covariance for fit in fits])
        rejected = likelihood_ratio.rejects(samples, covariance, truth, Z_95)
        missed["profile"] = np.stack([rejected & (wald_z > 0), rejected & (wald_z < 0)], axis=1)
    return table(design, truth, Outcomes(estimates, errors, missed), replicates)


def table(design: str, truth: dict[str, float], found: Outcomes, replicates: int) -> list[Record]:
    """A row for each quantity: its bias, its spread, and the coverage of its 95% intervals.

    A column whose name ends in `_mcse` is a Monte Carlo standard error.
    """
    is_sigma = ["sigma" in name for name in truth]
    worst_relative_error = (found.errors[is_sigma] / found.estimates[is_sigma]).max(axis=0)
    called_small = is_small(worst_relative_error).mean()
    had_no_estimate = np.arange(replicates) >= found.estimates.shape[1]
    rows = []
    for i, name in enumerate(truth):
        error = found.estimates[i] - truth[name]
        spread = mean_and_error("variance", (error - error.mean()) ** 2)
        sd = math.sqrt(spread["variance"])
        row = {"design": design, "parameter": name, "truth": truth[name]}
        row |= mean_and_error("no_estimate", had_no_estimate)
        row |= mean_and_error("bias", error)
        row |= {"sd": sd, "sd_mcse": spread["variance_mcse"] / (2 * sd)}
        row |= mean_and_error("standard_error", found.errors[i])
        for kind, missed in found.missed.items():
            row |= mean_and_error(kind, ~missed[i].any(axis=0))
        for kind, missed in found.missed.items():
            row |= mean_and_error(f"{kind}_below", missed[i, 0])
            row |= mean_and_error(f"{kind}_above", missed[i, 1])
        rows.append(row | {"called_small": called_small})
    return rows
