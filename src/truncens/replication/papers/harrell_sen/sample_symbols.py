"""What Harrell and Sen's symbols mean in one sample, and in many."""

import math
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np
from scipy import optimize, special, stats

from truncens.concomitant.gupta import gupta_weights
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.calculus import gradient, integral, nodes
from truncens.replication.evidence.smallest_draws import draw_smallest
from truncens.replication.evidence.trials import generator
from truncens.replication.papers.harrell_sen.estimators import (
    PairMoments,
    estimates_given_y,
)
from truncens.replication.papers.harrell_sen.law_symbols import Law, log_pair_density

REPLICATES = 50_000
_INSIDE = 1 - 1e-9  # keeps a searched correlation from rounding to 1


class Samples(Law):
    """Samples along the leading axes. They come from sorting all n pairs."""

    def __init__(self, seed: int, size: int = REPLICATES, pairs: Any = None, **law: Any) -> None:
        super().__init__(**law)
        rng = generator(seed, f"harrell_sen equations {type(self).__name__} {self.n} {self.k}")
        drawn: Any = self.draw(rng, size) if pairs is None else np.array(pairs, float)
        self.Z, x = drawn[0], drawn[1]
        self.Y, self.X = self.muY + self.sY * self.Z, self.muX + self.sX * x
        self.Xbar, self.Ybar = self.X.mean(axis=-1), self.Y.mean(axis=-1)
        self.SX, self.SY = self.X.std(axis=-1), self.Y.std(axis=-1)
        self.SXY = (self.X * self.Y).mean(axis=-1) - self.Xbar * self.Ybar
        self.Us = self.k * self.Z.var(axis=-1)
        self.RSS = self.k * (self.SX**2 - (self.SXY / self.SY) ** 2)
        self.Ts = (self.k - 2) * (self.k * self.SX**2 / self.RSS - 1)
        self.muYs, self.sYs = np.moveaxis(self.Y @ gupta_weights(self.n, self.k).T, -1, 0)
        self.Fa = stats.f.isf(0.05, 1, self.k - 2)
        self.power = self.Ts > self.Fa

    def draw(self, rng: np.random.Generator, size: int) -> tuple[Array, Array]:
        x, other = rng.standard_normal((2, size, self.n))
        y = self.rho * x + math.sqrt(1 - self.rho**2) * other
        first = np.argsort(y, axis=1)[:, : self.k]
        return np.take_along_axis(y, first, axis=1), np.take_along_axis(x, first, axis=1)

    def E(self, values: Any) -> Any:
        """The audit averages over the replicates."""
        return values

    EX = property(lambda self: self.X.mean(axis=0))

    def PT(self, t: float) -> Array:
        return self.Ts <= t

    def H(self, noncentrality: Any, t: float, a: int, b: int) -> Any:
        return special.ncfdtr(a, b, noncentrality, t)

    def Hs(self, t: float, a: int, b: int) -> Array:
        return self.H(self.zeta * self.Us, t, a, b)

    def chi2(self, df: int, noncentrality: Any) -> Callable[[Array], Array]:
        return lambda x: special.chndtr(np.maximum(x, 0), df, noncentrality)


class BySpacings(Samples):
    def draw(self, rng: np.random.Generator, size: int) -> tuple[Array, Array]:
        z = draw_smallest(rng, size, self.n, self.k).T
        return z, self.rho * z + math.sqrt(1 - self.rho**2) * rng.standard_normal(z.shape)


class ExactInX(Samples):
    """The identities hold for any law of Y, so a few draws stand for it. Given Y the estimates
    are at most quadratic in X, and 2k points integrate them exactly."""

    E: Any = staticmethod(np.mean)
    Var: Any = staticmethod(np.var)

    def __init__(self, **case: Any) -> None:
        super().__init__(size=200, **case)
        moments = PairMoments(self.Xbar, self.Ybar, self.SX**2, self.SY**2, self.SXY)
        self.muXs, self.sXs, _ = estimates_given_y(moments, self.muYs, self.sYs)
        self.EmuXY = self.muXs.mean(axis=1, keepdims=True)
        self.EkSXY, self.VkSXY = (f(self.k * self.SXY, 1, keepdims=True) for f in (np.mean, np.var))

    def draw(self, rng: np.random.Generator, size: int) -> tuple[Array, Array]:
        z, points = super().draw(rng, size)[0][:, None], np.vstack([self.Ik, -self.Ik])
        return z, self.rho * z + math.sqrt(self.k * (1 - self.rho**2)) * points


