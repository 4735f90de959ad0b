"""Proofs of Lifsey's equations, for every window and every sample.

The data are written in standard units, so that value i is μ + σ·z(i).
"""

from collections.abc import Sequence
from functools import cache
from typing import Any

from sympy import Dummy, Expr, Function, Matrix, Symbol, eye, log, sqrt

from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.proofs.models import (
    ByDifferentiation,
    ByLikelihoodEquations,
    Model,
)
from truncens.replication.evidence.proofs.normal_law import (
    area_below,
    density,
    log_density,
    normal_integral,
)
from truncens.replication.evidence.proofs.prover import Proofs
from truncens.replication.evidence.proofs.record import prove_all
from truncens.replication.evidence.proofs.signs import POSITIVE, Signs
from truncens.replication.papers.lifsey.guard_cases import cases

mu = Symbol("mu", real=True)  # the parent's mean
sigma = Symbol("sigma", positive=True)  # its standard deviation
n = Symbol("n", integer=True, positive=True)  # the size of the sample
# These are in standard units.
xi1 = Symbol("xi1", real=True)  # the lower limit
xi2 = Symbol("xi2", real=True)  # the upper limit
standard = Function("z", real=True)  # value i of the sample
z = Symbol("z", real=True)  # stands for any one value


def mean(polynomial: Expr, a: Expr, b: Expr) -> Expr:
    """The expectation of a polynomial in z, when the standard normal z is cut at a and b."""
    return normal_integral(polynomial * density(z), z, a, b) / (area_below(b) - area_below(a))


@cache
def derivative(*names: str, a: Expr = xi1, b: Expr = xi2) -> Expr:
    """A derivative, in the named parameters, of the truncated log density at μ + σz."""
    # The value and the limits must stay fixed. So we differentiate in copies of the parameters.
    copies = {"mu": Dummy(real=True), "sigma": Dummy(positive=True)}
    below_a, below_b = (
        area_below((mu + sigma * limit - copies["mu"]) / copies["sigma"]) for limit in (a, b)
    )
    of_parent = log_density([mu + sigma * z], [copies["mu"]], [copies["sigma"]], eye(1))
    result = of_parent - log(below_b - below_a)
    for name in names:
        result = result.diff(copies[name])
    return result.xreplace({copies["mu"]: mu, copies["sigma"]: sigma})


@cache
def information(a: Expr, b: Expr) -> Matrix:
    """The expected information about (μ, σ) in n values cut at a and b."""
    names = ("mu", "sigma")
    return Matrix(2, 2, lambda i, j: -n * mean(derivative(names[i], names[j], a=a, b=b), a, b))


def variance_factors(a: Expr, b: Expr) -> Matrix:
    """The inverse of that information, in units of σ²/n."""
    (i11, i12), (i21, i22) = information(a, b).tolist()
    return Matrix([[i22, -i12], [-i21, i11]]) / (i11 * i22 - i12 * i21) / (sigma**2 / n)


class Window(Model):
    """Any sample from any window, at any μ and σ."""

    differentiable = ("L",)

    mu = mu
    sigma = sigma
    n = n
    xi1 = xi1
    xi2 = xi2
    x0 = mu + sigma * xi1
    w = sigma * (xi2 - xi1)
    phi = density
    F1 = area_below(xi1)
    F2 = area_below(xi2)
    Z1 = density(xi1) / (F2 - F1)
    Z2 = density(xi2) / (F2 - F1)

    def xs(self, i: Expr) -> Expr:
        return mu + sigma * standard(i)

    def total(self, of_z: Expr) -> Expr:
        """The sum over the sample of an expression in z."""
        return self.Sum(lambda i: of_z.xreplace({z: standard(i)}), 1, n)

    def Derivative(self, _: str, *names: str) -> Expr:
        return self.total(derivative(*names))

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        super().check_call(name, arguments, signs)
        if name in ("H1", "H2", "factor11", "factor12", "factor22"):
            signs.require(arguments[1] - arguments[0], POSITIVE, "a window's width")

    def H1(self, a: Expr, b: Expr) -> Expr:
        return (mean(z, a, b) - a) / (b - a)

    def H2(self, a: Expr, b: Expr) -> Expr:
        return (mean(z**2, a, b) - mean(z, a, b) ** 2) / (b - a) ** 2


class Area(ByDifferentiation, Window):
    """The area of the window, as a function of its upper limit."""

    limit = xi2
    start = xi1


class Scores(Window):
    method = "differentiating the likelihood"


class Maximum(ByLikelihoodEquations, Window):
    """A sample whose likelihood is highest at μ and σ."""

    @property
    def xbar(self) -> Expr:
        return self.total(mu + sigma * z) / n

    @property
    def s(self) -> Expr:
        return sqrt(self.total((mu + sigma * z) ** 2) / n - self.xbar**2)

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        scores = [self.Derivative("L", name) for name in ("mu", "sigma")]
        return scores, [self.total(z), self.total(z**2)]


class Expected(Window):
    """Expectations over all samples from the window."""

    method = "taking expectations"
    standard_results = ("the moments of a normal distribution between two limits",)

    def __init__(self) -> None:
        self.Ez = mean(z, xi1, xi2)
        self.Ez2 = mean(z**2, xi1, xi2)
        unit = sigma**2 / n
        # A matrix unpacks row by row, and its two cross entries are equal.
        self.I11, self.I12, _, self.I22 = information(xi1, xi2)
        self.phi11, self.phi12, _, self.phi22 = information(xi1, xi2) * unit
        self.mu11, self.mu12, _, self.mu22 = variance_factors(xi1, xi2)
        self.Vmu, self.Cov, _, self.Vsigma = variance_factors(xi1, xi2) * unit

    def factor11(self, a: Expr, b: Expr) -> Expr:
        return variance_factors(a, b)[0, 0]

    def factor12(self, a: Expr, b: Expr) -> Expr:
        return variance_factors(a, b)[0, 1]

    def factor22(self, a: Expr, b: Expr) -> Expr:
        return variance_factors(a, b)[1, 1]


def proofs(_: object) -> Proofs:
    """The models in which to prove each equation."""
    scores = Scores()
    at_maximum = Maximum()
    expected = Expected()
    return {
        "3": [Area()],
        **{str(number): [scores] for number in (7, 8, 26, 27, 28)},
        **{str(number): [at_maximum] for number in (10, 11, 12, 13, 14, 15, 16, 17, 21, 22)},
        **{str(number): [expected] for number in (19, 20, 23, 24, 29, 30, 31, 33, 34)},
        "symmetry of H2": [expected],
        "reflection of the factors": [expected],
    }


def run(equations: Entries, symbols: Symbols) -> dict[str, Any]:
    formulas = Formulas("lifsey", equations, symbols)
    models = proofs(formulas)
    return {"record": prove_all(formulas, models, cases(list(models)))}
