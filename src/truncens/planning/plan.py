"""The precision of a planned sample of one variable, or the size that reaches a precision."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from truncens import checks
from truncens.errors import InputError, warn
from truncens.intervals import scales
from truncens.intervals.reliability import FEWEST_UNCENSORED, is_small
from truncens.likelihood.designs import Design
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array
from truncens.planning import expected, plan_text, sample_size, simulation
from truncens.planning.expected import Withdrawal
from truncens.planning.sample_size import ExpectedSample
from truncens.planning.simulation import QuantityName, Simulation

# A plan that expects fewer exact values than this will often get too few for any method.
FEWEST_EXPECTED = 2.5 * FEWEST_UNCENSORED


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
        return plan_text.summary(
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
    withdraw: Iterable[tuple[float, float]] = (),
    quantiles: Iterable[float] = (),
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
    withdraw : list of pairs
        Each is a time, and the proportion of all `n` units that is withdrawn then, still running.
    quantiles : list of float
        Proportions whose quantiles are to be planned too.
    standard_error : pair
        A quantity and the standard error that it must reach, such as ("mu", 0.1). The quantity is
        "mu", "sigma" or a quantile's proportion.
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
        If the study is too small for large-sample figures to hold.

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
    parent = _GuessedParent(mu, sigma, log)
    left = parent.lower_score("left_limit", left_limit)
    right = parent.upper_score("right_limit", right_limit)
    if stop_after is not None:
        stop_after = checks.whole("stop_after", stop_after, 2, checks.MAX_UNITS)
        if right_limit is not None:
            raise InputError("give right_limit or stop_after, and not both")
    withdrawals = _withdrawals(parent, withdraw)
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

    n = _size(parent, sample_at, n, standard_error, stop_after)
    plan = _large_sample_plan(parent, sample_at(n), n, _proportions(quantiles, standard_error))
    stages = [(time, round(share * n)) for time, share in withdrawals]
    design = Design(n, limits=[left], ends=[right], stages=stages, stop_after=stop_after)
    return _with_simulation(plan, parent, design, simulate, seed)


def plan_truncated(
    mu: float,
    sigma: float,
    n: int | None = None,
    *,
    lower: float | None = None,
    upper: float | None = None,
    log: bool = False,
    quantiles: Iterable[float] = (),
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
    parent = _GuessedParent(mu, sigma, log)
    lower, upper = checks.limits(lower, upper)
    low = parent.lower_score("lower", lower)
    high = parent.upper_score("upper", upper)
    if not (low < expected.UNDERFLOW and high > -expected.UNDERFLOW):
        raise InputError("no value of this parent would lie between the limits")
    sample = expected.truncated(low, high)
    n = _size(parent, lambda _: sample, n, standard_error, stop_after=None)
    plan = _large_sample_plan(parent, sample, n, _proportions(quantiles, standard_error))
    return _with_simulation(plan, parent, Design(n, low, high), simulate, seed)


class _GuessedParent:
    """The parent that a plan assumes, which turns the user's limits into standard scores."""

    def __init__(self, mu: float, sigma: float, log: bool) -> None:
        self.mu = checks.finite("mu", mu)
        self.sigma = checks.finite("sigma", sigma)
        self.log = log
        if self.sigma <= 0:
            raise InputError(f"sigma must be above 0, not {self.sigma:g}")

    def score(self, name: str, x: float) -> float:
        x = checks.number(name, x)
        if self.log and x <= 0:
            raise InputError(f"{name} is {x:g}, but a lognormal value is above 0")
        return ((math.log(x) if self.log else x) - self.mu) / self.sigma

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
        return scales.exp(value) if self.log else value


def _withdrawals(parent: _GuessedParent, given: Iterable[tuple[float, float]]) -> list[Withdrawal]:
    pairs = list(given)
    if any(np.shape(pair) != (2,) for pair in pairs):
        raise InputError("withdraw takes pairs of a time and a share")
    return sorted(
        Withdrawal(parent.score("a withdrawal's time", time), checks.number("a share", share, 0, 1))
        for time, share in pairs
    )


def _gradient(quantity: QuantityName) -> Array:
    """The derivatives of a quantity in μ and σ."""
    if quantity == "mu":
        return np.array([1.0, 0.0])
    if quantity == "sigma":
        return np.array([0.0, 1.0])
    return np.array([1.0, special.ndtri(checks.probability("a quantile", quantity))])


def _proportions(
    quantiles: Iterable[QuantityName], goal: tuple[QuantityName, float] | None
) -> list[QuantityName]:
    """The quantiles to report: those asked for, and the one whose precision is the goal."""
    proportions = list(quantiles)
    if goal is not None and goal[0] not in ("mu", "sigma", *proportions):
        proportions.append(goal[0])
    return proportions


def _size(
    parent: _GuessedParent,
    sample_at: ExpectedSample,
    n: int | None,
    goal: tuple[QuantityName, float] | None,
    stop_after: int | None,
) -> int:
    """The n that was given, or else the least that reaches the goal."""
    if (n is None) == (goal is None):
        raise InputError("give either n, or the standard_error that n must reach")
    if goal is not None:
        error = checks.finite("the standard error", goal[1])
        if error <= 0:
            raise InputError(f"the standard error must be above 0, not {error:g}")
        gradient = _gradient(goal[0])
        variance = (error / parent.sigma) ** 2
        if stop_after is None:
            n = sample_size.with_fixed_shares(sample_at(2), gradient, variance)  # any n would do
        else:
            n = sample_size.with_fixed_failures(sample_at, gradient, variance, stop_after)
    return checks.whole("n", n, 2, checks.MAX_UNITS)


def _large_sample_plan(
    parent: _GuessedParent, sample: Sample, n: int, proportions: list[QuantityName]
) -> Plan:
    covariance = expected.covariance(sample) * parent.sigma**2 / n

    def standard_error(quantity: QuantityName) -> float:
        gradient = _gradient(quantity)
        return math.sqrt(gradient @ covariance @ gradient)

    quantiles = {}
    for p in proportions:
        _, score = _gradient(p).tolist()
        quantiles[p] = {"estimate": parent.value_at(score), "standard_error": standard_error(p)}
    counts = {
        "exact": n * float(sample.weight[sample.low == sample.high].sum()),
        "left": n * float(sample.weight[np.isinf(sample.low)].sum()),
        "right": n * float(sample.weight[np.isinf(sample.high)].sum()),
    }
    if is_small(standard_error("sigma") / parent.sigma) or counts["exact"] < FEWEST_EXPECTED:
        message = "this study is too small for large-sample figures to hold; simulate it"
        warn(message)
    return Plan(
        n=n,
        standard_errors={name: standard_error(name) for name in ("mu", "sigma")},
        covariance=covariance,
        quantiles=quantiles,
        expected=counts,
        log=parent.log,
    )


def _with_simulation(
    plan: Plan, parent: _GuessedParent, design: Design, replicates: int | None, seed: int
) -> Plan:
    if replicates is None:
        return plan
    # The simulation is in standard units, so each quantity is scaled back up by σ.
    gradients = {name: parent.sigma * _gradient(name) for name in ("mu", "sigma", *plan.quantiles)}
    return replace(plan, simulation=simulation.simulate(design, gradients, replicates, seed))
