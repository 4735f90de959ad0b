"""Sections 5 and 6 of Harrell and Sen: the modified estimators and the test of independence."""

from types import SimpleNamespace
from typing import Any

import numpy as np
from scipy import optimize, special, stats

from truncens import power
from truncens.numerics.arrays import Array
from truncens.replication.evidence.identities import Audit, gradient
from truncens.replication.papers.harrell_sen import as_printed
from truncens.replication.papers.harrell_sen.model import Model


def audit_inference(audit: Audit) -> None:
    for number, what in {
        "5.1": "Sample moments",
        "6.4": "The statistic U*",
        "6.5": "The mixture of noncentral F laws",
        "6.9": "The matrix A and vector U, which (6.8) tests",
    }.items():
        audit.definition(number, what)
    audit.illegible("5.6", "No equation in the scan bears this number; perhaps (5.7)'s first line")
    solved = Audit([_solve(model) for model in audit.cases])
    _estimators(solved)
    audit.rows |= solved.rows
    for section in (_sampling_moments, _null_and_alternative, _approximations):
        section(audit)


def _solve(m: Model) -> SimpleNamespace:
    """The first sample's modified estimates by numerical root finding, with no closed form."""
    my, sy = m.mu_star[0], m.sigma_star[0]

    def theta(free: Any) -> list[float]:
        return [free[0], my, np.exp(free[1]), sy, np.tanh(free[2])]

    def height(free: Any) -> float:
        return m.log_likelihood(theta(free))

    start = [m.x1.mean(), np.log(m.x1.std()), 0]
    near = optimize.minimize(lambda free: -height(free), start).x
    free = optimize.root(lambda free: gradient(height, free), near).x
    null = optimize.root(lambda pair: gradient(lambda p: height([*p, 0]), pair), start[:2]).x
    mx, _, sx, _, rho = theta(free)
    return SimpleNamespace(
        k=m.k, mx=mx, my=my, sx=sx, sy=sy, rho=rho, x=m.x1, y=m.y1,
        xbar=m.x1.mean(), ybar=m.y1.mean(), sxx=m.sxx[0], syy=m.syy[0], sxy=m.sxy[0], T=m.T[0],
        null=[null[0], np.exp(2 * null[1])], deviance=2 * (height(free) - height([*null, 0])),
    )  # fmt: skip


def _estimators(audit: Audit) -> None:
    def slope(s: Any) -> float:
        return (s.xbar - s.mx) / (s.ybar - s.my)

    def cross(s: Any) -> float:
        return s.sxy / (s.sx * s.sy)

    def r2(s: Any) -> float:
        return s.sxy**2 / (s.sxx * s.syy)

    sides: dict[str, tuple[Any, Any]] = {
        "5.2": (lambda s: s.rho * (s.ybar - s.my) / s.sy, lambda s: (s.xbar - s.mx) / s.sx),
        "5.3": (lambda s: s.sxx + (s.sy * slope(s)) ** 2 - s.sxy * slope(s), lambda s: s.sx**2),
        "5.4": (lambda s: s.rho**2 - s.rho * cross(s), lambda s: 1 - s.sxx / s.sx**2),
        "5.5": (
            lambda s: s.rho * (1 - s.rho**2) + (1 + s.rho**2) * cross(s),
            lambda s: s.rho * (s.sxx / s.sx**2 + s.syy / s.sy**2),
        ),
        "5.7": (lambda s: s.sy * s.sxy / (s.sx * s.syy), lambda s: s.rho),
        "5.8": (lambda s: s.sxx + s.sxy**2 / s.syy * (s.sy**2 / s.syy - 1), lambda s: s.sx**2),
        "5.9": (lambda s: s.xbar + s.sxy / s.syy * (s.my - s.ybar), lambda s: s.mx),
        "6.1": (lambda s: [s.xbar, s.sxx], lambda s: s.null),
        "6.2": (lambda s: -s.k * np.log(1 - r2(s)), lambda s: s.deviance),
    }
    for number, (printed, numerical) in sides.items():
        audit.identity(number, "Against numerical maximisation of (4.2)", printed, numerical)
    audit.identity(
        "6.3",
        "Both forms, against the squared t statistic of scipy's regression",
        lambda s: [(s.k - 2) * r2(s) / (1 - r2(s)), s.T],
        lambda s: ((line := stats.linregress(s.y, s.x)).slope / line.stderr) ** 2,
    )


