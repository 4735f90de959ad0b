"""Equations (1) to (19), and the second derivatives."""

from functools import cached_property
from typing import Any

import numpy as np
from scipy import stats

from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.identities import Audit, gradient, nodes
from truncens.replication.evidence.trials import generator
from truncens.replication.papers.bhattacharyya import as_printed
from truncens.replication.papers.bhattacharyya.as_printed import RESTRICTED, UNRESTRICTED
from truncens.replication.papers.bhattacharyya.curvature import audit_curvature
from truncens.selected import fit_selected


class Point:
    """The paper's symbols for selected scores x, at the nine parameters theta."""

    def __init__(self, x: Array, rule: Record, theta: Array) -> None:
        self.x, self.rule, self.theta, self.n = x, rule, theta, len(x)
        self.sd, self.rho, self.five = theta[3:6], theta[6], theta[RESTRICTED]
        self.z = (x - theta[:3]) / self.sd
        self.c0, self.c = self.z.sum(axis=0), self.z.T @ self.z
        self.correlation = as_printed.covariance_matrix(theta) / np.outer(self.sd, self.sd)
        self.R = np.linalg.inv(self.correlation) * np.linalg.det(self.correlation)  # cofactors
        self.D = self.R[0, 0] * self.R[2, 2] - self.R[0, 2] ** 2
        self.g = as_printed.selection(self.five, rule).g

    def log_density(self, divisor: float) -> Array:
        """The logarithm of (1). As printed, the last exponent's extra divisor is 1."""
        z1, z2, _ = self.z.T
        first = (z1 * z1 + z2 * z2 - 2 * self.rho * z1 * z2) / (2 * self.R[2, 2])
        second = (self.z @ self.R[2]) ** 2 / (2 * self.D * divisor)
        scale = self.g * (2 * np.pi) ** 1.5 * self.sd.prod() * np.sqrt(self.D)
        return -first - second - np.log(scale)

    def by_scipy(self, theta: Array | None = None) -> Array:
        theta = self.theta if theta is None else theta
        law = stats.multivariate_normal(theta[:3], as_printed.covariance_matrix(theta))
        return law.logpdf(self.x) - np.log(as_printed.selection(theta[RESTRICTED], self.rule).g)

    def by_conditioning(self) -> Array:
        root = np.linalg.cholesky(as_printed.covariance_matrix(self.theta))
        innovations = np.linalg.solve(root, (self.x - self.theta[:3]).T).T
        marginals = stats.norm.logpdf(innovations) - np.log(root.diagonal())
        return marginals.sum(axis=1) - np.log(quadrature(self.five, self.rule)[0])

    @cached_property
    def score(self) -> Array:
        return gradient(lambda theta: self.by_scipy(theta).sum(), self.theta)

    @cached_property
    def g_terms(self) -> Array:
        """(n / G) ∂G/∂θ for the five restricted parameters."""
        return self.n * gradient(lambda t: np.log(as_printed.selection(t, self.rule).g), self.five)


def quadrature(five: Array, rule: Record) -> Array:
    """G, and the moments of `standard_moments`, by integrating over the selected region."""
    m1, m2, s1, s2, rho = five
    z1, outer = nodes((rule["cuts"][0] - m1) / s1 if "cuts" in rule else -9.0, 9.0)
    cut = np.full_like(z1, rule["cuts"][1]) if "cuts" in rule else rule["sum_cut"] - m1 - s1 * z1
    z2, inner = nodes(np.clip((cut - m2) / s2, -9, 9), 9.0)
    z1 = z1[:, None]
    exponent = (z1 * z1 + z2 * z2 - 2 * rho * z1 * z2) / (2 * (1 - rho * rho))
    mass = outer[:, None] * inner * np.exp(-exponent) / (2 * np.pi * np.sqrt(1 - rho * rho))
    e1, e2, q1, q2, q12 = (
        (mass * term).sum() / mass.sum() for term in (z1, z2, z1 * z1, z2 * z2, z1 * z2)
    )
    return np.array([mass.sum(), e1, e2, q1 - e1 * e1, q2 - e2 * e2, q12 / rho])


class Case:
    """A simulated sample seen from three places: the truth, the maximum, and between them."""

    def __init__(self, case: Record, rng: np.random.Generator) -> None:
        theta, self.rule = as_printed.statistics(case), case["rule"]
        x = rng.multivariate_normal(
            theta[:3], as_printed.covariance_matrix(theta), 400, method="cholesky"
        )
        if "cuts" in self.rule:
            x = x[(x[:, :2] >= self.rule["cuts"]).all(axis=1)]
        else:
            x = x[x[:, :2].sum(axis=1) >= self.rule["sum_cut"]]
        self.sample = np.array([*x.mean(0), *x.std(0), *np.corrcoef(x.T)[np.triu_indices(3, 1)]])
        self.true = Point(x, self.rule, theta)
        best = np.array(list(fit_selected(x, **self.rule).estimates.values()))
        self.best = Point(x, self.rule, best)
        # (11) to (15) presume that the third score's parameters already solve (3) to (6).
        partial = theta.copy()
        partial[UNRESTRICTED] = as_printed.third_score(theta[RESTRICTED], self.sample)
        self.partial = Point(x, self.rule, partial)


