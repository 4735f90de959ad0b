"""Proofs of Harrell and Sen's equations, for every n, k and set of parameters.

A vector is written as its entry in place ι, and a matrix as its entry in row ι and column κ.
"""

from collections.abc import Sequence
from functools import cache, cached_property
from typing import Any

from sympy import (
    Add,
    Dummy,
    Expr,
    Function,
    Integral,
    Matrix,
    Mul,
    S,
    Symbol,
    exp,
    eye,
    ff,
    log,
    oo,
    sqrt,
    symbols,
)

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.proofs.atoms import Kronecker
from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.linear_equations import solve_linear
from truncens.replication.evidence.proofs.models import ByLikelihoodEquations, ByLogarithms, Model
from truncens.replication.evidence.proofs.normal_form import apply_linearly, normal_form
from truncens.replication.evidence.proofs.normal_law import (
    area_above,
    area_below,
    density,
    log_density,
    normal_integral,
    normal_mean,
)
from truncens.replication.evidence.proofs.polynomials import is_zero
from truncens.replication.evidence.proofs.prover import Proofs
from truncens.replication.evidence.proofs.record import prove_all
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, NOT_ZERO, Signs

muX, muY, rho, x, y, z, last, noise = symbols("mu_X mu_Y rho x y z Z_k e", real=True)
sX, sY = symbols("sigma_X sigma_Y", positive=True)
n, k, any_rank, row, column = symbols("n k i iota kappa", integer=True, positive=True)
PARAMETERS = {"muX": muX, "muY": muY, "sX": sX, "sY": sY, "rho": rho}
# Of rank i: both variables in standard units, the mean of the lifetime's, and a weight.
standard_x, standard_y, score, weight = (Function(name, real=True) for name in "wzuc")
Mean = Function("E")  # an expectation that is left as it is

PAIR = log_density([x, y], [muX, muY], [sX, sY], Matrix([[1, rho], [rho, 1]]))
LIFETIME = log_density([y], [muY], [sY], eye(1))
# The log-density is quadratic in x, so given y it is normal, with this variance and mean.
VARIANCE = (-1 / PAIR.diff(x, 2)).factor()
MEAN = (x + VARIANCE * PAIR.diff(x)).xreplace({y: muY + sY * z}).cancel()
CONDITIONAL = "the concomitants' independence once the lifetimes are known (Bhattacharya's lemma)"
MOMENTS = "the moments of a normal distribution"


@cache
def derivatives(*names: str) -> tuple[Expr, Expr]:
    """Of the log-likelihood of an observed pair, and of a censored unit."""
    observed, censored = PAIR, log(area_above((y - muY) / sY))
    for name in names:
        observed = differentiate(observed, PARAMETERS[name])
        censored = differentiate(censored, PARAMETERS[name])
    return observed, censored.xreplace({y: muY + sY * last})


class covariance(Function):
    """Of two standard normal order statistics."""

    @classmethod
    def eval(cls, i: Expr, j: Expr) -> Expr | None:
        return cls(j, i) if j.sort_key() < i.sort_key() else None


class Vectors(Model):
    n, k, i, Zk, phi, one, Ik = n, k, any_rank, last, density, S.One, Kronecker(row, column, k)
    Z, u, V, ui, v = standard_y(row), score(row), covariance(row, column), score, covariance
    X0, X, Y = sX * standard_x(row), muX + sX * standard_x(row), muY + sY * standard_y(row)

    generic_indices = row, column

    def __init__(self, **meanings: Any) -> None:
        super().__init__(**PARAMETERS | meanings)

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        super().check_call(name, arguments, signs)
        for i in arguments if name in ("Xi", "Yi", "ui", "v", "alphai", "ai", "bi") else ():
            signs.require(i - 1, NOT_NEGATIVE, "a rank less 1")
            signs.require(k - i, NOT_NEGATIVE, "k less a rank")
        # A matrix may stand only last in a product, and not at all in an outer one.
        vectors = {"dot": arguments[:1], "form": arguments[:1], "outer": arguments}.get(name, ())
        if any(vector.has(column) for vector in vectors):
            raise ProofError(f"{name} needs a vector there")

    def total(self, e: Any, place: Expr = row) -> Expr:
        return self.Sum(lambda i: S(e).xreplace({place: i}), 1, k)

    def dot(self, a: Expr, b: Expr) -> Expr:
        return self.total(a * b).xreplace({column: row})

    def outer(self, a: Expr, b: Expr) -> Expr:
        return a * b.xreplace({row: column})

    def Xi(self, i: Expr) -> Expr:
        return self.X.xreplace({row: i})

    def Yi(self, i: Expr) -> Expr:
        return self.Y.xreplace({row: i})

    def Phi(self, z: Expr) -> Expr:
        return 1 - area_above(z)

    def at_pair(self, e: Expr) -> Expr:
        return e.xreplace({x: self.X, y: self.Y})


