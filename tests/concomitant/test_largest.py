"""Fits from the largest values of y."""

import numpy as np
from pytest import approx

from truncens import (
    fit_concomitant,
)

RNG = np.random.default_rng(3)
EVERYONE = RNG.multivariate_normal([50, 5, 0], [[100, 10, 4], [10, 4, 1], [4, 1, 1]], 90)
SCORES = EVERYONE[EVERYONE[:, 0] > 48]


def test_the_largest_are_the_mirror_of_the_smallest():
    y, x = SCORES[:, :2].T
    top, mirror = fit_concomitant(y, x, 90, largest=True), fit_concomitant(-y, x, 90)
    signs = np.array([1, -1, 1, 1, -1])
    assert [*top.estimates.values()] == approx(signs * [*mirror.estimates.values()])
    assert top.covariance == approx(np.outer(signs, signs) * mirror.covariance)
    ends = np.array([*mirror.confidence_intervals(method="profile").values()]) * signs[:, None]
    assert np.array([*top.confidence_intervals(method="profile").values()]) == approx(
        np.sort(ends), abs=1e-4
    )
    assert "largest y" in top.summary()
