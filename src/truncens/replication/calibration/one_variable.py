"""Fits a design's standard normal samples as one batch, and sees which limits miss the truth."""

import numpy as np
from scipy import special

from truncens.intervals import inversion
from truncens.intervals.adjusted import AdjustedTest, Adjustment
from truncens.intervals.profile import FittedSamples, LikelihoodRatioTest
from truncens.intervals.quantities import Location, LogSigma, Quantity
from truncens.likelihood.designs import Design, fit_where_possible
from truncens.likelihood.sample import Sample
from truncens.numerics.arrays import Array
from truncens.replication.evidence.trials import blocks

ONE_SIDED_Z = float(special.ndtri(0.95))
# The limit on a fraction misses exactly when the limit on the matching quantile does.
QUANTITIES: dict[str, Quantity] = {
    "mu": Location(),
    "sigma": LogSigma(),
    "5% quantile": Location(linear=-ONE_SIDED_Z),
    "95% quantile": Location(linear=ONE_SIDED_Z),
    "lognormal mean": Location(square=0.5),
}


def simulate(design: Design, stream: str, seed: int, replicates: int) -> FittedSamples:
    """Draws that many samples from the named random stream, and fits those that can be fitted."""
    drawn = [design.draw(rng, size) for rng, size in blocks(seed, stream, replicates, 100)]
    batch = Sample(
        low=np.concatenate([block.low for block in drawn]),
        high=np.concatenate([block.high for block in drawn]),
        weight=np.concatenate([block.weight for block in drawn]),
        window_low=design.lower,
        window_high=design.upper,
    )
    batch, best = fit_where_possible(batch)
    return FittedSamples(batch, best.mu, best.sigma)


@np.errstate(all="ignore")
def misses(
    fitted: FittedSamples, quantity: Quantity, z: float, adjustment: Adjustment | None = None
) -> dict[str, Array]:
    """For each method, which samples' limits at the critical value z miss the truth.

    Each result has two rows: whether the upper limit is below the truth, and whether the lower
    limit is above it.
    """
    to_truth = quantity.value(0, 1) - quantity.value(fitted.mu, fitted.sigma)
    test = LikelihoodRatioTest(fitted, quantity)
    wald_shift = z * test.standard_error
    missed = {
        "wald": np.array([to_truth > wald_shift, to_truth < -wald_shift]),
        "profile": _missed_by(test, to_truth, z),
    }
    if adjustment is not None:
        missed["adjusted"] = _missed_by(AdjustedTest(adjustment, quantity), to_truth, z)
    return missed


def _missed_by(test: LikelihoodRatioTest, to_truth: Array, z: float) -> Array:
    """The two rows of misses for one test, without the cost of finding its limits.

    A limit is the outermost value that the test accepts. So it misses if the truth is rejected, and
    nothing farther out on that side is accepted.
    """
    statistic = test.signed_roots(np.arange(len(to_truth)), to_truth).deciding
    missed = np.array([statistic > z, statistic < -z])
    rows, samples = np.nonzero(missed)
    side = np.where(rows == 0, 1, -1)
    farther = inversion.bracket(test, samples, side * z, least_distance=side * to_truth[samples])
    missed[rows, samples] = ~farther.any_accepted
    return missed
