"""Two or three normal scores, seen only for those who were selected: range restriction.

This module reads the user's scores and assembles the `Fit`. The estimation is in `parents` when
only the selected are listed, and in `applicants` when the rejected are listed too.
"""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks, former_modules, suspicions, unrestricted_variables
from truncens.errors import InputError
from truncens.fit import Fit
from truncens.likelihood.joint.sample import JointSample, Rule
from truncens.named_columns import axis_labels, in_named_order
from truncens.numerics.arrays import Array
from truncens.observations import SelectedScores
from truncens.selected import applicants, parents
from truncens.selected import rule as rules
from truncens.summary import Moments, Summary, from_rows, from_summary
from truncens.unrestricted_variables import Parent

# For profile limits, a known variance is treated as one from a sample this many times as large.
KNOWN_VARIANCE_WEIGHT = 100_000
# Nearer to ±1 than this, a correlation has too few digits left for its standard error and limits.
STRONGEST_CORRELATION = 1 - 1e-12


def fit_selected(
    scores: ArrayLike | Summary,
    *,
    cuts: ArrayLike | None = None,
    sum_cut: float | None = None,
    applicant_sd: float | None = None,
) -> Fit:
    """Correct means, sds and correlations for selection on the scores (range restriction).

    The estimates describe all applicants, and are by maximum likelihood under a multivariate
    normal law. If only the selected are listed, give one of `cuts`, `sum_cut` and `applicant_sd`.
    If the rejected are listed too, none is needed. The fit then assumes that selection depended
    only on the scores that everyone has, and counts as selected those who have every score.

    Parameters
    ----------
    scores : array_like or Summary
        A row for each selected applicant, with the columns x1, x2 and optionally x3. The rows may
        also be all the applicants, with NaN for the scores that the rejected lack. A DataFrame's
        columns may be in any order if they have those names.
    cuts : float or pair of float
        The pass mark on x1, or the pass marks on x1 and x2. Either may be −inf.
    sum_cut : float
        The pass mark on x1 + x2.
    applicant_sd : float
        If there was no sharp pass mark, the sd of x1 among all applicants. This gives Thorndike's
        correction, which estimates the other sds and the correlations, but no mean.

    Returns
    -------
    Fit
        With the estimates `mu1`, `mu2`, `sigma1`, `sigma2` and `rho12`, and their like for x3.

    Raises
    ------
    InputError
        If the input is invalid, as when a row with all its scores fails the rule.
    NoEstimateError
        If the scores are more spread out than any normal law cut at these marks.

    Warns
    -----
    DataWarning
        If a selected applicant lacks a later score, which is then taken as missing at random; or
        if a list of all applicants seems to lack some of the rejected.

    References
    ----------
    This solves Bhattacharyya, Rao and Kapoor's (3) to (15). They call two pass marks point
    truncation, and a mark on the sum linear truncation.

    Examples
    --------
    >>> from truncens import Summary, fit_selected
    >>> sample = Summary(50, [480.21, 480.25], [63.25, 76.35], correlation=0.43)
    >>> round(fit_selected(sample, sum_cut=700).estimates["mu1"], 2)
    477.37
    """
    if sum(argument is not None for argument in (cuts, sum_cut, applicant_sd)) > 1:
        raise InputError("give only one of cuts, sum_cut and applicant_sd")
    scores = in_named_order(scores)
    fit = _fit(scores, cuts, sum_cut, applicant_sd)
    if isinstance(fit._data, SelectedScores):
        _warn_of_doubtful_values(fit._data)
    labels = axis_labels(scores)
    return replace(fit, _labels=labels) if labels else fit


def _warn_of_doubtful_values(data: SelectedScores) -> None:
    columns = data.scores.T
    for number, column in enumerate(columns, start=1):
        suspicions.warn_of_missing_codes(f"x{number}", column)
    if data.sum_cut is not None:
        judged = [(columns[0] + columns[1], data.sum_cut)]
    else:
        judged = list(zip(columns, [] if data.cuts is None else data.cuts, strict=False))
    for scores, mark in judged:
        lists_the_rejected = (scores < mark).any()  # and then no mark enters the fit
        if not lists_the_rejected:
            suspicions.warn_of_pile(scores, None, mark, "lower")


