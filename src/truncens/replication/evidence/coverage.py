"""Bias, spread and coverage of a fit, with the error in each tail."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from truncens.errors import NoEstimateError
from truncens.fit import Fit, is_small
from truncens.intervals import wald
from truncens.numerics.arrays import Array
from truncens.replication.evidence import likelihood_ratio
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import Z_95, blocks, mean_and_error


class Outcomes(NamedTuple):
    """The axes are quantities, and the samples that have an estimate.

    Each method's `missed` has an axis between them: whether the upper limit is below the truth,
    and whether the lower limit is above it.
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
    """Each sample is fitted as a user would fit it, and then all are tested at once."""
    fits = []
    for rng, size in blocks(seed, design, replicates, 100):
        for _ in range(size):
            try:
                fits.append(draw_and_fit(rng))
            except NoEstimateError:
                continue
    estimates = np.transpose([[*fit.estimates.values()] for fit in fits])
    errors = np.sqrt([fit.covariance.diagonal() for fit in fits]).T
    shifts = [
        wald.working(name, truth[name]) - wald.working(name, own)
        for name, own in zip(truth, estimates, strict=True)
    ]
    deviates = np.divide(shifts, [*map(wald.working_error, truth, estimates, errors)])
    missed = {"wald": np.stack([deviates > Z_95, deviates < -Z_95], axis=1)}
    samples: list[Any] = [fit._profile for fit in fits]
    if samples[0] is not None:
        covariance = np.array([fit.covariance for fit in fits])
        rejected = likelihood_ratio.rejects(samples, covariance, truth, Z_95)
        missed["profile"] = np.stack([rejected & (deviates > 0), rejected & (deviates < 0)], axis=1)
    return table(design, truth, Outcomes(estimates, errors, missed), replicates)


def table(design: str, truth: dict[str, float], found: Outcomes, replicates: int) -> list[Record]:
    """A row for each quantity, on its two-sided 95% intervals."""
    sigmas = ["sigma" in name for name in truth]
    called_small = is_small((found.errors[sigmas] / found.estimates[sigmas]).max(axis=0)).mean()
    rows = []
    for i, name in enumerate(truth):
        error = found.estimates[i] - truth[name]
        spread = mean_and_error("variance", (error - error.mean()) ** 2)
        sd = math.sqrt(spread["variance"])
        row = {"design": design, "parameter": name, "truth": truth[name]}
        row |= mean_and_error("no_estimate", np.arange(replicates) >= len(error))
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
