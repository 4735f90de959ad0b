"""Turns the profile likelihoods in pickles of 0.1.0 and 0.2.0 into today's."""

from typing import Any

import numpy as np

from truncens.intervals.likelihood import Rows
from truncens.intervals.profile import Profile


class StoredProfile(Profile):
    """Those held a function with its first arguments. The arguments say which fit made it."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        sample, *rest = state["log_likelihood"].args
        if rest:
            sd, lower, upper = rest
            units: tuple[Any, ...] = (0.0, 0.0, sample, lower, upper, sd * sd)
        else:
            units = sample if isinstance(sample, Rows) else _censored(sample)
        vars(self).update(
            units=tuple(units), origin=state["origin"], mu=state["offset"], sigma=state["sigma"]
        )


def _censored(sample: Any) -> Rows:
    side = np.ones(len(sample.limit)) if sample.side is None else sample.side
    first, width, count = sample.intervals or ([], [], [])
    low = np.r_[sample.mean, np.where(side > 0, sample.limit, -np.inf), first]
    high = np.r_[sample.mean, np.where(side > 0, np.inf, sample.limit), np.add(first, width)]
    weight, variance = np.r_[sample.size, sample.weight, count], sample.variance * (low == high)
    return Rows(*(column[weight > 0] for column in Rows.of(low, high, weight, variance=variance)))
