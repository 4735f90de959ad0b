"""The values of the symbols over many samples, for the equations about distributions and moments.

An array has the samples along its leading axes, and the k ranks along its last. A case's random
stream is named after its class, so to rename a class is to change its samples.

A simulated case leaves the averaging in `E`, `PT` and `power` to the check, which needs each
sample's value for a standard error. A case that is exact takes the mean itself.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize, special, stats

from truncens.concomitant.gupta import gupta_weights
from truncens.numerics.arrays import Array, Numeric
from truncens.replication.evidence.smallest_draws import draw_smallest
from truncens.replication.evidence.trials import generator
from truncens.replication.papers.harrell_sen.cases.law import Law
from truncens.replication.papers.harrell_sen.estimators import PairMoments, estimates_given_y

REPLICATES = 50_000
# Some identities hold whatever the distribution of the lifetimes. They are exact even for the
# distribution that gives equal probability to each of a few samples.
FEW_SAMPLES = 200
LEVEL = 0.05  # of the test of independence


class StandardPairs(NamedTuple):
    """The observed lifetimes and their concomitants, both in standard units."""

    y: Array
    x: Array


class Samples(Law):
    """Samples that are drawn as the experiment would draw them, by sorting all n pairs.

    An equation's example may give its own `pairs` instead, as a list of y and a list of x.
    """

    def __init__(
        self, seed: int, size: int = REPLICATES, pairs: ArrayLike | None = None, **law: Any
    ) -> None:
        super().__init__(**law)
        k = self.k
        if pairs is None:
            rng = generator(seed, f"harrell_sen equations {type(self).__name__} {self.n} {k}")
            standard = self.draw(rng, size)
        else:
            standard = StandardPairs(*np.array(pairs, float))
        self.Z = standard.y  # the lifetimes in standard units
        self.Y = self.muY + self.sY * standard.y  # the lifetimes
        self.X = self.muX + self.sX * standard.x  # the concomitants

        # The statistics (5.1), and Gupta's estimates of μY and σY.
        self.Xbar = self.X.mean(axis=-1)
        self.Ybar = self.Y.mean(axis=-1)
        self.SX = self.X.std(axis=-1)
        self.SY = self.Y.std(axis=-1)
        self.SXY = (self.X * self.Y).mean(axis=-1) - self.Xbar * self.Ybar
        self.muYs, self.sYs = np.moveaxis(self.Y @ gupta_weights(self.n, k).T, -1, 0)

        # The test of independence.
        self.Us = k * self.Z.var(axis=-1)  # U*, (6.4)
        self.RSS = k * (self.SX**2 - (self.SXY / self.SY) ** 2)  # the residual sum of squares
        self.Ts = (k - 2) * (k * self.SX**2 / self.RSS - 1)  # T*, the regression's F ratio
        self.Fa = stats.f.isf(LEVEL, 1, k - 2)  # its critical value
        self.power = self.Ts > self.Fa  # whose mean over the samples is the power

    def draw(self, rng: np.random.Generator, size: int) -> StandardPairs:
        """Return the k pairs with the smallest y, in each of `size` samples of n."""
        x, error = rng.standard_normal((2, size, self.n))
        y = self.rho * x + math.sqrt(1 - self.rho**2) * error
        observed = np.argsort(y, axis=1)[:, : self.k]
        return StandardPairs(
            y=np.take_along_axis(y, observed, axis=1), x=np.take_along_axis(x, observed, axis=1)
        )

    def E(self, values: Array) -> Numeric:
        """Return the values as they are. The check takes their mean, and its standard error."""
        return values

    @property
    def EX(self) -> Array:
        """The mean of the concomitant of each rank."""
        return self.X.mean(axis=0)

    def PT(self, t: float) -> Array:
        """Return whether T* is at most t. The mean of this is the probability."""
        return self.Ts <= t

    def H(self, noncentrality: Numeric, t: float, a: int, b: int) -> Numeric:
        """Return the noncentral F distribution function, with a and b degrees of freedom."""
        return special.ncfdtr(a, b, noncentrality, t)

    def Hs(self, t: float, a: int, b: int) -> Array:
        """Return the integrand of (6.5) at each sample's U*. The mean of this is the integral."""
        return self.H(self.zeta * self.Us, t, a, b)

    def chi2(self, df: int, noncentrality: Numeric) -> Callable[[Array], Array]:
        """Return the distribution function of a noncentral chi-square variable."""
        return lambda x: special.chndtr(np.maximum(x, 0), df, noncentrality)


class BySpacings(Samples):
    """A second simulation, which draws only the k smallest lifetimes and then each concomitant."""

    def draw(self, rng: np.random.Generator, size: int) -> StandardPairs:
        y = draw_smallest(rng, size, self.n, self.k).T
        x = self.rho * y + math.sqrt(1 - self.rho**2) * rng.standard_normal(y.shape)
        return StandardPairs(y, x)


class ExactInX(Samples):
    """A few samples of lifetimes, with exact expectations over the concomitants of each.

    Given Y, the quantities in (5.10) to (5.12) are at most quadratic in X. So any set of points
    that has the right mean and covariance matrix integrates them exactly. We take the 2k points
    that lie √k standard deviations along each axis, both ways. They are the arrays' second axis.
    """

    def __init__(self, **case: Any) -> None:
        super().__init__(size=FEW_SAMPLES, **case)
        moments = PairMoments(self.Xbar, self.Ybar, self.SX**2, self.SY**2, self.SXY)
        estimates = estimates_given_y(moments, self.muYs, self.sYs)
        self.muXs = estimates.mu_x
        self.sXs = estimates.sigma_x

        # Moments given the lifetimes.
        self.EmuXY = self.muXs.mean(axis=1, keepdims=True)  # the mean of the estimate of μX
        self.EkSXY = np.mean(self.k * self.SXY, axis=1, keepdims=True)  # the mean of k SXY
        self.VkSXY = np.var(self.k * self.SXY, axis=1, keepdims=True)  # its variance

    def draw(self, rng: np.random.Generator, size: int) -> StandardPairs:
        y = super().draw(rng, size).y[:, None]
        directions = np.vstack([self.Ik, -self.Ik])
        x = self.rho * y + math.sqrt(self.k * (1 - self.rho**2)) * directions
        return StandardPairs(y, x)

    def E(self, values: Array) -> float:
        return values.mean()

    def Var(self, values: Array) -> float:
        return values.var()


class Noncentral(Samples):
    """A few values of U*, with scipy's moments of T* given each, for (6.13) to (6.15)."""

    def __init__(self, **case: Any) -> None:
        super().__init__(size=FEW_SAMPLES, **case)
        df = self.k - 2
        self.EU = self.Us.mean()  # the mean of U*
        self.EU2 = np.mean(self.Us**2)  # its mean square
        self.VU = self.Us.var()  # its variance

        means, variances = stats.ncf.stats(1, df, self.zeta * self.Us, moments="mv")
        self.ET = means.mean()  # the mean of T*
        self.ET2 = np.mean(variances + means * means)  # its mean square

        # The a and b for which a·F(b, k − 2) has those two moments.
        self.a = self.ET / stats.f.mean(1, df)

        def excess_mean_square(b: float) -> float:
            return self.a**2 * stats.f.var(b, df) + self.ET**2 - self.ET2

        self.b = optimize.brentq(excess_mean_square, 0.1, 100)
