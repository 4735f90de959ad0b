"""The value of each of the paper's symbols, found without its formulas.

An attribute has the name that data/equations/symbols/iyer_singh.yaml gives its symbol. A subclass
finds some of the same values by a second route. The subscript j is 1, 2, … for a stage, or "T" for
the end of the trial.

`Iteration` is the exception: it tests a remark on the paper's own procedure, and so it runs that.
"""

import math
from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from itertools import pairwise

import numpy as np
from scipy import special, stats

from truncens.likelihood.derivatives import Derivatives, evaluate
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.normal import density
from truncens.replication.evidence.calculus import gradient, hessian, integral, nodes
from truncens.replication.evidence.censored_information import (
    single_stage_information,
    staged_information,
)
from truncens.replication.papers.iyer_singh.procedure import Procedure, StagedSample

START = -12.0  # the standard score at which a trial starts, for every practical purpose
STANDARD = (0, 1)  # (m, σ)


def _log_survival(t: Numeric, parameters: Array) -> Numeric:
    m, sigma = parameters
    return special.log_ndtr((m - t) / sigma)


@cache
def _information_of_censored(eta: float) -> Array:
    """What one unit censored at η adds to the observed information, by numerical derivatives."""
    return -hessian(lambda parameters: _log_survival(eta, parameters), STANDARD)


class Design:
    """Stages and an end in standard units. Expected counts come from following the cohort."""

    T = "T"
    f = staticmethod(density)

    def __init__(self, size: int, withdrawn: Sequence[int], scores: Iterable[float]) -> None:
        self.withdrawn = withdrawn
        self.N = size
        self.n = sum(withdrawn)
        self.l = len(withdrawn)
        self.scores = dict(zip((*range(1, self.l + 1), "T"), scores, strict=True))
        self.etaT = self.etahT = self.scores["T"]
        self.pT = float(special.ndtr(self.etaT))
        # (3.8) also speaks of any area p and its quantile. We take those of the end.
        self.p = self.pT
        self.etah = self.etaT
        self.Esurvivors = self.expected_survivors(withdrawn)
        self.Eothers = self.Esurvivors + self.n
        self.Ek = size - self.Eothers

    def periods(self) -> Iterable[tuple[float, float]]:
        """From the start to the first stage, from each stage to the next, and on to the end."""
        return pairwise([START, *self.scores.values()])

    def surviving(self, start: float, stop: float) -> float:
        """The probability that a unit which is alive at `start` is still alive at `stop`."""
        return self.F(stop) / self.F(start)

    def expected_survivors(self, withdrawn: Iterable[float]) -> float:
        present = float(self.N)
        for (start, stop), leaving in zip(self.periods(), [*withdrawn, 0], strict=True):
            present = present * self.surviving(start, stop) - leaving
        return present

    def F(self, eta: Numeric) -> Numeric:
        """The paper's F is the upper tail, 1 − Φ(η)."""
        return special.ndtr(-eta)

    def nj(self, j: int) -> int:
        return self.withdrawn[j - 1]

    def etaj(self, j: int | str) -> float:
        return self.scores[j]

    etahj = etaj

    def pj(self, j: int) -> float:
        return special.ndtr(self.scores[j])

    def A(self, j: int | str) -> float:
        return density(self.scores[j]) / self.F(self.scores[j])

    def a(self, j: int) -> float:
        """The change in the expected survivors when one more unit is withdrawn at stage j."""
        one_more = np.add(self.withdrawn, np.eye(self.l)[j - 1])
        return self.expected_survivors(one_more) - self.Esurvivors

    def most(self, j: int) -> float:
        """The proportion that survives to the first stage, and so could be withdrawn.

        It is meant only for j = 1, since it ignores earlier withdrawals.
        """
        return self.surviving(START, self.scores[j])

    def thetaj(self, j: int | str) -> float:
        return _information_of_censored(self.scores[j])[0, 0]

    def psij(self, j: int | str) -> float:
        return _information_of_censored(self.scores[j])[0, 1]

    def phij(self, j: int | str) -> float:
        return _information_of_censored(self.scores[j])[1, 1]

    @cached_property
    def Ez(self) -> float:
        return self._moment_below_quantile(1)

    @cached_property
    def Ez2(self) -> float:
        return self._moment_below_quantile(2)

    def _moment_below_quantile(self, power: int) -> float:
        return stats.truncnorm.moment(power, -np.inf, self.etah)

    @cached_property
    def information(self) -> Array:
        """The expected information for each unit, times σ², in closed form."""
        *stages, end = self.scores.values()
        return staged_information(end, stages, np.array(self.withdrawn) / self.N)

    @property
    def I11(self) -> float:
        return self.information[0, 0]

    @property
    def I12(self) -> float:
        return self.information[0, 1]

    @property
    def I22(self) -> float:
        return self.information[1, 1]


