"""The true single moments, against which rounding errors are measured.

Rank r of n is F⁻¹(U), where U is Beta(r, n + 1 − r). We integrate over the logit of U by the
trapezoid rule, whose error falls exponentially with the number of nodes. The library's rule has few
nodes, placed for each rank, and gives about twelve digits. This one has many, which all the ranks
and distributions share, and gives about fifteen. The recurrences magnify any error in the means
that they start from, so a fair test of them needs those further digits.
"""

from functools import cache

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.ranks import linear_exponential
from truncens.replication.papers.saran_pushkarna.inputs import Shape

HIGHEST_POWER = 4

# A step of 1/16 resolves the narrowest beta density of a sample of 300.
_LOGITS = np.arange(-640, 641) / 16
_BELOW = special.expit(_LOGITS)
_ABOVE = special.expit(-_LOGITS)
_NEGLIGIBLE = -100  # the logarithm of a relative weight that we raise, since underflow is slow


class TrueMoments:
    """The moments of one distribution, up to `HIGHEST_POWER`, in samples of up to 300."""

    def __init__(self, shape: Shape) -> None:
        quantiles = linear_exponential.quantile(_BELOW, _ABOVE, **shape)
        self._powers = np.vander(quantiles, HIGHEST_POWER + 1, increasing=True)
        self._by_size: dict[int, Array] = {}

    def moments(self, n: int, power: int) -> Array:
        """Return E X_r^power for each rank r of n."""
        if n not in self._by_size:
            self._by_size[n] = _weights(n) @ self._powers
        return self._by_size[n][:, power]


@cache
def _weights(n: int) -> Array:
    """Return a row for each rank r of n, in proportion to U^r (1 − U)^(n + 1 − r) at the nodes."""
    ranks = np.arange(1, n + 1)[:, None]
    log_density = ranks * np.log(_BELOW) + (n + 1 - ranks) * np.log(_ABOVE)
    log_density -= log_density.max(axis=1, keepdims=True)
    density = np.exp(np.maximum(log_density, _NEGLIGIBLE))
    return density / density.sum(axis=1, keepdims=True)
