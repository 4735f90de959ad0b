"""The result of a fit."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens import checks, fit_text
from truncens.errors import InputError
from truncens.intervals import limits, wald
from truncens.intervals.adjusted import CENSORING
from truncens.intervals.targets import Deviate, Location, LogSigma, Target
from truncens.numerics.arrays import Array

# A fit is small if it knows some sigma less well than a complete sample of this size would. Every
# simulated design whose Wald intervals cover under 92% is small by this measure.
SMALL = 35
# With fewer uncensored values than this, every method misses too often in the book's simulations.
FEWEST_UNCENSORED = 4
DERIVED = ("quantile", "fraction below", "fraction above")
_TARGETS: dict[str, Target] = {"mu": Location(), "sigma": LogSigma()}


def is_small(relative_error_of_sigma: Any) -> Any:
    return 2 * SMALL * relative_error_of_sigma**2 > 1


class IndependenceTest(NamedTuple):
    """Harrell and Sen's test of ρ = 0: `statistic` is F(1, df) under independence."""

    correlation: float
    statistic: float
    df: int
    p_value: float


class Estimate(NamedTuple):
    estimate: float
    interval: tuple[float, float]


@dataclass(frozen=True, eq=False)
class Fit:
    """Estimates of the parent population, before truncation, censoring or selection.

    `covariance` is the large-sample covariance matrix, in the order of `estimates`.
    `log_likelihood` omits combinatorial constants. Only concomitant fits have `independence`.
    If `log` is true, the estimates are those of the logarithms. `units` counts what was read.
    A selected fit also has the `uncorrected_correlations`, among the selected alone.
    """

    model: str
    n: int
    estimates: dict[str, float]
    covariance: Array = field(repr=False)
    log_likelihood: float
    independence: IndependenceTest | None = None
    _profile: limits.Likelihood = field(default=None, repr=False)
    log: bool = False
    units: dict[str, int] | None = None
    uncorrected_correlations: dict[str, float] | None = None
    _data: dict[str, Any] | None = field(default=None, repr=False)  # for `plot`

    def __getstate__(self) -> dict[str, Any]:
        """A stored fit does not carry the rows that only its plot needs."""
        return {name: value for name, value in vars(self).items() if name != "_data"}

    @property
    def standard_errors(self) -> dict[str, float]:
        errors = np.sqrt(self.covariance.diagonal()).tolist()
        return dict(zip(self.estimates, errors, strict=True))

    def confidence_intervals(
        self, level: float = 0.95, method: str = "wald", side: str | None = None
    ) -> dict[str, tuple[float, float]]:
        """Intervals by `method`. A `side` of "lower" or "upper" asks for that limit alone.

        The methods are "wald", "profile", and "adjusted", which is best in small samples of one
        variable. Where the data set no bound, or `side` asks for none, that end is the end of the
        parameter's range. A `DataWarning` tells of any end that is not by the method asked for,
        or that was not found and is NaN.
        """
        z, found = limits.deviates(level, side), self._limits(method)
        intervals = {}
        for name, error in self.standard_errors.items():
            value = self.estimates[name]
            shifts = found.shifts(
                name, _TARGETS.get(name), wald.working_error(name, value, error), z
            )
            low, high = (wald.shifted(name, value, shift) for shift in shifts.tolist())
            intervals[name] = low, high
        return intervals

    def quantile(
        self, p: Any, level: float = 0.95, method: str = "wald", side: str | None = None
    ) -> Any:
        """The value below which a share `p` of the parent lies, in the data's units.

        A one-sided adjusted limit on a quantile is a tolerance limit. A list of shares gives a
        list of estimates.
        """
        if np.ndim(p):
            return [self.quantile(each, level, method, side) for each in p]
        target = Location(linear=float(special.ndtri(checks.probability("a quantile", p))))
        return self._derived(f"the {p} quantile", target, self._in_units, level, method, side)

    def mean(self, level: float = 0.95, method: str = "wald", side: str | None = None) -> Estimate:
        """The parent's mean in the data's units: exp(μ + σ²/2) if the fit is lognormal."""
        target = Location(square=0.5 if self.log else 0)
        return self._derived("the mean", target, self._in_units, level, method, side)

    def fraction_below(
        self, x: float, level: float = 0.95, method: str = "wald", side: str | None = None
    ) -> Estimate:
        """The share of the parent that lies below `x`, which is in the data's units."""
        name = f"the fraction below {x}"
        return self._derived(name, self._deviate(x), special.ndtr, level, method, side)

    def fraction_above(
        self, x: float, level: float = 0.95, method: str = "wald", side: str | None = None
    ) -> Estimate:
        """The share of the parent that lies above `x`: in a life test, those that outlive it."""
        other = {"lower": "upper", "upper": "lower"}.get(side or "", side)
        estimate, (high, low) = self._derived(
            f"the fraction below {x}",
            self._deviate(x),
            lambda z: special.ndtr(-z),
            level,
            method,
            other,
        )
        return Estimate(estimate, (low, high))

    def _deviate(self, x: float) -> Deviate:
        x = checks.finite("the limit of a fraction", x)
        if self.log and x <= 0:
            raise InputError(f"the limit of a fraction is {x:g}, but a lognormal value is above 0")
        mu, sigma = self._one_variable()
        return Deviate(((math.log(x) if self.log else x) - mu) / sigma)

    def _in_units(self, value: float) -> float:
        return wald.exp(value) if self.log else value

    def _limits(self, method: str) -> limits.Limits:
        return limits.Limits(self._profile, method)

    def _one_variable(self) -> tuple[float, float]:
        if "mu" not in self.estimates:
            raise InputError("a mean, quantile or fraction belongs to a truncated or censored fit")
        return self.estimates["mu"], self.estimates["sigma"]

    def _derived(
        self,
        name: str,
        target: Target,
        shown: Callable[[float], float],
        level: float,
        method: str,
        side: str | None,
    ) -> Estimate:
        mu, sigma = self._one_variable()
        slopes, value = np.array(target.slopes(mu, sigma)), target.value(mu, sigma)
        error, z = math.sqrt(slopes @ self.covariance @ slopes), limits.deviates(level, side)
        low, high = self._limits(method).shifts(name, target, error, z).tolist()
        return Estimate(
            float(shown(value)), (float(shown(value + low)), float(shown(value + high)))
        )

    def _quantities(
        self, asked: tuple[float, str, str | None], *wanted: Iterable[Any]
    ) -> Iterator[tuple[str, Any, Estimate]]:
        """A lognormal's mean and median, then the `wanted` quantiles and fractions, as typed."""
        if self.log:
            yield "mean", None, self.mean(*asked)
            yield "median", None, self.quantile(0.5, *asked)
        methods = self.quantile, self.fraction_below, self.fraction_above
        for kind, quantity, typed in zip(DERIVED, methods, wanted, strict=True):
            yield from ((kind, x, quantity(checks.number(f"a {kind}", x), *asked)) for x in typed)

    @property
    def _is_small(self) -> bool:
        errors = self.standard_errors
        worst = max(
            errors[name] / value for name, value in self.estimates.items() if "sigma" in name
        )
        return is_small(worst)

    def table(
        self,
        level: float = 0.95,
        method: str = "wald",
        side: str | None = None,
        quantiles: Iterable[Any] = (),
        fractions_below: Iterable[Any] = (),
        fractions_above: Iterable[Any] = (),
    ) -> list[dict[str, Any]]:
        """A row for each quantity, as `pandas.DataFrame` takes them and `--csv` prints them."""
        asked = level, method, side
        intervals = self.confidence_intervals(*asked)
        found = {name: Estimate(x, intervals[name]) for name, x in self.estimates.items()}
        derived = self._quantities(asked, quantiles, fractions_below, fractions_above)
        found |= {kind if x is None else f"{kind} {x}": each for kind, x, each in derived}
        censored = sum((self.units or {}).get(kind, 0) for kind in ("left", "right", "interval"))
        sizes = {"n": self.n, "censored": censored if self.units else None}
        return [
            {"quantity": name, "estimate": estimate, "lower": low, "upper": high} | sizes
            for name, (estimate, (low, high)) in found.items()
        ]

    def plot(self, level: float = 0.95, marks: Iterable[float] = ()) -> Any:
        """A matplotlib figure of the data with the fit, and of a probability plot.

        For one variable, that has a pointwise band at `level`, and a line at each of the `marks`.
        """
        from truncens.plots.fits import figure_of  # loads matplotlib

        lines = {f"{x:g}": x for x in (checks.finite("a mark", x) for x in marks)}
        return figure_of([("", self, lines)], {}, checks.probability("level", level))

    def summary(
        self,
        level: float = 0.95,
        method: str = "wald",
        side: str | None = None,
        quantiles: Iterable[float] = (),
        fractions_below: Iterable[float] = (),
        fractions_above: Iterable[float] = (),
    ) -> str:
        """A short table for people, with what they would quote first."""
        asked, quantiles = (level, method, side), list(quantiles)
        derived = self._quantities(asked, quantiles, fractions_below, fractions_above)
        rows: dict[str, fit_text.Line] = {
            fit_text.label(kind, x): (estimate, None, ends) for kind, x, (estimate, ends) in derived
        }
        intervals = self.confidence_intervals(*asked)
        if self.log:
            spread, low, high = map(wald.exp, (self.estimates["sigma"], *intervals["sigma"]))
            rows["geometric sd"] = spread, None, (low, high)
        for name, ends in intervals.items():
            label = f"{name} of logs" if self.log else name
            rows[label] = self.estimates[name], self.standard_errors[name], ends
        lines = [f"{self.model}; n = {self.n:,}"]
        lines += [f"Read: {fit_text.units(self.units)}."] if self.units else []
        lines += ["The estimates describe the parent population, not the observed sample.", ""]
        used = self._limits(method)
        lines += [*fit_text.table(rows, level, used.method, side), ""]
        if test := self.independence:
            lines.append(
                f"test of independence: r = {test.correlation:.4f}, "
                f"F(1, {test.df}) = {test.statistic:.4g}, p = {test.p_value:.3g}"
            )
        if seen := self.uncorrected_correlations:
            listed = ", ".join(f"{name} = {r:.4f}" for name, r in seen.items())
            lines.append(f"uncorrected, among the selected: {listed}")
        lines += self._tolerance_limits(level, method, side, quantiles) + self._remarks(used)
        return "\n".join([*lines, f"log-likelihood {self.log_likelihood:.4f}"])

    def _remarks(self, used: limits.Limits) -> list[str]:
        """What a reader must know about the limits."""
        said = []
        if how := used.censoring:
            said.append(f"The adjustment took the censoring to be {how}: {CENSORING[how]}.")
        if used.method == "wald" and self._is_small:
            best = self._limits("adjusted").method if self._profile else "profile"
            said.append(
                f"In so small a sample Wald intervals may cover too seldom; prefer {best} ones."
            )
        units = self.units or {}
        if "mu" in self.estimates and units:
            uncensored = units["exact"] + units["interval"]
            if uncensored < min(FEWEST_UNCENSORED, self.n):
                said.append(
                    f"With only {uncensored} value(s) not censored, no method's limits hold their "
                    "level. Take these as rough."
                )
        return said

    def _tolerance_limits(
        self, level: float, method: str, side: str | None, quantiles: list[float]
    ) -> list[str]:
        """Only an adjusted limit on a quantile has the confidence that this name promises."""
        if not (side and quantiles):
            return []
        if not self._profile or self._limits("adjusted").method != "adjusted":
            return [f"The {side} limit on a quantile may have less confidence than is stated."]
        if method == "adjusted":
            return [f"The {side} limit on a quantile is a tolerance limit."]
        ends = (self.quantile(p, level, "adjusted", side).interval for p in quantiles)
        return [
            f"For a tolerance limit on the {fit_text.label('quantile', p)}, use the adjusted "
            f"{side} limit, {end[side == 'upper']:.5g}."
            for p, end in zip(quantiles, ends, strict=True)
        ]

    def __str__(self) -> str:
        return self.summary()
