"""What Harrell and Sen's symbols mean when no sample is involved."""

import math
from functools import cache
from typing import Any

import numpy as np
import sympy
from scipy import special, stats

from truncens.concomitant.fit import NAMES
from truncens.concomitant.gupta import normal_scores
from truncens.concomitant.spread import spread_moments
from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.calculus import hessian, nodes
from truncens.replication.evidence.censored_information import single_stage_information
from truncens.replication.papers.harrell_sen.estimators import (
    information_bound,
    quadratic_terms,
)
from truncens.replication.papers.harrell_sen.procedure import psi


class Law:
    """One censored bivariate normal law. Expectations over ranks come from quadrature."""

    phi, Phi = staticmethod(density), staticmethod(special.ndtr)
    dot, rank = staticmethod(np.matmul), staticmethod(np.linalg.matrix_rank)

    def __init__(self, n: int, k: int, **parameters: float) -> None:
        self.n, self.k, self.nk = n, k, math.perm(n, k)
        self.theta = np.array([parameters[name] for name in NAMES], float)
        self.muX, self.muY, self.sX, self.sY, self.rho = self.theta
        self.zeta = self.rho**2 / (1 - self.rho**2)
        self.one, self.Ik = np.ones(k), np.eye(k)
        self.u, self.V = normal_scores(n, k), _rank_covariances(n, k)
        self.ubar, self.omega = self.u.mean(), self.V.diagonal() + self.u**2
        self.EU = self.omega.sum() - (self.V.sum() + self.u.sum() ** 2) / k
        self.ESY2 = self.sY**2 * self.EU / k
        self.alpha = np.linalg.pinv(np.column_stack([self.one, self.u]))[0]
        self.av, self.bv = self.quadratic_terms()
        self.cv = self.one / k
        self.Evart = self.sX**2 * (self.av + self.rho**2 * self.bv) @ self.cv

    def quadratic_terms(self) -> tuple[Array, Array]:
        residual = self.Ik - self.alpha
        a = (residual @ residual.T).diagonal()
        return a, (residual @ (self.V + np.outer(self.u, self.u)) @ residual.T).diagonal() - a

    def outer(self, x: Array, y: Array) -> Array:
        return x[..., :, None] * y[..., None, :]

    def form(self, x: Array, matrix: Array) -> float:
        return x @ matrix @ x

    def square(self, matrix: Array) -> Array:
        return matrix @ matrix

    def ui(self, i: int) -> float:
        return self.u[i - 1]

    def v(self, i: int, j: int) -> float:
        return self.V[i - 1, j - 1]

    def alphai(self, i: int) -> float:
        return self.alpha[i - 1]

    def ai(self, i: int) -> float:
        return self.av[i - 1]

    def bi(self, i: int) -> float:
        return self.bv[i - 1]

    def ci(self, i: int) -> float:
        return np.linalg.lstsq(np.array([self.av, self.bv]), [1, 0])[0][i - 1]

    def psi(self, *powers: int) -> float:
        return psi(self.n, self.k, *powers)

    def psiab(self, a: int, b: int) -> float:
        return self.psi(a, a, 0, b)

    def last(self, z: float) -> float:
        return stats.beta.pdf(special.ndtr(z), self.k, self.n + 1 - self.k) * density(z)

    def I(self, i: int, j: int) -> float:  # noqa: E743
        return _information(self.n, self.k, tuple(self.theta))[i - 1, j - 1]

    def bounds(self, rho: float) -> Array:
        return np.linalg.inv(_information(self.n, self.k, (0, 0, 1, 1, rho))).diagonal()

    def boundmuX(self, rho: float) -> float:
        return self.bounds(rho)[0]

    def boundmuY(self, rho: float) -> float:
        return self.bounds(rho)[1]

    def boundsX(self, rho: float) -> float:
        return self.bounds(rho)[2]

    def boundsY(self, rho: float) -> float:
        return self.bounds(rho)[3]

    @property
    def c13(self) -> float:
        """Given the last value z, EU*² is a polynomial in z and h = φ/Φ."""
        h, z = sympy.Poly("h", *sympy.symbols("h z")), sympy.Poly("z", *sympy.symbols("h z"))
        raw = [h**0, -h]
        for r in range(3):
            raw.append((r + 1) * raw[r] - z ** (r + 1) * h)
        m1, m2, m3, m4 = (
            sum(math.comb(r, j) * raw[j] * (-z) ** (r - j) for j in range(r + 1))
            for r in (1, 2, 3, 4)
        )
        k, (n1, n2, n3, n4) = self.k, (math.perm(self.k - 1, r) for r in (1, 2, 3, 4))
        # U* = S2 − S1²/k, in the sums of the other values less z, and of their squares.
        s2s2 = n1 * m4 + n2 * m2**2
        s2s1s1 = n1 * m4 + n2 * (2 * m3 * m1 + m2**2) + n3 * m2 * m1**2
        s1s1s1s1 = n1 * m4 + n2 * (4 * m3 * m1 + 3 * m2**2) + 6 * n3 * m2 * m1**2 + n4 * m1**4
        square: Any = k * k * s2s2 - 2 * k * s2s1s1 + s1s1s1s1
        return float(square.coeff_monomial((1, 3))) / (k - 1)


