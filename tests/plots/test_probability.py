import numpy as np
import pytest
from lifelines import KaplanMeierFitter
from pytest import approx

from truncens.plots.probability import positions


@pytest.mark.parametrize("sign", [1, -1])
def test_positions_are_the_middles_of_kaplan_and_meiers_steps(sign):
    rng = np.random.default_rng(0)
    life, stop = rng.uniform(1, 9, 80).round(1), rng.uniform(3, 12, 80).round(1) + 0.05
    time, entry = np.minimum(life, stop), rng.uniform(0, 1, 80) * np.minimum(life, 3)
    curve = KaplanMeierFitter().fit(time, life < stop, entry=entry)
    high, none = np.where(life < stop, time, np.inf), np.full(80, np.inf)
    rows = (time, high, entry, none) if sign > 0 else (-high, -time, -none, -entry)
    values, shares, _ = positions(*rows[:2], np.ones(80), *rows[2:])
    above = (curve.predict(sign * values - 1e-6).values + curve.predict(sign * values).values) / 2
    assert len(values) >= len(set(life[life < stop]))
    assert shares == pytest.approx(1 - above if sign > 0 else above, abs=1e-5)


def test_an_exact_value_at_the_top_of_a_class_lies_above_that_class():
    low, high, count = np.array([[0, 10, 80], [10, 10, 1], [10, 20, 15], [20, np.inf, 4]]).T
    values, shares, _ = positions(low, high, count, np.full(4, -np.inf), np.full(4, np.inf))
    assert (values[0], shares[0]) == approx((10, 0.805))
