"""Rounded values that lie on a cut."""

import pytest


def test_values_that_pile_on_a_cut_move_it_by_half_a_step(fit):
    scores = "x1,x2 / 11,2 / 11,3 / 11,4 / 12,3 / 12,4 / 12,2 / 13,3 / 13,5 / 14,4 / 15,5"
    (moved,) = fit.offered(fit(scores, "--cuts 11", "selected"))
    assert moved.estimates[-1] == pytest.approx(0.730, abs=5e-4) and not moved.warnings
    values = "value,count / 1.0,3 / 1.2,9 / 1.4,12 / 1.6,8 / 1.8,2"
    (command,) = fit(values, "--lower 1 --upper=1.8", "truncated").commands[:1]
    assert command.endswith("--json --lower 0.9 --upper 1.9")
