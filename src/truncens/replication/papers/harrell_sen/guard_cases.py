"""The values of Harrell and Sen's symbols to 50 digits, for the guard on the proofs.

The moments of normal order statistics would take too long at this precision. But the proofs hold
whatever those moments are, and whatever the distribution of the last lifetime is. So we make up
the former, and hold the last lifetime fixed.

There is no case for an equation that needs the whole distribution of a statistic.
"""

import math
from decimal import Decimal
from functools import cache

import numpy as np

from truncens.replication.evidence.guard import arithmetic
from truncens.replication.evidence.guard.arithmetic import (
    Value,
    area_above,
    area_below,
    contrast,
    density,
    sqrt,
)
from truncens.replication.evidence.guard.evaluation import Case, Cases

# In the order of the rows of the information matrix.
PARAMETERS = {
    "muX": Decimal("0.4"),
    "muY": Decimal("2.1"),
    "sX": Decimal("1.3"),
    "sY": Decimal("0.7"),
    "rho": Decimal("-0.6"),
}


def _pairs_log_density(X: Value, Y: Value, **at: Decimal) -> Value:
    """Return the bivariate normal log-density of some pairs, at any values of the parameters."""
    sds = np.array([at["sX"], at["sY"]])
    covariance = np.array([[1, at["rho"]], [at["rho"], 1]]) * np.outer(sds, sds)
    return arithmetic.log_density(list(zip(X, Y, strict=True)), [at["muX"], at["muY"]], covariance)


@cache
def _derivative_for_pair(z: Decimal, error: Value, *names: str) -> Value:
    """Return a derivative of a pair's log-density, from its standard lifetime and its error."""
    x = Sample.muX + Sample.sX * (Sample.rho * z + sqrt(1 - Sample.rho**2) * error)
    y = Sample.muY + Sample.sY * z
    return arithmetic.derivative(
        lambda **at: _pairs_log_density([x], [y], **at), PARAMETERS, *names
    )


@cache
def _derivative_for_censored(z: Decimal, *names: str) -> Value:
    """Return a derivative of the log-probability of outliving the standard lifetime z."""
    y = Sample.muY + Sample.sY * z
    return arithmetic.derivative(
        lambda **at: arithmetic.log(area_above((y - at["muY"]) / at["sY"])), PARAMETERS, *names
    )


class Sample(Case):
    """The k observed pairs, and their statistics. The parameters also stand for their estimates."""

    n = 1  # unless the equation has this index
    k = 1  # likewise
    muX = muXs = PARAMETERS["muX"]
    muY = muYs = PARAMETERS["muY"]
    sX = sXs = PARAMETERS["sX"]
    sY = sYs = PARAMETERS["sY"]
    rho = rhos = PARAMETERS["rho"]
    phi = staticmethod(density)
    Phi = staticmethod(area_below)
    dot = staticmethod(np.dot)
    outer = staticmethod(np.outer)

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.one = np.full(self.k, Decimal(1))
        self.Ik = np.diag(self.one)
        self.Z, self.errors = self.lifetimes_and_errors()
        self.Zk = self.Z[-1]
        self.Y = self.muY + self.sY * self.Z
        self.X0 = self.sX * (self.rho * self.Z + sqrt(1 - self.rho**2) * self.errors)
        self.X = self.muX + self.X0

        self.Xbar = sum(self.X) / self.k
        self.Ybar = sum(self.Y) / self.k
        self.SX = sqrt(sum((self.X - self.Xbar) ** 2) / self.k)
        self.SY = sqrt(sum((self.Y - self.Ybar) ** 2) / self.k)
        self.SXY = (self.X - self.Xbar) @ (self.Y - self.Ybar) / self.k
        self.Us = self.k * self.SY**2 / self.sY**2

        # The concomitants given the lifetimes, by regression.
        slope = self.rho * self.sX / self.sY
        self.EXY = self.muX + slope * (self.Y - self.muY)
        self.EXXY = (self.sX**2 - slope**2 * self.sY**2) * self.Ik + np.outer(self.EXY, self.EXY)

    def lifetimes_and_errors(self) -> tuple[Value, Value]:
        """Return the standard lifetimes, and the standardised errors in their concomitants."""
        ranks = self.one.cumsum()
        return Decimal("-0.9") / ranks, ranks**2 / 7

    def Derivative(self, _: str, *names: str) -> Value:
        pairs = zip(self.Z, self.errors, strict=True)
        observed = sum(_derivative_for_pair(z, error, *names) for z, error in pairs)
        return observed + (self.n - self.k) * _derivative_for_censored(self.Zk, *names)

    @property
    def conditional(self) -> Decimal:
        """The density of the concomitants, given the lifetimes."""
        joint = arithmetic.exp(_pairs_log_density(self.X, self.Y, **PARAMETERS))
        return joint / math.prod(density(z) / self.sY for z in self.Z)

    @property
    def rs(self) -> Value:
        return self.SXY / (self.SX * self.SY)

    @property
    def Ts(self) -> Value:
        """The square of the t statistic for the slope of X on Y."""
        slope = self.SXY / self.SY**2
        residuals = self.X - self.Xbar - slope * (self.Y - self.Ybar)
        return slope**2 * self.k * self.SY**2 / (residuals @ residuals / (self.k - 2))

    @property
    def gamma(self) -> Value:
        """The mean, given Y, of the vector U of (6.9)."""
        return self.EXY / (self.sX * self.sY * sqrt((1 - self.rho**2) * self.Us))

    def form(self, vector: Value, matrix: Value) -> Value:
        return vector @ matrix @ vector

    def square(self, matrix: Value) -> Value:
        return matrix @ matrix

    def rank(self, matrix: Value) -> int:
        """Return the rank. It is a whole number, so double precision is enough to find it."""
        return int(np.linalg.matrix_rank(matrix.astype(float), rtol=1e-9))


