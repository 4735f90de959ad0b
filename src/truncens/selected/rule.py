"""A rule of selection: how a user states it, how we word it, and who fails it."""

import math
from typing import Any

import numpy as np

from truncens import checks
from truncens.errors import InputError
from truncens.likelihood.joint.sample import Rule
from truncens.numerics.arrays import Array


def from_arguments(cuts: Any, sum_cut: float | None) -> tuple[Rule, str]:
    """The rule that `cuts` or `sum_cut` states, and its words, such as "x1 >= 50"."""
    if cuts is None:
        total = checks.number("sum_cut", sum_cut, high=checks.MAX_MAGNITUDE)
        return Rule(total, on_sum=True), f"x1 + x2 >= {total:.12g}"
    marks = checks.numbers("cuts", np.atleast_1d(cuts), infinite=True).tolist()
    if len(marks) not in (1, 2) or max(marks) == math.inf:
        raise InputError(f"cuts must be one or two numbers below infinity, not {marks}")
    words = " and ".join(f"x{number} >= {mark:.12g}" for number, mark in enumerate(marks, 1))
    return Rule(marks[0], second_cut=marks[1] if len(marks) == 2 else -math.inf), words


def fails(rule: Rule, scores: Array) -> Array:
    """Whether each row fails the rule. A missing score fails nothing."""
    if not rule.on_sum:
        return (scores[:, 0] < rule.cut) | (scores[:, 1] < rule.second_cut)
    # In binary 0.1 + 0.7 falls short of 0.8, yet that candidate passed.
    pairs = scores[:, :2]
    rounding = 2 * np.finfo(float).eps * np.abs(pairs).sum(axis=1)
    return pairs.sum(axis=1) < rule.cut - rounding
