"""The values of the symbols in a single sample: its densities, scores and modified estimates."""

import math
from collections.abc import Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np
from scipy import optimize, special, stats

from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.normal import density
from truncens.replication.evidence.calculus import gradient, integral, nodes
from truncens.replication.papers.harrell_sen.cases.law import log_pair_density
from truncens.replication.papers.harrell_sen.cases.samples import Samples, StandardPairs
from truncens.replication.papers.harrell_sen.estimators import Parameters

PARAMETER_SYMBOLS = ("muX", "muY", "sX", "sY", "rho")  # in the order of `Parameters`
REACH = 12.0  # integrals of a normal density stop this many standard deviations from its mean
LARGEST_CORRELATION = 1 - 1e-9  # keeps a correlation from rounding to 1 during a search


class OneSample(Samples):
    """One sample, with values from scipy's distributions, quadrature and numerical derivatives."""

    def __init__(self, seed: int = 0, **case: Any) -> None:
        super().__init__(seed, size=1, **case)
        self.X0 = self.X - self.muX
        self.Zk = self.Z[-1]  # the last standard lifetime
        _, self.mut = np.polyfit(self.u, self.X, 1)  # Watterson's estimate is the intercept

        line = stats.linregress(self.Y, self.X)
        self.rs = line.rvalue  # the correlation r*
        self.Ts = (line.slope / line.stderr) ** 2  # the test statistic T*

        sds = [self.sX, self.sY]
        covariance = np.outer(sds, sds) * [[1, self.rho], [self.rho, 1]]
        self._distribution = stats.multivariate_normal([self.muX, self.muY], covariance)
        self._log_densities_of_y = stats.norm.logpdf(self.Y, self.muY, self.sY)
        densities_of_y = np.exp(self._log_densities_of_y)
        self.marginal = self._density_of_lifetimes()  # of Y
        self.conditional = np.prod(self.pair(self.X, self.Y) / densities_of_y)  # of X, given Y
        self.joint = self.marginal * self.conditional  # of X and Y

        # The moments of X given Y, by quadrature. `mass` has a row for each rank.
        x, weights = nodes(self.muX - REACH * self.sX, self.muX + REACH * self.sX, 160)
        mass = weights * self.pair(x, self.Y[:, None]) / densities_of_y[:, None]
        self.EXY = mass @ x  # the mean of X
        covariance_of_x = np.diag(mass @ x**2 - self.EXY**2)
        self.EXXY = covariance_of_x + np.outer(self.EXY, self.EXY)  # the mean of XX′

        # The vector U of (6.9) is X over the square root of this.
        scale = (self.sX * self.sY) ** 2 * (1 - self.rho**2) * self.Us
        self.gamma = self.EXY / math.sqrt(scale)  # the mean of U, given Y
        self.cov = covariance_of_x / scale  # its covariance matrix

    def draw(self, rng: np.random.Generator, size: int) -> StandardPairs:
        """Return one sample, without an axis of samples."""
        samples = super().draw(rng, size)
        return StandardPairs(samples.y[0], samples.x[0])

    def _density_of_lifetimes(self) -> float:
        """Return the joint density of the k smallest lifetimes, as a product over the failures.

        Each is the least among the units still on test, given that all outlived the one before.
        """
        on_test = self.n - np.arange(self.k)
        log_survival = stats.norm.logsf(np.append(-np.inf, self.Z))
        to_this_failure = log_survival[1:]
        to_previous_failure = log_survival[:-1]
        log_factors = (
            np.log(on_test)
            + self._log_densities_of_y
            + (on_test - 1) * to_this_failure
            - on_test * to_previous_failure
        )
        return np.exp(np.sum(log_factors))

    def Xi(self, i: int) -> float:
        return self.X[i - 1]

    def Yi(self, i: int) -> float:
        return self.Y[i - 1]

    def pair(self, x: Numeric, y: Numeric) -> Numeric:
        """Return the bivariate normal density."""
        return self._distribution.pdf(np.stack(np.broadcast_arrays(x, y), axis=-1))

    def ES(self, r: int) -> float:
        """Return the mean of the rth power of a standard value that lies below the last."""
        return integral(lambda s: s**r * density(s), -REACH, self.Zk) / special.ndtr(self.Zk)

    def log_likelihood(self, theta: Parameters) -> float:
        """Return the logarithm of (4.2), without its constant."""
        observed = log_pair_density(self.X, self.Y, theta).sum()
        log_survival = special.log_ndtr((theta.mu_y - self.Y[-1]) / theta.sigma_y)
        return observed + (self.n - self.k) * log_survival

    @cached_property
    def _scores(self) -> Array:
        return gradient(lambda point: self.log_likelihood(Parameters(*point)), self.theta)

    def Derivative(self, _: str, name: str) -> float:
        """Return the numerical derivative of the log-likelihood in the named parameter."""
        return self._scores[PARAMETER_SYMBOLS.index(name)]


class Maximum(OneSample):
    """The modified estimates, found by a numerical search and not from their closed forms.

    The search is in the unbounded coordinates (μX, log σX, artanh ρ). In a `complete` sample n = k,
    and the estimates of μY and σY are the lifetimes' own mean and standard deviation.
    """

    def __init__(self, complete: bool = False, **case: Any) -> None:
        if complete:
            case["n"] = case["k"]
        super().__init__(**case)
        if complete:
            self.muYs = self.Ybar
            self.sYs = self.SY

        def at(point: Sequence[float] | Array) -> float:
            return self.log_likelihood(self._parameters(point))

        def at_independence(point: Array) -> float:
            return at([*point, 0])

        # A minimiser comes near the maximum, and a root of the gradient then gives more digits.
        start = [self.Xbar, np.log(self.SX)]
        near = optimize.minimize(lambda point: -at(point), [*start, 0]).x
        best = optimize.root(partial(gradient, at), near).x
        best_if_independent = optimize.root(partial(gradient, at_independence), start).x

        estimates = self._parameters(best)
        self.muXs = estimates.mu_x
        self.sXs = estimates.sigma_x
        self.rhos = estimates.rho
        if_independent = self._parameters([*best_if_independent, 0])
        self.mu0 = if_independent.mu_x  # the estimate of μX when ρ = 0
        self.s0 = if_independent.sigma_x  # the estimate of σX when ρ = 0
        self.deviance = 2 * (at(best) - at_independence(best_if_independent))

    def _parameters(self, point: Sequence[float] | Array) -> Parameters:
        """Return the five parameters at a point of the search."""
        mu_x, log_sigma_x, fisher_z = point
        rho = LARGEST_CORRELATION * np.tanh(fisher_z)
        return Parameters(mu_x, self.muYs, np.exp(log_sigma_x), self.sYs, rho)
