"""Two or three normal scores, seen only for those selected on the first two.

Bhattacharyya, Rao and Kapoor call the two kinds of selection point and linear truncation.
"""

import math
from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks, former_modules, unrestricted_variables
from truncens.errors import InputError, NoEstimateError
from truncens.fit import Fit
from truncens.intervals.joint_sample import JointSample, Rule
from truncens.numerics import moment_matching
from truncens.numerics.arrays import Array
from truncens.selected import applicants
from truncens.summary import Moments, Summary, from_rows, from_summary
from truncens.truncated import fit as truncated
from truncens.unrestricted_variables import Parent

KNOWN = 100_000  # times the sample's size


def fit_selected(
    scores: ArrayLike | Summary,
    *,
    cuts: ArrayLike | None = None,
    sum_cut: float | None = None,
    applicant_sd: float | None = None,
) -> Fit:
    """Maximum likelihood for the population from which `scores` were selected.

    `scores` has the columns x1, x2 and optionally x3. Give `cuts=(c1, c2)` if selection needed
    x1 ≥ c1 and x2 ≥ c2 (either may be −inf), `cuts=c1` if it needed the first alone, or
    `sum_cut=t` if it needed x1 + x2 ≥ t. Solves Bhattacharyya, Rao and Kapoor's (3) to (15).

    With no sharp cut, give `applicant_sd`, the sd of x1 among all applicants. This is Thorndike's
    correction, which estimates the other sds and the correlations, but no mean.

    The rows may also be all the applicants, with NaN for the scores that the rejected lack. An
    outcome that a selected applicant lacks is taken as missing at random, with a warning.

    >>> sample = Summary(50, [480.21, 480.25], [63.25, 76.35], correlation=0.43)
    >>> round(fit_selected(sample, sum_cut=700).estimates["mu1"], 2)
    477.37
    """
    if sum(rule is not None for rule in (cuts, sum_cut, applicant_sd)) != 1:
        raise InputError("give exactly one of cuts and sum_cut, or else applicant_sd")
    if applicant_sd is not None:
        return _with_known_sd(scores, applicant_sd)
    rule, words = _rule(cuts, sum_cut)
    model = f"Multivariate normal, selected by {words}"
    if isinstance(scores, Summary):
        sample = from_summary(scores, (2, 3))
        samples = [sample] * len(sample.mean)
        return _fit(model, _parent(samples, rule), samples, {"selected": sample.n}, rule, None)
    rows, marks = _rows(scores), None if rule.on_sum else np.array([rule.cut, rule.second_cut])
    if marks is None:
        failed = _below_sum(rows[:, :2], rule.cut)
    else:
        rows = checks.onto(np.append(marks, math.nan)[: rows.shape[1]], rows, scores)
        failed = (rows[:, 0] < marks[0]) | (rows[:, 1] < marks[1])
    shown = {"scores": rows.copy(), "cuts": marks, "sum_cut": sum_cut}
    if has_gaps := np.isnan(rows.sum()):
        applicants.check_gaps(rows, failed, words, marks)
    if has_gaps and failed.any():
        samples, model = applicants.stages(rows, marks), f"{model}, from all applicants"
        units = {"selected": int((~failed).sum()), "rejected": int(failed.sum())}
        return _fit(model, applicants.parent(samples), samples, units, Rule(), shown, rows[~failed])
    advice = "In a file of all applicants, leave empty the scores that the rejected lack"
    checks.refuse_first(
        failed, lambda i: f"the scores {rows[i].tolist()} fail the rule {words}. {advice}"
    )
    samples = applicants.by_score(rows) if has_gaps else [from_rows(rows)] * rows.shape[1]
    units, gapped = {"selected": len(rows)}, rows if has_gaps else None
    return _fit(model, _parent(samples, rule), samples, units, rule, shown, gapped)


