"""What the symbols of Bhattacharyya, Rao and Kapoor mean, and the routes that check them."""

import math
from collections.abc import Sequence
from functools import cached_property, partial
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
from truncens.replication.evidence.trials import generator
from truncens.replication.papers.bhattacharyya.inputs import Inputs, Rule
from truncens.replication.papers.bhattacharyya.names import FIVE, NINE, RESTRICTED
from truncens.replication.papers.bhattacharyya.parameters import covariance_matrix, statistics
from truncens.replication.papers.bhattacharyya.procedure import (
    log_likelihood,
    sample_symbols,
    selected_share,
)
from truncens.selected.fit import fit_selected
from truncens.summary import Summary


class Selection:
    """A parent law and a rule. Each P and α is a derivative of G, taken numerically."""

    phi, I = staticmethod(density), staticmethod(stats.norm.sf)  # noqa: E741

    def __init__(self, rule: Rule, mean: Any, sd: Any, correlation: Any) -> None:
        self.rule, self.theta = rule, np.array([*mean, *sd, *correlation], float)
        vars(self).update(zip(NINE, self.theta, strict=True))
        vars(self).update(zip([f"{name}hat" for name in NINE], self.theta, strict=True))
        self.five = self.theta[RESTRICTED]
        _, _, s1, s2, rho = self.five
        self.G, self.slopes = self.share(self.five), gradient(self.share, self.five)
        self.P1, self.P2 = self.slopes[:2] * (s1, s2) / self.G
        self.alpha1, self.alpha2 = self.slopes[2:4] / self.slopes[:2]
        self.P3 = (1 - rho * rho) / rho * self.slopes[4] / self.G if rho else None
        if "cuts" in rule:
            self.C1, self.C2 = rule["cuts"]
            self.xi1, self.xi2 = (rule["cuts"] - self.five[:2]) / (s1, s2)
        else:
            self.T, self.m, self.xi = rule["sum_cut"], self.five[:2].sum(), -special.ndtri(self.G)
            self.sigma = math.sqrt(covariance_matrix(self.theta)[:2, :2].sum())

    def share(self, five: Array) -> float:
        return selected_share(five, self.rule)


def _share_by_quadrature(five: Array, rule: Rule) -> float:
    m1, m2, s1, s2, rho = five
    z1, outer = nodes((rule["cuts"][0] - m1) / s1 if "cuts" in rule else -9.0, 9.0)
    cut = np.full_like(z1, rule["cuts"][1]) if "cuts" in rule else rule["sum_cut"] - m1 - s1 * z1
    z2, inner = nodes(np.clip((cut - m2) / s2, -9, 9), 9.0)
    z1 = z1[:, None]
    exponent = (z1 * z1 + z2 * z2 - 2 * rho * z1 * z2) / (2 * (1 - rho * rho))
    return (outer[:, None] * inner * np.exp(-exponent)).sum() / (2 * np.pi * np.sqrt(1 - rho * rho))


class ByQuadrature(Selection):
    def share(self, five: Array) -> float:
        return _share_by_quadrature(five, self.rule)


class Trainees(Selection):
    """Selected `scores`, looked at from a parent law, with scipy's density."""

    def __init__(self, scores: Any, **law: Any) -> None:
        super().__init__(**law)
        self.scores, self.n = np.array(scores, float), len(scores)
        self.X1, self.X2, self.X3 = self.scores[0]
        z = (self.scores - self.theta[:3]) / self.theta[3:6]
        self.sums = np.column_stack([z.sum(axis=0), z.T @ z])
        self.correlation = covariance_matrix(np.array([0, 0, 0, 1, 1, 1, *self.theta[6:]]))
        self.cofactors = np.linalg.inv(self.correlation) * np.linalg.det(self.correlation)
        heights = self.log_densities(self.theta)
        self.f, self.L = np.exp(heights[0]), heights.sum()
        if self.n > 3:
            correlations = np.corrcoef(self.scores.T)[np.triu_indices(3, 1)]
            self.sample = np.array([*self.scores.mean(0), *self.scores.std(0), *correlations])
            vars(self).update(sample_symbols(self.sample))

    def X(self, i: int, alpha: int) -> float:
        return self.scores[alpha - 1, i - 1]

    def sigmai(self, i: int) -> float:
        return self.theta[2 + i]

    def R(self, i: int, j: int) -> float:
        return self.cofactors[i - 1, j - 1]

    def C(self, i: int, j: int) -> float:
        return self.sums[i - 1, j]

    def log_densities(self, theta: Array) -> Array:
        law = stats.multivariate_normal(theta[:3], covariance_matrix(theta))
        return np.atleast_1d(law.logpdf(self.scores)) - np.log(self.share(theta[RESTRICTED]))

    @cached_property
    def score(self) -> Array:
        return gradient(lambda theta: self.log_densities(theta).sum(), self.theta)

    def Derivative(self, of: str, name: str) -> float:
        return self.slopes[FIVE.index(name)] if of == "G" else self.score[NINE.index(name)]


class ByConditioning(Trainees):
    def log_densities(self, theta: Array) -> Array:
        root = np.linalg.cholesky(covariance_matrix(theta))
        innovations = np.linalg.solve(root, (self.scores - theta[:3]).T).T
        marginals = stats.norm.logpdf(innovations) - np.log(root.diagonal())
        return marginals.sum(axis=1) - np.log(_share_by_quadrature(theta[RESTRICTED], self.rule))


