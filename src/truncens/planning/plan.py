"""The precision of a planned sample of one variable, or the size that reaches a precision."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import special

from truncens import checks
from truncens.errors import InputError, warn
from truncens.intervals.reliability import FEWEST_UNCENSORED, is_small
from truncens.likelihood.designs import Design
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array
from truncens.planning import expected, inputs, plan_text, sample_size, simulation
from truncens.planning.inputs import Goal, GuessedParent
from truncens.planning.sample_size import UnitCovariance
from truncens.planning.simulation import QuantityName, Simulation

# A plan that expects fewer exact values than this will often get too few for any method.
FEWEST_EXPECTED = 2.5 * FEWEST_UNCENSORED
# A logarithm with this standard error has a 95% interval that spans a factor of 50. Nobody plans
# for less precision, so a greater goal was probably meant in the data's units.
LOOSEST_LOG_GOAL = 1.0


@dataclass(frozen=True, eq=False)
class Plan:
    """The large-sample precision of a planned study. Print it for a summary.

    Attributes
    ----------
    n : int
        The number of units.
    standard_errors : dict of str to float
        Those of `mu` and `sigma`.
    covariance : ndarray
        The covariance matrix of those two estimates.
    quantiles : dict
        For each proportion asked for, the quantile's `estimate` in the data's units, and its
        `standard_error`.
    expected : dict of str to float
        The expected numbers of `exact` values, and of those censored on the `left` and `right`.
    log : bool
        If true, every standard error is that of a logarithm.
    simulation : dict or None
        If one was asked for: its `replicates`, the proportion with `no_estimate`, the others'
        `standard_errors`, and the `monte_carlo_errors` of those.
    """

    n: int
    standard_errors: dict[str, float]
    covariance: Array
    quantiles: dict[QuantityName, dict[str, float]]
    expected: dict[str, float]
    log: bool
    simulation: Simulation | None = None

    def __str__(self) -> str:
        return plan_text.as_text(self._wording())

    def _repr_html_(self) -> str:
        """The summary as a table, which a notebook shows."""
        return plan_text.as_html(self._wording())

    def _wording(self) -> plan_text.Wording:
        return plan_text.wording(
            self.n, self.expected, self.standard_errors, self.quantiles, self.log, self.simulation
        )


def plan_censored(
    mu: float,
    sigma: float,
    n: int | None = None,
    *,
    log: bool = False,
    left_limit: float | None = None,
    right_limit: float | None = None,
    stop_after: int | None = None,
    withdraw: tuple[float, float] | Iterable[tuple[float, float]] = (),
    quantiles: float | Iterable[float] = (),
    standard_error: tuple[str | float, float] | None = None,
    simulate: int | None = None,
    seed: int = 1,
) -> Plan:
    """Plan a censored study: its standard errors, or the size that reaches one.

    Parameters
    ----------
    mu, sigma : float
        A guess at the parent's mean and standard deviation.
    n : int
        The number of units on test. Give this or `standard_error`.
    log : bool
        If true, `mu`, `sigma` and every standard error are those of the logarithms. Times, limits
        and quantiles stay in the data's units.
    left_limit : float, optional
        A limit of detection.
    right_limit : float, optional
        The time at which the test ends.
    stop_after : int, optional
        In place of `right_limit`, the number of failures at which the test ends.
    withdraw : pair, or list of pairs
        Each is a time, and the proportion of all `n` units that is withdrawn then, still running.
    quantiles : float, or list of float
        Proportions whose quantiles are to be planned too.
    standard_error : pair
        A quantity and the standard error that it must reach, such as ("mu", 0.1). The quantity is
        "mu", "sigma" or a quantile's proportion. Under `log` it is the error of a logarithm, so 0.1
        asks for about 10% of the quantile.
    simulate : int, optional
        A number of studies to simulate, as a check on the large-sample figures.
    seed : int
        The seed of that simulation.

    Returns
    -------
    Plan

    Raises
    ------
    InputError
        If an argument is invalid, the design is impossible, or no n reaches the standard error.

    Warns
    -----
    DataWarning
        If the study is too small for large-sample figures to hold, or if a `standard_error` under
        `log` seems to be in the data's units.

    References
    ----------
    This computes the variances of Iyer and Singh's appendix, corrected, for any design.

    Examples
    --------
    >>> from truncens import plan_censored
    >>> plan = plan_censored(100, 20, right_limit=100, standard_error=("mu", 2))
    >>> plan.n, round(plan.standard_errors["sigma"], 3)
    (152, 1.807)
    """
    parent = GuessedParent(mu, sigma, log)
    left = parent.lower_score("left_limit", left_limit)
    right = parent.upper_score("right_limit", right_limit)
    if stop_after is not None:
        stop_after = checks.whole("stop_after", stop_after, 2, checks.MAX_UNITS)
        if right_limit is not None:
            raise InputError("give right_limit or stop_after, and not both")
    withdrawals = inputs.checked_withdrawals(parent, withdraw)
    if not left < right or not all(left <= time <= right for time, _ in withdrawals):
        raise InputError(
            "the left limit, the withdrawals and the right limit must be in that order"
        )

    def sample_at(n: int) -> Sample:
        if stop_after is None:
            return expected.censored(left, right, withdrawals, stop_at_share=None)
        if stop_after > n:
            raise InputError(f"a test of {n:,} units cannot stop after {stop_after:,} failures")
        return expected.censored(left, right, withdrawals, stop_at_share=stop_after / n)

    goal = inputs.checked_goal(standard_error)
    proportions = inputs.checked_proportions(quantiles, goal)
    n = _size(parent, lambda n: expected.covariance(sample_at(n)), n, goal, stop_after)
    sample = sample_at(n)
    counts = expected.counts(sample, n)
    plan = _large_sample_plan(parent, expected.covariance(sample), counts, n, proportions)
    stages = [(time, round(share * n)) for time, share in withdrawals]
    design = Design(n, limits=[left], ends=[right], stages=stages, stop_after=stop_after)
    plan = _with_simulation(plan, parent, design, simulate, seed)
    _warn_of_doubts(plan, parent, goal)
    return plan


def plan_truncated(
    mu: float,
    sigma: float,
    n: int | None = None,
    *,
    lower: float | None = None,
    upper: float | None = None,
    log: bool = False,
    quantiles: float | Iterable[float] = (),
    standard_error: tuple[str | float, float] | None = None,
    simulate: int | None = None,
    seed: int = 1,
) -> Plan:
    """Plan a truncated sample: its standard errors, or the size that reaches one.

    Parameters
    ----------
    mu, sigma : float
        A guess at the parent's mean and standard deviation.
    n : int
        The number of values that are seen. Give this or `standard_error`.
    lower, upper : float, optional
        The limits of truncation, in the data's units.
    log, quantiles, standard_error, simulate, seed
        As for `plan_censored`.

    Returns
    -------
    Plan

    Raises
    ------
    InputError
        If an argument is invalid, or the window shows too little of the parent to estimate it.

    Warns
    -----
    DataWarning
        If the study is too small for large-sample figures to hold.

    References
    ----------
    The variances are those of Lifsey's Table I, for any limits.

    Examples
    --------
    >>> from truncens import plan_truncated
    >>> round(plan_truncated(0, 1, 1000, lower=-1, upper=2).standard_errors["mu"], 4)
    0.0586
    """
    parent = GuessedParent(mu, sigma, log)
    lower, upper = checks.limits(lower, upper)
    low = parent.lower_score("lower", lower)
    high = parent.upper_score("upper", upper)
    if not (low < expected.UNDERFLOW and high > -expected.UNDERFLOW):
        raise InputError("no value of this parent would lie between the limits")
    covariance = expected.truncated_covariance(low, high)
    goal = inputs.checked_goal(standard_error)
    proportions = inputs.checked_proportions(quantiles, goal)
    n = _size(parent, lambda _: covariance, n, goal, stop_after=None)
    counts = {"exact": float(n), "left": 0.0, "right": 0.0}
    plan = _large_sample_plan(parent, covariance, counts, n, proportions)
    plan = _with_simulation(plan, parent, Design(n, low, high), simulate, seed)
    _warn_of_doubts(plan, parent, goal)
    return plan


def goal_as_logarithm(mu: float, sigma: float, standard_error: Any) -> float | None:
    """For a lognormal plan whose goal seems to be in the data's units, the goal that was meant.

    The standard error of a logarithm is about that of the value, divided by the value. This returns
    None for any other goal.
    """
    goal = inputs.checked_goal(standard_error)
    if goal is None or goal.quantity == "sigma" or goal.error <= LOOSEST_LOG_GOAL:
        return None
    _, score = _gradient(goal.quantity).tolist()
    value = GuessedParent(mu, sigma, log=True).value_at(score)
    return goal.error / value if goal.error < value else None


def _gradient(quantity: QuantityName) -> Array:
    """The derivatives of a quantity in μ and σ."""
    if quantity == "mu":
        return np.array([1.0, 0.0])
    if quantity == "sigma":
        return np.array([0.0, 1.0])
    return np.array([1.0, special.ndtri(checks.probability("a quantile", quantity))])


def _size(
    parent: GuessedParent,
    covariance_at: UnitCovariance,
    n: int | None,
    goal: Goal | None,
    stop_after: int | None,
) -> int:
    """The n that was given, or else the least that reaches the goal."""
    if (n is None) == (goal is None):
        raise InputError("give either n, or the standard_error that n must reach")
    if goal is not None:
        gradient = _gradient(goal.quantity)
        variance = (goal.error / parent.sigma) ** 2
        if stop_after is None:
            covariance = covariance_at(2)  # any n would do
            n = sample_size.with_fixed_proportions(covariance, gradient, variance)
        else:
            n = sample_size.with_fixed_failures(covariance_at, gradient, variance, stop_after)
    return checks.whole("n", n, 2, checks.MAX_UNITS)


def _large_sample_plan(
    parent: GuessedParent,
    unit_covariance: Array,
    counts: dict[str, float],
    n: int,
    proportions: list[QuantityName],
) -> Plan:
    covariance = unit_covariance * parent.sigma**2 / n

    def standard_error(quantity: QuantityName) -> float:
        gradient = _gradient(quantity)
        return math.sqrt(gradient @ covariance @ gradient)

    quantiles = {}
    for p in proportions:
        _, score = _gradient(p).tolist()
        quantiles[p] = {"estimate": parent.value_at(score), "standard_error": standard_error(p)}
    return Plan(
        n=n,
        standard_errors={name: standard_error(name) for name in ("mu", "sigma")},
        covariance=covariance,
        quantiles=quantiles,
        expected=counts,
        log=parent.log,
    )


def _with_simulation(
    plan: Plan, parent: GuessedParent, design: Design, replicates: int | None, seed: int
) -> Plan:
    if replicates is None:
        return plan
    # The simulation is in standard units, so each quantity is scaled back up by σ.
    gradients = {name: parent.sigma * _gradient(name) for name in ("mu", "sigma", *plan.quantiles)}
    return replace(plan, simulation=simulation.simulate(design, gradients, replicates, seed))


def _warn_of_doubts(plan: Plan, parent: GuessedParent, goal: Goal | None) -> None:
    """Warns of a study too small for its figures, and then of a goal that seems misread."""
    relative_error = plan.standard_errors["sigma"] / parent.sigma
    if is_small(relative_error) or plan.expected["exact"] < FEWEST_EXPECTED:
        warn(plan_text.on_small_study(plan.standard_errors, plan.simulation))
    if parent.log and goal is not None:
        meant = goal_as_logarithm(parent.mu, parent.sigma, goal)
        if meant is not None:
            warn(plan_text.on_goal_in_units(goal.error, meant))
