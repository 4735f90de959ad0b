"""Proofs of Lifsey's equations, for every window and every sample."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from sympy import Dummy, Expr, Function, Matrix, Symbol, eye, log, sqrt, symbols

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

mu, xi1, xi2, z = symbols("mu xi1 xi2 z", real=True)
sigma, n = Symbol("sigma", positive=True), Symbol("n", integer=True, positive=True)
standard = Function("z", real=True)  # of value i


def mean(e: Expr, a: Expr, b: Expr) -> Expr:
    """Of a polynomial in the standard normal z, cut at a and b."""
    return normal_integral(e * density(z), z, a, b) / (area_below(b) - area_below(a))


@cache
def derivative(*names: str, a: Expr = xi1, b: Expr = xi2) -> Expr:
    """Of the log-density at mu + sigma z. The limits stay where they are as the parameters move."""
    m, s = Dummy(real=True), Dummy(positive=True)
    low, high = (area_below((mu + sigma * end - m) / s) for end in (a, b))
    e = log_density([mu + sigma * z], [m], [s], eye(1)) - log(high - low)
    for name in names:
        e = e.diff({"mu": m, "sigma": s}[name])
    return e.xreplace({m: mu, s: sigma})


@cache
def information(a: Expr, b: Expr) -> Matrix:
    names = ("mu", "sigma")
    return Matrix(2, 2, lambda i, j: -n * mean(derivative(names[i], names[j], a=a, b=b), a, b))


class Window(Model):
    mu, sigma, n, xi1, xi2 = mu, sigma, n, xi1, xi2
    x0, w = mu + sigma * xi1, sigma * (xi2 - xi1)
    phi, F1, F2 = density, area_below(xi1), area_below(xi2)
    Z1, Z2 = density(xi1) / (F2 - F1), density(xi2) / (F2 - F1)

    def xs(self, i: Expr) -> Expr:
        return mu + sigma * standard(i)

    def total(self, e: Expr) -> Expr:
        return self.Sum(lambda i: e.xreplace({z: standard(i)}), 1, n)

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
    limit, start = xi2, xi1


class Scores(Window):
    method = "differentiating the likelihood"


class Maximum(ByLikelihoodEquations, Window):
    xbar = property(lambda self: self.total(mu + sigma * z) / n)
    s = property(lambda self: sqrt(self.total((mu + sigma * z) ** 2) / n - self.xbar**2))

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        scores = [self.Derivative("L", name) for name in ("mu", "sigma")]
        return scores, [self.total(z), self.total(z**2)]


class Expected(Window):
    method = "taking expectations"
    standard_results = ("the moments of a normal distribution between two limits",)

    def __init__(self) -> None:
        self.Ez, self.Ez2 = mean(z, xi1, xi2), mean(z**2, xi1, xi2)
        matrix = information(xi1, xi2)
        inverse, unit = _inverse(matrix), sigma**2 / n
        self.I11, self.I12, _, self.I22 = matrix
        self.phi11, self.phi12, _, self.phi22 = matrix * unit
        self.Vmu, self.Cov, _, self.Vsigma = inverse
        self.mu11, self.mu12, _, self.mu22 = inverse / unit
        self.factor11, self.factor12, _, self.factor22 = (
            lambda a, b, place=place: _inverse(information(a, b))[place] / unit
            for place in range(4)
        )


def _inverse(m: Matrix) -> Matrix:
    return Matrix([[m[1, 1], -m[0, 1]], [-m[1, 0], m[0, 0]]]) / _determinant(m)


def _determinant(m: Matrix) -> Expr:
    return m[0, 0] * m[1, 1] - m[0, 1] * m[1, 0]


def proofs(_: object) -> Proofs:
    families = [
        (Area(), "3"),
        (Scores(), "7 8 26 27 28"),
        (Maximum(), "10 11 12 13 14 15 16 17 21 22"),
        (expected := Expected(), "19 20 23 24 29 30 31 33 34"),
    ]
    numbered = {label: [model] for model, labels in families for label in labels.split()}
    return numbered | {"symmetry of H2": [expected], "reflection of the factors": [expected]}


def run(equations: Entries, symbols: Symbols) -> dict[str, Any]:
    formulas = Formulas("lifsey", equations, symbols)
    return {"record": prove_all(formulas, proofs(formulas))}
