"""A normal sample that is both truncated and censored, with a window for each row.

The likelihood is the censored one, divided by the chance of each window. It need not be concave,
and it may rise for ever towards an exponential law. So Newton's method starts from the best point
of a wide scan as well as from the moments, and its peak must beat that limit.
"""

import numpy as np

from truncens.censored.likelihood import Maximum, Sample, likelihood_score_information, start
from truncens.censored.statistics import reduce
from truncens.errors import NoEstimateError
from truncens.intervals.likelihood import Rows, log_likelihood, pooled, thinned
from truncens.intervals.limiting_laws import EVERY_RAY, supremum
from truncens.intervals.profile import Profile
from truncens.numerics.arrays import Array

TOO_FAR = 1e3  # in sds of the data: a sigma at which the search gives up
_SCAN = np.meshgrid(np.sinh(np.linspace(-3, 3, 13)), 2.0 ** np.arange(-3, 6))


@np.errstate(all="ignore")
def maximum(
    low: Array, high: Array, weight: Array, first: Array, last: Array
) -> tuple[Maximum, Profile]:
    """Each row lies from `low` to `high`, within its window from `first` to `last`."""
    informative = ((low > first) | (high < last)) & np.isfinite([low, high]).any(axis=0)
    low, high, weight, first, last = (
        column[informative] for column in (low, high, weight, first, last)
    )
    if not len(low) or low.max() <= high.min() or (high == last).all() or (low == first).all():
        raise NoEstimateError(
            "no finite estimate exists: a single value, or one end of the windows, is consistent "
            "with every row, so the likelihood does not fall as sigma shrinks to zero"
        )
    origin, seen = reduce(low, high, weight)
    units = Rows.of(low - origin, high - origin, weight, first - origin, last - origin)
    rows = pooled(units)
    cut = np.isfinite([rows.start, rows.stop]).any(axis=0)
    _, windows = reduce(rows.start[cut], rows.stop[cut], rows.weight[cut], origin=0.0)
    centre, scale = start(seen)

    found = [_climb(seen, windows, centre, scale, centre, scale)]
    sigmas = scale * _SCAN[1].ravel()
    mus = centre + _SCAN[0].ravel() * np.maximum(scale, sigmas * sigmas / scale / 4)
    top = log_likelihood(thinned(rows), mus, sigmas).argmax()
    if found[0] is None or log_likelihood(rows, mus[top], sigmas[top]) > found[0].log_likelihood:
        found.append(_climb(seen, windows, mus[top], sigmas[top], centre, scale))
    best = max(filter(None, found), key=lambda top: top.log_likelihood, default=None)
    (limit,) = supremum(Rows.stacked([rows]), np.array([scale]), EVERY_RAY)
    if best is None or not best.log_likelihood > limit:
        raise NoEstimateError(
            "no finite estimate was found: the likelihood keeps rising, or stays level, as sigma "
            "grows and the law within the limits of truncation nears an exponential or uniform one"
        )
    return best, Profile(tuple(units), origin, float(best.mu), float(best.sigma))


def _climb(
    seen: Sample, windows: Sample, mu: float, sigma: float, centre: float, scale: float
) -> Maximum | None:
    """Newton's method, made to go uphill where the surface is not concave. None if it runs off."""

    def terms(mu: float, sigma: float) -> Array:
        return likelihood_score_information(seen, mu, sigma) - likelihood_score_information(
            windows, mu, sigma
        )

    here = terms(mu, sigma)
    for _ in range(200):
        within = 1 / TOO_FAR**2 < sigma / scale < TOO_FAR and abs(mu - centre) < TOO_FAR * max(
            sigma, scale
        )
        if not (within and np.isfinite(here).all()):
            return None
        value, information = here[0], here[[[3, 4], [4, 5]]]
        curvatures, axes = np.linalg.eigh(information)
        step = axes @ (here[1:3] @ axes / np.maximum(np.abs(curvatures), 1e-300))
        # The gain that is left, so that rounding in a flat direction cannot keep it going.
        if curvatures[0] > 1e-13 * curvatures[1] and step @ here[1:3] < 1e-15 * curvatures[
            0
        ] + 1e-18 * abs(value):
            covariance = sigma**2 * np.linalg.inv(information) * [[1, -1], [-1, 1]]
            return Maximum(mu + sigma * step[0], sigma / (1 + step[1]), covariance, value)
        step /= max(1, -2 * step[1], step[1], abs(step[0]) / 10)
        for _ in range(40):
            wider = sigma / (1 + step[1])
            there = terms(mu + wider * step[0], wider)
            if there[0] >= value - 1e-12 * (abs(value) + 1):
                break
            step /= 2
        else:
            return None
        mu, sigma, here = mu + wider * step[0], wider, there
    return None
