"""Every numbered equation of Iyer and Singh."""

from itertools import pairwise
from typing import Any

import numpy as np
from scipy import stats

from truncens.censored_information import staged_information
from truncens.censored_likelihood import Sample, expansion
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.identities import Audit, gradient, hessian, integral
from truncens.replication.papers.iyer_singh import as_printed
from truncens.replication.papers.iyer_singh.example import exact_fit, read_sample

UPPER = np.triu_indices(2)


class Trial:
    """A small staged sample, looked at from trial values m and sigma."""

    def __init__(self, case: Record) -> None:
        self.m, self.sigma, self.t = case["m"], case["sigma"], np.array(case["failures"])
        nu2 = np.mean((self.t - case["end"]) ** 2)
        design = {key: case[key] for key in ("size", "end", "times", "withdrawn")}
        self.s = s = read_sample(design | {"k": len(self.t), "mean": self.t.mean(), "nu2": nu2})
        self.j, self.T = s.points(self.m, self.sigma)
        self.z, self.n = (self.t - self.m) / self.sigma, s.withdrawn
        self.shares = s.withdrawn / s.size
        self.limits, self.counts = np.append(s.times, s.end), np.append(self.n, s.survivors)
        self.score = gradient(self.log_likelihood, (self.m, self.sigma))
        self.curvature = -hessian(self.log_likelihood, (self.m, self.sigma))[UPPER]
        self.best = np.array(list(exact_fit(s).estimates.values()))
        self.at_best = s.points(*self.best)

    def log_likelihood(self, theta: Any) -> float:
        censored = self.counts @ stats.norm.logsf(self.limits, *theta)
        return stats.norm.logpdf(self.t, *theta).sum() + censored

    def analytic_cross_derivative(self) -> float:
        """−∂²L/∂m∂σ, from the library's derivatives in its own parameters."""
        sample = Sample(len(self.t), self.t.mean(), self.t.var(), self.limits, self.counts)
        _, score, _, _, cross, _ = expansion(sample, self.m, self.sigma)
        return (score - cross) / self.sigma**2

    def score_covariance(self) -> Array:
        """Information by quadrature: stage by stage, the variance of a survivor's score."""
        edges, total, present = [-12.0, *self.j.eta, self.T.eta], np.zeros((2, 2)), 1.0
        for (start, stop), leaving in zip(pairwise(edges), [*self.shares, 0], strict=True):
            before, after = (
                gradient(lambda theta, z=z: stats.norm.logsf(z, *theta), (0, 1))
                for z in (start, stop)
            )

            def failures(z: Array, before: Array = before) -> Array:
                score = np.array([z, z * z - 1]) - before[:, None]
                return score[:, None] * score * density(z)

            weight, beyond = present / stats.norm.sf(start), stats.norm.sf(stop)
            survivors = beyond * np.outer(after - before, after - before)
            total += weight * (integral(failures, start, stop) + survivors)
            present = weight * beyond - leaving
        return total[UPPER]

    def information_corrected(self) -> Array:
        """(3.4), (3.6) and (3.5), with each withdrawn unit's share conditional on its survival."""
        j, T = self.j, self.T
        gap, tail = T.p - j.p, 1 - T.p
        lost = [
            gap + tail * T.theta,
            -2 * (T.f - j.f) + tail * T.psi,
            2 * gap - 3 * (T.eta * T.f - j.eta * j.f) + tail * T.phi,
        ]
        change = np.array([j.theta, j.psi, j.phi]) - np.array(lost) / (1 - j.p)
        return as_printed.information_as_printed(0, j, T) + change @ self.shares

    def expected_counts(self) -> Array:
        """Expected failures and survivors, by following the cohort from stage to stage."""
        present, tails = float(self.s.size), stats.norm.sf([-np.inf, *self.j.eta, self.T.eta])
        for (before, after), leaving in zip(pairwise(tails), [*self.n, 0], strict=True):
            present = present * after / before - leaving
        return np.array([self.s.size - self.n.sum() - present, present])


def run(inputs: Record) -> Record:
    audit = Audit([Trial(case) for case in inputs["equation_cases"]])
    for number in ("ix", "x", "xi", "xii", "xiii", "xiv"):
        audit.definition(f"2.a.{number}", "Notation")
    _likelihood(audit)
    _curvature(audit)
    _information(audit)
    audit.definition("3.9", "The information matrix")
    return {"record": {"equations": audit.rows}}


