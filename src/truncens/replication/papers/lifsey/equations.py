"""What Lifsey's symbols mean, and the routes against which his equations are checked."""

import math
from functools import cached_property
from typing import Any

import numpy as np
from scipy import optimize, special, stats

from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.calculus import gradient, hessian, nodes
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import (
    Entries,
    Formulas,
    Symbols,
)
from truncens.replication.papers.lifsey.auxiliary import auxiliary_functions
from truncens.replication.papers.lifsey.inputs import Inputs
from truncens.replication.papers.lifsey.procedure import windows
from truncens.truncated.fit import fit_truncated


class Window:
    """N(mu, sigma²) cut at the standardised limits a and b, with a few values inside."""

    phi, D0 = staticmethod(density), 1 / 2

    def __init__(
        self, mu: float, sigma: float, a: float, b: float, values: Any = None, n: int = 6
    ) -> None:
        self.mu, self.sigma, self.xi1, self.xi2 = mu, sigma, a, b
        self.x0, self.w = mu + sigma * a, sigma * (b - a)
        spread = np.array([0.35, 0.5, 0.75, 0.1, 0.2, 0.3])[:n]
        self.values = self.x0 + self.w * spread if values is None else values
        self.x, self.n = self.values[0], len(self.values)
        self.xbar, self.s = self.values.mean(), self.values.std()
        self.F1, self.F2 = special.ndtr([a, b])
        self.Z1, self.Z2 = stats.truncnorm.pdf([a, b], a, b)
        self.const = -self.n * math.log(2 * math.pi) / 2

    def xs(self, i: int) -> float:
        return self.values[i - 1]

    def g(self, x: float) -> float:
        return stats.norm.pdf(x, self.mu, self.sigma)

    def f(self, x: Any) -> Any:
        return np.exp(self.log_density(x, (self.mu, self.sigma)))

    def log_density(self, x: Any, theta: Any) -> Any:
        limits = (np.array([self.x0, self.x0 + self.w]) - theta[0]) / theta[1]
        return stats.truncnorm.logpdf(x, *limits, *theta)

    def log_likelihood(self, theta: Any) -> float:
        return self.log_density(self.values, theta).sum()

    L = property(lambda self: self.log_likelihood((self.mu, self.sigma)))
    P = property(lambda self: np.exp(self.L))
    Ez = property(lambda self: stats.truncnorm.moment(1, self.xi1, self.xi2))
    Ez2 = property(lambda self: stats.truncnorm.moment(2, self.xi1, self.xi2))

    def H1(self, a: float, b: float) -> float:
        return (stats.truncnorm.mean(a, b) - a) / (b - a)

    def H2(self, a: float, b: float) -> float:
        return stats.truncnorm.var(a, b) / (b - a) ** 2

    @cached_property
    def derivatives(self) -> list[Array]:
        return [order(self.log_likelihood, (self.mu, self.sigma)) for order in (gradient, hessian)]

    def Derivative(self, _: str, *names: str) -> float:
        return self.derivatives[len(names) - 1][tuple(map(("mu", "sigma").index, names))]


class ByQuadrature(Window):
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
    """Its log-likelihood is already the expected one, so E has nothing left to do."""

    E = staticmethod(float)

    def __init__(self, **case: Any) -> None:
        super().__init__(**case)
        self.grid, weights = nodes(self.x0, self.x0 + self.w)
        self.weights = self.n * weights * self.f(self.grid)
        information, upper = (
            -hessian(self.log_likelihood, (self.mu, self.sigma)),
            np.triu_indices(2),
        )
        covariance, unit = np.linalg.inv(information), self.sigma**2 / self.n
        self.derivatives = [np.zeros(2), -information]
        self.I11, self.I12, self.I22 = information[upper]
        self.phi11, self.phi12, self.phi22 = information[upper] * unit
        self.Vmu, self.Cov, self.Vsigma = covariance[upper]
        self.mu11, self.mu12, self.mu22 = covariance[upper] / unit
        self.rho = self.Cov / math.sqrt(self.Vmu * self.Vsigma)

    def log_likelihood(self, theta: Any) -> float:
        return self.weights @ self.log_density(self.grid, theta)

    def e(self, a: float, b: float) -> float:
        return auxiliary_functions(a, b).efficiency


class Maximum(Window):
    """At the library's estimates. The hatted limits are found apart, by Lifsey's own route."""

    def __init__(self, **case: Any) -> None:
        at = Window(**case)
        mu, sigma = fit_truncated(at.values, at.x0, at.x0 + at.w).estimates.values()
        super().__init__(mu, sigma, (at.x0 - mu) / sigma, (at.x0 + at.w - mu) / sigma, at.values)
        self.muhat, self.sigmahat = mu, sigma
        wanted = np.array([(self.xbar - self.x0) / self.w, (self.s / self.w) ** 2])
        solved = optimize.root(
            lambda xi: auxiliary_functions(*xi)[2:4] - wanted, [-2, 2], tol=1e-12
        )
        self.xi1hat, self.xi2hat = solved.x


class Windows:
    def __init__(self, **grid: Any) -> None:
        self.xi1, self.xi2 = np.array(windows(grid), float).T

    def e(self, a: Array, b: Array) -> Array:
        return auxiliary_functions(a, b).efficiency


def routes(inputs: Inputs, _: Formulas) -> dict[str, Route]:
    cases = inputs["equation_cases"]
    return {
        "scipy": Route("scipy's truncated normal distribution", Window, cases, floor=1e-3),
        "numerical": Route("numerical derivatives of scipy's log-likelihood", Window, cases),
        "quadrature": Route("quadrature", ByQuadrature, cases),
        "expected": Route("the numerical Hessian of the expected log-likelihood", Expected, cases),
        "maximum": Route("the library's maximum", Maximum, cases),
        "table": Route("quadrature", Windows, [inputs["table"]]),
    }


def run(inputs: Inputs, equations: Entries, symbols: Symbols, proofs: Record) -> Record:
    formulas = Formulas("lifsey", equations, symbols)
    return {"record": Audit(formulas, routes(inputs, formulas), proofs).record()}