def _fit(
    scores: ArrayLike | Summary, cuts: Any, sum_cut: float | None, applicant_sd: float | None
) -> Fit:
    if applicant_sd is not None:
        return _with_known_sd(scores, applicant_sd)
    if cuts is None and sum_cut is None:
        if isinstance(scores, Summary):
            raise InputError("a Summary needs exactly one of cuts, sum_cut and applicant_sd")
        return _without_rule(_checked_rows(scores))
    rule, words = rules.from_arguments(cuts, sum_cut)
    if isinstance(scores, Summary):
        return _from_summary(scores, rule, words)
    return _from_rows(scores, rule, words)


def _from_summary(summary: Summary, rule: Rule, words: str) -> Fit:
    sample = from_summary(summary, variables=(2, 3))
    by_score = [sample] * len(sample.mean)
    return _assemble(
        model=f"Multivariate normal, selected by {words}",
        parent=parents.of_selected(by_score, rule),
        by_score=by_score,
        rule=rule,
        units={"selected": sample.n},
        uncorrected=_correlations(sample.covariance),
        observations=None,
    )


def _from_rows(scores: ArrayLike, rule: Rule, words: str) -> Fit:
    model = f"Multivariate normal, selected by {words}"
    rows = _checked_rows(scores)
    if rule.on_sum:
        observations = SelectedScores(rows.copy(), sum_cut=rule.cut)
    else:
        marks = np.array([rule.cut, rule.second_cut, math.nan])  # x3 has none
        rows = checks.snap_to_limit(marks[: rows.shape[1]], rows, scores)
        observations = SelectedScores(rows.copy(), cuts=marks[:2])
    has_failed = rules.fails(rule, rows)
    has_gaps = math.isnan(rows.sum())
    if has_gaps and max(rule.cut, rule.second_cut) == -math.inf:  # a rule that rejects nobody
        return _without_rule(rows)
    if has_gaps:
        applicants.check_gaps(rows, has_failed, rule, words)

    if has_gaps and has_failed.any():  # so the rows are all the applicants
        by_score = applicants.by_score_of_everyone(rows, rule)
        return _assemble(
            model=f"{model}, from all applicants",
            parent=applicants.parent(by_score),
            by_score=by_score,
            rule=Rule(),  # nobody is missing from the rows
            units={"selected": int((~has_failed).sum()), "rejected": int(has_failed.sum())},
            uncorrected=_pairwise_correlations(rows[~has_failed]),
            observations=observations,
        )

    advice = "In a file of all applicants, leave empty the scores that the rejected lack"
    checks.refuse_first(
        has_failed, lambda i: f"the scores {rows[i].tolist()} fail the rule {words}. {advice}"
    )
    if has_gaps:
        by_score = applicants.by_score(rows)
        uncorrected = _pairwise_correlations(rows)
    else:
        by_score = [from_rows(rows)] * rows.shape[1]
        uncorrected = _correlations(by_score[0].covariance)
    return _assemble(
        model=model,
        parent=parents.of_selected(by_score, rule),
        by_score=by_score,
        rule=rule,
        units={"selected": len(rows)},
        uncorrected=uncorrected,
        observations=observations,
    )


def _without_rule(rows: Array) -> Fit:
    """The fit to all the applicants, in which anyone who lacks a score counts as rejected."""
    applicants.check_gaps_without_rule(rows)
    is_selected = ~np.isnan(rows[:, -1])
    by_score = applicants.by_score(rows)
    assumption = f"assuming that selection depended only on {applicants.assumed_basis(rows)}"
    return _assemble(
        model=f"Multivariate normal, from all applicants, {assumption}",
        parent=applicants.parent(by_score),
        by_score=by_score,
        rule=Rule(),  # nobody is missing from the rows
        units={"selected": int(is_selected.sum()), "rejected": int((~is_selected).sum())},
        uncorrected=_pairwise_correlations(rows[is_selected]),
        observations=SelectedScores(rows.copy(), cuts=np.full(2, -math.inf)),
    )