def _likelihood(audit: Audit) -> None:
    audit.identity(
        "2.b.1",
        "Likelihood against scipy's normal law, reading the product's upper limit as the number "
        "of stages",
        lambda c: (
            c.s.survivors * np.log(1 - c.T.p)
            + c.n @ np.log(1 - c.j.p)
            - c.z @ c.z / 2
            - c.s.k * np.log(np.sqrt(2 * np.pi) * c.sigma)
        ),
        lambda c: c.log_likelihood((c.m, c.sigma)),
    )
    audit.identity(
        "2.b.2",
        "Score for m against a numerical derivative",
        lambda c: (c.z.sum() + c.n @ c.j.A + c.s.survivors * c.T.A) / c.sigma,
        lambda c: c.score[0],
    )
    audit.identity(
        "2.b.3",
        "Score for σ against a numerical derivative",
        lambda c: -c.s.k + c.z @ c.z + c.n @ (c.j.A * c.j.eta) + c.s.survivors * c.T.A * c.T.eta,
        lambda c: c.score[1] * c.sigma,
    )
    for i in range(2):
        audit.identity(
            f"2.b.{4 + i}",
            "Left side less right side, at the library's maximum",
            lambda c, i=i: as_printed.residuals(c.s, c.best[1], *c.at_best)[i],
            lambda c: 0.0,
        )
        audit.identity(
            f"2.b.{6 + i}",
            "The library's maximum is a fixed point",
            lambda c, i=i: as_printed.iterate(c.s, *c.at_best)[i],
            lambda c, i=i: c.best[i],
        )


def _curvature(audit: Audit) -> None:
    audit.identity(
        "3.1",
        "Against a numerical second derivative",
        lambda c: (c.s.k + c.n @ c.j.theta + c.s.survivors * c.T.theta) / c.sigma**2,
        lambda c: c.curvature[0],
    )
    audit.identity(
        "3.2",
        "Against a numerical second derivative",
        lambda c: (-c.s.k + 3 * c.z @ c.z + c.n @ c.j.phi + c.s.survivors * c.T.phi) / c.sigma**2,
        lambda c: c.curvature[2],
    )

    def cross(c: Trial, factor: float) -> float:
        last = c.s.survivors * (1 + c.T.eta * (c.T.A - c.T.eta))
        return (2 * c.z.sum() + c.n @ c.j.psi) / c.sigma**2 + factor * last

    audit.identity(
        "3.3",
        "Against a numerical second derivative and the library's analytic one",
        lambda c: cross(c, 1),
        lambda c: c.curvature[1],
        Trial.analytic_cross_derivative,
        fix=("with the last term times A_T/σ²", lambda c: cross(c, c.T.A / c.sigma**2)),
    )


def _information(audit: Audit) -> None:
    for i, number in enumerate(("3.4", "3.6", "3.5")):
        audit.identity(
            number,
            "Against the closed-form information and the variance of the score by quadrature",
            lambda c, i=i: as_printed.information_as_printed(c.shares, c.j, c.T)[i],
            lambda c, i=i: staged_information(c.T.eta, c.j.eta, c.shares)[UPPER][i],
            lambda c, i=i: c.score_covariance()[i],
            fix=(
                "once each withdrawn unit's share is conditional on its survival",
                lambda c, i=i: c.information_corrected()[i],
            ),
        )
    audit.identity(
        "3.7",
        "θ, φ and ψ are definitions; a_j is checked as the change in expected survivors",
        lambda c: c.s.size * (1 - c.T.p) + c.n @ (c.T.p - c.j.p - 1),
        lambda c: c.expected_counts()[1],
        fix=(
            "with a_j = −(1 − p_T)/(1 − p_j)",
            lambda c: (1 - c.T.p) * (c.s.size - c.n @ (1 / (1 - c.j.p))),
        ),
    )

    def expectations(c: Trial, failing: Array) -> list[float]:
        k = c.s.size * c.T.p - c.n @ failing
        return [k, c.s.size - k - c.n.sum(), -c.T.f / c.T.p, 1 - c.T.eta * c.T.f / c.T.p]

    audit.identity(
        "3.8",
        "Expected counts against following the cohort, and moments against scipy's",
        lambda c: expectations(c, c.T.p - c.j.p),
        lambda c: [
            *c.expected_counts(),
            *(stats.truncnorm.moment(order, -np.inf, c.T.eta) for order in (1, 2)),
        ],
        fix=(
            "with (p_T − p_j)/(1 − p_j) for p_T − p_j",
            lambda c: expectations(c, (c.T.p - c.j.p) / (1 - c.j.p)),
        ),
    )
