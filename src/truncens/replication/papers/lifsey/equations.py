"""Equations (1) to (38). The scan lost most, and their numbers are inferred from the text."""

from decimal import Decimal
from typing import Any

import numpy as np
from scipy import special, stats

from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.identities import Audit, gradient, hessian, integral
from truncens.replication.papers.lifsey.arithmetic import table_row
from truncens.replication.papers.lifsey.auxiliary import auxiliary_functions


class Window:
    """N(mu, sigma²) cut at standardised limits a and b, with a few values inside."""

    def __init__(self, mu: float, sigma: float, a: float, b: float) -> None:
        self.mu, self.sigma, self.a, self.b = mu, sigma, a, b
        self.limits = mu + sigma * np.array([a, b])
        self.z = a + (b - a) * np.array([0.1, 0.35, 0.4, 0.7, 0.95])
        self.x, self.n = mu + sigma * self.z, len(self.z)
        self.mass = special.ndtr(b) - special.ndtr(a)
        self.z1, self.z2 = density(a) / self.mass, density(b) / self.mass
        self.row = {name: float(x) for name, x in table_row(Decimal(a), Decimal(b)).items()}
        self.law = stats.truncnorm(a, b)
        self.score = gradient(lambda theta: self.log_density(self.x, theta).sum(), (mu, sigma))
        self.information = sigma**2 * -hessian(self.expected_log_density, (mu, sigma))
        self.factors = np.linalg.inv(self.information)

    def log_density(self, x: Array, theta: Any) -> Array:
        return stats.truncnorm.logpdf(x, *(self.limits - theta[0]) / theta[1], *theta)

    def expected_log_density(self, theta: Any) -> float:
        return self.expect(lambda z: self.log_density(self.mu + self.sigma * z, theta))

    def expect(self, function: Any) -> float:
        return integral(lambda z: function(z) * density(z), self.a, self.b) / self.mass


def run(inputs: Record) -> Record:
    audit = Audit([Window(**case) for case in inputs["equation_cases"]])
    _legible(audit)
    _reconstructed(audit)
    for number, what in {
        "1": "the normal density",
        "2": "the standardised limits",
        "3": "the probability of the window",
        "5": "the likelihood, whose logarithm is (6)",
        "9": "the estimates in terms of the limits, as in (18)",
        "12": "a step towards the first estimating equation",
        "13": "the first estimating equation, restated as (16)",
        "14": "a step towards the second estimating equation",
        "15": "the second estimating equation, restated as (17)",
        "21": "the first estimating equation in terms of H1",
        "22": "the second estimating equation in terms of H2",
        "24": "a symmetry of H1 or H2",
        "25": "the definition of the information matrix",
        "26": "a second derivative of (6)",
        "27": "a second derivative of (6)",
        "28": "a second derivative of (6)",
        "29": "expected values that enter (30)",
        "31": "the information matrix in terms of (30)",
        "32": "its inverse",
        "33": "the variances and covariance in terms of (34)",
        "36": "the definition of joint efficiency",
        "37": "a step towards (38)",
    }.items():
        audit.illegible(number, f"Lost from the scan; by the text, {what}")
    return {"record": {"equations": audit.rows}}


def _legible(audit: Audit) -> None:
    audit.identity(
        "6",
        "Log-likelihood against scipy's truncated normal",
        lambda w: -w.n * np.log(np.sqrt(2 * np.pi) * w.sigma * w.mass) - w.z @ w.z / 2,
        lambda w: w.log_density(w.x, (w.mu, w.sigma)).sum(),
    )
    audit.identity(
        "8",
        "Score for σ against a numerical derivative",
        lambda w: (-w.n - w.n * (w.a * w.z1 - w.b * w.z2) + w.z @ w.z) / w.sigma,
        lambda w: w.score[1],
    )
    audit.identity(
        "18",
        "σ and μ from the standardised limits, as legible in the example",
        lambda w: [s := np.ptp(w.limits) / (w.b - w.a), w.limits[0] - s * w.a],
        lambda w: [w.sigma, w.mu],
    )
    audit.identity(
        "30",
        "φ11, the only legible line, against the expected numerical Hessian",
        lambda w: 1 + w.a * w.z1 - w.b * w.z2 - (w.z1 - w.z2) ** 2,
        lambda w: w.information[0, 0],
    )
    audit.identity(
        "38",
        "Joint efficiency, as legible in the example, against the ratio of determinants",
        lambda w: 0.5 / (w.row["mu11"] * w.row["mu22"] - w.row["mu12"] ** 2),
        lambda w: np.linalg.det(w.information) / 2,
    )
    audit.identity(
        "symmetry of H2",
        "The text's statement that H2(−ξ2, −ξ1) is 1 − k where H2(ξ1, ξ2) is k, against "
        "quadrature and scipy's truncated variance",
        lambda w: 1 - w.row["h2"],
        lambda w: auxiliary_functions(-w.b, -w.a).h2,
        lambda w: stats.truncnorm.var(-w.b, -w.a) / (w.b - w.a) ** 2,
        fix=("with k for 1 − k", lambda w: w.row["h2"]),
    )


def _reconstructed(audit: Audit) -> None:
    def lost(numbers: str, what: str, ours: Any, route: Any) -> None:
        for number in numbers.split():
            audit.illegible(number, f"Lost from the scan; our reconstruction, {what}", ours, route)

    lost(
        "4",
        "the truncated density, against scipy's",
        lambda w: density(w.z) / w.mass,
        lambda w: w.law.pdf(w.z),
    )
    lost(
        "7",
        "the score for μ, against a numerical derivative",
        lambda w: (w.z.sum() - w.n * (w.z1 - w.z2)) / w.sigma,
        lambda w: w.score[0],
    )
    lost(
        "10",
        "E Z = Z1 − Z2, against quadrature",
        lambda w: w.z1 - w.z2,
        lambda w: w.expect(np.positive),
    )
    lost(
        "11",
        "E Z² = 1 + ξ1 Z1 − ξ2 Z2, against quadrature",
        lambda w: 1 + w.a * w.z1 - w.b * w.z2,
        lambda w: w.expect(np.square),
    )
    lost(
        "16 19",
        "H1, against scipy's truncated mean",
        lambda w: w.row["h1"],
        lambda w: (w.law.mean() - w.a) / (w.b - w.a),
    )
    lost(
        "17 20",
        "H2, against scipy's truncated variance",
        lambda w: w.row["h2"],
        lambda w: w.law.var() / (w.b - w.a) ** 2,
    )
    lost(
        "23",
        "H1(−ξ2, −ξ1) = 1 − H1(ξ1, ξ2), against quadrature",
        lambda w: 1 - w.row["h1"],
        lambda w: auxiliary_functions(-w.b, -w.a).h1,
    )
    lost(
        "34",
        "the factors μij, against the inverse expected Hessian",
        lambda w: [w.row[name] for name in ("mu11", "mu12", "mu22")],
        lambda w: w.factors[np.triu_indices(2)],
    )
    lost(
        "35",
        "the correlation of the estimates, against the same",
        lambda w: w.row["rho"],
        lambda w: w.factors[0, 1] / np.sqrt(w.factors.diagonal().prod()),
    )
