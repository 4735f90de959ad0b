"""Fits a design's standard normal samples as one batch, and tests the truth in each."""

import numpy as np
from scipy import special

from truncens.intervals import inversion
from truncens.intervals.adjusted import AdjustedTest, Adjustment
from truncens.intervals.profile import Fitted, RatioTest
from truncens.intervals.targets import Location, LogSigma, Target
from truncens.likelihood.designs import Design, estimates
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array
from truncens.replication.evidence.trials import blocks

Z = float(special.ndtri(0.95))
# The limit on a fraction misses exactly when the limit on the matching quantile does.
TARGETS: dict[str, Target] = {
    "mu": Location(),
    "sigma": LogSigma(),
    "5% quantile": Location(linear=-Z),
    "95% quantile": Location(linear=Z),
    "lognormal mean": Location(square=0.5),
}


def simulate(design: Design, stream: str, seed: int, replicates: int) -> Fitted:
    """The samples that have an estimate."""
    drawn = [design.draw(rng, size) for rng, size in blocks(seed, stream, replicates, 100)]
    low, high, weight = (
        np.concatenate(part) for part in zip(*(sample[:3] for sample in drawn), strict=True)
    )
    sample, best = estimates(Sample(low, high, weight, design.lower, design.upper))
    return Fitted(sample, best.mu, best.sigma)


@np.errstate(all="ignore")
def misses(
    fitted: Fitted, target: Target, z: float, adjustment: Adjustment | None = None
) -> dict[str, Array]:
    """By method: whether each upper limit at z is below the truth, and each lower one above it."""
    shift = target.value(0, 1) - target.value(fitted.mu, fitted.sigma)
    test = RatioTest(fitted, target)
    missed = {
        "wald": np.array([shift > z * test.error, shift < -z * test.error]),
        "profile": inversion.misses(test, shift, z),
    }
    if adjustment is not None:
        missed["adjusted"] = inversion.misses(AdjustedTest(adjustment, target), shift, z)
    return missed
