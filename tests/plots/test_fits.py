"""The figure of a fit."""

import pickle

import matplotlib
import numpy as np
import pytest
from pytest import approx

from truncens import (
    InputError,
    Summary,
    fit_censored,
    fit_concomitant,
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
