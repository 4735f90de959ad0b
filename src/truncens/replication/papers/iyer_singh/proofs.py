"""Proofs of Iyer and Singh's equations, for any number of stages.

The data are written in standard units, so that failure j is at m + σ·z(j). Everything then follows
from two expressions: the log-likelihood of one failure, and that of one censored unit.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from sympy import Dummy, Expr, Function, S, Symbol, eye, log, oo

from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.proofs.models import Body, ByLikelihoodEquations, Model
from truncens.replication.evidence.proofs.normal_law import (
    area_above,
    density,
    log_density,
    normal_integral,
)
from truncens.replication.evidence.proofs.prover import Proofs
from truncens.replication.evidence.proofs.record import prove_all
from truncens.replication.papers.iyer_singh.guard_cases import cases

m = Symbol("m", real=True)  # the mean lifetime
sigma = Symbol("sigma", positive=True)  # its standard deviation
N = Symbol("N", real=True)  # the units issued
k = Symbol("k", integer=True, positive=True)  # the units that fail
stages = Symbol("l", integer=True, positive=True)  # the number of stages
j = Symbol("j", integer=True, positive=True)  # any one stage
T = Symbol("T")  # the subscript that stands for the end
withdrawn = Function("n", real=True)  # the units withdrawn at stage j
# These are in standard units.
failure = Function("z", real=True)  # the time of failure j
stage = Function("eta", real=True)  # the time of stage j
end = Symbol("eta_T", real=True)  # the end of the trial
any_quantile = Symbol("eta", real=True)
z = Symbol("z", real=True)  # stands for the time of one unit


@cache
def _derivative(is_failure: bool, names: tuple[str, ...]) -> Expr:
    """A derivative of one unit's log-likelihood, in the named parameters, at the time m + σz."""
    # The time is data, and must stay fixed. So we differentiate in copies of the parameters.
    copies = {"m": Dummy(real=True), "sigma": Dummy(positive=True)}
    t = m + sigma * z
    if is_failure:
        result = log_density([t], [copies["m"]], [copies["sigma"]], eye(1))
    else:
        result = log(area_above((t - copies["m"]) / copies["sigma"]))
    for name in names:
        result = result.diff(copies[name])
    return result.xreplace({copies["m"]: m, copies["sigma"]: sigma})


def failed(at: Expr, *names: str) -> Expr:
    """What a failure at the standard score `at` adds to a derivative of the log-likelihood."""
    return _derivative(True, names).xreplace({z: at})


def censored(at: Expr, *names: str) -> Expr:
    """What a unit that is still working at the standard score `at` adds to that derivative."""
    return _derivative(False, names).xreplace({z: at})


class Trial(Model):
    """Any sample, at any m and σ."""

    method = "differentiating the likelihood"
    differentiable = ("logL",)
    m = mhat = m
    sigma = sigmahat = sigma
    N = N
    k = k
    l = stages  # noqa: E741
    j = j
    T = T
    f = density
    F = area_above
    nj = withdrawn
    etaT = end
    tk = m + sigma * end
    pT = 1 - area_above(end)

    def t(self, j: Expr) -> Expr:
        return m + sigma * failure(j)

    def etaj(self, j: Expr) -> Expr:
        return end if j == T else stage(j)

    def pj(self, j: Expr) -> Expr:
        return 1 - area_above(stage(j))

    def A(self, j: Expr) -> Expr:
        return density(self.etaj(j)) / area_above(self.etaj(j))

    def over_stages(self, of_stage: Callable[[Expr], Any]) -> Expr:
        """The sum over the units withdrawn."""
        return self.Sum(lambda j: self.nj(j) * of_stage(stage(j)), 1, stages)

    @property
    def n(self) -> Expr:
        return self.over_stages(lambda _: 1)

    def Derivative(self, _: str, *names: str) -> Expr:
        """Of the log-likelihood: from the failures, the withdrawn, and those left at the end."""
        return (
            self.Sum(lambda j: failed(failure(j), *names), 1, k)
            + self.over_stages(lambda at: censored(at, *names))
            + (N - k - self.n) * censored(end, *names)
        )


class Maximum(ByLikelihoodEquations, Trial):
    """A sample whose likelihood is highest at m and σ."""

    @property
    def tbar(self) -> Expr:
        return self.Sum(self.t, 1, k) / k

    def nu(self, power: int) -> Expr:
        return self.Sum(lambda j: (self.t(j) - self.tk) ** power, 1, k) / k

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        sums = [self.Sum(failure, 1, k), self.Sum(lambda j: failure(j) ** 2, 1, k)]
        return [self.Derivative("logL", name) for name in ("m", "sigma")], sums


