"""The values of Lifsey's symbols to 50 digits, for the guard on the proofs."""

from decimal import Decimal

import numpy as np

from truncens.replication.evidence.guard import arithmetic
from truncens.replication.evidence.guard.arithmetic import Value, area_below, density, log, moment
from truncens.replication.evidence.guard.evaluation import Case, Cases

PARAMETERS = {"mu": Decimal("0.7"), "sigma": Decimal("1.3")}


def _derivative(standard: Value, a: Decimal, b: Decimal, *names: str) -> Value:
    """Return a derivative of the log-likelihood. The sample and limits are in standard units."""
    low, high, *sample = (PARAMETERS["mu"] + PARAMETERS["sigma"] * z for z in (a, b, *standard))

    def log_likelihood(mu: Decimal, sigma: Decimal) -> Value:
        area = area_below((high - mu) / sigma) - area_below((low - mu) / sigma)
        return sum(-(((x - mu) / sigma) ** 2) / 2 - log(sigma * area) for x in sample)

    return arithmetic.derivative(log_likelihood, PARAMETERS, *names)


def _information(a: Decimal, b: Decimal) -> Value:
    """Return σ² times the expected information about μ and σ in one value."""
    pair = arithmetic.sample_between(a, b)
    hessian = [[_derivative(pair, a, b, p, q) for q in PARAMETERS] for p in PARAMETERS]
    return -np.array(hessian) / len(pair) * PARAMETERS["sigma"] ** 2


def _variance_factors(a: Decimal, b: Decimal) -> Value:
    """Return the inverse of `_information`."""
    (i11, i12), (i21, i22) = _information(a, b)
    return np.array([[i22, -i12], [-i21, i11]]) / (i11 * i22 - i12 * i21)


class Window(Case):
    """A sample that is not at its maximum."""

    n = 1  # unless the equation has this index
    mu = PARAMETERS["mu"]
    sigma = PARAMETERS["sigma"]
    xi1 = Decimal("-0.4")
    xi2 = Decimal("1.1")
    phi = staticmethod(density)

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.x0 = self.mu + self.sigma * self.xi1
        self.w = self.sigma * (self.xi2 - self.xi1)
        self.F1 = area_below(self.xi1)
        self.F2 = area_below(self.xi2)
        self.Z1 = density(self.xi1) / (self.F2 - self.F1)
        self.Z2 = density(self.xi2) / (self.F2 - self.F1)

        self.standard = self.standard_sample()
        self.sample = self.mu + self.sigma * self.standard
        self.xbar = sum(self.sample) / self.n
        self.s = arithmetic.sqrt(sum((self.sample - self.xbar) ** 2) / self.n)

    def standard_sample(self) -> Value:
        return np.array([Decimal("0.9") / i for i in range(1, self.n + 1)])

    def xs(self, i: int) -> Value:
        return self.sample[i - 1]

    def Derivative(self, _: str, *names: str) -> Value:
        return _derivative(self.standard, self.xi1, self.xi2, *names)

    def H1(self, a: Decimal, b: Decimal) -> Value:
        return (moment(1, a, b) - a) / (b - a)

    def H2(self, a: Decimal, b: Decimal) -> Value:
        return (moment(2, a, b) - moment(1, a, b) ** 2) / (b - a) ** 2


class Maximum(Window):
    """A sample whose first two moments are the window's, so that its scores are zero."""

    def standard_sample(self) -> Value:
        return arithmetic.sample_between(self.xi1, self.xi2, self.n)


class Expected(Window):
    """Expectations over all samples from the window."""

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.Ez = moment(1, self.xi1, self.xi2)
        self.Ez2 = moment(2, self.xi1, self.xi2)
        information = _information(self.xi1, self.xi2).ravel()
        factors = _variance_factors(self.xi1, self.xi2).ravel()
        unit = self.sigma**2 / self.n
        self.phi11, self.phi12, _, self.phi22 = information
        self.I11, self.I12, _, self.I22 = information / unit
        self.mu11, self.mu12, _, self.mu22 = factors
        self.Vmu, self.Cov, _, self.Vsigma = factors * unit

    def factor11(self, a: Decimal, b: Decimal) -> Value:
        return _variance_factors(a, b)[0, 0]

    def factor12(self, a: Decimal, b: Decimal) -> Value:
        return _variance_factors(a, b)[0, 1]

    def factor22(self, a: Decimal, b: Decimal) -> Value:
        return _variance_factors(a, b)[1, 1]


def cases(_: list[str]) -> Cases:
    """Return the case in which to evaluate each equation, by its label."""
    return {
        **{str(number): Window for number in (3, 7, 8, 19, 20, 23, 24, 26, 27, 28)},
        **{str(number): Maximum for number in (10, 11, 12, 13, 14, 15, 16, 17, 21, 22)},
        **{str(number): Expected for number in (29, 30, 31, 33, 34)},
        "symmetry of H2": Window,
        "reflection of the factors": Expected,
    }
