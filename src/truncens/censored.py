"""A normal sample censored in any number of stages (Iyer and Singh)."""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks, former_modules
from truncens.censored_likelihood import Sample, log_likelihood, maximise
from truncens.errors import InputError, NoEstimateError
from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.profile import Profile
from truncens.summary import Summary, from_summary


def fit_censored(
    values: ArrayLike | None = None,
    status: ArrayLike | None = None,
    counts: ArrayLike | None = None,
    *,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    observed: Summary | None = None,
) -> Fit:
    """Maximum likelihood for a normal sample with right, left or interval censoring.

    Solves Iyer and Singh's (2.b.2) and (2.b.3), and inverts the observed information. Give
    `values` with a `status` of "observed", "right" or "left" (one word, or one for each value);
    or give `lower` and `upper`, equal for an exact value and infinite for an open end. `counts`
    says how many units share each row. `observed` adds exact values in summary form.

    >>> fit = fit_censored([1, 2, 3, 4, 5, 5], ["observed"] * 5 + ["right"], [1] * 5 + [3])
    >>> {name: round(value, 4) for name, value in fit.estimates.items()}
    {'mu': 4.3069, 'sigma': 2.148}
    """
    low, high = bounds(values, status, lower, upper)
    weight = _weights(counts, low)
    if counts is not None:
        low, high, weight = low[weight > 0], high[weight > 0], weight[weight > 0]
    origin, sample = _reduce(low, high, weight, observed)
    n = round(weight.sum()) + (int(observed.n) if observed else 0)
    if n < 2:
        raise InputError(f"too few rows: two parameters need at least 2 units, not {n}")
    if sample.variance < checks.MAX_MAGNITUDE**-2:
        _require_estimate(low - origin, high - origin, sample)
    best = maximise(sample)
    offset, sigma = float(best.mu), float(best.sigma)
    return Fit(
        f"Normal, with {n - round(sample.size):,} units censored",
        n,
        {"mu": origin + offset, "sigma": sigma},
        best.covariance,
        float(best.log_likelihood),
        _profile=Profile(partial(log_likelihood, sample), origin, offset, sigma),
    )


def bounds(
    values: ArrayLike | None,
    status: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
) -> tuple[Array, Array]:
    """The interval in which each row's true value lies."""
    if values is None and status is None and lower is not None and upper is not None:
        low = checks.numbers("lower", lower, infinite=True)
        high = checks.numbers("upper", upper, infinite=True)
        checks.same_length(lower=low, upper=high)
        checks.refuse_first(low > high, lambda i: f"lower ({low[i]}) is above upper ({high[i]})")
        checks.refuse_first(
            np.isinf(low) & np.isinf(high), lambda _: "neither lower nor upper is finite"
        )
        return low, high
    if values is None or lower is not None or upper is not None:
        raise InputError("give either values (with status), or both lower and upper")
    data = checks.numbers("values", values)
    words = np.asarray("observed" if status is None else status, dtype=str)
    if words.ndim == 0:
        words = np.broadcast_to(words, data.shape)
    if words.shape != data.shape:
        raise InputError(f"status has shape {words.shape}, but values has shape {data.shape}")
    right, left = words == "right", words == "left"
    checks.refuse_first(
        ~(right | left | (words == "observed")),
        lambda i: f"status must be 'observed', 'right' or 'left', not {str(words[i])!r}",
    )
    return np.where(left, -np.inf, data), np.where(right, np.inf, data)


def _weights(counts: ArrayLike | None, rows: Array) -> Array:
    if counts is None:
        return np.ones(len(rows))
    weight = checks.numbers("counts", counts)
    checks.same_length(values=rows, counts=weight)
    checks.refuse_first(
        (weight < 0) | (weight != np.floor(weight)) | (weight > checks.MAX_UNITS),
        lambda i: f"a count must be a whole number from 0 to {checks.MAX_UNITS:,}, not {weight[i]}",
    )
    return weight


def _reduce(
    low: Array, high: Array, weight: Array, observed: Summary | None
) -> tuple[float, Sample]:
    """Sufficient statistics about an origin within the data, so that a shift costs no digits."""
    exact, right, left = low == high, high == np.inf, low == -np.inf
    values, counts, within = low[exact], weight[exact], 0.0
    if observed is not None:
        extra = from_summary(observed, (1,))
        values, counts = np.append(values, extra.mean), np.append(counts, extra.n)
        within = extra.n * extra.covariance[0, 0]
    origin = size = mean = variance = 0.0
    if len(values):
        origin, size = float(values[0]), counts.sum()
        values = values - origin
        mean = counts @ values / size
        variance = (counts @ (values - mean) ** 2 + within) / size
    elif len(low):
        origin = float(np.median(np.where(left, high, low)))
    above, above_count = _pool(low[right], weight[right])
    below, below_count = _pool(high[left], weight[left])
    between = ~(exact | right | left)
    intervals = None
    if between.any():
        intervals = (low[between] - origin, (high - low)[between], weight[between])
    return origin, Sample(
        size,
        mean,
        variance,
        limit=np.concatenate([above, below]) - origin,
        weight=np.concatenate([above_count, below_count]),
        side=np.repeat([1.0, -1.0], [len(above), len(below)]),
        intervals=intervals,
    )


def _pool(limits: Array, weight: Array) -> tuple[Array, Array]:
    if not len(limits):
        return limits, weight
    if (weight == 1).all():  # sorting values is far quicker than sorting rows
        return np.unique(limits, return_counts=True)
    stages, stage_of = np.unique(limits, return_inverse=True)
    return stages, np.bincount(stage_of, weight)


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


# Pickles of 0.1.0 look for these here.
__getattr__ = partial(
    former_modules.find, dict.fromkeys(("BatchFit", "fit_censored_batch"), "censored_batch")
)
