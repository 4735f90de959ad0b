"""The command and Python give the same answers, cautions and warnings for the same data."""

import re
import warnings

import numpy as np
import pytest
from pytest import approx

from truncens import DataWarning, fit_censored, fit_selected, fit_truncated

# What each warning about the values says, in the command's words and in Python's.
KINDS = [r"[\d,]+ values lie exactly on", "far from the rest", r"[\d,]+ are exactly 0"]


def kinds_of(messages):
    found = [re.search("|".join(KINDS), message) for message in messages]
    assert all(found), messages
    return sorted(match[0] for match in found)


def one_variable(seed):
    """A model, its lower limit if any, and values, which may be rounded, censored or miscoded."""
    rng = np.random.default_rng(seed)
    model = rng.choice(["censored", "truncated"])
    x = rng.normal(10, 2, 60).round(rng.choice([0, 1, 3]))
    lower = 8.0 if model == "truncated" else None
    values = x[x >= (lower or 0)].tolist()
    match rng.integers(5):
        case 0:
            values = [">12" if value > 12 else value for value in values]
        case 1 if not lower:
            values[3] = -999.0
        case 2 if not lower:
            values = [0.0 if value < 9 else value for value in values]
    return model, lower, values


def in_python(model, lower, values):
    if model == "truncated" and str not in map(type, values):
        return fit_truncated(values, lower)
    return fit_censored(values, truncation=(lower, None) if lower else None)


def test_one_variable(fit):
    seen = set()
    for seed in range(40):
        model, lower, values = one_variable(seed)
        options = "--interval adjusted --side upper" + (f" --lower {lower}" if lower else "")
        command = fit(" / ".join(map(str, ["value", *values])), options, model)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", DataWarning)
            python = in_python(model, lower, values)
        assert command.estimates == tuple(python.estimates.values())
        for row in python.table(method="adjusted", side="upper"):
            assert command.result["confidence_intervals"][row["quantity"]][1] == row["upper"]
            assert " ".join(command.result["cautions"]) == row["cautions"]
        warned = kinds_of([str(warning.message) for warning in caught])
        assert kinds_of(command.warnings) == warned, seed
        seen |= {words.split()[-1] for words in warned}
    assert seen == {"on", "rest", "0"}


@pytest.mark.parametrize("decimals", [0, 3])
@pytest.mark.parametrize(
    ("option", "rule"), [("--cuts 9 8", {"cuts": [9, 8]}), ("--sum-cut 18", {"sum_cut": 18})]
)
def test_selected_scores(fit, option, rule, decimals):
    x1, x2 = (
        np.random.default_rng(2)
        .multivariate_normal([10, 10], [[4, 2], [2, 4]], 200)
        .T.round(decimals)
    )
    passes = (x1 >= 9) & (x2 >= 8) if "cuts" in rule else x1 + x2 >= 18
    scores = np.column_stack([x1, x2])[passes]
    command = fit(" / ".join(["x1,x2", *(f"{a},{b}" for a, b in scores)]), option, "selected")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", DataWarning)
        python = fit_selected(scores, **rule)
    assert command.estimates == approx(tuple(python.estimates.values()))
    assert command.result["cautions"] == python.cautions
    piled = [int(str(warning.message).split()[0]) for warning in caught]
    assert sum(piled) == sum(int(warning.split()[0]) for warning in command.warnings)
    assert bool(piled) == (decimals == 0)


def test_rounded_heights_piled_on_the_cut():
    heights, counts = np.arange(65, 74), [57, 53, 42, 28, 16, 8, 3, 1, 1]
    with pytest.warns(DataWarning, match=r"57 values lie exactly on .* give 64\.5 as the cut"):
        fit_truncated(heights, lower=65, counts=counts)
    classes = fit_censored(
        lower=heights - 0.5, upper=heights + 0.5, counts=counts, truncation=(64.5, None)
    )
    assert list(classes.estimates.values()) == approx([64.945, 2.531], abs=5e-4)
