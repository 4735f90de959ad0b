"""The values of the symbols that involve no sample: sections 3 and 4, and the footnote on U*."""

import math
from functools import cache

import numpy as np
import sympy
from scipy import special, stats

from truncens.concomitant.gupta import normal_scores
from truncens.concomitant.spread import spread_moments
from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.normal import density
from truncens.replication.evidence.calculus import hessian, nodes
from truncens.replication.papers.harrell_sen.estimators import (
    Parameters,
    information_bound,
    quadratic_terms,
)
from truncens.replication.papers.harrell_sen.procedure import psi


class Bounds:
    """The Cramér–Rao bounds of a design, with unit standard deviations, from the library.

    They need no covariances of ranks, so this case serves even the largest design.
    """

    def __init__(self, n: int, k: int, **_: object) -> None:
        self.n = n  # the number of units on test
        self.k = k  # the number observed

    def bounds(self, rho: float) -> Parameters:
        """Return the lower bound for the variance of an estimate of each parameter."""
        return Parameters(*information_bound(self.n, self.k, rho).diagonal())

    def boundmuX(self, rho: float) -> float:
        return self.bounds(rho).mu_x

    def boundmuY(self, rho: float) -> float:
        return self.bounds(rho).mu_y

    def boundsX(self, rho: float) -> float:
        return self.bounds(rho).sigma_x

    def boundsY(self, rho: float) -> float:
        return self.bounds(rho).sigma_y


class Law(Bounds):
    """A design and a bivariate normal distribution. Moments of ranks come from quadrature."""

    phi = staticmethod(density)
    Phi = staticmethod(special.ndtr)
    dot = staticmethod(np.matmul)
    rank = staticmethod(np.linalg.matrix_rank)

    def __init__(self, n: int, k: int, **parameters: float) -> None:
        super().__init__(n, k)
        self.theta = Parameters(*np.array(Parameters(**parameters), float))
        self.muX = self.theta.mu_x
        self.muY = self.theta.mu_y
        self.sX = self.theta.sigma_x
        self.sY = self.theta.sigma_y
        self.rho = self.theta.rho
        self.zeta = self.rho**2 / (1 - self.rho**2)  # as in (6.13)

        self.nk = math.perm(n, k)  # n (n − 1) ⋯ (n − k + 1)
        self.one = np.ones(k)
        self.Ik = np.eye(k)

        # The k smallest of n standard normal values.
        self.u = normal_scores(n, k)  # their means
        self.ubar = self.u.mean()
        self.V = _rank_covariances(n, k)  # their covariance matrix
        self.omega = self.V.diagonal() + self.u**2  # their mean squares
        self.EU = self.mean_spread()  # the mean of U*, their sum of squares about their mean
        self.ESY2 = self.sY**2 * self.EU / k  # the mean of the lifetimes' sample variance

        # Section 3.
        self.alpha = np.linalg.pinv(np.column_stack([self.one, self.u]))[0]  # Watterson's weights
        self.av, self.bv = self.quadratic_terms()  # the vectors a and b of (3.4)
        self.cv = self.one / k  # the weights c with which we test (3.4)
        self.Evart = self.sX**2 * (self.av + self.rho**2 * self.bv) @ self.cv  # the mean of (3.3)

    def mean_spread(self) -> float:
        """Return the mean of U* = ΣZ² − (ΣZ)²/k, from the moments of the ranks."""
        mean_square_of_sum = self.V.sum() + self.u.sum() ** 2
        return self.omega.sum() - mean_square_of_sum / self.k

    def quadratic_terms(self) -> tuple[Array, Array]:
        """Return the a and b in E(Xᵢ − Watterson's estimate)² = σX² (aᵢ + ρ² bᵢ), by matrices."""
        to_residuals = self.Ik - self.alpha
        mean_products = self.V + np.outer(self.u, self.u)
        if_independent = (to_residuals @ to_residuals.T).diagonal()  # ρ = 0
        if_identical = (to_residuals @ mean_products @ to_residuals.T).diagonal()  # ρ = 1
        return if_independent, if_identical - if_independent

    def outer(self, x: Array, y: Array) -> Array:
        """Return the outer product of two vectors, for each sample along any leading axes."""
        return x[..., :, None] * y[..., None, :]

    def form(self, x: Array, matrix: Array) -> float:
        return x @ matrix @ x

    def square(self, matrix: Array) -> Array:
        return matrix @ matrix

    # The entries of u, V, α, a and b. The paper counts ranks from 1.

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
        """Return entry i of the shortest vector c with a′c = 1 and b′c = 0, for (3.7)."""
        shortest, *_ = np.linalg.lstsq(np.array([self.av, self.bv]), [1, 0])
        return shortest[i - 1]

    def psi(self, a: int, b: int, c: int, d: int) -> float:
        """Return (4.4): the mean of φ^a Φ^−b (1 − Φ)^−c Z^d at the last standard lifetime."""
        return psi(self.n, self.k, a, b, c, d)

    def psiab(self, a: int, b: int) -> float:
        """Return the footnote's ψ with two subscripts, the mean of (φ/Φ)^a Z^b."""
        return self.psi(a, a, 0, b)

    def last(self, z: float) -> float:
        """Return the density of the last standard lifetime, whose Φ has a beta distribution."""
        return stats.beta.pdf(special.ndtr(z), self.k, self.n + 1 - self.k) * density(z)

    def I(self, i: int, j: int) -> float:  # noqa: E743
        """Return an entry of the information matrix."""
        return _information(self.n, self.k, self.theta)[i - 1, j - 1]

    def bounds(self, rho: float) -> Parameters:
        """Return the lower bounds for the variances, from the numerical information matrix."""
        standard = Parameters(mu_x=0, mu_y=0, sigma_x=1, sigma_y=1, rho=rho)
        return Parameters(*np.linalg.inv(_information(self.n, self.k, standard)).diagonal())

    @property
    def c13(self) -> float:
        """The coefficient of ψ13 in k² E(U*²)/(k − 1)."""
        return _coefficient_of_psi13(self.k)


