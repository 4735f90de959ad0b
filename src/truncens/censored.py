"""A normal sample censored in any number of stages (Iyer and Singh)."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from truncens import checks, normal
from truncens.censored_likelihood import Sample, log_likelihood, maximise
from truncens.checks import Array
from truncens.errors import InputError, NoEstimateError
from truncens.fit import Fit
from truncens.profile import Profile
from truncens.summary import Summary, from_summary

MAX_BATCH_VALUES = 50_000_000
FEW_STAGES = 16  # up to this many limits, a batch counts the units at each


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


class BatchFit(NamedTuple):
    """One entry for each sample; `covariance` has shape (samples, 2, 2)."""

    mu: Array
    sigma: Array
    covariance: Array
    log_likelihood: Array


def fit_censored_batch(values: ArrayLike, censored: ArrayLike) -> BatchFit:
    """`fit_censored` for many right-censored samples at once, as a simulation needs.

    Each row of `values` is a sample, and `censored` is True where a value is a lower bound.
    Every sample needs two distinct exact values.

    >>> values = np.array([[1, 2, 3, 4, 5, 5, 5, 5], [2, 4, 6, 8, 10, 10, 10, 10]])
    >>> fit_censored_batch(values, [[False] * 5 + [True] * 3] * 2).mu.round(4)
    array([4.3069, 8.6137])
    """
    data = checks.numbers("values", values, ndim=2)
    flags = np.asarray(censored)
    if flags.dtype != bool or flags.shape != data.shape:
        raise InputError(f"censored must be True or False, in the shape of values {data.shape}")
    if not 0 < data.size <= MAX_BATCH_VALUES:
        raise InputError(f"values must hold 1 to {MAX_BATCH_VALUES:,} numbers, not {data.size:,}")
    rows = max(1, 2**17 // data.shape[1])  # a block that stays in the processor's cache
    blocks = [
        _fit_block(data[i : i + rows], flags[i : i + rows], i) for i in range(0, len(data), rows)
    ]
    return BatchFit(*map(np.concatenate, zip(*blocks, strict=True)))


def _fit_block(data: Array, censored: Array, first: int) -> BatchFit:
    origin = data[np.arange(len(data)), censored.argmin(axis=1)]
    shifted = data - origin[:, None]
    exact = shifted * ~censored
    size = data.shape[1] - censored.sum(axis=1)
    squares = np.vecdot(exact, exact)
    if not squares.all():
        raise InputError(
            "a sample has fewer than two distinct exact values; use fit_censored for it",
            first + int(squares.argmin()),
        )
    mean = exact.sum(axis=1) / size
    stages = np.unique(data[0, censored[0]])  # one row can show that there are too many
    if len(stages) <= FEW_STAGES:
        stages = np.unique(data[censored])
    if len(stages) <= FEW_STAGES:
        limit = stages - origin[:, None]
        weight = np.zeros_like(limit)
        for j, stage in enumerate(stages):
            weight[:, j] = (censored & (data == stage)).sum(axis=1)
    else:
        # Each sample's limits, packed to the left and padded with weights of zero.
        used = np.arange(data.shape[1] - size.min()) < (data.shape[1] - size)[:, None]
        limit, weight = np.zeros(used.shape), used.astype(float)
        limit[used] = shifted[censored]
    best = maximise(Sample(size, mean, squares / size - mean * mean, limit, weight))
    return BatchFit(origin + best.mu, best.sigma, best.covariance, best.log_likelihood)


def single_stage_information(z: Any) -> Array:
    """Fisher information about (mu, sigma), per unit and times sigma², when censored at z."""
    ordinate, hazard = normal.density(z), normal.hazard(z)
    failed = special.ndtr(z)
    cross = ordinate * (z * (hazard - z) - 1)
    return np.array([[failed + ordinate * (hazard - z), cross], [cross, 2 * failed + z * cross]])


def staged_information(end: Any, stages: Any, shares: Any) -> Array:
    """The same, when `shares` of all units are withdrawn, still alive, at earlier `stages`.

    This corrects Iyer and Singh's (3.4) to (3.6). Following every unit to the end would give
    I(end). A survivor of stage z carries (I(end) − I(z)) / (1 − Φ(z)) of it, lost if it leaves.
    """
    complete = single_stage_information(end)
    information = complete.copy()
    for z, share in zip(stages, shares, strict=True):
        information -= share * (complete - single_stage_information(z)) / special.ndtr(-z)
    return information
