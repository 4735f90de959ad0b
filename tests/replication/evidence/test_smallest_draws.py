import numpy as np
import pytest
from scipy import special, stats

from truncens.replication.evidence.smallest_draws import draw_smallest, inverse_cumulative_hazard


def test_interpolated_quantiles_against_scipy():
    z = np.linspace(-9, 12, 100_001)
    assert inverse_cumulative_hazard(-special.log_ndtr(-z)) == pytest.approx(z, rel=0, abs=3e-8)


def test_direct_draws_against_sorting():
    rng = np.random.default_rng(0)
    direct = draw_smallest(rng, 5000, 30, 6)
    by_sorting = np.sort(rng.standard_normal((30, 5000)), axis=0)[:6]
    for statistic in (np.min, np.max, np.std):
        assert (
            stats.ks_2samp(statistic(direct, axis=0), statistic(by_sorting, axis=0)).pvalue > 1e-3
        )
