"""Bias, spread and coverage of a public fit, with the error in each tail."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

from truncens.errors import NoEstimateError
from truncens.fit import Fit
from truncens.intervals.joint_likelihood import JointProfile
from truncens.intervals.profile import Location, Profile
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import Z_95, blocks, mean_and_error

# What a lognormal fit adds to its parameters. We assess these on the scale of the logarithms.
DERIVED = {
    "mean": Location(square=0.5),
    "95% quantile": Location(linear=float(special.ndtri(0.95))),
}


def assess(
    design: str,
    draw_and_fit: Callable[[np.random.Generator], Fit],
    truth: dict[str, float],
    seed: int,
    replicates: int,
) -> list[Record]:
    """Among the samples that have an estimate. Each is fitted as a user would fit it."""
    fits = []
    for rng, size in blocks(seed, design, replicates, 100):
        for _ in range(size):
            try:
                fits.append(draw_and_fit(rng))
            except NoEstimateError:
                continue
    if fits[0].log:
        truth = truth | {
            name: truth["mu"] + at.above_mu(truth["sigma"]) for name, at in DERIVED.items()
        }
    values = np.array(list(truth.values()))
    estimates, errors, low, high = np.transpose([_wald(fit) for fit in fits], (2, 0, 1))
    misses = {"wald": (high < values, low > values)}
    if (rejected := _rejected(fits, truth)) is not None:
        misses["profile"] = rejected & (estimates < values), rejected & (estimates > values)
    rows = []
    for i, name in enumerate(truth):
        error = estimates[:, i] - values[i]
        spread = mean_and_error("variance", (error - error.mean()) ** 2)
        sd = math.sqrt(spread["variance"])
        row = {"design": design, "parameter": name, "truth": truth[name]}
        row |= mean_and_error("no_estimate", np.arange(replicates) >= len(fits))
        row |= mean_and_error("bias", error)
        row |= {"sd": sd, "sd_mcse": spread["variance_mcse"] / (2 * sd)}
        row |= mean_and_error("standard_error", errors[:, i])
        for kind, (below, above) in misses.items():
            row |= mean_and_error(kind, ~(below | above)[:, i])
        for kind, (below, above) in misses.items():
            row |= mean_and_error(f"{kind}_below", below[:, i]) | mean_and_error(
                f"{kind}_above", above[:, i]
            )
        rows.append(row | {"called_small": np.mean([fit._is_small for fit in fits[:100]])})
    return rows


def _wald(fit: Fit) -> list[list[float]]:
    """For each quantity: its estimate, standard error and the ends of its interval."""
    errors = fit.standard_errors
    rows = [
        [fit.estimates[name], errors[name], *ends]
        for name, ends in fit.confidence_intervals().items()
    ]
    for estimate, ends in (fit.mean(), fit.quantile(0.95)) if fit.log else ():
        low, high = np.log(ends)
        rows.append([math.log(estimate), (high - low) / (2 * Z_95), low, high])
    return rows


def _rejected(fits: list[Fit], truth: dict[str, float]) -> Array | None:
    """A profile interval misses exactly when the truth is rejected, which is quicker to find."""
    profiles: list[Any] = [fit._profile for fit in fits]
    if isinstance(profiles[0], JointProfile):
        return JointProfile.stacked(profiles).rejects(np.array(list(truth.values())), Z_95)
    if not isinstance(profiles[0], Profile):
        return None
    return np.array(
        [
            [
                profile.rejects(DERIVED.get(name, name), value, Z_95, _tilt(fit, name))
                for name, value in truth.items()
            ]
            for fit, profile in zip(fits, profiles, strict=True)
        ]
    )


def _tilt(fit: Fit, name: str) -> float:
    (mm, ms), (_, ss) = fit.covariance.tolist()
    if name == "sigma":
        return ms / ss
    at = DERIVED.get(name, Location())
    slope = at.linear + 2 * at.square * fit.estimates["sigma"]
    return (ms + slope * ss) / (mm + 2 * slope * ms + slope * slope * ss)
