"""Models for the scores (4.3), and for the estimates that solve them, (5.2) to (5.9) and (6.1).

Apart from a constant, the logarithm of the likelihood (4.2) is

    L = Σ log φ_θ(Xᵢ, Yᵢ) + (n − k) log[1 − Φ(Z_k)],

where φ_θ is the bivariate normal density and the sum is over the k observed pairs.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from sympy import Expr, S, log, sqrt

from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.models import ByLikelihoodEquations
from truncens.replication.evidence.proofs.normal_form import normal_form
from truncens.replication.evidence.proofs.normal_law import area_above
from truncens.replication.papers.harrell_sen.models.symbols import (
    PAIR_LOG_DENSITY,
    PARAMETERS,
    k,
    last,
    muX,
    muY,
    n,
    rho,
    row,
    standard_x,
    standard_y,
    sX,
    sY,
    y,
)
from truncens.replication.papers.harrell_sen.models.vectors import Vectors


class UnitDerivatives(NamedTuple):
    """A derivative of one unit's term in the log-likelihood, for each kind of unit."""

    observed: Expr  # a function of the pair (x, y)
    censored: Expr  # a function of the last standard lifetime


@cache
def unit_derivatives(*names: str) -> UnitDerivatives:
    """Return the derivatives of the two kinds of term, in each of the named parameters in turn."""
    parameters = [PARAMETERS[name] for name in names]
    observed = differentiate(PAIR_LOG_DENSITY, *parameters)
    # The lifetime is held fixed while we differentiate, and only then put into standard units.
    censored = differentiate(log(area_above((y - muY) / sY)), *parameters)
    return UnitDerivatives(observed, censored.xreplace({y: muY + sY * last}))


class Scores(Vectors):
    """The derivatives of the log-likelihood."""

    method = "differentiating the likelihood"
    differentiable = ("L",)

    def Derivative(self, _: str, *names: str) -> Expr:
        """Return the derivative of L in the named parameters."""
        unit = unit_derivatives(*names)
        return self.total(self.at_each_pair(unit.observed)) + (n - k) * unit.censored


class SampleMoments(Scores):
    """The statistics (5.1) of the observed pairs, and those of section 6 that are made of them."""

    def __init__(self, **meanings: object) -> None:
        super().__init__(**meanings)
        variance_x = self._covariance(self.X, self.X)
        variance_y = self._covariance(self.Y, self.Y)
        self.Xbar = normal_form(self.total(self.X) / k)  # the mean of X
        self.Ybar = normal_form(self.total(self.Y) / k)  # the mean of Y
        self.SX = sqrt(variance_x)  # the standard deviation of X
        self.SY = sqrt(variance_y)  # the standard deviation of Y
        self.SXY = self._covariance(self.X, self.Y)  # their covariance
        self.rs = self.SXY / (self.SX * self.SY)  # their correlation, r*
        self.Us = k * variance_y / sY**2  # U* of (6.4)

        # T* is the square of the t statistic for the slope of X on Y.
        slope = self.SXY / variance_y
        residual_sum_of_squares = k * (variance_x - self.SXY**2 / variance_y)
        self.Ts = slope**2 * k * variance_y / (residual_sum_of_squares / (k - 2))

    def _covariance(self, a: Expr, b: Expr) -> Expr:
        """Return the sample covariance of two vectors, with divisor k."""
        return normal_form(self.total(a * b) / k - self.total(a) * self.total(b) / k**2).expand()


class Modified(ByLikelihoodEquations, SampleMoments):
    """The modified estimates, at which the scores for μX, σX and ρ are zero.

    Here the parameters stand for their estimates. Those of μY and σY may have any values.
    """

    assumes = "the likelihood equations for $μ_X$, $σ_X$ and ρ hold"

    muXs = muX
    muYs = muY
    sXs = sX
    sYs = sY
    rhos = rho

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        """Return the three scores, and the three sums that involve the concomitants."""
        scores = [self.Derivative("L", name) for name in ("muX", "sX", "rho")]
        w = standard_x(row)
        return scores, [self.total(w), self.total(w * w), self.total(w * standard_y(row))]

    @property
    def deviance(self) -> Expr:
        """Twice the excess of L over its maximum at ρ = 0, where the estimates are (6.1)."""
        independent = PAIR_LOG_DENSITY.xreplace({muX: self.Xbar, sX: self.SX, rho: S.Zero})
        return 2 * self.total(self.at_each_pair(PAIR_LOG_DENSITY) - self.at_each_pair(independent))


class Independent(Modified):
    """The estimates (6.1), at which the scores for μX and σX are zero when ρ = 0."""

    assumes = "hold at ρ = 0"

    mu0 = muX  # the estimate of μX
    s0 = sX  # the estimate of σX

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        """Return the two scores at ρ = 0, and the concomitants' sum and sum of squares."""
        scores = [self.Derivative("L", name).xreplace({rho: S.Zero}) for name in ("muX", "sX")]
        w = standard_x(row)
        return scores, [self.total(w), self.total(w * w)]


class Complete(Modified):
    """The modified estimates when μY and σY are the lifetimes' own mean and standard deviation."""

    assumes = "the estimates for the lifetimes are their own mean and standard deviation"

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        """Return the modified equations, with two more that say ΣZ = 0 and ΣZ² = k."""
        scores, sums = super().equations()
        sum_of_z = self.total(self.Z)
        sum_of_squares = self.total(self.Z**2)
        return [*scores, sum_of_z, sum_of_squares - k], [*sums, sum_of_z, sum_of_squares]
