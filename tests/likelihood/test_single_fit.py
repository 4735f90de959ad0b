"""The short cut for one sample, against the general search."""

import numpy as np
import pytest
from pytest import approx

from truncens.likelihood.designs import Design
from truncens.likelihood.maximum import maximise
from truncens.likelihood.statistics import sufficient_statistics


@pytest.mark.parametrize(
    "design",
    [Design(30, ends=[0, 1]), Design(60, limits=np.linspace(-1, 0, 60)), Design(300, lower=-2)],
)
def test_the_scalar_path_gives_the_batchs_answer(design):
    sample = design.draw(np.random.default_rng(1), 4)
    batch = maximise(sufficient_statistics(sample), sample.is_truncated)
    for i in range(4):
        single = maximise(sufficient_statistics(sample.select([i])), sample.is_truncated)
        for one, many in zip(single, batch, strict=True):
            assert one[0] == approx(many[i], rel=1e-6, abs=1e-9)
