"""The precision of a planned sample of one variable, or the size that reaches a precision."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any
from warnings import warn

import numpy as np
from scipy import special

from truncens import checks, fit_text
from truncens.errors import DataWarning, InputError
from truncens.fit import FEWEST_UNCENSORED, is_small
from truncens.intervals import wald
from truncens.likelihood.designs import Design
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array
from truncens.planning import expected, simulation

Z = float(special.ndtri(0.975))
ON_LOG_SCALE = """Standard errors are those of the logarithms. A factor is the upper limit
over the lower, in the data's units; that of mu is the median's."""
Target = tuple[Any, float]  # "mu", "sigma" or a quantile's share, and its standard error


@dataclass(frozen=True, eq=False)
class Plan:
    """Large-sample figures for a study of `n` units. If `log`, errors are those of the logarithms.

    `expected` counts the units by what will be known of them. Each of the `quantiles` has an
    `estimate`, in the data's units, and a `standard_error`.
    """

    n: int
    standard_errors: dict[str, float]
    covariance: Array
    quantiles: dict[Any, dict[str, float]]
    expected: dict[str, float]
    log: bool
    simulation: dict[str, Any] | None = None

    def __str__(self) -> str:
        counts = {kind: round(count, 1) for kind, count in self.expected.items()}
        lines = [f"A study of n = {self.n:,} units", f"Expected: {fit_text.units(counts)}.", ""]
        errors = self.standard_errors | {p: q["standard_error"] for p, q in self.quantiles.items()}
        spread = self.simulation["standard_errors"] if self.simulation else {}
        rows = [
            ["quantity", "std. error", "width of a 95% interval", *["simulated"] * bool(spread)]
        ]
        for name, error in errors.items():
            label = f"{name} of logs" if self.log else name
            if name in self.quantiles:
                value = self.quantiles[name]["estimate"]
                label = f"{fit_text.label('quantile', name)}, {value:.5g}"
            is_factor, width = self.log and name != "sigma", 2 * Z * error
            shown = f"a factor of {wald.exp(width):.4g}" if is_factor else f"{width:.4g}"
            rows.append(
                [label, f"{error:.4g}", shown, *([f"{spread[name]:.4g}"] if spread else [])]
            )
        lines += fit_text.aligned(rows)
        if self.log:
            lines += ["", ON_LOG_SCALE]
        if study := self.simulation:
            share = f"{study['no_estimate']:.1%} of {study['replicates']:,} simulated studies"
            lines += ["", f"{share} had no estimate. The last column is the sd of the others'."]
        return "\n".join(lines)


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
    quantiles: Iterable[Any] = (),
    standard_error: Target | None = None,
    simulate: int | None = None,
    seed: int = 1,
) -> Plan:
    """Plans a censored sample. This is Iyer and Singh's appendix, corrected, for any design.

    The test ends at `right_limit`, or at failure number `stop_after`. `withdraw` has pairs of a
    time and a share of all `n` units. Times and limits are in the data's units. In place of `n`,
    `standard_error=("mu", 0.1)` asks for the least n that reaches it, for "mu", "sigma" or a
    quantile's share. `simulate` is a number of studies to simulate.

    >>> plan = plan_censored(100, 20, right_limit=100, standard_error=("mu", 2))
    >>> plan.n, round(plan.standard_errors["sigma"], 3)
    (152, 1.807)
    """
    parent = _Parent(mu, sigma, log)
    left = parent.deviate("left_limit", left_limit, -math.inf)
    right = parent.deviate("right_limit", right_limit, math.inf)
    if stop_after is not None:
        stop_after = checks.whole("stop_after", stop_after, 2, checks.MAX_UNITS)
        if right_limit is not None:
            raise InputError("give right_limit or stop_after, and not both")
    pairs = list(withdraw)
    if any(np.shape(pair) != (2,) for pair in pairs):
        raise InputError("withdraw takes pairs of a time and a share")
    stages = sorted(
        (parent.deviate("a withdrawal's time", time, 0), checks.number("a share", share, 0, 1))
        for time, share in pairs
    )
    if not left < right or not all(left <= time <= right for time, _ in stages):
        raise InputError(
            "the left limit, the withdrawals and the right limit must be in that order"
        )

    def sample(n: int) -> Sample:
        if stop_after and stop_after > n:
            raise InputError(f"a test of {n:,} units cannot stop after {stop_after:,} failures")
        return expected.censored(left, right, stages, stop_after / n if stop_after else math.inf)

    plan = parent.plan(sample, n, quantiles, standard_error, stop_after)
    counts = [(time, round(share * plan.n)) for time, share in stages]
    design = Design(plan.n, limits=[left], ends=[right], stages=counts, stop_after=stop_after)
    return parent.simulated(plan, design, simulate, seed)


def plan_truncated(
    mu: float,
    sigma: float,
    n: int | None = None,
    *,
    lower: float | None = None,
    upper: float | None = None,
    log: bool = False,
    quantiles: Iterable[Any] = (),
    standard_error: Target | None = None,
    simulate: int | None = None,
    seed: int = 1,
) -> Plan:
    """Plans a sample of `n` values from `lower` to `upper`, by Lifsey's variance factors.

    The other arguments are those of `plan_censored`.

    >>> round(plan_truncated(0, 1, 100, lower=-1, upper=2).standard_errors["mu"], 4)
    0.1852
    """
    parent, (lower, upper) = _Parent(mu, sigma, log), checks.limits(lower, upper)
    low, high = parent.deviate("lower", lower, -math.inf), parent.deviate("upper", upper, math.inf)
    if not (low < expected.FAR and high > -expected.FAR):
        raise InputError("no value of this parent would lie between the limits")
    plan = parent.plan(lambda _: expected.truncated(low, high), n, quantiles, standard_error)
    return parent.simulated(plan, Design(plan.n, low, high), simulate, seed)


class _Parent:
    def __init__(self, mu: float, sigma: float, log: bool) -> None:
        self.mu, self.sigma, self.log = checks.finite("mu", mu), checks.finite("sigma", sigma), log
        if self.sigma <= 0:
            raise InputError(f"sigma must be above 0, not {self.sigma:g}")

    def deviate(self, name: str, x: float | None, default: float) -> float:
        if x is None:
            return default
        if (x := checks.number(name, x)) <= 0 and self.log:
            if default != -math.inf:
                raise InputError(f"{name} is {x:g}, but a lognormal value is above 0")
            return default
        return ((math.log(x) if self.log else x) - self.mu) / self.sigma

    def plan(
        self,
        sample: Callable[[int], Sample],
        n: int | None,
        quantiles: Iterable[Any],
        target: Target | None,
        stop_after: int | None = None,
    ) -> Plan:
        if (n is None) == (target is None):
            raise InputError("give either n, or the standard_error that n must reach")
        wanted = list(quantiles)
        if target is not None:
            name, goal = target[0], checks.finite("the standard error", target[1])
            if goal <= 0:
                raise InputError(f"the standard error must be above 0, not {goal:g}")
            n = _least(sample, _slopes(name), (goal / self.sigma) ** 2, stop_after)
            wanted += [name] * (name not in ("mu", "sigma", *wanted))
        n = checks.whole("n", n, 2, checks.MAX_UNITS)
        low, high, weight, *_ = own = sample(n)
        covariance = expected.covariance(own) * self.sigma**2 / n
        errors = {
            name: math.sqrt(_slopes(name) @ covariance @ _slopes(name))
            for name in ("mu", "sigma", *wanted)
        }
        values = {p: self.mu + self.sigma * float(_slopes(p)[1]) for p in wanted}
        found = {
            p: {"estimate": wald.exp(x) if self.log else x, "standard_error": errors.pop(p)}
            for p, x in values.items()
        }
        kinds = {"exact": low == high, "left": np.isinf(low), "right": np.isinf(high)}
        counts = {kind: n * float(weight[rows].sum()) for kind, rows in kinds.items()}
        if is_small(errors["sigma"] / self.sigma) or counts["exact"] < 2.5 * FEWEST_UNCENSORED:
            said = "this study is too small for large-sample figures to hold; simulate it"
            warn(said, DataWarning, stacklevel=3)
        return Plan(n, errors, covariance, found, counts, self.log)

    def simulated(self, plan: Plan, design: Design, replicates: int | None, seed: int) -> Plan:
        if replicates is None:
            return plan
        slopes = {name: self.sigma * _slopes(name) for name in ("mu", "sigma", *plan.quantiles)}
        return replace(plan, simulation=simulation.spread(design, slopes, replicates, seed))


def _slopes(quantity: Any) -> Array:
    """Of a quantity, in μ and σ."""
    if quantity in ("mu", "sigma"):
        return np.array([quantity == "mu", quantity == "sigma"], float)
    return np.array([1, special.ndtri(checks.probability("a quantile", quantity))])


def _least(
    sample: Callable[[int], Sample], slopes: Array, variance: float, stop_after: int | None
) -> int:
    if not stop_after:
        needed = float(slopes @ expected.covariance(sample(2)) @ slopes) / max(variance, 1e-300)
        if needed > checks.MAX_UNITS:
            raise InputError(f"that standard error needs more than {checks.MAX_UNITS:,} units")
        return max(2, math.ceil(needed * (1 - 1e-12)))

    def reached(n: int) -> float:
        try:
            return float(slopes @ expected.covariance(sample(n)) @ slopes) / n
        except InputError:  # at this size, the withdrawals do not fit the stopping rule
            return math.inf

    # With the failures fixed, more units mean heavier censoring, so the variance need not fall.
    sizes: Sequence[int] = np.unique(
        np.ceil(stop_after * 1.02 ** np.arange(500)).astype(int)
    ).tolist()
    best, before = (math.inf, stop_after), stop_after
    for size in sizes:
        best = min(best, (reached(size), size))
        if best[0] <= variance:
            return before + bisect_left(
                range(before, size), True, key=lambda n: reached(n) <= variance
            )
        before = size
    sample(best[1])  # which says why, if no size can happen
    raise InputError(
        f"no n up to {before:,} reaches that standard error with {stop_after:,} failures. "
        f"The best, near n = {best[1]:,}, is {math.sqrt(best[0] / variance):.3g} times as large"
    )
