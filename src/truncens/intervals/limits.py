"""The two ends of an interval by each method, with a warning wherever one is not as asked."""

import math
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from scipy import special

from truncens import checks
from truncens.errors import InputError, warn
from truncens.intervals import inversion
from truncens.intervals.adjusted import AT_FAILURE, FIXED, AdjustedTest, Adjustment
from truncens.intervals.profile import LikelihoodRatioTest, Profile
from truncens.intervals.quantities import Quantity
from truncens.likelihood.joint.sample import JointSample
from truncens.numerics.arrays import Array

if TYPE_CHECKING:
    from truncens.intervals.joint_limits import JointLimits

METHODS = ("wald", "profile", "adjusted")
# What a fit keeps of its likelihood: that of one variable, that of several, or none.
KeptLikelihood = Profile | JointSample | None


def critical_values(level: float, side: str | None) -> Array:
    """The standard normal z of an interval's lower and upper ends. An open end's is infinite."""
    level = checks.probability("level", level)
    if side is None:
        z = -float(special.ndtri((1 - level) / 2))
        return np.array([-z, z])
    if side not in ("lower", "upper"):
        raise InputError(f"side must be 'lower', 'upper' or None, not {side!r}")
    if level <= 0.5:
        raise InputError(f"a one-sided level must be above 0.5, not {level}")
    z = float(special.ndtri(level))
    return np.array([-z, math.inf] if side == "lower" else [-math.inf, z])


class Limits:
    """Finds one fit's limits by one method, as shifts from each quantity's estimate.

    `method` is the one in use. If adjusted limits were asked for and cannot be given, that is
    "profile", and `objection` says why.
    """

    def __init__(self, likelihood: KeptLikelihood, method: str) -> None:
        if method not in METHODS:
            raise InputError(f"method must be 'wald', 'profile' or 'adjusted', not {method!r}")
        self.method = method
        self.objection: str | None = None
        self._likelihood = likelihood
        if method == "wald":
            return
        if likelihood is None:
            raise InputError(
                "this fit holds no likelihood to profile. Modified estimates are not its maximum, "
                "so use the full method; a fit stored by release 0.1.0 must be made again"
            )
        if isinstance(likelihood, Profile):
            self._fitted = likelihood.fitted()
        if method == "adjusted":
            self.objection = self._prepare_adjustment()
        if self.objection:
            self.method = "profile"

    def _prepare_adjustment(self) -> str | None:
        """Sets up r*, and returns the first reason why this fit cannot have it, if there is one."""
        if not isinstance(self._likelihood, Profile):
            return "the adjustment is for fits of one variable"
        self._adjustment = Adjustment(self._fitted, self._likelihood.censoring)
        for objection in self._adjustment.objections:
            if objection.applies[0]:
                return objection.reason
        return None

    @property
    def censoring(self) -> str | None:
        """How the adjustment takes the censoring to have arisen, if that matters."""
        if self.method != "adjusted" or self._adjustment.is_complete[0]:
            return None
        return AT_FAILURE if self._adjustment.moves_with_data[0] else FIXED

    @np.errstate(all="ignore")
    def shifts(
        self, name: str, quantity: Quantity | None, error: float, z: Array, falls: bool = False
    ) -> Array:
        """The shifts of the two ends whose critical values are `z`.

        `error` is the standard error on the working scale. A parameter of a joint fit has no
        `quantity`, and is known by its `name`. If what the user asked for `falls` as the quantity
        rises, then a warning about one end calls it by the other's name.
        """
        if self.method == "wald":
            return z * error
        if self.objection:
            warn(f"these are profile limits, because {self.objection}")

        fell_back_on_r = False
        if quantity is None:
            ends = np.array([self._joint_limits.shift(name, each) for each in z])
        elif self.method == "profile":
            ends = inversion.limits(LikelihoodRatioTest(self._fitted, quantity), z).shift
        else:
            ends, decided_by_r = inversion.limits(AdjustedTest(self._adjustment, quantity), z)
            fell_back_on_r = bool(decided_by_r.any())

        sides = ("upper", "lower") if falls else ("lower", "upper")
        for side, end in zip(sides, ends, strict=True):
            if math.isnan(end):
                warn(f"the {side} limit for {name} could not be found")
        if fell_back_on_r:
            warn(f"a limit for {name} is the profile one, as the adjustment has no value there")
        return ends

    @cached_property
    def _joint_limits(self) -> "JointLimits":
        from truncens.intervals.joint_limits import JointLimits  # scipy.optimize is slow to load

        assert isinstance(self._likelihood, JointSample)
        return JointLimits(self._likelihood)
