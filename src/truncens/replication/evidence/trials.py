"""Seeding, blocks and performance measures that the simulations share.

A *cell* is one design of a simulation, and is known by its name. Its replicates are drawn in
blocks, to limit the memory that they need. Each block has a random stream of its own, so a result
does not depend on the number of cores, or on which other cells are run.
"""

import math
import sys
import time
import zlib
from collections.abc import Iterator

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record

Z_95 = 1.959963984540054  # a 95% interval reaches this many standard errors each way
SECONDS_BETWEEN_REPORTS = 10


def generator(seed: int, cell: str, block: int = 0) -> np.random.Generator:
    """Return the random stream of one block, which depends on these three arguments alone."""
    key = (zlib.crc32(cell.encode()), block)
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=key))


def blocks(
    seed: int, cell: str, replicates: int, size: int
) -> Iterator[tuple[np.random.Generator, int]]:
    """Yield each block's stream and its number of replicates, and report progress on stderr."""
    reported = time.monotonic()
    for block, done in enumerate(range(0, replicates, size)):
        if time.monotonic() - reported > SECONDS_BETWEEN_REPORTS:
            print(f"{cell}: {done:,} of {replicates:,} replicates", file=sys.stderr)
            reported = time.monotonic()
        yield generator(seed, cell, block), min(size, replicates - done)


def mean_and_error(name: str, values: Array) -> Record:
    """Return the mean over replicates under `name`, and its standard error under `name_mcse`."""
    standard_error = values.std(ddof=1) / math.sqrt(len(values))
    return {name: values.mean(), f"{name}_mcse": standard_error}
