"""Sections 1 to 4 of Harrell and Sen: moments, the quadratic estimator and the information."""

from typing import Any

import numpy as np
from scipy import stats

from truncens import concomitant
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.identities import Audit, integral
from truncens.replication.evidence.trials import generator, mean_and_error
from truncens.replication.papers.harrell_sen import as_printed
from truncens.replication.papers.harrell_sen.inference import audit_inference
from truncens.replication.papers.harrell_sen.model import Model


def run(inputs: Record, seed: int) -> Record:
    models = [
        Model(case, generator(seed, "harrell_sen equations", i))
        for i, case in enumerate(inputs["equation_cases"])
    ]
    audit = Audit(models)
    for number, what in {
        "1.1": "The likelihood when every concomitant is known",
        "1.2": "The induced order statistics",
        "2.3": "Means and covariances of normal order statistics",
        "3.3": "The quadratic estimator",
        "4.4": "The integrals ψ, reading φ as Φ where the scan confuses them",
    }.items():
        audit.definition(number, what)
    for section in (_moments, _quadratic, _likelihood, _information, _bounds, audit_inference):
        section(audit)
    quadratic = [
        {"n": m.n, "k": m.k, "rho": m.rho}
        | mean_and_error("as_printed", _squares(m) @ _c(m, _a(m, 1)) / m.sx**2)
        | mean_and_error("corrected", concomitant.quadratic_variance(m.x, m.n) / m.sx**2)
        for m in models
    ]
    return {"record": {"equations": audit.rows, "quadratic": quadratic}}


def _products(values: Array, expected: Array) -> Array:
    """Each replicate's values and their products, less what those should average."""
    i, j = np.triu_indices(values.shape[1])
    return np.hstack([values, values[:, i] * values[:, j] - expected[i, j]])


def _covariance(m: Model) -> Array:
    """(2.4)."""
    return m.sx**2 * (m.R * np.eye(m.k) + m.rho**2 * m.V)


def _log_conditional(m: Model) -> float:
    """(2.1)."""
    residual, variance = m.x1 - m.mx - m.rho * m.sx * m.z1, m.sx**2 * m.R
    return -m.k / 2 * np.log(2 * np.pi * variance) - residual @ residual / (2 * variance)


def _moments(audit: Audit) -> None:
    audit.identity(
        "2.1",
        "Against the ratio of scipy's joint and marginal densities",
        _log_conditional,
        lambda m: sum(
            m.log_pair_density(m.x1, m.y1, m.theta) - stats.norm.logpdf(m.y1, m.my, m.sy)
        ),
    )
    audit.simulation(
        "2.2",
        "Conditional means and covariances",
        lambda m: _products(m.x - m.mx - m.rho * m.sx * m.z, m.sx**2 * m.R * np.eye(m.k)),
    )
    audit.simulation(
        "2.4",
        "Means and covariances",
        lambda m: _products(m.x - m.mx - m.rho * m.sx * m.u, _covariance(m)),
    )


def _alpha(m: Model) -> Array:
    """(3.2)."""
    centred = m.u - m.u.mean()
    return 1 / m.k - m.u.mean() * centred / (centred @ centred)


def _a(m: Model, first: float) -> Array:
    """(3.5), whose first term inside the braces is printed as 1."""
    centred = m.u - m.u.mean()
    return (m.k - 1) / m.k + m.u.mean() * (first + 2 * centred) / (centred @ centred)


def _b(m: Model, a: Array) -> Array:
    """(3.6)."""
    alpha = _alpha(m)
    return -a - 2 * alpha @ m.V + alpha @ m.V @ alpha + m.V.diagonal() + m.u**2


def _c(m: Model, a: Array) -> Array:
    """(3.7)."""
    b = _b(m, a)
    return (b * (a @ b) - a * (b @ b)) / ((a @ b) ** 2 - (a @ a) * (b @ b))


def _squares(m: Model) -> Array:
    return (m.x - (m.x @ _alpha(m))[:, None]) ** 2


def _quadratic(audit: Audit) -> None:
    def right_a(m: Model) -> Array:
        return _a(m, m.u.mean())

    def fitted_intercept(m: Model) -> Array:
        return np.linalg.pinv(np.column_stack([np.ones(m.k), m.u]))[0]

    def by_matrices(m: Model) -> Array:
        residual, mean = np.eye(m.k) - fitted_intercept(m), m.mx + m.rho * m.sx * m.u
        return (residual @ (_covariance(m) + np.outer(mean, mean)) @ residual.T).diagonal()

    def expectation(m: Model, power: int) -> Array:
        return m.sx**2 * (right_a(m) + m.rho**power * _b(m, right_a(m)))

    audit.simulation("3.1", "Unbiasedness", lambda m: m.x @ _alpha(m) - m.mx)
    audit.identity("3.2", "Against the least-squares intercept", _alpha, fitted_intercept)
    audit.identity(
        "3.4",
        "With (3.5) corrected, against the matrix expectation and the library's terms",
        lambda m: expectation(m, 1),
        by_matrices,
        lambda m: m.sx**2 * np.array([1, m.rho**2]) @ concomitant.quadratic_terms(m.n, m.k),
        fix=("with ρ² for ρ", lambda m: expectation(m, 2)),
    )
    audit.identity(
        "3.5",
        "Against the residual's variance at ρ = 0, by matrices and from (3.2)",
        lambda m: _a(m, 1),
        lambda m: ((np.eye(m.k) - fitted_intercept(m)) ** 2).sum(axis=1),
        lambda m: 1 - 2 * _alpha(m) + _alpha(m) @ _alpha(m),
        fix=("with ū for 1 inside the braces", right_a),
    )
    audit.identity(
        "3.6",
        "With (3.5) corrected, against the matrix expectation",
        lambda m: _b(m, right_a(m)),
        lambda m: (by_matrices(m) / m.sx**2 - right_a(m)) / m.rho**2,
    )
    audit.identity(
        "3.7",
        "Against the shortest solution of the two constraints",
        lambda m: _c(m, right_a(m)),
        lambda m: np.linalg.lstsq(np.array([right_a(m), _b(m, right_a(m))]), [1, 0])[0],
    )


