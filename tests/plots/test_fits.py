"""The figure of a fit."""

import pickle

import matplotlib
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

from truncens import (
    InputError,
    Summary,
    fit_censored,
    fit_concomitant,
    fit_groups,
    fit_selected,
    fit_truncated,
)

LEAD = ["<0.5", "<0.5", "<0.5", 0.8, 1.1, 1.6, 2.3, 0.9]
RNG = np.random.default_rng(3)
EVERYONE = RNG.multivariate_normal([50, 5, 0], [[100, 10, 4], [10, 4, 1], [4, 1, 1]], 90)
SCORES = EVERYONE[EVERYONE[:, 0] > 48]


def test_every_fit_plots_and_leaves_matplotlib_as_it_was():
    before = dict(matplotlib.rcParams)
    truncated = fit_truncated(SCORES[:, 0], lower=48, log=True)
    for fit in (
        fit_censored(LEAD, log=True),
        truncated,
        fit_selected(SCORES, cuts=48),
        fit_selected(SCORES, applicant_sd=10),
        fit_concomitant(*SCORES[:, :2].T, 90, largest=True),
    ):
        assert fit.plot()._repr_png_().startswith(b"\x89PNG")
    assert dict(matplotlib.rcParams) == before
    points = truncated.plot(marks=[60]).axes[1].lines
    assert points[1].get_xdata() == approx(np.sort(SCORES[:, 0]))
    assert points[-1].get_xdata()[0] == 60
    for rowless in (pickle.loads(pickle.dumps(truncated)), fit_truncated(Summary(9, 2, 0.5), 0)):
        with pytest.raises(InputError, match="needs the rows"):
            rowless.plot()


def test_a_named_column_labels_the_axes():
    lead = pd.Series(LEAD, name="lead, $ per $kg")
    (by_group,) = fit_groups(fit_censored, ["a"] * 8, lead).values()
    for fit in (fit_censored(lead), by_group):
        assert [axes.get_xlabel() for axes in fit.plot().axes] == [r"lead, \$ per \$kg"] * 2
    life, dose = (pd.Series(SCORES[:, i], name=name) for i, name in enumerate(["life", "dose"]))
    assert fit_truncated(life, lower=48).plot().axes[0].get_xlabel() == "life"
    assert fit_concomitant(life, dose, 90).plot().axes[0].get_ylabel() == "dose"


def test_a_non_detect_is_not_drawn_as_a_measurement():
    _, measured, limits = fit_censored(LEAD, log=True).plot().axes[1].lines
    assert measured.get_xdata() == approx([0.8, 0.9, 1.1, 1.6, 2.3])
    assert limits.get_xdata() == approx([0.5])
    assert limits.get_marker() != measured.get_marker()
    assert "not a measurement" in limits.get_label()


def test_the_band_is_the_two_sided_wald_interval_of_each_quantile():
    fit = fit_censored(SCORES[:, 0])
    (band,) = fit.plot(level=0.9).axes[1].collections
    x, height = band.get_paths()[0].vertices.T
    middle = np.unique(height)[50]
    proportion = fit.fraction_below(middle).estimate
    assert np.sort(x[height == middle]) == approx(fit.quantile(proportion, level=0.9).interval)


@pytest.mark.parametrize(("largest", "first_rank"), [(False, 0), (True, 40)])
def test_the_observed_pairs_take_the_ranks_at_their_own_end(largest, first_rank):
    fit = fit_concomitant(*SCORES[:10, :2].T, 50, largest=largest)
    (ranked,) = (line for line in fit.plot().axes[1].lines if "ranked" in line.get_label())
    assert ranked.get_ydata() == approx(stats.norm.ppf((first_rank + np.arange(10) + 0.5) / 50))
