"""A normal sample truncated at known limits (Lifsey). The estimation is in `moment_fit`."""

from __future__ import annotations

import math
from dataclasses import replace

from numpy.typing import ArrayLike

from truncens import checks, suspicions
from truncens.errors import InputError
from truncens.fit import Fit
from truncens.named_columns import axis_labels
from truncens.numerics import normal_windows
from truncens.numerics.arrays import Array
from truncens.observations import ExactRows
from truncens.summary import Summary, from_rows, from_summary
from truncens.truncated.moment_fit import fit_moments


def fit_truncated(
    values: ArrayLike | Summary,
    lower: float | None = None,
    upper: float | None = None,
    *,
    counts: ArrayLike | None = None,
    log: bool = False,
) -> Fit:
    """Fit a normal or lognormal population that was seen only from `lower` to `upper`.

    The estimates are by maximum likelihood. Nothing is known of the units outside the limits, not
    even their number. For a sample that is censored as well, or has limits for each row, use
    `fit_censored` with its `truncation`.

    Parameters
    ----------
    values : array_like or Summary
        The values that were seen.
    lower, upper : float, optional
        The limits, in the data's units. Either may be left out.
    counts : array_like of int, optional
        How many units share each value.
    log : bool
        If true, it is the logarithms that are normal.

    Returns
    -------
    Fit
        With the estimates `mu` and `sigma`.

    Raises
    ------
    InputError
        If the input is invalid, as when a value lies outside the limits.
    NoEstimateError
        If the values are more spread out than any normal law cut to these limits.

    Warns
    -----
    DataWarning
        If rounded values pile up on a limit, or some look like codes for "missing".

    References
    ----------
    This solves Lifsey's equations (16) to (18), and gives his covariance matrix (32).

    Examples
    --------
    >>> from truncens import fit_truncated
    >>> values = [10.2, 10.5, 10.7, 10.9, 11.0, 11.2, 11.4, 11.7, 12.1, 12.6]
    >>> fit = fit_truncated(values, lower=10, upper=13)
    >>> {name: round(value, 4) for name, value in fit.estimates.items()}
    {'mu': 11.0529, 'sigma': 0.9205}
    """
    low, high = checks.limits(lower, upper)
    if isinstance(values, Summary):
        if log or counts is not None:
            raise InputError("a Summary cannot be combined with counts or log; give the values")
        return fit_moments(from_summary(values, variables=(1,)), low, high)

    data = _exact_values(values)
    data = checks.snap_to_limit(low, data, values)
    data = checks.snap_to_limit(high, data, values)
    checks.same_order(values=values, counts=counts)
    weight = None if counts is None else checks.counts(counts, data)
    is_outside = (data < low) | (data > high)
    if weight is not None:
        is_outside &= weight > 0
    checks.refuse_first(
        is_outside, lambda i: f"the value {data[i]} lies outside the limits {low} and {high}"
    )
    suspicions.warn_of_missing_codes("a value", data)
    suspicions.warn_of_pile(data, weight, low, "lower")
    suspicions.warn_of_pile(data, weight, high, "upper")
    if log:
        fit = _fit_logarithms(data, weight, low, high)
    else:
        fit = fit_moments(from_rows(data[:, None], weight), low, high)
    return replace(fit, _data=ExactRows(data.copy(), weight), _labels=axis_labels(value=values))


def _exact_values(values: ArrayLike) -> Array:
    try:
        return checks.numbers("values", values)
    except InputError as error:
        if "real numbers" not in error.cause:
            raise
        advice = "For censored values, call fit_censored with truncation=(lower, upper)"
        raise InputError(f"{error}. {advice}") from None


def _fit_logarithms(data: Array, weight: Array | None, low: float, high: float) -> Fit:
    logs = from_rows(checks.logarithms("a value", data)[:, None], weight)
    try:
        fit = fit_moments(logs, math.log(low) if low > 0 else -math.inf, math.log(high))
    except InputError as error:
        raise type(error)(f"for the logarithms, {error}") from None
    # The density of x is that of log x, divided by x.
    log_jacobian = logs.n * float(logs.mean[0])
    return replace(
        fit,
        model=f"Lognormal, truncated to ({low:.12g}, {high:.12g})",
        log_likelihood=fit.log_likelihood - log_jacobian,
        log=True,
    )


def truncated_moments(
    mu: float, sigma: float, lower: float | None = None, upper: float | None = None
) -> tuple[float, float]:
    """The mean and variance of a truncated normal distribution.

    They stay accurate in far tails and narrow windows, where the textbook formulas cancel.

    Parameters
    ----------
    mu, sigma : float
        The parent's mean and standard deviation.
    lower, upper : float, optional
        The limits of truncation. Either may be left out.

    Returns
    -------
    mean : float
    variance : float

    Raises
    ------
    InputError
        If `sigma` is not positive, or the limits are not in order.

    References
    ----------
    These are the quantities behind Lifsey's H1 and H2, his equations (19) and (20).

    Examples
    --------
    >>> from truncens import truncated_moments
    >>> [round(moment, 6) for moment in truncated_moments(2, 4, lower=-3)]
    [2.816902, 11.248162]
    """
    mu = checks.finite("mu", mu)
    sigma = checks.number("sigma", sigma, 1 / checks.MAX_MAGNITUDE, checks.MAX_MAGNITUDE)
    low, high = checks.limits(lower, upper)
    # Subtract in the data's units, before a narrow window's digits are lost in standardising.
    peak = min(max(mu, low), high)
    t, weights = normal_windows.quadrature(
        below=(low - peak) / sigma, above=(high - peak) / sigma, peak=(peak - mu) / sigma
    )
    weights /= weights.sum()
    mean_of_t = weights @ t
    variance_of_t = weights @ (t - mean_of_t) ** 2
    return float(peak + sigma * mean_of_t), float(sigma**2 * variance_of_t)
