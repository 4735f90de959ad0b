"""Proofs of Iyer and Singh's equations, for any number of stages."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from sympy import Dummy, Expr, Function, S, Symbol, eye, log, oo, symbols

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

m, end, z, any_deviate = symbols("m eta_T z eta", real=True)
sigma, N, T = Symbol("sigma", positive=True), Symbol("N", real=True), Symbol("T")
k, stages, j = symbols("k l j", integer=True, positive=True)
# In standard units: failure j, and stage j. Then the number withdrawn at that stage.
failure, stage, withdrawn = (Function(name, real=True) for name in ("z", "eta", "n"))


@cache
def _derivative(is_failure: bool, names: tuple[str, ...]) -> Expr:
    a, b, t = Dummy(real=True), Dummy(positive=True), m + sigma * z
    e = log_density([t], [a], [b], eye(1)) if is_failure else log(area_above((t - a) / b))
    for name in names:
        e = e.diff({"m": a, "sigma": b}[name])
    return e.xreplace({a: m, b: sigma})


def failed(at: Expr, *names: str) -> Expr:
    """What a failure at m + sigma `at` adds to a derivative of the log-likelihood."""
    return _derivative(True, names).xreplace({z: at})


def censored(at: Expr, *names: str) -> Expr:
    """The same for a unit that is still working there."""
    return _derivative(False, names).xreplace({z: at})


class Trial(Model):
    method = "differentiating the likelihood"
    m, sigma, mhat, sigmahat, N, k, l, j, T = m, sigma, m, sigma, N, k, stages, j, T  # noqa: E741
    f, F, nj, etaT, tk = density, area_above, withdrawn, end, m + sigma * end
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

    n = property(lambda self: self.over_stages(lambda _: 1))

    def Derivative(self, _: str, *names: str) -> Expr:
        return (
            self.Sum(lambda j: failed(failure(j), *names), 1, k)
            + self.over_stages(lambda at: censored(at, *names))
            + (N - k - self.n) * censored(end, *names)
        )


class Maximum(ByLikelihoodEquations, Trial):
    tbar = property(lambda self: self.Sum(self.t, 1, k) / k)

    def nu(self, power: int) -> Expr:
        return self.Sum(lambda j: (self.t(j) - self.tk) ** power, 1, k) / k

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        sums = [self.Sum(failure, 1, k), self.Sum(lambda j: failure(j) ** 2, 1, k)]
        return [self.Derivative("logL", name) for name in ("m", "sigma")], sums


class Expected(Trial):
    method = "taking expectations"
    standard_results = (
        "the moments of a normal distribution between two limits",
        "a withdrawn unit being a random survivor",
    )
    assumes, integrates_tails = "enough survivors to withdraw", True
    etahT, etahj = end, Trial.etaj
    etah, p = any_deviate, 1 - area_above(any_deviate)

    def __init__(self) -> None:
        self.Ek = self.expected(lambda _: S.One, lambda _: S.Zero)
        self.Eothers = N - self.Ek
        self.Esurvivors = self.Eothers - self.n
        self.Ez, self.Ez2 = (
            normal_integral(z**r * density(z), z, -oo, self.etah, above=True) / self.p
            for r in (1, 2)
        )
        self.I11, self.I12, self.I22 = (
            self.information(*names) for names in (("m", "m"), ("m", "sigma"), ("sigma", "sigma"))
        )

    def Integral(self, integrand: Body, start: Any, end: Any) -> Expr:
        return normal_integral(integrand(z), z, start, end, above=True)

    def expected(self, if_failed: Body, if_censored: Body) -> Expr:
        """Of a sum over the units. Follow all N to the end; then, for each unit withdrawn, take
        away what a survivor goes on to add, and put in what a censored unit adds."""

        def future(start: Expr) -> Expr:
            failing = self.Integral(lambda x: if_failed(x) * density(x), start, end)
            return (failing + area_above(end) * if_censored(end)) / area_above(start)

        return N * future(-oo) + self.over_stages(lambda at: if_censored(at) - future(at))

    def information(self, *names: str) -> Expr:
        mean = self.expected(lambda at: failed(at, *names), lambda at: censored(at, *names))
        return -(sigma**2) / N * mean

    def a(self, j: Expr) -> Expr:
        """A unit withdrawn would have reached the end with this chance."""
        return -area_above(end) / area_above(stage(j))

    def thetaj(self, j: Expr) -> Expr:
        return -(sigma**2) * censored(self.etaj(j), "m", "m")

    def psij(self, j: Expr) -> Expr:
        return -(sigma**2) * censored(self.etaj(j), "m", "sigma")

    def phij(self, j: Expr) -> Expr:
        return -(sigma**2) * censored(self.etaj(j), "sigma", "sigma")


def proofs(_: object) -> Proofs:
    # What can be withdrawn at the first stage is all that has survived to it.
    first_stage = {"most": lambda j: area_above(stage(j)), "method": Model.method}
    families = [
        (Trial(), "2.b.2 2.b.3 3.1 3.2 3.3"),
        (Maximum(), "2.b.4 2.b.5 2.b.6 2.b.7"),
        (Expected(), "3.4 3.5 3.6 3.7 3.8"),
    ]
    return {label: [model] for model, labels in families for label in labels.split()} | {
        "footnote, largest withdrawal": [Trial(only="for the first stage", **first_stage)],
        "reduction to one stage": [
            Maximum(
                nj=lambda _: 0, assumes="nothing is withdrawn, and the likelihood equations hold"
            )
        ],
    }


def run(equations: Entries, symbols: Symbols) -> dict[str, Any]:
    formulas = Formulas("iyer_singh", equations, symbols)
    return {"record": prove_all(formulas, proofs(formulas))}
