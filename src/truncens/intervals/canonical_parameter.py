"""The local canonical parameter φ(θ), on which the adjustment r* rests.

Near the observed data, any regular model behaves like an exponential family, and φ is that family's
canonical parameter. It has two components. It depends on how else the data could have come out, and
so on how the censoring arose, which the likelihood alone does not say. Hence it has two forms.

- **If observed values set the limits,** as when a test stops at a failure, or if nothing is
  censored, the limits would move with the data. φ is then the pair of slopes of ℓ as all the data
  are shifted, and as they are stretched. This is Fraser, Reid and Wu's form.
- **If the limits were fixed in advance,** the data are partly discrete and have no such slopes. φ
  is then Σ uᵢ ℓᵢ(θ), where ℓᵢ is unit i's log-likelihood and uᵢ its score at the estimate. This is
  Severini's empirical form.
"""

from typing import NamedTuple

import numpy as np

from truncens.intervals.profile import FittedSamples
from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.sample import Sample, is_by_row
from truncens.likelihood.statistics import SufficientStatistics, sufficient_statistics
from truncens.numerics.arrays import Array, pieces


class Phi(NamedTuple):
    """φ, and its derivatives in γ and in log δ. Each has the shape (2 components, problems)."""

    value: Array
    by_gamma: Array
    by_log_delta: Array


class CanonicalParameter:
    """φ for each of the fitted samples. `moves_with_data` says which form each one takes."""

    def __init__(self, fitted: FittedSamples, moves_with_data: Array) -> None:
        self._moves_with_data = moves_with_data
        if moves_with_data.any():
            self._without_windows = _without_windows(fitted)
        if not moves_with_data.all():
            self._weighted_by_score = [
                sufficient_statistics(fitted.sample._replace(weight=fitted.sample.weight * score))
                for score in _scores_of_rows(fitted)
            ]

    def at(self, samples: Array, gamma: Array, delta: Array) -> Phi:
        """φ for each problem's sample, at that problem's point."""
        result = np.empty((len(Phi._fields), 2, len(samples)))
        moves = self._moves_with_data[samples]
        for chosen, form in ((moves, self._by_moving_data), (~moves, self._by_scores)):
            if chosen.any():
                result[..., chosen] = form(samples[chosen], gamma[chosen], delta[chosen])
        return Phi(*result)

    def _by_moving_data(self, samples: Array, gamma: Array, delta: Array) -> Phi:
        """Fraser, Reid and Wu's form, up to signs and constants, which cancel in r*.

        ℓ sees a value x only through δx − γ. So shifting the data acts like a change in γ, times δ,
        and stretching them acts like a change in log δ. Hence φ = (δ ∂ℓ/∂γ, δ ∂ℓ/∂δ).
        """
        at = evaluate(self._without_windows.select(samples), gamma, delta)
        return Phi(
            value=_pair(delta * at.score_gamma, at.score_delta),
            by_gamma=_pair(-delta * at.info_gamma_gamma, -at.info_gamma_delta),
            by_log_delta=_pair(
                delta * (at.score_gamma - at.info_gamma_delta),
                at.score_delta - at.info_delta_delta,
            ),
        )

    def _by_scores(self, samples: Array, gamma: Array, delta: Array) -> Phi:
        """Severini's form. Each component is the log-likelihood of a reweighted sample."""
        first, second = (
            evaluate(weighted.select(samples), gamma, delta) for weighted in self._weighted_by_score
        )
        return Phi(
            value=_pair(first.log_likelihood, second.log_likelihood),
            by_gamma=_pair(first.score_gamma, second.score_gamma),
            by_log_delta=_pair(first.score_delta, second.score_delta),
        )


def _pair(first: Array, second: Array) -> Array:
    return np.array([first, second])


def _without_windows(fitted: FittedSamples) -> SufficientStatistics:
    """The statistics of the rows alone. Limits of truncation do not move with the data."""
    if not fitted.sample.is_truncated:
        return fitted.statistics
    return sufficient_statistics(fitted.sample._replace(window_low=-np.inf, window_high=np.inf))


def _scores_of_rows(fitted: FittedSamples) -> Array:
    """The scores in γ and δ of one unit of each row, at the estimate: (2, samples, rows).

    To get them, we make a batch in which every row is a sample of its own.
    """
    samples, rows = fitted.sample.low.shape
    one_unit_each = fitted.sample._replace(weight=np.ones((samples, rows)))
    batch = Sample(*(np.reshape(x, (-1, 1)) if is_by_row(x) else x for x in one_unit_each))
    gamma = np.repeat(fitted.mu / fitted.sigma, rows)
    delta = np.repeat(1 / fitted.sigma, rows)
    scores = np.empty((2, samples * rows))
    for part in pieces(samples * rows):
        at = evaluate(sufficient_statistics(batch.select(part)), gamma[part], delta[part])
        scores[:, part] = at.score_gamma, at.score_delta
    return scores.reshape(2, samples, rows)
