"""The result of a fit."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens import checks
from truncens.errors import InputError
from truncens.numerics.arrays import Array
from truncens.profile import Profile


class IndependenceTest(NamedTuple):
    """Harrell and Sen's test of ρ = 0: `statistic` is F(1, df) under independence."""

    correlation: float
    statistic: float
    df: int
    p_value: float


@dataclass(frozen=True, eq=False)
class Fit:
    """Estimates of the parent population, before truncation, censoring or selection.

    `covariance` is the large-sample covariance matrix, in the order of `estimates`.
    `log_likelihood` omits combinatorial constants. Only concomitant fits have `independence`.
    """

    model: str
    n: int
    estimates: dict[str, float]
    covariance: Array = field(repr=False)
    log_likelihood: float
    independence: IndependenceTest | None = None
    _profile: Profile | None = field(default=None, repr=False)

    @property
    def standard_errors(self) -> dict[str, float]:
        errors = np.sqrt(self.covariance.diagonal()).tolist()
        return dict(zip(self.estimates, errors, strict=True))

    def confidence_intervals(
        self, level: float = 0.95, method: str = "wald"
    ) -> dict[str, tuple[float, float]]:
        """Intervals by `method`: "wald", or "profile" for truncated and censored fits.

        Wald intervals are formed for log σ and atanh ρ, so they stay in range. An end of a
        profile interval is infinite where the data set no bound.
        """
        z = -float(special.ndtri((1 - checks.probability("level", level)) / 2))
        errors = self.standard_errors
        if method == "wald":
            return {
                name: _wald(name, value, z * errors[name]) for name, value in self.estimates.items()
            }
        if method != "profile":
            raise InputError(f"method must be 'wald' or 'profile', not {method!r}")
        if self._profile is None:
            raise InputError("profile intervals exist for truncated and censored fits only")
        return {name: self._profile.interval(name, z, errors[name]) for name in self.estimates}

    def summary(self, level: float = 0.95, method: str = "wald") -> str:
        """A short table for people."""
        intervals = self.confidence_intervals(level, method)
        rows = [["parameter", "estimate", "std. error", f"{100 * level:g}% interval ({method})"]]
        for name, error in self.standard_errors.items():
            value, low, high = (_shown(x, error) for x in (self.estimates[name], *intervals[name]))
            rows.append([name, value, _shown(error, error), f"{low} to {high}"])
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = [
            f"{self.model}; n = {self.n:,}",
            "The estimates describe the parent population, not the observed sample.",
            "",
            *("  ".join(map(str.rjust, row, widths)) for row in rows),
            "",
            f"log-likelihood {self.log_likelihood:.4f}",
        ]
        if test := self.independence:
            lines.append(
                f"test of independence: r = {test.correlation:.4f}, "
                f"F(1, {test.df}) = {test.statistic:.4g}, p = {test.p_value:.3g}"
            )
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.summary()


def _wald(name: str, value: float, margin: float) -> tuple[float, float]:
    if name.startswith("sigma"):
        factor = math.exp(margin / value) if margin < 700 * value else math.inf
        return value / factor, value * factor
    if name.startswith("rho"):
        centre, margin = math.atanh(value), margin / (1 - value * value)
        return math.tanh(centre - margin), math.tanh(centre + margin)
    return value - margin, value + margin


def _shown(value: float, error: float) -> str:
    """`value` down to the fourth significant digit of its standard error."""
    if not math.isfinite(value):
        return str(value)
    decimals = 3 - math.floor(math.log10(error))
    if -6 <= decimals <= 10 and abs(value) < 1e15:
        return f"{value:.{max(decimals, 0)}f}"
    digits = decimals + math.floor(math.log10(abs(value) or error))
    return f"{value:.{min(max(digits, 0), 15)}e}"
