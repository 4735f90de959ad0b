"""Turns the likelihoods in earlier releases' pickles into today's, as they are loaded."""

from collections import namedtuple
from typing import Any

import numpy as np

from truncens.intervals.joint_sample import JointSample, Rule
from truncens.intervals.profile import Profile
from truncens.likelihood.sample import Sample
from truncens.summary import Moments

# The statistics of a censored sample, up to 0.2.0.
Censored = namedtuple("Censored", "size mean variance limit weight side intervals")


def _become(stored: object, new: object) -> None:
    vars(stored).update(vars(new))
    stored.__class__ = type(new)


class StoredProfile:
    """Up to 0.2.0 it held a function with its first arguments, which say what fit made it."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "units" in state:  # 0.3.0 loaded it and saved it again
            return _become(self, Profile(**state))
        sample, *rest = state["log_likelihood"].args
        if rest:
            sd, lower, upper = rest
            sample = (0.0, 0.0, sample, lower, upper, sd * sd)
        units = _rows(sample) if isinstance(sample, Censored) else sample
        _become(self, Profile(tuple(units), state["origin"], state["offset"], state["sigma"]))


def _rows(sample: Censored) -> Sample:
    side = np.ones(len(sample.limit)) if sample.side is None else sample.side
    first, width, count = sample.intervals or ([], [], [])
    low = np.r_[sample.mean, np.where(side > 0, sample.limit, -np.inf), first]
    high = np.r_[sample.mean, np.where(side > 0, np.inf, sample.limit), np.add(first, width)]
    weight, variance = np.r_[sample.size, sample.weight, count], sample.variance * (low == high)
    return Sample(low, high, weight, variance=variance).only(weight > 0)


class StoredJoint:
    """Up to 0.3.0 it held a function for the rule. Each loads as the one below of its name."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        parts = zip(state["sizes"][0], state["means"][0], state["covariances"][0], strict=True)
        restriction, order = state["restriction"], list(state["order"])
        rule = restriction(*state["constants"][0]) if restriction else Rule()
        names, estimates = [state["names"][i] for i in order], state["estimates"][0, order]
        _become(self, JointSample([Moments(*part) for part in parts], rule, names, estimates))


def by_sum(_: float, cut: float) -> Rule:
    return Rule(cut, on_sum=True)


def by_marks(_: float, cut: float, second_cut: float) -> Rule:
    return Rule(cut, second_cut=second_cut)


def survivors(last: float, count: float) -> Rule:
    return Rule(last=last, survivors=count)


def unused() -> None:
    """Stands for a function that a pickle names, and that nothing calls."""
