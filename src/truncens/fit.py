"""The result of a fit."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens import checks, fit_text
from truncens.errors import InputError
from truncens.intervals.joint_likelihood import JointProfile
from truncens.intervals.profile import Location, Profile
from truncens.numerics.arrays import Array

# A fit is small if it knows some sigma less well than a complete sample of this size would. Every
# simulated design whose Wald intervals cover under 92% is small by this measure.
SMALL = 35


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
    """

    model: str
    n: int
    estimates: dict[str, float]
    covariance: Array = field(repr=False)
    log_likelihood: float
    independence: IndependenceTest | None = None
    _profile: Profile | JointProfile | None = field(default=None, repr=False)
    log: bool = False
    units: dict[str, int] | None = None

    @property
    def standard_errors(self) -> dict[str, float]:
        errors = np.sqrt(self.covariance.diagonal()).tolist()
        return dict(zip(self.estimates, errors, strict=True))

    def confidence_intervals(
        self, level: float = 0.95, method: str = "wald", side: str | None = None
    ) -> dict[str, tuple[float, float]]:
        """Intervals by `method`, "wald" or "profile". A `side` of "lower" or "upper" is one limit.

        Wald intervals are formed for log σ and atanh ρ, so they stay in range. Where the data set
        no bound, or `side` asks for none, that end is the end of the parameter's range.
        """
        deviates, errors = _deviates(level, side), self.standard_errors
        return {
            name: self._interval(name, value, errors[name], deviates, method)
            for name, value in self.estimates.items()
        }

    def quantile(
        self, p: float, level: float = 0.95, method: str = "wald", side: str | None = None
    ) -> Estimate:
        """The value below which a share `p` of the parent lies, in the data's units."""
        where = Location(linear=float(special.ndtri(checks.probability("a quantile", p))))
        return self._located(where, level, method, side)

    def mean(self, level: float = 0.95, method: str = "wald", side: str | None = None) -> Estimate:
        """The parent's mean in the data's units: exp(μ + σ²/2) if the fit is lognormal."""
        return self._located(Location(square=0.5 if self.log else 0), level, method, side)

    def _located(self, where: Location, level: float, method: str, side: str | None) -> Estimate:
        if "mu" not in self.estimates:
            raise InputError("a mean or quantile belongs to a truncated or censored fit")
        mu, sigma = self.estimates.values()
        slopes = np.array([1, where.linear + 2 * where.square * sigma])
        value, error = mu + where.above_mu(sigma), math.sqrt(slopes @ self.covariance @ slopes)
        low, high = self._interval(where, value, error, _deviates(level, side), method)
        if self.log:
            value, low, high = map(_exp, (value, low, high))
        return Estimate(value, (low, high))

    def _interval(
        self, target: Any, value: float, error: float, deviates: tuple[float, float], method: str
    ) -> tuple[float, float]:
        if method not in ("wald", "profile"):
            raise InputError(f"method must be 'wald' or 'profile', not {method!r}")
        profile = self._profile if method == "profile" else None
        if method == "profile" and profile is None:
            raise InputError(
                "this fit holds no likelihood to profile. Modified estimates are not its maximum, "
                "so use the full method; a fit stored by release 0.1.0 must be made again"
            )
        low, high = (
            profile.end(target, z, error)
            if profile and math.isfinite(z)
            else _wald(str(target), value, z * error)
            for z in deviates
        )
        return low, high

    @property
    def _is_small(self) -> bool:
        errors = self.standard_errors
        worst = max(
            errors[name] / value for name, value in self.estimates.items() if "sigma" in name
        )
        return 2 * SMALL * worst**2 > 1

    def summary(
        self,
        level: float = 0.95,
        method: str = "wald",
        side: str | None = None,
        quantiles: Iterable[float] = (),
    ) -> str:
        """A short table for people, with what they would quote first."""
        asked = level, method, side
        quoted = (
            {"mean": self.mean(*asked), "median": self.quantile(0.5, *asked)} if self.log else {}
        )
        quoted |= {f"{100 * p:.10g}% quantile": self.quantile(p, *asked) for p in quantiles}
        rows: dict[str, fit_text.Line] = {
            name: (x, None, ends) for name, (x, ends) in quoted.items()
        }
        for name, ends in self.confidence_intervals(*asked).items():
            label = f"{name} of logs" if self.log else name
            rows[label] = self.estimates[name], self.standard_errors[name], ends
        lines = [f"{self.model}; n = {self.n:,}"]
        lines += [f"Read: {fit_text.units(self.units)}."] if self.units else []
        lines += ["The estimates describe the parent population, not the observed sample.", ""]
        lines += [*fit_text.table(rows, *asked), ""]
        if test := self.independence:
            lines.append(
                f"test of independence: r = {test.correlation:.4f}, "
                f"F(1, {test.df}) = {test.statistic:.4g}, p = {test.p_value:.3g}"
            )
        if method == "wald" and self._is_small:
            lines.append(
                "In so small a sample Wald intervals may cover too seldom; prefer profile ones."
            )
        return "\n".join([*lines, f"log-likelihood {self.log_likelihood:.4f}"])

    def __str__(self) -> str:
        return self.summary()


def _deviates(level: float, side: str | None) -> tuple[float, float]:
    """The normal deviates of an interval's two ends."""
    level = checks.probability("level", level)
    if side is None:
        z = -float(special.ndtri((1 - level) / 2))
        return -z, z
    if side not in ("lower", "upper"):
        raise InputError(f"side must be 'lower', 'upper' or None, not {side!r}")
    if level <= 0.5:
        raise InputError(f"a one-sided level must be above 0.5, not {level}")
    z = float(special.ndtri(level))
    return (-z, math.inf) if side == "lower" else (-math.inf, z)


def _exp(x: float) -> float:
    return math.exp(x) if x < 709 else math.inf


def _wald(name: str, value: float, margin: float) -> float:
    if name.startswith("sigma"):
        return value * _exp(margin / value)
    if name.startswith("rho"):
        return math.tanh(math.atanh(value) + margin / (1 - value * value))
    return value + margin
