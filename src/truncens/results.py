"""The records that a fit hands out: to its user, and to the code that words or draws it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

# The kinds of quantity that a user may ask for besides the parameters.
QUANTILE = "quantile"
FRACTION_BELOW = "fraction below"
FRACTION_ABOVE = "fraction above"

# The columns of a table, in Python and from the command. New ones go last.
COLUMNS = (
    *("quantity", "estimate", "lower", "upper", "n", "censored"),
    *("method", "level", "side", "cautions"),
)


class Estimate(NamedTuple):
    """The estimate of one quantity, with its confidence interval.

    Attributes
    ----------
    estimate : float
        The maximum-likelihood estimate.
    interval : tuple of float
        The lower and upper limits. An unbounded end is the end of the quantity's range.

    Examples
    --------
    >>> from truncens import fit_censored
    >>> estimate, (lower, upper) = fit_censored(["<2", 3, 4, 6]).mean()
    >>> lower < estimate < upper
    True
    """

    estimate: float
    interval: tuple[float, float]


class IndependenceTest(NamedTuple):
    """Harrell and Sen's test of ρ = 0, their (6.3), from the observed pairs alone.

    Attributes
    ----------
    correlation : float
        The ordinary correlation r of the k observed pairs.
    statistic : float
        (k − 2) r² / (1 − r²), which has the F(1, k − 2) distribution under independence.
    df : int
        k − 2.
    p_value : float
        The two-sided p-value. It is exact.

    Examples
    --------
    >>> from truncens import fit_concomitant
    >>> test = fit_concomitant([1, 2, 3, 4, 5], [2, 1, 4, 3, 5], n=8).independence
    >>> test.df, round(test.p_value, 3)
    (3, 0.104)
    """

    correlation: float
    statistic: float
    df: int
    p_value: float


class Request(NamedTuple):
    """What a user wants reported. A quantile or a limit may be text, as it was typed."""

    level: float
    method: str
    side: str | None
    quantiles: Sequence[float | str] = ()
    fractions_below: Sequence[float | str] = ()
    fractions_above: Sequence[float | str] = ()


DEFAULT_REQUEST = Request(level=0.95, method="wald", side=None)


class Derived(NamedTuple):
    """A quantity other than a parameter, such as the mean, or the quantile with `argument` 0.1."""

    kind: str
    argument: float | str | None
    result: Estimate


@dataclass(frozen=True)
class Report:
    """Every number that a summary, a table or the command's JSON shows of one fit."""

    request: Request
    model: str
    n: int
    units: dict[str, int] | None
    log: bool
    log_likelihood: float
    estimates: dict[str, float]
    standard_errors: dict[str, float]
    intervals: dict[str, tuple[float, float]]
    derived: list[Derived]
    independence: IndependenceTest | None
    uncorrected_correlations: dict[str, float] | None

    # The method that gave the limits, which may not be the one that was asked for.
    method: str
    # How adjusted limits took the censoring to have arisen, if that matters.
    censoring: str | None
    # Whatever a user must know before relying on these limits, as sentences.
    cautions: list[str]

    def rows(self) -> list[dict[str, Any]]:
        """The rows of `Fit.table`: the parameters, and then the derived quantities."""
        results = {name: Estimate(x, self.intervals[name]) for name, x in self.estimates.items()}
        for kind, argument, result in self.derived:
            results[kind if argument is None else f"{kind} {argument}"] = result
        censored = None
        if self.units:
            censored = sum(self.units.get(kind, 0) for kind in ("left", "right", "interval"))
        return [
            {
                "quantity": name,
                "estimate": estimate,
                "lower": lower,
                "upper": upper,
                "n": self.n,
                "censored": censored,
                "method": self.method,
                "level": self.request.level,
                "side": self.request.side,
                "cautions": " ".join(self.cautions),
            }
            for name, (estimate, (lower, upper)) in results.items()
        ]


def row_without_fit(reason: Exception) -> dict[str, Any]:
    """What stands in a table for a group that has no estimate."""
    return dict.fromkeys(COLUMNS) | {"quantity": "no fit", "cautions": str(reason)}