def run(inputs: Record, seed: int) -> Record:
    cases = [
        Case(case, generator(seed, "bhattacharyya equations", i))
        for i, case in enumerate(inputs["equation_cases"])
    ]
    rows = _full_likelihood([c.true for c in cases]) | _estimates(cases)
    rows |= _restricted_scores([c.partial for c in cases])
    linear = [c for c in cases if "sum_cut" in c.rule]
    rows |= _selection("17", [c.true for c in cases if "cuts" in c.rule])
    rows |= _selection("18", [c.true for c in linear])
    rows |= audit_curvature([c.sample[RESTRICTED] for c in linear], [c.rule for c in linear])
    return {"record": {"equations": rows}}


def _full_likelihood(points: list[Point]) -> Record:
    audit = Audit(points)
    for number, what, reduce in (("1", "Log-density", np.asarray), ("2", "Log-likelihood", np.sum)):
        audit.identity(
            number,
            f"{what} against scipy's multivariate normal and a product of conditional densities",
            lambda p, reduce=reduce: reduce(p.log_density(1)),
            lambda p, reduce=reduce: reduce(p.by_scipy()),
            lambda p, reduce=reduce: reduce(p.by_conditioning()),
            fix=(
                "with the last exponent divided by R33",
                lambda p, reduce=reduce: reduce(p.log_density(p.R[2, 2])),
            ),
        )
    check = "Against a numerical derivative of the true log-likelihood"
    audit.identity("3", check, lambda p: p.R[2] @ p.c0 / (p.sd[2] * p.D), lambda p: p.score[2])
    audit.identity(
        "4", check, lambda p: (p.R[2] @ p.c[2] / p.D - p.n) / p.sd[2], lambda p: p.score[5]
    )

    def by_correlation(p: Point, i: int, divisor: float) -> float:
        return p.R[2] @ p.c @ p.R[i] / p.D**2 - p.n * p.R[i, 2] / divisor

    def by_matrix(p: Point) -> float:
        inverse = np.linalg.inv(p.correlation)
        return (inverse @ p.c @ inverse - p.n * inverse)[0, 2]

    audit.identity(
        "5",
        f"{check}, and the matrix form of the normal score",
        lambda p: by_correlation(p, 0, p.D + 2 * p.R[0, 2] ** 2),
        lambda p: p.score[7],
        by_matrix,
        fix=("with − for + in the last denominator", lambda p: by_correlation(p, 0, p.D)),
    )
    audit.identity("6", check, lambda p: by_correlation(p, 1, p.D), lambda p: p.score[8])
    return audit.rows


def _estimates(cases: list[Case]) -> Record:
    audit = Audit(cases)
    for i in range(2):
        for number, side in (
            (7, lambda c, i=i: c.best.R[i, :2] @ (c.best.R[2] @ c.best.c[:, :2])),
            (9, lambda c, i=i: c.best.R[2] @ c.best.c[:, i]),
        ):
            audit.identity(str(number + i), "Zero at the library's maximum", side, lambda c: 0.0)
    audit.identity(
        "16",
        "The library's maximum is a fixed point. The lines for σ2 and ρ12 are lost from the "
        "scan and reconstructed",
        lambda c: as_printed.cycle(c.best.five, c.sample[RESTRICTED], c.rule),
        lambda c: c.best.five,
    )
    audit.illegible(
        "19",
        "Only the line for m3 is whole; our reconstruction of all four, against the library's "
        "maximum",
        lambda c: as_printed.third_score(c.best.five, c.sample),
        lambda c: c.best.theta[UNRESTRICTED],
    )
    return audit.rows


def _restricted_scores(points: list[Point]) -> Record:
    def data_terms(p: Point) -> list[float]:
        r, r33, c = p.rho, p.R[2, 2], p.c
        return [
            (p.c0[0] - r * p.c0[1]) / (r33 * p.sd[0]),
            (p.c0[1] - r * p.c0[0]) / (r33 * p.sd[1]),
            (-p.n + (c[0, 0] - r * c[0, 1]) / r33) / p.sd[0],
            (-p.n + (c[1, 1] - r * c[0, 1]) / r33) / p.sd[1],
            (p.n * r + c[0, 1]) / r33 - r * (c[0, 0] + c[1, 1] - 2 * r * c[0, 1]) / r33**2,
        ]

    audit = Audit(points)
    for i in range(5):
        audit.identity(
            str(11 + i),
            "Against a numerical derivative, reading damaged subscripts from the twin equation",
            lambda p, i=i: data_terms(p)[i] - p.g_terms[i],
            lambda p, i=i: p.score[RESTRICTED[i]],
        )
    return audit.rows


def _selection(number: str, points: list[Point]) -> Record:
    def moments(p: Point, five: Any, rule: Record) -> list[float]:
        terms = as_printed.selection(five, rule)
        return [terms.g, *as_printed.standard_moments(p.rho, terms)]

    def halved(p: Point) -> list[float]:
        """ξ = (T − m)/2, obtained by moving the cut."""
        m = p.five[:2].sum()
        sd = np.sqrt(as_printed.covariance_matrix(p.theta)[:2, :2].sum())
        return moments(p, p.five, {"sum_cut": m + (p.rule["sum_cut"] - m) * sd / 2})

    def right(p: Point) -> list[float]:
        return moments(p, p.five, p.rule)

    audit = Audit(points)
    audit.identity(
        number,
        "The moments that these terms give, against quadrature over the selected region",
        halved if number == "18" else right,
        lambda p: quadrature(p.five, p.rule),
        fix=("with ξ = (T − m)/σ for (T − m)/2", right) if number == "18" else None,
    )
    return audit.rows
