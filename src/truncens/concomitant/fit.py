"""Bivariate normal pairs, seen only for the k smallest y of n (Harrell and Sen).

The likelihood factorises. The y alone are a sample censored at its k-th value, and the regression
of x on y is not disturbed by that censoring. So we fit y, and carry the result over to x.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from truncens import checks, former_modules, suspicions, unrestricted_variables
from truncens.concomitant.gupta import gupta_covariance, gupta_weights
from truncens.errors import InputError
from truncens.fit import Fit
from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.joint.sample import JointSample, Rule
from truncens.likelihood.maximum import maximise
from truncens.likelihood.statistics import (
    ABOVE,
    ExactValues,
    Intervals,
    SufficientStatistics,
    Tails,
)
from truncens.named_columns import axis_labels
from truncens.numerics.arrays import Array
from truncens.observations import ConcomitantPairs
from truncens.results import IndependenceTest
from truncens.summary import Moments, from_rows
from truncens.unrestricted_variables import Parent

# A fit reports x first, as the paper does. The likelihood takes y first, since y was censored.
NAMES = ["mu_x", "mu_y", "sigma_x", "sigma_y", "rho"]
_NAMES_WITH_Y_FIRST = ["mu_y", "mu_x", "sigma_y", "sigma_x", "rho"]
_SWAP = np.array([[0.0, 1.0], [1.0, 0.0]])


def fit_concomitant(
    y: ArrayLike, x: ArrayLike, n: int, method: str = "full", *, largest: bool = False
) -> Fit:
    """Fit a bivariate normal law from the k smallest y of n units, and their concomitants x.

    That is what a life test gives if it stops at the k-th failure, and x is measured only on the
    units that failed.

    Parameters
    ----------
    y, x : array_like
        The k observed pairs, in any order.
    n : int
        The number of all units, observed or not.
    method : {"full", "modified"}
        Full maximum likelihood, or Harrell and Sen's modified estimators, which need no iteration.
    largest : bool
        If true, the `y` are the k largest.

    Returns
    -------
    Fit
        With the estimates `mu_x`, `mu_y`, `sigma_x`, `sigma_y` and `rho`, and with a test of ρ = 0
        as its `independence`.

    Raises
    ------
    InputError
        If the input is invalid, or there are fewer than three pairs.
    NoEstimateError
        If the pairs lie on a straight line.

    References
    ----------
    The full method solves Harrell and Sen's (4.3). The modified one is their (5.7) to (5.9), with
    Gupta's linear estimates for y, whose variances we approximate to within a few per cent. The
    test is their (6.3).

    Examples
    --------
    >>> from truncens import fit_concomitant
    >>> fit = fit_concomitant([1.0, 2.0, 3.0, 4.0, 5.0], [2.0, 1.0, 4.0, 3.0, 5.0], n=8)
    >>> round(fit.estimates["mu_y"], 4), round(fit.independence.correlation, 4)
    (4.3069, 0.8)
    """
    if method not in ("full", "modified"):
        raise InputError(f"method must be 'full' or 'modified', not {method!r}")
    checks.same_order(y=y, x=x)
    y_values = checks.numbers("y", y)
    x_values = checks.numbers("x", x)
    checks.same_length(y=y_values, x=x_values)
    suspicions.warn_of_missing_codes("y", y_values)
    suspicions.warn_of_missing_codes("x", x_values)
    pairs = np.column_stack([y_values, x_values])
    # The largest values are the smallest of their negatives. We fit those, and mirror the result.
    smallest = -pairs if largest else pairs
    sample = from_rows(smallest)
    k = sample.n
    n = checks.whole("n", n, 1, checks.MAX_UNITS)
    if n < k:
        raise InputError(f"n ({n}) counts all units, so it cannot be below the {k} observed pairs")

    parent = unrestricted_variables.extend(_parent_of_y(smallest[:, 0], sample, n, method), sample)
    estimates, covariance = with_x_first(parent)
    kept = None
    if method == "full":
        kept = JointSample(
            moments=[sample, sample],
            rule=Rule(last=smallest[:, 0].max(), survivors=n - k),
            names=_NAMES_WITH_Y_FIRST,
            estimates=np.array([estimates[name] for name in _NAMES_WITH_Y_FIRST]),
            mirrored=largest,
        )
    if largest:
        estimates, covariance = _with_means_negated(estimates, covariance)

    which = "largest" if largest else "smallest"
    return Fit(
        model=f"Bivariate normal, the {k:,} {which} y observed, {method} maximum likelihood",
        n=n,
        estimates=estimates,
        covariance=covariance,
        log_likelihood=parent.log_likelihood,
        independence=_test_of_independence(sample),
        units={"exact": k, "left" if largest else "right": n - k},
        _profile=kept,
        _labels=axis_labels(y=y, x=x),
        _data=ConcomitantPairs(pairs, largest),
    )


def _parent_of_y(y: Array, sample: Moments, n: int, method: str) -> Parent:
    centred = y - sample.mean[0]
    statistics = stopped_at_failure(
        n, sample.n, mean=np.zeros(1), variance=sample.covariance[0, :1], last=centred.max()[None]
    )
    if method == "full":
        mu, sigma, covariance, log_likelihood = (field[0] for field in maximise(statistics))
    else:
        mu, sigma = gupta_weights(n, sample.n) @ np.sort(centred)
        covariance = sigma**2 * gupta_covariance(n, sample.n)
        (log_likelihood,) = evaluate(statistics, mu / sigma, 1 / sigma).log_likelihood
    return unrestricted_variables.univariate(
        sample.mean[0] + mu, sigma, covariance, float(log_likelihood)
    )


def stopped_at_failure(
    n: int, k: int, mean: Array, variance: Array, last: Array
) -> SufficientStatistics:
    """The statistics of samples whose k smallest of n have these moments, and end at `last`."""
    samples = len(last)
    no_columns = np.empty((samples, 0))
    return SufficientStatistics(
        exact=ExactValues(np.full(samples, float(k)), k * mean, k * (variance + mean * mean)),
        tails=Tails(
            limit=last[:, None],
            side=np.full((samples, 1), ABOVE),
            weight=np.full((samples, 1), float(n - k)),
        ),
        intervals=Intervals(no_columns, no_columns, no_columns),
    )


def with_x_first(parent: Parent) -> tuple[dict[str, float], Array]:
    """The estimates and their covariance, in the order of NAMES, from a parent of (y, x)."""
    return unrestricted_variables.parameters(parent.transformed(_SWAP), NAMES)


def _with_means_negated(
    estimates: dict[str, float], covariance: Array
) -> tuple[dict[str, float], Array]:
    signs = [-1 if name.startswith("mu") else 1 for name in estimates]
    mirrored = {name: sign * estimates[name] for name, sign in zip(estimates, signs, strict=True)}
    return mirrored, covariance * np.outer(signs, signs)


def _test_of_independence(sample: Moments) -> IndependenceTest:
    (syy, sxy), (_, sxx) = sample.covariance.tolist()
    r = sxy / (sxx * syy) ** 0.5
    df = sample.n - 2
    statistic = df * r * r / (1 - r * r)
    return IndependenceTest(r, statistic, df, p_value=float(special.fdtrc(1, df, statistic)))


__getattr__ = former_modules.finder("concomitant.fit")