class ByMatrices(Trainees):
    def Derivative(self, of: str, name: str) -> float:
        """Only for ρ13 and ρ23."""
        inverse = np.linalg.inv(self.correlation)
        score = inverse @ self.sums[:, 1:] @ inverse - self.n * inverse
        return score[("rho13", "rho23").index(name), 2]


def _moved(trainees: Trainees, theta: Any) -> Trainees:
    mean, sd, correlation = np.reshape(theta, (3, 3))
    return Trainees(trainees.scores, rule=trainees.rule, mean=mean, sd=sd, correlation=correlation)


def _at_the_maximum(**case: Any) -> Trainees:
    fit = fit_selected(case["scores"], **case["rule"])
    return _moved(Trainees(**case), list(fit.estimates.values()))


def _solving(names: Sequence[str], **case: Any) -> Trainees:
    """The true law, with the named parameters of X3 moved to where their scores are zero."""
    trainees, free = Trainees(**case), [NINE.index(name) for name in names]

    def placed(values: Array) -> Array:
        theta = trainees.theta.copy()
        theta[free] = values
        return theta

    def log_likelihood_at(values: Array) -> float:
        theta = placed(values)
        root = np.linalg.cholesky(covariance_matrix(theta))
        last = np.linalg.inv(root)[2] @ (trainees.scores - theta[:3]).T
        return -last @ last / 2 - trainees.n * np.log(root[2, 2])

    solved = optimize.root(
        partial(gradient, log_likelihood_at, step=2e-4), trainees.theta[free], tol=1e-12
    )
    return _moved(trainees, placed(solved.x))


class Curvature(Selection):
    """One candidate's worth of data whose estimates are the given parent law."""

    n = 1

    def __init__(self, **law: Any) -> None:
        super().__init__(**law)
        # Selection on the sum moves the mean along, and takes variance from, this direction.
        parent, hazard = covariance_matrix(self.theta)[:2, :2], density(self.xi) / self.G
        along = parent.sum(axis=1) / self.sigma
        covariance = parent - np.outer(along, along) * hazard * (hazard - self.xi)
        sd = np.sqrt(covariance.diagonal())
        self.sample = np.array(
            [*(self.five[:2] + along * hazard), *sd, covariance[0, 1] / sd.prod()]
        )
        self.second = self.hessian()

    def hessian(self) -> Array:
        return hessian(partial(log_likelihood, 1, self.sample, self.rule), self.five)

    def Derivative(self, _: str, first: str, second: str) -> float:
        return self.second[FIVE.index(first), FIVE.index(second)]


class Information(Curvature):
    def hessian(self) -> Array:
        sample = Summary(100, self.sample[:2], self.sample[2:4], self.sample[4])
        return -np.linalg.inv(fit_selected(sample, **self.rule).covariance) / sample.n


def _selected_scores(law: Any, rng: np.random.Generator) -> Array:
    theta, rule = statistics(law), law["rule"]
    x = rng.multivariate_normal(theta[:3], covariance_matrix(theta), 400, method="cholesky")
    if "cuts" in rule:
        return x[(x[:, :2] >= rule["cuts"]).all(axis=1)]
    return x[x[:, :2].sum(axis=1) >= rule["sum_cut"]]


def routes(inputs: Inputs, _: Formulas, seed: int) -> dict[str, Route]:
    laws = inputs["equation_cases"]
    point, linear = ([law for law in laws if key in law["rule"]] for key in ("cuts", "sum_cut"))
    samples = [
        law | {"scores": _selected_scores(law, generator(seed, "bhattacharyya equations", i))}
        for i, law in enumerate(laws)
    ]
    few = [sample | {"scores": sample["scores"][: 1 + i % 3]} for i, sample in enumerate(samples)]
    third = ("m3", "sigma3", "rho13", "rho23")

    def solving(words: str, *names: str) -> Route:
        return Route(words, partial(_solving, names), samples)

    return {
        "scipy": Route("scipy's multivariate normal distribution", Trainees, few, floor=0),
        "conditioning": Route("a product of conditional densities", ByConditioning, few, floor=0),
        "numerical": Route("numerical derivatives of the true log-likelihood", Trainees, samples),
        "matrix": Route("the matrix form of the normal score", ByMatrices, samples),
        "only ρ13": solving("a numerical solution of the scores for σ3 and ρ13", "sigma3", "rho13"),
        "only ρ23": solving("a numerical solution of the scores for σ3 and ρ23", "sigma3", "rho23"),
        "partial": solving("numerical derivatives, where (3) to (6) are zero", *third),
        "maximum": Route("the library's maximum", _at_the_maximum, samples),
        "point": Route("derivatives of G, by quadrature", ByQuadrature, point),
        "linear": Route("numerical derivatives of G", Selection, linear),
        "linear by quadrature": Route("derivatives of G, by quadrature", ByQuadrature, linear),
        "curvature": Route("numerical second derivatives", Curvature, linear),
        "information": Route("the library's information", Information, linear),
    }


def run(inputs: Inputs, equations: Entries, symbols: Symbols, proofs: Record, seed: int) -> Record:
    formulas = Formulas("bhattacharyya", equations, symbols)
    return {"record": Audit(formulas, routes(inputs, formulas, seed), proofs).record()}
