"""What Iyer and Singh's symbols mean, and the routes against which their equations are checked."""

import math
from functools import cache, cached_property, partial
from itertools import pairwise
from typing import Any

import numpy as np
from scipy import special, stats

from truncens.likelihood.derivatives import evaluate
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.calculus import gradient, hessian, integral, nodes
from truncens.replication.evidence.censored_information import staged_information
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import (
    Entries,
    Formulas,
    Symbols,
)
from truncens.replication.papers.iyer_singh.inputs import Inputs
from truncens.replication.papers.iyer_singh.procedure import Example, Procedure


class Design:
    """Stages and an end in standard units, with expected counts from following the cohort."""

    f, F, T = staticmethod(density), staticmethod(stats.norm.sf), "T"

    def __init__(self, size: int, withdrawn: list[int], deviates: Any) -> None:
        self.N, self.withdrawn, self.n, self.l = size, withdrawn, sum(withdrawn), len(withdrawn)
        self.deviates = dict(zip((*range(1, self.l + 1), "T"), deviates, strict=True))
        self.etaT = self.etahT = self.etah = self.deviates["T"]
        self.pT = self.p = float(special.ndtr(self.etaT))
        self.Esurvivors = self.survivors(withdrawn)
        self.Eothers = self.Esurvivors + self.n
        self.Ek = size - self.Eothers

    def surviving(self, start: float, stop: float) -> float:
        return special.ndtr(-stop) / special.ndtr(-start)

    def survivors(self, withdrawn: Any) -> float:
        present, stages = float(self.N), pairwise([-12.0, *self.deviates.values()])
        for (start, stop), leaving in zip(stages, [*withdrawn, 0], strict=True):
            present = present * self.surviving(start, stop) - leaving
        return present

    def a(self, j: int) -> float:
        return self.survivors(self.withdrawn + np.eye(self.l)[j - 1]) - self.Esurvivors

    def most(self, j: int) -> float:
        return self.surviving(-12.0, self.deviates[j])

    def nj(self, j: int) -> int:
        return self.withdrawn[j - 1]

    def etaj(self, j: int | str) -> float:
        return self.deviates[j]

    etahj = etaj

    def pj(self, j: int) -> float:
        return special.ndtr(self.deviates[j])

    def A(self, j: int | str) -> float:
        return density(self.deviates[j]) / special.ndtr(-self.deviates[j])

    def thetaj(self, j: int | str) -> float:
        return _censored_curvature(self.deviates[j])[0, 0]

    def psij(self, j: int | str) -> float:
        return _censored_curvature(self.deviates[j])[0, 1]

    def phij(self, j: int | str) -> float:
        return _censored_curvature(self.deviates[j])[1, 1]

    Ez = cached_property(lambda self: stats.truncnorm.moment(1, -np.inf, self.etah))
    Ez2 = cached_property(lambda self: stats.truncnorm.moment(2, -np.inf, self.etah))

    @cached_property
    def information(self) -> Array:
        *stages, end = self.deviates.values()
        return staged_information(end, stages, np.array(self.withdrawn) / self.N)

    I11 = property(lambda self: self.information[0, 0])
    I12 = property(lambda self: self.information[0, 1])
    I22 = property(lambda self: self.information[1, 1])


@cache
def _censored_curvature(z: float) -> Array:
    return -hessian(lambda theta: special.log_ndtr((theta[0] - z) / theta[1]), (0, 1))


class ByQuadrature(Design):
    def surviving(self, start: float, stop: float) -> float:
        return math.exp(-integral(lambda z: density(z) / special.ndtr(-z), start, stop))

    @cached_property
    def information(self) -> Array:
        """Stage by stage, the variance of a survivor's score."""
        total, present, stages = np.zeros((2, 2)), 1.0, pairwise([-12.0, *self.deviates.values()])
        for (start, stop), leaving in zip(stages, [*self.withdrawn, 0], strict=True):
            before, after = (
                gradient(partial(lambda z, theta: stats.norm.logsf(z, *theta), z), (0, 1))
                for z in (start, stop)
            )
            z, weights = nodes(start, stop)
            score = np.array([z, z * z - 1]) - before[:, None]
            weight, beyond = present / stats.norm.sf(start), stats.norm.sf(stop)
            survivors = beyond * np.outer(after - before, after - before)
            total += weight * ((score * weights * density(z)) @ score.T + survivors)
            present = weight * beyond - leaving / self.N
        return total