class ByLibrary(Law):
    def __init__(self, n: int, k: int, **parameters: float) -> None:
        super().__init__(n, k, **parameters)
        self.EU = spread_moments(n, k)[0]
        self.ESY2 = self.sY**2 * self.EU / k

    def quadratic_terms(self) -> tuple[Array, Array]:
        return quadratic_terms(self.n, self.k)

    def bounds(self, rho: float) -> Array:
        return information_bound(self.n, self.k, rho).diagonal()


class Bounds(ByLibrary):
    """Only the bounds, for designs too large for the rest."""

    def __init__(self, n: int, k: int, **_: object) -> None:
        self.n, self.k = n, k


@cache
def _rank_covariances(n: int, k: int) -> Array:
    return rank_quadrature.covariances(rank_quadrature.normal_quantile, n, k)


def log_pair_density(x: Any, y: Any, theta: Any) -> Any:
    mx, my, sx, sy, rho = theta
    root = np.linalg.cholesky([[sx * sx, rho * sx * sy], [rho * sx * sy, sy * sy]])
    white = np.stack(np.broadcast_arrays(x - mx, y - my), axis=-1) @ np.linalg.inv(root).T
    return -np.vecdot(white, white) / 2 - np.log(2 * np.pi * root.diagonal().prod())


@cache
def _information(n: int, k: int, theta: tuple[float, ...]) -> Array:
    """The numerical Hessian of the expected log-likelihood, integrating over y and x."""
    (mx, my, sx, sy, rho), (z, weights) = theta, nodes(-8.0, 8.0, 120)
    rank = np.arange(1, k + 1)[:, None]
    mass = stats.beta.pdf(special.ndtr(z), rank, n + 1 - rank) * weights * density(z)
    # The log-density is quadratic in x, so two points integrate it exactly.
    x, y = mx + sx * (rho * z + math.sqrt(1 - rho * rho) * np.array([[-1], [1]])), my + sy * z

    def expected(at: Any) -> float:
        observed = mass.sum(axis=0) @ log_pair_density(x, y, at).mean(axis=0)
        return observed + (n - k) * mass[-1] @ special.log_ndtr((at[1] - y) / at[3])

    return -hessian(expected, theta)


class Saw:
    """Large-sample efficiencies of Saw's estimates, from their influence functions."""

    def _influence(self, p: float) -> tuple[Array, Array, Array]:
        """For the last value and the first two moments about it: values, covariance and bound."""
        z = special.ndtri(p)
        x, weights = nodes(-12.0, z)
        below, mass = np.append(x - z, 0), np.append(weights * density(x), 1 - p)
        m1, m2 = (mass @ below**j / p for j in (1, 2))
        last = (p - (below < 0)) / density(z)
        influence = np.array([last, below / p - m1 - last, below**2 / p - m2 - 2 * m1 * last])
        bound = np.linalg.inv(single_stage_information(z)).diagonal()
        return np.array([z, m1, m2]), (influence * mass) @ influence.T, bound

    def emu(self, p: float) -> float:
        (z, m1, _), covariance, bound = self._influence(p)
        unbiased = np.array([1, -z / m1, 0])
        return bound[0] / (unbiased @ covariance @ unbiased)

    def esigma(self, p: float) -> float:
        (_, m1, m2), covariance, bound = self._influence(p)
        unbiased = np.array([[0, 2 / m1, 0], [0, 0, 1 / m2]])
        return 4 * bound[1] * np.linalg.inv(unbiased @ covariance @ unbiased.T).sum()
