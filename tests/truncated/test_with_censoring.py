"""A sample that is truncated and censored at once."""

import pytest

from truncens import (
    NoEstimateError,
    fit_censored,
)


def test_an_exponential_sample_has_no_truncated_maximum():
    values = [0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 1.5, 4, 9, 9]
    with pytest.raises(NoEstimateError, match="exponential"):
        fit_censored(values, ["observed"] * 8 + ["right"] * 2, truncation=(0, None))
