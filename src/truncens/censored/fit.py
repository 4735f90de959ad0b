"""A normal sample censored in any number of stages (Iyer and Singh)."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks
from truncens.censored import inputs, with_truncation
from truncens.censored.likelihood import Maximum, Sample, maximise
from truncens.censored.statistics import reduce
from truncens.errors import InputError, NoEstimateError, TooFewRowsError
from truncens.fit import Fit
from truncens.intervals.profile import Profile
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
) -> Fit:
    """Maximum likelihood for a normal sample with right, left or interval censoring.

    Solves Iyer and Singh's (2.b.2) and (2.b.3), and inverts the observed information. Give
    `values` with a `status` of "observed", "right" or "left" (one word, or one for each value);
    or give `lower` and `upper`, equal for an exact value and infinite or NaN for an open end.
    `values` may also hold texts such as "<0.5", or be a `scipy.stats.CensoredData`.

    `counts` says how many units share each row. `observed` adds exact values in summary form.
    Units outside `truncation=(lower, upper)` were never seen; each limit is a number, None, or
    one for each row. With `log`, it is the logarithms that are normal.

    >>> fit = fit_censored([1, 2, 3, 4, 5, 5], ["observed"] * 5 + ["right"], [1] * 5 + [3])
    >>> {name: round(value, 4) for name, value in fit.estimates.items()}
    {'mu': 4.3069, 'sigma': 2.148}
    >>> lead = ["<0.5", "<0.5", "<0.5", 0.8, 1.1, 1.6, 2.3, 0.9]
    >>> round(fit_censored(lead, log=True).mean().estimate, 3)
    0.997
    """
    _check_summary(observed, log, truncation)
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
        best, profile = with_truncation.maximum(*_within(low, high, weight, window, log))
    else:
        kept = slice(None) if counts is None else weight > 0
        best, profile = _maximum(low[kept], high[kept], weight[kept], observed)
    estimates = {"mu": profile.origin + profile.mu, "sigma": profile.sigma}
    log_likelihood = float(best.log_likelihood - jacobian)
    return Fit(
        model, n, estimates, best.covariance, log_likelihood, _profile=profile, log=log, units=units
    )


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
) -> list[Array]:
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
    return [column[weight > 0] for column in (cut_low, cut_high, weight, start, stop)]


def _maximum(
    low: Array, high: Array, weight: Array, observed: Summary | None
) -> tuple[Maximum, Profile]:
    origin, sample = reduce(low, high, weight, observed)
    if sample.variance < checks.MAX_MAGNITUDE**-2:
        _require_estimate(low - origin, high - origin, sample)
    best = maximise(sample)
    units: tuple[Any, ...] = (low - origin, high - origin, weight)
    if observed is not None:
        n, (mean,), ((variance,),) = from_summary(observed, (1,))
        units = (*map(np.append, units, (mean - origin, mean - origin, n)), -np.inf, np.inf)
        units += (np.append(np.zeros(len(low)), variance),)
    return best, Profile(units, origin, float(best.mu), float(best.sigma))


def _require_estimate(low: Array, high: Array, sample: Sample) -> None:
    """With fewer than two distinct exact values, the maximum may lie at infinity."""
    for side, open_end in (("right", high), ("left", low)):
        if np.isinf(open_end).all():
            raise NoEstimateError(
                f"no finite estimate exists: every value is censored on the {side}, so the "
                "likelihood keeps rising as mu moves that way"
            )
    if low.max() <= high.min() + 1 / checks.MAX_MAGNITUDE:
        raise NoEstimateError(
            "no finite estimate exists: a single value is consistent with every row, so the "
            "likelihood does not fall as sigma shrinks to zero"
        )
    if sample.size == 0 and sample.intervals is None:
        right, left = (
            np.average(sample.limit, weights=sample.weight * (sample.side == side))
            for side in (1, -1)
        )
        if left - right <= 1e-12 * np.ptp(sample.limit):
            raise NoEstimateError(
                "no finite estimate exists: no value is exact, and the left-censored limits are "
                "on average no higher than the right-censored ones, so the likelihood keeps "
                "rising as sigma grows"
            )
