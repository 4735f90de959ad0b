"""The two ends of an interval by each method, with a warning wherever one is not as asked."""

import math
import warnings

import numpy as np
from scipy import special

from truncens import checks
from truncens.errors import DataWarning, InputError
from truncens.intervals import adjusted, profile
from truncens.intervals.joint_likelihood import JointProfile
from truncens.intervals.likelihood import Rows
from truncens.intervals.profile import Profile, Samples
from truncens.intervals.targets import Target
from truncens.numerics.arrays import Array

METHODS = ("wald", "profile", "adjusted")
Likelihood = Profile | JointProfile | None


def deviates(level: float, side: str | None) -> Array:
    """The normal deviates of an interval's two ends."""
    level = checks.probability("level", level)
    if side is None:
        return float(special.ndtri((1 - level) / 2)) * np.array([1.0, -1.0])
    if side not in ("lower", "upper"):
        raise InputError(f"side must be 'lower', 'upper' or None, not {side!r}")
    if level <= 0.5:
        raise InputError(f"a one-sided level must be above 0.5, not {level}")
    z = float(special.ndtri(level))
    return np.array([-z, math.inf] if side == "lower" else [-math.inf, z])


def why_not_adjusted(likelihood: Likelihood) -> str | None:
    """None where simulation has shown that the adjustment helps."""
    if not isinstance(likelihood, Profile):
        return "the adjustment is for fits of one variable"
    return adjusted.objection(Rows.of(*likelihood.units))


class Limits:
    """Finds a fit's limits on each quantity's working scale, as shifts from its estimate."""

    def __init__(self, likelihood: Likelihood, covariance: Array, method: str, log: bool) -> None:
        if method not in METHODS:
            raise InputError(f"method must be 'wald', 'profile' or 'adjusted', not {method!r}")
        if method != "wald" and likelihood is None:
            raise InputError(
                "this fit holds no likelihood to profile. Modified estimates are not its maximum, "
                "so use the full method; a fit stored by release 0.1.0 must be made again"
            )
        if method == "adjusted" and (reason := why_not_adjusted(likelihood)):
            _warn(f"these are profile limits, because {reason}")
            method = "profile"
        self.method, self.likelihood = method, likelihood
        if method != "wald" and isinstance(likelihood, Profile):
            self.sample = Samples([likelihood], [covariance])
            if method == "adjusted":
                self.adjustment = adjusted.Adjustment(self.sample, log)
        elif method != "wald" and likelihood is not None:
            from truncens.intervals.joint_limits import Region  # loads scipy.optimize

            self.region = Region(likelihood)

    @np.errstate(all="ignore")
    def shifts(self, name: str, target: Target | None, error: float, z: Array) -> Array:
        """`target` is None for a parameter of a joint fit. `error` is on the working scale."""
        if self.method == "wald":
            return z * error
        if target is None:
            ends = np.array([self.region.shift(name, deviate) for deviate in z])
        else:
            ends = profile.shifts(self.sample, target, z)
        for side in np.array(["lower", "upper"])[np.isnan(ends)]:
            _warn(f"the {side} limit for {name} could not be found")
        if self.method == "adjusted" and target is not None:
            better = self.adjustment.shifts(target, z, ends)
            if (np.isnan(better) & np.isfinite(ends)).any():
                _warn(
                    f"a limit for {name} is the profile one, as the adjustment has no value there"
                )
            ends = np.where(np.isnan(better), ends, better)
        return ends


def _warn(text: str) -> None:
    warnings.warn(text, DataWarning, stacklevel=4)
