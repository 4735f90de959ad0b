"""One fit for each group of rows."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from truncens import (
    InputError,
    fit_censored,
    fit_groups,
)

RNG = np.random.default_rng(12)
LIFE, ENTRY = np.exp(RNG.normal(1, 0.6, 60)), RNG.uniform(0.5, 2, 60)
LIFE, ENTRY = LIFE[LIFE > ENTRY], ENTRY[LIFE > ENTRY]
TIME, FAILED = np.minimum(LIFE, 5), LIFE < 5
STATUS, COUNTS = np.where(FAILED, "observed", "right"), RNG.integers(0, 4, len(LIFE))


def test_groups_take_their_own_limits_and_name_a_bad_row():
    labels = np.arange(len(TIME)) % 2
    fits = fit_groups(fit_censored, labels, TIME, STATUS, truncation=(ENTRY, None), log=True)
    alone = fit_censored(TIME[1::2], STATUS[1::2], truncation=(ENTRY[1::2], None), log=True)
    assert fits[1].estimates == alone.estimates
    with pytest.raises(InputError, match="at index 3: a value is -1"):
        fit_groups(fit_censored, list("abab"), [1, 2, 3, -1], log=True)


def test_groups_of_several_columns():
    frame = pd.DataFrame({"site": list("aaaabbbb"), "year": [1, 1, 2, 2] * 2, "x": np.arange(8.0)})
    for groups in (
        frame[["site", "year"]],
        [frame.site, frame.year],
        [*zip(frame.site, frame.year, strict=True)],
    ):
        fits = fit_groups(fit_censored, groups, frame.x)
        means = {label: fit.estimates["mu"] for label, fit in fits.items()}
        assert means == approx(frame.groupby(["site", "year"]).x.mean().to_dict())
