"""A normal sample censored in any number of stages (Iyer and Singh).

This module checks the user's rows and turns them into a `Sample`. The likelihood and its maximum
are in `truncens.likelihood`.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks, suspicions
from truncens.censored import inputs
from truncens.censored.inputs import Bounds
from truncens.censored.removals import with_removals
from truncens.errors import InputError, NoEstimateError, TooFewRowsError
from truncens.fit import Fit
from truncens.intervals.adjusted import AT_FAILURE, FIXED
from truncens.intervals.profile import Profile
from truncens.likelihood import maximum
from truncens.likelihood.existence import obstacles
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.named_columns import axis_labels
from truncens.numerics.arrays import Array
from truncens.summary import Summary, from_summary


def fit_censored(
    values: ArrayLike | None = None,
    status: ArrayLike | None = None,
    counts: ArrayLike | None = None,
    *,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    observed: Summary | None = None,
    truncation: tuple[ArrayLike | None, ArrayLike | None] | None = None,
    log: bool = False,
    censoring: str | None = None,
    removed: ArrayLike | None = None,
) -> Fit:
    """Fit a normal or lognormal sample with right, left or interval censoring.

    The estimates are by maximum likelihood, and their covariance is the inverse of the observed
    information. Give either `values`, or both `lower` and `upper`.

    Parameters
    ----------
    values : array_like or scipy.stats.CensoredData
        The values, with each censored unit at its limit. Texts such as "<0.5" and ">400" carry
        their own status.
    status : str or array_like of str, optional
        "observed", "right" or "left": one word for all values, or one for each.
    counts : array_like of int, optional
        How many units share each row.
    lower, upper : array_like
        The ends of each row's interval. They are equal for an exact value. An open end is infinite,
        NaN or None.
    observed : Summary, optional
        More exact values, known only by their number, mean and sd.
    truncation : pair, optional
        (lower, upper), outside which units were never seen. Each limit is a number, None, or an
        array with a number for each row.
    log : bool
        If true, it is the logarithms that are normal.
    censoring : {None, "fixed", "at-failure"}
        Whether the censoring limits were set in advance, or by failures. Only adjusted intervals
        depend on it. By default it is "at-failure" when all the censoring is on the right, at
        observed values. A detection limit is taken as fixed, even if a detected value equals it.
    removed : array_like of int, optional
        For progressive censoring, how many survivors were withdrawn at each row's value. They are
        right-censored there. For a time at which none failed, give the row a count of 0.

    Returns
    -------
    Fit
        With the estimates `mu` and `sigma`.

    Raises
    ------
    InputError
        If the input is invalid. Its `index` names the row at fault, if one is.
    NoEstimateError
        If the likelihood has no maximum, as when every value is censored on the same side.

    Warns
    -----
    DataWarning
        If the values look like codes for "missing", unmarked non-detects, or rounded values that
        pile up on a limit of truncation.

    References
    ----------
    Iyer and Singh give the likelihood equations, (2.b.2) and (2.b.3), for right censoring in
    stages.

    Examples
    --------
    Five failures, and three units still running at time 5:

    >>> from truncens import fit_censored
    >>> fit = fit_censored([1, 2, 3, 4, 5, 5], ["observed"] * 5 + ["right"], [1] * 5 + [3])
    >>> {name: round(value, 4) for name, value in fit.estimates.items()}
    {'mu': 4.3069, 'sigma': 2.148}

    The same, as papers on progressive censoring print it:

    >>> round(fit_censored([1, 2, 3, 4, 5], removed=[0, 0, 0, 0, 3]).estimates["mu"], 4)
    4.3069

    Concentrations with three non-detects:

    >>> lead = ["<0.5", "<0.5", "<0.5", 0.8, 1.1, 1.6, 2.3, 0.9]
    >>> round(fit_censored(lead, log=True).mean().estimate, 3)
    0.997
    """
    _check_options(observed, log, truncation, censoring)
    rows = inputs.bounds(values, status, lower, upper)
    window = None if truncation is None else inputs.windows(truncation, rows.low)
    columns = {"values": values, "status": status, "lower": lower, "upper": upper, "counts": counts}
    if truncation is not None:
        columns |= {"truncation[0]": truncation[0], "truncation[1]": truncation[1]}
    checks.same_order(**columns, removed=removed)
    weight = None if counts is None else checks.counts(counts, rows.low)

    if window is not None:
        as_given = (lower, upper) if values is None else (values, values)
        rows = _snapped_to_window(rows, window, *as_given)
    if values is not None:
        _warn_of_doubtful_values(rows, weight, window, has_removals=removed is not None)
    if removed is not None:
        rows, weight, window = with_removals(rows, weight, window, removed)
    if log:
        rows = _logarithms(rows, are_intervals=values is None)
    units = _count_units(rows, weight, observed)
    n = _checked_size(units)

    model = f"{'Lognormal' if log else 'Normal'}, with {n - units['exact']:,} units censored"
    is_truncated = window is not None and bool(np.isfinite(window).any())
    sample = Sample(rows.low, rows.high, np.ones(len(rows.low)) if weight is None else weight)
    # The density of x is that of log x, divided by x.
    log_jacobian = _sum_of_exact_values(sample) if log else 0.0
    if window is not None and is_truncated:
        model += _describe_window(window)
        sample = _within_window(sample, window, log)
    if weight is not None:
        sample = sample.select(weight > 0)
    if observed is not None:
        sample = _with_summary(sample, observed)

    origin = _origin(sample)
    sample = _measured_from(origin, sample)
    best = _maximum(sample, is_truncated)
    return Fit(
        model=model,
        n=n,
        estimates={"mu": origin + best.mu, "sigma": best.sigma},
        covariance=best.covariance,
        log_likelihood=best.log_likelihood - log_jacobian,
        log=log,
        units=units,
        _profile=Profile(tuple(sample), origin, best.mu, best.sigma, censoring),
        _labels=axis_labels(value=values),
    )


def _check_options(observed: object, log: bool, truncation: object, censoring: str | None) -> None:
    if observed is not None and not isinstance(observed, Summary):
        raise InputError(
            "observed takes a Summary of exact values. To say which values were observed, give "
            "status=np.where(was_observed, 'observed', 'right'), or 'left'"
        )
    if observed is not None and (log or truncation is not None):
        raise InputError("a Summary cannot be combined with log or truncation; give the values")
    if censoring not in (None, FIXED, AT_FAILURE):
        raise InputError(f"censoring must be 'fixed' or 'at-failure', not {censoring!r}")


def _warn_of_doubtful_values(
    rows: Bounds, weight: Array | None, window: Bounds | None, has_removals: bool
) -> None:
    values = np.where(rows.low == -np.inf, rows.high, rows.low)
    suspicions.warn_of_missing_codes("a value", values)
    if window is not None and len(window.low) == 1:  # the same limits for every row
        suspicions.warn_of_pile(values, weight, window.low.item(), "lower")
        suspicions.warn_of_pile(values, weight, window.high.item(), "upper")
    if not has_removals and (rows.low == rows.high).all():
        suspicions.warn_of_zeros(values)


def _snapped_to_window(
    rows: Bounds, window: Bounds, low_as_given: object, high_as_given: object
) -> Bounds:
    """The rows, with any end that equals a limit of truncation in single precision put on it."""
    low, high = rows
    for limit in window:
        low = checks.snap_to_limit(limit, low, low_as_given)
        high = checks.snap_to_limit(limit, high, high_as_given)
    return Bounds(low, high)


def _logarithms(rows: Bounds, are_intervals: bool) -> Bounds:
    """The rows on the log scale, where a lower end of 0 is an open end."""
    high = checks.logarithms("a value", rows.high)
    low = checks.logarithms("a value", rows.low, may_be_open=(high < np.inf) | are_intervals)
    checks.refuse_first(np.isinf(low) & np.isinf(high), lambda _: "from 0 to infinity says nothing")
    return Bounds(low, high)


def _count_units(rows: Bounds, weight: Array | None, observed: Summary | None) -> dict[str, int]:
    """How many units are exact, and how many are censored in each way."""

    def count(is_of_kind: Array) -> int:
        return int(np.count_nonzero(is_of_kind) if weight is None else weight @ is_of_kind)

    exact = count(rows.low == rows.high)
    left = count(rows.low == -np.inf)
    right = count(rows.high == np.inf)
    total = len(rows.low) if weight is None else round(weight.sum())
    interval = total - exact - left - right
    if observed is not None:
        exact += from_summary(observed, variables=(1,)).n
    return {"exact": exact, "left": left, "right": right, "interval": interval}


def _checked_size(units: dict[str, int]) -> int:
    n = sum(units.values())
    if n < 2:
        raise TooFewRowsError(f"too few rows: two parameters need at least 2 units, not {n}")
    if n > checks.MAX_UNITS:
        raise InputError(f"there are {n:,} units; the limit is {checks.MAX_UNITS:,}")
    return n


def _sum_of_exact_values(sample: Sample) -> float:
    return float(sample.weight @ np.where(sample.low == sample.high, sample.low, 0.0))


def _describe_window(window: Bounds) -> str:
    if all((limit == limit[0]).all() for limit in window):
        return f", truncated to ({window.low[0]:.12g}, {window.high[0]:.12g})"
    return ", truncated row by row"


def _within_window(sample: Sample, window: Bounds, log: bool) -> Sample:
    """The sample with its windows of truncation, and with each row cut to fit inside its own."""
    given = Bounds(*(np.broadcast_to(limit, sample.low.shape) for limit in window))
    window_low, window_high = given
    if log:
        window_high = checks.logarithms("the upper limit of truncation", window_high)
        with np.errstate(divide="ignore"):
            window_low = np.log(np.maximum(window_low, 0))  # 0 or less is no limit
    low = np.maximum(sample.low, window_low)
    high = np.minimum(sample.high, window_high)
    # An exact value may sit on a limit, but a censored row needs some width inside the window.
    is_outside = np.where(sample.low == sample.high, low > high, low >= high)
    checks.refuse_first(
        is_outside & (sample.weight > 0),
        lambda i: (
            f"the value lies outside the limits of truncation, {given.low[i]} and {given.high[i]}"
        ),
    )
    return Sample(low, high, sample.weight, window_low, window_high)


def _with_summary(sample: Sample, observed: Summary) -> Sample:
    """The sample with one more row, which stands for all the summarised values."""
    moments = from_summary(observed, variables=(1,))
    return Sample(
        low=np.append(sample.low, moments.mean),
        high=np.append(sample.high, moments.mean),
        weight=np.append(sample.weight, moments.n),
        variance=np.append(np.zeros(len(sample.low)), moments.covariance),
    )


def _origin(sample: Sample) -> float:
    """A point within the data. Measuring from it saves the digits of data that sit far from 0."""
    heaviest_exact = (sample.weight * (sample.low == sample.high)).argmax()
    if sample.low[heaviest_exact] == sample.high[heaviest_exact]:
        return float(sample.low[heaviest_exact])
    # No value is exact. An end that is only that of the row's window may be far from the data.
    ends = np.append(
        sample.low[sample.low > sample.window_low], sample.high[sample.high < sample.window_high]
    )
    return float(np.quantile(ends, 0.5, method="lower")) if len(ends) else 0.0


def _measured_from(origin: float, sample: Sample) -> Sample:
    return Sample(
        low=sample.low - origin,
        high=sample.high - origin,
        weight=sample.weight,
        window_low=sample.window_low - origin,
        window_high=sample.window_high - origin,
        variance=sample.variance,
    )


class _Best(NamedTuple):
    mu: float
    sigma: float
    covariance: Array
    log_likelihood: float


def _maximum(rows: Sample, is_truncated: bool) -> _Best:
    """The estimates of one sample, which has no axis of samples yet, or the reason for none."""
    batch = Sample.of_one(*rows)
    statistics = sufficient_statistics(batch)
    # Without truncation, two distinct exact values ensure a maximum. One of them is the origin.
    has_two_values = statistics.exact.squares[0] >= checks.MAX_MAGNITUDE**-2
    if is_truncated or not has_two_values:
        for obstacle in obstacles(batch):
            if obstacle.applies[0]:
                raise NoEstimateError(f"no finite estimate exists: {obstacle.reason}")
    best = maximum.maximise(statistics, is_truncated)
    if math.isnan(best.mu.item()):
        raise NoEstimateError(maximum.TOO_WIDE if is_truncated else maximum.TOO_FLAT)
    return _Best(best.mu.item(), best.sigma.item(), best.covariance[0], best.log_likelihood.item())
