"""The spread of the estimates in simulated studies."""

import sys
import time
from typing import Any

import numpy as np

from truncens import checks
from truncens.likelihood.designs import Design, estimates
from truncens.numerics.arrays import Array

AT_ONCE = 200_000  # values
MOST_REPLICATES = 10_000_000


def spread(design: Design, slopes: dict[Any, Array], replicates: int, seed: int) -> dict[str, Any]:
    """For each quantity, given by its `slopes` in μ and σ: its sd, and that sd's own error."""
    replicates = checks.whole("the number of simulated studies", replicates, 2, MOST_REPLICATES)
    checks.whole("the n of a simulated study", design.n, 2, checks.MAX_ROWS)
    rng = np.random.default_rng(checks.whole("seed", seed, 0, 2**53))
    found, step, started = [], max(1, AT_ONCE // design.n), time.monotonic()
    for done in range(0, replicates, step):
        found.append(estimates(design.draw(rng, min(step, replicates - done)))[1][:2])
        if time.monotonic() > started + 1 and sys.stderr.isatty():
            said = f"simulated {done:,} of {replicates:,} studies"
            print(said if done + step < replicates else " " * len(said), end="\r", file=sys.stderr)
    both, errors, own_errors = np.hstack(found), {}, {}
    for name, slope in slopes.items() if both.shape[1] > 1 else ():
        squares = (slope @ both - (slope @ both).mean()) ** 2
        errors[name] = float(np.sqrt(squares.sum() / (len(squares) - 1)))
        own_errors[name] = float(squares.std() / np.sqrt(len(squares)) / (2 * errors[name]))
    return {
        "replicates": replicates,
        "no_estimate": 1 - both.shape[1] / replicates,
        "standard_errors": errors,
        "monte_carlo_errors": own_errors,
    }