def _scores(m: Model) -> list[float]:
    """(4.3), in the order of the parameters."""
    x0, z, r = m.x1 - m.mx, m.z1, m.rho
    hazard = (m.n - m.k) * density(z[-1]) / stats.norm.sf(z[-1])
    return [
        (x0 - r * m.sx * z).sum() / (m.sx**2 * m.R),
        (hazard - (r * x0.sum() / m.sx - z.sum()) / m.R) / m.sy,
        -m.k / m.sx + (x0 @ x0 - r * m.sx * x0 @ z) / (m.sx**3 * m.R),
        (z[-1] * hazard - (r * x0 @ z / m.sx - z @ z) / m.R - m.k) / m.sy,
        (m.k * r * m.R - r * x0 @ x0 / m.sx**2 - r * z @ z + (1 + r * r) * x0 @ z / m.sx) / m.R**2,
    ]


def _likelihood(audit: Audit) -> None:
    def log_marginal(m: Model) -> float:
        """(4.1)."""
        censored = (m.n - m.k) * stats.norm.logsf(m.z1[-1])
        return m.log_arrangements + np.log(density(m.z1) / m.sy).sum() + censored

    def by_markov_chain(m: Model) -> float:
        """Each order statistic is the least of those left, given that they exceed the last."""
        left, tails = m.n - np.arange(m.k), stats.norm.logsf(np.append(-np.inf, m.z1))
        steps = stats.norm.logpdf(m.y1, m.my, m.sy) + (left - 1) * tails[1:] - left * tails[:-1]
        return (np.log(left) + steps).sum()

    def rank_density(m: Model) -> Any:
        below = stats.norm.cdf(m.z1)
        ways = np.exp(m.log_arrangements) / np.prod(np.arange(1.0, m.k))
        return ways * below ** (m.k - 1) * (1 - below) ** (m.n - m.k) * density(m.z1)

    def truncated(m: Model, order: int) -> Any:
        return integral(lambda s: s**order * density(s), -12.0, m.z1) / stats.norm.cdf(m.z1)

    def ratio(m: Model) -> Any:
        return density(m.z1) / stats.norm.cdf(m.z1)

    audit.identity("4.1", "Against the Markov chain of minima", log_marginal, by_markov_chain)
    audit.identity(
        "4.2",
        "Against the product of (2.1) and (4.1)",
        lambda m: m.log_arrangements + m.log_likelihood(m.theta),
        lambda m: _log_conditional(m) + log_marginal(m),
    )
    audit.identity(
        "4.3", "Against numerical derivatives, reading 1 − φ as 1 − Φ", _scores, lambda m: m.score
    )
    audit.identity(
        "4.5",
        "Against the beta law of a uniform order statistic, reading φ as Φ in brackets",
        rank_density,
        lambda m: stats.beta.pdf(stats.norm.cdf(m.z1), m.k, m.n + 1 - m.k) * density(m.z1),
    )
    audit.identity(
        "4.21",
        "Against quadrature",
        lambda m: [-ratio(m), 1 - m.z1 * ratio(m)],
        lambda m: [truncated(m, 1), truncated(m, 2)],
    )
    audit.identity(
        "4.22",
        "Against quadrature",
        lambda m: [(r + 1) * truncated(m, r) - m.z1 ** (r + 1) * ratio(m) for r in range(4)],
        lambda m: [truncated(m, r + 2) for r in range(4)],
    )


def _information(audit: Audit) -> None:
    def entries(m: Model) -> Record:
        return as_printed.information_entries(m.n, m.k, m.rho, m.sx, m.sy)

    for number, (i, j, _) in entries(audit.cases[0]).items():
        audit.identity(
            number,
            "Against the numerical Hessian of the expected log-likelihood",
            lambda m, number=number: entries(m)[number][2],
            lambda m, i=i, j=j: m.information[i - 1, j - 1],
        )
    check = "Against the sum over ranks"
    audit.identity("4.23", check, lambda m: as_printed.sums(m.n, m.k)[0], lambda m: m.u.sum())
    audit.identity(
        "4.24", check, lambda m: as_printed.sums(m.n, m.k)[1], lambda m: m.V.trace() + m.u @ m.u
    )


def _bounds(audit: Audit) -> None:
    def by_factorising(n: int, k: int, rho: float) -> Array:
        return concomitant.information_bound(n, k, rho).diagonal()

    def change(bounds: Any, first: int) -> Any:
        return lambda m: (bounds(m.n, m.k, m.rho) - bounds(m.n, m.k, 0))[first:4:2]

    for first, (margin, section) in enumerate((("X", 5), ("Y", 4))):
        audit.identity(
            f"bounds for {margin} free of ρ",
            f"Section {section}'s statement that the bounds for μ{margin} and σ{margin} do not "
            "change with ρ, against (4.6) to (4.20) and the factorised likelihood",
            lambda m: np.zeros(2),
            change(as_printed.lower_bounds, first),
            change(by_factorising, first),
        )
