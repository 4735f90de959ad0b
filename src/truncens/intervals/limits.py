"""The two ends of an interval by each method, with a warning wherever one is not as asked."""

import math
import warnings
from functools import cached_property
from typing import Any

import numpy as np
from scipy import special

from truncens import checks
from truncens.errors import DataWarning, InputError
from truncens.intervals import inversion
from truncens.intervals.adjusted import AT_FAILURE, FIXED, AdjustedTest, Adjustment
from truncens.intervals.joint_sample import JointSample
from truncens.intervals.profile import Fitted, Profile, RatioTest
from truncens.intervals.targets import Target
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array

METHODS = ("wald", "profile", "adjusted")
Likelihood = Profile | JointSample | None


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


class Limits:
    """Finds a fit's limits on each quantity's working scale, as shifts from its estimate.

    `method` is the one in use. If that is not the one asked for, `objection` says why.
    """

    def __init__(self, likelihood: Likelihood, method: str) -> None:
        if method not in METHODS:
            raise InputError(f"method must be 'wald', 'profile' or 'adjusted', not {method!r}")
        if method != "wald" and likelihood is None:
            raise InputError(
                "this fit holds no likelihood to profile. Modified estimates are not its maximum, "
                "so use the full method; a fit stored by release 0.1.0 must be made again"
            )
        self.likelihood, self.objection = likelihood, None
        if method != "wald" and isinstance(likelihood, Profile):
            estimate = np.array([likelihood.mu]), np.array([likelihood.sigma])
            self.fitted = Fitted(Sample.of_one(*likelihood.units), *estimate)
            if method == "adjusted":
                self.adjustment = Adjustment(self.fitted, likelihood.censoring)
                reasons = self.adjustment.objections.items()
                self.objection = next((reason for reason, applies in reasons if applies[0]), None)
        elif method == "adjusted":
            self.objection = "the adjustment is for fits of one variable"
        self.method = "profile" if self.objection else method

    @property
    def censoring(self) -> str | None:
        """How the adjustment takes the censoring to have arisen, if that matters."""
        if self.method != "adjusted" or self.adjustment.is_complete[0]:
            return None
        return AT_FAILURE if self.adjustment.by_values[0] else FIXED

    @cached_property
    def region(self) -> Any:
        from truncens.intervals.joint_limits import Region  # loads scipy.optimize

        assert isinstance(self.likelihood, JointSample)
        return Region(self.likelihood)

    @np.errstate(all="ignore")
    def shifts(self, name: str, target: Target | None, error: float, z: Array) -> Array:
        """`target` is None for a parameter of a joint fit. `error` is on the working scale."""
        if self.method == "wald":
            return z * error
        if self.objection:
            _warn(f"these are profile limits, because {self.objection}")
        if target is None:
            sign = -1 if self.region.joint.mirrored and name.startswith("mu") else 1
            ends = np.array([sign * self.region.shift(name, sign * x) for x in z])
            by_r = np.zeros(2, bool)
        elif self.method == "adjusted":
            ends, by_r = inversion.limits(AdjustedTest(self.adjustment, target), z)
        else:
            ends, by_r = inversion.limits(RatioTest(self.fitted, target), z)
        for side in np.array(["lower", "upper"])[np.isnan(ends)]:
            _warn(f"the {side} limit for {name} could not be found")
        if by_r.any() and self.method == "adjusted":
            _warn(f"a limit for {name} is the profile one, as the adjustment has no value there")
        return ends


def _warn(text: str) -> None:
    warnings.warn(text, DataWarning, stacklevel=5)