class Noncentral(Samples):
    """Likewise a few draws stand for the law of U*."""

    def __init__(self, **case: Any) -> None:
        super().__init__(size=200, **case)
        self.EU, self.EU2, self.VU = self.Us.mean(), np.mean(self.Us**2), self.Us.var()
        mean, variance = stats.ncf.stats(1, self.k - 2, self.zeta * self.Us, moments="mv")
        self.ET, self.ET2 = mean.mean(), np.mean(variance + mean * mean)
        self.a = self.ET / stats.f.mean(1, self.k - 2)
        self.b = optimize.brentq(
            lambda b: self.a**2 * stats.f.var(b, self.k - 2) + self.ET**2 - self.ET2, 0.1, 100
        )


class OneSample(Samples):
    def __init__(self, seed: int = 0, **case: Any) -> None:
        super().__init__(seed, 1, **case)
        self.X0, self.Zk, self.mut = self.X - self.muX, self.Z[-1], np.polyfit(self.u, self.X, 1)[1]
        line = stats.linregress(self.Y, self.X)
        self.rs, self.Ts = line.rvalue, (line.slope / line.stderr) ** 2
        # Each order statistic is the least of those left, given that they exceed the last.
        left, tails = self.n - np.arange(self.k), stats.norm.logsf(np.append(-np.inf, self.Z))
        densities = stats.norm.logpdf(self.Y, self.muY, self.sY)
        self.marginal = np.exp(
            np.sum(np.log(left) + densities + (left - 1) * tails[1:] - left * tails[:-1])
        )
        covariance = np.outer(self.theta[2:4], self.theta[2:4]) * [[1, self.rho], [self.rho, 1]]
        self.law = stats.multivariate_normal(self.theta[:2], covariance)
        self.conditional = np.prod(self.pair(self.X, self.Y) / np.exp(densities))
        self.joint = self.marginal * self.conditional

        x, weights = nodes(self.muX - 12 * self.sX, self.muX + 12 * self.sX, 160)
        mass = weights * self.pair(x, self.Y[:, None]) / np.exp(densities)[:, None]
        self.EXY, scale = mass @ x, (self.sX * self.sY) ** 2 * (1 - self.rho**2) * self.Us
        variances = np.diag(mass @ x**2 - self.EXY**2)
        self.EXXY = variances + np.outer(self.EXY, self.EXY)
        self.gamma, self.cov = self.EXY / math.sqrt(scale), variances / scale

    def draw(self, rng: np.random.Generator, size: int) -> tuple[Array, Array]:
        z, x = super().draw(rng, size)
        return z[0], x[0]

    def Xi(self, i: int) -> float:
        return self.X[i - 1]

    def Yi(self, i: int) -> float:
        return self.Y[i - 1]

    def pair(self, x: Any, y: Any) -> Any:
        return self.law.pdf(np.stack(np.broadcast_arrays(x, y), axis=-1))

    def ES(self, r: int) -> float:
        return integral(lambda s: s**r * density(s), -12.0, self.Zk) / special.ndtr(self.Zk)

    def log_likelihood(self, theta: Any) -> float:
        censored = (self.n - self.k) * special.log_ndtr((theta[1] - self.Y[-1]) / theta[3])
        return log_pair_density(self.X, self.Y, theta).sum() + censored

    @cached_property
    def score(self) -> Array:
        return gradient(self.log_likelihood, self.theta)

    def Derivative(self, _: str, name: str) -> float:
        return self.score[("muX", "muY", "sX", "sY", "rho").index(name)]


class Maximum(OneSample):
    """The modified estimates by numerical root finding, with no closed form."""

    def __init__(self, complete: bool = False, **case: Any) -> None:
        super().__init__(**case | ({"n": case["k"]} if complete else {}))
        if complete:
            self.muYs, self.sYs = self.Ybar, self.SY

        def at_estimates(free: Any) -> float:
            return self.log_likelihood(
                [free[0], self.muYs, np.exp(free[1]), self.sYs, _INSIDE * np.tanh(free[2])]
            )

        start = [self.Xbar, np.log(self.SX), 0]
        near = optimize.minimize(lambda free: -at_estimates(free), start).x
        free = optimize.root(partial(gradient, at_estimates), near).x
        null = optimize.root(partial(gradient, lambda pair: at_estimates([*pair, 0])), start[:2]).x
        self.muXs, self.sXs, self.rhos = free[0], np.exp(free[1]), _INSIDE * np.tanh(free[2])
        self.mu0, self.s0 = null[0], np.exp(null[1])
        self.deviance = 2 * (at_estimates(free) - at_estimates([*null, 0]))
