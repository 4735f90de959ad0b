"""A normal sample censored in any number of stages (Iyer and Singh)."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks
from truncens.censored import inputs
from truncens.errors import InputError, NoEstimateError, TooFewRowsError
from truncens.fit import Fit
from truncens.intervals.adjusted import CENSORING
from truncens.intervals.profile import Profile
from truncens.likelihood import maximum
from truncens.likelihood.existence import obstacles
from truncens.likelihood.sample import Sample, Terms, by_row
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
) -> Fit:
    """Maximum likelihood for a normal sample with right, left or interval censoring.

    Solves Iyer and Singh's (2.b.2) and (2.b.3), and inverts the observed information. Give
    `values` with a `status` of "observed", "right" or "left" (one word, or one for each value);
    or give `lower` and `upper`, equal for an exact value and infinite or NaN for an open end.
    `values` may also hold texts such as "<0.5", or be a `scipy.stats.CensoredData`.

    `counts` says how many units share each row. `observed` adds exact values in summary form.
    Units outside `truncation=(lower, upper)` were never seen; each limit is a number, None, or
    one for each row. With `log`, it is the logarithms that are normal.

    Only adjusted limits depend on `censoring`: "fixed" if the limits were set in advance, or
    "at-failure" if failures set them. By default it is the second when every limit equals an
    observed value.

    >>> fit = fit_censored([1, 2, 3, 4, 5, 5], ["observed"] * 5 + ["right"], [1] * 5 + [3])
    >>> {name: round(value, 4) for name, value in fit.estimates.items()}
    {'mu': 4.3069, 'sigma': 2.148}
    >>> lead = ["<0.5", "<0.5", "<0.5", 0.8, 1.1, 1.6, 2.3, 0.9]
    >>> round(fit_censored(lead, log=True).mean().estimate, 3)
    0.997
    """
    _check_summary(observed, log, truncation)
    if censoring not in (None, *CENSORING):
        raise InputError(f"censoring must be 'fixed' or 'at-failure', not {censoring!r}")
    low, high = inputs.bounds(values, status, lower, upper)
    window = None if truncation is None else inputs.windows(truncation, low)
    limits = dict(zip(("truncation[0]", "truncation[1]"), truncation or (), strict=False))
    checks.same_order(
        values=values, status=status, lower=lower, upper=upper, counts=counts, **limits
    )
    weight = np.ones(len(low)) if counts is None else checks.counts(counts, low)
    if window is not None:
        for limit in window:
            low = checks.onto(limit, low, lower if values is None else values)
            high = checks.onto(limit, high, upper if values is None else values)
    model, jacobian = "Lognormal" if log else "Normal", 0.0
    if log:
        high = checks.logarithms("a value", high)
        low = checks.logarithms("a value", low, ends=(high < np.inf) | (values is None))
        checks.refuse_first(
            np.isinf(low) & np.isinf(high), lambda _: "from 0 to infinity says nothing"
        )
        jacobian = weight[low == high] @ low[low == high]
    units = _units(low, high, None if counts is None else weight, observed)
    n = sum(units.values())
    if n < 2:
        raise TooFewRowsError(f"too few rows: two parameters need at least 2 units, not {n}")
    if n > checks.MAX_UNITS:
        raise InputError(f"there are {n:,} units; the limit is {checks.MAX_UNITS:,}")
    model += f", with {n - units['exact']:,} units censored"
    if window is not None and np.isfinite(window).any():
        same = all((limit == limit[0]).all() for limit in window)
        model += (
            f", truncated to ({window[0][0]:.12g}, {window[1][0]:.12g})"
            if same
            else ", truncated row by row"
        )
        rows = _within(low, high, weight, window, log)
    else:
        kept = slice(None) if counts is None else weight > 0
        rows = _with_summary(Sample(low[kept], high[kept], weight[kept]), observed)
    origin, rows = _centred(rows)
    mu, sigma, covariance, top = _maximum(rows)
    profile = Profile(tuple(rows), origin, mu, sigma, censoring)
    estimates = {"mu": origin + mu, "sigma": sigma}
    return Fit(model, n, estimates, covariance, float(top - jacobian), None, profile, log, units)


def _check_summary(observed: Any, log: bool, truncation: Any) -> None:
    if observed is not None and not isinstance(observed, Summary):
        raise InputError(
            "observed takes a Summary of exact values. To say which values were observed, give "
            "status=np.where(was_observed, 'observed', 'right'), or 'left'"
        )
    if observed is not None and (log or truncation is not None):
        raise InputError("a Summary cannot be combined with log or truncation; give the values")


def _units(
    low: Array, high: Array, weight: Array | None, observed: Summary | None
) -> dict[str, int]:
    exact, left, right = (
        int(np.count_nonzero(rows)) if weight is None else round(weight @ rows)
        for rows in (low == high, low == -np.inf, high == np.inf)
    )
    between = (len(low) if weight is None else round(weight.sum())) - exact - left - right
    exact += from_summary(observed, (1,)).n if observed else 0
    return {"exact": exact, "left": left, "right": right, "interval": between}


def _within(
    low: Array, high: Array, weight: Array, window: tuple[Array, Array], log: bool
) -> Sample:
    """Each row that counts, cut to its own window, with its weight and that window."""
    start, stop = (np.broadcast_to(limit, low.shape) for limit in window)
    shown = start, stop
    if log:
        stop = checks.logarithms("the upper limit of truncation", stop)
        start = checks.logarithms("", np.maximum(start, 0), ends=True)
    cut_low, cut_high = np.maximum(low, start), np.minimum(high, stop)
    checks.refuse_first(
        (weight > 0) & np.where(low == high, cut_low > cut_high, cut_low >= cut_high),
        lambda i: (
            f"the value lies outside the limits of truncation, {shown[0][i]} and {shown[1][i]}"
        ),
    )
    return Sample(cut_low, cut_high, weight, start, stop).only(weight > 0)


def _with_summary(rows: Sample, observed: Summary | None) -> Sample:
    if observed is None:
        return rows
    n, (mean,), ((variance,),) = from_summary(observed, (1,))
    spread = np.append(np.zeros(len(rows.low)), variance)
    low, high = np.append(rows.low, mean), np.append(rows.high, mean)
    return Sample(low, high, np.append(rows.weight, n), variance=spread)


def _centred(rows: Sample) -> tuple[float, Sample]:
    """An origin within the data, so that a shift costs no digits, and the rows from it."""
    low, high, weight, start, stop, variance = rows
    heaviest = (weight * (low == high)).argmax()
    origin = float(low[heaviest])
    if origin != high[heaviest]:
        ends = np.where(np.isinf(low), high, low)
        origin = float(np.median(np.nan_to_num(ends, posinf=0)))
    return origin, Sample(
        low - origin, high - origin, weight, start - origin, stop - origin, variance
    )


def _maximum(rows: Sample) -> tuple[float, float, Array, float]:
    sample = Sample.of_one(*rows)
    terms, is_truncated = Terms.of(sample), by_row(rows.start)
    # Without truncation, two distinct exact values are enough.
    if is_truncated or terms.squares[0] < checks.MAX_MAGNITUDE**-2:
        for applies, reason in obstacles(sample):
            if applies[0]:
                raise NoEstimateError(f"no finite estimate exists: {reason}")
    mu, sigma, covariance, top = maximum.maximise(terms, is_truncated)
    if math.isnan(mu.item()):
        raise NoEstimateError(maximum.TOO_WIDE if is_truncated else maximum.TOO_FLAT)
    return mu.item(), sigma.item(), covariance[0], top.item()