class Densities(ByLogarithms, Vectors):
    standard_results = (CONDITIONAL,)
    conditional = property(lambda self: exp(self.total(self.at_pair(PAIR - LIFETIME))))


class Concomitants(Vectors):
    """Their first two moments, and Watterson's estimate by least squares on the scores u."""

    method, standard_results = "taking expectations", (CONDITIONAL, MOMENTS)
    EXY = MEAN.xreplace({z: standard_y(row)})
    EX, cv, ci = MEAN.xreplace({z: score(row)}), weight(row), weight

    def __init__(self) -> None:
        super().__init__()
        self.EXXY = VARIANCE * self.Ik + self.outer(self.EXY, self.EXY)
        first, second = (normal_form(self.total(self.u**power)) for power in (1, 2))
        self.ubar, self.alpha = first / k, (second - first * self.u) / (k * second - first**2)
        self.mut = self.dot(self.alpha, self.X)
        # The mean square of X about that estimate, which is a weighted sum of all the X.
        products = self.E(self.outer(self.X, self.X))
        i = Dummy(integer=True)
        weights = Kronecker(i, row, k) - self.alpha
        square = self.form(weights, products).xreplace({i: row}) / sX**2
        self.av = square.xreplace({rho: S.Zero})
        self.bv = square.xreplace({rho: S.One}) - self.av
        self.Evart = sX**2 * self.dot(square, self.cv)

    def form(self, a: Expr, matrix: Expr) -> Expr:
        return self.total(a * self.total(a.xreplace({row: column}) * matrix, column))

    def E(self, e: Expr) -> Expr:
        """Each standard X is ρZ and an independent normal error."""
        error = Function("e")
        e = e.replace(standard_x, lambda i: rho * standard_y(i) + error(i))
        means = {
            S.One: S.One,
            error(row) * error(column): VARIANCE / sX**2 * self.Ik,
            standard_y(row): score(row),
            standard_y(column): score(column),
            standard_y(row) * standard_y(column): self.V + score(row) * score(column),
        }
        means |= {
            e(i) * other: S.Zero
            for e in [error]
            for i in (row, column)
            for other in (S.One, standard_y(row), standard_y(column))
        }
        return apply_linearly(e, [error, standard_y], means.__getitem__)

    def alphai(self, i: Expr) -> Expr:
        return self.alpha.xreplace({row: i})

    def ai(self, i: Expr) -> Expr:
        return self.av.xreplace({row: i})

    def bi(self, i: Expr) -> Expr:
        return self.bv.xreplace({row: i})


class Scores(Vectors):
    method = "differentiating the likelihood"

    def Derivative(self, _: str, *names: str) -> Expr:
        observed, censored = derivatives(*names)
        return self.total(self.at_pair(observed)) + (n - k) * censored