class ByQuadrature(Design):
    """The same, with survival and the information found by numerical integration."""

    def surviving(self, start: float, stop: float) -> float:
        return math.exp(-integral(lambda z: density(z) / self.F(z), start, stop))

    @cached_property
    def information(self) -> Array:
        """The sum, over the periods, of the variance of the score of those who enter each."""
        total = np.zeros((2, 2))
        present = 1.0
        for (start, stop), leaving in zip(self.periods(), [*self.withdrawn, 0], strict=True):
            total += present * self._information_of_period(start, stop)
            present = present * self.F(stop) / self.F(start) - leaving / self.N
        return total

    def _information_of_period(self, start: float, stop: float) -> Array:
        """For one unit alive at `start`, which then either fails or lasts until `stop`."""
        at_start = gradient(lambda parameters: _log_survival(start, parameters), STANDARD)
        at_stop = gradient(lambda parameters: _log_survival(stop, parameters), STANDARD)
        z, weights = nodes(start, stop)
        if_fails = np.array([z, z * z - 1]) - at_start[:, None]  # its score, given that it entered
        if_lasts = at_stop - at_start
        from_failing = (if_fails * weights * density(z)) @ if_fails.T
        from_lasting = self.F(stop) * np.outer(if_lasts, if_lasts)
        return (from_failing + from_lasting) / self.F(start)


class OneEntry(ByQuadrature):
    """The same, with each matrix standing for one of its entries."""

    entry: tuple[int, int]

    @property
    def Imatrix(self) -> float:
        return self.information[self.entry]

    def C(self, p: float) -> float:
        return single_stage_information(special.ndtri(p))[self.entry]


class Trial(Design):
    """A small staged sample, looked at from trial values of m and σ."""

    def __init__(
        self,
        m: float,
        sigma: float,
        failures: list[float],
        size: int,
        end: float,
        times: list[float],
        withdrawn: list[int],
    ) -> None:
        self.failures = np.array(failures)
        self.m = self.mhat = m
        self.sigma = self.sigmahat = sigma
        self.k = len(failures)
        self.tbar = float(np.mean(failures))
        self.tk = end
        self.sample = StagedSample(size, self.k, self.tbar, self.nu(2), end, times, withdrawn)
        self.censoring_times = np.array([*times, end])
        self.censored = np.array([*withdrawn, self.sample.survivors])
        super().__init__(size, withdrawn, (self.censoring_times - m) / sigma)
        self.L = np.exp(self.log_likelihood(np.array([m, sigma])))
        self.const = (2 * np.pi) ** (-self.k / 2)

    def t(self, j: int) -> float:
        return self.failures[j - 1]

    def nu(self, omega: int) -> float:
        return np.mean((self.failures - self.tk) ** omega)

    def log_likelihood(self, parameters: Array) -> float:
        of_censored = self.censored @ stats.norm.logsf(self.censoring_times, *parameters)
        return stats.norm.logpdf(self.failures, *parameters).sum() + of_censored

    @cached_property
    def derivatives(self) -> tuple[Array, Array]:
        """The log-likelihood's gradient and matrix of second derivatives, found numerically."""
        at = self.m, self.sigma
        return gradient(self.log_likelihood, at), hessian(self.log_likelihood, at)

    def Derivative(self, _: str, *names: str) -> float:
        """The derivative of the log-likelihood in one or two of "m" and "sigma"."""
        indices = tuple(("m", "sigma").index(name) for name in names)
        return self.derivatives[len(names) - 1][indices]


class Analytic(Trial):
    """The same, with the library's analytic derivatives."""

    @cached_property
    def derivatives(self) -> tuple[Array, Array]:
        """The gradient and Hessian of the log-likelihood in (m, σ).

        The library's are in γ = m/σ and δ = 1/σ. With times measured from m, γ = 0 and the chain
        rule is short. The score enters the Hessian because this point need not be the maximum.
        """
        rows = Sample.of_one(
            low=np.append(self.failures, self.censoring_times) - self.m,
            high=np.append(self.failures, self.censoring_times + np.inf) - self.m,
            weight=np.append(np.ones(self.k), self.censored),
        )
        at = Derivatives(*np.ravel(evaluate(sufficient_statistics(rows), 0.0, 1 / self.sigma)))
        first = np.array([at.score_gamma, -at.score_delta])
        cross = at.score_gamma - at.info_gamma_delta
        minus_second = np.array(
            [[at.info_gamma_gamma, cross], [cross, at.info_delta_delta - 2 * at.score_delta]]
        )
        return first / self.sigma, -minus_second / self.sigma**2


class Iteration:
    """The residuals in the paper's example, for its remark on the seventh cycle."""

    def __init__(self, paper: Procedure, sample: StagedSample, first: list[float]) -> None:
        self._path = paper.path(sample, first, cycles=7)
        m = (self._path[0]["m"] + self._path[1]["m"]) / 2
        sigma = (self._path[0]["sigma"] + self._path[1]["sigma"]) / 2
        self.Rbar = np.abs(paper.residuals(sample, sigma, sample.lookups(m, sigma))).max()

    def R(self, cycles: int) -> float:
        step = self._path[cycles - 1]
        return max(abs(step["residual4"]), abs(step["residual5"]))
