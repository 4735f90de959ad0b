"""Selection when the rejected are known too, but lack the later scores.

Whether a score is missing then depends only on scores that were seen. So nothing is truncated: each
score is regressed on the earlier ones, among all who have it.
"""

import math
import warnings

import numpy as np
from scipy import special

from truncens import checks, unrestricted_variables
from truncens.errors import DataWarning, InputError
from truncens.numerics.arrays import Array
from truncens.summary import Moments, from_rows
from truncens.unrestricted_variables import Parent


def check_gaps(rows: Array, failed: Array, rule: str, cuts: Array | None) -> None:
    """`cuts` is None for a mark on the sum."""
    missing = np.isnan(rows)
    # Where x2 decides, only a file of all applicants can hold one who never sat that test.
    needs_x2 = cuts is None or (cuts[1] > -math.inf and not failed.any())
    checks.refuse_first(
        missing[:, 0] | (missing[:, 1] & needs_x2),
        lambda i: f"x{missing[i].argmax() + 1} is missing (NaN), but the rule {rule} needs it",
    )
    checks.refuse_first(missing[:, 1] & ~missing[:, -1], lambda _: "x3 is given without x2")
    if count := int((missing.any(axis=1) & ~failed).sum()):
        warnings.warn(
            f"{count:,} applicant(s) did not fail the rule {rule}, but lack a later score. It was "
            "taken as missing at random. If they left because they were doing badly, or well, the "
            "estimates are biased",
            DataWarning,
            stacklevel=3,
        )


def by_score(rows: Array) -> list[Moments]:
    """For each score, the moments of those who have it."""
    return [from_rows(rows[~np.isnan(rows[:, k]), : k + 1]) for k in range(rows.shape[1])]


def stages(rows: Array, cuts: Array | None) -> list[Moments]:
    """The same for a file of all applicants, which must not lack many of the rejected."""
    if cuts is not None and cuts[1] > -math.inf and not (rows[:, 1] < cuts[1]).any():
        raise InputError(
            "some rejected applicants are here, but none who failed the mark on x2. Give them all, "
            "or only the selected; or, if nobody failed that mark, give the first cut alone"
        )
    samples = by_score(rows)
    if cuts is not None:
        everyone, below = samples[0], int((rows[:, 0] < cuts[0]).sum())
        share = special.ndtr((cuts[0] - everyone.mean[0]) / math.sqrt(everyone.covariance[0, 0]))
        if special.bdtr(below, everyone.n, share) < 0.01:
            warnings.warn(
                f"the rows were taken as all applicants, but only {below:,} fall below the mark "
                f"on x1, where the fit expects {share * everyone.n:,.0f}. If some of the rejected "
                "are absent, give only the selected",
                DataWarning,
                stacklevel=3,
            )
    return samples


def parent(samples: list[Moments]) -> Parent:
    n, (mu,), ((variance,),) = samples[0]
    log_likelihood = -n * (math.log(2 * math.pi * variance) + 1) / 2
    covariance = np.diag([variance / n, variance / (2 * n)])
    fitted = unrestricted_variables.univariate(mu, math.sqrt(variance), covariance, log_likelihood)
    for sample in samples[1:]:
        fitted = unrestricted_variables.extend(fitted, sample)
    return fitted