class ByLibrary(Law):
    """A second route to EU*, a, b and the bounds, through the library's functions."""

    def mean_spread(self) -> float:
        mean, _ = spread_moments(self.n, self.k)
        return mean

    def quadratic_terms(self) -> tuple[Array, Array]:
        return quadratic_terms(self.n, self.k)

    def bounds(self, rho: float) -> Parameters:
        return Bounds.bounds(self, rho)


@cache
def _rank_covariances(n: int, k: int) -> Array:
    return rank_quadrature.covariances(rank_quadrature.normal_quantile, n, k)


def log_pair_density(x: Numeric, y: Numeric, theta: Parameters) -> Numeric:
    """Return the bivariate normal log-density, through the Cholesky factor of the covariance."""
    covariance = theta.rho * theta.sigma_x * theta.sigma_y
    root = np.linalg.cholesky(
        [[theta.sigma_x * theta.sigma_x, covariance], [covariance, theta.sigma_y * theta.sigma_y]]
    )
    deviations = np.stack(np.broadcast_arrays(x - theta.mu_x, y - theta.mu_y), axis=-1)
    whitened = deviations @ np.linalg.inv(root).T
    return -np.vecdot(whitened, whitened) / 2 - np.log(2 * np.pi * root.diagonal().prod())


@cache
def _information(n: int, k: int, truth: Parameters) -> Array:
    """Return the information matrix, as minus the numerical Hessian of the expected likelihood."""
    z, weights = nodes(-8.0, 8.0, 120)  # the normal density is negligible beyond these limits
    rank = np.arange(1, k + 1)[:, None]
    mass_by_rank = stats.beta.pdf(special.ndtr(z), rank, n + 1 - rank) * weights * density(z)
    mass_of_observed = mass_by_rank.sum(axis=0)
    mass_of_last = mass_by_rank[-1]

    # The log-density is quadratic in x. So its mean, given y, is its average at the two points that
    # lie one standard deviation either side of the conditional mean.
    either_side = np.array([[-1], [1]])
    conditional_sd = math.sqrt(1 - truth.rho * truth.rho)
    x = truth.mu_x + truth.sigma_x * (truth.rho * z + conditional_sd * either_side)
    y = truth.mu_y + truth.sigma_y * z

    @cache  # the differences for a mixed derivative visit each point twice
    def expected_log_likelihood(theta: Parameters) -> float:
        observed = mass_of_observed @ log_pair_density(x, y, theta).mean(axis=0)
        censored = (n - k) * mass_of_last @ special.log_ndtr((theta.mu_y - y) / theta.sigma_y)
        return observed + censored

    return -hessian(lambda point: expected_log_likelihood(Parameters(*point)), truth)


def _coefficient_of_psi13(k: int) -> float:
    """Return the coefficient of h z³ in k² E(U*² | z)/(k − 1).

    Given the last standard lifetime z, that mean is a polynomial in z and in h = φ(z)/Φ(z).
    """
    variables = sympy.symbols("h z")
    h = sympy.Poly("h", *variables)
    z = sympy.Poly("z", *variables)

    # The moments of a standard value below z, up to the fourth, by (4.21) and (4.22).
    about_zero = [h**0, -h]
    for r in range(3):
        about_zero.append((r + 1) * about_zero[r] - z ** (r + 1) * h)

    def about_z(r: int) -> sympy.Poly:
        return sum(math.comb(r, j) * about_zero[j] * (-z) ** (r - j) for j in range(r + 1))

    # U* = S2 − S1²/k, where S1 sums the earlier values less z, and S2 their squares. The terms are
    # independent. A product of sums is expanded by which of its indices are equal: there are n1
    # ways to choose one index, n2 to choose two different ones in order, and so on.
    m1, m2, m3, m4 = (about_z(power) for power in (1, 2, 3, 4))
    n1, n2, n3, n4 = (math.perm(k - 1, size) for size in (1, 2, 3, 4))
    s2_s2 = n1 * m4 + n2 * m2**2
    s2_s1_s1 = n1 * m4 + n2 * (2 * m3 * m1 + m2**2) + n3 * m2 * m1**2
    s1_fourth = n1 * m4 + n2 * (4 * m3 * m1 + 3 * m2**2) + 6 * n3 * m2 * m1**2 + n4 * m1**4
    mean_square = k * k * s2_s2 - 2 * k * s2_s1_s1 + s1_fourth  # of kU*
    return float(mean_square.coeff_monomial((1, 3))) / (k - 1)
