"""Proofs of Bhattacharyya, Rao and Kapoor's equations, for all parameters and every sample."""

from collections.abc import Sequence
from functools import cache, cached_property
from typing import Any

from sympy import Dummy, Expr, Function, Matrix, Pow, S, Symbol, exp, log, sqrt, symbols

from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.linear_equations import Solution, solve_linear
from truncens.replication.evidence.proofs.models import ByLikelihoodEquations, ByLogarithms, Model
from truncens.replication.evidence.proofs.normal_form import normal_form
from truncens.replication.evidence.proofs.normal_law import area_above, density, log_density
from truncens.replication.evidence.proofs.prover import Proofs
from truncens.replication.evidence.proofs.record import prove_all
from truncens.replication.evidence.proofs.signs import POSITIVE, Signs
from truncens.replication.papers.bhattacharyya.names import FIVE, NINE

m1, m2, m3, rho12, rho13, rho23, xi = symbols("m1 m2 m3 rho12 rho13 rho23 xi", real=True)
sigma1, sigma2, sigma3, sigma, G = symbols("sigma1 sigma2 sigma3 sigma G", positive=True)
n = Symbol("n", integer=True, positive=True)
MEANS, SDS = (m1, m2, m3), (sigma1, sigma2, sigma3)
PARAMETER = dict(zip(NINE, (*MEANS, *SDS, rho12, rho13, rho23), strict=True))
CORRELATION = Matrix([[1, rho12, rho13], [rho12, 1, rho23], [rho13, rho23, 1]])
COFACTORS = CORRELATION.adjugate()
# The sum C(i, j) for which each parameter's likelihood equation is solved.
SUM_FOR = dict(
    zip(NINE, [(1, 0), (2, 0), (3, 0), (1, 1), (2, 2), (3, 3), (1, 2), (1, 3), (2, 3)], strict=True)
)
standard = Function("z", real=True)  # score i of candidate α, in standard units
candidate = Symbol("alpha", integer=True)


def score(i: int, alpha: Expr) -> Expr:
    return MEANS[i - 1] + SDS[i - 1] * standard(i, alpha)


@cache
def derivative(scores: int, *names: str) -> Expr:
    """Of the normal log-density of a candidate's first two or three scores."""
    x = [Dummy(real=True) for _ in range(scores)]
    e = log_density(x, MEANS[:scores], SDS[:scores], CORRELATION[:scores, :scores])
    e = differentiate(e, *(PARAMETER[name] for name in names))
    return e.xreplace({value: score(i, candidate) for i, value in enumerate(x, 1)})


class Trainees(Model):
    """G is any chance of selection that depends on the first five parameters alone. The symbols
    P and α stand for its derivatives, as the paper defines them."""

    method = "differentiating the likelihood"
    n, G, scores, generic_indices = n, G, 3, (candidate,)
    P1, P2, P3, alpha1, alpha2 = symbols("P1 P2 P3 alpha1 alpha2", real=True)
    X1, X2, X3 = (score(i, candidate) for i in (1, 2, 3))
    X = staticmethod(score)

    def __init__(self, **meanings: Any) -> None:
        hats = {f"{name}hat": value for name, value in PARAMETER.items()}
        super().__init__(**PARAMETER | hats | meanings)

    def sigmai(self, i: int) -> Expr:
        return SDS[i - 1]

    def R(self, i: int, j: int) -> Expr:
        return COFACTORS[i - 1, j - 1]

    def C(self, i: int, j: int) -> Expr:
        return self.Sum(lambda alpha: standard(i, alpha) * (standard(j, alpha) if j else 1), 1, n)

    def of_log_G(self, *names: str) -> Expr:
        slopes = {
            "m1": self.P1 / sigma1,
            "m2": self.P2 / sigma2,
            "sigma1": self.alpha1 * self.P1 / sigma1,
            "sigma2": self.alpha2 * self.P2 / sigma2,
            "rho12": self.P3 * rho12 / (1 - rho12**2),
        }
        (name,) = names or [None]
        return slopes.get(name, S.Zero) if name else log(G)

    @cache
    def Derivative(self, of: str, *names: str) -> Expr:
        if of == "G":
            return G * self.of_log_G(*names)
        term = derivative(self.scores, *names)
        total = self.Sum(lambda alpha: term.xreplace({candidate: alpha}), 1, n)
        return total - n * self.of_log_G(*names)

    L = property(lambda self: self.Derivative("L"))
    f = property(lambda _: exp(derivative(3)) / G)


class Density(ByLogarithms, Trainees):
    pass


class Maximum(ByLikelihoodEquations, Trainees):
    """The scores of the parameters `zero` vanish."""

    zero: Sequence[str]

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        sums = [self.C(*SUM_FOR[name]) for name in self.zero]
        return [self.Derivative("L", name) for name in self.zero], sums


