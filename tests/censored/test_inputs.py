"""The forms in which Python users hold a censored sample."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

from truncens import (
    DataWarning,
    InputError,
    Summary,
    fit_censored,
    fit_groups,
    fit_truncated,
)

INF = np.inf


def test_pythons_usual_forms():
    found = [0.8, 1.1, 1.6, 2.3, 0.9]
    values, flags = [0.5] * 3 + found, np.arange(8) < 3
    for fit in (
        fit_censored(stats.CensoredData.left_censored(values, flags)),
        fit_censored(pd.Series(["<0.5"] * 3 + found)),
        fit_censored(values, np.where(flags, "Left", "Observed")),
        fit_censored(lower=[None, np.nan, -INF, *found], upper=values),
        fit_groups(fit_censored, ["a"] * 8, values, np.where(flags, "left", "observed"))["a"],
    ):
        assert list(fit.estimates.values()) == approx([0.801434, 0.871089], rel=2e-6)
    for mistake in ({"counts": flags}, {"observed": ~flags}, {"status": flags}):
        with pytest.raises(InputError, match=r"np\.where"):
            fit_censored(values, **mistake)
    with pytest.warns(DataWarning, match="different orders"):
        fit_censored(pd.Series(values), pd.Series(np.where(flags, "left", "observed"))[::-1])
    assert fit_truncated(np.float32([24.8, 25, 25.1, 25.2, 25.4]), 24.8).n == 5


def test_a_summary_counts_towards_the_limit_on_units():
    with pytest.raises(InputError, match="the limit is"):
        fit_censored([1], "right", [10**12], observed=Summary(5, 0, 1))


def test_every_kind_of_scipys_censored_data():
    data = stats.CensoredData([1, 2.5], left=[0.5], right=[3], interval=[[1, 2]])
    same = fit_censored(lower=[1, 2.5, -INF, 3, 1], upper=[1, 2.5, 0.5, INF, 2])
    assert fit_censored(data).estimates == approx(same.estimates)
    low = same.quantile(0.1, side="lower").interval[0]
    assert f"at least {low:.5g}" in same.summary(side="lower", quantiles=[0.1])


@pytest.mark.parametrize("dtype", ["string", "category", object])
def test_a_missing_flag_names_its_row(dtype):
    status = pd.Series(["observed", pd.NA, "right"], index=[7, 8, 9], dtype=dtype)
    with pytest.raises(InputError, match="row 8 is missing"):
        fit_censored([1, 2, 3], status)