class Expected(Trial):
    """Expectations over all trials with the same stages and withdrawals."""

    method = "taking expectations"
    standard_results = (
        "the moments of a normal distribution between two limits",
        "a withdrawn unit being a random survivor",
    )
    assumes = "enough survivors to withdraw"
    integrates_tails = True
    etahT = end
    etahj = Trial.etaj
    etah = any_quantile
    p = 1 - area_above(any_quantile)

    def __init__(self) -> None:
        self.Ek = self.expected(if_failed=lambda _: S.One, if_censored=lambda _: S.Zero)
        self.Eothers = N - self.Ek
        self.Esurvivors = self.Eothers - self.n
        self.Ez = normal_integral(z * density(z), z, -oo, self.etah, above=True) / self.p
        self.Ez2 = normal_integral(z**2 * density(z), z, -oo, self.etah, above=True) / self.p
        self.I11 = self.information("m", "m")
        self.I12 = self.information("m", "sigma")
        self.I22 = self.information("sigma", "sigma")

    def Integral(self, integrand: Body, start: Any, end: Any) -> Expr:
        return normal_integral(integrand(z), z, start, end, above=True)

    def expected(self, if_failed: Body, if_censored: Body) -> Expr:
        """The expectation of a sum over the units, given what each adds if it fails or is censored.

        First follow all N units to the end. Then, for each unit withdrawn, take away what a
        survivor of that stage would have gone on to add, and put in what a unit censored there
        adds.
        """

        def future(start: Expr) -> Expr:
            failing = self.Integral(lambda x: if_failed(x) * density(x), start, end)
            return (failing + area_above(end) * if_censored(end)) / area_above(start)

        return N * future(-oo) + self.over_stages(lambda at: if_censored(at) - future(at))

    def information(self, *names: str) -> Expr:
        mean = self.expected(lambda at: failed(at, *names), lambda at: censored(at, *names))
        return -(sigma**2) / N * mean

    def a(self, j: Expr) -> Expr:
        """Minus the probability that a unit withdrawn at stage j would have reached the end."""
        return -area_above(end) / area_above(stage(j))

    def thetaj(self, j: Expr) -> Expr:
        return -(sigma**2) * censored(self.etaj(j), "m", "m")

    def psij(self, j: Expr) -> Expr:
        return -(sigma**2) * censored(self.etaj(j), "m", "sigma")

    def phij(self, j: Expr) -> Expr:
        return -(sigma**2) * censored(self.etaj(j), "sigma", "sigma")


class AnyEntry(Expected):
    """Each matrix M stands for a·M11 + b·M12 + c·M22, so that one proof covers all its entries."""

    def __init__(self) -> None:
        super().__init__()
        self.Imatrix = self._combined(self.information)

    def C(self, p: Expr) -> Expr:
        """The information of one unit with no withdrawals, when a proportion p have failed."""
        (tail,) = p.atoms(type(area_above(z)))  # every p here is 1 − F(η)
        (at,) = tail.args

        def entry(*names: str) -> Expr:
            failing = self.Integral(lambda x: failed(x, *names) * density(x), -oo, at)
            return -(sigma**2) * (failing + area_above(at) * censored(at, *names))

        return self._combined(entry)

    def _combined(self, entry: Callable[..., Expr]) -> Expr:
        a, b, c = (Symbol(name, real=True) for name in "abc")
        return a * entry("m", "m") + b * entry("m", "sigma") + c * entry("sigma", "sigma")


def proofs(_: object) -> Proofs:
    """The models in which to prove each equation."""
    any_sample = Trial()
    at_maximum = Maximum()
    expected = Expected()
    # What can be withdrawn at the first stage is all that has survived to it.
    first_stage = Trial(
        most=lambda j: area_above(stage(j)), method=Model.method, only="for the first stage"
    )
    none_withdrawn = Maximum(
        nj=lambda _: 0, assumes="nothing is withdrawn, and the likelihood equations hold"
    )
    return {
        **{label: [any_sample] for label in ("2.b.2", "2.b.3", "3.1", "3.2", "3.3")},
        **{label: [at_maximum] for label in ("2.b.4", "2.b.5", "2.b.6", "2.b.7")},
        **{label: [expected] for label in ("3.4", "3.5", "3.6", "3.7", "3.8")},
        "information in one line": [AnyEntry()],
        "footnote, largest withdrawal": [first_stage],
        "reduction to one stage": [none_withdrawn],
    }


def run(equations: Entries, symbols: Symbols) -> dict[str, Any]:
    formulas = Formulas("iyer_singh", equations, symbols)
    models = proofs(formulas)
    return {"record": prove_all(formulas, models, cases(list(models)))}
