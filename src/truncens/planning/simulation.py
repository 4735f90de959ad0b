"""The spread of the estimates in simulated studies."""

import sys
import time
from typing import TypedDict

import numpy as np

from truncens import checks
from truncens.likelihood.designs import Design, fit_where_possible
from truncens.numerics.arrays import Array

VALUES_AT_ONCE = 200_000
MOST_REPLICATES = 10_000_000

# "mu", "sigma", or the proportion that names a quantile, as a number or as it was typed.
QuantityName = str | float


class Simulation(TypedDict):
    replicates: int
    no_estimate: float  # the proportion of the studies that had none
    standard_errors: dict[QuantityName, float]  # the sd of the others' estimates
    monte_carlo_errors: dict[QuantityName, float]  # the standard error of each such sd


def simulate(
    design: Design, gradients: dict[QuantityName, Array], replicates: int, seed: int
) -> Simulation:
    """Simulates the design. Each quantity is its gradient times the standardised (μ, σ)."""
    replicates = checks.whole("the number of simulated studies", replicates, 2, MOST_REPLICATES)
    checks.whole("the n of a simulated study", design.n, 2, checks.MAX_ROWS)
    rng = np.random.default_rng(checks.whole("seed", seed, 0, 2**53))
    estimates = _estimates(design, replicates, rng)
    fitted = estimates.shape[1]
    result = Simulation(
        replicates=replicates,
        no_estimate=1 - fitted / replicates,
        standard_errors={},
        monte_carlo_errors={},
    )
    if fitted < 2:
        return result
    for name, gradient in gradients.items():
        values = gradient @ estimates
        squares = (values - values.mean()) ** 2
        sd = float(np.sqrt(squares.sum() / (fitted - 1)))
        error_of_variance = squares.std() / np.sqrt(fitted)
        result["standard_errors"][name] = sd
        result["monte_carlo_errors"][name] = float(error_of_variance / (2 * sd)) if sd else 0.0
    return result


def _estimates(design: Design, replicates: int, rng: np.random.Generator) -> Array:
    """A row of μ and a row of σ, for the simulated studies that have an estimate."""
    studies_at_once = max(1, VALUES_AT_ONCE // design.n)
    started = time.monotonic()
    batches = []
    for done in range(0, replicates, studies_at_once):
        _, best = fit_where_possible(design.draw(rng, min(studies_at_once, replicates - done)))
        batches.append([best.mu, best.sigma])
        if time.monotonic() > started + 1 and sys.stderr.isatty():
            progress = f"simulated {done:,} of {replicates:,} studies"
            is_last = done + studies_at_once >= replicates
            print(" " * len(progress) if is_last else progress, end="\r", file=sys.stderr)
    return np.concatenate(batches, axis=1)