def _rule(cuts: Any, sum_cut: float | None) -> tuple[Rule, str]:
    """The rule of selection, and its words."""
    if cuts is None:
        total = checks.number("sum_cut", sum_cut, high=checks.MAX_MAGNITUDE)
        return Rule(total, on_sum=True), f"x1 + x2 >= {total:.12g}"
    marks = checks.numbers("cuts", np.atleast_1d(cuts), infinite=True).tolist()
    if len(marks) not in (1, 2) or max(marks) == math.inf:
        raise InputError(f"cuts must be one or two numbers below infinity, not {marks}")
    words = " and ".join(f"x{i} >= {mark:.12g}" for i, mark in enumerate(marks, 1))
    return Rule(marks[0], second_cut=marks[1] if len(marks) == 2 else -math.inf), words


def _parent(samples: list[Moments], rule: Rule) -> Parent:
    pair = samples[1].leading(2)
    if pair.n < samples[0].n:  # only x1 was cut
        parent = unrestricted_variables.extend(_truncated(samples[0], rule.cut, "x1"), pair)
    elif rule.on_sum:
        parent = _linear(pair, rule.cut)
    else:
        parent = _point(pair, np.array([rule.cut, rule.second_cut]))
    return unrestricted_variables.extend(parent, samples[-1])


def _rows(scores: ArrayLike) -> Array:
    rows = checks.numbers("scores", scores, ndim=2, missing=math.nan)
    if rows.shape[1] not in (2, 3):
        raise InputError(f"scores must have 2 or 3 columns, not {rows.shape[1]}")
    return rows


def _fit(
    model: str,
    parent: Parent,
    samples: list[Moments],
    units: dict[str, int],
    rule: Rule,
    shown: dict[str, Any] | None,
    gapped: Array | None = None,
) -> Fit:
    """`gapped` has the rows of the selected, if the last of the `samples` is not all of them."""
    names = parameter_names(len(samples))
    estimates, covariance = unrestricted_variables.parameters(parent, names)
    kept = JointSample(samples, rule, names, np.array([*estimates.values()]))
    seen = {}
    for i, j in combinations(range(len(samples)), 2):
        matrix = samples[-1].covariance[np.ix_((i, j), (i, j))]
        if gapped is not None:
            both = gapped[~np.isnan(gapped[:, i] + gapped[:, j])][:, [i, j]]
            matrix = np.cov(both.T) if len(both) > 1 else np.zeros((2, 2))
        if spread := math.sqrt(matrix[0, 0]) * math.sqrt(matrix[1, 1]):
            seen[f"rho{i + 1}{j + 1}"] = float(matrix[0, 1] / spread)
    n, top = samples[0].n, parent.log_likelihood
    return Fit(model, n, estimates, covariance, top, None, kept, False, units, seen, shown)


def _with_known_sd(scores: ArrayLike | Summary, applicant_sd: float) -> Fit:
    """The likelihood is that of the other scores' regression on the first."""
    sd = checks.number("applicant_sd", applicant_sd, high=checks.MAX_MAGNITUDE)
    if not sd > 1 / checks.MAX_MAGNITUDE:
        raise InputError(f"applicant_sd must be above 0, not {sd:g}")
    if isinstance(scores, Summary):
        sample, shown = from_summary(scores, (2, 3)), None
    else:
        shown = {"scores": (rows := _rows(scores)).copy()}
        lacking = np.isnan(rows.sum(axis=1))
        checks.refuse_first(lacking, lambda _: "a score is missing; list only the selected")
        sample = from_rows(rows)
    # For profile limits, a variance that is known is one from a far larger sample.
    everyone = Moments(KNOWN * sample.n, sample.mean[:1], np.array([[sd * sd]]))
    first = Parent(everyone.mean, everyone.covariance, np.zeros((0, 1)), np.zeros((0, 1, 1)), 0.0)
    model = f"Multivariate normal, selected on x1, whose sd among applicants is {sd:.12g}"
    size, parent = len(sample.mean), unrestricted_variables.extend(first, sample)
    fit = _fit(
        model, parent, [everyone, *[sample] * (size - 1)], {"selected": sample.n}, Rule(), shown
    )
    estimates = dict(list(fit.estimates.items())[size + 1 :])
    covariance = fit.covariance[size + 1 :, size + 1 :]
    return replace(fit, n=sample.n, estimates=estimates, covariance=covariance)


