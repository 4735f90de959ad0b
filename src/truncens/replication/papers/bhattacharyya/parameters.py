"""The nine parameters of three scores, and the sample statistics that match them."""

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.papers.bhattacharyya.inputs import Case
from truncens.summary import Summary


def statistics(case: Case) -> Array:
    return np.array([*case["mean"], *case["sd"], *case["correlation"]])


def as_summary(n: int, nine: Array) -> Summary:
    return Summary(n, *nine.reshape(3, 3))


def covariance_matrix(nine: Array) -> Array:
    correlation = np.append(nine[6:], 1)[[[3, 0, 1], [0, 3, 2], [1, 2, 3]]]
    return correlation * np.outer(nine[3:6], nine[3:6])
