"""The nine parameters of three scores, and the sample statistics that match them."""

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.papers.bhattacharyya.inputs import Case
from truncens.summary import Summary

# A vector of nine is in the library's order: three means, three sds, then ρ12, ρ13, ρ23.
RESTRICTED, UNRESTRICTED = [0, 1, 3, 4, 6], [2, 5, 7, 8]
NINE = ("m1", "m2", "m3", "sigma1", "sigma2", "sigma3", "rho12", "rho13", "rho23")
FIVE = tuple(NINE[i] for i in RESTRICTED)


def statistics(case: Case) -> Array:
    return np.array([*case["mean"], *case["sd"], *case["correlation"]])


def as_summary(n: int, nine: Array) -> Summary:
    return Summary(n, *nine.reshape(3, 3))


def covariance_matrix(nine: Array) -> Array:
    correlation = np.append(nine[6:], 1)[[[3, 0, 1], [0, 3, 2], [1, 2, 3]]]
    return correlation * np.outer(nine[3:6], nine[3:6])