def parameter_names(size: int) -> list[str]:
    labels = "123"[:size]
    singles = [f"{name}{label}" for name in ("mu", "sigma") for label in labels]
    return singles + [f"rho{i}{j}" for i, j in combinations(labels, 2)]


def _below_sum(pairs: Array, total: float) -> Array:
    # In binary 0.1 + 0.7 falls short of 0.8, yet that candidate passed.
    return pairs.sum(axis=1) < total - 2 * np.finfo(float).eps * np.abs(pairs).sum(axis=1)


def _truncated(sample: Moments, cut: float, name: str) -> Parent:
    try:
        fit = truncated.fit_moments(sample, cut, math.inf)
    except InputError as error:
        raise type(error)(f"for {name}, {error}") from None
    mu, sigma = fit.estimates.values()
    return unrestricted_variables.univariate(mu, sigma, fit.covariance, fit.log_likelihood)


def _linear(sample: Moments, total: float) -> Parent:
    """Only the sum is truncated; the less variable score follows by regression on it."""
    matrix = np.array([[1.0, 1.0], np.eye(2)[sample.covariance.diagonal().argmin()]])
    rotated = Moments(sample.n, matrix @ sample.mean, matrix @ sample.covariance @ matrix.T)
    parent = _truncated(rotated.leading(1), total, "x1 + x2")
    return unrestricted_variables.extend(parent, rotated).transformed(np.linalg.inv(matrix))


def _point(sample: Moments, cuts: Array) -> Parent:
    sd = np.sqrt(sample.covariance.diagonal())
    r = sample.covariance[0, 1] / (sd[0] * sd[1])
    margin = (sample.mean - cuts) / sd
    if margin.min() <= 0 or margin[0] * margin[1] + r < -1e-9:
        raise InputError(
            f"impossible summary: no sample above the cuts {cuts.tolist()} has means "
            f"{sample.mean.tolist()}, sds {sd.tolist()} and correlation {r}"
        )
    if margin.min() <= 1:
        raise NoEstimateError(
            f"no finite estimate exists: the mean of x{margin.argmin() + 1} is within one sd of "
            "its cut, which no truncated normal law allows. The likelihood keeps rising as the "
            "parent's variance grows"
        )
    u, v, weights = _quadrant(-margin[0], -margin[1], r)
    features = np.array([u, v, (1 - u * u) / 2, -u * v, (1 - v * v) / 2])
    match = moment_matching.match_moments(features, weights, np.array([0.0, 0.0, 1.0, 0.0, 1.0]))
    if match is None:
        raise NoEstimateError(truncated.NO_MATCH)
    square = [[2, 3], [3, 4]]
    if np.linalg.eigvalsh(match.natural[square])[0] < moment_matching.FLAT:
        raise NoEstimateError(
            "no finite estimate exists: in some direction the scores are more spread out than "
            "any normal law cut at these marks. The likelihood keeps rising as the parent's "
            "variance in that direction grows"
        )
    covariance = np.linalg.inv(match.natural[square])
    mean = covariance @ match.natural[:2]
    errors = np.linalg.inv(np.linalg.cholesky(match.feature_covariance * sample.n))
    precision_errors = errors[:, square]
    root = np.linalg.cholesky(sample.covariance)
    parent = Parent(
        mean,
        covariance,
        (errors[:, :2] - precision_errors @ mean) @ covariance,
        -covariance @ precision_errors @ covariance,
        sample.n * (match.mean_log_density - float(np.log(root.diagonal()).sum())),
    ).transformed(root)
    return parent._replace(mean=parent.mean + sample.mean)


def _quadrant(cut1: float, cut2: float, r: float) -> tuple[Array, Array, Array]:
    """A grid on u ≥ cut1, r·u + √(1 − r²)·v ≥ cut2, where the sample's u and v are white."""
    spread = math.sqrt(1 - r * r)
    u, outer = moment_matching.outer_grid(cut1, cut2, r, 48)
    v, inner = moment_matching.grid((cut2 - r * u) / spread, math.inf, 56)
    weights = (outer[:, None] * inner).ravel()
    inside = weights > 0
    return np.repeat(u, v.shape[1])[inside], v.ravel()[inside], weights[inside]


__getattr__ = former_modules.finder("selected.fit")