class Information(Vectors):
    method, standard_results = "taking expectations", (CONDITIONAL, MOMENTS)
    omega = Function("omega")(row)

    def psi(self, a: int, b: int, c: int, d: int) -> Expr:
        return _over_last(
            density(last) ** a * last**d / area_below(last) ** b / area_above(last) ** c
        )

    @cache
    def I(self, i: int, j: int) -> Expr:  # noqa: E743
        observed, censored = derivatives([*PARAMETERS][i - 1], [*PARAMETERS][j - 1])
        observed = observed.xreplace({x: MEAN + sqrt(VARIANCE) * noise, y: muY + sY * z})
        means = {S.One: S.One, z: self.u, z**2: self.omega}
        mean = apply_linearly(normal_mean(observed, noise), [z], means.__getitem__).factor()
        return normal_form(-self.total(mean) - (n - k) * _over_last(censored))

    @cached_property
    def about_y(self) -> Matrix:
        """The information about μY and σY when the other three parameters are unknown."""
        order = (2, 4, 1, 3, 5)
        matrix = Matrix(5, 5, lambda i, j: self.I(*sorted((order[i], order[j]))))
        free = symbols("p q r", cls=Dummy)
        left = []
        for i in range(2):
            solution = solve_linear([*(matrix[2:, 2:] * Matrix(free) - matrix[2:, i])], free)
            left.append(matrix[:2, i] - matrix[:2, 2:] * Matrix([*solution.values.values()]))
        return Matrix.hstack(*left)

    def bound(self, place: int, correlation: Any) -> Expr:
        m = self.about_y.xreplace({rho: S(correlation)})
        return m[1 - place, 1 - place] / (m[0, 0] * m[1, 1] - m[0, 1] * m[1, 0])

    def boundmuY(self, correlation: Any) -> Expr:
        return self.bound(0, correlation)

    def boundsY(self, correlation: Any) -> Expr:
        return self.bound(1, correlation)


def _over_last(e: Expr) -> Expr:
    return apply_linearly(e, [last], lambda monomial: monomial if monomial == 1 else Mean(monomial))


class BelowLast(Information):
    standard_results = (
        MOMENTS + " below a limit",
        "the earlier lifetimes being a random sample from below the last",
    )
    Phi = area_below

    def ES(self, r: int) -> Expr:
        return self.below(z**r)

    def below(self, e: Expr) -> Expr:
        return normal_integral(e * density(z), z, -oo, last) / area_below(last)

    def apply_assumptions(self, e: Expr) -> Expr:
        return normal_form(e).xreplace(self.totals)

    def psiab(self, a: int, b: int) -> Expr:
        return self.psi(a, a, 0, b)

    def __init__(self) -> None:
        super().__init__()
        sums = (_over_last(last**r + (k - 1) * self.ES(r)) for r in (1, 2))
        self.totals = {
            normal_form(self.total(e)): x for e, x in zip((self.u, self.omega), sums, strict=True)
        }
        # U* = S2 − S1²/k, in the sums of the earlier values less the last, and of their squares.
        m1, m2, m3, m4 = (self.below((z - last) ** r) for r in (1, 2, 3, 4))
        n1, n2, n3, n4 = (ff(k - 1, r) for r in (1, 2, 3, 4))
        self.EU = _over_last(n1 * m2 - (n1 * m2 + n2 * m1**2) / k)
        s2s2 = n1 * m4 + n2 * m2**2
        s2s1s1 = n1 * m4 + n2 * (2 * m3 * m1 + m2**2) + n3 * m2 * m1**2
        s1s1s1s1 = n1 * m4 + n2 * (4 * m3 * m1 + 3 * m2**2) + 6 * n3 * m2 * m1**2 + n4 * m1**4
        square = _over_last(k * k * s2s2 - 2 * k * s2s1s1 + s1s1s1s1)
        self.c13 = square.diff(self.psiab(1, 3)) / (k - 1)


