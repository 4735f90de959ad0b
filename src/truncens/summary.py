"""Sufficient statistics of a sample, which the fits accept in place of the data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks
from truncens.errors import InputError, NoEstimateError, TooFewRowsError
from truncens.numerics.arrays import Array, pieces

# Below this eigenvalue of a correlation matrix, rounding leaves fewer than four digits.
SINGULAR = 1e-12


@dataclass(frozen=True, eq=False)
class Summary:
    """Summary statistics of the observed units, which a fit accepts in place of the data.

    Parameters
    ----------
    n : int
        The number of units.
    mean, sd : float or list of float
        One for each variable. `sd` has the divisor n, not n − 1.
    correlation : float or array_like, optional
        For several variables, a matrix or its upper triangle: r12, or (r12, r13, r23).

    Examples
    --------
    >>> from truncens import Summary, fit_truncated
    >>> fit = fit_truncated(Summary(n=75, mean=0.5, sd=0.25), lower=0, upper=1)
    >>> round(fit.estimates["sigma"], 3)
    0.344
    """

    n: int
    mean: ArrayLike
    sd: ArrayLike
    correlation: ArrayLike | None = None


class Moments(NamedTuple):
    """A checked sample's size, mean vector and covariance matrix (divisor n)."""

    n: int
    mean: Array
    covariance: Array

    def leading(self, variables: int) -> Moments:
        """The moments of the first so many variables."""
        return Moments(self.n, self.mean[:variables], self.covariance[:variables, :variables])


def from_rows(rows: Array, counts: Array | None = None) -> Moments:
    """The moments of a matrix with a column for each variable, and `counts` units in each row."""
    n = len(rows) if counts is None else round(counts.sum())
    variables = rows.shape[1]
    if n <= variables:
        raise TooFewRowsError(
            f"too few rows: {variables} variable(s) need at least {variables + 1}, not {n}"
        )
    if counts is not None:
        rows = rows[counts > 0]
        counts = counts[counts > 0]

    # Two passes, measured from the first row, keep the digits of data that sit far from zero.
    offset = np.zeros(variables)
    for part in pieces(len(rows)):
        shifted = rows[part] - rows[0]
        weight = np.ones(len(shifted)) if counts is None else counts[part]
        offset += weight @ shifted / n
    covariance = np.zeros((variables, variables))
    for part in pieces(len(rows)):
        centred = rows[part] - rows[0] - offset
        weighted = centred.T if counts is None else centred.T * counts[part]
        covariance += weighted @ centred / n

    _refuse_singular(covariance)
    return Moments(n, rows[0] + offset, covariance)


def _refuse_singular(covariance: Array) -> None:
    sd = np.sqrt(covariance.diagonal())
    if sd.min() < 1 / checks.MAX_MAGNITUDE:
        raise NoEstimateError(
            "no finite estimate exists: every value of a variable is the same, so the "
            "likelihood grows without bound as its sigma shrinks to zero"
        )
    if len(sd) > 1 and np.linalg.eigvalsh(covariance / np.outer(sd, sd))[0] < SINGULAR:
        raise NoEstimateError(
            "no finite estimate exists: one variable is a linear function of the others, "
            "so the sample's correlation matrix is singular"
        )


def from_summary(summary: Summary, variables: tuple[int, ...]) -> Moments:
    """The moments of a `Summary`. `variables` lists the numbers of variables that it may have."""
    mean = checks.numbers("mean", np.atleast_1d(summary.mean))
    sd = checks.numbers("sd", np.atleast_1d(summary.sd))
    checks.same_length(mean=mean, sd=sd)
    size = len(mean)
    if size not in variables:
        wanted = " or ".join(map(str, variables))
        raise InputError(f"the summary must describe {wanted} variable(s), not {size}")
    n = checks.whole("the summary's n", summary.n, size + 1, checks.MAX_UNITS)
    if sd.min() < 1 / checks.MAX_MAGNITUDE:
        raise InputError(f"impossible summary: sd must be positive, not {sd.min()}")
    return Moments(n, mean, _correlation_matrix(summary.correlation, size) * np.outer(sd, sd))


def _correlation_matrix(correlation: ArrayLike | None, size: int) -> Array:
    """The whole matrix, from a matrix or an upper triangle, refusing one that no sample has."""
    upper = np.triu_indices(size, 1)
    given = np.array([] if correlation is None else correlation, dtype=object)
    entries = checks.numbers("correlation", given.ravel())
    if given.shape == (size, size):
        matrix = entries.reshape(size, size)
        if not (np.allclose(matrix, matrix.T) and np.allclose(matrix.diagonal(), 1)):
            raise InputError("the correlation matrix must be symmetric, with a diagonal of ones")
        entries = matrix[upper]
    if len(entries) != len(upper[0]):
        raise InputError(
            f"{size} variable(s) need {len(upper[0])} correlation(s), not {len(entries)}"
        )
    matrix = np.eye(size)
    matrix[upper] = matrix.T[upper] = entries
    smallest = np.linalg.eigvalsh(matrix)[0]
    if smallest < SINGULAR:
        raise InputError(
            f"impossible summary: the correlation matrix {matrix.tolist()} is not positive "
            f"definite (smallest eigenvalue {smallest:.3g})"
        )
    return matrix
