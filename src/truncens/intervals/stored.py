"""Turns the likelihoods in earlier releases' pickles into today's, as they are loaded.

`truncens.former_modules` sends pickle here for each class or function that no longer exists. An
object of a stand-in class changes itself into the present class as soon as it is given its state.
"""

from typing import Any, NamedTuple

import numpy as np

from truncens.intervals.profile import Profile
from truncens.likelihood.joint.sample import JointSample, Rule
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array
from truncens.summary import Moments


class Censored(NamedTuple):
    """The statistics of a censored sample, as releases up to 0.2.0 kept them."""

    size: float  # this and the next two describe the exact values
    mean: float
    variance: float
    limit: Array  # this and the next two describe the tails
    weight: Array
    side: Array | None  # None if every tail is on the right
    intervals: tuple[Array, Array, Array] | None  # lower ends, widths and counts

    def as_rows(self) -> Sample:
        """One row for the exact values, then one for each tail and each interval."""
        is_right = np.full(len(self.limit), True) if self.side is None else self.side > 0
        starts, widths, counts = self.intervals or np.empty((3, 0))
        low = np.hstack([self.mean, np.where(is_right, self.limit, -np.inf), starts])
        high = np.hstack([self.mean, np.where(is_right, np.inf, self.limit), starts + widths])
        weight = np.hstack([self.size, self.weight, counts])
        variance = np.where(low == high, self.variance, 0.0)
        return Sample(low, high, weight, variance=variance).select(weight > 0)


class StoredProfile:
    """Stands in for the likelihood of one variable, as releases up to 0.2.0 stored it.

    That was a function with its first arguments filled in, and those say which fit made it.
    """

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "units" in state:  # 0.3.0 loaded it and saved it again
            _become(self, Profile(**state))
            return
        arguments = state["log_likelihood"].args
        rows: tuple[Any, ...]
        if len(arguments) > 1:  # a truncated sample, measured from its mean
            n, sd, lower, upper = arguments
            rows = (0.0, 0.0, n, lower, upper, sd * sd)
        elif isinstance(arguments[0], Censored):
            rows = arguments[0].as_rows()
        else:  # a sample both truncated and censored, which was already in rows
            rows = arguments[0]
        _become(self, Profile(tuple(rows), state["origin"], state["offset"], state["sigma"]))


class StoredJoint:
    """Stands in for the likelihood of a joint fit, as releases up to 0.3.0 stored it.

    That was a batch of one, whose rule of selection was a function with some constants. The
    function loads as the one of the same name below, which returns the `Rule`.
    """

    def __setstate__(self, state: dict[str, Any]) -> None:
        parts = zip(state["sizes"][0], state["means"][0], state["covariances"][0], strict=True)
        make_rule = state["restriction"]
        order = list(state["order"])
        sample = JointSample(
            moments=[Moments(*part) for part in parts],
            rule=make_rule(*state["constants"][0]) if make_rule else Rule(),
            names=[state["names"][i] for i in order],
            estimates=state["estimates"][0, order],
        )
        _become(self, sample)


def by_sum(_: float, cut: float) -> Rule:
    return Rule(cut, on_sum=True)


def by_marks(_: float, cut: float, second_cut: float) -> Rule:
    return Rule(cut, second_cut=second_cut)


def survivors(last: float, count: float) -> Rule:
    return Rule(last=last, survivors=count)


def unused() -> None:
    """Stands for a function that a pickle names, and that nothing calls."""


def _become(stand_in: object, present: object) -> None:
    """Changes the object in place, since pickle has already handed out references to it."""
    vars(stand_in).update(vars(present))
    stand_in.__class__ = type(present)
