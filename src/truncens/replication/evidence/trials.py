"""Seeding, blocks and performance measures that the simulations share."""

import math
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from truncens.errors import NoEstimateError
from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record

# The 95% point of chi-square with one degree of freedom, and its root.
Z_95 = 1.959963984540054
CHI_SQUARE_95 = Z_95**2


def generator(seed: int, cell: str, block: int = 0) -> np.random.Generator:
    """A stream that depends on the cell and block alone, never on cores or order."""
    key = (zlib.crc32(cell.encode()), block)
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=key))


def blocks(
    seed: int, cell: str, replicates: int, size: int
) -> Iterator[tuple[np.random.Generator, int]]:
    """Each block's stream and number of replicates. Reports progress every ten seconds."""
    reported = time.monotonic()
    for block, done in enumerate(range(0, replicates, size)):
        if time.monotonic() - reported > 10:
            print(f"{cell}: {done:,} of {replicates:,} replicates", file=sys.stderr)
            reported = time.monotonic()
        yield generator(seed, cell, block), min(size, replicates - done)


def mean_and_error(name: str, values: Array) -> Record:
    """An average over replicates, with its Monte Carlo standard error."""
    return {name: values.mean(), f"{name}_mcse": values.std(ddof=1) / math.sqrt(len(values))}


def assess(
    design: str,
    draw_and_fit: Callable[[np.random.Generator], Fit],
    truth: dict[str, float],
    seed: int,
    replicates: int,
) -> list[Record]:
    """Bias, spread and coverage of a public fit, among the samples that have an estimate."""
    outcomes: list[Any] = []
    for rng, size in blocks(seed, design, replicates, 100):
        for _ in range(size):
            try:
                outcomes.append(_outcome(draw_and_fit(rng), truth))
            except NoEstimateError:
                continue
    rows = []
    for name, columns in zip(truth, np.transpose(outcomes, (1, 2, 0)), strict=True):
        error, standard_error, wald, profile = columns
        spread = mean_and_error("variance", (error - error.mean()) ** 2)
        sd = math.sqrt(spread["variance"])
        row = {"design": design, "parameter": name, "truth": truth[name]}
        row |= mean_and_error("no_estimate", np.arange(replicates) >= len(outcomes))
        row |= mean_and_error("bias", error)
        row |= {"sd": sd, "sd_mcse": spread["variance_mcse"] / (2 * sd)}
        row |= mean_and_error("standard_error", standard_error) | mean_and_error("wald", wald)
        rows.append(row if np.isnan(profile[0]) else row | mean_and_error("profile", profile))
    return rows


def _outcome(fit: Fit, truth: dict[str, float]) -> list[list[float]]:
    errors, intervals, profile = fit.standard_errors, fit.confidence_intervals(), fit._profile
    return [
        [
            fit.estimates[name] - value,
            errors[name],
            intervals[name][0] <= value <= intervals[name][1],
            # A profile interval covers exactly when the true value is not rejected.
            profile.deviance(name, value) <= CHI_SQUARE_95 if profile else math.nan,
        ]
        for name, value in truth.items()
    ]
