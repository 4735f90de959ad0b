"""What counts as holding, by an exact route and in a simulation."""

import pytest

from truncens.replication.errors import DataError


@pytest.mark.parametrize(
    ("text", "verdict"),
    [("Integral(exp(-j/4), (j, 0, oo)) = 4", "holds"), ("x < x", "fails"), ("x <= x", "holds")],
)
def test_infinity_and_strict_inequalities_mean_what_they_say(check, text, verdict):
    assert check(text)["verdict"] == verdict


def test_a_claim_that_two_sides_differ_is_not_taken_for_an_inequality(check):
    with pytest.raises(DataError, match="no residual can test it"):
        check("x != x")


def test_a_bias_fails_in_simulation(check):
    verdicts = [check(text, against=["noise"])["verdict"] for text in ("y = x", "y = 103/100*x")]
    assert verdicts == ["holds", "fails"]
