"""Seeding, blocks and performance measures that the simulations share."""

import math
import sys
import time
import zlib
from collections.abc import Iterator

import numpy as np

from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record

Z_95 = 1.959963984540054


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