def _with_known_sd(scores: ArrayLike | Summary, applicant_sd: float) -> Fit:
    """Thorndike's correction. Its likelihood is that of the other scores' regression on x1."""
    sd = checks.number("applicant_sd", applicant_sd, high=checks.MAX_MAGNITUDE)
    if not sd > 1 / checks.MAX_MAGNITUDE:
        raise InputError(f"applicant_sd must be above 0, not {sd:g}")
    if isinstance(scores, Summary):
        sample = from_summary(scores, variables=(2, 3))
        observations = None
    else:
        rows = _checked_rows(scores)
        checks.refuse_first(
            np.isnan(rows),
            lambda _: (
                "a score is missing. If the rejected applicants are listed too, their sd is not "
                "needed: leave out --applicant-sd (applicant_sd in Python). If not, list only "
                "those who have every score"
            ),
        )
        sample = from_rows(rows)
        observations = SelectedScores(rows.copy())

    # The applicants' mean of x1 is unknown, but no sd or correlation depends on it.
    first = Moments(KNOWN_VARIANCE_WEIGHT * sample.n, sample.mean[:1], np.array([[sd * sd]]))
    without_error = Parent(
        mean=first.mean,
        covariance=first.covariance,
        mean_errors=np.zeros((0, 1)),
        covariance_errors=np.zeros((0, 1, 1)),
        log_likelihood=0.0,
    )
    parent = unrestricted_variables.extend(without_error, sample)
    if max(map(abs, _correlations(parent.covariance).values())) > STRONGEST_CORRELATION:
        selected_sd = math.sqrt(sample.covariance[0, 0])
        raise InputError(
            f"the applicants' sd, {sd:g}, is so far above the {selected_sd:g} of the selected "
            "that a corrected correlation would be ±1. Give it in the units of x1"
        )
    variables = len(sample.mean)
    fit = _assemble(
        model=f"Multivariate normal, selected on x1, whose sd among applicants is {sd:.12g}",
        parent=parent,
        by_score=[first] + [sample] * (variables - 1),
        rule=Rule(),
        units={"selected": sample.n},
        uncorrected=_correlations(sample.covariance),
        observations=observations,
    )
    estimated = slice(variables + 1, None)  # all but the means and sigma1
    return replace(
        fit,
        n=sample.n,
        estimates=dict(list(fit.estimates.items())[estimated]),
        covariance=fit.covariance[estimated, estimated],
    )


def _checked_rows(scores: ArrayLike) -> Array:
    rows = checks.numbers("scores", scores, ndim=2, missing=math.nan)
    if rows.shape[1] not in (2, 3):
        raise InputError(f"scores must have 2 or 3 columns, not {rows.shape[1]}")
    return rows


def _assemble(
    model: str,
    parent: Parent,
    by_score: list[Moments],
    rule: Rule,
    units: dict[str, int],
    uncorrected: dict[str, float],
    observations: SelectedScores | None,
) -> Fit:
    names = parameter_names(len(by_score))
    estimates, covariance = unrestricted_variables.parameters(parent, names)
    return Fit(
        model=model,
        n=by_score[0].n,
        estimates=estimates,
        covariance=covariance,
        log_likelihood=parent.log_likelihood,
        units=units,
        uncorrected_correlations=uncorrected,
        _profile=JointSample(by_score, rule, names, np.array([*estimates.values()])),
        _data=observations,
    )


def parameter_names(variables: int) -> list[str]:
    """The names of the estimates in order, such as mu1, mu2, sigma1, sigma2 and rho12."""
    numbers = range(1, variables + 1)
    means = [f"mu{number}" for number in numbers]
    sds = [f"sigma{number}" for number in numbers]
    return means + sds + [f"rho{one}{other}" for one, other in combinations(numbers, 2)]


def _correlations(covariance: Array) -> dict[str, float]:
    sd = np.sqrt(covariance.diagonal())
    pairs = combinations(range(len(sd)), 2)
    return {f"rho{i + 1}{j + 1}": float(covariance[i, j] / (sd[i] * sd[j])) for i, j in pairs}


def _pairwise_correlations(rows: Array) -> dict[str, float]:
    """Each correlation among the rows that have both scores, unless those do not vary."""
    correlations = {}
    for i, j in combinations(range(rows.shape[1]), 2):
        both = rows[~np.isnan(rows[:, i] + rows[:, j])][:, [i, j]]
        if len(both) < 2:
            continue
        covariance = np.cov(both.T)
        product_of_sds = math.sqrt(covariance[0, 0]) * math.sqrt(covariance[1, 1])
        if product_of_sds > 0:
            correlations[f"rho{i + 1}{j + 1}"] = float(covariance[0, 1] / product_of_sds)
    return correlations


__getattr__ = former_modules.finder("selected.fit")
