"""Checks the arguments of a plan, and turns its limits and times into standard scores.

Those typed `Any` are whatever the user passed.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from truncens import checks
from truncens.errors import InputError
from truncens.intervals import scales
from truncens.planning.expected import Withdrawal
from truncens.planning.simulation import QuantityName

SMALLEST_SCALE = 1 / checks.MAX_MAGNITUDE  # of σ or a standard error, whose powers must not vanish
LARGEST_LOGARITHM = math.log(checks.MAX_MAGNITUDE)
# A limit further out than this many standard deviations is as good as one here.
FARTHEST_SCORE = 1e6

_OF_LOGARITHMS = (
    "for a lognormal parent, mu and sigma are those of the natural logarithms. A median of 1,000 "
    "has mu = 6.91, and sigma is seldom above 3"
)


class Goal(NamedTuple):
    """A standard error that a quantity must reach."""

    quantity: QuantityName
    error: float


class GuessedParent:
    """The parent that a plan assumes, which turns the user's limits into standard scores."""

    def __init__(self, mu: float, sigma: float, log: bool) -> None:
        self.mu = checks.finite("mu", mu)
        self.sigma = _checked_scale("sigma", sigma)
        self.log = log
        if log and abs(self.mu) > LARGEST_LOGARITHM:
            raise InputError(f"mu is {self.mu:g}, but {_OF_LOGARITHMS}")

    def score(self, name: str, x: float) -> float:
        x = checks.number(name, x)
        if self.log and x <= 0:
            raise InputError(f"{name} is {x:g}, but a lognormal value is above 0")
        score = ((math.log(x) if self.log else x) - self.mu) / self.sigma
        return score if math.isinf(x) else min(max(score, -FARTHEST_SCORE), FARTHEST_SCORE)

    def lower_score(self, name: str, x: float | None) -> float:
        """None is no limit, and nor is 0 or less for a lognormal parent."""
        if x is None or (self.log and checks.number(name, x) <= 0):
            return -math.inf
        return self.score(name, x)

    def upper_score(self, name: str, x: float | None) -> float:
        return math.inf if x is None else self.score(name, x)

    def value_at(self, score: float) -> float:
        """The value in the data's units that has this standard score."""
        value = self.mu + self.sigma * score
        if not self.log:
            return value
        if abs(value) > scales.LARGEST_EXPONENT:
            raise InputError(f"a quantile would be exp({value:.4g}): {_OF_LOGARITHMS}")
        return math.exp(value)


def _checked_scale(name: str, given: Any) -> float:
    """A standard deviation or a standard error, of a size that we can compute with."""
    scale = checks.finite(name, given)
    if scale <= 0:
        raise InputError(f"{name} must be above 0, not {scale:g}")
    if scale < SMALLEST_SCALE:
        raise InputError(f"{name} must be at least {SMALLEST_SCALE:g}, not {scale:g}")
    return scale


def _as_list(given: Any) -> list[Any]:
    """The items of a list or an array, or else a list of the one item given."""
    if given is None:
        return []
    if isinstance(given, np.ndarray):
        return np.atleast_1d(given).tolist()
    return checks.one_or_more(given)


def checked_withdrawals(parent: GuessedParent, given: Any) -> list[Withdrawal]:
    """The withdrawals in order of time, with each time as a standard score."""
    pairs = [_as_list(item) for item in _as_list(given)]
    if [len(pair) for pair in pairs] == [1, 1]:  # one pair, and not a list of them
        pairs = [pairs[0] + pairs[1]]
    if any(len(pair) != 2 for pair in pairs):
        raise InputError("withdraw takes pairs of a time and a proportion")
    withdrawals = []
    for time, proportion in pairs:
        score = parent.score("a withdrawal's time", checks.finite("a withdrawal's time", time))
        withdrawals.append(
            Withdrawal(score, checks.number("the proportion withdrawn", proportion, 0, 1))
        )
    return sorted(withdrawals)


def checked_goal(given: Any) -> Goal | None:
    """The goal in a pair such as ("mu", 0.1), or None if there is none."""
    if given is None:
        return None
    pair = _as_list(given)
    if len(pair) != 2:
        raise InputError("standard_error takes a quantity and a number, such as ('mu', 0.1)")
    quantity, error = pair
    if quantity not in ("mu", "sigma"):
        checks.probability("a quantity other than mu or sigma", quantity)
    return Goal(quantity, _checked_scale("the standard error", error))


def checked_proportions(quantiles: Any, goal: Goal | None) -> list[QuantityName]:
    """The quantiles to report: those asked for, and the one whose precision is the goal."""
    proportions = _as_list(quantiles)
    for proportion in proportions:
        checks.probability("a quantile", proportion)
    if goal is not None and goal.quantity not in ("mu", "sigma", *proportions):
        proportions.append(goal.quantity)
    return proportions
