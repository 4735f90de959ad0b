"""Advice accounts for the whole file. TRUNCENS_FILES=2000 runs the generated test in full."""

import os
from collections import Counter
from itertools import islice

import pytest
from cli.small_files import HALVED, is_right
from layouts import generated


def reaches(fit, outcome, right):
    """Returns whether the fit is right, or either of the first two offered commands is."""
    if is_right(outcome, right):
        return True
    return any(is_right(offered, right) for offered in islice(fit.offered(outcome), 2))


@pytest.mark.slow
def test_generated_files_get_the_right_fit_or_a_right_command(fit):
    files = int(os.environ.get("TRUNCENS_FILES", 150))
    missed = []
    ways = Counter()
    for seed in range(files):
        file = generated(seed)
        outcome = fit(file.contents, "--log")
        is_silent = outcome.status == 0 and not outcome.warnings
        assert is_right(outcome, file.right) or not is_silent, (seed, file.columns)
        if not reaches(fit, outcome, file.right):
            missed.append((seed, file.layout, list(file.columns)))
        ways["right" if is_right(outcome, file.right) else "advised", is_silent] += 1
    print(ways, len(missed), *missed, sep="\n")
    assert len(missed) <= 0.05 * files


@pytest.mark.parametrize(
    ("text", "right"),
    [
        (HALVED, (0.01073, 0.57359)),
        (
            "value,under_LOQ / 2,1 / 2,1 / 1,1 / 0.5,0 / 0.7,0 / 0.9,0 / 1.4,0 / 2.8,0",
            (-0.08107, 0.57731),
        ),
        (
            "Start,End,Frequency / *,100,3 / 100,200,5 / 200,300,6 / 300,400,4 / 400,*,16",
            (5.92793, 0.94953),
        ),
        (
            "Number in State,Last Inspected,State F or S,State End Time / 2,0,F,100 / 3,100,F,200"
            " / 4,200,F,300 / 10,400,S,400",
            (6.03041, 1.19103),
        ),
        ("lower,upper / NA,1 / NA,1 / 1.2,1.2 / 1.9,1.9 / 3,3 / NA,NA", (0.20502, 0.64755)),
        *(
            (f"value / <1 / {cell} / 2 / 4 / 7", (0.83535, 0.83290))
            for cell in ("[1-3]", "1 to 3", "1–3")
        ),
    ],
)
def test_the_fit_or_the_first_command_is_right(fit, text, right):
    outcome = fit(text, "--log")
    assert is_right(outcome, right) or is_right(next(fit.offered(outcome)), right)


def test_no_command_lets_half_the_limit_pass_for_the_limit(fit):
    for outcome in fit.offered(fit(HALVED, "--log --strict")):
        assert is_right(outcome, (0.01073, 0.57359))


def test_no_command_puts_a_non_detect_above_its_detection_limit(fit):
    # The heading k says nothing, but the rows with 0 lie above the limit, so 1 must be the flag.
    text = "value,k,LOD" + " / 1,1,1" * 3 + " / 1.3,0,1 / 1.8,0,1 / 2.6,0,1 / 1.1,0,1"
    commands = fit(text, "--log").commands
    assert "0=observed,1=left" in commands[0]
    assert [command for command in commands if "0=left" in command or "1=right" in command] == []
