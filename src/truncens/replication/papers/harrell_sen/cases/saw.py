"""The large-sample efficiencies of Saw's estimates of μY and σY², which section 5 quotes.

The estimates use three statistics: the last observed lifetime z, and the first two moments m1 and
m2 of the observed lifetimes about it. Their joint large-sample covariance follows from their
influence functions. We work in standard units, with a proportion p of the lifetimes observed.
"""

from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.calculus import nodes
from truncens.replication.evidence.censored_information import single_stage_information

FAR_BELOW = -12.0  # stands for −∞ in an integral of the normal density


class Limits(NamedTuple):
    """The limits of the three statistics. The variances and their bounds are multiplied by n."""

    z: float
    m1: float
    m2: float
    covariance: Array  # of (z, m1, m2)
    bound_for_mean: float  # the Cramér–Rao bound for μY
    bound_for_sd: float  # the Cramér–Rao bound for σY


class Saw:
    """The case whose symbols are the two efficiencies."""

    def emu(self, p: float) -> float:
        """Return the efficiency of the consistent estimate of μY that is linear in z and m1."""
        limits = _limits(p)
        weights = np.array([1, -limits.z / limits.m1, 0])
        return limits.bound_for_mean / (weights @ limits.covariance @ weights)

    def esigma(self, p: float) -> float:
        """Return the efficiency of the best estimate of σY² that is linear in m1² and m2.

        Each of those two, over its limit, is a consistent estimate. The precision of their best
        weighted mean is the sum of the entries of their inverse covariance matrix.
        """
        limits = _limits(p)
        gradients = np.array([[0, 2 / limits.m1, 0], [0, 0, 1 / limits.m2]])
        precision = np.linalg.inv(gradients @ limits.covariance @ gradients.T).sum()
        bound_for_variance = 4 * limits.bound_for_sd  # by the delta method
        return bound_for_variance * precision


def _limits(p: float) -> Limits:
    """Return the large-sample behaviour of the three statistics."""
    z = special.ndtri(p)
    # The distribution of a lifetime less z. One last point, at 0, stands for all censored units.
    lifetimes, weights = nodes(FAR_BELOW, z)
    gap = np.append(lifetimes - z, 0)
    mass = np.append(weights * density(lifetimes), 1 - p)
    m1 = mass @ gap / p
    m2 = mass @ gap**2 / p

    # The influence of one lifetime on each statistic. The moments are about an estimated quantile,
    # so they inherit its influence, through dm1/dz = −1 and dm2/dz = −2·m1.
    on_z = np.where(gap < 0, p - 1, p) / density(z)
    on_m1 = gap / p - m1 - on_z
    on_m2 = gap**2 / p - m2 - 2 * m1 * on_z
    influence = np.array([on_z, on_m1, on_m2])
    covariance = (influence * mass) @ influence.T

    bound_for_mean, bound_for_sd = np.linalg.inv(single_stage_information(z)).diagonal()
    return Limits(z, m1, m2, covariance, bound_for_mean, bound_for_sd)