def _sampling_moments(audit: Audit) -> None:
    def shift(m: Model) -> Array:
        return m.rho * m.sx * (m.mu_star - m.my) / m.sy

    def variance(m: Model) -> Array:
        leverage = (m.mu_star - m.y.mean(axis=1)) ** 2 / m.syy
        return m.sx**2 * m.R * (1 + leverage) / m.k + shift(m) ** 2

    def mean_square(m: Model) -> Array:
        inflation = m.rho**2 * (m.sigma_star**2 / m.sy**2 - 1)
        return m.sx**2 * (1 + inflation + m.R * (m.sigma_star**2 / m.syy - 2) / m.k)

    audit.simulation(
        "5.10",
        "The error has mean zero and is uncorrelated with the estimate of μY",
        lambda m: (m.modified[0] - m.mx - shift(m))[:, None] * np.vander(shift(m), 2),
    )
    audit.simulation("5.11", "Both sides", lambda m: (m.modified[0] - m.mx) ** 2 - variance(m))
    audit.simulation("5.12", "Both sides", lambda m: m.modified[1] ** 2 - mean_square(m))


def _uniform(probabilities: Array) -> Array:
    """A probability transform that is right falls below each of these levels that often."""
    levels = np.array([0.05, 0.25, 0.5, 0.75, 0.95])
    return (probabilities[:, None] <= levels) - levels


def _null_and_alternative(audit: Audit) -> None:
    def scale(m: Model) -> Array:
        return (m.sx * m.sy) ** 2 * m.R * m.U

    def a_matrix(m: Model) -> Array:
        centred = m.y1 - m.y1.mean()
        return m.sy**2 * m.U[0] * (np.eye(m.k) - 1 / m.k) - np.outer(centred, centred)

    def residual_form(m: Model, exponent: float = 1) -> float:
        return m.k**2 * (m.sxx[0] ** exponent * m.syy[0] - m.sxy[0] ** 2) / scale(m)[0]

    def by_matrix(m: Model) -> float:
        return m.x1 @ a_matrix(m) @ m.x1 / scale(m)[0]

    def gamma(m: Model) -> Array:
        return (m.mx + m.rho * m.sx * m.z) / np.sqrt(scale(m))[:, None]

    audit.simulation(
        "6.6",
        "The law of T* given U*",
        lambda m: _uniform(special.ncfdtr(1, m.k - 2, m.zeta * m.U, m.T)),
    )
    audit.simulation(
        "6.7",
        "The noncentral chi-square law",
        lambda m: _uniform(special.chndtr((m.k * m.sxy) ** 2 / scale(m), 1, m.zeta * m.U)),
    )
    audit.identity("6.8", "Both sides directly", residual_form, by_matrix)
    audit.simulation("6.10", "The mean of U", lambda m: m.x / np.sqrt(scale(m))[:, None] - gamma(m))
    audit.identity(
        "6.11",
        "Against the quadratic form (6.8) and the least-squares residuals, which are chi-square",
        lambda m: residual_form(m, 0.5),
        by_matrix,
        lambda m: np.polyfit(m.y1, m.x1, 1, full=True)[1][0] / (m.sx**2 * m.R),
        fix=("with S_X² for S_X", residual_form),
    )
    audit.simulation(
        "6.12",
        "The exact power against the rate of rejection",
        lambda m: (
            (power.critical_value(m.k, 0.05) < m.T)
            - power.independence_power(m.n, m.k, m.rho).exact
        ),
    )


def _approximations(audit: Audit) -> None:
    def by_ranks(m: Model) -> float:
        second = m.V + np.outer(m.u, m.u)
        return second.trace() - second.sum() / m.k

    def moments(m: Model) -> Array:
        """(6.13) and (6.14)."""
        mean, variance = power.spread_moments(m.n, m.k)
        second = 3 + 6 * m.zeta * mean + m.zeta**2 * (variance + mean**2)
        ratio = (m.k - 2) / (m.k - 4)
        return np.array([(1 + m.zeta * mean) * ratio, second * ratio * (m.k - 2) / (m.k - 6)])

    def matched(m: Model) -> list[float]:
        a, b = power.two_moment_constants(m.zeta, *power.spread_moments(m.n, m.k))
        return [stats.f(b, m.k - 2, scale=a).moment(order) for order in (1, 2)]

    def given_u(m: Model) -> tuple[Array, Array]:
        mean, variance = stats.ncf.stats(1, m.k - 2, m.zeta * m.U, moments="mv")
        return mean, variance + mean * mean

    for i, number in enumerate(("6.13", "6.14")):
        audit.simulation(
            number,
            "Against scipy's noncentral F moment, averaged over U*",
            lambda m, i=i: given_u(m)[i] - moments(m)[i],
        )
    audit.identity("6.15", "scipy's moments of aF, against (6.13) and (6.14)", matched, moments)
    audit.identity(
        "footnote, EU*",
        "Against the means and covariances of the order statistics",
        lambda m: as_printed.expected_spread(m.n, m.k),
        by_ranks,
    )
    audit.identity(
        "footnote, last equality",
        "EU* = E S_Y²/σ_Y², against order-statistic moments and conditioning on the last value",
        lambda m: as_printed.expected_spread(m.n, m.k),
        lambda m: by_ranks(m) / m.k,
        lambda m: power.spread_moments(m.n, m.k)[0] / m.k,
        fix=("with EU*/k for EU*", lambda m: as_printed.expected_spread(m.n, m.k) / m.k),
    )
