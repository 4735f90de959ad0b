"""A short cut to the maximum of one ordinary sample.

For one sample, the general search spends nearly all its time on the overhead of tiny arrays. Plain
Newton steps on ordinary numbers are several times as quick. They have no safeguards: as soon as a
step would need one, we give up, and the general search takes over. A test holds the two together.
"""

import math
from typing import NamedTuple

from truncens.likelihood import starting_values
from truncens.likelihood.derivatives import Derivatives, add_up, of_tails
from truncens.likelihood.statistics import ExactValues, SufficientStatistics
from truncens.numerics.arrays import PIECE, Array, select

MOST_STEPS = 20
LAST_STEP = 1e-7  # Newton's method leaves an error of about the square of this


class SingleFit(NamedTuple):
    mu: float
    sigma: float
    covariance: Array
    log_likelihood: float


def by_plain_newton(statistics: SufficientStatistics, is_truncated: bool) -> SingleFit | None:
    """The peak nearest to the starting values, or None if the short cut does not serve."""
    if statistics.samples > 1 or statistics.has_intervals or statistics.tails.limit.size > PIECE:
        return None
    exact = ExactValues(*(total.item() for total in statistics.exact))
    tails = select(statistics.tails, 0)
    without_sample_axis = SufficientStatistics(exact, tails, statistics.intervals)

    start = starting_values.naive_moments(without_sample_axis)
    if not is_truncated:
        start = starting_values.allowing_for_censoring(without_sample_axis, start)
    if not start.sigma > 0:
        return None
    gamma = float(start.mu / start.sigma)
    delta = float(1 / start.sigma)

    previous = -math.inf
    for _ in range(MOST_STEPS):
        here = add_up(exact, [of_tails(tails, gamma, delta)], gamma, delta)
        here = Derivatives._make(map(float, here))
        is_concave = here.determinant > 0 and here.info_gamma_gamma > 0
        has_risen = here.log_likelihood > previous - 1e-12 * abs(here.log_likelihood)
        if not (is_concave and has_risen):
            return None
        d_gamma, d_delta = _newton_step(here)
        if d_delta <= -1:  # δ would not stay positive
            return None
        gamma += d_gamma
        delta *= 1 + d_delta
        if abs(d_gamma) + abs(d_delta) < LAST_STEP:
            mu = gamma / delta
            sigma = 1 / delta
            return SingleFit(mu, sigma, here.covariance(mu, sigma), here.log_likelihood)
        previous = here.log_likelihood
    return None


def _newton_step(at: Derivatives) -> tuple[float, float]:
    """The change in γ and the relative change in δ: the inverse information times the score."""
    determinant = at.determinant
    d_gamma = at.info_delta_delta * at.score_gamma - at.info_gamma_delta * at.score_delta
    d_delta = at.info_gamma_gamma * at.score_delta - at.info_gamma_delta * at.score_gamma
    return d_gamma / determinant, d_delta / determinant
