"""The value of each of Lifsey's symbols, found without his formulas.

An attribute has the name that data/equations/symbols/lifsey.yaml gives its symbol. Each class is
one route, and gives values to the symbols of the equations that are tested by it.

`Maximum` is the exception: it solves his (16) and (17), to set their root beside the library's fit.
"""

import math
from functools import cached_property

import numpy as np
from scipy import optimize, special, stats

from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.normal import density
from truncens.replication.evidence.calculus import gradient, hessian, nodes
from truncens.replication.papers.lifsey.auxiliary import auxiliary_functions
from truncens.replication.papers.lifsey.procedure import windows
from truncens.truncated.fit import fit_truncated

# A small made-up sample, as fractions of the way across the window.
FRACTIONS = np.array([0.35, 0.5, 0.75, 0.1, 0.2, 0.3])
UPPER_TRIANGLE = np.triu_indices(2)  # picks the entries 11, 12 and 22 of a matrix


class Window:
    """N(mu, sigma²) cut at the standard scores a and b, by scipy, with n values inside."""

    phi = staticmethod(density)
    D0 = 1 / 2  # in a complete sample the variance factors are 1 and 1/2, with no covariance

    def __init__(
        self, mu: float, sigma: float, a: float, b: float, values: Array | None = None, n: int = 6
    ) -> None:
        self.mu = mu
        self.sigma = sigma
        self.xi1 = a
        self.xi2 = b
        self.x0 = mu + sigma * a
        self.w = sigma * (b - a)
        self.F1, self.F2 = special.ndtr([a, b])
        self.Z1, self.Z2 = stats.truncnorm.pdf([a, b], a, b)

        self.values = self.x0 + self.w * FRACTIONS[:n] if values is None else values
        self.x = self.values[0]
        self.n = len(self.values)
        self.xbar = self.values.mean()
        self.s = self.values.std()
        self.const = -self.n * math.log(2 * math.pi) / 2
        self.parameters = np.array([mu, sigma])

    def xs(self, i: int) -> float:
        return self.values[i - 1]

    def g(self, x: float) -> float:
        return stats.norm.pdf(x, self.mu, self.sigma)

    def f(self, x: Numeric) -> Numeric:
        return np.exp(self.log_density(x, self.parameters))

    def log_density(self, x: Numeric, parameters: Array) -> Numeric:
        """At other values of (μ, σ), with the limits staying where they are."""
        mu, sigma = parameters
        a, b = (np.array([self.x0, self.x0 + self.w]) - mu) / sigma
        return stats.truncnorm.logpdf(x, a, b, mu, sigma)

    def log_likelihood(self, parameters: Array) -> float:
        return self.log_density(self.values, parameters).sum()

    @property
    def L(self) -> float:
        return self.log_likelihood(self.parameters)

    @property
    def P(self) -> float:
        return np.exp(self.L)

    @property
    def Ez(self) -> float:
        return stats.truncnorm.moment(1, self.xi1, self.xi2)

    @property
    def Ez2(self) -> float:
        return stats.truncnorm.moment(2, self.xi1, self.xi2)

    def H1(self, a: float, b: float) -> float:
        return (stats.truncnorm.mean(a, b) - a) / (b - a)

    def H2(self, a: float, b: float) -> float:
        return stats.truncnorm.var(a, b) / (b - a) ** 2

    @cached_property
    def derivatives(self) -> tuple[Array, Array]:
        """The log-likelihood's gradient and matrix of second derivatives, found numerically."""
        at = self.parameters
        return gradient(self.log_likelihood, at), hessian(self.log_likelihood, at)

    def Derivative(self, _: str, *names: str) -> float:
        """The derivative of the log-likelihood in one or two of "mu" and "sigma"."""
        indices = tuple(("mu", "sigma").index(name) for name in names)
        return self.derivatives[len(names) - 1][indices]


class ByQuadrature(Window):
    """The functions of the window, by our own quadrature."""

    def H1(self, a: float, b: float) -> float:
        return auxiliary_functions(a, b).h1

    def H2(self, a: float, b: float) -> float:
        return auxiliary_functions(a, b).h2

    def factor11(self, a: float, b: float) -> float:
        return auxiliary_functions(a, b).mu11

    def factor12(self, a: float, b: float) -> float:
        return auxiliary_functions(a, b).mu12

    def factor22(self, a: float, b: float) -> float:
        return auxiliary_functions(a, b).mu22


class Expected(Window):
    """The information and the variances, from the curvature of the expected log-likelihood."""

    E = staticmethod(float)  # the derivatives are expectations already, so E has nothing to do

    def __init__(self, mu: float, sigma: float, a: float, b: float, n: int = 6) -> None:
        super().__init__(mu, sigma, a, b, n=n)
        self._nodes, weights = nodes(self.x0, self.x0 + self.w)
        self._expected_counts = self.n * weights * self.f(self._nodes)
        information = -hessian(self.log_likelihood, self.parameters)
        covariance = np.linalg.inv(information)
        unit = self.sigma**2 / self.n
        self.derivatives = np.zeros(2), -information
        self.I11, self.I12, self.I22 = information[UPPER_TRIANGLE]
        self.phi11, self.phi12, self.phi22 = information[UPPER_TRIANGLE] * unit
        self.Vmu, self.Cov, self.Vsigma = covariance[UPPER_TRIANGLE]
        self.mu11, self.mu12, self.mu22 = covariance[UPPER_TRIANGLE] / unit
        self.rho = self.Cov / math.sqrt(self.Vmu * self.Vsigma)

    def log_likelihood(self, parameters: Array) -> float:
        return self._expected_counts @ self.log_density(self._nodes, parameters)

    def e(self, a: float, b: float) -> float:
        return auxiliary_functions(a, b).efficiency


class Maximum(Window):
    """The same sample, seen from the library's estimates.

    The estimated limits are found apart, by Lifsey's own route: we solve his (16) and (17).
    """

    def __init__(self, mu: float, sigma: float, a: float, b: float, n: int = 6) -> None:
        sample = Window(mu, sigma, a, b, n=n)
        lower = sample.x0
        upper = sample.x0 + sample.w
        mu, sigma = fit_truncated(sample.values, lower, upper).estimates.values()
        super().__init__(mu, sigma, (lower - mu) / sigma, (upper - mu) / sigma, sample.values)
        self.muhat = mu
        self.sigmahat = sigma
        self.xi1hat, self.xi2hat = optimize.root(self._gaps, [-2, 2], tol=1e-12).x

    def _gaps(self, limits: Array) -> list[float]:
        of_law = auxiliary_functions(*limits)
        return [of_law.h1 - (self.xbar - self.x0) / self.w, of_law.h2 - (self.s / self.w) ** 2]


class Windows:
    """Every window of Table I at once, for statements about the whole table."""

    def __init__(self, **grid: float) -> None:
        self.xi1, self.xi2 = np.array(windows(grid), float).T

    def e(self, a: Array, b: Array) -> Array:
        return auxiliary_functions(a, b).efficiency