class Modified(Sample):
    """A sample whose scores for μX, σX and ρ are zero, as its errors are uncorrelated with Z."""

    def lifetimes_and_errors(self) -> tuple[Value, Value]:
        return Decimal("0.8") * contrast(2, self.k) - Decimal("0.3"), contrast(1, self.k)

    @property
    def deviance(self) -> Value:
        """Twice the excess of the log-likelihood over its maximum at ρ = 0."""
        independent: dict[str, Value] = PARAMETERS | {
            "muX": self.Xbar,
            "sX": self.SX,
            "rho": Decimal(0),
        }
        highest = _pairs_log_density(self.X, self.Y, **PARAMETERS)
        return 2 * (highest - _pairs_log_density(self.X, self.Y, **independent))


class Complete(Modified):
    """A sample in which μY and σY are also the lifetimes' own mean and standard deviation.

    The concomitants then have the mean μX and the standard deviation σX. So the scores for those
    two are zero at ρ = 0 as well.
    """

    mu0 = Sample.muX
    s0 = Sample.sX

    def lifetimes_and_errors(self) -> tuple[Value, Value]:
        return contrast(2, self.k), contrast(1, self.k)


class Concomitants(Sample):
    """Watterson's estimate, for made-up means u and covariances V of the standard lifetimes."""

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        ranks = self.one.cumsum()
        self.u = self.Z
        self.V = np.minimum.outer(ranks, ranks) / 5
        self.cv = 1 / (ranks + 2)
        self.ubar = sum(self.u) / self.k
        centred = self.u - self.ubar
        self.alpha = self.one / self.k - self.ubar * centred / (centred @ centred)

        self.av = self._mean_squares(rho=0)
        self.bv = self._mean_squares(rho=1) - self.av
        self.Evart = self.sX**2 * (self._mean_squares(self.rho) @ self.cv)

    def _mean_squares(self, rho: Value) -> Value:
        """Return the mean square of each standard concomitant about Watterson's estimate."""
        products = (1 - rho**2) * self.Ik + rho**2 * (self.V + np.outer(self.u, self.u))
        return np.array([self.form(row - self.alpha, products) for row in self.Ik])

    def ui(self, i: int) -> Value:
        return self.u[i - 1]

    def v(self, i: int, j: int) -> Value:
        return self.V[i - 1, j - 1]

    def alphai(self, i: int) -> Value:
        return self.alpha[i - 1]

    def ai(self, i: int) -> Value:
        return self.av[i - 1]

    def bi(self, i: int) -> Value:
        return self.bv[i - 1]


class GivenLast(Sample):
    """Expectations given the last lifetime, below which the other k − 1 are a random sample."""

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.Zk = Decimal("-0.3")
        self.u = np.array([self.ES(1)] * (self.k - 1) + [self.Zk])
        self.omega = np.array([self.ES(2)] * (self.k - 1) + [self.Zk**2])
        mean_square_of_sum = sum(self.u) ** 2 + sum(self.omega - self.u**2)
        self.EU = sum(self.omega) - mean_square_of_sum / self.k

    def ES(self, r: int) -> Value:
        return arithmetic.moment(r, -self.oo, self.Zk)

    def psi(self, a: int, b: int, c: int, d: int) -> Value:
        z = self.Zk
        return density(z) ** a * z**d / area_below(z) ** b / area_above(z) ** c

    def psiab(self, a: int, b: int) -> Value:
        return self.psi(a, a, 0, b)

    def I(self, i: int, j: int) -> Value:  # noqa: E743
        """Return the information. An error of ±1 has the two moments on which that depends."""
        names = [list(PARAMETERS)[number - 1] for number in (i, j)]

        def given_lifetime(z: Decimal) -> Value:
            return sum(_derivative_for_pair(z, error, *names) for error in (-1, 1)) / Decimal(2)

        below = arithmetic.sample_between(-self.oo, self.Zk)
        earlier = (self.k - 1) * sum(map(given_lifetime, below)) / len(below)
        censored = (self.n - self.k) * _derivative_for_censored(self.Zk, *names)
        return -(earlier + given_lifetime(self.Zk) + censored)


def cases(_: list[str]) -> Cases:
    """Return the case in which to evaluate each equation, by its label."""
    return {
        **dict.fromkeys(("2.1", "2.2", "4.3", "6.3", "6.8", "steps of the proof"), Sample),
        **dict.fromkeys(("3.4", "3.5", "3.6"), Concomitants),
        **{f"4.{number}": GivenLast for number in (*range(6, 21), 22, 23, 24)},
        "footnote, EU*": GivenLast,
        **dict.fromkeys(("5.2", "5.3", "5.4", "5.5", "5.7", "5.8", "5.9", "6.2"), Modified),
        **dict.fromkeys(("6.1", "limit of no censoring"), Complete),
    }
