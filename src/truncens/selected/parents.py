"""The parent of scores that were seen only for the selected, under each rule of selection.

The first two scores are fitted together where possible, with a mark of −∞ on any that was not cut.
Otherwise only the score that was cut has a truncated fit. Every later score follows by regression.
These are the solutions of Bhattacharyya, Rao and Kapoor's (3) to (15), found by moment matching
rather than by their iteration.
"""

import math

import numpy as np

from truncens import unrestricted_variables
from truncens.errors import InputError, NoEstimateError
from truncens.likelihood.joint.sample import Rule
from truncens.numerics import moment_matching
from truncens.numerics.arrays import Array
from truncens.summary import Moments
from truncens.truncated.moment_fit import NO_MATCH, fit_moments
from truncens.unrestricted_variables import Parent

U_NODES = 48
V_NODES = 56
# With two marks, the natural parameters are two slopes and then the three entries of the precision
# matrix. This picks those entries as a matrix.
_PRECISION = [[2, 3], [3, 4]]


def of_selected(by_score: list[Moments], rule: Rule) -> Parent:
    """The parent of all the scores. `by_score` holds the moments of those who have each."""
    pair = by_score[1].leading(2)
    if pair.n < by_score[0].n:  # some of the selected lack x2, so only x1 can have been cut
        parent = unrestricted_variables.extend(_one_score(by_score[0], rule.cut, "x1"), pair)
    elif rule.on_sum:
        parent = _mark_on_sum(pair, rule.cut)
    else:
        parent = _two_marks(pair, np.array([rule.cut, rule.second_cut]))
    return unrestricted_variables.extend(parent, by_score[-1])


def _one_score(sample: Moments, cut: float, name: str) -> Parent:
    try:
        fit = fit_moments(sample, cut, math.inf)
    except InputError as error:
        raise type(error)(f"for {name}, {error}") from None
    mu, sigma = fit.estimates.values()
    return unrestricted_variables.univariate(mu, sigma, fit.covariance, fit.log_likelihood)


def _mark_on_sum(pair: Moments, cut: float) -> Parent:
    """The paper's linear truncation. We fit the sum, and regress the less variable score on it."""
    less_variable = np.eye(2)[pair.covariance.diagonal().argmin()]
    combine = np.array([[1.0, 1.0], less_variable])
    combined = Moments(pair.n, combine @ pair.mean, combine @ pair.covariance @ combine.T)
    of_sum = _one_score(combined.leading(1), cut, "x1 + x2")
    return unrestricted_variables.extend(of_sum, combined).transformed(np.linalg.inv(combine))


def _two_marks(pair: Moments, cuts: Array) -> Parent:
    """The paper's point truncation: the fitted law must have the sample's five moments.

    We work in the sample's whitened variables u and v, which have means 0, variances 1 and no
    correlation. The fitted log density is slopes·(u, v) − (u, v)·precision·(u, v)/2.
    """
    sd = np.sqrt(pair.covariance.diagonal())
    r = pair.covariance[0, 1] / (sd[0] * sd[1])
    margins = (pair.mean - cuts) / sd  # how far each mean lies above its mark
    _refuse_narrow_margins(pair, cuts, margins, r)

    u, v, weights = _quadrant(-margins[0], -margins[1], r)
    features = np.array([u, v, (1 - u * u) / 2, -u * v, (1 - v * v) / 2])
    standard_normal = np.array([0.0, 0.0, 1.0, 0.0, 1.0])
    match = moment_matching.match_moments(features, weights, start=standard_normal)
    if match is None:
        raise NoEstimateError(NO_MATCH)
    precision = match.natural[_PRECISION]
    if np.linalg.eigvalsh(precision)[0] < moment_matching.LEAST_PRECISION:
        raise NoEstimateError(
            "no finite estimate exists: in some direction the scores are more spread out than "
            "any normal law cut at these marks. The likelihood keeps rising as the parent's "
            "variance in that direction grows"
        )
    covariance = np.linalg.inv(precision)
    mean = covariance @ match.natural[:2]

    # A row for each source of error, such that errors.T @ errors is the inverse information.
    errors = np.linalg.inv(np.linalg.cholesky(match.feature_covariance * pair.n))
    slope_errors = errors[:, :2]
    precision_errors = errors[:, _PRECISION]
    to_scores = np.linalg.cholesky(pair.covariance)
    log_jacobian = float(np.log(to_scores.diagonal()).sum())
    whitened = Parent(
        mean=mean,
        covariance=covariance,
        mean_errors=(slope_errors - precision_errors @ mean) @ covariance,
        covariance_errors=-covariance @ precision_errors @ covariance,
        log_likelihood=pair.n * (match.mean_log_density - log_jacobian),
    )
    centred = whitened.transformed(to_scores)
    return centred._replace(mean=centred.mean + pair.mean)


def _refuse_narrow_margins(pair: Moments, cuts: Array, margins: Array, r: float) -> None:
    # Each unit lies above both marks, so the mean product of its two excesses cannot be negative.
    if margins.min() <= 0 or margins[0] * margins[1] + r < -1e-9:
        sd = np.sqrt(pair.covariance.diagonal())
        raise InputError(
            f"impossible summary: no sample above the cuts {cuts.tolist()} has means "
            f"{pair.mean.tolist()}, sds {sd.tolist()} and correlation {r}"
        )
    # An exponential law has a margin of exactly 1, and a truncated normal law has more.
    if margins.min() <= 1:
        raise NoEstimateError(
            f"no finite estimate exists: the mean of x{margins.argmin() + 1} is within one sd of "
            "its cut, which no truncated normal law allows. The likelihood keeps rising as the "
            "parent's variance grows"
        )


def _quadrant(cut1: float, cut2: float, r: float) -> tuple[Array, Array, Array]:
    """The nodes u and v, and the weights, of a grid on u ≥ cut1, r·u + √(1 − r²)·v ≥ cut2."""
    u, u_weights = moment_matching.outer_grid(cut1, cut2, r, U_NODES)
    v, v_weights = moment_matching.grid((cut2 - r * u) / math.sqrt(1 - r * r), math.inf, V_NODES)
    weights = (u_weights[:, None] * v_weights).ravel()
    is_inside = weights > 0
    return np.repeat(u, V_NODES)[is_inside], v.ravel()[is_inside], weights[is_inside]