class AnyPower(Vectors):
    method, standard_results = (
        "differentiating in a limit",
        ("a power times the normal density or area vanishing at −∞",),
    )
    r, Phi = Symbol("r", integer=True, nonnegative=True), area_below

    def ES(self, r: Expr) -> Expr:
        return self.Integral(lambda s: s**r * density(s), -oo, last) / area_below(last)

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        super().check_call(name, arguments, signs)
        for power in arguments if name == "ES" else ():
            signs.require(power, NOT_NEGATIVE, "the power of a moment")

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        """The gap has no slope, and each of its terms is a power times a tail, so it ends at 0."""
        gap = ((left - right) * area_below(last)).expand()
        for term in Add.make_args(gap) if gap else ():
            rest = term.as_independent(last)[1]
            others = [f for f in Mul.make_args(rest) if f.as_base_exp()[0] != last]
            is_integral = len(others) == 1 and others[0].func is Integral
            tails = [density(last)], [area_below(last)]
            if not (others[0].limits[0][1:] == (-oo, last) if is_integral else others in tails):
                raise ProofError(f"the term {term} may not vanish at −∞")
        return [differentiate(gap, last)]


class Moments(Scores):
    """The sample's means, variances and covariance, and the regression of X on Y."""

    def __init__(self, **meanings: Any) -> None:
        super().__init__(**meanings)
        self.Xbar, self.Ybar = (normal_form(self.total(e) / k) for e in (self.X, self.Y))
        xx, xy, yy = (
            normal_form(self.total(a * b) / k - self.total(a) * self.total(b) / k**2).expand()
            for a, b in ((self.X, self.X), (self.X, self.Y), (self.Y, self.Y))
        )
        self.SX, self.SXY, self.SY = sqrt(xx), xy, sqrt(yy)
        self.rs, self.Us = xy / (self.SX * self.SY), k * yy / sY**2
        self.Ts = (xy / yy) ** 2 * k * yy / (k * (xx - xy**2 / yy) / (k - 2))  # the slope's t²


class Modified(ByLikelihoodEquations, Moments):
    """The scores of μX, σX and ρ are zero. μY and σY have any values."""

    assumes = "the likelihood equations for $μ_X$, $σ_X$ and ρ hold"
    muXs, muYs, sXs, sYs, rhos = PARAMETERS.values()

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        w = standard_x(row)
        scores = [self.Derivative("L", name) for name in ("muX", "sX", "rho")]
        return scores, [self.total(w), self.total(w * w), self.total(w * standard_y(row))]

    @property
    def deviance(self) -> Expr:
        """Against the maximum at ρ = 0, which (6.1) gives."""
        null = self.at_pair(PAIR.xreplace({muX: self.Xbar, sX: self.SX, rho: S.Zero}))
        return 2 * self.total(self.at_pair(PAIR) - null)


class Independent(Modified):
    assumes = "hold at ρ = 0"
    mu0, s0 = muX, sX

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        scores, sums = super().equations()
        return [e.xreplace({rho: S.Zero}) for e in scores[:2]], sums[:2]


class Complete(Modified):
    """μY and σY are the mean and standard deviation of the lifetimes."""

    assumes = "the estimates for the lifetimes are their own mean and standard deviation"

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        scores, sums = super().equations()
        lifetimes = [self.total(standard_y(row) ** power) for power in (1, 2)]
        return [*scores, lifetimes[0], lifetimes[1] - k], [*sums, *lifetimes]


class Matrices(Moments):
    method = "substitution"
    standard_results = (CONDITIONAL, "the rank (tr A)²/tr A² of a multiple of a projection A")
    form = Concomitants.form

    def __init__(self) -> None:
        super().__init__()
        self.gamma = Concomitants.EXY / sqrt((sX * sY) ** 2 * (1 - rho**2) * self.Us)

    def square(self, a: Expr) -> Expr:
        return self.Sum(lambda i: a.xreplace({column: i}) * a.xreplace({row: i}), 1, k)

    def traces(self, a: Expr) -> list[Expr]:
        return [self.total(e.xreplace({column: row})) for e in (a, self.square(a))]

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        super().check_call(name, arguments, signs)
        for a in arguments if name == "rank" else ():
            trace, of_square = self.traces(a)
            signs.require(of_square, NOT_ZERO, "the trace of the matrix's square")
            if not is_zero(trace * self.square(a) - of_square * a) or is_zero(trace):
                raise ProofError("the matrix is no multiple of a projection")

    def rank(self, a: Expr) -> Expr:
        trace, of_square = self.traces(a)
        return trace**2 / of_square


