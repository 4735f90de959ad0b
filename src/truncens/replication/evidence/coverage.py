"""Bias, spread and coverage of a public fit, with the error in each tail."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

from truncens.errors import NoEstimateError
from truncens.fit import Fit
from truncens.intervals.adjusted import Adjustment
from truncens.intervals.joint_likelihood import JointProfile
from truncens.intervals.profile import Profile, Samples
from truncens.intervals.targets import Location, LogSigma, Target
from truncens.numerics.arrays import Array
from truncens.replication.evidence import likelihood_ratio
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.trials import Z_95, blocks, mean_and_error

# What a lognormal fit adds to its parameters. We assess these on the scale of the logarithms.
DERIVED = {
    "mean": Location(square=0.5),
    "95% quantile": Location(linear=float(special.ndtri(0.95))),
}
TARGETS: dict[str, Target] = {"mu": Location(), "sigma": LogSigma(), **DERIVED}
DrawAndFit = Callable[[np.random.Generator], Fit]
Misses = tuple[Array, Array]  # the upper limit is below the truth; the lower limit is above it


def simulated_fits(design: str, draw_and_fit: DrawAndFit, seed: int, replicates: int) -> list[Fit]:
    """The samples that have an estimate. Each is fitted as a user would fit it."""
    fits = []
    for rng, size in blocks(seed, design, replicates, 100):
        for _ in range(size):
            try:
                fits.append(draw_and_fit(rng))
            except NoEstimateError:
                continue
    return fits


def stacked(fits: list[Fit]) -> Samples:
    profiles: list[Any] = [fit._profile for fit in fits]
    return Samples(profiles, [fit.covariance for fit in fits])


@np.errstate(all="ignore")
def misses(
    samples: Samples, target: Target, truth: float, z: float, adjustment: Adjustment | None = None
) -> dict[str, Misses]:
    """By method, for the limits at ±z. `truth` is on the target's working scale.

    A finite limit misses when the test behind it rejects the truth, which is quicker to find.
    """
    everyone = np.arange(len(samples.mu))
    shift = truth - target.value(samples.origin + samples.mu, samples.sigma)
    wald = shift / np.sqrt(samples.spread(target)[:, 0, 0])
    if adjustment is None:
        roots = {"profile": samples.hold(target, everyone, shift).root}
    else:
        r, adjusted = adjustment.roots(target, everyone, shift)
        roots = {"profile": r, "adjusted": np.where(np.isnan(adjusted), r, adjusted)}
    has_upper, has_lower = (~samples.is_unbounded(target, end) for end in (z, -z))
    return {"wald": (wald > z, wald < -z)} | {
        method: (has_upper & (root > z), has_lower & (root < -z)) for method, root in roots.items()
    }


def assess(
    design: str, draw_and_fit: DrawAndFit, truth: dict[str, float], seed: int, replicates: int
) -> list[Record]:
    """Two-sided 95% intervals, among the samples that have an estimate."""
    fits = simulated_fits(design, draw_and_fit, seed, replicates)
    if fits[0].log:
        truth = truth | {
            name: at.value(truth["mu"], truth["sigma"]) for name, at in DERIVED.items()
        }
    values = np.array(list(truth.values()))
    estimates, errors, low, high = np.transpose([_wald(fit) for fit in fits], (2, 0, 1))
    missed = {"wald": (high < values, low > values)} | _profile_misses(fits, truth, estimates)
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
        for kind, (below, above) in missed.items():
            row |= mean_and_error(kind, ~(below | above)[:, i])
        for kind, (below, above) in missed.items():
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


def _profile_misses(
    fits: list[Fit], truth: dict[str, float], estimates: Array
) -> dict[str, Misses]:
    profiles: list[Any] = [fit._profile for fit in fits]
    if isinstance(profiles[0], JointProfile):
        values = np.array(list(truth.values()))
        rejected = likelihood_ratio.rejects(JointProfile.stacked(profiles), values, Z_95)
        return {"profile": (rejected & (estimates < values), rejected & (estimates > values))}
    if not isinstance(profiles[0], Profile):
        return {}
    samples, targets = stacked(fits), [TARGETS[name] for name in truth]
    each = [
        misses(samples, target, target.value(truth["mu"], truth["sigma"]), Z_95)["profile"]
        for target in targets
    ]
    below, above = np.transpose(each, (1, 2, 0))
    return {"profile": (below, above)}
