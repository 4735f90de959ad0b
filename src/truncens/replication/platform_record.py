"""Records what the results were computed on, so that a later reader can explain a difference."""

import hashlib
import platform
from importlib import metadata

import numpy as np

from truncens.replication.files import Row

NUMERICAL_PACKAGES = ("numpy", "scipy", "mpmath", "sympy")


def run() -> Row:
    record = {
        "python": platform.python_version(),
        "system": platform.system(),
        "processor": platform.machine(),
        **{name: metadata.version(name) for name in NUMERICAL_PACKAGES},
        "random_stream": stream_fingerprint(),
    }
    return {"record": record}


def stream_fingerprint() -> str:
    """A checksum of numpy's first draws from each distribution that the simulations use.

    numpy does not promise that a seed gives the same draws in every release. The draws are cut to
    single precision, so that a processor's own rounding does not count as another stream.
    """
    rng = np.random.default_rng(np.random.SeedSequence(0, spawn_key=(1, 2)))
    draws = [
        rng.uniform(size=1000),
        rng.standard_normal(1000),
        rng.standard_exponential(1000),
        rng.multivariate_normal([0, 0], np.eye(2), 1000, method="cholesky").ravel(),
    ]
    return hashlib.sha256(np.concatenate(draws).astype("<f4").tobytes()).hexdigest()[:16]