class Regression(Vectors):
    """Given the lifetimes, X's mean and slope are normal, and its residual sum is chi-square."""

    method = "taking expectations"
    standard_results = (
        CONDITIONAL,
        "the distributions of least squares in a normal regression",
        MOMENTS,
    )
    Ybar, muYs, e1, e2 = symbols("Ybar mu_Y* e1 e2", real=True)
    SY, sYs, chi_square = symbols("S_Y sigma_Y* W", positive=True)

    def __init__(self) -> None:
        super().__init__()
        sd, self.Us = sqrt(VARIANCE / k), k * self.SY**2 / sY**2
        self.Xbar = MEAN.xreplace({z: (self.Ybar - muY) / sY}) + sd * self.e1
        self.shift = MEAN.diff(z) / sY * self.SY / sd
        slope, residual = sd / self.SY * (self.shift + self.e2), VARIANCE * self.chi_square / k
        self.SXY, self.SX = slope * self.SY**2, sqrt(residual + slope**2 * self.SY**2)
        self.muXs = self.Xbar + slope * (self.muYs - self.Ybar)  # (5.9)
        self.sXs = sqrt(residual + slope**2 * self.sYs**2)  # (5.8)
        self.EmuXY, self.EkSXY = self.given_y(self.muXs), self.given_y(k * self.SXY)
        self.VkSXY = self.given_y((k * self.SXY) ** 2) - self.EkSXY**2
        self.zeta = self.shift**2 / self.Us
        self.EU, self.EU2, self.VU = self.E(self.Us), self.E(self.Us**2), self.Var(self.Us)
        statistic = (k - 2) * (self.shift + self.e2) ** 2 / self.chi_square
        self.ET, self.ET2 = self.E(statistic), self.E(statistic**2)
        # a F(b, k − 2) has these two moments, since F(b, ·) has a numerator of variance 2/b.
        self.a = self.ET / self.E((k - 2) / self.chi_square)
        self.b = 2 / (self.ET2 / self.E((self.a * (k - 2) / self.chi_square) ** 2) - 1)

    def given_y(self, e: Expr) -> Expr:
        w = self.chi_square
        means = {S.One: S.One, w: k - 2, 1 / w: 1 / (k - 4), w**-2: 1 / ((k - 4) * (k - 6))}
        return apply_linearly(normal_mean(normal_mean(e, self.e1), self.e2), [w], means.__getitem__)

    def E(self, e: Expr) -> Expr:
        of_y = [self.Ybar, self.SY, self.muYs, self.sYs]
        return apply_linearly(self.given_y(e), of_y, lambda m: m if m == 1 else Symbol(f"E({m})"))

    def Var(self, e: Expr) -> Expr:
        return self.E(e**2) - self.E(e) ** 2


def proofs(_: object) -> Proofs:
    families = [
        (Densities(), "2.1"),
        (Concomitants(), "2.2 2.4 3.4 3.5 3.6"),
        (Scores(), "4.3"),
        (information := Information(), " ".join(f"4.{number}" for number in range(6, 21))),
        (below := BelowLast(), "4.23 4.24"),
        (AnyPower(), "4.22"),
        (Modified(), "5.2 5.3 5.4 5.5 5.7 5.8 5.9 6.2"),
        (Independent(), "6.1"),
        (Moments(method="substitution"), "6.3"),
        (matrices := Matrices(), "6.8"),
        (regression := Regression(), "5.10 5.11 5.12 6.13 6.14 6.15"),
    ]
    return {label: [model] for model, labels in families for label in labels.split()} | {
        "bounds for Y free of ρ": [information],
        "steps of the proof": [matrices],
        "moments of the covariance": [regression],
        "limit of no censoring": [Complete()],
        "footnote, EU*": [below],
        "coefficient of Saw": [below],
    }


def run(equations: Entries, symbols: Symbols) -> dict[str, Any]:
    formulas = Formulas("harrell_sen", equations, symbols)
    return {"record": prove_all(formulas, proofs(formulas))}
