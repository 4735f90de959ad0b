"""Fits to a list of all applicants."""

import numpy as np
import pytest

from truncens import (
    DataWarning,
    fit_selected,
)


def test_a_file_that_lacks_most_of_the_rejected_earns_a_warning():
    first = np.append(np.random.default_rng(1).exponential(5, 200) + 48, 47)
    second = np.append(first[:-1] + np.cos(np.arange(200)), np.nan)
    with pytest.warns(DataWarning, match="all applicants"):
        fit_selected(np.column_stack([first, second]), cuts=48)
