"""Converts between the forms in which the moments of the three scores are needed.

Our own form is an array of nine numbers, in the order of `names.PARAMETERS`. It serves both for the
parameters of all candidates and for the statistics of a selected sample.
"""

from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.papers.bhattacharyya.inputs import Law
from truncens.replication.papers.bhattacharyya.names import CORRELATIONS, MEANS, SDS, STATISTICS
from truncens.summary import Summary


def moments_of(law: Law) -> Array:
    """Return the nine moments of an entry in the input file."""
    return np.array([*law["mean"], *law["sd"], *law["correlation"]], float)


def as_summary(n: int, statistics: Array) -> Summary:
    """Return a sample's nine statistics in the form that the library fits."""
    return Summary(n, statistics[MEANS], statistics[SDS], statistics[CORRELATIONS])


class TwoTests(NamedTuple):
    """The moments of the two tests."""

    means: Array
    sds: Array
    correlation: float


def in_parts(restricted: Array) -> TwoTests:
    """Return the five restricted parameters, or the five statistics that match them, by kind."""
    return TwoTests(restricted[:2], restricted[2:4], restricted[4])


def correlation_matrix(moments: Array) -> Array:
    rho12, rho13, rho23 = moments[CORRELATIONS]
    return np.array([[1, rho12, rho13], [rho12, 1, rho23], [rho13, rho23, 1]])


def covariance_matrix(moments: Array) -> Array:
    return correlation_matrix(moments) * np.outer(moments[SDS], moments[SDS])


def sample_symbols(statistics: Array) -> dict[str, float]:
    """Return a sample's statistics and the cofactors of its correlations, by the paper's names."""
    g12, g13, g23 = statistics[CORRELATIONS]
    cofactors = {"Rbar13": g12 * g23 - g13, "Rbar23": g12 * g13 - g23, "Rbar33": 1 - g12 * g12}
    return dict(zip(STATISTICS, statistics, strict=True)) | cofactors
