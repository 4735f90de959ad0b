"""What every interval promises, over small, tied, rounded and heavily censored samples."""

import warnings
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from truncens import NoEstimateError, fit_censored, fit_concomitant, fit_selected, fit_truncated
from truncens.likelihood.designs import Design

DESIGNS = {
    "two values": Design(2),
    "tied non-detects": Design(6, limits=[0.5], rounded=0.5),
    "one or two failures": Design(20, ends=[-1.5]),
    "stopped early and rounded": Design(10, withdrawn=[0, 0, 7], rounded=0.1),
    "classes": Design(6, inspections=[-1, 0, 1]),
    "one inspection each": Design(8, limits=[-1, 0, 1], ends=[-1, 0, 1]),
    "one cut": Design(6, lower=-1, rounded=0.25),
    "two cuts": Design(8, lower=-2, upper=2),
    "cut and censored": Design(8, lower=-1.5, ends=[0.5]),
}
LEVELS = [0.5, 0.8, 0.9, 0.95, 0.99]
MOST_DRAWS = 200


def pairs_of_fits(name, count):
    """Each sample as drawn, and in another unit and origin."""
    rng = np.random.default_rng(23)
    for _ in range(MOST_DRAWS):
        low, high, weight, *window, _ = DESIGNS[name].draw(rng, 1)
        try:
            yield [
                fit_censored(
                    lower=a + b * low[0],
                    upper=a + b * high[0],
                    counts=weight[0],
                    truncation=[a + b * end for end in window],
                )
                for a, b in ((0, 1), (100, 2.54))
            ]
            count -= 1
        except NoEstimateError:
            continue
        if count == 0:
            return
    pytest.fail(f"too few of {MOST_DRAWS} samples of {name!r} had an estimate")


def intervals(fit, level, method):
    """Those of mu, sigma and a quantile, and whether a warning came with them."""
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        ends = [*fit.confidence_intervals(level, method).values()]
        ends += [fit.quantile(0.9, level, method).interval] if "mu" in fit.estimates else []
    return np.array(ends), bool(said)


def assert_nested_about_the_estimate(fit, method, levels=LEVELS):
    found = {level: intervals(fit, level, method)[0] for level in levels}
    for inner, outer in pairwise(found.values()):
        assert (outer[:, 0] <= inner[:, 0] + 1e-9).all() and (
            inner[:, 1] <= outer[:, 1] + 1e-9
        ).all()
    for (low, high), estimate in zip(found[0.95], fit.estimates.values(), strict=False):
        assert low < estimate < high
    return found[0.95]


@pytest.mark.parametrize("method", ["wald", "profile", "adjusted"])
@pytest.mark.parametrize("name", DESIGNS)
def test_one_variable(name, method):
    for fit, moved in pairs_of_fits(name, 3):
        ends = assert_nested_about_the_estimate(fit, method)
        other, warned = intervals(moved, 0.95, method)
        assert (other - [[100], [0], [100]]) / 2.54 == approx(ends, rel=1e-4, abs=1e-6)
        if method == "adjusted" and not warned:
            assert not (np.isfinite(other) & (other == intervals(moved, 0.95, "profile")[0])).any()


def test_a_truncated_sample_whose_adjustment_is_not_monotone():
    assert_nested_about_the_estimate(fit_truncated([47, 49, 51, 53, 53, 54], 45), "adjusted")


@pytest.mark.parametrize("method", ["wald", "profile"])
@pytest.mark.parametrize("kind", ["selected", "concomitant"])
def test_two_variables(kind, method):
    def fit(a, b):
        x = a + b * np.array([[1, 2], [2, 1], [2, 3], [3, 3], [3, 5], [4, 4], [5, 4]])
        return fit_selected(x, cuts=a) if kind == "selected" else fit_concomitant(*x.T, 20)

    ends = assert_nested_about_the_estimate(fit(0, 1), method, [0.8, 0.95])
    restored = (intervals(fit(100, 2.54), 0.95, method)[0] - [[100], [100], [0], [0], [0]]) / 2.54
    assert restored[:4] == approx(ends[:4], rel=1e-3)
    assert restored[4] * 2.54 == approx(ends[4], rel=1e-3)
