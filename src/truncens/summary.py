"""Sufficient statistics of a sample, which the fits accept in place of the data."""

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
    """Size, means, standard deviations and correlations of the observed units.

    `sd` has divisor n, not n − 1. For several variables, `mean` and `sd` are sequences and
    `correlation` is a matrix or its upper triangle: r12, or (r12, r13, r23).

    >>> Summary(n=50, mean=[480.2, 480.3], sd=[63.3, 76.4], correlation=0.43).n
    50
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

    def leading(self, size: int) -> "Moments":
        return Moments(self.n, self.mean[:size], self.covariance[:size, :size])


def from_rows(rows: Array, counts: Array | None = None) -> Moments:
    """Moments of a matrix with one row a unit, refusing one that spans too few dimensions."""
    n, size = len(rows) if counts is None else round(counts.sum()), rows.shape[1]
    if n <= size:
        raise TooFewRowsError(f"too few rows: {size} variable(s) need at least {size + 1}, not {n}")
    if counts is not None:
        rows, counts = rows[counts > 0], counts[counts > 0]
    # Measuring from the first row keeps the digits of data that sit far from zero.
    offset, covariance = np.zeros(size), np.zeros((size, size))
    for part in pieces(len(rows)):
        shifted = rows[part] - rows[0]
        offset += (np.ones(len(shifted)) if counts is None else counts[part]) @ shifted / n
    for part in pieces(len(rows)):
        centred = rows[part] - rows[0] - offset
        covariance += (centred.T if counts is None else centred.T * counts[part]) @ centred / n
    sd = np.sqrt(covariance.diagonal())
    if sd.min() < 1 / checks.MAX_MAGNITUDE:
        raise NoEstimateError(
            "no finite estimate exists: every value of a variable is the same, so the "
            "likelihood grows without bound as its sigma shrinks to zero"
        )
    if size > 1 and np.linalg.eigvalsh(covariance / np.outer(sd, sd))[0] < SINGULAR:
        raise NoEstimateError(
            "no finite estimate exists: one variable is a linear function of the others, "
            "so the sample's correlation matrix is singular"
        )
    return Moments(n, rows[0] + offset, covariance)


def from_summary(summary: Summary, sizes: tuple[int, ...]) -> Moments:
    """Moments of a `Summary` of any of `sizes` variables, refusing one that no sample has."""
    mean = checks.numbers("mean", np.atleast_1d(summary.mean))
    sd = checks.numbers("sd", np.atleast_1d(summary.sd))
    checks.same_length(mean=mean, sd=sd)
    size = len(mean)
    if size not in sizes:
        wanted = " or ".join(map(str, sizes))
        raise InputError(f"the summary must describe {wanted} variable(s), not {size}")
    n = checks.whole("the summary's n", summary.n, size + 1, checks.MAX_UNITS)
    if sd.min() < 1 / checks.MAX_MAGNITUDE:
        raise InputError(f"impossible summary: sd must be positive, not {sd.min()}")
    return Moments(n, mean, _correlation_matrix(summary.correlation, size) * np.outer(sd, sd))


def _correlation_matrix(correlation: ArrayLike | None, size: int) -> Array:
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
