"""Selection when the rejected are known too, but lack the later scores.

Whether a score is missing then depends only on scores that were seen. So nothing is truncated: each
score is regressed on the earlier ones, among all who have it.
"""

import math

import numpy as np
from scipy import special

from truncens import checks, unrestricted_variables
from truncens.errors import InputError, warn
from truncens.likelihood.joint.sample import Rule
from truncens.numerics.arrays import Array
from truncens.summary import Moments, from_rows
from truncens.unrestricted_variables import Parent

TOO_FEW_REJECTED = 0.01  # the binomial probability below which we suspect that some are absent
NEEDS_RULE = (
    "To correct for range restriction, list the rejected too, with their later scores empty. Or "
    "give exactly one of --cuts (the pass marks), --sum-cut (a pass mark on x1 + x2) and "
    "--applicant-sd (the sd of x1 among all applicants). In Python those are cuts, sum_cut and "
    "applicant_sd"
)


def check_gaps(rows: Array, has_failed: Array, rule: Rule, words: str) -> None:
    """Refuses missing scores that selection cannot explain, or warns of them."""
    is_missing = np.isnan(rows)
    if rule.on_sum:
        needs_x2 = True  # without it, nobody can be judged
    elif rule.second_cut > -math.inf:
        # Everyone who was selected sat the second test. But in a file of all applicants, those who
        # failed the first may not have.
        needs_x2 = not has_failed.any()
    else:
        needs_x2 = False
    checks.refuse_first(
        is_missing[:, 0] | (is_missing[:, 1] & needs_x2),
        lambda i: f"x{is_missing[i].argmax() + 1} is missing (NaN), but the rule {words} needs it",
    )
    checks.refuse_first(is_missing[:, 1] & ~is_missing[:, -1], lambda _: "x3 is given without x2")
    dropped_out = int((is_missing.any(axis=1) & ~has_failed).sum())
    if dropped_out:
        warn(
            f"{dropped_out:,} applicant(s) did not fail the rule {words}, but lack a later score. "
            "It was taken as missing at random. If they left because they were doing badly, or "
            "well, the estimates are biased"
        )


def check_gaps_without_rule(rows: Array) -> None:
    """Refuses rows that cannot be all the applicants, with the rejected lacking later scores."""
    is_missing = np.isnan(rows)
    if not is_missing.any():
        raise InputError(f"no score is missing, so no rejected applicant is listed. {NEEDS_RULE}")
    order = "Put the scores in the order in which they were taken, so that everyone has x1"
    checks.refuse_first(is_missing[:, 0], lambda _: f"x1 is missing (NaN). {order}")
    checks.refuse_first(
        is_missing[:, 1] & ~is_missing[:, -1], lambda _: f"x3 is given without x2. {order}"
    )


def assumed_basis(rows: Array) -> str:
    """The scores on which selection may have depended, in words: those that everyone then had."""
    lacking = np.isnan(rows).sum(axis=0)
    if lacking[1] == 0:
        return "x1 and x2"
    if lacking[-1] == lacking[1]:
        return "x1"
    return "x1 at the first stage, and on x1 and x2 at the second"


def by_score(rows: Array) -> list[Moments]:
    """For each score in turn, the moments of it and the earlier ones, among those who have it."""
    return [from_rows(rows[~np.isnan(rows[:, k]), : k + 1]) for k in range(rows.shape[1])]


def by_score_of_everyone(rows: Array, rule: Rule) -> list[Moments]:
    """`by_score` for a file of all applicants, after a check that it does hold the rejected."""
    if rule.second_cut > -math.inf and not (rows[:, 1] < rule.second_cut).any():
        raise InputError(
            "some rejected applicants are here, but none who failed the mark on x2. Give them all, "
            "or only the selected; or, if nobody failed that mark, give the first cut alone"
        )
    moments = by_score(rows)
    if rule.on_sum:
        return moments
    n, (mean,), ((variance,),) = moments[0]
    below_mark = int((rows[:, 0] < rule.cut).sum())
    expected_share = special.ndtr((rule.cut - mean) / math.sqrt(variance))
    if special.bdtr(below_mark, n, expected_share) < TOO_FEW_REJECTED:
        warn(
            f"the rows were taken as all applicants, but only {below_mark:,} fall below the mark "
            f"on x1, where the fit expects {expected_share * n:,.0f}. If some of the rejected "
            "are absent, give only the selected"
        )
    return moments


def parent(moments: list[Moments]) -> Parent:
    """The parent of all the scores: the first is a complete sample, and the rest are regressed."""
    n, (mean,), ((variance,),) = moments[0]
    fitted = unrestricted_variables.univariate(
        mu=mean,
        sigma=math.sqrt(variance),
        covariance=np.diag([variance / n, variance / (2 * n)]),
        log_likelihood=-n * (math.log(2 * math.pi * variance) + 1) / 2,
    )
    for later in moments[1:]:
        fitted = unrestricted_variables.extend(fitted, later)
    return fitted