class Trial(Design):
    """A small staged sample, looked at from trial values m and sigma."""

    def __init__(self, m: float, sigma: float, failures: list[float], **design: Any) -> None:
        self.m, self.sigma, self.failures = m, sigma, np.array(failures)
        self.mhat, self.sigmahat = m, sigma
        self.k, self.tbar, self.tk = len(failures), float(np.mean(failures)), design["end"]
        self.sample = Example(k=self.k, mean=self.tbar, nu2=self.nu(2), **design)
        self.limits = np.array([*self.sample.times, self.tk])
        self.counts = np.array([*self.sample.withdrawn, self.sample.survivors])
        super().__init__(design["size"], design["withdrawn"], (self.limits - m) / sigma)
        self.L, self.const = np.exp(self.log_likelihood((m, sigma))), (2 * np.pi) ** (-self.k / 2)

    def t(self, j: int) -> float:
        return self.failures[j - 1]

    def nu(self, omega: int) -> float:
        return np.mean((self.failures - self.tk) ** omega)

    def log_likelihood(self, theta: Any) -> float:
        censored = self.counts @ stats.norm.logsf(self.limits, *theta)
        return stats.norm.logpdf(self.failures, *theta).sum() + censored

    @cached_property
    def derivatives(self) -> list[Array]:
        return [order(self.log_likelihood, (self.m, self.sigma)) for order in (gradient, hessian)]

    def Derivative(self, _: str, *names: str) -> float:
        return self.derivatives[len(names) - 1][tuple(map(("m", "sigma").index, names))]


class Analytic(Trial):
    @cached_property
    def derivatives(self) -> list[Array]:
        """From the library's, which are in its own parameters."""
        low = np.append(self.failures, self.limits)
        high = np.append(self.failures, self.limits + np.inf)
        rows = Sample.of_one(low - self.m, high - self.m, np.append(np.ones(self.k), self.counts))
        _, gamma, delta, gg, gd, dd = np.ravel(
            evaluate(sufficient_statistics(rows), 0.0, 1 / self.sigma)
        )
        second = np.array([[gg, gamma - gd], [gamma - gd, dd - 2 * delta]])
        return [np.array([gamma, -delta]) / self.sigma, -second / self.sigma**2]


def _at_the_maximum(**case: Any) -> Trial:
    m, sigma = Trial(**case).sample.exact_fit().estimates.values()
    case.update(m=m, sigma=sigma)
    return Trial(**case)


def _design(kind: type[Design], **case: Any) -> Design:
    return kind(case["size"], case["withdrawn"], Trial(**case).deviates.values())


def _cell(p_t: float, p_1: float, size: int, withdrawn: int) -> Design:
    return Design(size, [withdrawn], special.ndtri([p_1, p_t]))


class Iteration:
    def __init__(self, paper: Procedure, sample: Example, first: list[float]) -> None:
        self.path = paper.path(sample, first, 7)
        m, sigma = (np.mean([step[name] for step in self.path[:2]]) for name in ("m", "sigma"))
        self.Rbar = np.abs(paper.residuals(sample, sigma, sample.points(m, sigma))).max()

    def R(self, cycles: int) -> float:
        return max(abs(self.path[cycles - 1][name]) for name in ("residual4", "residual5"))


def routes(inputs: Inputs, formulas: Formulas) -> dict[str, Route]:
    cases, cohort = inputs["equation_cases"], partial(_design, Design)
    by_quadrature = partial(_design, ByQuadrature)
    single: list[Any] = [case | {"times": [], "withdrawn": []} for case in cases]
    example = {"sample": Example(**inputs["sample"]), "first": inputs["printed_estimates"]["first"]}
    return {
        "scipy": Route("scipy's normal distribution", Trial, cases, floor=0),
        "numerical": Route("numerical derivatives of the log-likelihood", Trial, cases),
        "analytic": Route("the library's analytic derivatives", Analytic, cases),
        "maximum": Route("the library's maximum", _at_the_maximum, cases),
        "one stage": Route("the library's maximum, with no withdrawals", _at_the_maximum, single),
        "closed form": Route("the library's information, in closed form", cohort, cases),
        "score": Route("the variance of the score, by quadrature", by_quadrature, cases),
        "cohort": Route("following the cohort from stage to stage", cohort, cases),
        "hazard": Route("quadrature of the hazard", by_quadrature, cases),
        "cell": Route("a cell of the appendix", _cell, []),
        "example": Route(
            "the example's iteration", partial(Iteration, Procedure(formulas)), [example]
        ),
    }


def run(inputs: Inputs, equations: Entries, symbols: Symbols, proofs: Record) -> Record:
    formulas = Formulas("iyer_singh", equations, symbols)
    return {"record": Audit(formulas, routes(inputs, formulas), proofs).record()}