class Estimates(Maximum):
    """The same, with the sums written in the sample's means and covariances, in standard units."""

    mean = symbols("d1:4", real=True)
    cov = Matrix(3, 3, lambda i, j: Symbol(f"c{min(i, j)}{max(i, j)}", real=True))
    sd, Rbar33 = symbols("s1:4", positive=True), Symbol("Rbar33", positive=True)

    def __init__(self, **meanings: Any) -> None:
        super().__init__(**meanings)
        self.Xbar1, self.Xbar2, self.Xbar3 = (MEANS[i] + SDS[i] * self.mean[i] for i in range(3))
        self.s1, self.s2, self.s3 = (SDS[i] * self.sd[i] for i in range(3))
        r = Matrix(3, 3, lambda i, j: 1 if i == j else self.cov[i, j] / self.sd[i] / self.sd[j])
        self.g12, self.g13, self.g23 = r[0, 1], r[0, 2], r[1, 2]
        self.Rbar13, self.Rbar23 = r.cofactor(0, 2), r.cofactor(1, 2)
        roots = {self.sd[i]: sqrt(self.cov[i, i]) for i in range(3)}
        self.positive = roots | {self.Rbar33: r.cofactor(2, 2).xreplace(roots)}

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        statistic, sums = {}, {}
        for name, (i, j) in SUM_FOR.items():
            statistic[name] = self.cov[i - 1, j - 1] if j else self.mean[i - 1]
            about_zero = statistic[name] + (self.mean[i - 1] * self.mean[j - 1] if j else 0)
            sums[normal_form(self.C(i, j))] = n * about_zero
        scores = [normal_form(self.Derivative("L", name)).xreplace(sums) for name in self.zero]
        return scores, [statistic[name] for name in self.zero]

    @cached_property
    def solution(self) -> Solution:
        """The means come first, since the other equations are linear only once they are known."""
        scores, unknowns = self.equations()
        first = sum(name.startswith("m") for name in self.zero)
        means, pivot = solve_linear(scores[:first], unknowns[:first])
        rest, determinant = solve_linear(
            [e.xreplace(means) for e in scores[first:]], unknowns[first:]
        )
        return Solution(means | rest, pivot * determinant)

    def apply_assumptions(self, e: Expr) -> Expr:
        return super().apply_assumptions(e.xreplace(self.positive))

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        """Two positive sides are equal if their squares are, which clears a root."""
        has_root = any(not power.exp.is_integer for power in right.atoms(Pow))
        if has_root and all(signs.shows(side, POSITIVE) for side in (left, right)):
            left, right = left**2, right**2
        return super().must_vanish(left, right, signs)


class Rule(Trainees):
    """A particular G, from which P and α now follow."""

    method = "differentiating the chance of selection"
    phi, I = density, area_above  # noqa: E741

    def __init__(self, **meanings: Any) -> None:
        super().__init__(**meanings)
        by_m1, by_m2, by_sigma1, by_sigma2, by_rho = map(self.of_log_G, FIVE)
        self.P1, self.P2 = sigma1 * by_m1, sigma2 * by_m2
        self.alpha1, self.alpha2 = by_sigma1 / by_m1, by_sigma2 / by_m2
        self.P3 = (1 - rho12**2) / rho12 * by_rho


class quadrant(Function):
    """The chance that two standard scores with correlation r exceed a and b."""

    def fdiff(self, place: int = 1) -> Expr:
        a, b, r = self.args
        if place == 3:
            x, y = Dummy(), Dummy()
            return quadrant(x, y, r).diff(x).diff(y).xreplace({x: a, y: b})
        own, other = (a, b) if place == 1 else (b, a)
        return -density(own) * area_above((other - r * own) / sqrt(1 - r**2))


class MarkInEach(Rule):
    assumes = "a mark in each test"
    standard_results = (
        "the conditional distribution of one normal score once another is known",
        "Plackett's identity, that the derivative of G in ρ is its mixed derivative in the marks",
    )
    C1, C2 = symbols("C1 C2", real=True)
    xi1, xi2 = (C1 - m1) / sigma1, (C2 - m2) / sigma2
    G = quadrant(xi1, xi2, rho12)

    def of_log_G(self, *names: str) -> Expr:
        return differentiate(log(self.G), *(PARAMETER[name] for name in names))


class MarkOnSum(Rule):
    assumes = "a mark on the sum"
    standard_results = ("the normality of a sum of two normal scores",)
    xi, m, G = xi, m1 + m2, area_above(xi)
    variance = sigma1**2 + sigma2**2 + 2 * rho12 * sigma1 * sigma2
    sigma, T = sqrt(variance), m + sqrt(variance) * xi

    def of_log_G(self, *names: str) -> Expr:
        mark = Dummy(real=True)
        e = log(area_above((mark - self.m) / self.sigma))
        return differentiate(e, *(PARAMETER[name] for name in names)).xreplace({mark: self.T})


class Curvature(Maximum, MarkOnSum):
    """The second derivatives of the two tests' likelihood, at its maximum."""

    scores, zero, assumes = 2, FIVE, "a mark on the sum, and the likelihood equations hold"


def proofs(_: object) -> Proofs:
    third = ("m3", "sigma3", "rho13", "rho23")
    families = [
        (Density(), "1"),
        (Trainees(method="substitution"), "2"),
        (Trainees(), "3 4 5 6"),
        (Maximum(zero=("sigma3", "rho13"), assumes="(4) and (5) are zero"), "7"),
        (Maximum(zero=("sigma3", "rho23"), assumes="(4) and (6) are zero"), "8"),
        (Maximum(zero=third, assumes="(3) to (6) are zero"), "9 10 11 12 13 14 15"),
        # Once those four are zero, (11) to (15) are the scores of the two tests alone.
        (Estimates(zero=FIVE, scores=2), "16"),
        (MarkInEach(), "17"),
        (MarkOnSum(), "18"),
        (Estimates(zero=third, assumes="(3) to (6) are zero"), "19"),
    ]
    curvature = [Curvature()]
    names = [name.replace("sigma", "σ").replace("rho", "ρ") for name in FIVE]
    second = {f"∂²L/∂{a}" + ("²" if a == b else f"∂{b}"): curvature for a in names for b in names}
    return second | {label: [model] for model, labels in families for label in labels.split()}


def run(equations: Entries, symbols: Symbols) -> dict[str, Any]:
    formulas = Formulas("bhattacharyya", equations, symbols)
    return {"record": prove_all(formulas, proofs(formulas))}
